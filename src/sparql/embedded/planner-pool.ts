import { MEGABYTE } from '../../records/bytes/limits.js';
import type { Reader } from '../../store/reader.js';
import { ABANDONED, type QueryLimits } from '../engine.js';
import type { QueryReply, QueryTask } from './query-task.js';
import { WatchedThread } from './watched-thread.js';

/** The milliseconds left to a query that nobody waits for, since a new worker takes time to start. */
const GRACE = 1000;

/** WebAssembly never gives memory back, so a worker that took this much is replaced. */
const MOST_KEPT_MEMORY = 96 * MEGABYTE;

type PlannerThread = WatchedThread<QueryTask, QueryReply>;

/** The planner's threads. Each loads, for each query, the triples that it can touch. */
export class PlannerPool {
  private workers: PlannerThread[] = [];
  private isClosed = false;

  constructor(
    private readonly dataset: () => Reader,
    private readonly limits: QueryLimits,
  ) {}

  private get living(): PlannerThread[] {
    this.workers = this.workers.filter(({ isEnded }) => !isEnded);
    return this.workers;
  }

  get isReady(): boolean {
    return this.living.some(({ isReady }) => isReady);
  }

  /** Starts a thread if there is none, so that it loads while the caller does something else. */
  start(): void {
    if (!this.isClosed && this.living.length === 0) this.idleWorker();
  }

  private idleWorker(): PlannerThread {
    const known = this.living.find(({ isBusy }) => !isBusy);
    if (known) return known;
    // Queries that run together share one allowance of memory.
    const lowestMemory = (): number =>
      Math.min(...this.living.map(({ memoryBefore }) => memoryBefore));
    const worker: PlannerThread = new WatchedThread(
      'dist/sparql/embedded/planner-thread.js',
      this.dataset(),
      this.limits,
      lowestMemory,
    );
    this.workers.push(worker);
    return worker;
  }

  async run(task: QueryTask, signal?: AbortSignal): Promise<QueryReply> {
    if (this.isClosed) throw ABANDONED;
    const worker = this.idleWorker();
    try {
      return await worker.run(task, { signal, grace: GRACE });
    } finally {
      const isBloated = Number.isFinite(this.limits.memory) && worker.growth > MOST_KEPT_MEMORY;
      if (isBloated && !worker.isEnded) worker.end();
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all(this.living.map((worker) => worker.end()));
  }
}
