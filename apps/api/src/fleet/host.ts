import { randomUUID } from 'node:crypto';
import type { Remote } from 'comlink';
import type { Services } from '../routers/trpc';
import type { Database } from '../store/database';
import { readFleet, readFleetCounter, readFleetRemovals } from '../store/fleet';
import { digestOfPacks, readPacks } from '../store/packs';
import { startWorker, type RunningWorker } from '../workers/start';
import type { FleetMethods } from './fleet.worker';

/** A fleet that nobody looks at gives its memory back. */
const IDLE_MS = 30 * 60_000;
/** Past this the thread ends with an error, and the server goes on. */
const LARGEST_HEAP_MB = 3072;

interface Thread {
  worker: RunningWorker<FleetMethods>;
  /** What the thread holds: the fleet at this count, and the saved packs of this digest. */
  counter: number;
  digest?: string;
  /** So many calls had come when it last began to catch up. */
  calls: number;
}

/** In one round, however others write meanwhile. What they write may be read again next time. */
async function catchUp(thread: Thread, db: Database): Promise<void> {
  const { worker } = thread;
  if ((await digestOfPacks(db)) !== thread.digest) {
    const { packs, digest } = await readPacks(db);
    await worker.call((methods) => methods.usePacks(packs, digest));
    thread.digest = digest;
  }
  const counter = await readFleetCounter(db);
  if (counter === thread.counter) return;
  const since = counter < thread.counter ? 0 : thread.counter;
  if (since === 0) await worker.call((methods) => methods.clear());
  let loading: Promise<void> = Promise.resolve();
  for await (const page of readFleet(db, since)) {
    await loading;
    loading = worker.call((methods) => methods.load(page));
    // It is awaited after the next page has been read, and may fail before that.
    loading.catch(() => undefined);
  }
  await loading;
  const removed = await readFleetRemovals(db, since === 0 ? counter : since);
  // After a write meanwhile, the thread holds a state that no count names.
  const state = (await readFleetCounter(db)) === counter ? String(counter) : randomUUID();
  await worker.call((methods) => methods.settle(removed, state));
  thread.counter = counter;
}

/** The server's side of the thread that holds the fleet and its results. */
class FleetHost {
  private thread?: Thread;
  private turn: Promise<unknown> = Promise.resolve();
  private idle?: NodeJS.Timeout;
  private calls = 0;

  constructor(private readonly services: Services) {}

  /** Calls take turns, so that none sees a fleet that is half loaded. */
  ask<T>(use: (methods: Remote<FleetMethods>) => Promise<T>): Promise<T> {
    const call = (this.calls += 1);
    const answer = this.turn.then(async () => {
      clearTimeout(this.idle);
      try {
        return await (await this.upToDate(call)).call(use);
      } finally {
        this.idle = setTimeout(() => void this.thread?.worker.stop(), IDLE_MS).unref();
      }
    });
    this.turn = answer.then(
      () => undefined,
      () => undefined,
    );
    return answer;
  }

  /**
   * Another process may have changed the store, so it is asked after each call has come. The calls
   * that were waiting by then share the answer, or every edit would have the fleet assessed anew
   * for each of them.
   */
  private async upToDate(call: number): Promise<RunningWorker<FleetMethods>> {
    const { services, calls } = this;
    if (!this.thread?.worker.isAlive()) {
      const limits = { maxOldGenerationSizeMb: LARGEST_HEAP_MB };
      this.thread = { worker: startWorker(services, 'fleet', limits), counter: 0, calls: 0 };
    }
    const { thread } = this;
    if (call > thread.calls) {
      await catchUp(thread, services.db);
      thread.calls = calls;
    }
    return thread.worker;
  }
}

const HOSTS = new WeakMap<object, FleetHost>();

/** Asks the fleet's thread, which starts on first use. There is one for each open database. */
export function askFleet<T>(
  services: Services,
  use: (methods: Remote<FleetMethods>) => Promise<T>,
): Promise<T> {
  const host = HOSTS.get(services.db) ?? new FleetHost(services);
  HOSTS.set(services.db, host);
  return host.ask(use);
}
