import { formatNumber, sumOf } from '@wakeline/core';
import { grouped } from '@wakeline/rules';
import { yearSpans } from '../../bill/gaps';
import { tableOf, type Column, type ResultTable } from '../../findings/table';
import type { Compliance, ComplyCosts } from '../schema';
import {
  COMPLY_FLOWS,
  complyGrid,
  complyParts,
  complyPlaceText,
  type ComplyCell,
  type ComplyRow,
} from './cells';

interface Compared {
  beforeUsd: number;
  nowUsd?: number;
}

const COMPARED: Column<Compared>[] = [
  ['Doing nothing, USD', ({ beforeUsd }) => beforeUsd, 0],
  ['The plan, USD', ({ nowUsd }) => nowUsd, 0],
  [
    'Change, USD',
    ({ beforeUsd, nowUsd }) => (nowUsd === undefined ? nowUsd : nowUsd - beforeUsd),
    0,
  ],
];

export function complyByPart(study: Compliance): ResultTable {
  const { plan, doingNothing } = study;
  const total = { label: 'Total', usdOf: ({ totalUsd }: ComplyCosts): number => totalUsd };
  const rows = [...complyParts(study), total].map(({ label, usdOf }) => ({
    key: label,
    beforeUsd: usdOf(doingNothing.presentValue),
    nowUsd: plan && usdOf(plan.presentValue),
  }));
  return tableOf(rows, [['Present value', ({ key }) => key], ...COMPARED]);
}

/** A row for each year and course, in that year's money. */
export function complyByYear(study: Compliance): ResultTable {
  const rows = study.doingNothing.years.flatMap((before, at) => {
    const now = study.plan?.years[at];
    return [
      { ...before, key: `nothing/${before.year}`, course: 'Doing nothing' },
      ...(now ? [{ ...now, key: `plan/${now.year}`, course: 'The plan' }] : []),
    ];
  });
  type Row = (typeof rows)[number];
  return tableOf(rows, [
    ['Year', ({ year }) => String(year)],
    ['Course', ({ course }) => course],
    ...complyParts(study).map(({ label, usdOf }): Column<Row> => [
      `${label}, USD`,
      ({ cost }) => usdOf(cost),
      0,
    ]),
    ['Total, USD', ({ cost }) => cost.totalUsd, 0],
  ]);
}

export function complyByShip({ plan, doingNothing }: Compliance): ResultTable {
  const rows = doingNothing.ships.map(({ ship, presentValue }, index) => ({
    key: String(index),
    ship,
    beforeUsd: presentValue.totalUsd,
    nowUsd: plan?.ships[index]?.presentValue.totalUsd,
  }));
  return tableOf(rows, [['Present value', ({ ship }) => ship], ...COMPARED]);
}

/** What to order: the measures, in the order of their years. */
export function complyFittings({ plan }: Compliance): ResultTable {
  const rows = (plan?.ships ?? [])
    .flatMap(({ ship, fitted }, index) =>
      fitted.map((one) => ({ ...one, ship, key: `${index}/${one.year}/${one.name}` })),
    )
    .sort((a, b) => a.year - b.year);
  return tableOf(rows, [
    ['Year', ({ year }) => String(year)],
    ['Ship', ({ ship }) => ship],
    ['Measure', ({ name }) => name],
    ['Capital, USD', ({ capitalUsd }) => capitalUsd, 0],
  ]);
}

/** What to buy: each fuel on offer by year, beside its supply. */
export function complyPurchases({ plan, offers }: Compliance): ResultTable {
  const rows = (plan?.years ?? []).map((one, at) => ({ ...one, at, key: `plan/${one.year}` }));
  return tableOf(rows, [
    ['Year', ({ year }) => String(year)],
    ...offers.flatMap(({ name, supplyT }, index): Column<(typeof rows)[number]>[] => [
      [`${name}, t`, ({ offersT }) => offersT[index], 0],
      [`Supply of ${name}, t`, ({ at }) => supplyT?.[at], 0],
    ]),
    ['All fuel, t', ({ fuelT }) => fuelT, 0],
  ]);
}

