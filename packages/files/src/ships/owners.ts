import { quote } from '@wakeline/core';
import { keyOf } from '../cells/text';
import { identifies, type Field } from '../columns/fields';
import type { Row } from '../tables/sheet';
import { columnNamed, type Table } from '../tables/table';
import { appended, firstRowsOf, type Draft, type RowPlace } from './draft';
import type { Findings } from './findings';
import type { Fleet } from './fleet';

const textual = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;

/** Finds the ship of each row of a table, in turn. */
export class Owners {
  /** The rows that were given to the ship above them. */
  readonly unnamed: number[] = [];
  readonly hasNames: boolean;
  private readonly nameAt: number;
  private readonly imoAt: number;
  private readonly notes: Set<number>;
  private last?: { draft: Draft; row: Row; name?: string; imoNumber?: string };

  constructor(
    private readonly table: Table,
    private readonly fields: readonly Field[],
    private readonly fleet: Fleet,
    private readonly findings: Findings,
  ) {
    this.hasNames = fields.some(identifies);
    this.nameAt = fields.findIndex(({ name }) => name === 'ship');
    this.imoAt = fields.findIndex(({ name }) => name === 'imo_number');
    this.notes = new Set(table.leftOut.notes);
  }

  /** `values` are those of the fields. */
  of(place: RowPlace, values: readonly unknown[]): Draft {
    const { table, fleet, last } = this;
    const { row } = place;
    const name = this.nameAt < 0 ? undefined : textual(values[this.nameAt]);
    const imoNumber = this.imoAt < 0 ? undefined : textual(values[this.imoAt]);
    let draft = last?.draft;
    if (!draft || !(name ?? imoNumber) || name !== last?.name || imoNumber !== last?.imoNumber) {
      const key = name && keyOf(name);
      const found =
        (name ?? imoNumber) ? this.named(place, key, name, imoNumber) : this.above(row, values);
      draft = found ?? fleet.add();
      fleet.register(draft, imoNumber, key);
      if (found?.keyRows.at(-1)?.table !== table) draft.keyRows = appended(draft.keyRows, place);
    }
    this.last = { draft, row, name, imoNumber };
    return draft;
  }

  private refuse(place: RowPlace, called?: string): void {
    const message = `${quote(called)} could be any of several ships. Give each its own name or IMO number.`;
    this.findings.refuseAt(place.table, place, message);
  }

  private named(
    place: RowPlace,
    key?: string,
    name?: string,
    imoNumber?: string,
  ): Draft | undefined {
    const { fleet, last } = this;
    const [draft, other] = fleet.find(imoNumber, key);
    if (!draft && imoNumber) {
      // Rows of other tables were given to this name while only one ship had it.
      const [namesake, more] = fleet.find(undefined, key);
      for (const earlier of namesake && !more ? firstRowsOf(namesake) : []) {
        if (!columnNamed(earlier.table, 'imo_number')) this.refuse(earlier, name ?? imoNumber);
      }
    }
    if (!other) return draft;
    // An IMO number may stand only on the first of a ship's rows.
    if (!imoNumber && last?.name && keyOf(last.name) === key) return last.draft;
    this.refuse(place, name ?? imoNumber);
    return draft;
  }

  /** A name may stand only on its ship's first row, as merged cells leave it in CSV. */
  private above(row: Row, values: readonly unknown[]): Draft | undefined {
    const { last } = this;
    if (!last || this.table.kind === 'ships') return undefined;
    if (!this.hasNames) return last.draft;
    const given = this.fields.filter((_, at) => values[at] !== undefined);
    const isDated = given.some(({ name }) => ['year', 'date', 'voyage'].includes(name));
    if (!isDated || given.some(({ level }) => level === 'ship')) return undefined;
    // A note in between may have been meant as the name of another ship.
    for (let at = last.row.number + 1; at < row.number; at++)
      if (this.notes.has(at)) return undefined;
    this.unnamed.push(row.number);
    return last.draft;
  }
}
