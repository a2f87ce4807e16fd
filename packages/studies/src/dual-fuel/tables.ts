import { formatNumber } from '@wakeline/core';
import { yesOrNo, type Cell, type ResultTable } from '../findings/table';
import type { DualFuel, DualFuelBreakEven, DualFuelOption, DualFuelYear } from './schema';

interface Column<Row> {
  title: string;
  decimals?: number;
  cell: (row: Row) => Cell | undefined;
}

const UNKNOWN = 'not known';
const scaled = (value: number | undefined, by: number): Cell =>
  value === undefined ? UNKNOWN : value / by;

function tableOf<Row>(
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  key: (row: Row) => string,
): ResultTable {
  return {
    columns: columns.map(({ title, decimals }) => ({ title, decimals })),
    rows: rows.map((row) => ({
      key: key(row),
      cells: columns.map(({ cell }) => cell(row) ?? '–'),
    })),
  };
}

const byOption = (study: DualFuel, columns: Column<DualFuelOption>[]): ResultTable =>
  tableOf(
    [{ title: 'Option', cell: ({ name }) => name }, ...columns],
    study.options,
    ({ id }) => id,
  );

/** What each option is worth against the baseline. */
export function dualFuelTotals(study: DualFuel): ResultTable {
  const rival = study.options.find(({ againstOil }) => againstOil)?.againstOil?.option;
  const againstRival: Column<DualFuelOption> = {
    title: `NPV against ${String(rival)}, USD m`,
    decimals: 2,
    cell: ({ againstOil }) => againstOil && againstOil.npvUsd / 1e6,
  };
  return byOption(study, [
    {
      title: 'Outlay, USD m',
      decimals: 2,
      cell: ({ presentUsd }) => (presentUsd.capital + presentUsd.offHire) / 1e6,
    },
    {
      title: 'Present cost, USD m',
      decimals: 2,
      cell: ({ presentUsd }) => scaled(presentUsd.total, 1e6),
    },
    { title: 'NPV, USD m', decimals: 2, cell: ({ npvUsd }) => scaled(npvUsd, 1e6) },
    { title: 'IRR, %', decimals: 1, cell: ({ irrPercent }) => irrPercent },
    { title: 'Payback, years', decimals: 1, cell: ({ paybackYears }) => paybackYears },
    ...(rival ? [againstRival] : []),
    { title: 'Cheapest, % of draws', decimals: 0, cell: ({ odds }) => odds && 100 * odds.cheapest },
  ]);
}

/** Each option's design index beside its warming. `≥` marks a lower bound. */
export function dualFuelClimate(study: DualFuel): ResultTable {
  const horizons = [
    ['over20Years', 20],
    ['over100Years', 100],
  ] as const;
  return byOption(study, [
    {
      title: study.designIndexLabel ?? 'Design index',
      decimals: 2,
      cell: ({ designIndex }) => designIndex?.attained,
    },
    { title: 'Verdict', cell: ({ designIndex }) => designIndex?.verdict },
    ...horizons.map(([horizon, years]): Column<DualFuelOption> => ({
      title: `CO2e ${years} y, % change`,
      decimals: 1,
      cell: ({
        abatement: {
          [horizon]: { abatedPercent, partial },
        },
      }) => (partial ? `≥ ${formatNumber(0 - abatedPercent, 1)}` : 0 - abatedPercent),
    })),
    ...horizons.map(([horizon, years]): Column<DualFuelOption> => ({
      title: `USD/t abated, ${years} y`,
      decimals: 0,
      cell: ({ abatement }) => abatement[horizon].usdPerT,
    })),
  ]);
}

/** The prices at which an option breaks even with another. */
export function dualFuelBreakEvens(breakEven: readonly DualFuelBreakEven[]): ResultTable {
  const columns: Column<DualFuelBreakEven>[] = [
    { title: 'Price', cell: ({ label, unit }) => `${label}, ${unit}` },
    { title: 'In use', decimals: 1, cell: ({ present }) => present },
    { title: 'Pays', cell: ({ pays }) => pays },
    { title: 'Break-even', decimals: 1, cell: ({ value }) => value },
  ];
  return tableOf(columns, breakEven, ({ id }) => id);
}

