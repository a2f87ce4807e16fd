import { oneOf, type MrvPublication } from '@wakeline/core';
import {
  mrvList,
  mrvListSchema,
  mrvRatings,
  mrvRequestSchema,
  mrvResultSchema,
  type MrvListed,
} from '@wakeline/studies';
import { z } from 'zod';
import type { Context } from '../routers/trpc';
import { ownShipsAmong } from './own-ships';

const SORTS = [
  ...(['name', 'imoNumber', 'type', 'co2T', 'fuelT', 'indexGPerTnm', 'co2KgPerNm'] as const),
  ...(['co2GPerTnm', 'allowancesT', 'etsCostEur', 'levyUsd'] as const),
];

export const shipListRequestSchema = mrvRequestSchema.omit({ explain: true }).extend({
  /** Only the ships that are in the user's own fleet too. */
  own: z.boolean().optional(),
  /** Without it, the best match of a search comes first, or else the most CO2. */
  sort: oneOf('column', SORTS).optional(),
  descending: z.boolean().optional(),
  offset: z.int().nonnegative().optional(),
  /** Without it, every report from `offset` on. */
  limit: z.int().positive().optional(),
});

export const shipListSchema = mrvListSchema.extend({
  /** How many reports match, on all pages. */
  total: z.number(),
  /** The CII and FuelEU of these reports, where the user's own fleet or an estimate gives them. */
  results: z.array(mrvResultSchema),
});

type ListRequest = z.output<typeof shipListRequestSchema>;

/** A report without the figure comes last, whichever the direction. */
function sorted(reports: MrvListed[], { sort, descending }: ListRequest): MrvListed[] {
  if (!sort) return reports;
  const collator = new Intl.Collator('en', { numeric: true });
  return [...reports].sort(({ [sort]: a }, { [sort]: b }) => {
    if (a === undefined || b === undefined)
      return Number(a === undefined) - Number(b === undefined);
    const order =
      typeof a === 'number' && typeof b === 'number'
        ? a - b
        : collator.compare(String(a), String(b));
    return descending ? -order : order;
  });
}

const imoNumbersOf = (ships: readonly { imoNumber?: string }[]): Set<string | undefined> =>
  new Set(ships.map(({ imoNumber }) => imoNumber));

/** One page of the reports that match. Only those on it are rated. */
export async function shipList(
  publications: readonly MrvPublication[],
  request: ListRequest,
  { db, registry }: Context,
): Promise<z.output<typeof shipListSchema>> {
  const { own, sort, descending, offset = 0, limit = Infinity, type, search, ...terms } = request;
  const list = mrvList(publications, { ...terms, type, search }, registry);
  const mine = own && imoNumbersOf(await ownShipsAmong(db, list.reports));
  const matching = mine ? list.reports.filter((one) => mine.has(one.imoNumber)) : list.reports;
  const reports = sorted(matching, request).slice(offset, offset + limit);

  const narrowedTo = (ships: readonly MrvListed[]): MrvPublication[] => {
    const kept = imoNumbersOf(ships);
    return publications
      .filter(({ year }) => year === list.year)
      .map((one) => ({ ...one, reports: one.reports.filter((row) => kept.has(row.imoNumber)) }));
  };
  // The notes count reports, so they must be of those that match.
  const { notes } = mine ? mrvList(narrowedTo(matching), terms, registry) : list;
  const ships = await ownShipsAmong(db, reports);
  const { results } = mrvRatings(narrowedTo(reports), terms, registry, ships);
  return { ...list, notes, reports, total: matching.length, results };
}
