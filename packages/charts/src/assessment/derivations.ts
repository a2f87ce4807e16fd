import type { Dossier, ShipWellToWake } from '@wakeline/studies';
import type { Report } from '../report';
import {
  detailsOf,
  entriesOf,
  entryTitle,
  reasonOf,
  shipTitle,
  verdictOf,
  type Entry,
} from './entries';

export function addResult(report: Report, entry: Entry): void {
  const { result, id } = entry;
  report.add('h4', [`${entryTitle(entry)}: `, ...verdictOf(entry)], undefined, id);
  const remarks = [
    detailsOf(entry),
    reasonOf(entry),
    ...(result.notes ?? []).map((note) => `Note: ${note}`),
  ].filter(Boolean);
  if (remarks.length > 0) report.add('p', remarks.join('\n'), 'aside');
  report.derivation(result.trace ?? []);
}

function addWellToWake(
  report: Report,
  { ship, rows, finding, reason, notes }: ShipWellToWake,
): void {
  const remarks = [finding, reason, ...notes.map((note) => `Note: ${note}`)].filter(Boolean);
  report.add('h4', `${ship}, well-to-wake`).add('p', remarks.join('\n'), 'aside');
  for (const { fuels, horizonYears, trace = [] } of rows)
    report.add('h4', `${ship}, on ${fuels}, over ${horizonYears} years`).derivation(trace);
}

export function openDerivations(report: Report): void {
  report
    .section('derivations', 'Derivations', 'annex')
    .add(
      'p',
      'Each step gives its value, what it is, its formula, and its clause or source in brackets. ' +
        'The steps that it is computed from are indented beneath it. Values are shown to six ' +
        'significant digits, and are not rounded between steps unless a step says so.',
      'aside',
    );
}

export function addDerivations(report: Report, dossier: Dossier): void {
  openDerivations(report);
  dossier.ships.slice(0, dossier.inFull).forEach((one, index) => {
    report.subsection(`ship-${index + 1}`, shipTitle(one.ship));
    for (const entry of entriesOf(one, index, dossier)) addResult(report, entry);
    if (one.wellToWake) addWellToWake(report, one.wellToWake);
  });
}
