import { InputError, listed } from '@wakeline/core';
import { lookAhead } from './ahead';
import { changeOf, sharedRatings, type Packs } from './change';
import { notesOnShips, notesOnYears } from './notes';
import { eachPair, type PairsRequest } from './pairs';
import type { DiffRequest, DiffSummary, RuleDiff, ShipChange } from './schema';
import { Shortlist, type Page } from './shortlist';
import { Summary } from './summary';
import { newTally, under, type Tally } from './tally';

export interface EffectRequest extends PairsRequest {
  /** Lists no more than these of the ships. The summary is of all. */
  page?: Page<ShipChange>;
}

type Effect = Pick<RuleDiff, 'year' | 'summary' | 'ships' | 'notes' | 'faults'>;

/** Of years that tie, the first. Where none is affected, none is chosen and all count. */
function chosenYear(asked: DiffRequest['year'], byYear: DiffSummary['byYear']): number | undefined {
  if (asked === 'most-affected') {
    const most = Math.max(1, ...byYear.map(({ affected }) => affected));
    return byYear.find(({ affected }) => affected === most)?.year;
  }
  const years = byYear.map(({ year }) => year);
  if (asked === undefined || years.includes(asked)) return asked;
  const others = years.length > 0 ? `only for ${listed(years)}` : 'nor for any other year';
  const isLater = years.length > 0 && years.every((year) => year < asked);
  const hint = isLater ? ` Look ahead to it with --until-year, or untilYear in a request.` : '';
  throw InputError.at(['year'], `there are no results for ${asked}, ${others}.${hint}`);
}

/** What a diff tells of one year, or of all. */
interface Period {
  summary: Summary;
  list: Shortlist<ShipChange>;
}

/** Who changes verdict, rating or cost. It keeps only the changes that it may have to list. */
export function effectOf(packs: Packs, request: EffectRequest): Effect {
  const { ships = [], year: asked, all, only, page, untilYear } = request;
  const ahead = untilYear && ships.length > 0 ? lookAhead(packs, request, untilYear) : undefined;
  const ratings = sharedRatings(packs.from, packs.to);
  const newPeriod = (): Period => ({
    summary: new Summary(packs, ships.length),
    list: new Shortlist(page),
  });
  const addTo = ({ summary, list }: Period, change: ShipChange): void => {
    summary.add(change);
    const { index, changes } = change;
    if (only === undefined ? all === true || changes.length > 0 : index === only) list.add(change);
  };

  const allYears = newPeriod();
  const periods = new Map<number, Period>();
  const tallies = new Map<number, Tally>();
  const { faults, faulted } = eachPair(packs, { ...request, ...ahead }, (pair) => {
    const change = changeOf(pair, packs, ratings);
    const { index, year } = change;
    const repeatsYear = ahead?.repeats(index, year);
    if (repeatsYear !== undefined) change.repeatsYear = repeatsYear;
    if (typeof asked !== 'number') addTo(allYears, change);
    if (year === undefined) return;
    under(tallies, year, newTally).add(change);
    if (asked === year || asked === 'most-affected') addTo(under(periods, year, newPeriod), change);
  });

  const byYear = [...tallies]
    .map(([year, { total }]) => ({ year, ...total }))
    .sort((a, b) => a.year - b.year);
  const year = chosenYear(asked, byYear);
  const period = year === undefined ? allYears : under(periods, year, newPeriod);
  const summary = { ...period.summary.total(ratings), faulted, byYear };
  return {
    year,
    summary,
    ships: period.list.items,
    notes: [
      ...(ahead?.notes ?? []),
      ...notesOnYears(packs, year === undefined ? [...tallies.keys()] : [year], untilYear),
      ...notesOnShips(period.summary, summary),
    ],
    faults: faults.length > 0 ? faults : undefined,
  };
}
