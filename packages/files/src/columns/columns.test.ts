import { quantity, shipSchemaWith } from '@wakeline/core';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { lines, read, rowsIn, shipsIn } from '../../test/read';
import { columnNames } from './fields';

const withColumn = (header, cell = '50') =>
  lines(`ship;distance_nm;mgo_t;${header}`, `A;100;1;${cell}`);

describe('a column of fuel', () => {
  it.each([
    ...[
      'HFO',
      'HFO_T',
      'hfoT',
      'HFO (t)',
      'HFO [mt]',
      'HFO, MT',
      'HFO (M/T)',
      'HFO/t',
      'HFO*',
      'HFO (3.5% S)',
      'HFO 3,5% (MT)',
    ],
    ...['HFO consumption (tonnes)', 'Heavy fuel oil [tons]', 'Tonnes of HFO', 'HSFO cons.'],
    ...['Total HFO (t/year)', 'HFO in metric tons', 'Heavy fuel oil (HFO)', 'Fuel HFO (t)'],
  ])('may be headed %s', (header) => {
    expect(rowsIn(withColumn(header))).toEqual(['A 100 mgo=1 hfo=50']);
  });

  it.each([
    ['HFO (kg)', 'hfo=0.05'],
    ['hfo_kt', 'hfo=50000'],
    ["HFO ('000 t)", 'hfo=50000'],
    ['Bio-LNG (t)', 'bio-lng=50'],
    ['e_methanol_t', 'e-methanol=50'],
  ])('reads %s as %s', (header, fuel) => {
    expect(rowsIn(withColumn(header))).toEqual([`A 100 mgo=1 ${fuel}`]);
  });

  it.each([
    ['HF0_t', 'hfo_t'],
    ['hof_t', 'hfo_t'],
    ['ME HFO', 'hfo_t'],
    ['IFO 380', 'hfo_t'],
    ['IFO380', 'hfo_t'],
    ['HFO ROB', 'hfo_t'],
    ['LPG', 'propane_t'],
    ['ULSFO', 'vlsfo_t'],
    ['metanol', 'methanol_t'],
    ['Gasol', 'mgo_t'],
    ['Gasoli', 'mgo_t'],
    ['Marine gas oli', 'mgo_t'],
    ['B30', 'biodiesel_t'],
    ['hfo_refer_t', 'hfo_reefer_t'],
    ['Bunkers'],
    ['Biofeul'],
    ['Boiler'],
    ['FO cons'],
    ['Fuel'],
    ['Fuel consumption (t)'],
    ['Schweröl (t)'],
    ['other_t'],
    ['Low sulphur fuel (t)'],
  ])('refuses %s', (header, guess) => {
    const { problems } = read(withColumn(header));
    expect(problems).toEqual([
      expect.stringContaining(`column "${header}": is not a known column`),
    ]);
    if (guess) expect(problems[0]).toContain(`Did you mean "${guess}"?`);
  });

  it.each([
    ['HFO (m³)', 'without its density'],
    ['HFO litres', 'without its density'],
    ['HFO (t/day)', '"t/day" is not a unit of hfo_t'],
    ['HFO (%)', '"%" is not a unit of hfo_t'],
    ['LNG (GJ)', '"GJ" is not a unit of lng_t'],
  ])('refuses the unit of %s', (header, message) => {
    expect(read(withColumn(header)).problems).toEqual([expect.stringContaining(message)]);
  });

  it('is refused where it is there twice, and added up where the user says so', () => {
    const table = withColumn('MGO (t)');
    expect(read(table).problems).toEqual([
      expect.stringContaining('is mgo_t, as column "mgo_t" is'),
    ]);
    expect(rowsIn(table, { columns: { 'mgo (t)': 'mgo_t' } })).toEqual(['A 100 mgo=51']);
    expect(rowsIn(withColumn('mgo_t'), { columns: { D: 'ignore' } })).toEqual(['A 100 mgo=1']);
  });

  it('adds MDO to MGO, and says so', () => {
    expect(rowsIn(withColumn('MDO'))).toEqual(['A 100 mgo=51']);
    expect(read(withColumn('MDO')).warnings).toEqual([expect.stringContaining('is added to')]);
  });

  it('keeps the unit of its header when the user says what it is', () => {
    const as = (header, name) => read(withColumn(header), { columns: { [header]: name } });
    expect(as('IFO (kg)', 'hfo_t').ships[0].activity[0].fuels[1]).toEqual({
      fuel: 'hfo',
      massT: 0.05,
    });
    expect(as('IFO', 'hfo (kg)').ships[0].activity[0].fuels[1].massT).toBe(0.05);
    expect(as('IFO (m3)', 'hfo_t').problems).toEqual([expect.stringContaining('density')]);
    expect(as('HFO (t/day)', 'hfo_t').problems).toEqual([expect.stringContaining('not a unit')]);
    expect(as('IFO', 'hfoo_t').problems).toEqual([
      expect.stringContaining('Did you mean "hfo_t"?'),
    ]);
  });
});

