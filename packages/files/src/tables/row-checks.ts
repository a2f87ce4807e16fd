import { quote } from '@wakeline/core';
import { isFilled, textOf } from '../cells/text';
import type { Findings } from '../ships/findings';
import { textsOf } from './header';
import type { Table } from './table';

const OTHER_UNIT =
  /\b(kg|kilograms?|kilotonnes|thousands?|km|kilomet(re|er)s|lit(re|er)s|m3|cbm)\b|m³|'000/i;

/** In text, a cell too many or too few moves all that follow it into the wrong columns. */
function checkLengths(table: Table, findings: Findings): void {
  const { sheet, rows, headerRows } = table;
  if (sheet.separator === undefined) return;
  const headers = headerRows.map(({ cells }) => cells);
  const width = Math.max(...headers.map((cells) => cells.length));
  const named = Math.max(...headers.map((cells) => cells.findLastIndex(isFilled) + 1));
  const isSpaced = sheet.separator.startsWith(' ');
  const lengthOf = (number: number): number => sheet.rows[number - 1]?.length ?? 0;
  const odd = rows.filter(({ number }) => lengthOf(number) > width || lengthOf(number) < named);
  const short: number[] = [];
  for (const row of odd) {
    const length = lengthOf(row.number);
    const count = `has ${length} cells, and the header has ${width}.`;
    if (isSpaced) {
      const message = `${count} Spaces cannot show which is which. Save the table as CSV.`;
      findings.refuseAt(table, { row }, message);
    } else if (length < named) short.push(row.number);
    else if (sheet.separator === ',' && odd.length < rows.length) {
      const message = `${count} A number or name with a comma in it must be in quotes.`;
      findings.refuseAt(table, { row }, message);
    } else if (sheet.separator === ',') {
      findings.warn(
        `${sheet.place}: every row has more cells than the header. Check that no number has a comma outside quotes.`,
      );
    }
  }
  const fewer = 'fewer cells than the header has. The last columns are taken as empty.';
  findings.warnOfRows(sheet.place, short, fewer);
}

/** Reports what is odd about a table's rows, other than their values. */
export function checkRows(table: Table, findings: Findings): void {
  const { sheet, rows, leftOut } = table;
  const warn = (numbers: number[], message: string): void =>
    findings.warnOfRows(sheet.place, numbers, message);
  const textAt = (number = 0): string =>
    textsOf(sheet.rows[number - 1])
      .join(' ')
      .trim();
  checkLengths(table, findings);
  warn(leftOut.notes, `left out as a note (${quote(textAt(leftOut.notes[0]))}).`);
  if (sheet.hiddenRows?.size) {
    const hidden = rows
      .map(({ number }) => number)
      .filter((number) => sheet.hiddenRows?.has(number));
    warn(hidden, 'hidden in the workbook, but read like the others.');
  }
  const isData = (number: number): boolean =>
    (sheet.rows[number - 1] ?? []).filter((cell) => /^[\d.,]+$/.test(textOf(cell))).length >= 3;
  warn(leftOut.titles.filter(isData), 'above the header, so not read.');
  for (const number of [...leftOut.titles, ...leftOut.notes]) {
    const [unit] = OTHER_UNIT.exec(textAt(number)) ?? [];
    if (unit)
      warn([number], `mentions ${quote(unit)}, but units are read only from headers and cells.`);
  }
}
