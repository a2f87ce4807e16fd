import { counted, formatNumber } from '@wakeline/core';
import {
  diffDossierOf,
  type DiffDossier,
  type DiffDossierRequest,
  type Installation,
} from '@wakeline/studies';
import { addBasis, addVersions } from '../assessment/basis';
import { addResult, openDerivations } from '../assessment/derivations';
import { shipTitle } from '../assessment/entries';
import { addInputs } from '../assessment/inputs';
import { Report } from '../report';
import { addGroups, addParameters, addShips, anchorOf } from './report-tables';

const MOST_FAILURES = 20;

function addSummary(report: Report, { diff, ships, leftOut }: DiffDossier): void {
  const { from, to, summary, finding, notes, faults = [] } = diff;
  const affected = ships.filter(({ changes }) => changes.some((one) => one.changes.length > 0));
  const worse = ships.filter(({ changes }) => changes.some((one) => one.direction === 'worse'));
  report.add('p', finding, 'lead');
  if (summary.assessed > summary.ships) {
    report.add(
      'p',
      `In at least one year, it affects ${counted(affected.length, 'ship')} of ${formatNumber(summary.ships)}, and leaves ${formatNumber(worse.length)} worse off.`,
    );
  }
  const failures = [...new Set(faults.map(({ rules, message }) => `${rules} failed: ${message}`))];
  const unsaid = failures.length - MOST_FAILURES;
  const notices = [
    ...[from, to].flatMap(({ id, status }) => (status === 'draft' ? `${id} is a draft.` : [])),
    ...failures.slice(0, MOST_FAILURES),
    ...(unsaid > 0 ? [`${counted(unsaid, 'other failure')} left out.`] : []),
    ...leftOut,
  ];
  if (notices.length > 0) report.add('p', notices.join(' '), 'notice');
  report.list(notes);
  addGroups(report, diff, 'year');
  addGroups(report, diff, 'type');
}

function addDerivations(report: Report, { diff, ships, inFull }: DiffDossier): void {
  openDerivations(report);
  ships.slice(0, inFull).forEach(({ ship, changes }) => {
    report.add('h3', shipTitle(ship));
    for (const change of changes) {
      const { year, repeatsYear } = change;
      if (repeatsYear !== undefined) {
        const premise = ` ${String(year)} repeats the activity of ${repeatsYear}.`;
        report.add('p', [{ text: 'assumption', as: 'mark' }, premise], 'aside');
      }
      for (const side of ['from', 'to'] as const) {
        const { outputs } = diff[side];
        addResult(report, { ship, result: change[side], outputs, id: anchorOf(change, side) });
      }
    }
  });
}

/** A rule change as one HTML file for an auditor. `leftOut` is what it has no room for. */
export function diffReport(
  request: DiffDossierRequest,
  installation: Installation,
): { html: string; leftOut: string[] } {
  const dossier = diffDossierOf(request, installation);
  const { diff, ships, inFull, madeOn, codeVersion, scope, leftOut } = dossier;
  const title = `From ${diff.from.id} to ${diff.to.id}`;
  const report = new Report(`${title}, ${madeOn}`).add('h1', title);
  if (scope) report.add('p', scope);
  report.add(
    'p',
    `Compared on ${madeOn} with Wakeline ${codeVersion}. The figures follow from the inputs as ` +
      'they were given. This report is not a verification or a statement of compliance.',
    'aside',
  );
  addSummary(report, dossier);
  report.contents();
  addParameters(report, diff);
  if (ships.length > 0) addShips(report, dossier);
  addBasis(report, dossier);
  addVersions(report, dossier);
  if (inFull > 0) for (const add of [addInputs, addDerivations]) add(report, dossier);
  return { html: report.toHtml(), leftOut };
}