describe('any other column', () => {
  it.each([
    ...['Remarks', 'Leg', 'Speed (kn)', 'Draught (m)', 'printed_eeoi', 'Days off hire', 'Log'],
    ...[
      'HFO price (USD/t)',
      'HFO (USD/t)',
      'HFO sulphur %',
      'AER (g/t nm)',
      'Hours',
      'Port time',
      'From',
    ],
  ])('%s gets a warning', (header) => {
    expect(read(withColumn(header))).toMatchObject({
      problems: [],
      warnings: [expect.stringContaining(`column "${header}": is not a known column`)],
    });
  });

  it.each([
    ['Bunker port', 'Fujairah'],
    ['Bunker date', '2024-03-15'],
    ['Cargo', 'Crude oil'],
  ])('%s gets a warning where it holds %s', (header, cell) => {
    const { problems, warnings } = read(withColumn(header, cell));
    expect([problems.length, warnings.length]).toEqual([0, 1]);
  });

  it('is refused where it has numbers and no header, unless they count the rows', () => {
    expect(read(withColumn('')).problems).toEqual([
      'a.csv, column D: has no header, but has a number in row 2. <column D>',
    ]);
    expect(rowsIn(lines(',ship,hfo_t', '0,A,5', '1,B,6'))).toEqual(['A hfo=5', 'B hfo=6']);
    expect(read(lines(',ship,hfo_t', '1,A,5', '700,B,6')).problems).toHaveLength(1);
  });

  it('is refused where it holds the units of another', () => {
    expect(read(withColumn('Unit', 'kg')).problems).toEqual([
      expect.stringContaining('holds the unit "kg"'),
    ]);
    expect(read(withColumn('Unit', 'MT')).problems).toEqual([]);
    expect(read(withColumn('Condition', 'L')).problems).toEqual([]);
  });

  it('gets a suggestion where it is near a known one', () => {
    expect(read(withColumn('Pasengers')).warnings).toEqual([
      expect.stringContaining('Did you mean "passengers"?'),
    ]);
  });

  it('goes by its letter only where it has no header of its own', () => {
    const files = {
      'a.csv': withColumn(''),
      'b.csv': lines('ship,year,mgo_t,hfo_t', 'B,2024,1,5'),
    };
    expect(rowsIn(files, { columns: { D: 'ignore' } })).toEqual([
      'A 100 mgo=1',
      'B 2024 mgo=1 hfo=5',
    ]);
  });

  it('is left out in silence only on the user’s word', () => {
    const { problems, warnings } = read(withColumn('CO2 (t)'), {
      columns: { 'CO2 (t)': 'ignore', X1: 'ignore' },
    });
    expect([problems, warnings]).toEqual([[], ['No table has a column "X1".']]);
  });
});

it.each([
  ['Distance (Nm)', 926],
  ['DISTANCE_NM', 926],
  ['Miles', 926],
  ['Distance [km]', 500],
  ['distance_km', 500],
])('reads 926 under %s as %d nm', (header, distanceNm) => {
  expect(rowsIn(lines(`ship,${header},hfo_t`, 'A,926,1'))).toEqual([`A ${distanceNm} hfo=1`]);
});

it.each([
  ['hvo_certified_gper_mj', {}],
  ['Mine', { columns: { Mine: 'hvo_certified_gper_mj' } }],
])('reads a certified value under its earlier name, with the header %s', (header, choices) => {
  const [{ activity }] = shipsIn(lines(`ship,distance_nm,hvo_t,${header}`, 'A,1,5,20'), choices);
  expect(activity[0].fuels).toEqual([{ fuel: 'hvo', massT: 5, certifiedGPerMj: 20 }]);
});

it('reads every field of a row of activity', () => {
  const row = {
    ...{ ship: 'A', ice_class: 'IA', high_speed: 'no', 'ciiFactors.fi': 1.1, date: '2024-02-03' },
    ...{ voyage: 7, from_port: 'NLRTM', to_port: 'SGSIN', distance_nm: 10, cargo_t: 20, teu: 30 },
    ...{ empty_teu: 40, passengers: 50, cars: 60, scope: 'Extra EU', exclusion: 'ice', pool: 'P' },
    ...{ shore_power_mwh: 2, wind_ratio: '5%', engine: 'ssd', hfo_t: 9, hfo_reefer_t: 1 },
    ...{ hfo_heating_t: 2, hfo_pumps_t: 3, lng_t: 8, 'bio-lng_t': 7, 'bio-lng_engine': 'ME-GI' },
    ...{ 'bio-lng_certified_g_per_mj': -15, mgo_t: 0, mgo_engine: 'msd' },
  };
  expect(shipsIn(lines(Object.keys(row), Object.values(row)))).toEqual([
    {
      ...{ name: 'A', iceClass: 'IA', highSpeed: false, ciiFactors: { fi: 1.1 } },
      activity: [
        {
          ...{ year: 2024, date: '2024-02-03', voyage: '7', fromPort: 'NLRTM', toPort: 'SGSIN' },
          ...{ distanceNm: 10, cargoT: 20, teu: 30, emptyTeu: 40, passengers: 50, cars: 60 },
          ...{
            scope: 'extra-eu',
            exclusion: 'ice',
            pool: 'P',
            shorePowerKwh: 2000,
            windRatio: 0.05,
          },
          fuels: [
            { fuel: 'hfo', massT: 9, engine: 'ssd', reeferT: 1, heatingT: 2, pumpsT: 3 },
            // A slow-speed diesel cannot burn it, so the row's engine is not its engine.
            { fuel: 'lng', massT: 8 },
            { fuel: 'bio-lng', massT: 7, engine: 'hpdf-2s', certifiedGPerMj: -15 },
          ],
        },
      ],
    },
  ]);
});

