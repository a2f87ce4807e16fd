import {
  InputError,
  isRecord,
  parseSeldom,
  unknownName,
  within,
  type Citation,
  type Path,
  type Problem,
} from '@wakeline/core';
import type { z } from 'zod';
import type { ParameterEntry } from './pack';

/** Only what differs: groups merge, lists and values replace, and `null` removes. */
export type Patch<T> = T extends readonly unknown[]
  ? T
  : T extends object
    ? { [Key in keyof T]?: Patch<T[Key]> | null }
    : T;

/** JSON Merge Patch (RFC 7396). */
export function mergePatch(base: unknown, patch: unknown): unknown {
  if (!isRecord(patch)) return patch;
  const merged = new Map(Object.entries(isRecord(base) ? base : {}));
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) merged.delete(key);
    else if (value !== undefined) merged.set(key, mergePatch(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}

export const isSameValue = (a: unknown, b: unknown): boolean =>
  JSON.stringify(a) === JSON.stringify(b);

/** The keys of `stated` that `known` does not have, at any depth. */
export function unknownKeys(stated: unknown, known: unknown, at: Path = []): Problem[] {
  if (!isRecord(stated) || !isRecord(known)) return [];
  return Object.entries(stated).flatMap(([key, value]) =>
    Object.hasOwn(known, key)
      ? unknownKeys(value, known[key], [...at, key])
      : [{ path: [...at, key], message: unknownName('parameter', key, Object.keys(known)) }],
  );
}

function freeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(freeze);
  return Object.freeze(value);
}

/** Validates and freezes. A misspelt key is refused even where the schema would drop it. */
export function checkedParameters<P>(schema: z.ZodType<P>, stated: unknown): P {
  return within(['parameters'], () => {
    const parameters = parseSeldom(schema, stated);
    const dropped = unknownKeys(stated, parameters);
    if (dropped.length > 0) throw new InputError(dropped);
    return freeze(parameters);
  });
}

export function leaves(value: unknown, path: string[] = []): [string[], unknown][] {
  if (!isRecord(value)) return [[path, value]];
  return Object.entries(value).flatMap(([key, child]) => leaves(child, [...path, key]));
}

/** Whether a pattern's keys, of which `*` is any, lead to a path or to a group that holds it. */
export const matchesPath = (pattern: readonly string[], path: readonly string[]): boolean =>
  pattern.every((key, depth) => key === '*' || key === path[depth]);

/** The value of the most specific pattern, such as `lines.*.a`, that holds for a path. */
export function bestMatch<T>(
  byPattern: Readonly<Record<string, T>>,
  path: readonly string[],
): T | undefined {
  const [best] = Object.entries(byPattern)
    .map(([pattern, value]) => ({ keys: pattern.split('.'), value }))
    .filter(({ keys }) => matchesPath(keys, path))
    .sort((a, b) => b.keys.length - a.keys.length || wildcards(a.keys) - wildcards(b.keys));
  return best?.value;
}

const wildcards = (keys: string[]): number => keys.filter((key) => key === '*').length;

interface Provenance {
  units: Readonly<Record<string, string>>;
  citations: Readonly<Record<string, Citation>>;
  /** For a parameter that no citation matches. */
  fallback: Citation;
  /** The parent's table. An unchanged value that is not cited anew keeps the parent's source. */
  inherited?: ReadonlyMap<string, ParameterEntry>;
}

export function tabulate(parameters: unknown, from: Provenance): Map<string, ParameterEntry> {
  const entries = leaves(parameters).map(([keys, value]): ParameterEntry => {
    const path = keys.join('.');
    const parent = from.inherited?.get(path);
    const cited = bestMatch(from.citations, keys);
    if (parent && !cited && isSameValue(parent.value, value)) return parent;
    const unit = bestMatch(from.units, keys);
    return {
      path,
      value,
      ...(unit && { unit }),
      ...(cited ?? from.fallback),
    };
  });
  return new Map(entries.map((entry) => [entry.path, entry]));
}
