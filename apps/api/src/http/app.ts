import { sql } from 'drizzle-orm';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { generateOpenApiDocument } from 'trpc-to-openapi';
import { fleetDownloads } from '../fleet/downloads';
import { withDownloads } from '../fleet/openapi';
import { withUpload } from '../imports/openapi';
import { uploadRoute } from '../imports/route';
import { appRouter } from '../routers/app';
import { FAILED, type Services } from '../routers/trpc';
import { isOutage, UNREACHABLE } from '../store/faults';
import { isEmbedded } from '../store/pglite';
import { contextMaker } from './context';
import { securityHeaders } from './headers';
import { pages } from './pages';
import { procedureRoutes } from './procedures';

const LARGEST_BODY_MB = 5;

function logFault(error: unknown, path: string): void {
  console.error(`Failed on ${path}:`, error);
}

/** tRPC, REST from the same routers, and the web app's static files. */
export function createApp(services: Services, webFolder: string): Hono {
  const router = appRouter(services.registry);
  const contextOf = contextMaker(services);
  const openApi = generateOpenApiDocument(router, {
    title: 'Wakeline',
    version: services.codeVersion,
    baseUrl: '/api',
    securitySchemes: {},
  });
  const tooLarge = {
    code: 'PAYLOAD_TOO_LARGE',
    message: `The request is over the limit of ${LARGEST_BODY_MB} MB.`,
  };

  const app = new Hono();
  app
    // For the routes outside tRPC.
    .onError((error, c) => {
      if (isOutage(error))
        return c.json({ code: 'SERVICE_UNAVAILABLE', message: UNREACHABLE }, 503);
      if (error instanceof HTTPException) return error.getResponse();
      // The client has gone in the middle of its upload.
      if ((error as NodeJS.ErrnoException).code === 'ECONNRESET') return c.body(null, 400);
      logFault(error, c.req.path);
      return c.json({ code: 'INTERNAL_SERVER_ERROR', message: FAILED }, 500);
    })
    .use(securityHeaders)
    .route('/api/imports', uploadRoute(services))
    .use(bodyLimit({ maxSize: LARGEST_BODY_MB * 1e6, onError: (c) => c.json(tooLarge, 413) }))
    .get('/healthz', async (c) => {
      // PGlite lives and dies with this process, and may be busy for seconds with an import.
      if (!isEmbedded(services.db)) await services.db.execute(sql`select 1`);
      return c.json({ status: 'ok', version: services.codeVersion });
    })
    .get('/api/openapi.json', (c) =>
      c.body(JSON.stringify(withUpload(withDownloads(openApi))), 200, {
        'content-type': 'application/json',
      }),
    )
    .route('/api/fleet', fleetDownloads(services))
    .route('/', procedureRoutes({ router, contextOf, onFault: logFault }))
    .route('/', pages(webFolder));
  return app;
}
