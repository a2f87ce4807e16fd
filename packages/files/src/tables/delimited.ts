import { InputError } from '@wakeline/core';
import { dsvFormat } from 'd3-dsv';
import type { Lexicon } from '../columns/lexicon';
import { checkTableSize, FILE_LIMITS } from '../limits';
import { checkExtent } from './extent';
import { findHeader, guessHeader, isFigure, namesShips } from './header';
import type { Sheet } from './sheet';

/** Stands for columns that are lined up with spaces. */
export const ALIGNED = '  ';

const SEPARATORS = [',', ';', '\t', '|'];
/** Tried only where the others give no header, since they also stand inside headers and titles. */
const RARE_SEPARATORS = [ALIGNED, ' ', ':', '~', '^'];
const SAMPLE_LENGTH = 32_000;
const DECLARED = /^"?sep=(.)"?[,;\t ]*\n/i;

const escaped = (separator: string): string => separator.replace(/[^\w\s]/, '\\$&');

/**
 * Makes every quotation well-formed. The parser would shift a row at `"a" ,b`, and take the rest of
 * the file for one cell after a quote that is never closed.
 */
function withTidyQuotes(text: string, separator: string): string {
  const mark = escaped(separator);
  const pad = separator === ' ' ? '' : ' *';
  const quoted = `("[^"]*(?:""[^"]*){0,${FILE_LIMITS.cellCharacters}}")${pad}(?=${mark}|$)`;
  const cell = new RegExp(`(^|${mark})${pad}(?:${quoted}|("[^${mark}\\n]*))`, 'gm');
  const pieces: string[] = [];
  let from = 0;
  for (const { 0: found, 1: before = '', 2: whole, 3: stray = '', index } of text.matchAll(cell)) {
    if (whole && before.length + whole.length === found.length) continue;
    // A cell that is cut here is still too long, and is refused.
    const cut = stray.slice(0, FILE_LIMITS.cellCharacters + 1);
    pieces.push(text.slice(from, index), before, whole ?? `"${cut.replaceAll('"', '""')}"`);
    from = index + found.length;
  }
  return pieces.join('') + text.slice(from);
}

function split(place: string, text: string, separator: string): string[][] {
  if (separator === ALIGNED) {
    return split(place, text.replace(/^ +|(?<! ) +$/gm, '').replace(/ {2,}/g, '\t'), '\t');
  }
  const tidy = text.includes('"') ? withTidyQuotes(text, separator) : text;
  if (text.length > SAMPLE_LENGTH) checkExtent(place, tidy, separator);
  return dsvFormat(separator).parseRows(tidy);
}

function countLines(text: string): number {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines++;
  return lines;
}

/** Two stray quotes in different rows would hide the rows between them in one cell. */
function refuseSwallowedRows(place: string, cells: string[], row: number, mark: string): void {
  for (const cell of cells) {
    if (!cell.includes('\n') || cell.split(mark).length < Math.max(cells.length, 4)) continue;
    if (!/\d/.test(cell)) continue;
    throw InputError.at(
      [],
      `${place}, row ${row}: a quotation mark (") is not closed in this row, and takes in the rows below. Close or remove it.`,
    );
  }
}

/** How many fields the header names, and more if the ship is one and the figures below line up. */
function meritOf(rows: string[][], lexicon: Lexicon): number {
  const header = findHeader(rows, lexicon) ?? guessHeader(rows);
  if (!header) return 0;
  const width = rows[header.index]?.length;
  const agrees = rows
    .slice(header.index + 1)
    .some((cells) => cells.length === width && cells.some(isFigure));
  return header.fields + (namesShips(rows[header.index], lexicon) ? 1 : 0) + (agrees ? 0.5 : 0);
}

/** Text as a grid, with the separator that makes the best header of its first rows. */
export function readDelimited(place: string, whole: string, lexicon: Lexicon): Sheet {
  // A spreadsheet does not show the line that declares the separator, so it is not counted.
  const [declaration = '', declared] = DECLARED.exec(whole) ?? [];
  // DOS ended a file with this control character, and some exports still do.
  const text = whole.slice(declaration.length, whole.endsWith('\x1a') ? -1 : undefined);
  const lines = countLines(text);
  checkTableSize(place, lines, 0);
  const sample = text.slice(0, SAMPLE_LENGTH);
  const bestOf = (separators: string[], least: number): string | undefined =>
    separators
      .filter((separator) => sample.includes(separator))
      .map((separator) => ({ separator, merit: meritOf(split(place, sample, separator), lexicon) }))
      .filter(({ merit }) => merit >= least)
      .sort((a, b) => b.merit - a.merit)[0]?.separator;
  const separator =
    declared ??
    bestOf(SEPARATORS, 2) ??
    bestOf(RARE_SEPARATORS, 3.5) ??
    bestOf(SEPARATORS, 0) ??
    ',';
  const rows = split(place, text, separator);
  rows.forEach((cells, index) => {
    // Excel may write the separators of all its 16,384 columns.
    if (cells.length > FILE_LIMITS.columns) cells.length = cells.findLastIndex(Boolean) + 1;
    checkTableSize(place, 0, cells.length);
    if (rows.length <= lines) refuseSwallowedRows(place, cells, index + 1, separator);
  });
  return { place, rows, separator };
}
