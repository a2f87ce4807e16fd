import {
  fold,
  InputError,
  listed,
  unknownName,
  type MrvPublication,
  type MrvReport,
} from '@wakeline/core';
import { grouped } from '@wakeline/rules';
import type { MrvSelection } from './request';

export const amountOf = (figure: number | string | undefined): number | undefined =>
  typeof figure === 'number' ? figure : undefined;

export const isFull = ({ partial }: MrvReport): boolean => partial === undefined;

export const shipsAmong = (reports: readonly MrvReport[]): number =>
  new Set(reports.map(({ imoNumber }) => imoNumber)).size;

export const oldestFirst = (publications: readonly MrvPublication[]): MrvPublication[] =>
  publications.toSorted((a, b) => a.year - b.year);

/** Oldest first. A year's partial reports end before its full one, which has the later name. */
export const reportsInOrder = (publications: readonly MrvPublication[]): MrvReport[] =>
  oldestFirst(publications).flatMap(({ reports }) => [
    ...reports.filter((report) => !isFull(report)),
    ...reports.filter(isFull),
  ]);

/** The publication of a year, or else the newest. */
export function publicationOf(all: readonly MrvPublication[], year?: number): MrvPublication {
  const sorted = oldestFirst(all);
  const found = year === undefined ? sorted.at(-1) : sorted.find((one) => one.year === year);
  if (found) return found;
  if (all.length === 0) throw InputError.at([], 'No EU MRV workbook is at hand.');
  const years = listed(sorted.map((one) => one.year));
  throw InputError.at(['year'], `no workbook of ${String(year)} is at hand, only of ${years}.`);
}

export const byType = (reports: readonly MrvReport[]): Map<string, MrvReport[]> =>
  grouped(reports, ({ type }) => type);

/** The published type that a user means. It need only occur in one of the years. */
export function typeAmong(all: readonly MrvPublication[], typed: string): string {
  const types = [...new Set(all.flatMap(({ reports }) => [...byType(reports).keys()]))].sort();
  const type =
    types.find((known) => known === typed) ?? types.find((known) => fold(known) === fold(typed));
  if (type === undefined) throw InputError.at(['type'], unknownName('ship type', typed, types));
  return type;
}

/** EMSA's names are mostly without accents, and people type them with. */
const plain = (text: string): string => fold(text.normalize('NFKD').replace(/\p{M}/gu, ''));

/** 0 for the very name or number, 1 for its beginning, 2 for a part; nothing for no match. */
export function matcher(search = ''): (report: MrvReport) => number | undefined {
  if (search.trim() === '') return () => 0;
  const whole = plain(search);
  const words = search.split(/\s+/).map(plain);
  const [, digits] = /^(?:imo)?(\d{3,7})$/.exec(whole) ?? [];
  return ({ name, imoNumber }) => {
    if (whole === '') return name.includes(search.trim()) ? 2 : undefined;
    const folded = plain(name);
    if (folded === whole || imoNumber === digits) return 0;
    if (folded.startsWith(whole) || (digits && imoNumber.startsWith(digits))) return 1;
    const isPart = words.every((word) => folded.includes(word));
    return isPart || (digits && imoNumber.includes(digits)) ? 2 : undefined;
  };
}

/** A year's reports, full and partial, of the type and name asked for. */
export function selected(
  all: readonly MrvPublication[],
  { year, type, search }: MrvSelection,
): { publication: MrvPublication; reports: MrvReport[] } {
  const publication = publicationOf(all, year);
  const wanted = type === undefined ? undefined : typeAmong(all, type);
  const match = matcher(search);
  const reports = publication.reports.filter(
    (report) => (wanted === undefined || report.type === wanted) && match(report) !== undefined,
  );
  return { publication, reports };
}
