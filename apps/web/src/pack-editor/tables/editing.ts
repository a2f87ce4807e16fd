import type { Citation, Path, Problem } from '@wakeline/core';
import { bestMatch, isSameValue, type ParameterEntry } from '@wakeline/rules';
import type { Place } from './layout';

/** What every cell needs of the draft. Paths start inside `parameters`. */
export interface Editing {
  units: Readonly<Record<string, string>>;
  /** The draft's parameters, with their sources. */
  table: ReadonlyMap<string, ParameterEntry>;
  problems: readonly Problem[];
  set: (path: Path, value: unknown) => void;
}

const startsWith = (path: Path, start: Path): boolean =>
  start.every((key, depth) => String(key) === String(path[depth]));

export const isChanged = ({ before, now }: Place): boolean => !isSameValue(before, now);

export const problemAt = (
  { problems }: Pick<Editing, 'problems'>,
  { path }: Place,
): Problem | undefined => problems.find((problem) => startsWith(problem.path, path));

export const unitAt = ({ units }: Pick<Editing, 'units'>, { path }: Place): string | undefined =>
  bestMatch(units, path.map(String));

/** A list is cited as a whole, so a value inside one takes the list's source. */
export function citationAt({ table }: Editing, { path, now }: Place): Citation | undefined {
  const inList = path.findIndex((key) => typeof key === 'number');
  if (now === undefined) return undefined;
  return table.get((inList < 0 ? path : path.slice(0, inList)).join('.'));
}

/** The one thing that all the items are, if they agree. */
export function shared<T>(items: readonly T[]): T | undefined {
  return items.every((item) => item === items[0]) ? items[0] : undefined;
}
