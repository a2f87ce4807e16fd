import pg from 'pg';

export const UNREACHABLE = 'The database cannot be reached. Try again in a moment.';

/** Many programs read this variable, so it may have been set for another. */
export const UNSET_ADVICE =
  'If DATABASE_URL is meant for another program, unset it, and Wakeline uses its data folder.';

/** No connection to the database could be had. */
export class DatabaseUnavailable extends Error {
  override readonly name = 'DatabaseUnavailable';

  constructor(cause?: unknown) {
    super(UNREACHABLE, { cause });
  }
}

/** An error and its causes, outermost first. Drizzle and tRPC each wrap what the driver threw. */
export function causesOf(error: unknown): NodeJS.ErrnoException[] {
  return error instanceof Error ? [error, ...causesOf(error.cause)] : [];
}

/** What PostgreSQL itself said, if the error began there. Its `code` is the SQLSTATE. */
export function refusalIn(error: unknown): pg.DatabaseError | undefined {
  return causesOf(error).find((cause) => cause instanceof pg.DatabaseError);
}

/** Classes 08 and 57P of SQLSTATE: the connection failed, or the server is going down. */
const LOST_STATE = /^(08|57P)/;
/** The driver gives these no code. */
const LOST_CONNECTION = /^(Connection terminated|Client has encountered a connection error)/;

/** Whether the database is out of reach, which is a fault of neither the request nor the code. */
export function isOutage(error: unknown): boolean {
  const causes = causesOf(error);
  const isOfQuery = causes.some((cause) => 'query' in cause);
  return (
    LOST_STATE.test(refusalIn(error)?.code ?? '') ||
    causes.some(
      (cause) =>
        cause instanceof DatabaseUnavailable ||
        (isOfQuery && (cause.syscall !== undefined || LOST_CONNECTION.test(cause.message))),
    )
  );
}

/** Whether PostgreSQL refused text for a NUL or for half of a surrogate pair. */
export function isUnstorableText(error: unknown): boolean {
  const { code, detail = '' } = refusalIn(error) ?? {};
  return code === '22021' || code === '22P05' || (code === '22P02' && detail.includes('surrogate'));
}
