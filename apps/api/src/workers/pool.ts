import { TRPCError } from '@trpc/server';
import { InputError } from '@wakeline/core';
import type { Remote } from 'comlink';
import { log } from '../log/log';
import type { Services } from '../routers/trpc';
import { clientGone, Queue } from './queue';
import { startWorker, WorkerLost, type RunningWorker } from './start';

/** Work that nobody waits for may still end by itself in less time than a new thread takes. */
const GRACE_MS = 1000;
/** A shorter spell with every thread busy is not worth another's start. */
const PATIENCE_MS = 150;
/** Only the end of a thread gives all its memory back. */
const IDLE_MS = 10 * 60_000;
/** After a thread has failed to start, no other is tried for so long. */
const PAUSE_MS = 10_000;

export interface PoolSize {
  threads: number;
  /** Beside those that are being worked on. A further request gets a 429. */
  waiting: number;
  /** Of each thread. */
  heapMb: number;
  /** Whether a thread is kept ready before anyone asks. */
  hasSpare?: boolean;
}

export interface PoolOptions<Methods> extends PoolSize {
  /** Of `name.worker.ts`. */
  name: string;
  /** What waits, in the plural, for the message of a full queue. */
  work: string;
  /** A thread's first call. It takes no request before this has been answered. */
  prepare(methods: Remote<Methods>): Promise<void>;
}

/** Threads of one kind, each on one request at a time. They start as they are needed. */
export class ThreadPool<Methods> {
  private readonly threads = new Set<RunningWorker<Methods>>();
  /** With their timers of retirement. */
  private readonly idle = new Map<RunningWorker<Methods>, NodeJS.Timeout>();
  private readonly queue = new Queue<RunningWorker<Methods>>();
  private growth?: NodeJS.Timeout;
  private isStarting = false;
  private isClosed = false;
  /** Why no thread may start just now. */
  private obstacle?: WorkerLost;

  constructor(
    private readonly services: Services,
    private readonly options: PoolOptions<Methods>,
  ) {
    this.review();
  }

  /** It throws `WorkerLost` where the thread ends or none can start, and `TRPCError` for the rest. */
  async run<T>(
    signal: AbortSignal | undefined,
    use: (methods: Remote<Methods>) => Promise<T>,
  ): Promise<T> {
    const thread = await this.take(signal);
    let grace: NodeJS.Timeout | undefined;
    const abandon = (): void => {
      grace = setTimeout(() => void thread.stop(), GRACE_MS);
    };
    signal?.addEventListener('abort', abandon);
    try {
      if (signal?.aborted) throw clientGone();
      return await thread.call(use);
    } catch (error) {
      // After a fault, the thread's memory is not to be trusted.
      if (!(error instanceof InputError || error instanceof TRPCError)) await thread.stop();
      throw error instanceof WorkerLost && signal?.aborted ? clientGone() : error;
    } finally {
      signal?.removeEventListener('abort', abandon);
      clearTimeout(grace);
      this.release(thread);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.queue.failAll(new WorkerLost());
    this.review();
    await Promise.all([...this.threads].map((thread) => thread.stop()));
  }

  private async take(signal: AbortSignal | undefined): Promise<RunningWorker<Methods>> {
    if (signal?.aborted) throw clientGone();
    const { waiting, work } = this.options;
    // The oldest has worked the most, so its code is the best compiled.
    const thread = [...this.threads].find((one) => this.idle.has(one) && one.isAlive());
    if (!thread && this.queue.length >= waiting) {
      const message = `${waiting} ${work} are already waiting. Try again shortly.`;
      throw new TRPCError({ code: 'TOO_MANY_REQUESTS', message });
    }
    if (thread) this.wake(thread);
    const taken = thread ?? this.queue.join(signal, () => this.review());
    this.review();
    return taken;
  }

  private wake(thread: RunningWorker<Methods>): void {
    clearTimeout(this.idle.get(thread));
    this.idle.delete(thread);
  }

  private release(thread: RunningWorker<Methods>): void {
    const retire = (): void => {
      if (!this.options.hasSpare || this.idle.size > 1) void thread.stop();
      this.review();
    };
    if (thread.isAlive() && !this.queue.serve(thread)) {
      this.idle.set(thread, setTimeout(retire, IDLE_MS).unref());
    }
    this.review();
  }

  /** After every change: forgets the threads that have ended, and sees whether another is due. */
  private review(): void {
    for (const thread of this.threads) {
      if (!thread.isAlive() && this.threads.delete(thread)) this.wake(thread);
    }
    const { size } = this.threads;
    if (this.obstacle && size === 0) this.queue.failAll(this.obstacle);
    const isWanted = this.queue.length > 0 || (this.options.hasSpare && this.idle.size === 0);
    const canStart = !this.isStarting && !this.obstacle && !this.isClosed;
    if (isWanted && canStart && size < this.options.threads) {
      this.growth ??= setTimeout(() => void this.grow(), size === 0 ? 0 : PATIENCE_MS);
    } else {
      clearTimeout(this.growth);
      this.growth = undefined;
    }
  }

  private async grow(): Promise<void> {
    const { name, heapMb } = this.options;
    this.isStarting = true;
    this.review();
    let thread: RunningWorker<Methods> | undefined;
    try {
      thread = startWorker<Methods>(this.services, name, { maxOldGenerationSizeMb: heapMb });
      this.threads.add(thread);
      await thread.call((methods) => this.options.prepare(methods));
      this.release(thread);
    } catch (error) {
      void thread?.stop();
      if (!this.isClosed) log.warn({ err: error, thread: name }, 'A thread did not start.');
      this.obstacle = error instanceof WorkerLost ? error : new WorkerLost(error);
      setTimeout(() => (this.obstacle = undefined), PAUSE_MS).unref();
    } finally {
      this.isStarting = false;
      this.review();
    }
  }
}
