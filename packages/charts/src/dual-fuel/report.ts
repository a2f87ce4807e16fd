import { dualFuelAssumptions, type DualFuel, type DualFuelRequest } from '@wakeline/studies';
import { Report } from '../report';
import { addAssumptions, addInputs } from '../study-annexes';
import type { TabledFigure } from '../table';
import { dualFuelCashFigure } from './cash-figure';
import { dualFuelCostFigure } from './cost-figure';
import { dualFuelEmissionsFigure } from './emissions-figure';
import { dualFuelOddsFigure } from './odds-figure';
import { dualFuelRatingsFigure } from './ratings-figure';
import { addDerivations, addVersions, addYears } from './report-annexes';
import { addBasis } from './report-basis';
import { addCares, addComparisons, addSummary } from './report-summary';
import { dualFuelOilTornadoFigure, dualFuelTornadoFigure } from './tornado-figure';
import { dualFuelFigure } from './value-figure';
import { dualFuelWarmingFigure } from './warming-figure';
import { baselineOf, featuredOption, idsNote, moneyNotes } from './words';
import { dualFuelYearsFigure } from './years-figure';

/**
 * The case as one HTML file: a page for the board, and then all that is needed to check it. It
 * features the option of the request's `explainAt`, else the best dual-fuel one.
 */
export function dualFuelReport(
  study: DualFuel,
  request: DualFuelRequest,
  document: Document,
): string {
  const featured = featuredOption(study, request.explainAt?.option);
  const report = new Report(`The dual-fuel case for ${study.ship}`);
  const said = new Set(moneyNotes(study));
  const draw = (...figures: (TabledFigure | undefined)[]): void => {
    for (const figure of figures) {
      if (figure)
        report.figure(
          { ...figure, notes: (figure.caption ?? figure.notes).filter((note) => !said.has(note)) },
          document,
          figure.panels.length,
        );
    }
  };

  addSummary(report, study);
  addBasis(report, study, request, featured);
  addCares(report, study);
  report.contents('annex').section('options', 'The options side by side');
  addComparisons(report, study);
  report.section('money', 'Money');
  const value = dualFuelFigure(study);
  draw(
    { ...value, title: value.name },
    dualFuelCostFigure(study),
    dualFuelCashFigure(study, featured),
    dualFuelYearsFigure(study, featured),
  );
  report.section('climate', 'Rules and climate');
  draw(
    dualFuelWarmingFigure(study),
    dualFuelRatingsFigure(study),
    dualFuelEmissionsFigure(study, featured),
  );
  const risks = [
    dualFuelTornadoFigure(study, featured),
    dualFuelOilTornadoFigure(study, featured),
    dualFuelOddsFigure(study),
  ];
  if (risks.some(Boolean)) report.section('risk', 'How sure it is');
  draw(...risks);

  report
    .section('years', 'The years', 'annex')
    .add(
      'p',
      'In thousands of dollars, not discounted. A figure with * rests on a target or price that the law has not set. Emissions are from well to wake, under each horizon.',
      'aside',
    );
  for (const option of study.options) addYears(report, study, option);
  addInputs(report, request);
  addAssumptions(report, {
    ...study,
    assumptions: dualFuelAssumptions(study),
    notes: [idsNote(study), ...study.notes],
  });
  addVersions(report, study);
  addDerivations(report, [baselineOf(study), featured]);
  return report.add('p', 'Made with Wakeline.', 'aside').toHtml();
}
