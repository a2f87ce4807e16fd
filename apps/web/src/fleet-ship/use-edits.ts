import { isRecord } from '@wakeline/core';
import { useState } from 'react';
import { listAt, type Draft } from '../ship/draft';

export interface Edits {
  draft: Draft;
  /** The stored revision that they started from. A new ship has none. */
  revision?: number;
}

/** By the ship's id. They outlast the view, so that going back to the table loses nothing. */
const unsaved = new Map<string, Edits>();

export const hasEdits = (id: string): boolean => unsaved.has(id);

function warnOfLoss(event: BeforeUnloadEvent): void {
  if (unsaved.size > 0) event.preventDefault();
}

/** The form drops a list that it has emptied, and a row needs its list of fuels even so. */
function withFuelLists(draft: Draft): Draft {
  const rows = listAt(draft, ['activity']);
  const lacksList = (row: unknown): row is object => isRecord(row) && !row.fuels;
  if (!rows.some(lacksList)) return draft;
  return { ...draft, activity: rows.map((row) => (lacksList(row) ? { ...row, fuels: [] } : row)) };
}

/** A ship's unsaved edits. Hundreds of voyages are too much for the URL. */
export function useEdits(
  id: string,
): [Edits | undefined, (edits?: Edits) => void, () => Edits | undefined] {
  const [edits, setEdits] = useState(unsaved.get(id));
  const keep = (next?: Edits): void => {
    if (next) unsaved.set(id, { ...next, draft: withFuelLists(next.draft) });
    else unsaved.delete(id);
    addEventListener('beforeunload', warnOfLoss);
    setEdits(unsaved.get(id));
  };
  return [edits, keep, () => unsaved.get(id)];
}
