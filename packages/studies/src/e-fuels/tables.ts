import { ENGINE_NAMES, inSentence, listed, roughly } from '@wakeline/core';
import { labNotes } from '@wakeline/fuels';
import { breakEvenCell, overYears, type BreakEven } from '../break-even/outcome';
import type { ResultTable } from '../findings/table';
import type { EFuels, SolvedRow } from './result';

export const E_FUEL_PARTS = ['grid', 'n2o', 'tanks'] as const;
export type EFuelPart = (typeof E_FUEL_PARTS)[number];

export const eFuelKey = (row: Pick<SolvedRow, 'fuel'> & { horizonYears?: number }): string =>
  `${row.fuel} ${row.horizonYears ?? ''}`.trim();

const SOLVED_COLUMNS = [
  { title: 'Fuel' },
  { title: 'Engine' },
  { title: 'Horizon (years)' },
  { title: 'MGO (gCO2e/kWh)', decimals: 0 },
  { title: 'This fuel now (gCO2e/kWh)', decimals: 0 },
];

function solvedRow(
  { baseline }: EFuels,
  row: SolvedRow,
  more: (string | number)[],
): ResultTable['rows'][number] {
  const mgo = baseline.find(({ horizonYears }) => horizonYears === row.horizonYears);
  const horizon = `${row.horizonYears}${row.partial ? ' (partial)' : ''}`;
  const totals = [mgo?.wellToWakeGPerKwh ?? 'missing', row.wellToWakeGPerKwh ?? 'missing'];
  return {
    key: eFuelKey(row),
    cells: [row.name, ENGINE_NAMES[row.engine], horizon, ...totals, ...more],
  };
}

const TABLES: Record<EFuelPart, (study: EFuels) => ResultTable> = {
  grid: (study) => ({
    columns: [...SOLVED_COLUMNS, { title: 'Break-even grid (kgCO2e/kWh)', decimals: 3 }],
    rows: study.grid.rows.map((row) =>
      solvedRow(study, row, [breakEvenCell(row.breakEvenGridKgCo2ePerKwh)]),
    ),
  }),
  n2o: (study) => ({
    columns: [
      ...SOLVED_COLUMNS,
      { title: 'N2O now (g/kWh)', decimals: 3 },
      { title: 'Break-even N2O (g/kWh)', decimals: 2 },
      { title: 'Break-even N2O (g/g of ammonia)', decimals: 4 },
    ],
    rows: study.n2o.rows.map((row) =>
      solvedRow(study, row, [
        row.n2oGPerKwh ?? 'missing',
        breakEvenCell(row.breakEvenN2oGPerKwh),
        row.breakEvenN2oGPerG ?? '–',
      ]),
    ),
  }),
  tanks: ({ tanks }) => ({
    columns: [
      { title: 'Fuel' },
      { title: 'Engine' },
      ...['Volume (m³)', 'Mass (t)'].flatMap((title) => [
        { title, decimals: 0 },
        { title: title.replace(/.* /, 'Of it pilot '), decimals: 0 },
        { title: title.replace(/ .*/, ', times MGO’s'), decimals: 2 },
      ]),
    ],
    rows: tanks.rows.map((row) => ({
      key: eFuelKey(row),
      cells: [
        row.name,
        ENGINE_NAMES[row.engine],
        ...[row.volumeM3, row.massT].flatMap(({ total, pilot, timesMgo }) => [
          total,
          pilot,
          timesMgo,
        ]),
      ],
    })),
  }),
};

export const eFuelTable = (study: EFuels, part: EFuelPart): ResultTable => TABLES[part](study);

/** A part's rows, each with what was solved for it. */
export function eFuelLimits(
  study: EFuels,
  part: 'grid' | 'n2o',
): (SolvedRow & { found: BreakEven })[] {
  return part === 'grid'
    ? study.grid.rows.map((row) => ({ ...row, found: row.breakEvenGridKgCo2ePerKwh }))
    : study.n2o.rows.map((row) => ({ ...row, found: row.breakEvenN2oGPerKwh }));
}

function describeEngines(rows: readonly Pick<SolvedRow, 'name' | 'engine'>[]): string {
  const groups = [...new Set(rows.map(({ engine }) => engine))].map((engine) => {
    const names = rows.filter((row) => row.engine === engine).map(({ name }) => inSentence(name));
    return `${ENGINE_NAMES[engine].toLowerCase()} for ${listed(new Set(names))}`;
  });
  return `Engines: ${groups.join('; ')}.`;
}

/** Each reason for a missing break-even once, with its horizon where it holds for one alone. */
function reasonsIn(rows: ReturnType<typeof eFuelLimits>): string[] {
  const none = rows.filter(({ found }) => found.status !== 'found');
  const reasons = none.map(({ found: { words }, horizonYears }) =>
    none.filter(({ found }) => found.words === words).length > 1
      ? words
      : words.replace(/\.$/, ` (${overYears(horizonYears)}).`),
  );
  return reasons.length > 0 ? [[...new Set(reasons)].join(' ')] : [];
}

/** All that has to go with a part's figures: its limits, its sources and the user's changes. */
export function eFuelNotes(study: EFuels, part: EFuelPart): string[] {
  const { dataset, baseline, tanks } = study;
  if (part === 'tanks')
    return [...tanks.notes, describeEngines(tanks.rows), ...labNotes(dataset, tanks.rows)];
  const rows = eFuelLimits(study, part);
  const mgo = baseline.map(({ engine }) => ({ name: 'MGO', engine }));
  const power = `Electricity emits ${roughly(study.grid.kgCo2ePerKwh)} kgCO2e/kWh where a pathway gives the well-to-tank.`;
  return [
    ...reasonsIn(rows),
    `${describeEngines([...mgo, ...rows])}${part === 'n2o' ? ` ${power}` : ''}`,
    ...labNotes(dataset, [...baseline, ...rows]),
  ];
}
