import {
  formatNumber,
  InputError,
  listed,
  type MrvPublication,
  type MrvReport,
  type MrvSheet,
} from '@wakeline/core';
import { checkFileSize } from '../limits';
import type { InputFile } from '../ships/sources';
import { placeOfSheet } from '../tables/sheet';
import { openWorkbook } from '../xlsx/workbook';
import { checkHeader, findMrvHeader } from './headers';
import { withoutRepeats } from './repeats';
import { reportReader } from './reports';
import { editionOf } from './values';

const MOST_MESSAGES = 20;
const WANTED = 'Give an .xlsx file as EMSA publishes it at mrv.emsa.europa.eu.';

const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b;

function firstOf(file: string, messages: string[]): string[] {
  const more = messages.length - MOST_MESSAGES;
  const last = more > 0 ? [`${file}: and ${formatNumber(more)} more.`] : [];
  return [...messages.slice(0, MOST_MESSAGES), ...last];
}

/** Whether a file is an EU MRV publication. It unzips only the top of each sheet, and never throws. */
export function isMrvWorkbook({ name, bytes }: InputFile): boolean {
  try {
    return (
      isZip(bytes) &&
      openWorkbook(name, bytes).some((tab) => !tab.isHidden && findMrvHeader(tab.rows()))
    );
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Reads one year's EU MRV workbook, finding its columns by header. Throws `InputError`. */
export function readMrv({ name: file, bytes }: InputFile): MrvPublication {
  checkFileSize(file, bytes.length);
  const refusal = (why: string): InputError => InputError.at([], `${file}: ${why}`);
  if (!isZip(bytes)) throw refusal(`this is not an EU MRV workbook. ${WANTED}`);
  const sheets: MrvSheet[] = [];
  const reports: MrvReport[] = [];
  const problems: string[] = [];
  const warnings: string[] = [];
  const years = new Map<number, string>();
  for (const tab of openWorkbook(file, bytes)) {
    const { name, isHidden } = tab;
    const place = placeOfSheet(file, name);
    const rows = tab.rows();
    const header = isHidden ? undefined : findMrvHeader(rows);
    if (!header) {
      warnings.push(`${place}: ${isHidden ? 'is hidden' : 'has no MRV header'}, so not read.`);
      continue;
    }
    warnings.push(...checkHeader(place, header));
    const sheet = sheets.push({ name, columns: header.columns }) - 1;
    const reportOf = reportReader({ place, name, sheet, header, problems, warnings });
    for (const row of rows) {
      const { year, report } = reportOf(row) ?? {};
      if (!year || !report) continue;
      if (!years.has(year)) years.set(year, `${year} (sheet "${name}", row ${row.number})`);
      reports.push(report);
    }
  }
  if (sheets.length === 0) {
    throw refusal(
      `this is not an EU MRV workbook: no sheet has headers such as "Reporting Period" and "Total CO₂ emissions [m tonnes]". ${WANTED}`,
    );
  }
  if (problems.length > 0) {
    throw new InputError(firstOf(file, problems).map((message) => ({ path: [], message })));
  }
  const [year] = years.keys();
  if (year === undefined) throw refusal('the workbook holds no report.');
  if (years.size > 1) {
    throw refusal(`it mixes the years ${listed(years.values())}. Give a workbook for each year.`);
  }
  const { year: named = year, ...edition } = editionOf(file);
  if (named !== year) warnings.push(`${file}: its name says ${named}, but it holds ${year}.`);
  const rowOf = ({ sheet, row }: MrvReport): string =>
    `${placeOfSheet(file, sheets[sheet]?.name ?? '')}, row ${row}`;
  return {
    year,
    file,
    ...(named === year && edition),
    sheets,
    reports: withoutRepeats(reports, rowOf, warnings),
    warnings: firstOf(file, warnings),
  };
}
