// Keeps a server's graph loaded in a thread, where it fits, and puts queries to it when it is level.

import { setTimeout as sleep } from 'node:timers/promises';
import { EstampilleError } from '../../base/errors.js';
import type { Reader } from '../../store/reader.js';
import { isUnread } from '../algebra/outline.js';
import { OWN_LIMITS, type QueryLimits } from '../engine.js';
import type { GraphReply, GraphTask } from './graph-thread.js';
import type { MemoryBudget } from './memory-budget.js';
import type { QueryReply, QueryTask } from './query-task.js';
import { WatchedThread } from './watched-thread.js';

export type GraphStatus = 'loaded' | 'loading' | 'too-large';

/** The smallest copies take a little more, so a dataset that is over by this count is not tried. */
const LEAST_BYTES_TO_A_COPY = 6000;
/** In milliseconds. */
const LOOK_EVERY = 2000;
/** A query that has run for this long is not waited for. The planner takes those behind it. */
const PATIENCE = 500;
const LEAST_GRACE = 1000;
const MOST_BARRED_SHAPES = 200;

interface RunningTask {
  readonly since: number;
  readonly ended: Promise<unknown>;
}

export class GraphKeeper {
  private thread: WatchedThread<GraphTask, GraphReply> | undefined;
  private running: RunningTask | undefined;
  /** The state of the dataset that the thread holds. */
  private state: string | undefined;
  /** The graph did not fit when the dataset had so many copies. */
  private tooManyCopies: number;
  /** How long the whole graph took to load, in milliseconds. */
  private loadTime = 0;
  /** Those of the queries that cost it the graph. They go to the planner. */
  private readonly barredShapes = new Set<string>();
  private readonly limits: QueryLimits;
  private readonly timer: NodeJS.Timeout;
  private isClosed = false;
  /** How many times it has begun to load the whole graph. */
  loads = 0;

  constructor(
    private readonly dataset: () => Reader,
    limits: QueryLimits,
    private readonly budget: MemoryBudget,
  ) {
    this.limits = { ...limits, ceiling: budget.graphCeiling };
    this.tooManyCopies = budget.graph / LEAST_BYTES_TO_A_COPY;
    this.timer = setInterval(() => this.follow(), LOOK_EVERY).unref();
    this.follow();
  }

  get status(): GraphStatus {
    if (this.isLevel) return 'loaded';
    return this.dataset().copyCount >= this.tooManyCopies ? 'too-large' : 'loading';
  }

  private get isLevel(): boolean {
    return this.state !== undefined && this.state === this.dataset().state;
  }

  private async drop(): Promise<void> {
    const { thread } = this;
    this.thread = undefined;
    this.state = undefined;
    await thread?.end();
  }

  /** The thread has one task at a time. */
  private async occupy<Result>(work: () => Promise<Result>): Promise<Result> {
    const working = work().finally(() => {
      this.running = undefined;
    });
    this.running = { since: performance.now(), ended: working.catch(() => {}) };
    return working;
  }

  private async catchUp(): Promise<void> {
    const dataset = this.dataset();
    const isWhole = this.thread === undefined;
    const started = performance.now();
    if (isWhole) this.loads++;
    this.thread ??= new WatchedThread('dist/sparql/embedded/graph-thread.js', dataset, this.limits);
    const copies = dataset.copyCount;
    const task = {
      kind: 'follow',
      mostMemory: isWhole ? this.budget.graph : this.budget.grownGraph,
    } as const;
    const { outcome, state } = await this.thread.run(task, { limits: OWN_LIMITS });
    this.state = state;
    if (isWhole) this.loadTime = performance.now() - started;
    if (outcome === 'too-large') this.tooManyCopies = copies;
    if (outcome !== 'level') await this.drop();
  }

  /** Whatever goes wrong, the planner answers, and the graph is tried again at the next look. */
  private follow(): void {
    if (this.isClosed || this.running) return;
    this.occupy(async () => {
      try {
        const { status } = this;
        if (status === 'too-large') await this.drop();
        if (status === 'loading') await this.catchUp();
      } catch {
        await this.drop();
      }
    });
  }

  /** Waits for the queries ahead, as long as they are short. */
  private async hasTurn(): Promise<boolean> {
    while (this.running && this.isLevel) {
      const left = this.running.since + PATIENCE - performance.now();
      if (left <= 0) return false;
      await Promise.race([this.running.ended, sleep(left, undefined, { ref: false })]);
    }
    return this.isLevel;
  }

  private bar(shape: string): void {
    const [oldest = ''] = this.barredShapes;
    if (this.barredShapes.size >= MOST_BARRED_SHAPES) this.barredShapes.delete(oldest);
    this.barredShapes.add(shape);
  }

  private async ask(
    task: GraphTask,
    shape: string,
    signal?: AbortSignal,
  ): Promise<QueryReply | undefined> {
    const { thread } = this;
    if (!thread) return undefined;
    try {
      // Stopping a query costs the graph, so one that nobody waits for is left as long as a load.
      const grace = Math.max(LEAST_GRACE, this.loadTime);
      const { reply, memory } = await thread.run(task, { signal, grace });
      if (memory > this.budget.grownGraph) {
        this.bar(shape);
        await this.drop();
      }
      return reply;
    } catch (error) {
      if (!thread.isEnded) throw error;
      this.bar(shape);
      await this.drop();
      // The planner may do in pieces what did not fit here. Lost time cannot be had again.
      const mayTryAgain = error instanceof EstampilleError && error.fault === 'too-large';
      if (mayTryAgain) return undefined;
      throw error;
    }
  }

  /** Nothing where the planner must answer. */
  async run(task: QueryTask, shape: string, signal?: AbortSignal): Promise<QueryReply | undefined> {
    const { tree } = task;
    if (isUnread(tree) || this.barredShapes.has(shape)) return undefined;
    while (await this.hasTurn())
      if (!this.running)
        return this.occupy(() => this.ask({ ...task, kind: 'query', tree }, shape, signal));
    this.follow();
    return undefined;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.timer);
    await this.drop();
  }
}
