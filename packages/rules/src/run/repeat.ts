import type { Activity, Ship } from '@wakeline/core';
import { z } from 'zod';
import type { RulePack } from '../contract/pack';
import { endOfPartYear } from './part-year';

/** All are absent for a ship without activity. */
interface ReportedYears {
  firstYear?: number;
  lastReportedYear?: number;
  /** The day on which the rows of the last reported year end, where it is unfinished. */
  through?: string;
  /** The last full year, which later years repeat. */
  baseYear?: number;
}

export function lastFullYearOf(ship: Ship): ReportedYears {
  const { activity = [] } = ship;
  const years = [...new Set(activity.map(({ year }) => year))].sort((a, b) => a - b);
  const lastReportedYear = years.at(-1);
  const lastRows = activity.filter(({ year }) => year === lastReportedYear);
  const through = endOfPartYear(lastRows, ship);
  const baseYear = years.at(through === undefined ? -1 : -2);
  return { firstYear: years[0], lastReportedYear, through, baseYear };
}

function isOneOff(field: z.core.$ZodType): boolean {
  if (z.globalRegistry.get(field)?.oneOff === true) return true;
  return field instanceof z.ZodOptional && isOneOff(field.unwrap());
}

/** The fields of a row that a pack marks as holding for its own year only. */
export function oneOffFields(packs: readonly RulePack[]): string[] {
  const fields = packs.flatMap((pack) =>
    Object.entries<z.core.$ZodType>(pack.activityInputs.shape),
  );
  const own = fields.filter(([, field]) => isOneOff(field));
  return [...new Set(own.map(([name]) => name))];
}

export function repeated(row: Activity, year: number, oneOff: readonly string[]): Activity {
  const date = row.date && `${year}${row.date.slice(4).replace('-02-29', '-02-28')}`;
  const copy = { ...row, year, ...(date && { date }) };
  for (const field of oneOff) if (field in copy) Reflect.set(copy, field, undefined);
  return copy;
}
