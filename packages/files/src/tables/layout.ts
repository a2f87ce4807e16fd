import { isFilled, isNumeric, keyOf } from '../cells/text';
import { columnsOf } from '../columns/columns';
import { addsUp } from '../columns/fields';
import { headingsOf } from '../columns/headings';
import type { Lexicon } from '../columns/lexicon';
import { checkTableCount } from '../limits';
import { headerRows, startsTable, textsOf } from './header';
import { Labels } from './labels';
import type { Sheet, Value } from './sheet';
import type { Table } from './table';

const signatureOf = (cells: Value[]): string =>
  keyOf(textsOf(cells).join('\0')).replace(/\0+$/, '');

function startTable(
  sheet: Sheet,
  order: number[],
  index: number,
  width: number,
  lexicon: Lexicon,
): Table {
  const header = headerRows(sheet.rows, index, lexicon).map((at) => ({
    number: at + 1,
    cells: sheet.rows[at] ?? [],
  }));
  const headings = headingsOf(
    header.map(({ cells }) => textsOf(cells)),
    width,
  );
  return {
    sheet,
    order: [...order, index],
    ...columnsOf(headings, lexicon),
    headerRows: header,
    rows: [],
    leftOut: { titles: [], notes: [], totals: [] },
    readers: new Map(),
    refusals: new Map(),
  };
}

/** A merged cell holds for each of its rows, unless it is an amount, which is counted once. */
function fillMerged({ sheet, columns, rows }: Table): void {
  if (!sheet.merges?.length) return;
  const cellsAt = new Map(rows.map(({ number, cells }) => [number - 1, cells]));
  for (const { column, top, bottom } of sheet.merges) {
    const field = columns[column]?.match?.field;
    if (!field || addsUp(field) || !cellsAt.has(top)) continue;
    for (let at = top + 1; at <= Math.min(bottom, sheet.rows.length); at++) {
      const cells = cellsAt.get(at);
      if (cells) cells[column] = cellsAt.get(top)?.[column];
    }
  }
}

/** The tables of a sheet whose first header is at `first`. A different header starts another. */
export function tablesOf(sheet: Sheet, order: number[], first: number, lexicon: Lexicon): Table[] {
  const width = sheet.rows.reduce((most, cells = []) => Math.max(most, cells.length), 0);
  let table = startTable(sheet, order, first, width, lexicon);
  const tables = [table];
  const labels = new Labels(sheet, lexicon);
  for (let index = 0; index < sheet.rows.length; index++) {
    const cells = sheet.rows[index];
    if (!cells?.some(isFilled)) continue;
    const number = index + 1;
    if (table.rows.length === 0 && number <= (table.headerRows.at(-1)?.number ?? 0)) {
      if (table.headerRows.some((header) => header.number === number)) continue;
      table.leftOut.titles.push(number);
      labels.take(cells);
      continue;
    }
    // Nearly every row has figures, and is spared these checks.
    const hasFigures = cells.some(isNumeric);
    if (
      !hasFigures ||
      table.rows.length === 0 ||
      table.columns[table.columns.length - 1]?.isAbove
    ) {
      const signature = signatureOf(cells);
      if (table.headerRows.some((header) => signatureOf(header.cells) === signature)) continue;
      if (!hasFigures && startsTable(cells, lexicon)) {
        tables.push((table = startTable(sheet, order, index, width, lexicon)));
        checkTableCount(sheet.place, tables.length);
        continue;
      }
      if (labels.takeInside(table, cells)) continue;
    }
    table.rows.push({ number, cells: labels.addTo(table, cells) });
  }
  tables.forEach(fillMerged);
  return tables;
}
