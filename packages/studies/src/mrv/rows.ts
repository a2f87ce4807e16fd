import { yesOrNo, type Cell } from '../findings/table';
import { MRV_LEFT_OUT } from './metrics';
import type {
  MrvExposure,
  MrvList,
  MrvResult,
  MrvShip,
  MrvSpread,
  MrvSpreadRow,
  MrvTotals,
} from './schema';

type Fields = Record<string, Cell | boolean | undefined>;

/** A header and its rows, for CSV and XLSX. Without a record there is only the header. */
function rowsOf<T>(
  records: readonly T[],
  columns: Record<string, (record: T) => Fields[string]>,
): Cell[][] {
  const cellOf = (value: Fields[string]): Cell =>
    typeof value === 'boolean' ? yesOrNo(value) : (value ?? '');
  const readers = Object.values(columns);
  return [Object.keys(columns), ...records.map((one) => readers.map((read) => cellOf(read(one))))];
}

/** Columns named as a record's fields, in the snake case of the tables that are read. */
function fieldsOf<T extends object>(
  ...keys: (keyof T & string)[]
): Record<string, (record: T) => Fields[string]> {
  const snake = (key: string): string =>
    key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  return Object.fromEntries(
    keys.map((key) => [snake(key), (record: T) => record[key] as Fields[string]]),
  );
}

const table = <T extends object>(records: readonly T[], ...keys: (keyof T & string)[]): Cell[][] =>
  rowsOf(records, fieldsOf<T>(...keys));

const CHARGES = ['inScopeT', 'allowancesT', 'etsCostEur', 'levyUsd'] as const;
const TERMS = ['rules', 'ruleYear', 'whatIf', 'euaPriceEur', 'levyPriceUsd'] as const;
const QUANTILES = ['p5', 'p25', 'median', 'p75', 'p95'] as const;

export const mrvLeftOutText = ({ leftOut }: Pick<MrvSpreadRow, 'leftOut'>): string =>
  leftOut.map(({ reason, count }) => `${count} ${MRV_LEFT_OUT[reason]}`).join('; ');

/** A row for each year and type, so that a column adds up to the full reports. */
export function mrvTotalsRows({ years }: MrvTotals): Cell[][] {
  const records = years.flatMap(({ year, byType, source: { file } }) =>
    byType.map((row) => ({ year, file, ...row })),
  );
  return table(records, 'year', 'type', 'ships', 'co2T', 'fuelT', 'file');
}

export function mrvSpreadRows(...spreads: readonly MrvSpread[]): Cell[][] {
  const records = spreads.flatMap(({ year, rows }) =>
    rows.map((row) => ({ year, ...row, leftOut: mrvLeftOutText(row) })),
  );
  return table(records, 'year', 'metric', 'unit', 'type', 'count', ...QUANTILES, 'leftOut');
}

export function mrvExposureRows(...exposures: readonly MrvExposure[]): Cell[][] {
  const records = exposures.flatMap(({ byType, ...whole }) =>
    byType.map((row) => ({ ...whole, ...row })),
  );
  return table(records, 'year', 'type', 'ships', 'co2T', ...CHARGES, ...TERMS);
}

export function mrvListRows(...lists: readonly MrvList[]): Cell[][] {
  const records = lists.flatMap(({ reports, notes, ...terms }) =>
    reports.map((row) => ({ ...terms, ...row })),
  );
  return table(
    records,
    ...(['year', 'imoNumber', 'name', 'type', 'partial', 'co2T', 'fuelT'] as const),
    ...(['index', 'indexGPerTnm', 'co2KgPerNm', 'co2GPerTnm', ...CHARGES, 'scopes'] as const),
    ...([...TERMS, 'sheet', 'row'] as const),
  );
}

export function mrvResultRows(results: readonly MrvResult[]): Cell[][] {
  return rowsOf(results, {
    ...fieldsOf<MrvResult>('reportYear', 'imoNumber', 'ship', 'basis', 'label', 'rules'),
    rule_year: ({ year }) => year,
    ...fieldsOf<MrvResult>('verdict', 'attained', 'required', 'unit', 'rating'),
    cost: ({ cost }) => cost?.amount,
    currency: ({ cost }) => cost?.currency,
    reason: ({ reason }) => reason,
    notes: ({ notes }) => notes?.join(' '),
  });
}

/** A row for each year and metric. A year without a rank has one row, for its totals. */
export function mrvShipRows({ imoNumber, years }: MrvShip): Cell[][] {
  const records = years.flatMap(({ year, file, sheet, report, ranks, exposure }) => {
    const { name, type, partial, co2T, fuelT, row } = report;
    const base = {
      year,
      imoNumber,
      name,
      type,
      partial,
      co2T,
      fuelT,
      ...exposure,
      file,
      sheet,
      row,
    };
    const own: Partial<(typeof ranks)[number]>[] = ranks.length > 0 ? ranks : [{}];
    return own.map((rank) => ({ ...base, ...rank }));
  });
  return table(
    records,
    ...(['year', 'imoNumber', 'name', 'type', 'partial', 'metric', 'unit', 'value'] as const),
    ...(['rank', 'peers', 'tied', 'betterThanPercent', 'median', 'co2T', 'fuelT'] as const),
    ...([...CHARGES, ...TERMS, 'file', 'sheet', 'row'] as const),
  );
}
