import { keepPreviousData, skipToken, useQuery } from '@tanstack/react-query';
import type { Path } from '@wakeline/core';
import { useEffect, useState, type ReactNode } from 'react';
import { api, messageOf, queryClient } from '../api/client';
import { useFleetDownload } from '../fleet/use-fleet-download';
import { HistoryCard } from '../history/history';
import { shipWording } from '../history/ship-wording';
import { DraftContext } from '../ship/form/draft-context';
import { RevealContext } from '../ship/form/field-links';
import { ShipForm } from '../ship/form/ship-form';
import { ReportOffer } from '../ship/report-card';
import { useAssessment } from '../ship/use-assessment';
import { ActivityCard } from './activity-card';
import { Conflict } from './conflict';
import type { FleetShipProps } from './fleet-ship';
import { RecordBar } from './record-bar';
import { useRecord, type Answers } from './use-record';
import { Verdicts, YearCards } from './year-results';

export function Workspace(props: FleetShipProps & { stored?: Answers['get'] }): ReactNode {
  const { id, stored, law, packs } = props;
  const record = useRecord(id, stored, props);
  const { draft, edit, isEdited, conflictsFrom } = record;
  const [openRow, setOpenRow] = useState<number>();
  // The way out of a conflict can move the rows, and another one must not take the open one's place.
  const [lastConflict, setLastConflict] = useState(conflictsFrom);
  if (lastConflict !== conflictsFrom) {
    setLastConflict(conflictsFrom);
    if (conflictsFrom === undefined) setOpenRow(undefined);
  }
  const reveal = ([field, row]: Path): void => {
    if (field === 'activity' && typeof row === 'number') setOpenRow(row);
  };

  const inFleet = useQuery(api.fleet.explain.queryOptions(stored ? { id, ...law } : skipToken));
  const history = useQuery(
    api.fleetShips.history.queryOptions(stored ? { id } : skipToken, {
      placeholderData: keepPreviousData,
    }),
  );
  // Results must be of the revision that is shown, and someone may save between the two answers.
  const isAhead = (inFleet.data?.revision ?? 0) > (stored?.revision ?? Infinity);
  useEffect(() => {
    if (isAhead) void queryClient.invalidateQueries(api.fleetShips.pathFilter());
  }, [isAhead]);
  const results = stored && inFleet.data?.revision === stored.revision ? inFleet.data : undefined;
  const awaitsStored = !isEdited && !results;
  const options = { ...law, wellToWake: false };
  const assessed = useAssessment(
    draft,
    { options, isEdited, stored: results, awaitsStored },
    packs,
  );
  const live = {
    ...assessed,
    problems: [...assessed.problems, ...record.problems],
    ...(!isEdited &&
      inFleet.error && { failure: messageOf(inFleet.error), retry: inFleet.refetch }),
  };

  const missing = live.assessment?.results.flatMap((result) => result.missing ?? []) ?? [];
  const editor = { draft, edit, problems: live.problems, missing };
  const report = useFleetDownload();
  const wording = shipWording(packs);
  return (
    <RevealContext value={reveal}>
      {conflictsFrom !== undefined && (
        <Conflict {...{ id, record, wording, live }} revision={conflictsFrom} />
      )}
      <div className="grid items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem] print:block">
        <div className="min-w-0 space-y-6">
          <Verdicts
            {...{ live, packs }}
            settings={law.settings}
            isPreview={isEdited || awaitsStored}
          />
          <DraftContext value={editor}>
            <ActivityCard {...{ packs, openRow }} onOpenRow={setOpenRow} />
          </DraftContext>
          <YearCards {...{ live, packs }} />
          {stored && (
            <ReportOffer
              isReady={!isEdited}
              hint={isEdited ? 'Save the changes first.' : undefined}
              onAsk={() =>
                report.isPending ||
                report.mutate(['report', { id, ...law }, `${stored.name} report`])
              }
              failure={report.error?.message}
            />
          )}
          {stored && <HistoryCard query={history} wording={wording} />}
        </div>
        <ShipForm {...editor} packs={packs} isOfFleet />
      </div>
      <RecordBar {...{ record, live }} isStored={stored !== undefined} onClose={props.onClose} />
    </RevealContext>
  );
}
