import {
  dayNumber,
  FUEL_IDS,
  isOil,
  sum,
  sumOf,
  type Activity,
  type FuelId,
  type Ship,
} from '@wakeline/core';
import { isBiofuel } from '@wakeline/fuels';
import { endOfPartYear, euEts2023, grouped, scopesOfRows } from '@wakeline/rules';
import { lcvOf } from './fuel';

/** Fewer days at sea and in port are those of a ship bought, sold or laid up in that year. */
const LEAST_DAYS = 330;
const MOST_DAYS = 366;
/** Less than that, as the voyage under way at the year's end is dated in the next. */
const LEAST_DATED_DAYS = 300;

export const FOSSIL_OILS = FUEL_IDS.filter((fuel) => isOil(fuel) && !isBiofuel(fuel));

/** A ship's last full year of activity. A figure that some of its rows lack is absent. */
export interface TradingRecord {
  year: number;
  rows: readonly Activity[];
  fuelT: number;
  energyMj: number;
  /** The fossil oil of which it burnt most. */
  oil?: FuelId;
  distanceNm?: number;
  seaDays?: number;
  portDays?: number;
  /** Shares of its energy. A berth in the EU counts with the voyages between EU ports. */
  eu?: { intraPercent: number; extraPercent: number };
}

export const massOf = (rows: readonly Activity[]): number =>
  sumOf(rows, ({ fuels }) => sumOf(fuels, ({ massT }) => massT));

const energyOf = (rows: readonly Activity[]): number =>
  sumOf(rows, ({ fuels }) => sumOf(fuels, ({ fuel, massT }) => 1000 * massT * lcvOf(fuel).value));

function euOf(ship: Ship, year: number, activity: Activity[]): TradingRecord['eu'] {
  const scopes = scopesOfRows({ ship, year, activity, parameters: euEts2023.parameters });
  if (energyOf(activity.filter((row) => !scopes.has(row))) > 0) return undefined;
  const percentIn = (...some: Activity['scope'][]): number =>
    100 * (energyOf(activity.filter((row) => some.includes(scopes.get(row)))) / energyOf(activity));
  return { intraPercent: percentIn('intra-eu', 'eu-berth'), extraPercent: percentIn('extra-eu') };
}

function totalsOf(ship: Ship, year: number, rows: Activity[]): TradingRecord {
  const uses = rows.flatMap(({ fuels }) => fuels);
  const oils = grouped(uses, ({ fuel }) => (FOSSIL_OILS.includes(fuel) ? fuel : undefined));
  const [most] = [...oils]
    .map(([fuel, some]) => ({ fuel, massT: sumOf(some, ({ massT }) => massT) }))
    .sort((a, b) => b.massT - a.massT);
  const sailed = rows.filter(({ distanceNm, seaDays }) => (distanceNm ?? 0) + (seaDays ?? 0) > 0);
  const total = (
    key: 'distanceNm' | 'seaDays' | 'portDays',
    some: Activity[],
  ): number | undefined =>
    some.length > 0 && some.every((row) => row[key] !== undefined)
      ? Number(sumOf(some, (row) => row[key] ?? 0).toPrecision(12))
      : undefined;
  const above = (least: number, value = 0): number | undefined =>
    value >= least ? value : undefined;
  return {
    year,
    rows,
    fuelT: massOf(rows),
    energyMj: energyOf(rows),
    oil: most?.fuel,
    distanceNm: above(1, total('distanceNm', sailed)),
    seaDays: above(1, total('seaDays', sailed)),
    portDays: total('portDays', rows),
    eu: euOf(ship, year, rows),
  };
}

/** A row is dated by its end. The first is taken to be as long as the longest of the others. */
function daysDated(rows: readonly Activity[]): number | undefined {
  const dates = rows.map(({ date }) => date);
  if (!dates.every((date) => date !== undefined)) return undefined;
  const ends = [...new Set(dates)].sort().map(dayNumber);
  const lengths = ends.slice(1).map((end, at) => end - (ends[at] ?? end));
  return lengths.length > 0 ? sum(lengths) + Math.max(...lengths) : undefined;
}

function whyNoYear(found: TradingRecord, ship: Ship): string | undefined {
  const { rows, energyMj, distanceNm, seaDays, portDays } = found;
  const days = Math.round((seaDays ?? 0) + (portDays ?? 0));
  const through = endOfPartYear(rows, ship);
  if (energyMj === 0) return 'has no fuel';
  if (through) return `ends on ${through}`;
  if (days > MOST_DAYS || (seaDays && portDays !== undefined && days < LEAST_DAYS))
    return `has ${days} days at sea and in port`;
  const dated = daysDated(rows);
  // More days than the dates allow show a first row that is longer than the others.
  if (dated !== undefined && dated < LEAST_DATED_DAYS && days <= dated)
    return `covers about ${dated} days by its dates`;
  return (distanceNm ?? seaDays) ? undefined : 'has neither a distance nor days at sea';
}

/** The newest year that can stand for the ship's trade, and why each later one cannot. */
export function recordOf(ship: Ship): { record?: TradingRecord; warnings: string[] } {
  const years = [...grouped(ship.activity ?? [], ({ year }) => year)].sort(([a], [b]) => b - a);
  const warnings: string[] = [];
  for (const [year, rows] of years) {
    const record = totalsOf(ship, year, rows);
    const why = whyNoYear(record, ship);
    if (!why) return { record, warnings };
    warnings.push(`The ship’s activity in ${year} ${why}, and is not taken as its trade.`);
  }
  return { warnings };
}
