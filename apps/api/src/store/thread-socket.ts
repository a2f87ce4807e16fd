import { once } from 'node:events';
import { Duplex } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Worker } from 'node:worker_threads';

/** A long reply is handed on in pieces, so that requests are answered in between. */
const PIECE_BYTES = 256 * 1024;

/** What the `pg` driver takes for its socket to a server, leading to PGlite's thread. */
export class ThreadSocket extends Duplex {
  constructor(private readonly worker: Worker) {
    super({ allowHalfOpen: false });
  }

  connect(): void {
    process.nextTick(() => this.emit('connect'));
  }

  setNoDelay(): void {
    // Nothing is delayed.
  }

  ref(): void {
    // The thread holds the process until it is closed.
  }

  override _read(): void {
    // Replies are pushed as they come.
  }

  override _writev(writes: { chunk: Buffer }[], done: (error?: Error) => void): void {
    this.exchange(Buffer.concat(writes.map(({ chunk }) => chunk))).then(() => done(), done);
  }

  override _final(done: () => void): void {
    this.push(null);
    done();
  }

  private async exchange(request: Buffer): Promise<void> {
    this.worker.postMessage(request);
    const [reply] = (await once(this.worker, 'message')) as [Uint8Array];
    const bytes = Buffer.from(reply.buffer, reply.byteOffset, reply.length);
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      if (start > 0) await nextTurn();
      this.push(bytes.subarray(start, start + PIECE_BYTES));
    }
  }
}
