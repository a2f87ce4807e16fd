import { formatNumber } from '@wakeline/core';
import { hullComparison, hullLineText, type HullRequest, type HullStudy } from '@wakeline/studies';
import { numberColumn, Report, stacked, type Row } from '../report';
import { addAssumptions, addInputs } from '../study-annexes';
import { hullLengthFigure } from './length-figure';
import { hullPowerFigure, hullResistanceFigure } from './power-figures';
import { hullSpeedFigure, hullWindowFigure, hullWindowText } from './window-figures';

function addComparison(report: Report, study: HullStudy): void {
  const { designs, groups } = hullComparison(study);
  report.table(
    ['', ...designs.map(({ title }) => numberColumn(title))],
    groups.flatMap(({ title, lines }): Row[] => [
      [{ text: title, as: 'b' }, ...designs.map(() => '')],
      ...lines.map((line) => [
        line.unit ? `${line.label}, ${line.unit}` : line.label,
        ...designs.map(({ design }) => hullLineText(line, design)),
      ]),
    ]),
    'long',
  );
}

function addWindows(report: Report, { windows, limits }: HullStudy): void {
  if (limits.length === 0) return;
  report.table(
    [
      '',
      ...limits.map(({ label, required }) => ({
        title: label,
        beneath: [`EEDI ${formatNumber(required, 2)}`],
      })),
    ],
    windows.map((one) => [
      stacked(one.label, [`EEDI ${formatNumber(one.design.eedi, 2)}`]),
      ...one.phases.map((phase) => {
        const { verdict, room } = hullWindowText(one, phase);
        return [
          { text: verdict, as: phase.isOpen ? 'pass' : 'fail' },
          { text: room, as: 'small' },
        ] as const;
      }),
    ]),
  );
}

/** The hull study as one printable HTML file. `study` should have been run with `explain`. */
export function hullDocument(study: HullStudy, request: HullRequest, document: Document): string {
  const report = new Report(`Hull and power: ${study.ship}`);
  report.add('h1', `Hull and power: ${study.ship}`).add('p', study.finding, 'lead');
  report.add('p', study.search.finding);
  for (const warning of study.warnings) report.add('p', warning, 'notice');
  report.contents().section('designs', 'The designs side by side');
  addComparison(report, study);
  report.add(
    'p',
    `The EEDI is in ${study.unit}. Money is in US dollars, without inflation.`,
    'aside',
  );
  report.section('window', 'The design window');
  addWindows(report, study);
  report.figure(hullWindowFigure(study), document);
  report.figure(hullSpeedFigure(study), document);
  report.section('length', 'The best length');
  report.figure(hullLengthFigure(study), document);
  report.section('power', 'Resistance and power');
  report.figure(hullPowerFigure(study), document);
  report.figure(hullResistanceFigure(study), document);

  addAssumptions(report, study);
  report.add(
    'p',
    'Made with Wakeline. This is a concept study: it does not replace model tests, or a verifier’s EEDI.',
    'aside',
  );

  addInputs(report, request);
  report.section('derivations', 'Derivations', 'annex');
  report.subsection('calibration', 'Calibration').derivation(study.calibration.trace ?? []);
  report.subsection('redesign', 'Redesign').derivation(study.redesign.trace ?? []);
  return report.toHtml();
}
