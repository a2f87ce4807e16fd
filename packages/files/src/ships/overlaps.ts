import { quote, sumOf } from '@wakeline/core';
import type { Table } from '../tables/table';
import { ownActivity, placeInEntry, textAt, valueAt, type Draft } from './draft';
import type { Findings } from './findings';

/** The rows that one table or document has for one year of a ship. */
interface Part {
  table?: Table;
  distanceNm: number;
  fuelT: number;
  /** Its rows that name their voyage or day, each as all that it says. */
  marked: Set<string>;
}

const numberAt = (value: unknown, key: string): number => Number(valueAt(value, [key])) || 0;

function fuelOf(row: unknown): number {
  const fuels = valueAt(row, ['fuels']);
  return Array.isArray(fuels) ? sumOf<unknown>(fuels, (use) => numberAt(use, 'massT')) : 0;
}

/** A summary may be rounded. */
const isClose = (a: number, b: number): boolean => Math.abs(a - b) <= 0.001 * Math.max(a, b);

/**
 * Rows of one ship and year add up, so a summary sheet beside its voyages, or two exports that
 * overlap, would count twice.
 */
export function checkOverlaps(draft: Draft, findings: Findings, remedy: string): void {
  const { activity } = draft;
  const isOfOneTable = activity[0]?.table === activity[activity.length - 1]?.table;
  if (isOfOneTable && ownActivity(draft).length === 0) return;
  const own = ownActivity(draft).map((value) => ({ value, table: undefined, row: undefined }));
  const placeOf = ({ table }: Part): string =>
    table
      ? `${table.sheet.place} (from row ${table.rows[0]?.number ?? 0})`
      : (placeInEntry(draft, ['activity']) ?? '');
  const name = quote(draft.particulars.name ?? draft.imoNumber);
  const years = new Map<string, Part[]>();
  const repeating = new Set<Part>();
  for (const { value, table, row } of [...own, ...activity]) {
    const year = textAt(value, 'year') ?? textAt(value, 'date')?.slice(0, 4) ?? '';
    const parts = years.get(year) ?? [];
    let part = parts.at(-1);
    if (!part || part.table !== table)
      parts.push((part = { table, distanceNm: 0, fuelT: 0, marked: new Set() }));
    years.set(year, parts);
    const [distanceNm, fuelT] = [numberAt(value, 'distanceNm'), fuelOf(value)];
    part.distanceNm += distanceNm;
    part.fuelT += fuelT;
    const mark = [textAt(value, 'voyage'), textAt(value, 'date')].join('');
    if (!mark) continue;
    const signature = `${mark} ${distanceNm} ${fuelT}`;
    const twin = parts.find((other) => other !== part && other.marked.has(signature));
    part.marked.add(signature);
    if (!twin || !table) continue;
    repeating.add(part);
    const message = `this voyage of ${name} is also in ${placeOf(twin)}, and would count twice. Remove one.`;
    findings.refuseAt(table, { row }, message);
  }
  for (const [year, parts] of years) {
    parts.forEach((part, at) => {
      const earlier = parts.slice(0, at);
      if (!part.table || !earlier[0] || repeating.has(part)) return;
      const sum = (key: 'distanceNm' | 'fuelT'): number => sumOf(earlier, (other) => other[key]);
      const all = { ...earlier[0], distanceNm: sum('distanceNm'), fuelT: sum('fuelT') };
      const twin = [...earlier, all].find(
        (other) =>
          part.fuelT > 0 &&
          !(other.marked.size > 0 && part.marked.size > 0) &&
          isClose(other.fuelT, part.fuelT) &&
          (isClose(other.distanceNm, part.distanceNm) || other.distanceNm * part.distanceNm === 0),
      );
      const { place } = part.table.sheet;
      if (!twin) {
        findings.warn(
          `${place}: has rows for the same ship and year as ${placeOf(earlier[0])}. They are added up.`,
        );
        return;
      }
      const message = `${name} has the same totals${year && ` for ${year}`} as in ${placeOf(twin)}, and would count twice. Leave one out.`;
      findings.refuseAt(part.table, {}, part.table.sheet.name ? `${message} ${remedy}` : message);
    });
  }
}
