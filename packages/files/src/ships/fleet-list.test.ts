import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { lines, read, shipsIn } from '../../test/read';
import { describedAs } from '../cells/descriptions';

it('reads an owner’s workbook as it is kept, and says what it made of it', () => {
  const { ships, problems, warnings } = read({
    'fleet.xlsx': readFileSync('examples/tables/owner-fleet.xlsx'),
  });
  expect(problems).toEqual([]);
  const [heron, , skua, puffin] = ships;
  expect(heron).toMatchObject({ type: 'bulk-carrier', deadweightT: 81_600, yearBuilt: 2017 });
  expect(heron.mainEngines).toEqual([{ engine: 'ssd', mcrKw: 9930, sfcGPerKwh: 168 }]);
  expect([skua.type, skua.yearBuilt, puffin.type]).toEqual(['tanker', 2019, 'container-ship']);
  // 40% and 60% of 61,200 nm, 232 and 133 days, 5,688 t and 295.2 t.
  const rows = heron.activity.filter(({ year }) => year === 2025);
  expect(
    rows.map((row) => [
      row.scope,
      row.distanceNm,
      row.seaDays,
      row.portDays,
      ...row.fuels.map(({ massT }) => massT),
    ]),
  ).toEqual([
    ['intra-eu', 24_480, 92.8, 53.2, 2275.2, 118.08],
    ['non-eu', 36_720, 139.2, 79.8, 3412.8, 177.12],
  ]);
  expect(puffin.activity.map(({ scope }) => scope)).toEqual([undefined]);
  for (const words of [
    'row 10, column "EU share (%)": "tbc"',
    '"35%" is read as 35% of the row’s fuel that the EU counts',
    '"MR Product tanker" as tanker',
    '"WinGD 6X52" as ssd',
    'column "Service speed (kn)": is read as V_ref',
    'column "Bunker capacity (m3)": is not a known column',
  ]) {
    expect(warnings.join('\n')).toContain(words);
  }
});

it.each([
  ['EU share', '0.25', '1', [25, 75, 100]],
  ['EU share', '25', '1', [25, 75, 1, 99]],
  ['EU share (%)', '0.25', '0', [0.25, 99.75, 100]],
  ['EU share', '0.25', '40%', [100, 40, 60]],
  ['EU share', '250', '-1', [100, 100]],
])('splits 100 t by "%s" of %s and %s', (header, first, second, masses) => {
  const text = lines(`ship,year,hfo_t,${header}`, `A,2024,100,${first}`, `A,2025,100,${second}`);
  expect(shipsIn(text)[0].activity.map(({ fuels }) => fuels[0].massT)).toEqual(masses);
});

it('counts a pack’s own amount once in a row that it splits, and its rate in both parts', () => {
  const own = { missedShorePowerKwh: z.number().optional(), sulphurPercent: z.number() };
  const text = lines(
    'ship,year,hfo_t,EU share,missed_shore_power_kwh,sulphur_percent',
    'A,2030,100,0,,0.5',
    'A,2031,100,40,9000,0.5',
  );
  const schema = z.object({ name: z.string(), activity: z.array(z.looseObject(own)) });
  const { ships, warnings } = read(text, { schema });
  expect(ships[0].activity.map((row) => [row.missedShorePowerKwh, row.sulphurPercent])).toEqual([
    [undefined, 0.5],
    [9000, 0.5],
    [undefined, 0.5],
  ]);
  expect(warnings.join()).toContain('"40" is read as 40%');
});

it('keeps the first of two years built, with a warning', () => {
  const { ships, warnings } = read(
    lines('ship,year,hfo_t,Built', 'A,2024,1,2010', 'A,2025,1,2011'),
  );
  expect(ships[0].yearBuilt).toBe(2010);
  expect(warnings.join()).toContain('has 2011 for "A", but the earlier 2010 is kept');
});

it.each([
  ['Speed', 1],
  ['Design speed (kn)', 1],
  ['Vref', 0],
])('warns where "%s" may not be V_ref', (header, count) => {
  expect(read(lines(`ship,type,${header}`, 'A,tanker,14')).warnings).toHaveLength(count);
});

