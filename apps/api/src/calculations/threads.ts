import { TRPCError } from '@trpc/server';
import { proxy } from 'comlink';
import type { MiddlewareHandler } from 'hono';
import { procedureRoutes, type Procedures } from '../http/procedures';
import { log } from '../log/log';
import type { Services } from '../routers/trpc';
import { relayTo } from '../store/relay';
import { ThreadPool, type PoolSize } from '../workers/pool';
import { handPacks } from '../workers/saved-packs';
import { LARGEST_LIVE_BYTES, POOL_SIZES } from '../workers/sizes';
import { WorkerLost } from '../workers/start';
import { joinBatch, splitBatch } from './batch';
import type { CalculationMethods } from './calculation.worker';
import { laneFinder, type Lane } from './lanes';

export interface CalculationThreads {
  /** Stands before the procedures' routes, and has a thread answer those that calculate. */
  before(procedures: Procedures): MiddlewareHandler;
  close(): Promise<void>;
}

/** The routes word it themselves, so that it has the form of REST, of tRPC or of a batch. */
function refusal(
  procedures: Procedures,
  { url, method, headers }: Request,
  error: TRPCError,
): Response | Promise<Response> {
  const routes = procedureRoutes({ ...procedures, contextOf: () => Promise.reject(error) });
  return routes.request(url, { method, headers, body: method === 'GET' ? undefined : '{}' });
}

export function startCalculationThreads(services: Services): CalculationThreads {
  const { db, codeVersion, workers } = services;
  const poolOf = (size: PoolSize): ThreadPool<CalculationMethods> =>
    new ThreadPool(services, {
      ...size,
      name: 'calculation',
      work: 'calculations',
      prepare: (thread) => thread.open({ codeVersion, workers }, proxy(relayTo(db))),
    });
  const live = poolOf(POOL_SIZES.live);
  const bulk = poolOf(POOL_SIZES.bulk);
  const stored = poolOf(POOL_SIZES.stored);

  async function inThread(procedures: Procedures, lane: Lane, request: Request): Promise<Response> {
    const { url, method, signal } = request;
    const body = await request.arrayBuffer();
    const isLive = url.length + body.byteLength <= LARGEST_LIVE_BYTES;
    const pool = lane === 'stored' ? stored : isLive ? live : bulk;
    const { savedPacks } = await procedures.contextOf(signal);
    const headers = [...request.headers];
    const question = { url, method, headers, body, today: services.today() };
    try {
      const { faults, ...answer } = await pool.run(signal, async (thread) => {
        if (savedPacks) await handPacks(thread, savedPacks);
        return thread.answer({ ...question, isOutage: !savedPacks });
      });
      for (const [error, path] of faults) procedures.onFault(error, path);
      return new Response(answer.body, answer);
    } catch (error) {
      if (error instanceof TRPCError) return refusal(procedures, request, error);
      if (!(error instanceof WorkerLost)) throw error;
      if (error.arePluginsChanged) {
        // Only the server still holds the plugins as they were at its start.
        const again = { method, headers, body: method === 'GET' ? undefined : body };
        return procedureRoutes(procedures).request(url, again);
      }
      log.error({ err: error }, 'A calculation’s thread was lost.');
      const lost = new TRPCError({ code: 'SERVICE_UNAVAILABLE', message: error.message });
      return refusal(procedures, request, lost);
    }
  }

  function before(procedures: Procedures): MiddlewareHandler {
    const laneOf = laneFinder(procedures.router);
    const answerCall = async (call: Request): Promise<Response> => {
      const lane = laneOf(call.method, new URL(call.url).pathname);
      return typeof lane === 'string'
        ? inThread(procedures, lane, call)
        : procedureRoutes(procedures).fetch(call);
    };
    return async (c, next) => {
      const found = laneOf(c.req.method, c.req.path);
      if (typeof found === 'string') return inThread(procedures, found, c.req.raw);
      const calls = found && (await splitBatch(c.req.raw, found.names));
      return calls ? joinBatch(await Promise.all(calls.map(answerCall))) : next();
    };
  }

  return {
    before,
    async close(): Promise<void> {
      await Promise.all([live, bulk, stored].map((pool) => pool.close()));
    },
  };
}