describe('a table of ships', () => {
  it('is read under everyday headers', () => {
    const row = {
      ...{ 'Vessel name': 'A', 'IMO No.': 'IMO 9876543', 'Ship type': 'Bulker', DWT: 81_200 },
      ...{ 'GT (tons)': 43_000, 'Speed (kt)': 14, 'Keel laid': '2021-03-15', 'LBP (m)': 225 },
      ...{ 'MCR (MW)': 9.93, Engine: 'X-DF', Fuel: 'LNG', 'M/E SFOC (g/kWh)': 136 },
      ...{ 'Pilot fuel': 'MDO', 'ME pilot SFC': 6, 'ME 2 MCR (kW)': 500, 'Aux fuel': 'MGO' },
      ...{
        'AE SFOC': 210,
        'tanks[1].fuel': 'lng',
        'Tank 2 volume (m³)': 3100,
        'overrides.fw': 0.9,
      },
    };
    expect(shipsIn(lines(Object.keys(row), Object.values(row)))).toEqual([
      {
        ...{ name: 'A', imoNumber: '9876543', type: 'bulk-carrier', deadweightT: 81_200 },
        ...{
          grossTonnage: 43_000,
          referenceSpeedKn: 14,
          dates: { keel: '2021-03-15' },
          lengthPpM: 225,
        },
        mainEngines: [
          {
            mcrKw: 9930,
            engine: 'lpdf-2s',
            fuel: 'lng',
            sfcGPerKwh: 136,
            pilot: { fuel: 'mgo', sfcGPerKwh: 6 },
          },
          { mcrKw: 500 },
        ],
        auxiliary: { fuel: 'mgo', sfcGPerKwh: 210 },
        tanks: [{ fuel: 'lng', volumeM3: 3100 }],
        overrides: { fw: 0.9 },
      },
    ]);
  });

  it('does not take its year or TEU for those of a voyage', () => {
    const { ships, warnings } = read(lines('ship,dwt,year,teu', 'A,5000,2015,400'));
    expect([ships, warnings.length]).toEqual([[{ name: 'A', deadweightT: 5000 }], 2]);
  });

  it('does not take a displacement in tonnes for one in m³', () => {
    expect(read(lines('ship,Displacement (t)', 'A,5000')).problems).toEqual([
      expect.stringContaining('"t" is not a unit of displacement_m3'),
    ]);
  });

  it('warns that auxiliary power is that at sea, not that installed', () => {
    expect(read(lines('ship,Aux power (kW)', 'A,2400')).warnings).toEqual([
      expect.stringContaining('P_AE'),
    ]);
    expect(read(lines('ship,auxiliary.powerKw', 'A,500')).warnings).toEqual([]);
  });
});

it('knows every field of the schema by its name, a plugin’s included', () => {
  const schema = shipSchemaWith({
    ship: { sailAreaM2: quantity(0, 9000), batteryKwh: z.number(), fitted: z.unknown() },
    activity: { idleDays: z.number().optional() },
  });
  const names = Object.values(columnNames(schema)).flat();
  expect(names).toEqual(
    expect.arrayContaining(['sail_area_m2', 'idle_days', 'mainEngines[0].mcrKw']),
  );
  const { columns } = read(lines(names), { schema }).tables[0];
  expect(columns.map(({ field }) => field)).toEqual(names);

  const table = lines(
    'ship,type,Battery (MWh),fitted,year,Idle days,hfo_t',
    'A,tanker,2,yes,2024,12,1',
  );
  expect(shipsIn(table, { schema })).toMatchObject([
    { batteryKwh: 2000, fitted: true, activity: [{ idleDays: 12 }] },
  ]);
});

it.each([
  ['Heavy fuel oil (HFO) (kg)', 'hfo=5'],
  ['Diesel/Gas Oil (tonnes)', 'mgo=5000'],
])('reads a header with two names for its fuel: %s', (header, use) => {
  expect(rowsIn(lines(`M/V,Miles sailed,${header}`, 'A,100,5000'))).toEqual([`A 100 ${use}`]);
});

it.each(['HFO/MGO', 'HFO (ROB) (t)', 'Schweröl'])('refuses a column headed %s', (header) => {
  const { problems } = read(lines(`ship,distance_nm,lng_t,${header}`, 'A,100,5,5'));
  expect(problems).toEqual([expect.stringContaining(`column "${header}"`)]);
});
