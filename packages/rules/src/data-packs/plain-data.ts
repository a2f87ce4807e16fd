import { formatNumber, lenient, type Lenient, type Path, type Problem } from '@wakeline/core';
import type { z } from 'zod';

/** Several times what the largest built-in pack needs to state all of its parameters. */
export const PACK_LIMITS = { depth: 16, values: 20_000, characters: 500_000 } as const;

/** The first reason not to read a value. It stops there, so a huge one costs no more. */
function refusalOf(root: unknown): Problem | undefined {
  const seen = { values: 0, characters: 0 };
  const visit = (value: unknown, path: Path): Problem | undefined => {
    const key = path.at(-1) ?? '';
    seen.values += 1;
    seen.characters += String(key).length + (typeof value === 'string' ? value.length : 0);
    for (const measure of ['values', 'characters'] as const) {
      if (seen[measure] <= PACK_LIMITS[measure]) continue;
      const most = formatNumber(PACK_LIMITS[measure]);
      return { path: [], message: `is over the limit of ${most} ${measure}.` };
    }
    if (key === '__proto__') return { path: [...path], message: 'cannot be used as a name.' };
    if (path.length > PACK_LIMITS.depth) {
      return { path: path.slice(0, 1), message: `is nested over ${PACK_LIMITS.depth} deep.` };
    }
    if (typeof value !== 'object' || value === null) return undefined;
    // YAML's tags make sets, maps and dates, which would merge as groups with nothing in them.
    if (!Array.isArray(value) && Object.prototype.toString.call(value) !== '[object Object]') {
      return { path: [...path], message: 'must be a number, text, a list or a plain group.' };
    }
    for (const [name, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      const refusal = visit(child, [...path, name]);
      if (refusal) return refusal;
    }
    return undefined;
  };
  return visit(root, []);
}

/** A schema that first refuses what is too large or too deep to read, and the key `__proto__`. */
export function bounded<Output, Input>(schema: z.ZodType<Output, Input>): z.ZodType<Output, Input> {
  const guarded: Lenient<Output> = lenient((value, context) => {
    const refusal = refusalOf(value);
    if (refusal) context.addIssue({ code: 'custom', ...refusal, continue: false });
    return value;
  }, schema);
  return guarded as z.ZodType<Output> as z.ZodType<Output, Input>;
}
