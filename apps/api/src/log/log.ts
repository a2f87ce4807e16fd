import pino, { type Logger } from 'pino';
import { describeError } from './errors';

/** A log that nobody reads must neither stall the server nor fill its memory. */
const LARGEST_BACKLOG_BYTES = 8e6;

/**
 * The server's log: JSON lines on stderr. Give an error as `err`, which keeps users' data out, and
 * always with a message of our own, for which pino would otherwise take the error's.
 */
export const log: Logger = pino(
  {
    level: 'warn',
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describeError },
  },
  {
    write(line) {
      if (process.stderr.writableLength < LARGEST_BACKLOG_BYTES) process.stderr.write(line);
    },
  },
);
