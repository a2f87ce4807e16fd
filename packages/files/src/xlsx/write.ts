import { formatNumber, InputError } from '@wakeline/core';
import type { Cell } from '../tables/csv';
import { columnLetter } from '../tables/sheet';
import { zipped, type Part } from './zipped';

type Row = readonly Cell[];

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
/** In characters. A column is as wide as its cells in the first `rows`. */
const WIDTH = { least: 8, most: 60, ofNumber: 10, rows: 1000 };
const EXCEL = { rows: 1_048_576, columns: 16_384, characters: 32_767 };
/** The sheet's XML is compressed in pieces of about this many characters, and never held whole. */
const PIECE = 1 << 16;

const links = (...targets: [type: string, path: string][]): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets
    .map(([type, path]) => `<Relationship Id="${type}" Type="${LINKS}/${type}" Target="${path}"/>`)
    .join('')}</Relationships>`;

/** All of a workbook but its one sheet. Style 1 is bold. */
const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/></Types>`,
  '_rels/.rels': links(['officeDocument', 'xl/workbook.xml']),
  'xl/_rels/workbook.xml.rels': links(
    ['worksheet', 'worksheets/sheet1.xml'],
    ['styles', 'styles.xml'],
  ),
  'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${LINKS}">
<bookViews><workbookView/></bookViews>
<sheets><sheet name="Wakeline" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
  'xl/styles.xml': `<styleSheet xmlns="${MAIN}">
<fonts><font><sz val="11"/><name val="Calibri"/></font>
<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills><fill><patternFill patternType="none"/></fill>
<fill><patternFill patternType="gray125"/></fill></fills><borders><border/></borders>
<cellStyleXfs><xf/></cellStyleXfs>
<cellXfs><xf xfId="0"/><xf xfId="0" fontId="1" applyFont="1"/></cellXfs>
<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
};

/** XML cannot hold control characters, so the format writes them as `_x0007_`. */
function escaped(text: string): string {
  if (/^[ !-%'-;=?-^a-~]*$/.test(text)) return text;
  const code = (char: string): string => char.charCodeAt(0).toString(16).padStart(4, '0');
  return text
    .replace(/_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\ufffe\uffff]/giu, (char) => `_x${code(char)}_`)
    .replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`);
}

function tooMany(what: keyof typeof EXCEL, holder: string, where = ''): InputError {
  const limit = `${formatNumber(EXCEL[what])} ${what}`;
  return InputError.at([], `${where}${holder} of Excel holds at most ${limit}. Write CSV instead.`);
}

function cellXml(cell: Cell, column: number, row: number): string {
  if (cell === '') return '';
  const place = `${columnLetter(column)}${row}`;
  const start = `<c r="${place}"${row === 1 ? ' s="1"' : ''}`;
  if (Number.isFinite(cell)) return `${start}><v>${cell}</v></c>`;
  const text = String(cell);
  if (text.length > EXCEL.characters)
    throw tooMany('characters', 'A cell', `${place} is too long. `);
  return `${start} t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;
}

function rowXml(cells: Row, row: number): string {
  if (row > EXCEL.rows) throw tooMany('rows', 'A sheet');
  if (cells.length > EXCEL.columns) throw tooMany('columns', 'A sheet');
  return `<row r="${row}">${cells.map((cell, column) => cellXml(cell, column, row)).join('')}</row>`;
}

function columnXml(rows: readonly Row[], index: number): string {
  const longest = rows.reduce((most, { [index]: cell = '' }) => {
    return Math.max(most, typeof cell === 'string' ? cell.length : WIDTH.ofNumber);
  }, WIDTH.least);
  const width = Math.min(longest + 2, WIDTH.most);
  return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
}

function sheetStart(rows: readonly Row[]): string {
  const columns = (rows[0] ?? []).map((_, index) => columnXml(rows, index)).join('');
  const data = rows.map((cells, index) => rowXml(cells, index + 1));
  return `${DECLARATION}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
${columns && `<cols>${columns}</cols>`}<sheetData>${data.join('')}`;
}

function* sheetPieces(rows: Iterable<Row>): Generator<string> {
  const first: Row[] = [];
  let [count, piece] = [0, ''];
  for (const cells of rows) {
    count += 1;
    if (count > WIDTH.rows) piece += rowXml(cells, count);
    else if (first.push([...cells]) === WIDTH.rows) piece = sheetStart(first);
    if (piece.length < PIECE) continue;
    yield piece;
    piece = '';
  }
  yield `${count < WIDTH.rows ? sheetStart(first) : piece}</sheetData></worksheet>`;
}

/** Refuses too many rows before any is made. */
export function checkSheetRows(count: number): void {
  if (count > EXCEL.rows) throw tooMany('rows', 'A sheet');
}

/**
 * A workbook of one sheet, whose first row is its header. Text is never a formula. The rows may
 * come from a generator, and then only the compressed file is held in memory.
 */
export function formatXlsx(rows: Iterable<Row>): Uint8Array<ArrayBuffer> {
  if (Array.isArray(rows)) checkSheetRows(rows.length);
  const fixed = Object.entries(FIXED_PARTS).map(([path, xml]): Part => [path, [DECLARATION, xml]]);
  return zipped([...fixed, ['xl/worksheets/sheet1.xml', sheetPieces(rows)]]);
}
