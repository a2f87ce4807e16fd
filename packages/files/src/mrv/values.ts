import { isoDate, MRV_INDICES, type MrvGap, type MrvReport } from '@wakeline/core';
import { readNumber } from '../cells/numbers';
import { isBlank, textOf } from '../cells/text';
import type { Value } from '../tables/sheet';

const PLAIN = /^\d{1,15}(\.\d+)?$/;
const DIVISION = /^(division by zero|#div\/0)!?$/i;
const TECHNICAL = /^(EEDI|EEXI|EIV|not applicable|n\/a)? ?\(?(?:(\S+?) ?gCO[₂2]\/t.?nm)?\)?$/i;

/** A number as text counts only where it can mean one thing. A point is the publisher's mark. */
function numberIn(text: string): number | 'unreadable' {
  if (PLAIN.test(text)) return Number(text);
  const { point, comma, unit } = readNumber(text);
  const isAmbiguous = text.includes(',') && point !== undefined && comma !== undefined;
  const number = unit || isAmbiguous ? undefined : (point ?? comma);
  return number !== undefined && number >= 0 ? number : 'unreadable';
}

export function figureOf(value: Value): number | MrvGap | undefined {
  if (value === undefined) return undefined;
  if (typeof value === 'number') return value >= 0 ? value : 'unreadable';
  if (value === 'N/A') return 'not-applicable';
  const text = textOf(value);
  if (text === '') return undefined;
  if (DIVISION.test(text)) return 'division-by-zero';
  return isBlank(text) ? 'not-applicable' : numberIn(text);
}

/** Reads "EIV (12.3 gCO₂/t·nm)", and the same without its index or without its value. */
export function technicalOf(text: string): Pick<MrvReport, 'index' | 'indexGPerTnm'> {
  const [all, name, digits] = TECHNICAL.exec(text) ?? [];
  if (all === undefined) return { indexGPerTnm: 'unreadable' };
  const index = MRV_INDICES.find((known) => known === name?.toUpperCase());
  if (name && !index) return { indexGPerTnm: 'not-applicable' };
  return { ...(index && { index }), ...(digits && { indexGPerTnm: numberIn(digits) }) };
}

/** "2024" is a whole year, and "2024 (1/1 - 21/10)" a part of one. */
export function periodOf(text: string): { year: number; isPart: boolean } | undefined {
  const [, year, rest] = /^(20\d\d)(?:\.0)?(?!\d)(.*)$/.exec(text) ?? [];
  if (!year) return undefined;
  return { year: Number(year), isPart: !/^( ?\(0?1\/0?1 ?[-–] ?31\/12\))?$/.test(rest ?? '') };
}

/** EMSA names a file "2023-v69-29082025-…": the year, the version and the day it was generated. */
export function editionOf(file: string): { year?: number; version?: number; date?: string } {
  const [, year, version, day, month, of] =
    /(20\d\d)[-_ ]v(\d{1,6})(?:[-_ ](\d\d)(\d\d)(20\d\d))?(?!\d)[^\\/]*$/i.exec(file) ?? [];
  if (!year) return {};
  const date = isoDate.safeParse([of, month, day].join('-')).data;
  return { year: Number(year), version: Number(version), ...(date && { date }) };
}
