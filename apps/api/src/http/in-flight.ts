import { once } from 'node:events';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

type Listener = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** Stops accepting, waits up to `graceMs` for the requests under way, and counts those cut off. */
export type Drain = (graceMs: number) => Promise<number>;

/** Has `listener` answer the server's requests, and keeps track of them. */
export function answerUntilDrained(server: Server, listener: Listener): Drain {
  const inFlight = new Map<ServerResponse, Promise<unknown>>();
  const beLast = (response: ServerResponse): void => {
    if (!response.headersSent) response.setHeader('connection', 'close');
  };
  server.on('request', (request, response) => {
    if (!server.listening) beLast(response);
    // Both, since work may go on after its client has left, and a download after its work.
    const done = Promise.allSettled([once(response, 'close'), listener(request, response)]);
    inFlight.set(
      response,
      done.then(() => inFlight.delete(response)),
    );
  });

  const drained = async (): Promise<void> => {
    while (inFlight.size > 0) await Promise.all(inFlight.values());
  };
  return async (graceMs) => {
    const closed = once(server.close(), 'close');
    for (const response of inFlight.keys()) beLast(response);
    await Promise.race([drained(), sleep(graceMs, undefined, { ref: false })]);
    const cutOff = inFlight.size;
    server.closeAllConnections();
    await closed;
    return cutOff;
  };
}
