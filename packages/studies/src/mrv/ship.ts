import {
  InputError,
  listed,
  NO_TRACE,
  Recorder,
  type MrvPublication,
  type Ship,
} from '@wakeline/core';
import { recorderFor, type Registry } from '@wakeline/rules';
import { readAll, sheetOf, traced, type Located } from './cells';
import { appliedTerms, chargeOf } from './charge';
import { chargeNotes } from './charge-notes';
import { doubtsOnRanks, impossibilitiesOf } from './doubts';
import { ranksOf } from './rank';
import { ownByNumber, rate } from './ratings';
import type { MrvRequest } from './request';
import type { MrvShip, MrvShipYear } from './schema';
import { oldestFirst, publicationOf, reportsInOrder } from './select';
import { termsOf } from './terms';
import { MRV_COVERAGE } from './totals';

const PEERS =
  'Peers are the full reports of the same year and type that give the same metric. Rank 1 is the lowest value. MRV gives no size, and a larger ship tends to emit more per mile and less per tonne-mile.';

/** One ship in every year at hand, or in the year asked for, oldest first. */
export function mrvShip(
  all: readonly MrvPublication[],
  imoNumber: string,
  request: MrvRequest,
  registry: Registry,
  ownShips: readonly Ship[] = [],
): MrvShip {
  const publications = request.year ? [publicationOf(all, request.year)] : oldestFirst(all);
  const found: Located[] = publications.flatMap((publication) =>
    publication.reports
      .filter((report) => report.imoNumber === imoNumber)
      .map((report) => ({ publication, report })),
  );
  const newest = reportsInOrder(publications).findLast((report) => report.imoNumber === imoNumber);
  if (!newest) {
    const years = listed(publications.map(({ year }) => year)) || 'any year at hand';
    throw InputError.at(['ship'], `IMO ${imoNumber} has no report in ${years}.`);
  }
  const own = ownByNumber(ownShips);
  const { explain } = request;

  const years = found.map((at): MrvShipYear => {
    const { publication, report } = at;
    const { year, file } = publication;
    const terms = termsOf(request, registry, year);
    const applied = appliedTerms(year, terms);
    const [cells, steps] = explain ? [new Recorder(), recorderFor(terms.ets)] : [];
    if (cells) readAll(at, cells);
    const { exposure, scoped } = chargeOf(at, terms, applied.ruleYear, steps ?? NO_TRACE);
    const ranks = ranksOf(at, explain);
    return {
      year,
      file,
      sheet: sheetOf(at),
      report,
      ranks,
      exposure: { ...applied, ...exposure, ...traced(steps) },
      results: rate(publication, [report], own, terms, registry, explain),
      notes: [
        ...(report.partial
          ? [
              `A partial report, of ${report.partial}, so it has no rank. Do not add it to a full report, which may cover the same voyages.`,
            ]
          : []),
        ...impossibilitiesOf(report),
        ...doubtsOnRanks(ranks),
        ...chargeNotes(year, [{ report, scoped, exposure }], applied, terms),
      ],
      ...traced(cells),
    };
  });
  const { name, type } = newest;
  return { imoNumber, name, type, years, notes: [MRV_COVERAGE, PEERS] };
}
