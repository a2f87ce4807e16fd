import type { TRPCError } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { InputError } from '@wakeline/core';
import { Hono } from 'hono';
import { createOpenApiFetchHandler } from 'trpc-to-openapi';
import type { AppRouter } from '../routers/app';
import type { Context } from '../routers/trpc';
import { badRequest } from './bad-request';
import { MOST_BATCHED_CALLS } from './limits';
import { checkedRestRequest } from './rest';

export interface Procedures {
  router: AppRouter;
  contextOf: (signal?: AbortSignal) => Promise<Context>;
  /** Hears of an error that is Wakeline's own, and of the procedure in which it arose. */
  onFault: (error: unknown, path: string) => void;
}

/** The routers over tRPC and REST. A thread mounts these too, so they hold no guard and no log. */
export function procedureRoutes({ router, contextOf, onFault }: Procedures): Hono {
  const onError = ({ error, path }: { error: TRPCError; path?: string }): void => {
    if (error.code === 'INTERNAL_SERVER_ERROR') onFault(error, String(path));
  };
  const handling = { router, onError };
  const routes = new Hono();
  routes
    .all('/trpc/*', (c) =>
      fetchRequestHandler({
        ...handling,
        createContext: () => contextOf(c.req.raw.signal),
        endpoint: '/trpc',
        req: c.req.raw,
        allowMethodOverride: true,
        maxBatchSize: MOST_BATCHED_CALLS,
      }),
    )
    .all('/api/*', async (c) => {
      try {
        const req = await checkedRestRequest(c.req.raw);
        return await createOpenApiFetchHandler({
          ...handling,
          createContext: () => contextOf(c.req.raw.signal),
          endpoint: '/api',
          req,
        });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return badRequest(error);
      }
    });
  return routes;
}
