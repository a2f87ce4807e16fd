import { ENGINE_NAMES, listed, type EngineId } from '@wakeline/core';
import { fuelName } from '../blends/blend';
import type { DatasetSummary } from '../lab/summary';

/** A result for one fuel in one engine, with its caveats. */
export interface Noted {
  fuel: string;
  /** What the result calls the fuel, if not by its usual name. */
  fuelLabel?: string;
  engine: EngineId;
  notes: readonly string[];
}

const distinct = (names: readonly string[]): string[] => [...new Set(names)];

/** The shortest exact name for some of the rows: by their fuels, their engines, or both. */
function scopeOf(some: readonly Noted[], all: readonly Noted[]): string {
  const engineName = ({ engine }: Noted): string => ENGINE_NAMES[engine].toLowerCase();
  const nameOf = ({ fuel, fuelLabel }: Noted): string => fuelLabel ?? fuelName(fuel);
  const fuels = distinct(some.map(nameOf));
  const engines = distinct(some.map(engineName));
  const others = all.filter(
    (row) => !some.some(({ fuel, engine }) => fuel === row.fuel && engine === row.engine),
  );
  if (others.length === 0) return '';
  if (!others.some((row) => fuels.includes(nameOf(row)))) return ` (${fuels.join(', ')})`;
  if (!others.some((row) => engines.includes(engineName(row)))) return ` (${engines.join(', ')})`;
  return ` (${listed(fuels)}: ${engines.join(', ')})`;
}

/** Each caveat of the rows once, with the rows that it concerns. */
export function groupedNotes(rows: readonly Noted[]): string[] {
  return distinct(rows.flatMap((row) => row.notes)).map((note) => {
    const concerned = rows.filter((row) => row.notes.includes(note));
    return `${note.replace(/\.$/, '')}${scopeOf(concerned, rows)}.`;
  });
}

/** What the user changed in a dataset, as one note or none. */
export const choicesNote = ({ changes }: DatasetSummary): string[] =>
  changes.length > 0 ? [`Chosen for this result: ${changes.join('; ')}.`] : [];

/** What goes under a table or a chart: the source, the user's choices, and the caveats. */
export function labNotes(dataset: DatasetSummary, rows: readonly Noted[], between = ' '): string[] {
  return [
    `Source: ${dataset.attribution}`,
    ...choicesNote(dataset),
    groupedNotes(rows).join(between),
  ].filter(Boolean);
}
