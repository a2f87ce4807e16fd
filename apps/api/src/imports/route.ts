import { InputError } from '@wakeline/core';
import { Hono, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { badRequest } from '../http/bad-request';
import type { Services } from '../routers/trpc';
import { shownImport } from './job';
import { LARGEST_UPLOAD_MB, MOST_AT_ONCE } from './limits';
import { cancelIfOwn, countOwnImports, startImport } from './start';
import { readUpload } from './upload';

/** For the form's boundaries and headers, and the choices. */
const ROOM_BYTES = 100_000;

/** Uploads that have a place, and are not yet imports. */
let arriving = 0;

/** An upload takes its place before its body is read, so that a refused one takes no memory. */
const admit: MiddlewareHandler = async (c, next) => {
  if (arriving + countOwnImports() >= MOST_AT_ONCE) {
    const message = `${MOST_AT_ONCE} imports are running. Try again when one has ended.`;
    return c.json({ code: 'TOO_MANY_REQUESTS', message }, 429);
  }
  arriving += 1;
  return next().finally(() => (arriving -= 1));
};

/** The upload, which is outside tRPC because its body is files, not JSON. */
export function uploadRoute(services: Services): Hono {
  const tooLarge = {
    code: 'PAYLOAD_TOO_LARGE',
    message: `The files of one import are limited to ${LARGEST_UPLOAD_MB} MB in all.`,
  };
  const limit = bodyLimit({
    maxSize: LARGEST_UPLOAD_MB * 1e6 + ROOM_BYTES,
    onError: (c) => c.json(tooLarge, 413),
  });
  const route = new Hono();
  // The router answers a cancellation, but only after it has waited for the database.
  route.delete('/:id', (c, next) => {
    cancelIfOwn(c.req.param('id'));
    return next();
  });
  route.post('/', admit, limit, async (c) => {
    try {
      return c.json(shownImport(await startImport(services, await readUpload(c.req.raw))), 202);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return badRequest(error);
    }
  });
  return route;
}
