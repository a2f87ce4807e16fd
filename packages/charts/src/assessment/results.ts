import { formatNumber } from '@wakeline/core';
import { displayFigures } from '@wakeline/rules';
import type { Dossier } from '@wakeline/studies';
import type { Report, Text } from '../report';
import { entriesOf, shipTitle, verdictOf, type Entry } from './entries';

function rowOf(entry: Entry, isDerived: boolean): Text[] {
  const { result, outputs, id } = entry;
  const { attained = '', required = '', cost = '' } = displayFigures(result, outputs);
  // Without a derivation, this is the only place for the reason.
  const why = !isDerived && result.reason ? [{ text: result.reason, as: 'small' } as const] : [];
  return [
    String(result.year ?? ''),
    { text: result.rules, to: isDerived ? id : undefined },
    [...verdictOf(entry), ...why],
    result.rating ?? '',
    attained,
    required,
    attained || required ? (result.unit ?? '') : '',
    cost,
  ];
}

function addWellToWake(report: Report, { ships }: Dossier): void {
  const all = ships.flatMap(({ wellToWake }) => wellToWake ?? []);
  const rows = all.flatMap(({ ship, unit, rows: own }) =>
    own.map((row) => [
      ship,
      row.fuels,
      `${row.horizonYears} years`,
      `${formatNumber(row.wellToWakeGPerTnm, 2)} ${unit}`,
      `${formatNumber(row.co2eTPerDay, 1)} tCO2e`,
    ]),
  );
  if (rows.length === 0) return;
  report
    .add('h3', 'Well-to-wake, at the EEDI’s reference condition')
    .table(
      [
        { title: 'Ship', holds: 'words' },
        ...['On', 'Warming over'],
        ...['Emissions', 'A day'].map((title) => ({ title, holds: 'number' as const })),
      ],
      rows,
      'long',
    );
}

export function addResults(report: Report, dossier: Dossier): void {
  const listed = dossier.ships.slice(0, dossier.listed);
  const rows = listed.flatMap((one, index) => {
    const own = entriesOf(one, index, dossier).map((entry) => rowOf(entry, index < dossier.inFull));
    return own.length > 0 ? [[shipTitle(one.ship)], ...own] : [];
  });
  report.section('results', 'Results');
  if (rows.length > 0) {
    report
      .add(
        'p',
        'Rounded as each regulation reports them, or finer where that would hide a difference from the limit. ' +
          'A verdict can rest on more than the attained and required values, such as a rating or a pooled balance: its derivation says how.',
        'aside',
      )
      .table(
        [
          'Year',
          { title: 'Rules', holds: 'id' },
          ...['Verdict', 'Rating'],
          ...['Attained', 'Required'].map((title) => ({ title, holds: 'number' as const })),
          'Unit',
          { title: 'Cost', holds: 'number' },
        ],
        rows,
        'long',
      );
  }
  report.list(
    listed.flatMap(({ ship, results, faults }) => [
      ...(results.length + faults.length === 0
        ? [`${shipTitle(ship)}: no result, as none of the rules concerns its data.`]
        : []),
      ...faults.map(
        ({ year, rules, message }) =>
          `${shipTitle(ship)}${year ? `, ${year}` : ''}: ${rules} failed: ${message}`,
      ),
    ]),
  );
  addWellToWake(report, dossier);
}
