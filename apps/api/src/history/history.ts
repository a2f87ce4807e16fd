import { changesBetween } from './changes';
import type { History, HistoryEntry } from './schema';

export interface Version {
  revision: number;
  at: Date;
  /** `null` records a deletion. */
  document: object | null;
  source?: string | null;
}

function entryOf({ revision, at, document, source }: Version, before?: Version): HistoryEntry {
  const isFirst = before ? before.document === null : revision === 1;
  return {
    revision,
    at: at.toISOString(),
    event: document === null ? 'deleted' : isFirst ? 'created' : 'changed',
    ...(source && { source }),
    changes: before?.document && document ? changesBetween(before.document, document) : [],
  };
}

/** Takes the versions oldest first, and tells them newest first. */
export function historyOf(versions: readonly Version[]): History {
  return {
    history: versions.map((version, index) => entryOf(version, versions[index - 1])).reverse(),
  };
}
