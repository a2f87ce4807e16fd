import { formatNumber } from '@wakeline/core';
import { displayFigures } from '@wakeline/rules';
import type { Dossier } from '@wakeline/studies';
import { numberColumn, type Column, type Report, type Row } from '../report';
import { detailsOf, entriesOf, reasonOf, shipTitle, verdictOf, type Entry } from './entries';

const COLUMNS: readonly (string | Column)[] = [
  'Year',
  { title: 'Rules', holds: 'id' },
  ...['Verdict', 'Rating'],
  ...['Attained', 'Required'].map((title) => numberColumn(title)),
  'Unit',
  { title: 'Cost', holds: 'number' },
];

/** The remark has what else the verdict rests on, such as a pooled balance, and what is charged. */
function rowsOf(entry: Entry, isDerived: boolean): Row[] {
  const { result, outputs, id } = entry;
  const { attained = '', required = '', cost } = displayFigures(result, outputs);
  const owesCost = outputs.cost !== undefined && result.verdict !== 'not-applicable';
  const remark = [detailsOf(entry), reasonOf(entry)].filter(Boolean).join('. ');
  const cells = [
    String(result.year ?? ''),
    { text: result.rules, to: isDerived ? id : undefined },
    verdictOf(entry),
    result.rating ?? '',
    attained,
    required,
    attained || required ? (result.unit ?? '') : '',
    cost ?? (owesCost ? 'not known' : ''),
  ];
  return remark ? [cells, { remark }] : [cells];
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
        ...['Emissions', 'A day'].map((title) => numberColumn(title)),
      ],
      rows,
      'long',
    );
}

export function addResults(report: Report, dossier: Dossier): void {
  const listed = dossier.ships.slice(0, dossier.listed);
  report
    .section('results', 'Results')
    .add(
      'p',
      'Rounded as each regulation reports them, or finer where that would hide a difference from the limit. ' +
        'A verdict can rest on more than the attained and required values, such as a rating or a pooled balance: those stand beneath it.',
      'aside',
    );
  listed.forEach((one, index) => {
    const isDerived = index < dossier.inFull;
    const rows = entriesOf(one, index, dossier).flatMap((entry) => rowsOf(entry, isDerived));
    if (rows.length > 0) report.table(COLUMNS, rows, 'long', shipTitle(one.ship));
  });
  report.list(
    listed.flatMap(({ ship, results, faults }) => [
      ...(results.length + faults.length === 0
        ? [`${shipTitle(ship)}: no result, as none of the rules concerns its data.`]
        : []),
      ...faults.map(
        ({ year, rules, message }) =>
          `${shipTitle(ship)}${year ? `, ${year}` : ''}: ${rules} gave no result: ${message}`,
      ),
    ]),
  );
  addWellToWake(report, dossier);
}
