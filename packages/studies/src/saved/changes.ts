import { formatNumber } from '@wakeline/core';
import { grouped, regulationOf } from '@wakeline/rules';
import { z } from 'zod';
import type { Assessment } from '../assessment/assess';

const figure = z.union([z.number(), z.string(), z.boolean()]);

export const changeSchema = z.object({
  ship: z.string(),
  year: z.number().optional(),
  /** The regulation, or `well-to-wake`. */
  of: z.string(),
  field: z.string(),
  saved: figure.optional(),
  now: figure.optional(),
});

/** A figure that a rerun does not give as it was saved. */
export type Change = z.output<typeof changeSchema>;

type Figure = z.output<typeof figure>;

interface Line extends Pick<Change, 'ship' | 'year' | 'of'> {
  figures: Record<string, Figure | undefined>;
}

/** Powers and logarithms may differ in their last bits between versions of JavaScript. */
const RELATIVE_TOLERANCE = 1e-12;

function linesOf({ results, wellToWake = [] }: Assessment): Line[] {
  const ofRules = results.map((result): Line => {
    const { ship, year, rules, verdict, rating, attained, required, cost } = result;
    const details = Object.entries(result.details).flatMap(([key, value]) =>
      Array.isArray(value)
        ? value.map((item, index) => [`details.${key}[${index}]`, item] as const)
        : [[`details.${key}`, value] as const],
    );
    const figures = { verdict, rules, rating, attained, required, cost: cost?.amount };
    return {
      ship,
      year,
      of: regulationOf(rules),
      figures: { ...figures, ...Object.fromEntries(details) },
    };
  });
  const ofFuels = wellToWake.map(({ ship, rows }): Line => {
    const figures = rows.map(
      (row) => [`${row.fuels}, ${row.horizonYears} years`, row.wellToWakeGPerTnm] as const,
    );
    return { ship, of: 'well-to-wake', figures: Object.fromEntries(figures) };
  });
  return [...ofRules, ...ofFuels];
}

function isSame(a?: Figure, b?: Figure): boolean {
  if (typeof a !== 'number' || typeof b !== 'number') return a === b;
  return Math.abs(a - b) <= RELATIVE_TOLERANCE * Math.abs(a);
}

/** A detail that was not saved is no change: a later release may report more. */
function differences(before: Line | undefined, after: Line | undefined): Change[] {
  const line = before ?? after;
  if (!line) return [];
  const { figures, ...about } = line;
  return Object.keys(figures)
    .slice(0, before && after ? undefined : 1)
    .map((field) => ({
      ...about,
      field,
      saved: before?.figures[field],
      now: after?.figures[field],
    }))
    .filter(({ field, saved }) => saved !== undefined || !field.startsWith('details.'))
    .filter(({ saved, now }) => !isSame(saved, now));
}

const keyOf = ({ ship, year, of }: Line): string => JSON.stringify([ship, year, of]);

export function changesBetween(saved: Assessment, now: Assessment): Change[] {
  const unpaired = grouped(linesOf(now), keyOf);
  const changes = linesOf(saved).flatMap((line) => {
    // Two ships may share a name, so an equal line is taken before the first.
    const candidates = unpaired.get(keyOf(line)) ?? [];
    const equal = candidates.findIndex((other) => differences(line, other).length === 0);
    return differences(line, candidates.splice(Math.max(equal, 0), 1)[0]);
  });
  return [
    ...changes,
    ...[...unpaired.values()].flat().flatMap((line) => differences(undefined, line)),
  ];
}

/** Both values as text, with the digits that it takes to tell them apart. */
export function changeTexts({ saved, now }: Change): { saved: string; now: string } {
  const looksEqual =
    typeof saved === 'number' &&
    typeof now === 'number' &&
    formatNumber(saved) === formatNumber(now);
  const text = (value: Figure = 'none'): string =>
    typeof value === 'number' && !looksEqual ? formatNumber(value) : String(value);
  return { saved: text(saved), now: text(now) };
}
