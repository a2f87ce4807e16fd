import { z } from 'zod';
import { lenient, type Lenient } from './lenient';
import { fold, unknownName } from './suggest';

/** One of a fixed set of ids, in any case or spacing, or under one of its everyday names. */
export function oneOf<const Id extends string>(
  kind: string,
  ids: readonly Id[],
  aliases: Readonly<Record<string, Id>> = {},
): Lenient<Id> {
  const spellings = new Map<string, Id>([
    ...Object.entries(aliases).map(([alias, id]) => [fold(alias), id] as const),
    ...ids.map((id) => [fold(id), id] as const),
  ]);
  const exact = new Set<unknown>(ids);
  const error = ({ input }: { input?: unknown }): string | undefined =>
    typeof input === 'string' ? unknownName(kind, input, ids) : undefined;
  return lenient(
    (value) =>
      typeof value === 'string' && !exact.has(value)
        ? (spellings.get(fold(value)) ?? value)
        : value,
    z.enum(ids, { error }),
  );
}

const YES_OR_NO: ReadonlyMap<string, boolean> = new Map([
  ['true', true],
  ['yes', true],
  ['false', false],
  ['no', false],
]);

export const flag: Lenient<boolean> = lenient(
  (value) => (typeof value === 'string' ? (YES_OR_NO.get(fold(value)) ?? value) : value),
  z.boolean(),
);

/** A line of text. A name such as 2021 arrives from YAML as a number. */
export const label: Lenient<string> = lenient(
  (value) => (typeof value === 'number' ? String(value) : value),
  z
    .string()
    .trim()
    .min(1, 'must not be empty.')
    .max(200)
    .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), 'must not hold control characters.'),
);

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const KEY_ALIASES: ReadonlyMap<string, string> = new Map([
  ['dwt', 'deadweightT'],
  ['gt', 'grossTonnage'],
  ['lwt', 'lightweightT'],
  ['imo', 'imoNumber'],
]);

/** The field that a key stands for: `deadweightT` for "DWT". */
export const fieldOf = (key: string): string => KEY_ALIASES.get(key.toLowerCase()) ?? key;

/**
 * A group of fields that refuses unknown keys. A field left blank counts as not given, and the
 * trade's abbreviations (DWT, GT) stand for their fields.
 */
export function fields<Shape extends z.ZodRawShape>(
  shape: Shape,
): Lenient<z.output<z.ZodObject<Shape>>> {
  const known = new Set(Object.keys(shape));
  const rename = (key: string, group: object): string => {
    const field = fieldOf(key);
    if (field === key || !(field in shape) || key in shape) return key;
    // Of two keys for one field, one would be lost, so the abbreviation stays and is refused.
    return Object.keys(group).some((other) => other !== key && fieldOf(other) === field)
      ? key
      : field;
  };
  const isTidy = (group: Record<string, unknown>): boolean => {
    if (Object.getPrototypeOf(group) !== Object.prototype) return false;
    for (const key in group) {
      const value = group[key];
      if (value === null || value === '' || !known.has(key)) return false;
    }
    return true;
  };
  const read = (group: unknown): unknown =>
    isRecord(group) && !isTidy(group)
      ? Object.fromEntries(
          Object.entries(group)
            .map(([key, value]) => [rename(key, group), value] as const)
            .filter(([key, value]) => !(known.has(key) && (value === null || value === ''))),
        )
      : group;
  return lenient(read, z.strictObject(shape));
}