/** Where to burn it: each ship's blends, with the years in which a blend is the same in one row. */
export function complyBlends({ plan }: Compliance): ResultTable {
  const rows = (plan?.ships ?? []).flatMap(({ ship, years }, index) => {
    const all = years.flatMap(({ year, blends }) =>
      blends.map((one) => ({ ...one, year, place: complyPlaceText(one) })),
    );
    const alike = grouped(all, (one) => `${one.offer}/${one.place}/${one.percent.toFixed(1)}`);
    return [...alike].flatMap(([name, [first, ...later]]) => {
      if (!first) return [];
      const some = [first, ...later];
      const massT = sumOf(some, (one) => one.massT);
      const span = yearSpans(some.map(({ year }) => year));
      return { ...first, key: `${index}/${first.year}/${name}`, ship, span, massT };
    });
  });
  return tableOf(rows, [
    ['Ship', ({ ship }) => ship],
    ['Years', ({ span }) => span],
    ['Fuel', ({ offer }) => offer],
    ['Where', ({ place }) => place],
    ['Blend there, % of energy', ({ percent }) => percent, 1],
    ['In all, t', ({ massT }) => massT, 0],
  ]);
}

/** The fleet's balance in each year, in tCO2e. It has no rows where no rule keeps a balance. */
export function complyBalances({ plan, doingNothing }: Compliance): ResultTable {
  const rows = (plan ?? doingNothing).years.flatMap(({ year, balance }, at) =>
    balance ? { key: `${plan ? 'plan' : 'nothing'}/${year}`, year, balance, at } : [],
  );
  type Row = (typeof rows)[number];
  return tableOf(rows, [
    ['Year', ({ year }) => String(year)],
    // Over the fleet, what the pool gives is what it takes.
    ...COMPLY_FLOWS.filter(([flow]) => flow !== 'toPoolT').map(([flow, label]): Column<Row> => [
      `${flow === 'fromPoolT' ? 'Pooled' : label}, t`,
      ({ balance }) => balance[flow],
      0,
    ]),
    [
      'Penalised doing nothing, t',
      ({ at }) => plan && doingNothing.years[at]?.balance?.penalisedT,
      0,
    ],
  ]);
}

/** Every figure of every ship's year, for a spreadsheet. */
export function complyByShipYear(study: Compliance): ResultTable {
  const rows = complyGrid(study).flatMap((row) => row.cells.map((cell) => ({ ...cell, row })));
  type Own = Column<ComplyCell & { row: ComplyRow }>;
  return tableOf(rows, [
    ['Ship', ({ row }) => row.ship],
    ['Year', ({ now }) => String(now.year)],
    ['Course', ({ before }) => (before ? 'The plan' : 'Doing nothing')],
    ['Speed cut, %', ({ now }) => now.speedCutPercent, 1],
    ['Days lost', ({ now }) => now.daysLost, 1],
    ['Measures on board', ({ now }) => now.measures.join('; ')],
    ['Capital, USD', ({ now }) => now.capitalUsd, 0],
    ['All fuel, t', ({ now }) => now.fuelT, 0],
    ...study.offers.flatMap(({ name }, at): Own[] => [
      [`${name}, t`, ({ now }) => now.offersT[at], 0],
      [`${name}, % of energy`, ({ now }) => now.blendPercent[at], 1],
    ]),
    [
      'Where blended',
      ({ now }) =>
        now.blends
          .map((one) => `${complyPlaceText(one)}: ${formatNumber(one.percent, 1)}% ${one.offer}`)
          .join('; ') || undefined,
    ],
    ['Rating doing nothing', ({ before }) => before?.cii?.rating],
    ['Rating', ({ now }) => now.cii?.rating],
    ['Attained CII', ({ now }) => now.cii?.attained, 3],
    ['Required CII', ({ now }) => now.cii?.required, 3],
    ['Intensity, gCO2e/MJ', ({ now }) => now.intensity?.attained, 2],
    ['Limit, gCO2e/MJ', ({ now }) => now.intensity?.required, 2],
    ...COMPLY_FLOWS.map(([flow, label]): Own => [
      `${label}, tCO2e`,
      ({ now }) => now.balance?.[flow],
      0,
    ]),
    ...complyParts(study).map(({ label, usdOf }): Own => [
      `${label}, USD`,
      ({ now }) => usdOf(now.cost),
      0,
    ]),
    ['Total, USD', ({ now }) => now.cost.totalUsd, 0],
    ['Total doing nothing, USD', ({ before }) => before?.cost.totalUsd, 0],
  ]);
}
