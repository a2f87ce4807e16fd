import { isRecord, quote } from '@wakeline/core';
import { scaled } from '../cells/numbers';
import { textOf } from '../cells/text';
import { addsUp, EU_SHARE, type Field } from '../columns/fields';
import type { Row } from '../tables/sheet';
import type { Column, Table } from '../tables/table';
import type { Group } from './draft';
import type { Findings } from './findings';

const AMOUNTS = ['distanceNm', 'seaDays', 'portDays', 'shorePowerKwh'];
const OF_VOYAGE = [
  'scope',
  'fromPort',
  'toPort',
  'voyage',
  'cargoT',
  'teu',
  'emptyTeu',
  'passengers',
  'cars',
];
const FUEL_AMOUNTS = ['massT', 'reeferT', 'heatingT', 'pumpsT'];

function partOf(group: Group, keys: readonly string[], percent: number): Group {
  const part = { ...group };
  for (const key of keys) {
    const amount = part[key];
    if (typeof amount === 'number') part[key] = scaled(amount, percent / 100);
  }
  return part;
}

/** A voyage has a scope of its own, and a load could not be told from a year's total of cargo. */
const takesEuShare = (row: Group): boolean => OF_VOYAGE.every((key) => row[key] === undefined);

/** A row as the part that the EU counts in full, and the part that it does not count. */
function split(row: Group, euPercent: number, packAmounts: readonly string[]): Group[] {
  const parts = [
    ['intra-eu', euPercent],
    ['non-eu', 100 - euPercent],
  ] as const;
  const fuels = Array.isArray(row.fuels) ? row.fuels.filter(isRecord) : undefined;
  const rest = Object.fromEntries(
    Object.entries(row).filter(([key]) => !packAmounts.includes(key)),
  );
  return parts
    .filter(([, percent]) => percent > 0)
    .map(([scope, percent], at) => ({
      ...partOf(at === 0 ? row : rest, AMOUNTS, percent),
      scope,
      ...(fuels && { fuels: fuels.map((use) => partOf(use, FUEL_AMOUNTS, percent)) }),
    }));
}

/** Splits the rows of one table by its column of EU shares, and says what it has made of them. */
export class EuShares {
  /** A pack's own amounts, such as missed shore power, stay whole in the first part. */
  private readonly packAmounts: string[];
  private readonly unshared: number[] = [];
  private sample?: { row: Row; percent: number };

  constructor(
    private readonly table: Table,
    private readonly column: Column,
    fields: readonly Field[],
  ) {
    this.packAmounts = fields
      .filter((field) => field.level === 'row' && addsUp(field))
      .map(({ path }) => String(path[0]))
      .filter((key) => !AMOUNTS.includes(key));
  }

  /** Nothing where the row stays as it is. */
  partsOf(row: Row, value: Group, percent: unknown): Group[] | undefined {
    if (typeof percent !== 'number') return undefined;
    if (!takesEuShare(value)) {
      this.unshared.push(row.number);
      return undefined;
    }
    // A share of 0 would not show whether the column is read as fractions.
    if (!this.sample?.percent) this.sample = { row, percent };
    return split(value, percent, this.packAmounts);
  }

  warn(findings: Findings): void {
    const { table, column, sample } = this;
    if (sample && column.title !== EU_SHARE) {
      const cell = quote(textOf(sample.row.cells[column.index]));
      const message = `${cell} is read as ${sample.percent}% of the row’s fuel that the EU counts. In such a share, a voyage to or from the EU counts half.`;
      findings.warnAt(table, { column }, message);
    }
    const unread = 'the EU share is not read beside a scope, ports, a voyage or cargo.';
    findings.warnOfRows(table.sheet.place, this.unshared, unread);
  }
}
