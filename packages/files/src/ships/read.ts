import {
  byOrder,
  InputError,
  quote,
  sum,
  TOO_MANY_PROBLEMS,
  type Order,
  type Problem,
} from '@wakeline/core';
import { conventionsOf } from '../cells/conventions';
import { cellReader } from '../cells/reader';
import { keyOf } from '../cells/text';
import { checkColumns, dropFalseFriends } from '../columns/checks';
import { isSide } from '../columns/fields';
import { Lexicon } from '../columns/lexicon';
import type { Entry } from '../documents/entries';
import { dropNotes } from '../tables/notes';
import { checkRows } from '../tables/row-checks';
import type { Table } from '../tables/table';
import { dropTotals } from '../tables/totals';
import { accountOf, type TableAccount } from './account';
import type { Draft } from './draft';
import { Findings } from './findings';
import { Fleet } from './fleet';
import type { Convention, ReadOptions } from './options';
import { checkOverlaps } from './overlaps';
import { areShipByShip, DraftEntry, locate, orderOf } from './places';
import { readRows } from './rows';
import { sideReader } from './side-columns';
import { checkRepeatedVoyages, checkSpellings } from './slips';
import { readSource, type InputFile, type Source, type SourceContext } from './sources';

export interface ShipReading {
  /** The ships, not yet validated, in the order in which they first appear. */
  entries: Entry[];
  /**
   * All that is wrong, in the order of the files: what the reader has found, with the problems
   * that the caller has found in the list of ships. Results hold only where this is empty.
   */
  problems(ofShips?: readonly Problem[]): string[];
  /** Where a ship, or a row of its activity, stands in the files: by file, table and row. */
  orderOf: (ship: number, row?: number) => Order;
  /** Whether `entries` and their rows are known to stand in that order already. */
  isShipByShip: boolean;
  warnings: string[];
  /** The choices that would settle some of the problems and warnings. */
  unsettled: Convention[];
  tables: TableAccount[];
  /** The names of the sheets of all workbooks, read or not. */
  sheets: string[];
}

const areEqual = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);

function sourceOf(
  file: InputFile,
  order: number,
  files: readonly InputFile[],
  context: SourceContext,
): Source {
  const twin = files.slice(0, order).find(({ bytes }) => areEqual(bytes, file.bytes));
  if (twin && file.bytes.length > 0) {
    const what = twin.name === file.name ? 'is given twice' : `is a copy of ${twin.name}`;
    context.findings.warn(`${file.name}: ${what}, and is read once.`);
    return {};
  }
  try {
    return readSource(file, order, context);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const { message } of error.problems) context.findings.refuse([order], message);
    return {};
  }
}

interface Progress {
  done: number;
  total: number;
}

/** Reads the tables of one file into the fleet. */
function readTables(
  tables: Table[],
  fleet: Fleet,
  context: SourceContext,
  progress: Progress,
): TableAccount[] {
  const { options, findings, lexicon } = context;
  const { remedies } = options;
  tables.forEach(dropFalseFriends);
  const conventions = conventionsOf(tables, options, findings);
  const accounts = tables.map((table) => {
    const { readers, rows } = table;
    for (const column of table.columns) {
      const { match } = column;
      if (match) readers.set(column, cellReader({ table, column, match, conventions, remedies }));
    }
    dropNotes(table);
    dropTotals(table, findings);
    checkColumns(table, lexicon(), findings, remedies);
    checkRows(table, findings);
    for (const [column, reader] of readers) {
      const field = column.match?.field;
      if (field && isSide(field))
        readers.set(column, sideReader(table, column, field, reader, findings));
    }
    readRows(table, fleet, findings, (done) =>
      options.onProgress?.(progress.done + done, progress.total),
    );
    progress.done += rows.length;
    options.onProgress?.(progress.done, progress.total);
    return accountOf(table);
  });
  for (const { sheet, order, rows } of tables) {
    if (rows.length > 0) continue;
    const message = `${sheet.place}: there are no rows under the header. A table has a row for each ship, year or voyage, and a column for each of their values.`;
    if (accounts.some((account) => account.rows > 0)) findings.warn(message);
    else findings.refuse(order, message);
  }
  return accounts;
}

/** Apart from `readShips`, so that the reading does not keep the fleet's indexes alive. */
function gather(
  sources: Source[],
  context: SourceContext,
): { drafts: Draft[]; tables: TableAccount[] } {
  const fleet = new Fleet();
  sources.forEach(({ entries = [] }, order) => {
    entries.forEach((entry, index) => fleet.addEntry([order, index], entry));
  });
  const total = sum(sources.flatMap(({ tables = [] }) => tables.map(({ rows }) => rows.length)));
  const progress = { done: 0, total };
  const tables = sources.flatMap(({ tables = [] }) => readTables(tables, fleet, context, progress));
  return { drafts: fleet.drafts, tables };
}

/** The ships in JSON, YAML, CSV and XLSX files. Rows join the ship of their IMO number or name. */
export function readShips(files: readonly InputFile[], options: ReadOptions): ShipReading {
  const findings = new Findings();
  const sheets = new Set<string>();
  // Only a table pays for working out the headers.
  let built: Lexicon | undefined;
  const context = {
    options,
    findings,
    sheets,
    lexicon: (): Lexicon => (built ??= new Lexicon(options)),
  };
  const sources = files.map((file, order) => sourceOf(file, order, files, context));
  const { drafts, tables } = gather(sources, context);
  for (const draft of drafts) {
    checkOverlaps(draft, findings, options.remedies.sheets);
    checkRepeatedVoyages(draft, findings);
  }
  if (tables.length > 0) checkSpellings(drafts, findings);

  for (const key of built?.unused.values() ?? [])
    findings.warn(`No table has a column ${quote(key)}.`);
  const known = [...sheets].map(keyOf);
  for (const name of tables.length > 0 ? (options.sheets ?? []) : []) {
    if (known.includes(keyOf(name))) continue;
    findings.refuse([files.length], `No workbook has a sheet ${quote(name)}.`);
  }
  return {
    entries: drafts.map((draft) => new DraftEntry(draft)),
    problems(ofShips = []) {
      const located = ofShips.map(({ path: [index, ...path], message }) => {
        const draft = drafts[Number(index)];
        if (draft) return locate(draft, { path, message });
        return { order: message === TOO_MANY_PROBLEMS ? [] : [files.length], text: message };
      });
      return [...new Set([...findings.problems, ...located].sort(byOrder).map(({ text }) => text))];
    },
    orderOf(ship, row) {
      const draft = drafts[ship];
      return draft ? orderOf(draft, row) : [];
    },
    isShipByShip: areShipByShip(drafts),
    warnings: [...findings.warnings],
    unsettled: [...findings.unsettled],
    tables,
    sheets: [...sheets],
  };
}
