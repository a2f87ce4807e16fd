import { oddsFigure, stagesFigure, tornadoFigure } from '@wakeline/charts';
import { slipAndN2oFinding, type Ranking } from '@wakeline/studies';
import { useMemo, type ReactNode } from 'react';
import { FigureView } from '../figure/figure-view';
import { LabCard } from '../fuels/lab-layout';
import { SelectField, type Options } from '../ui/fields';
import { Segmented } from '../ui/segmented';
import type { RankingState } from './use-ranking-view';

interface CardProps {
  study: Ranking;
  state: RankingState;
  onPick: (key: string) => void;
}

export function StagesCard({ study, onPick }: Omit<CardProps, 'state'>): ReactNode {
  const figure = useMemo(() => stagesFigure(study), [study]);
  return (
    <LabCard label="By stage" finding={slipAndN2oFinding(study)} subtitle={figure.subtitle}>
      <FigureView figure={figure} onPick={onPick} />
    </LabCard>
  );
}

export function OddsCard({ study, state: { view, change }, onPick }: CardProps): ReactNode {
  const all = study.horizons.map(({ horizonYears }) => horizonYears);
  const years = all.find((own) => own === view.oddsYears) ?? all.at(-1);
  const figure = useMemo(
    () => oddsFigure(study, view.oddsYears ?? undefined),
    [study, view.oddsYears],
  );
  return (
    <LabCard label="Head to head" finding={figure.title} subtitle={figure.subtitle}>
      <FigureView figure={figure} onPick={onPick} pickable="a row">
        {all.length > 1 && (
          <Segmented
            label="Horizon of the head-to-head"
            options={all.map((own) => [String(own), `${own} years`] as const)}
            value={String(years)}
            onChange={(chosen) => change({ oddsYears: Number(chosen) })}
          />
        )}
      </FigureView>
    </LabCard>
  );
}

export function TornadoCard({ study, state: { change }, onPick }: CardProps): ReactNode {
  const figure = useMemo(() => tornadoFigure(study), [study]);
  const fuels: Options = (study.horizons[0]?.rows ?? [])
    .map(({ id, name, detail }) => [id, `${name}, ${detail}`] as const)
    .sort((a, b) => a[1].localeCompare(b[1], 'en'));
  return (
    <LabCard label="What matters most" finding={figure.title} subtitle={figure.subtitle}>
      <div className="grid gap-3 sm:grid-cols-2 print:hidden">
        <SelectField
          label="Fuel"
          options={fuels}
          value={study.tornado}
          onChange={(tornado) => change({ tornado })}
        />
        <SelectField
          label="Compared with"
          options={[
            ['', 'Nothing: the fuel alone'],
            ...fuels.filter(([id]) => id !== study.tornado),
          ]}
          value={study.against ?? ''}
          onChange={(id) => change({ tornado: study.tornado, against: id || null, alone: !id })}
        />
      </div>
      <FigureView figure={figure} onPick={onPick} />
    </LabCard>
  );
}
