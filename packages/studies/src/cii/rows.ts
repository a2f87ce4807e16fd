import type { Cell } from '../findings/table';
import type { CiiOutlook, ShipOutlook } from './outlook';

const COLUMNS = [
  'ship',
  'year',
  'basis',
  'through',
  'rules',
  'unit',
  'attained',
  'required',
  'rating',
  'boundary_a_b',
  'boundary_b_c',
  'boundary_c_d',
  'boundary_d_e',
  'cut_percent',
  'remaining_nm',
  'allowed_kg_per_nm',
  'remark',
] as const;

type Row = Partial<Record<(typeof COLUMNS)[number], Cell>>;

function rowsOf({ ship, unit, years, budget, finding }: ShipOutlook): Row[] {
  if (years.length === 0) return [{ ship, remark: finding }];
  return years.map(({ boundaries = [], cutPercent, reason, unfinished, ...year }) => ({
    ...year,
    basis: unfinished ? 'so far' : year.basis,
    ship,
    unit,
    boundary_a_b: boundaries[0],
    boundary_b_c: boundaries[1],
    boundary_c_d: boundaries[2],
    boundary_d_e: boundaries[3],
    cut_percent: cutPercent,
    remark: reason,
    ...(budget?.year === year.year && {
      remaining_nm: budget.remainingNm,
      allowed_kg_per_nm: budget.allowedKgPerNm,
      remark: budget.finding,
    }),
  }));
}

/** For a spreadsheet: a row for each ship and year, or one for a ship without a rating. */
export function outlookRows({ ships, rules }: CiiOutlook): Cell[][] {
  const rows = ships.flatMap(rowsOf).map((row): Row => ({ ...row, rules }));
  return [[...COLUMNS], ...rows.map((row) => COLUMNS.map((column) => row[column] ?? ''))];
}
