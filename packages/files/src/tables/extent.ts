import { checkCellLength, checkLimit, checkTableSize, FILE_LIMITS } from '../limits';

/** Excel may write the separators of all its columns, though few are filled. */
const EXCEL_COLUMNS = 16_384;
const [QUOTE, NEWLINE] = [34, 10];

/** Refuses text with well-formed quotations before it is split, which takes ten times its memory. */
export function checkExtent(place: string, text: string, separator: string): void {
  const mark = separator.charCodeAt(0);
  let [row, columns, cells, start, marks] = [1, 0, 0, 0, 0];
  let isQuoted = false;
  const end = text.endsWith('\n') ? text.length - 1 : text.length;
  for (let at = 0; at <= end; at++) {
    const code = at < end ? text.charCodeAt(at) : NEWLINE;
    if (code === QUOTE && text.charCodeAt(start) === QUOTE) {
      isQuoted = !isQuoted;
      // Of a doubled mark, one is the cell's own.
      if (at === start || !isQuoted) marks += 1;
    }
    if ((isQuoted && at < end) || (code !== mark && code !== NEWLINE)) continue;
    checkCellLength(place, row, at - start - marks);
    start = at + 1;
    marks = 0;
    if (++columns > EXCEL_COLUMNS) checkTableSize(place, 0, columns);
    if (code !== NEWLINE) continue;
    checkLimit(place, 'the table', (cells += columns), FILE_LIMITS.csvCells, 'cells');
    row += 1;
    columns = 0;
  }
}