it('keeps a stated scope, and takes neither of two columns of days', () => {
  const { ships, warnings } = read(
    lines('ship,year,hfo_t,scope,EU share,Days at sea,Sea days', 'A,2025,100,extra-eu,50,90,110'),
  );
  expect(ships[0].activity).toEqual([
    { year: 2025, scope: 'extra-eu', fuels: [{ fuel: 'hfo', massT: 100 }] },
  ]);
  expect(warnings.join()).toContain('row 2: the EU share is not read beside a scope');
});

it('finds the year in "Built", and refuses no file for that column', () => {
  const cells = ['2017', '03/2016', '2015-06-30', 'Imabari', '2001/2015'];
  const text = lines('ship,type,Built', ...cells.map((cell, at) => `S${at},tanker,${cell}`));
  expect(shipsIn(text).map(({ yearBuilt }) => yearBuilt)).toEqual([
    2017,
    2016,
    2015,
    undefined,
    undefined,
  ]);
});

it('does not take a row that comes back each year for a total', () => {
  const year = (one) =>
    [`A,${one},9000,800,`, `A,${one},,,50`].map((row, at) => row + (at ? ',20' : ','));
  const text = lines('ship,year,distance_nm,hfo_t,mgo_t,hvo_t', ...year(2026), ...year(2027));
  expect(read(text).warnings).toEqual([]);
  expect(read(`${text}A,2027,9000,800,50,20\n`).warnings.join()).toContain(
    'row 6: the sum of rows',
  );
});

it.each([
  ['type', 'Supramax bulker, geared', 'bulk-carrier'],
  ['type', 'LPG tanker (VLGC)', 'gas-carrier'],
  ['type', 'LNG-fuelled Aframax', 'tanker'],
  ['type', 'Ro-Ro passenger ferry', 'ro-ro-passenger'],
  ['type', 'MR oil/chem tanker', undefined],
  ['type', 'Ore/oil carrier, Suezmax', undefined],
  ['type', 'MPP 600 TEU', undefined],
  ['type', 'Panamax', undefined],
  ['type', 'LPG/ammonia tanker', undefined],
  ['type', 'Break bulk', undefined],
  ['type', 'High-speed ro-pax', undefined],
  ['type', 'Multi-purpose support vessel', undefined],
  ['mainEngines[0].engine', 'Wärtsilä 4x12V46', undefined],
  ['mainEngines[0].engine', '2x7200 kW', undefined],
  ['mainEngines[0].engine', 'Wärtsilä 4x34DF', 'lpdf-4s'],
  ['mainEngines[0].engine', 'WinGD 6RT-flex50DF', 'lpdf-2s'],
  ['mainEngines[0].engine', 'MAN 6S60ME-C dual fuel', undefined],
  ['mainEngines[0].engine', 'MAN 6G50ME-C (methanol)', undefined],
  ['mainEngines[0].engine', 'Sulzer 6RTA58T', 'ssd'],
  ['mainEngines[0].engine', 'MAN 5G70ME-C10.5-GI', 'hpdf-2s'],
  ['mainEngines[0].engine', 'MAN 5G70ME-C10.5-GA', 'lpdf-2s'],
  ['mainEngines[0].engine', 'WinGD 5X72DF-2.1', 'lpdf-2s'],
  ['mainEngines[1].engine', 'Wärtsilä 12V50DF', 'lpdf-4s'],
  ['mainEngines[0].engine', 'MAN 6G50ME-C9.6-LGIM', undefined],
  ['mainEngines[0].engine', 'WinGD X52DF-A', undefined],
  ['mainEngines[0].engine', 'Caterpillar', undefined],
])('reads the %s "%s" as %s', (field, text, id) => {
  expect(describedAs(field, text)).toBe(id);
});

it.each(['EU share (%)', 'eu_share_percent', 'ETS share', 'Days at sea'])(
  'says where "%s" belongs, when it stands in a table of ships',
  (header) => {
    const { problems, warnings } = read(lines(`ship,type,dwt,${header}`, 'A,tanker,50000,40'));
    expect(problems).toEqual([]);
    expect(warnings).toEqual([
      `a.csv, column "${header}": is not read in a table of ships. Put it in the table of years, beside the fuel burnt.`,
    ]);
  },
);

it('does not propose to a table of ships the header that it has', () => {
  const { warnings } = read(lines('ship,type,dwt,passengers', 'A,cruise,9000,3000'));
  expect(warnings).toEqual(['a.csv, column "passengers": is not a known column, and is not read.']);
});
