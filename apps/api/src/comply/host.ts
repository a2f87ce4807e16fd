import { TRPCError } from '@trpc/server';
import type { Compliance, ComplyRequest } from '@wakeline/studies';
import { log } from '../log/log';
import type { Context } from '../routers/trpc';
import { DatabaseUnavailable } from '../store/faults';
import { ThreadPool } from '../workers/pool';
import { handPacks } from '../workers/saved-packs';
import { POOL_SIZES } from '../workers/sizes';
import { WorkerLost } from '../workers/start';
import type { ComplyMethods } from './comply.worker';

const POOLS = new WeakMap<object, ThreadPool<ComplyMethods>>();

/** There is one for each open database. */
function poolOf(context: Context): ThreadPool<ComplyMethods> {
  const pool =
    POOLS.get(context.db) ??
    new ThreadPool<ComplyMethods>(context, {
      ...POOL_SIZES.solver,
      name: 'comply',
      work: 'plans',
      prepare: (thread) => thread.usePacks([]),
    });
  POOLS.set(context.db, pool);
  return pool;
}

/** Solves in a thread. The request has been validated here, so a bad one never joins the queue. */
export async function askSolver(context: Context, request: ComplyRequest): Promise<Compliance> {
  const { savedPacks, signal } = context;
  if (!savedPacks) throw new DatabaseUnavailable();
  try {
    return await poolOf(context).run(signal, async (thread) => {
      await handPacks(thread, savedPacks);
      return thread.solve(request);
    });
  } catch (error) {
    if (!(error instanceof WorkerLost)) throw error;
    log.error({ err: error }, 'The solver’s thread was lost.');
    throw new TRPCError({ code: 'SERVICE_UNAVAILABLE', message: error.message });
  }
}
