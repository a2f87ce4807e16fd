import { isTooDeep } from './nesting';

/**
 * Text as the JSON value that it spells. Anything else, and JSON that is nested too deeply, stays as
 * it is, for a schema to judge.
 */
export function jsonOrText(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  try {
    const parsed: unknown = JSON.parse(value);
    return isTooDeep(parsed) ? value : parsed;
  } catch {
    return value;
  }
}
