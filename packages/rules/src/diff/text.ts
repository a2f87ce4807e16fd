import { formatNumber, isRecord, SHIP_TYPE_NAMES, type Citation } from '@wakeline/core';
import { displayFigures } from '../run/display';
import type { DiffTally, RuleDiff, ShipChange, VersionChange } from './schema';

type Cell = string | number;

const GROUPED = new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 21 });

function valueText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(valueText).join(', ')}]`;
  if (!isRecord(value)) return String(value);
  const entries = Object.entries(value).map(([key, item]) => `${key}: ${valueText(item)}`);
  return `{ ${entries.join(', ')} }`;
}

/** Unrounded, so that two values that differ never look alike. A year gets no comma. */
export function parameterText(value: unknown): string {
  if (value === null || value === undefined) return '–';
  return typeof value === 'number' && value >= 10_000 ? GROUPED.format(value) : valueText(value);
}

export const sourceText = ({ source, basis = 'published' }: Citation): string =>
  basis === 'published' ? source : `[${basis}] ${source}`;

const VERSION_FIELDS = { status: 'Status', adoptedOn: 'Adopted', inForceFrom: 'In force from' };

export const versionText = ({ field, from, to }: VersionChange): string =>
  `${VERSION_FIELDS[field]}: ${from ?? 'not stated'} → ${to ?? 'not stated'}`;

type Figure = 'verdict' | 'rating' | 'attained' | 'required' | 'cost';

/** "C → D", or "C" where it stays. Each is rounded as its own pack reports it. */
export function changeTexts(
  change: ShipChange,
  packs: Pick<RuleDiff, 'from' | 'to'>,
): Record<Figure, string | undefined> {
  const [old, next] = (['from', 'to'] as const).map((side) => ({
    verdict: change[side].verdict,
    rating: change[side].rating,
    ...displayFigures(change[side], packs[side].outputs),
  }));
  const text = (figure: Figure): string | undefined =>
    old?.[figure] === next?.[figure]
      ? next?.[figure]
      : `${old?.[figure] ?? '–'} → ${next?.[figure] ?? '–'}`;
  // The two packs may round one value differently.
  const measure = (figure: 'attained' | 'required'): string | undefined =>
    change.from[figure] === change.to[figure] ? next?.[figure] : text(figure);
  return {
    verdict: text('verdict'),
    rating: text('rating'),
    attained: measure('attained'),
    required: measure('required'),
    cost: text('cost'),
  };
}

/** The unit of `attained` and `required`, which a new version may change. */
export const unitText = ({ from, to }: ShipChange): string | undefined =>
  [...new Set([from.unit, to.unit].filter(Boolean))].join(' → ') || undefined;

/** Names each ship, with its IMO number or its place in the input where another shares the name. */
export function shipNamer(ships: readonly ShipChange[]): (change: ShipChange) => string {
  const indexByName = new Map(ships.map(({ ship, index }) => [ship, index]));
  const shared = new Set(
    ships.filter(({ ship, index }) => indexByName.get(ship) !== index).map(({ ship }) => ship),
  );
  return ({ ship, imoNumber, index }) =>
    shared.has(ship)
      ? `${ship} (${imoNumber ? `IMO ${imoNumber}` : `ship ${formatNumber(index + 1)}`})`
      : ship;
}

export const GROUPINGS = ['type', 'size', 'year'] as const;
export type Grouping = (typeof GROUPINGS)[number];

export interface DiffGroup extends DiffTally {
  name: string;
  size?: string;
}

export function groupsOf({ summary }: RuleDiff, by: Grouping): DiffGroup[] {
  if (by === 'year') return summary.byYear.map((tally) => ({ ...tally, name: String(tally.year) }));
  return summary.byType.flatMap(({ type, bySize, ...whole }) =>
    (by === 'size' ? bySize : [whole]).map((tally) => ({ ...tally, name: SHIP_TYPE_NAMES[type] })),
  );
}

export const currenciesOf = (groups: readonly DiffTally[]): string[] => [
  ...new Set(groups.flatMap(({ costs }) => costs.map(({ currency }) => currency))),
];

/** The parameters for a spreadsheet. */
export function parameterRows({ parameters }: RuleDiff): Cell[][] {
  const cell = (value: unknown): Cell =>
    value === null ? '' : typeof value === 'number' ? value : parameterText(value);
  return [
    ['path', 'change', 'from', 'to', 'unit', 'from_unit', 'from_source', 'to_source'],
    ...parameters.map(({ path, change, from, to, unit = '', fromUnit = '', ...cited }) => [
      ...[path, change, cell(from), cell(to), unit, fromUnit],
      ...[cited.fromSource, cited.toSource].map((source) => (source ? sourceText(source) : '')),
    ]),
  ];
}

const RESULT_COLUMNS = ['rules', 'verdict', 'rating', 'attained', 'required', 'unit'] as const;

/** The listed ships for a spreadsheet, unrounded, with each old figure beside the new. */
export function shipChangeRows({ ships, untilYear }: RuleDiff): Cell[][] {
  const header = [...RESULT_COLUMNS, 'cost', 'currency', 'reason'].flatMap((name) => [
    `from_${name}`,
    `to_${name}`,
  ]);
  const rows = ships.map(
    ({ ship, imoNumber, year, type, size, changes, direction, from, to, repeatsYear }) =>
      [
        ...[ship, imoNumber, year, type, size, changes.join(' '), direction],
        ...RESULT_COLUMNS.flatMap((name) => [from[name], to[name]]),
        ...[from.cost?.amount, to.cost?.amount, from.cost?.currency, to.cost?.currency],
        ...[from.reason, to.reason],
        ...(untilYear === undefined ? [] : [repeatsYear]),
      ].map((cell) => cell ?? ''),
  );
  return [
    ['ship', 'imo_number', 'year', 'type', 'size', 'changes', 'direction', ...header].concat(
      untilYear === undefined ? [] : 'repeats_year',
    ),
    ...rows,
  ];
}
