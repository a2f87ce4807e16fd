import { isRecord, parseInput, quote } from '@wakeline/core';
import { z } from 'zod';
import { outcomeSchema, type Outcome } from '../contract/outcome';
import type { RulePack } from '../contract/pack';
import { isDecided } from './result';

/** Words whatever a pack has thrown, which need not be an `Error`. */
export function messageOf(error: unknown): string {
  if (error instanceof Error) return error.message || `threw ${error.name}, with no message.`;
  if (typeof error === 'string' && error) return error;
  if (isRecord(error) && typeof error.message === 'string') return error.message;
  return `threw ${quote(error)}, which is not an Error.`;
}

/** Passes on a value that is not a promise, nor a list of them. */
export function awaitless<T>(value: T): T {
  if (!(value instanceof Promise) && !Array.isArray(value)) return value;
  const promises = [value].flat().filter((item) => item instanceof Promise);
  if (promises.length === 0) return value;
  // A rejection that nobody handles would end the process, a server's too.
  void Promise.allSettled(promises);
  throw new Error('returned a promise. A pack’s functions cannot be async.');
}

export function returned<T>(schema: z.ZodType<T>, value: unknown, what = 'returned'): T {
  awaitless(value);
  try {
    return parseInput(schema, value);
  } catch (cause) {
    const problem = value === undefined ? 'nothing.' : `an invalid value. ${messageOf(cause)}`;
    throw new Error(`${what} ${problem}`, { cause });
  }
}

const explainedOutcome = outcomeSchema.refine(
  (outcome) => isDecided(outcome) || Boolean(outcome.reason),
  { path: ['reason'], error: 'is required of this verdict.' },
);

/** An outcome that says why it has no pass or fail, and keeps to the ratings that the pack lists. */
export function outcomeSchemaOf({ outputs: { ratings } }: RulePack): z.ZodType<Outcome> {
  if (!ratings) return explainedOutcome;
  return explainedOutcome.refine(({ rating }) => rating === undefined || ratings.includes(rating), {
    path: ['rating'],
    error: `must be one that the pack declares: ${ratings.join(', ')}.`,
  });
}

/** Whether no figure of an outcome that is otherwise valid is NaN or infinite. */
export function hasFiniteFigures({ attained = 0, required = 0, cost, details }: Outcome): boolean {
  // A sum is finite only if all its terms are.
  let total = attained + required + (cost?.amount ?? 0);
  for (const key in details) {
    const value = details[key];
    if (typeof value === 'number') total += value;
    else if (Array.isArray(value)) for (const item of value) total += item;
  }
  return Number.isFinite(total);
}
