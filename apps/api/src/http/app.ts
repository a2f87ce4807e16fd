import { sql } from 'drizzle-orm';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import type { CalculationThreads } from '../calculations/threads';
import { fleetDownloads } from '../fleet/downloads';
import { uploadRoute } from '../imports/route';
import { log } from '../log/log';
import { appRouter } from '../routers/app';
import { FAILED, type Services } from '../routers/trpc';
import { isOutage, UNREACHABLE } from '../store/faults';
import { isEmbedded } from '../store/pglite';
import { signIn } from './access/sign-in';
import { ownSiteOnly, type Access } from './access/sites';
import { contextMaker } from './context';
import { securityHeaders } from './headers';
import { LARGEST_BODY_MB } from './limits';
import { describeApi } from './openapi';
import { pages } from './pages';
import { procedureRoutes } from './procedures';
import { requestLog, wordsOf } from './request-log';

function logFault(err: unknown, procedure: string): void {
  log.error({ procedure, err }, 'A procedure failed.');
}

/** tRPC, REST from the same routers, and the web app's static files. */
export function createApp(
  services: Services,
  webFolder: string,
  access: Access = {},
  threads?: CalculationThreads,
): Hono {
  const router = appRouter(services.registry);
  const procedures = { router, contextOf: contextMaker(services), onFault: logFault };
  const openApi = describeApi(router, services.codeVersion, access.token !== undefined);
  const routes = [
    ...['/healthz', '/session', '/trpc', '/api/openapi.json'],
    ...Object.keys({ ...openApi.paths, ...router._def.procedures }),
  ];
  const tooLarge = {
    code: 'PAYLOAD_TOO_LARGE',
    message: `The request is over the limit of ${LARGEST_BODY_MB} MB.`,
  };

  const app = new Hono();
  app
    // For the routes outside tRPC. The request's line in the log has the error.
    .onError((error, c) => {
      if (isOutage(error))
        return c.json({ code: 'SERVICE_UNAVAILABLE', message: UNREACHABLE }, 503);
      if (error instanceof HTTPException) return error.getResponse();
      // The client has gone in the middle of its upload.
      if ((error as NodeJS.ErrnoException).code === 'ECONNRESET') return c.body(null, 400);
      return c.json({ code: 'INTERNAL_SERVER_ERROR', message: FAILED }, 500);
    })
    .use(requestLog(wordsOf(routes, webFolder)), securityHeaders, ownSiteOnly(access))
    .get('/healthz', async (c) => {
      // PGlite lives and dies with this process, and may be busy for seconds with an import.
      if (!isEmbedded(services.db)) await services.db.execute(sql`select 1`);
      return c.json({ status: 'ok', version: services.codeVersion });
    })
    // Whatever follows needs the token, where there is one.
    .route('/', signIn(access.token))
    .route('/api/imports', uploadRoute(services))
    .use(bodyLimit({ maxSize: LARGEST_BODY_MB * 1e6, onError: (c) => c.json(tooLarge, 413) }))
    .get('/api/openapi.json', (c) =>
      c.body(JSON.stringify(openApi), 200, { 'content-type': 'application/json' }),
    )
    .route('/api/fleet', fleetDownloads(services))
    // Without threads, the routes calculate in this one.
    .use(threads?.before(procedures) ?? ((_, next) => next()))
    .route('/', procedureRoutes(procedures))
    .route('/', pages(webFolder));
  return app;
}
