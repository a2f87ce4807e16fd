'use client';

import { rankingFigure, rankingRowKey } from '@wakeline/charts';
import { rankingRequestSchema } from '@wakeline/studies';
import { useMemo, useState, type ReactNode } from 'react';
import { api } from '../api/client';
import { FigureView } from '../figure/figure-view';
import { BasisField } from '../fuels/basis-field';
import { useConditions } from '../fuels/conditions/use-conditions';
import { LabCard, LabLayout } from '../fuels/lab-layout';
import { useStudy } from '../fuels/use-study';
import { RangesCard } from './ranges-card';
import { OddsCard, StagesCard, TornadoCard } from './ranking-cards';
import { FurtherControls, MainControls } from './ranking-controls';
import { RankingDerivation } from './ranking-derivation';
import { useRankingView } from './use-ranking-view';

export function RankingPage(): ReactNode {
  const state = useRankingView();
  const conditions = useConditions();
  const [pickedKey, onPick] = useState<string>();
  const { study, request, status } = useStudy(
    rankingRequestSchema,
    { ...conditions.request, ...state.request },
    [...conditions.problems, ...state.problems],
    (asked) => api.fuels.ranking.queryOptions(asked),
  );
  const { problems } = status;
  const fields = { state, conditions, problems };
  const figure = useMemo(() => study && rankingFigure(study), [study]);
  const picked = study?.horizons
    .flatMap(({ horizonYears: years, rows }) => rows.map((row) => ({ row, years })))
    .find(({ row, years }) => rankingRowKey(row.id, years) === pickedKey?.split('|')[0]);

  return (
    <>
      <LabLayout
        title="Which fuel is cleaner?"
        finding={figure?.title}
        subtitle={figure?.subtitle}
        {...status}
        controls={<MainControls {...fields} />}
        moreControls={<FurtherControls {...fields} study={study} />}
        onReset={() => {
          state.change(null);
          conditions.reset();
        }}
      >
        {figure && (
          <LabCard label="Ranking">
            <FigureView figure={figure} onPick={onPick} pickable="a fuel">
              <BasisField value={state.view.per} onChange={(per) => state.change({ per })} />
            </FigureView>
          </LabCard>
        )}
        {study && <StagesCard {...{ study, onPick }} />}
        {study && <OddsCard {...{ study, state, onPick }} />}
        {study && <TornadoCard {...{ study, state, onPick }} />}
      </LabLayout>
      {/* Outside the layout, whose cards cannot be edited while an input is wrong. */}
      {(study ?? state.view.ranges) && (
        <div className="mt-6">
          <RangesCard {...fields} inputs={study?.inputs ?? []} />
        </div>
      )}
      {study && picked && request && (
        <RankingDerivation {...{ request, study, ...picked }} onClose={() => onPick(undefined)} />
      )}
    </>
  );
}
