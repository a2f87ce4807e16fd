import { isFilled, isNumeric, textOf } from '../cells/text';
import { identifies } from '../columns/fields';
import { isFigure } from './header';
import { RowFacts } from './row-facts';
import type { Row } from './sheet';
import type { Table } from './table';

const NOTE =
  /^([*†#]|\/\/|\(?\d\)|(notes?|sources?|remarks?|nb)\b.*:|(prepared|generated|exported|printed|created|updated|page)\b)/i;
/** A row that is commented out, but not "#1" or "#REF!". */
const COMMENT = /^(#|\/\/)(?!\s*\d|[^\s]*[!?]$|N\/?[AV]$)/;
const MOST_WORDS_OF_NAME = 3;

function isNote(facts: RowFacts, row: Row): boolean {
  const { table, own, amounts } = facts;
  const { cells } = row;
  if (table.sheet.separator && typeof cells[0] === 'string' && COMMENT.test(cells[0])) return true;
  let figures = 0;
  for (const { index } of amounts) if (isNumeric(cells[index]) && ++figures > 1) return false;
  if (amounts.some(({ index }) => isFigure(textOf(cells[index])))) return false;
  const filled = own.filter(({ index }) => isFilled(cells[index]));
  if (filled.length === 0) {
    return !table.columns.some(({ index, isAbove }) => !isAbove && isNumeric(cells[index]));
  }
  const first = textOf(cells.find(isFilled));
  const given = facts.givenBy(row);
  if (NOTE.test(first) && !given.some(({ kind }) => kind === 'choice')) return true;
  if (filled.length > Math.max(1, own.length / 2)) return false;
  if (filled.length === 1 && first.split(' ').length > MOST_WORDS_OF_NAME) return true;
  // "Aurora, lots" is a bad row, and not a note.
  const isNamed = filled.some(({ match }) => identifies(match?.field));
  if (isNamed && filled.some((column) => amounts.includes(column))) return false;
  return !given.some(
    ({ kind, name }) => kind !== 'text' || (name === 'imo_number' && filled.length > 1),
  );
}

/** Takes footnotes, and other text between the figures, out of a table's rows. */
export function dropNotes(table: Table): void {
  const facts = new RowFacts(table);
  const isAlone = (row: Row): boolean => row.cells.filter(isFilled).length === 1;
  const kept: Row[] = [];
  /** A ship's name alone in a row, in a table whose rows of figures name no ship. */
  const isHeading = (row: Row, next: Row | undefined): boolean => {
    const name = facts.nameOf(row);
    if (!name || NOTE.test(name) || !isAlone(row) || !isAlone(kept[0] ?? row)) return false;
    return next !== undefined && !facts.nameOf(next) && !isNote(facts, next);
  };
  table.rows.forEach((row, at) => {
    if (!isNote(facts, row) || isHeading(row, table.rows[at + 1])) kept.push(row);
    else table.leftOut.notes.push(row.number);
  });
  table.rows = kept;
}
