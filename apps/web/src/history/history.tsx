import type { History, HistoryEntry } from '@wakeline/api';
import type { ReactNode } from 'react';
import { messageOf } from '../api/client';
import { formatInstant } from '../ship/saving/saved-stamp';
import { Failure, Loading } from '../ui/states';
import { ChangeList, useFirst } from './change-list';
import type { Wording } from './wording';

const EVENTS = { created: 'First saved', changed: 'Edited', deleted: 'Deleted' };
const IMPORTS = {
  created: 'Imported from',
  changed: 'Changed by an import of',
  deleted: 'Deleted by',
};

interface RevisionsProps {
  entries: readonly HistoryEntry[];
  wording: Wording;
}

export function Revisions({ entries, wording }: RevisionsProps): ReactNode {
  const [shown, more] = useFirst(entries, 'revision');
  return (
    <>
      <ol>
        {shown.map(({ revision, at, event, source, changes }) => (
          <li key={`${revision} ${event} ${at}`} className="border-line space-y-1.5 border-t py-3">
            <p className="flex flex-wrap items-baseline justify-between gap-x-4">
              <span className="min-w-0 font-semibold wrap-anywhere">
                {source ? `${IMPORTS[event]} ${source}` : EVENTS[event]}
              </span>{' '}
              <span className="text-muted text-sm">
                Revision {revision}, <time dateTime={at}>{formatInstant(at)}</time>
              </span>
            </p>
            {changes.length > 0 && <ChangeList {...{ changes, wording }} />}
            {changes.length === 0 && event === 'changed' && (
              <p className="text-muted text-sm">No change is on record.</p>
            )}
          </li>
        ))}
      </ol>
      {more}
    </>
  );
}

interface HistoryCardProps {
  query: { data?: History; error: unknown; refetch: () => unknown };
  wording: Wording;
}

/** What changed in a stored document, and when, newest first. */
export function HistoryCard({
  query: { data, error, refetch },
  wording,
}: HistoryCardProps): ReactNode {
  return (
    <section aria-label="History" className="card pb-2 sm:pb-3">
      <h2 className="mb-3 font-serif text-xl font-semibold">History</h2>
      {Boolean(error) && <Failure message={messageOf(error)} retry={refetch} />}
      {data ? (
        <Revisions entries={data.history} wording={wording} />
      ) : (
        !error && <Loading lines={2} />
      )}
    </section>
  );
}
