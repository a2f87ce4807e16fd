import { counted } from '@wakeline/core';
import { dossierOf, type Dossier, type DossierRequest, type Installation } from '@wakeline/studies';
import { Report } from '../report';
import { addAssumptions } from './assumptions';
import { addBasis, addVersions } from './basis';
import { addDerivations } from './derivations';
import { addInputs } from './inputs';
import { addResults } from './results';
import { addSummary } from './summary';

/** An assessment as one HTML file, with all that a verifier needs to check it. */
export function reportHtml(dossier: Dossier): string {
  const { ships, madeOn, codeVersion, scope } = dossier;
  const [first] = ships;
  const subject = first && ships.length === 1 ? first.ship.name : counted(ships.length, 'ship');
  const title = `Assessment of ${subject}`;
  const report = new Report(`${title}, ${madeOn}`).add('h1', title);
  if (scope) report.add('p', scope);
  report.add(
    'p',
    `Assessed on ${madeOn} with Wakeline ${codeVersion}. The figures follow from the inputs as ` +
      'they were given. This report is not a verification or a statement of compliance.',
    'aside',
  );
  addSummary(report, dossier);
  report.contents();
  for (const add of [addResults, addAssumptions, addBasis, addVersions, addInputs, addDerivations])
    add(report, dossier);
  return report.toHtml();
}

/** Assesses the ships and writes their report. `leftOut` is what it says that it has no room for. */
export function assessmentReport(
  request: DossierRequest,
  installation: Installation,
): { html: string; leftOut: string[] } {
  const dossier = dossierOf(request, installation);
  return { html: reportHtml(dossier), leftOut: dossier.leftOut };
}
