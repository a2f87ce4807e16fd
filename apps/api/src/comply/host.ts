import { TRPCError } from '@trpc/server';
import { InputError } from '@wakeline/core';
import type { Registry } from '@wakeline/rules';
import type { Compliance, ComplyRequest } from '@wakeline/studies';
import { log } from '../log/log';
import type { Context } from '../routers/trpc';
import { readPacks } from '../store/packs';
import { startWorker, WorkerLost, type RunningWorker } from '../workers/start';
import type { ComplyMethods } from './comply.worker';

/** Beside the one that is being solved. */
export const MOST_WAITING = 8;
/** A search that nobody waits for may still end by itself in less time than a new thread takes. */
const GRACE_MS = 500;
/** The solver's memory never shrinks, so only the end of its thread gives it back. */
const IDLE_MS = 10 * 60_000;
const LARGEST_HEAP_MB = 2048;

const gone = (): TRPCError =>
  new TRPCError({ code: 'CLIENT_CLOSED_REQUEST', message: 'The client has gone.' });

/** The server's side of the thread that solves plans, one at a time. */
class SolverHost {
  private worker?: RunningWorker<ComplyMethods>;
  /** The registry whose saved packs the thread holds. The server keeps it until they change. */
  private registry?: Registry;
  private readonly waiting = new Set<() => void>();
  private isBusy = false;
  private idle?: NodeJS.Timeout;

  async ask(context: Context, request: ComplyRequest): Promise<Compliance> {
    await this.turn(context.signal);
    clearTimeout(this.idle);
    try {
      return await this.solve(context, request);
    } finally {
      this.idle = setTimeout(() => void this.worker?.stop(), IDLE_MS).unref();
      const [next] = this.waiting;
      if (next) next();
      else this.isBusy = false;
    }
  }

  /** A request whose client goes away leaves the queue at once. */
  private async turn(signal: AbortSignal | undefined): Promise<void> {
    if (signal?.aborted) throw gone();
    if (!this.isBusy) {
      this.isBusy = true;
      return;
    }
    if (this.waiting.size >= MOST_WAITING) {
      const message = `${MOST_WAITING} plans are already waiting for the solver. Try again shortly.`;
      throw new TRPCError({ code: 'TOO_MANY_REQUESTS', message });
    }
    await new Promise<void>((resolve, reject) => {
      const start = (): void => {
        this.waiting.delete(start);
        resolve();
      };
      this.waiting.add(start);
      signal?.addEventListener('abort', () => {
        if (this.waiting.delete(start)) reject(gone());
      });
    });
  }

  private async solve(context: Context, request: ComplyRequest): Promise<Compliance> {
    const { db, registry, signal } = context;
    if (!this.worker?.isAlive()) {
      this.worker = startWorker(context, 'comply', { maxOldGenerationSizeMb: LARGEST_HEAP_MB });
      this.registry = undefined;
    }
    const { worker } = this;
    let patience: NodeJS.Timeout | undefined;
    const abandon = (): void => {
      patience = setTimeout(() => void worker.stop(), GRACE_MS);
    };
    signal?.addEventListener('abort', abandon);
    try {
      if (registry !== this.registry) {
        const { packs } = await readPacks(db);
        await worker.call((methods) => methods.usePacks(packs));
        this.registry = registry;
      }
      if (signal?.aborted) throw gone();
      return await worker.call((methods) => methods.solve(request));
    } catch (error) {
      if (!(error instanceof WorkerLost)) {
        // A fault may have struck within the solver, whose memory is then not to be trusted.
        if (!(error instanceof InputError || error instanceof TRPCError)) await worker.stop();
        throw error;
      }
      if (signal?.aborted) throw gone();
      log.error({ err: error }, 'The solver’s thread was lost.');
      throw new TRPCError({ code: 'SERVICE_UNAVAILABLE', message: error.message });
    } finally {
      signal?.removeEventListener('abort', abandon);
      clearTimeout(patience);
    }
  }
}

const HOSTS = new WeakMap<object, SolverHost>();

/** Solves in a thread, which starts on first use. There is one for each open database. */
export function askSolver(context: Context, request: ComplyRequest): Promise<Compliance> {
  const host = HOSTS.get(context.db) ?? new SolverHost();
  HOSTS.set(context.db, host);
  return host.ask(context, request);
}
