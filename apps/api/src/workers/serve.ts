import { workerData } from 'node:worker_threads';
import type { Registry } from '@wakeline/rules';
import { expose, type Endpoint } from 'comlink';
import { fingerprintOf, keepProblemsOfErrors, type ThreadData, type WorkerModule } from './thread';

/** Runs in a new thread: loads the plugins, then answers the calls of `startWorker`. */
export async function serveThread(
  loadRegistry: (plugins: readonly string[]) => Promise<Registry>,
): Promise<void> {
  const { module, plugins, fingerprint, port } = workerData as ThreadData;
  const loaded = await loadRegistry(plugins).catch(() => undefined);
  if (!loaded || fingerprintOf(loaded) !== fingerprint) {
    throw Object.assign(new Error('The plugins have changed.'), { code: 'PLUGINS_CHANGED' });
  }
  const { default: methodsFor } = (await import(module)) as { default: WorkerModule };
  keepProblemsOfErrors();
  expose(methodsFor(loaded), port as unknown as Endpoint);
}
