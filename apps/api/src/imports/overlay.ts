import { engineSchema, fieldOf, fold, fuelSchema, isRecord, type Path } from '@wakeline/core';

export type Group = Record<string, unknown>;

const withoutBlanks = (group: Group): Group =>
  Object.fromEntries(Object.entries(group).filter(([, value]) => (value ?? '') !== ''));

/** A ship's values that are not blank, under the names of their fields: "DWT" as `deadweightT`. */
export function givenIn(ship: Group): Group {
  const entries = Object.entries(withoutBlanks(ship));
  const named = Object.fromEntries(entries.map(([key, value]) => [fieldOf(key), value]));
  // Of two keys for one field, one would be lost, so both stay for the schema to refuse.
  return Object.keys(named).length === entries.length ? named : Object.fromEntries(entries);
}

/** The consumption or density that is stored for one fuel or engine does not hold for another. */
function isAnotherThing(stored: Group, given: Group): boolean {
  const differs = (key: string, read: (value: unknown) => unknown): boolean =>
    stored[key] !== undefined && given[key] !== undefined && read(stored[key]) !== read(given[key]);
  return (
    differs('fuel', (value) => fuelSchema.safeParse(value).data) ||
    differs('engine', (value) => engineSchema.safeParse(value).data) ||
    differs('kind', (value) => fold(String(value)))
  );
}

/**
 * Lays a file's values, not yet validated, over stored ones: groups field by field, and lists of
 * the same length item by item. `onReplace` hears of a group or list that is replaced whole.
 */
export function overlay(
  stored: unknown,
  value: unknown,
  onReplace: (path: Path) => void,
  path: Path = [],
): unknown {
  if (Array.isArray(stored) && Array.isArray(value)) {
    if (stored.length === value.length)
      return value.map((item, at) => overlay(stored[at], item, onReplace, [...path, at]));
    if (stored.length > 0) onReplace(path);
  } else if (isRecord(stored) && isRecord(value)) {
    const given = withoutBlanks(value);
    if (path.length === 0 || !isAnotherThing(stored, given)) {
      const entries = Object.entries(given).map(
        ([key, own]) => [key, overlay(stored[key], own, onReplace, [...path, key])] as const,
      );
      return { ...stored, ...Object.fromEntries(entries) };
    }
    onReplace(path);
  }
  return value;
}
