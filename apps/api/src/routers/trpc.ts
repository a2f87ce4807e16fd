import { initTRPC, TRPCError } from '@trpc/server';
import { DEEPEST_NESTING, InputError, isTooDeep, parseInput } from '@wakeline/core';
import type { DataPack, Registry, SavedPacks } from '@wakeline/rules';
import type { OpenApiMeta } from 'trpc-to-openapi';
import { z } from 'zod';
import { MOST_BATCHED_CALLS } from '../http/limits';
import type { Database } from '../store/database';
import { isOutage, isUnstorableText, UNREACHABLE } from '../store/faults';
import type { WorkerSetup } from '../workers/thread';

/** What the routers work with. It is the same for every request. */
export interface Services {
  db: Database;
  registry: Registry;
  codeVersion: string;
  workers: WorkerSetup;
  /** Today, as YYYY-MM-DD. */
  today(): string;
}

/** The services as one request sees them: `registry` holds the saved packs too. */
export interface Context extends Services {
  /** The built-in packs and the plugins alone. */
  loaded: Registry;
  /** Why a saved pack is not in `registry`, by id. */
  packProblems: SavedPacks['problems'];
  /** As stored, for a thread. The list stays the same until they change; none in an outage. */
  savedPacks?: DataPack[];
  /** Aborts when the client goes away. */
  signal?: AbortSignal;
}

export const FAILED = 'Wakeline failed on this request. The server’s log has the cause.';

/** tRPC's own words do not name the limit. */
const LONG_BATCH = [
  /^Batch call exceeds maximum size$/,
  `The batch is over the limit of ${MOST_BATCHED_CALLS} calls.`,
] as const;

const t = initTRPC
  .context<Context>()
  .meta<OpenApiMeta>()
  .create({
    isDev: false,
    errorFormatter: ({ shape, error }) => ({
      ...shape,
      message:
        error.code === 'INTERNAL_SERVER_ERROR' ? FAILED : shape.message.replace(...LONG_BATCH),
      data: {
        ...shape.data,
        problems: error.cause instanceof InputError ? error.cause.problems : [],
      },
    }),
  });

export const { router } = t;

/** zod's own messages suggest no names, so input that it refused is read again with ours. */
function rewordRefusal(schema: z.ZodType, input: unknown): unknown {
  try {
    parseInput(schema, input);
    return undefined;
  } catch (error) {
    return error;
  }
}

/**
 * A procedure that answers 400, with `problems`, for input that is refused at any stage, and 503
 * while the database is away.
 */
export function procedure<Schema extends z.ZodType>(
  openapi: OpenApiMeta['openapi'],
  schema: Schema,
) {
  return t.procedure
    .meta({ openapi })
    .use(async ({ next, getRawInput }) => {
      if (isTooDeep(await getRawInput())) {
        const message = `The input is nested too deeply, over the limit of ${DEEPEST_NESTING} levels.`;
        throw new TRPCError({ code: 'BAD_REQUEST', message, cause: InputError.at([], message) });
      }
      const result = await next();
      if (result.ok) return result;
      const { code, cause: original } = result.error;
      if (isOutage(original)) {
        throw new TRPCError({ code: 'SERVICE_UNAVAILABLE', message: UNREACHABLE });
      }
      if (isUnstorableText(original)) {
        const message =
          'A text holds a NUL or half of a character, and cannot be stored or sought.';
        throw new TRPCError({ code: 'BAD_REQUEST', message, cause: InputError.at([], message) });
      }
      // zod overflows the stack on a list with very many problems.
      const refused =
        code === 'BAD_REQUEST' &&
        (original instanceof z.ZodError || original instanceof RangeError);
      const cause = refused ? rewordRefusal(schema, await getRawInput()) : original;
      if (!(cause instanceof InputError)) return result;
      throw new TRPCError({ code: 'BAD_REQUEST', message: cause.message, cause });
    })
    .input(schema);
}
