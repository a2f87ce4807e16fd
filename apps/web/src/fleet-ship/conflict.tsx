import { skipToken, useQuery } from '@tanstack/react-query';
import type { Path } from '@wakeline/core';
import { useEffect, useRef, type ReactNode } from 'react';
import { api, messageOf } from '../api/client';
import { Revisions } from '../history/history';
import type { Wording } from '../history/wording';
import type { LiveAssessment } from '../ship/use-assessment';
import { Button } from '../ui/button';
import { Failure } from '../ui/states';
import type { ShipRecord } from './use-record';

interface ConflictProps {
  id: string;
  /** The one that the edits started from. */
  revision: number;
  record: ShipRecord;
  live: LiveAssessment;
  wording: Wording;
}

/** What someone else saved while this ship was edited here, and the ways on. */
export function Conflict({ id, revision, record, live, wording }: ConflictProps): ReactNode {
  const { settledShip: ship } = live;
  const since = useQuery(api.fleetShips.history.queryOptions({ id })).data?.history ?? [];
  const { data, error, refetch } = useQuery(
    api.fleetShips.merge.queryOptions(ship ? { id, revision, ship } : skipToken),
  );
  // The merge is of the draft as it was when typing last paused.
  const merge = JSON.stringify(ship) === JSON.stringify(live.ship) ? data : undefined;
  const panel = useRef<HTMLElement>(null);
  useEffect(() => panel.current?.focus(), []);
  const said = (path: Path, value: unknown): string =>
    value === undefined ? 'removed' : wording.value(path, value);

  return (
    <section
      ref={panel}
      tabIndex={-1}
      aria-label="Conflict"
      className="border-caution bg-surface space-y-3 rounded-lg border border-l-4 p-4 outline-none sm:p-6"
    >
      <h2 className="finding">Not saved: this ship was changed while you were editing it.</h2>
      <p>What you typed is still in the form. Since you began:</p>
      <Revisions entries={since.filter((entry) => entry.revision > revision)} wording={wording} />
      {data && data.clashes.length > 0 && (
        <div className="bg-caution/8 space-y-1 rounded p-3 wrap-anywhere">
          <h3 className="font-semibold">You changed these too. Saving keeps yours.</h3>
          <ul className="space-y-1 text-sm">
            {data.clashes.map(({ path, yours, theirs }, index) => (
              <li key={index}>
                {wording.name(path)}: yours <strong>{said(path, yours)}</strong>, theirs{' '}
                {said(path, theirs)}
              </li>
            ))}
          </ul>
          <p className="text-sm">To keep one of theirs, type it into the form first.</p>
        </div>
      )}
      {data?.clashes.length === 0 && <p>You changed other things, so nothing of either is lost.</p>}
      {error && <Failure message={messageOf(error)} retry={refetch} />}
      <div className="flex flex-wrap gap-3">
        <Button
          look="primary"
          disabled={!merge}
          onClick={() =>
            merge && record.saveMerged({ draft: merge.merged, revision: merge.revision })
          }
        >
          Save both sets of changes
        </Button>
        <Button onClick={record.discard}>Discard mine</Button>
      </div>
    </section>
  );
}
