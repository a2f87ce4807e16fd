// PGlite computes without a pause, so it has a thread of its own. The thread speaks PostgreSQL's
// wire protocol: each message of bytes gets one in reply, and `null` shuts it down.
import { existsSync, renameSync, rmSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { PGlite } from '@electric-sql/pglite';

const directory = workerData as string;

// Built aside and then renamed, so that a first start cut short leaves no half-made cluster.
if (!existsSync(directory)) {
  const draft = `${directory}.new`;
  rmSync(draft, { recursive: true, force: true });
  await (await PGlite.create(draft)).close();
  renameSync(draft, directory);
}
const pglite = await PGlite.create(directory);
await pglite.exec(`set timezone = 'UTC'`);

parentPort?.on('message', (request: Uint8Array | null) => {
  if (request === null) {
    void pglite.close().then(() => parentPort?.close());
    return;
  }
  const reply = pglite.execProtocolRawSync(request);
  parentPort?.postMessage(reply, [reply.buffer as ArrayBuffer]);
});
parentPort?.postMessage('ready');
