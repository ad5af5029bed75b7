import type { Reader } from '../../store/reader.js';
import { isUnread, shapeOf } from '../algebra/outline.js';
import { isUnsteady } from '../algebra/walk.js';
import { type Answer, rowsOf } from '../answer.js';
import { ABANDONED, type Engine, type QueryLimits, type QueryRequest } from '../engine.js';
import { QueryQueue } from '../query-queue.js';
import type { ResultFormat } from '../result-formats.js';
import { GraphKeeper } from './graph-keeper.js';
import type { MemoryBudget } from './memory-budget.js';
import { PlannerPool } from './planner-pool.js';
import type { QueryReply, QueryTask } from './query-task.js';
import { RememberedAnswers } from './remembered-answers.js';

const AT_ONCE = 3;
/** A larger answer is not turned into text only to be found too large to remember. */
const MOST_REMEMBERED_ROWS = 10_000;

export type Readiness = 'ready' | 'loading';

/**
 * Oxigraph in worker threads. With a budget of memory, as a server has, a query is answered from
 * memory if it was asked before, or else by the loaded graph. The planner answers all the rest.
 */
export class EmbeddedEngine implements Engine {
  private readonly queue: QueryQueue;
  private readonly planners: PlannerPool;
  private readonly remembered: RememberedAnswers | undefined;
  readonly keeper: GraphKeeper | undefined;

  constructor(
    private readonly dataset: () => Reader,
    limits: QueryLimits,
    budget?: MemoryBudget,
  ) {
    const own = budget
      ? { ...limits, memory: budget.query, ceiling: budget.plannerCeiling }
      : limits;
    this.queue = new QueryQueue(AT_ONCE, own);
    this.planners = new PlannerPool(dataset, own);
    this.remembered = budget && new RememberedAnswers(budget.answers);
    this.keeper = budget && new GraphKeeper(dataset, own, budget);
  }

  /** Starts a thread of the planner if there is none. */
  readiness(): Readiness {
    this.planners.start();
    return this.planners.isReady ? 'ready' : 'loading';
  }

  private async reply(request: QueryRequest, task: QueryTask): Promise<QueryReply> {
    const { signal, isForPlanner } = request;
    const shape = shapeOf(task.tree);
    const reply = await this.queue.take(request, shape, async () => {
      const fromGraph = isForPlanner ? undefined : await this.keeper?.run(task, shape, signal);
      if (signal?.aborted) throw ABANDONED;
      return fromGraph ?? this.planners.run(task, signal);
    });
    if (reply.explanation) request.onExplained?.(reply.explanation);
    return reply;
  }

  private async result(request: QueryRequest, format?: ResultFormat): Promise<Answer | string> {
    const { remembered } = this;
    const { tree, graphs, isFresh } = request;
    const task = { tree, graphs, format };
    if (!remembered || isFresh || isUnread(tree) || isUnsteady(tree.select))
      return (await this.reply(request, task)).result;
    const key = JSON.stringify(task);
    const known = remembered.recall(this.dataset().state, key);
    if (known !== undefined) return format ? known : JSON.parse(known);
    const { result, state } = await this.reply(request, task);
    if (typeof result === 'string') remembered.keep(state, key, result);
    else if (rowsOf(result).length <= MOST_REMEMBERED_ROWS)
      remembered.keep(state, key, JSON.stringify(result));
    return result;
  }

  async answer(request: QueryRequest): Promise<Answer> {
    // A thread replies with text only when it is given a format.
    return (await this.result(request)) as Answer;
  }

  async write(request: QueryRequest, format: ResultFormat): Promise<string> {
    return String(await this.result(request, format));
  }

  async close(): Promise<void> {
    await Promise.all([this.planners.close(), this.keeper?.close()]);
  }
}
