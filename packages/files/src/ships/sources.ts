import { InputError, quote } from '@wakeline/core';
import { isFilled, keyOf, textOf } from '../cells/text';
import { identifies } from '../columns/fields';
import type { Lexicon } from '../columns/lexicon';
import { lookalikeOf } from '../columns/lookalike';
import { decodeText } from '../documents/decode';
import { readDocument } from '../documents/document';
import { entriesOf, type Entry } from '../documents/entries';
import { checkFileSize, checkTableCount } from '../limits';
import { readDelimited } from '../tables/delimited';
import { findHeader, guessHeader, textsOf, type Found } from '../tables/header';
import { tablesOf } from '../tables/layout';
import { placeOfSheet, type Sheet } from '../tables/sheet';
import type { Table } from '../tables/table';
import { openWorkbook } from '../xlsx/workbook';
import type { Findings } from './findings';
import type { ReadOptions } from './options';

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** What a file holds. */
export interface Source {
  entries?: Entry[];
  tables?: Table[];
}

export interface SourceContext {
  options: ReadOptions;
  lexicon: () => Lexicon;
  findings: Findings;
  /** Collects the names of the workbooks' sheets. */
  sheets: Set<string>;
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];
const SAVE_AS = 'Save the table as .xlsx or .csv.';
const NO_HEADER =
  'no header was found. A table needs a row that names its columns, such as ship, type, year, distance_nm and hfo_t, with a row for each ship, year or voyage below it.';

const isEmpty = ({ rows }: Sheet): boolean => !rows.some((cells) => cells?.some(isFilled));

/** A spreadsheet that opens CSV of another country keeps each line whole in its first column. */
function unpacked(sheet: Sheet, lexicon: Lexicon): Sheet {
  if (sheet.rows.some((cells) => cells?.slice(1).some(isFilled))) return sheet;
  const text = Array.from(sheet.rows, (cells) => textOf(cells?.[0])).join('\n');
  return { ...readDelimited(sheet.place, text, lexicon), name: sheet.name };
}

/** Whether a sheet beside the tables must be read too, since it has fuel under some header. */
function hasFuel({ rows }: Sheet, { index }: Found, lexicon: Lexicon): boolean {
  const texts = textsOf(rows[index]);
  return (
    texts.some((text) => identifies(lexicon.fieldOf(text))) &&
    texts.some((text) => lookalikeOf(text, lexicon.fields).looksLike === 'a fuel')
  );
}

/** The tables of a file's sheets. Beside them, a workbook may have notes, factors and lists. */
function tablesIn(name: string, order: number, sheets: Sheet[], context: SourceContext): Table[] {
  const lexicon = context.lexicon();
  const filled = sheets.filter((sheet) => !isEmpty(sheet)).map((sheet) => unpacked(sheet, lexicon));
  if (filled.length === 0) throw InputError.at([], `${name}: the file is empty.`);
  const headers = filled.map(({ rows }) => findHeader(rows, lexicon));
  let count = 0;
  const found = filled.flatMap((sheet, at) => {
    const header = headers[at] ?? guessHeader(sheet.rows);
    const isRead =
      header && (headers[at] ?? (!headers.some(Boolean) || hasFuel(sheet, header, lexicon)));
    const tables = isRead ? tablesOf(sheet, [order, at], header.index, lexicon) : [];
    checkTableCount(name, (count += tables.length));
    return tables;
  });
  if (found.length === 0) throw InputError.at([], `${name}: ${NO_HEADER}`);
  const ofShips = found.filter(
    ({ kind, columns }) =>
      kind === 'activity' || columns.some(({ match }) => identifies(match?.field)),
  );
  const tables = ofShips.length > 0 ? ofShips : found;
  for (const sheet of filled.filter((one) => !tables.some((table) => table.sheet === one))) {
    context.findings.warn(`${sheet.place}: holds no table of ships or activity, and is not read.`);
  }
  return tables;
}

function sheetsOf(
  { name, bytes }: InputFile,
  { options, findings, sheets }: SourceContext,
): Sheet[] {
  const tabs = openWorkbook(name, bytes);
  for (const tab of tabs) sheets.add(tab.name);
  const wanted = options.sheets?.map(keyOf) ?? [];
  if (wanted.length > 0) {
    const chosen = tabs.filter((tab) => wanted.includes(keyOf(tab.name)));
    if (chosen.length > 0) return chosen.map((tab) => tab.read());
    const [asked, names] = [options.sheets ?? [], tabs.map((tab) => tab.name)];
    const message = `there is no sheet ${asked.map(quote).join(' or ')}. It has ${names.map(quote).join(', ')}.`;
    throw InputError.at([], `${name}: ${message}`);
  }
  for (const tab of tabs.filter(({ isHidden }) => isHidden)) {
    findings.warn(
      `${placeOfSheet(name, tab.name)}: is hidden, and is not read. ${options.remedies.sheets}`,
    );
  }
  return tabs.filter(({ isHidden }) => !isHidden).map((tab) => tab.read());
}

/** A title such as "Fleet: ours" starts as YAML does, but has a header below it. */
function isDocument(text: string, { lexicon }: SourceContext): boolean {
  if (/^\s*[[{]/.test(text)) return true;
  const lines = text.split('\n', 200).filter((line) => !/^\s*(#|$)/.test(line));
  if (!/^\s*(---|(- +)?[\w"']+:( |$)|- *(\{|$))/.test(lines[0] ?? '')) return false;
  return !findHeader(
    lines.map((line) => line.split(/[,;\t|]/)),
    lexicon(),
  );
}

/** Reads a file by what it holds, as its extension may be wrong or missing. */
export function readSource(file: InputFile, order: number, context: SourceContext): Source {
  const { name, bytes } = file;
  const refuse = (message: string): InputError => InputError.at([], `${name}: ${message}`);
  const startsWith = (magic: number[]): boolean => magic.every((byte, at) => bytes[at] === byte);
  const asDocument = (): Source => ({ entries: entriesOf(readDocument(name, bytes), 'ship') });
  checkFileSize(name, bytes.length);
  if (startsWith(ZIP)) return { tables: tablesIn(name, order, sheetsOf(file, context), context) };
  if (startsWith(OLD_OFFICE)) {
    throw refuse(
      `an old Excel workbook (.xls), or one with a password, cannot be read. ${SAVE_AS}`,
    );
  }
  if (/\.(jsonc?|ya?ml)$/i.test(name)) return asDocument();

  const text = decodeText(bytes);
  if (text.includes('\0') || /^\s*(<[?!a-z]|%PDF)/i.test(text)) {
    throw refuse(`this is not a CSV, XLSX, JSON or YAML file. ${SAVE_AS}`);
  }
  if (!/\.(csv|tsv|xls[xm]?)$/i.test(name) && isDocument(text, context)) return asDocument();
  return { tables: tablesIn(name, order, [readDelimited(name, text, context.lexicon())], context) };
}
