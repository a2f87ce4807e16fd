import {
  DUAL_FUEL_AGAINST_OIL,
  dualFuelBoardPaper,
  dualFuelCashFigure,
  dualFuelCostFigure,
  dualFuelEmissionsFigure,
  dualFuelFigure,
  dualFuelIdsNote,
  dualFuelOddsFigure,
  dualFuelOilTornadoFigure,
  dualFuelRatingsFigure,
  dualFuelReport,
  dualFuelTornadoFigure,
  dualFuelWarmingFigure,
  dualFuelYearsFigure,
  type TabledFigure,
} from '@wakeline/charts';
import {
  dualFuelAssumptions,
  type DualFuel,
  type DualFuelOption,
  type DualFuelRequest,
} from '@wakeline/studies';
import { useMemo, type ReactNode } from 'react';
import { check } from '../api/check';
import { client } from '../api/client';
import { StudyNotes, StudyWarnings } from '../decisions/study-notes';
import { StudyReport } from '../decisions/study-report';
import type { LiveStudy } from '../decisions/use-live-study';
import { FigureView } from '../figure/figure-view';
import { LabCard } from '../fuels/lab-layout';
import { ComparisonCard } from './comparison-card';
import { DUAL_FUEL } from './kind';
import { RATING, type Open } from './opener';
import { withOptionLabels } from './option-fields';

const WARMING = ['G_20', 'G_100'];

interface CardsProps {
  study: DualFuel;
  live: LiveStudy<DualFuelRequest>;
  /** The option that the charts of one option show. */
  featured: DualFuelOption;
  onFeature: (id: string) => void;
  open: Open;
}

export function DualFuelCards({ study, live, featured, onFeature, open }: CardsProps): ReactNode {
  // Kept between renders, so that typing does not draw every chart again.
  const figures = useMemo(
    () => ({
      value: dualFuelFigure(study),
      warming: dualFuelWarmingFigure(study),
      costs: dualFuelCostFigure(study),
      cash: dualFuelCashFigure(study, featured),
      years: dualFuelYearsFigure(study, featured),
      ratings: dualFuelRatingsFigure(study),
      emissions: dualFuelEmissionsFigure(study, featured),
      tornado: dualFuelTornadoFigure(study, featured),
      oilTornado: dualFuelOilTornadoFigure(study, featured),
      odds: dualFuelOddsFigure(study),
    }),
    [study, featured],
  );
  const chooser = (
    <select
      aria-label="Option shown"
      className="control w-auto max-w-full truncate print:hidden"
      value={featured.id}
      onChange={({ target }) => onFeature(target.value)}
    >
      {study.options.slice(1).map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
  const card = (
    figure: TabledFigure | undefined,
    symbols: string[],
    pickable: string,
    control?: ReactNode,
  ): ReactNode =>
    figure && (
      <LabCard label={figure.name} finding={figure.title} subtitle={figure.subtitle}>
        <FigureView figure={figure} pickable={pickable} onPick={(key) => open(key, symbols)}>
          {control}
        </FigureView>
      </LabCard>
    );
  const explainAt = { option: featured.id, year: study.firstYear };
  // A report shows numbers, where the form may hold text. Only a plugin's field fails here.
  const read = (request: DualFuelRequest): DualFuelRequest => ({
    ...(check(DUAL_FUEL.schema, request).value ?? request),
    explainAt,
  });
  const writeBrief = (request: DualFuelRequest): string =>
    dualFuelBoardPaper(study, read(request), document);
  const write = async (request: DualFuelRequest): Promise<string> => {
    const asked = { ...request, explain: true, explainAt };
    return dualFuelReport(await client.study.dualFuel.query(asked), read(asked), document);
  };
  return (
    <>
      <LabCard label={figures.value.name}>
        <FigureView
          figure={figures.value}
          pickable="an option"
          onPick={(key) => open(key, ['NPV'])}
        />
        <StudyReport name={`${study.ship} dual-fuel report`} {...{ live, write, writeBrief }} />
      </LabCard>
      <StudyWarnings warnings={study.warnings.map(withOptionLabels)} />
      <ComparisonCard study={study} open={open} />
      {card(figures.warming, WARMING, 'an option')}
      {card(figures.costs, ['PV'], 'an option')}
      {card(figures.cash, ['K'], 'a year', chooser)}
      {card(figures.years, [], 'a year', chooser)}
      {card(figures.ratings, RATING, 'a rating')}
      {card(figures.emissions, WARMING, 'a year', chooser)}
      {card(figures.tornado, ['NPV'], 'a bar', chooser)}
      {card(figures.oilTornado, [`${DUAL_FUEL_AGAINST_OIL}NPV`], 'a bar', chooser)}
      {card(figures.odds, ['P_cheapest'], 'an option')}
      <StudyNotes
        assumptions={dualFuelAssumptions(study)}
        notes={[dualFuelIdsNote(study), ...study.notes]}
      />
    </>
  );
}
