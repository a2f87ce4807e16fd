import {
  counted,
  formatNumber,
  NO_TRACE,
  Recorder,
  step,
  sum,
  type MrvFigure,
  type MrvPublication,
  type MrvReport,
  type Trace,
} from '@wakeline/core';
import { columnOf, stepOf, traced } from './cells';
import { impossibilitiesOf } from './doubts';
import type { MrvSelection } from './request';
import type { MrvTotals, MrvYearTotals } from './schema';
import { amountOf, byType, isFull, oldestFirst, selected, shipsAmong } from './select';

const SHIPS = step({ symbol: 'ships', label: 'Ships' });
const OTHER_GASES = ['ch4T', 'n2oT', 'co2eT'] as const;
/** Until the end of this year the United Kingdom's ports were a Member State's. */
export const LAST_YEAR_WITH_UK = 2020;

type Reports = readonly MrvReport[];

export const MRV_COVERAGE =
  'EU MRV covers voyages to, from and between ports of the European Economic Area, and time in them. It is not a ship’s whole year.';

export const noteOnUk = (year: number): string[] =>
  year > LAST_YEAR_WITH_UK
    ? []
    : [`In ${year} the United Kingdom’s ports counted as EU ports. From 2021 they do not.`];

/** The sum of a column over some reports. A cell that holds no number adds nothing. */
export function columnSum(
  publication: MrvPublication,
  reports: Reports,
  figure: MrvFigure,
  trace: Trace,
): number {
  const total = sum(reports.map((report) => amountOf(report[figure]) ?? 0));
  if (trace === NO_TRACE) return total;
  const text = { ...stepOf(figure), clause: columnOf(publication, reports, figure) };
  return trace.note(text, `sum over ${counted(reports.length, 'report')}`, total);
}

function totalsOf(
  publication: MrvPublication,
  reports: Reports,
  trace: Trace,
): { ships: number; co2T: number; fuelT: number } {
  const clause = trace === NO_TRACE ? undefined : columnOf(publication, reports, 'imoNumber');
  return {
    ships: trace.note({ ...SHIPS, clause }, 'distinct IMO numbers', shipsAmong(reports)),
    co2T: columnSum(publication, reports, 'co2T', trace),
    fuelT: columnSum(publication, reports, 'fuelT', trace),
  };
}

function notesOn(year: number, full: Reports): string[] {
  const count = (test: (report: MrvReport) => boolean): number => full.filter(test).length;
  const idle = count(({ co2T }) => co2T === 0);
  const unknown = count(({ co2T, fuelT }) => typeof co2T !== 'number' || typeof fuelT !== 'number');
  const impossible = count((report) => impossibilitiesOf(report).length > 0);
  const repeated = full.length - shipsAmong(full);
  return [
    idle > 0 && `In ${year}, ${formatNumber(idle)} of the ships counted reported zero CO2.`,
    unknown > 0 &&
      `In ${year}, CO2 or fuel is not a number in ${counted(unknown, 'report')}, so the sums lack it.`,
    impossible > 0 &&
      `In ${year}, the sums keep ${counted(impossible, 'report')} with more CO2 than the fuel can emit, or more hours than the year has.`,
    repeated > 0 &&
      `In ${year}, the sums hold ${counted(repeated, 'further report')} of ships that already have one.`,
    ...noteOnUk(year),
  ].filter((note) => note !== false);
}

function yearTotals(publication: MrvPublication, all: Reports, explain = false): MrvYearTotals {
  const { year, file, version, date } = publication;
  const full = all.filter(isFull);
  const partial = all.filter((report) => !isFull(report));
  const recorder = explain ? new Recorder() : undefined;
  const trace = recorder ?? NO_TRACE;
  const totals = totalsOf(publication, full, trace);
  const gases = OTHER_GASES.filter((gas) => full.some((one) => typeof one[gas] === 'number')).map(
    (gas) => [gas, columnSum(publication, full, gas, trace)] as const,
  );
  const types = [...byType(full)].map(([type, reports]) => {
    const own = explain ? new Recorder() : undefined;
    return { type, ...totalsOf(publication, reports, own ?? NO_TRACE), ...traced(own) };
  });
  const apart = partial.length > 0 ? trace.branch() : NO_TRACE;
  const partialTotals = totalsOf(publication, partial, apart);
  const label = 'Partial reports';
  apart.conclude(step({ symbol: 'partial', label }), 'counted apart', partial.length);
  return {
    year,
    ...totals,
    ...Object.fromEntries(gases),
    byType: types.sort((a, b) => b.co2T - a.co2T),
    partial: { reports: partial.length, ...partialTotals },
    source: { file, ...(version !== undefined && { version }), ...(date && { date }) },
    notes: notesOn(year, full),
    ...traced(recorder),
  };
}

/** Ships, CO2 and fuel by year and type, from the full reports. Without a year, of every year. */
export function mrvTotals(all: readonly MrvPublication[], request: MrvSelection = {}): MrvTotals {
  const years = request.year ? [request.year] : oldestFirst(all).map(({ year }) => year);
  return {
    years: years.map((year) => {
      const { publication, reports } = selected(all, { ...request, year });
      return yearTotals(publication, reports, request.explain);
    }),
  };
}
