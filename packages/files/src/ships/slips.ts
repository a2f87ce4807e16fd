import { fold, quote } from '@wakeline/core';
import { givenOf, textAt, type ActivityRow, type Draft } from './draft';
import type { Findings } from './findings';

const PREFIX = /^(m[./]?[vts]|ss)\.? /i;

/** Warns where one ship may have been split in two, by "M/V Sea Star" and "Sea-Star". */
export function checkSpellings(drafts: readonly Draft[], findings: Findings): void {
  if (drafts.every(({ imoNumber }) => imoNumber)) return;
  const seen = new Map<string, { name: string; draft: Draft }>();
  for (const draft of drafts) {
    const own = draft.particulars.name;
    const name = typeof own === 'string' ? own : textAt(draft.entry?.value, 'name');
    if (!name) continue;
    const key = fold(name.replace(PREFIX, ''));
    const other = seen.get(key);
    if (!other) seen.set(key, { name, draft });
    if (!other || (draft.imoNumber && other.draft.imoNumber)) continue;
    const place = givenOf(draft).get('ship') ?? givenOf(other.draft).get('ship');
    if (!place) continue;
    const message = `${quote(name)} and ${quote(other.name)} are read as two ships. If they are one, spell it one way.`;
    findings.warnAt(place.table, place, message);
  }
}

/** Warns of a row that was pasted twice. It is kept, since two legs of a voyage may be alike. */
export function checkRepeatedVoyages({ activity }: Draft, findings: Findings): void {
  if (activity.length < 2) return;
  const seen = new Map<unknown, ActivityRow>();
  for (const one of activity) {
    const { table, row, value } = one;
    const mark = value.voyage ?? value.date;
    if (mark === undefined) continue;
    const other = seen.get(mark);
    seen.set(mark, one);
    if (other?.table !== table || other.value.distanceNm !== value.distanceNm) continue;
    if (JSON.stringify(other.value) !== JSON.stringify(value)) continue;
    const message = `the same voyage and figures as in row ${other.row.number}. Both are counted.`;
    findings.warnAt(table, { row }, message);
  }
}
