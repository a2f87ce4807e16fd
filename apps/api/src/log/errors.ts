import { causesOf } from '../store/faults';

/** They name parts of the code or of the schema. Drizzle's `query` has `$1` for each value. */
const SAFE_FIELDS = ['code', 'syscall', 'query', 'table', 'column', 'constraint', 'routine'];
const LONGEST_FIELD = 300;

/** The JavaScript engine's own messages, as far as they can hold no value. */
const SAFE_MESSAGE =
  /^(Cannot (read|set) properties of (undefined|null)|[\w$.]+ is not (a function|defined|iterable)|Maximum call stack size exceeded|Invalid (array length|string length|time value))/;
const FRAME = /^\s+at (.+:\d+:\d+\)?)$/gm;

function describeCause(error: Error): Record<string, unknown> {
  const { message, stack = '' } = error;
  const fields = SAFE_FIELDS.flatMap((name) => {
    const value: unknown = Reflect.get(error, name);
    return typeof value === 'string' ? [[name, value.slice(0, LONGEST_FIELD)] as const] : [];
  });
  return {
    type: error.constructor.name,
    message: SAFE_MESSAGE.exec(message)?.[0],
    ...Object.fromEntries(fields),
    // A stack begins with the message, whose lines may look like frames.
    stack: [...stack.replace(message, '').matchAll(FRAME)].map(([, frame]) => frame),
  };
}

/**
 * An error and its causes, as the log may hold them. Messages are left out, since Drizzle's list a
 * statement's values, PostgreSQL's quote them, and a plugin's may hold anything.
 */
export function describeError(error: unknown): Record<string, unknown>[] {
  return error instanceof Error ? causesOf(error).map(describeCause) : [{ type: typeof error }];
}
