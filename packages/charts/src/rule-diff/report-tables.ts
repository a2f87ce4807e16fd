import { capitalised, formatNumber, SHIP_TYPE_NAMES, type Citation } from '@wakeline/core';
import {
  changeTexts,
  countedNoun,
  currenciesOf,
  groupsOf,
  parameterText,
  sourceText,
  unitText,
  versionText,
  type RuleDiff,
  type ShipChange,
} from '@wakeline/rules';
import type { DiffDossier } from '@wakeline/studies';
import { numberColumn, stacked, type Column, type Report, type Text } from '../report';

const SIDES = [
  ['from', 'Old'],
  ['to', 'New'],
] as const;

/** The id of a result's derivation. */
export const anchorOf = ({ index, year = 0 }: ShipChange, side: 'from' | 'to'): string =>
  `${side}-${index + 1}-${year}`;

export function addGroups(report: Report, diff: RuleDiff, by: 'year' | 'type'): void {
  const groups = groupsOf(diff, by);
  // The years' counts are of every year, so they would not add up to a finding on one.
  if (groups.length < 2 || (by === 'year' && diff.year !== undefined)) return;
  const totals = currenciesOf(groups).flatMap((code) =>
    SIDES.map(([side, age]) => ({ code, side, age })),
  );
  const titles = [
    by === 'year' ? 'Ships' : `${capitalised(countedNoun(diff.summary))}s`,
    'Affected',
    'Worse off',
    'Better off',
    ...totals.map(({ age, code }) => `${age}, ${code}`),
  ];
  report.table(
    [capitalised(by), ...titles.map((title) => numberColumn(title))],
    groups.map(({ name, assessed, affected, worse, better, costs }) => [
      name,
      ...[assessed, affected, worse, better].map((count) => formatNumber(count)),
      ...totals.map(({ code, side }) => {
        const amount = costs.find(({ currency }) => currency === code)?.[side];
        return amount === undefined ? '–' : formatNumber(amount, 0);
      }),
    ]),
    'long',
  );
}

export function addParameters(report: Report, { from, to, version, parameters }: RuleDiff): void {
  const cited = (value: unknown, unit?: string, source?: Citation): Text =>
    source ? stacked(`${parameterText(value)} ${unit ?? ''}`, [sourceText(source)]) : '–';
  report
    .section('rule', 'What changes in the rule', 'annex')
    .list([
      `Old: ${from.id}, ${from.title}`,
      `New: ${to.id}, ${to.title}`,
      ...version.map(versionText),
    ]);
  if (parameters.length === 0) return void report.add('p', 'No parameter differs.');
  report.table(
    ['Parameter', 'Old', 'New'].map((title) => ({ title, holds: 'words' })),
    parameters.map((one) => [
      one.path,
      cited(one.from, one.fromUnit ?? one.unit, one.fromSource),
      cited(one.to, one.unit, one.toSource),
    ]),
    'long',
  );
}

const SHIP_COLUMNS: readonly Column[] = [
  { title: 'Ship', holds: 'words' },
  { title: 'Year' },
  { title: 'Effect' },
  { title: 'Verdict' },
  { title: 'Rating', holds: 'id' },
  ...['Attained', 'Required'].map((title) => numberColumn(title)),
  { title: 'Unit' },
  numberColumn('Cost'),
];

export function addShips(report: Report, { diff, ships, listed, inFull }: DiffDossier): void {
  const rows = ships.slice(0, listed).flatMap(({ changes }, at) =>
    changes.map((change): Text[] => {
      const { ship, imoNumber, type, year, repeatsYear, direction = '' } = change;
      const texts = changeTexts(change, diff);
      const particulars = [imoNumber && `IMO ${imoNumber}`, SHIP_TYPE_NAMES[type]].filter(Boolean);
      return [
        [
          { text: ship, ...(at < inFull && { to: anchorOf(change, 'from') }) },
          { text: particulars.join(', '), as: 'small' },
        ],
        year === undefined ? '' : stacked(String(year), repeatsYear ? [`as ${repeatsYear}`] : []),
        direction,
        texts.verdict?.replaceAll('-', ' ') ?? '',
        ...[texts.rating, texts.attained, texts.required].map((text) => text ?? ''),
        ((texts.attained ?? texts.required) && unitText(change)) ?? '',
        texts.cost ?? '',
      ];
    }),
  );
  const filled = SHIP_COLUMNS.map((_, column) => rows.some((row) => row[column] !== ''));
  const isFilled = (_: unknown, column: number): unknown => filled[column];
  report
    .section('ships', 'The ships')
    .add(
      'p',
      'An arrow leads from the old value to the new. A year “as” another is projected from it.',
      'aside',
    )
    .table(
      SHIP_COLUMNS.filter(isFilled),
      rows.map((row) => row.filter(isFilled)),
      'long',
    );
}
