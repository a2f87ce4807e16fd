import type { DualFuel, DualFuelRequest } from '@wakeline/studies';
import { Report } from '../report';
import { addBasis } from './report-basis';
import { addCares, addSummary } from './report-summary';
import { dualFuelOilTornadoFigure, dualFuelTornadoFigure } from './tornado-figure';
import { featuredOption } from './words';

/** The report's opening and what could turn its answer. It needs no derivation of the study. */
export function dualFuelBoardPaper(
  study: DualFuel,
  request: DualFuelRequest,
  document: Document,
): string {
  const featured = featuredOption(study, request.explainAt?.option);
  const report = new Report(`The dual-fuel case for ${study.ship}`);
  addSummary(report, study);
  addBasis(report, study, request, featured);
  addCares(report, study);
  const tornado =
    dualFuelOilTornadoFigure(study, featured) ?? dualFuelTornadoFigure(study, featured);
  if (tornado) report.figure({ ...tornado, notes: [] }, document, tornado.panels.length);
  const packs = [...study.lines, study.rating, ...study.options.map((one) => one.designIndex)];
  const rules = [...new Set(packs.flatMap((one) => one?.rules ?? []))];
  const closing = `Made with Wakeline, under ${rules.join(', ') || 'no priced rule'}. The full report has every year, source and derivation. Neither paper is a verification.`;
  return report.add('p', closing, 'aside').toHtml();
}
