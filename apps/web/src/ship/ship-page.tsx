'use client';

import { useQuery } from '@tanstack/react-query';
import type { PackSummary } from '@wakeline/rules';
import type { ReactNode } from 'react';
import { api, messageOf } from '../api/client';
import { BackToStudy } from '../decisions/ship-visit';
import { DualFuelLink } from '../dual-fuel/dual-fuel-link';
import { useShipFiles, type ShipFileSource } from '../files/use-ship-files';
import { SavedShipHistory } from '../history/saved-histories';
import { UnreadTexts } from '../packs/unread-texts';
import { NO_PACKS } from '../packs/use-packs';
import { Failure, Loading } from '../ui/states';
import { BLANK_SHIP, type Draft } from './draft';
import { LawSettings } from './form/law-settings';
import { ShipForm } from './form/ship-form';
import { ReportCard } from './report-card';
import { Results } from './results/results';
import { SaveBar } from './saving/save-bar';
import { SavedStamp } from './saving/saved-stamp';
import { useSaving, type Saving } from './saving/use-saving';
import { ShipPicker } from './ship-picker';
import { useAssessment, useShipSchema } from './use-assessment';
import { useShipSource, type ShipSource } from './use-ship-source';

interface WorkspaceProps {
  draft: Draft;
  source: ShipSource;
  saving: Saving;
  packs: readonly PackSummary[];
  files: ShipFileSource;
}

function Workspace({ draft, source, saving, packs, files }: WorkspaceProps): ReactNode {
  const { law, isEdited, saved } = source;
  const stored = saved?.latest.assessment;
  const live = useAssessment(draft, { options: law.options, isEdited, stored }, packs);
  const { results = [], wellToWake = [] } = live.assessment ?? {};
  const missing = [...results, ...wellToWake].flatMap((part) => part.missing ?? []);
  return (
    <>
      <div className="grid items-start gap-6 lg:grid-cols-[minmax(0,1fr)_24rem] print:block">
        <div className="min-w-0 space-y-4">
          <BackToStudy ship={draft} />
          <Results
            live={live}
            packs={packs}
            isBlank={draft === BLANK_SHIP}
            edit={source.edit}
            keyInFiles={source.isEdited ? undefined : source.file}
          />
          {live.ship && draft !== BLANK_SHIP && live.problems.length === 0 && (
            <DualFuelLink ship={draft} />
          )}
          {source.provenance && (
            <p className="text-muted text-sm">This example: {source.provenance}</p>
          )}
          {live.assessment && draft !== BLANK_SHIP && <ReportCard {...{ source, live, files }} />}
          {source.saved && !source.isEdited && <SavedStamp saved={source.saved} />}
          {saved && <SavedShipHistory id={saved.id} packs={packs} />}
        </div>
        <ShipForm
          draft={draft}
          edit={source.edit}
          problems={live.problems}
          missing={missing}
          packs={packs}
        >
          <LawSettings source={source} live={live} />
        </ShipForm>
      </div>
      <SaveBar source={source} saving={saving} live={live} packs={packs} />
    </>
  );
}

export function ShipPage(): ReactNode {
  const rules = useQuery(api.rules.list.queryOptions());
  const packs = rules.data?.packs;
  const files = useShipFiles({ schema: useShipSchema(packs ?? NO_PACKS), examples: [] });
  const source = useShipSource(files, packs ?? NO_PACKS);
  const saving = useSaving(source);
  const isUnreadable = source.file !== undefined && files.read !== undefined && !files.ships;
  const failure = rules.error ? messageOf(rules.error) : source.failure;
  return (
    <>
      <h1 className="page-title">Does this ship comply?</h1>
      {packs && <ShipPicker {...{ source, files, packs }} />}
      <UnreadTexts name="settings" />
      {failure && (
        <div className="my-6">
          <Failure message={failure} retry={rules.error ? rules.refetch : source.retry} />
        </div>
      )}
      {packs && source.draft ? (
        <Workspace key={source.visit} draft={source.draft} {...{ source, saving, packs, files }} />
      ) : (
        !failure && !(packs && isUnreadable) && <Loading lines={10} />
      )}
    </>
  );
}