/** One option's years. An asterisk marks a year past a pack's last stated target or price. */
export function dualFuelYears(study: DualFuel, optionId: string): ResultTable {
  const { years = [], blendFuel } = study.options.find(({ id }) => id === optionId) ?? {};
  const money = (
    title: string,
    usd: (year: DualFuelYear) => number | undefined,
  ): Column<DualFuelYear>[] =>
    years.some((year) => usd(year) !== 0)
      ? [{ title: `${title}, USD k`, decimals: 0, cell: (year) => scaled(usd(year), 1000) }]
      : [];
  const columns: Column<DualFuelYear>[] = [
    {
      title: 'Year',
      cell: ({ year, charges }) => `${year}${charges.some(({ assumed }) => assumed) ? '*' : ''}`,
    },
    ...(blendFuel
      ? [{ title: 'Blend, %', decimals: 1, cell: (year: DualFuelYear) => year.blendPercent }]
      : []),
    ...money('Fuel', ({ fuelUsd }) => fuelUsd),
    ...study.lines.flatMap(({ label }, at) => money(label, ({ charges }) => charges[at]?.costUsd)),
    ...money('Surplus sold', ({ charges }) =>
      charges.reduce((sum, one) => sum - one.surplusUsd, 0),
    ),
    ...money('Carbon price', ({ carbonUsd }) => carbonUsd),
    ...money('Running and cargo', ({ runningUsd, cargoUsd }) => runningUsd + cargoUsd),
    ...money('Total', ({ totalUsd }) => totalUsd),
    ...money('Saving', ({ savingUsd }) => savingUsd),
    {
      title: study.rating?.label ?? 'Rating',
      cell: ({ cii }) => cii.rating && `${cii.rating}${cii.assumed ? '*' : ''}`,
    },
    { title: 'CO2e 20 y, t', decimals: 0, cell: ({ co2eT }) => co2eT.over20Years },
    { title: 'CO2e 100 y, t', decimals: 0, cell: ({ co2eT }) => co2eT.over100Years },
  ];
  return tableOf(columns, years, ({ year }) => String(year));
}

/** For a spreadsheet: each option's outlay, and then a row for each year. An unknown cost is blank. */
export function dualFuelRows({ options, lines, firstYear }: DualFuel): Cell[][] {
  const fuels = [
    ...new Set(
      options.flatMap(({ years }) => years.flatMap((year) => year.fuels.map(({ fuel }) => fuel))),
    ),
  ];
  const columns: [string, (year: DualFuelYear) => Cell | undefined][] = [
    ['total_usd', ({ totalUsd }) => totalUsd],
    ['saving_usd', ({ savingUsd }) => savingUsd],
    ['cumulative_discounted_usd', ({ cumulativeUsd }) => cumulativeUsd],
    ['fuel_usd', ({ fuelUsd }) => fuelUsd],
    ...lines.flatMap(({ regulation }, at): typeof columns => [
      [`${regulation}_usd`, ({ charges }) => charges[at]?.costUsd],
      [`${regulation}_surplus_t`, ({ charges }) => charges[at]?.surplusT],
      [`${regulation}_surplus_usd`, ({ charges }) => charges[at]?.surplusUsd],
      [`${regulation}_assumed`, ({ charges }) => yesOrNo(charges[at]?.assumed)],
    ]),
    ['carbon_usd', ({ carbonUsd }) => carbonUsd],
    ['running_usd', ({ runningUsd }) => runningUsd],
    ['cargo_usd', ({ cargoUsd }) => cargoUsd],
    ['cii', ({ cii }) => cii.attained],
    ['cii_required', ({ cii }) => cii.required],
    ['cii_rating', ({ cii }) => cii.rating],
    ['cii_assumed', ({ cii }) => yesOrNo(cii.assumed)],
    ['co2e_20_years_t', ({ co2eT }) => co2eT.over20Years],
    ['co2e_100_years_t', ({ co2eT }) => co2eT.over100Years],
    ['blend_percent', ({ blendPercent }) => blendPercent],
    ...fuels.map((fuel): (typeof columns)[number] => [
      `${fuel}_t`,
      (year) => year.fuels.find((use) => use.fuel === fuel)?.massT ?? 0,
    ]),
  ];
  const rows = options.flatMap(({ id, name, presentUsd: { capital, offHire }, years }) => {
    const outlay = capital + offHire;
    const start = [outlay, 0 - outlay, 0 - outlay];
    return [
      [id, name, firstYear, 0, ...columns.map((_, at) => start[at] ?? '')],
      ...years.map((year, at) => [
        id,
        name,
        year.year,
        at + 1,
        ...columns.map(([, cell]) => cell(year) ?? ''),
      ]),
    ];
  });
  return [
    ['option', 'name', 'year', 'years_discounted', ...columns.map(([title]) => title)],
    ...rows,
  ];
}
