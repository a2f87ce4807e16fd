import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageChannel, Worker, type ResourceLimits } from 'node:worker_threads';
import type { Registry } from '@wakeline/rules';
import { wrap, type Endpoint, type Remote } from 'comlink';
import { fingerprintOf, keepProblemsOfErrors, type ThreadData, type WorkerSetup } from './thread';

const REASONS: Readonly<Record<string, string>> = {
  ERR_WORKER_OUT_OF_MEMORY: 'The server ran out of memory for this work.',
  PLUGINS_CHANGED: 'A plugin’s files have changed since the server started. Restart the server.',
};

/** The thread has ended, so the call has no answer. The message is fit for a user. */
export class WorkerLost extends Error {
  override readonly name = 'WorkerLost';
  readonly arePluginsChanged: boolean;

  constructor(cause?: unknown) {
    const { code = '' } = (cause ?? {}) as NodeJS.ErrnoException;
    super(REASONS[code] ?? 'The server’s worker stopped before it had finished.', { cause });
    this.arePluginsChanged = code === 'PLUGINS_CHANGED';
  }
}

export interface RunningWorker<Methods> {
  /** Calls a method in the thread. It rejects with `WorkerLost` once the thread has ended. */
  call<T>(use: (methods: Remote<Methods>) => Promise<T>): Promise<T>;
  /** False once it has crashed or been stopped: start another. */
  isAlive(): boolean;
  /** Ends the thread, even in the middle of a calculation. */
  stop(): Promise<void>;
}

const running = new Set<Worker>();

/** Ends every thread that `startWorker` has started in this process. */
export async function stopWorkers(): Promise<void> {
  await Promise.all([...running].map((worker) => worker.terminate()));
}

/**
 * Starts `name.worker.ts` in a thread with the server's plugins, given its services or a request's
 * context. An idle thread does not keep the process alive.
 */
export function startWorker<Methods>(
  services: { registry: Registry; loaded?: Registry; workers: WorkerSetup },
  name: string,
  resourceLimits?: ResourceLimits,
): RunningWorker<Methods> {
  const { folder, plugins } = services.workers;
  const { port1: near, port2: port } = new MessageChannel();
  const workerData: ThreadData = {
    module: pathToFileURL(join(folder, `${name}.worker.js`)).href,
    plugins,
    fingerprint: fingerprintOf(services.loaded ?? services.registry),
    port,
  };
  const options = { workerData, transferList: [port], resourceLimits };
  const worker = new Worker(join(folder, 'thread.worker.js'), options);
  keepProblemsOfErrors();
  const methods = wrap<Methods>(near as unknown as Endpoint);
  const waiting = new Set<(error: WorkerLost) => void>();
  let lost: WorkerLost | undefined;

  const lose = (cause?: unknown): void => {
    lost ??= new WorkerLost(cause);
    for (const reject of waiting) reject(lost);
    near.close();
  };
  const holdProcess = (): void => {
    for (const handle of [near, worker]) handle[waiting.size > 0 ? 'ref' : 'unref']();
  };
  worker.on('error', lose).on('exit', () => lose());
  running.add(worker.on('exit', () => running.delete(worker)));
  holdProcess();

  return {
    async call<T>(use: (methods: Remote<Methods>) => Promise<T>): Promise<T> {
      if (lost) throw lost;
      let abandon: (error: WorkerLost) => void = () => undefined;
      try {
        return await new Promise<T>((resolve, reject) => {
          waiting.add((abandon = reject));
          holdProcess();
          use(methods).then(resolve, reject);
        });
      } finally {
        waiting.delete(abandon);
        holdProcess();
      }
    },
    isAlive: () => !lost,
    async stop(): Promise<void> {
      lose();
      await worker.terminate();
    },
  };
}
