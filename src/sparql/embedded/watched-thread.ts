import { codeOf } from '../../base/errors.js';
import { Thread } from '../../base/thread.js';
import { barCalls, newCallState } from '../../store/file/native-calls.js';
import type { Reader } from '../../store/reader.js';
import { ABANDONED, OUT_OF_MEMORY, type QueryLimits, timedOut } from '../engine.js';
import type { DatasetThreadSettings } from './dataset-tasks.js';

/** In milliseconds. */
const WATCH_EVERY = 50;
/** A small query is not to blame for what the process holds, and is let finish. */
const SHARE_OVER_THE_CEILING = 0.15;

export interface TaskWatch {
  /** In the place of the thread's own. */
  readonly limits?: QueryLimits;
  /** Once it is aborted, the task is left `grace` milliseconds. */
  readonly signal?: AbortSignal | undefined;
  readonly grace?: number;
}

function isOutOfMemory(error: unknown): boolean {
  if (codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY') return true;
  // WebAssembly traps when it can get no more.
  return error instanceof Error && error.name === 'RuntimeError';
}

/**
 * A thread that reads a dataset, one task at a time, within limits of time and memory. Ending the
 * thread is the only way to stop its task.
 */
export class WatchedThread<Task, Result> {
  private readonly thread: Thread<DatasetThreadSettings, Task, Result>;
  private watch: NodeJS.Timeout | undefined;
  private taskLimits: QueryLimits;
  /** The process's memory when the present task began. */
  memoryBefore = Number.POSITIVE_INFINITY;
  /** What the process gained during the last task. */
  growth = 0;

  /** `lowestMemory` is for threads that share one allowance: the least of their `memoryBefore`. */
  constructor(
    module: string,
    { file, audience }: Reader,
    private readonly limits: QueryLimits,
    private readonly lowestMemory = () => Number.POSITIVE_INFINITY,
  ) {
    this.taskLimits = limits;
    const calls = newCallState();
    this.thread = new Thread({
      module,
      settings: { file, audience, limits, calls },
      onTaskStarted: () => this.startWatch(),
      beforeEnd: (hasExited) => barCalls(calls, hasExited),
    });
  }

  get isReady(): boolean {
    return this.thread.isReady;
  }

  get isBusy(): boolean {
    return this.thread.unansweredTasks > 0;
  }

  get isEnded(): boolean {
    return this.thread.isEnded;
  }

  /** The time that the thread takes to load is not counted. */
  private startWatch(): void {
    const limits = this.taskLimits;
    const { memory, ceiling = Number.POSITIVE_INFINITY } = limits;
    const deadline = performance.now() + limits.timeout * 1000;
    this.memoryBefore = Math.min(process.memoryUsage.rss(), this.lowestMemory());
    this.watch = setInterval(() => {
      const now = process.memoryUsage.rss();
      this.memoryBefore = Math.min(this.memoryBefore, now);
      const allowed = now > ceiling ? memory * SHARE_OVER_THE_CEILING : memory;
      if (performance.now() > deadline) this.thread.end(timedOut(limits));
      else if (now - this.memoryBefore > allowed) this.thread.end(OUT_OF_MEMORY);
    }, WATCH_EVERY);
  }

  private stopWatch(): void {
    clearInterval(this.watch);
    this.growth = process.memoryUsage.rss() - this.memoryBefore;
    this.memoryBefore = Number.POSITIVE_INFINITY;
  }

  async run(task: Task, { limits = this.limits, signal, grace }: TaskWatch = {}): Promise<Result> {
    this.taskLimits = limits;
    let timer: NodeJS.Timeout | undefined;
    const abandon = (): void => {
      timer = setTimeout(() => this.end(), grace);
    };
    signal?.addEventListener('abort', abandon, { once: true });
    try {
      return await this.thread.run(task);
    } catch (error) {
      throw isOutOfMemory(error) ? OUT_OF_MEMORY : error;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abandon);
      this.stopWatch();
    }
  }

  end(): Promise<void> {
    return this.thread.end(ABANDONED);
  }
}
