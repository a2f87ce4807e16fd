import { assess } from '../../src';
import { compared } from './comparison';

const diesel = (mcrKw, sfcGPerKwh) => ({ mcrKw, fuel: 'mgo', sfcGPerKwh });
const generators = (sfcGPerKwh, more) => ({ fuel: 'mgo', sfcGPerKwh, ...more });
const onGas = (sfcKjPerKwh, pilot) => ({
  fuel: 'lng',
  sfcKjPerKwh,
  pilot: { fuel: 'mgo', sfcGPerKwh: pilot },
});

const BULKER = {
  deadweightT: 20_000,
  referenceSpeedKn: 20,
  mainEngines: [diesel(20_000, 190)],
  auxiliary: generators(215),
};

const withGenerator = (referenceSpeedKn, shaftGenerator) => ({
  ...BULKER,
  referenceSpeedKn,
  shaftGenerator,
});

const CASES = [
  ['6.5, 1: no shaft machine', BULKER, 24.1352],
  ['6.5, 2: a small shaft generator', withGenerator(19.89, { outputKw: 500 }), 23.7813],
  ['6.5, 3: one that just covers P_AE', withGenerator(19.71, { outputKw: 1333 }), 23.1792],
  ['6.5, 4: a larger one', withGenerator(19.71, { outputKw: 2000 }), 23.1788],
  [
    '6.5, 5: limited shaft power',
    withGenerator(19.41, { outputKw: 2000, limitedShaftPowerKw: 18_000 }),
    22.3602,
  ],
  [
    '6.5, 6: a shaft motor',
    {
      ...BULKER,
      mainEngines: [diesel(18_000, 190)],
      shaftMotor: { consumptionKw: 2000 },
      auxiliary: generators(215, { generatorEfficiency: 0.974 }),
    },
    24.507,
  ],
  [
    'appendix 6, 1: a diesel-electric cruise ship',
    {
      type: 'cruise-ship',
      grossTonnage: 160_000,
      referenceSpeedKn: 22.5,
      propulsionMotors: { outputKw: 40_000, efficiency: 0.945 * 0.974 },
      mainEngines: [19_000, 19_000, 14_000, 14_000].map((mcrKw) => diesel(mcrKw, 185)),
      auxiliary: generators(185, { loads: [{ powerKw: 15_779 }], generatorEfficiency: 0.974 }),
    },
    8.0389,
  ],
  [
    'appendix 6, 2: a diesel-electric LNG carrier',
    {
      type: 'lng-carrier',
      deadweightT: 75_000,
      referenceSpeedKn: 18.4,
      propulsionMotors: { outputKw: 24_000 },
      gasCompressors: 'low-pressure',
      mainEngines: Array(3).fill({ mcrKw: 10_000, ...onGas(7776, 6) }),
      auxiliary: onGas(7804.8, 6.1),
      tanks: [
        { fuel: 'lng', volumeM3: 210_000 },
        { fuel: 'hfo', volumeM3: 5000 },
        { fuel: 'mgo', volumeM3: 200 },
      ],
    },
    7.7826,
  ],
  [
    'appendix 6, 3: an LNG carrier with reliquefaction',
    {
      type: 'lng-carrier',
      deadweightT: 109_000,
      referenceSpeedKn: 19.7,
      cargoTankVolumeM3: 211_900,
      reliquefaction: { boilOffPercentPerDay: 0.15 },
      mainEngines: [diesel(18_660, 165), diesel(18_660, 165)],
      auxiliary: generators(198),
    },
    8.6679,
  ],
];

export const iacs = {
  title: 'EEDI: the examples of IACS PR 38',
  source:
    'The inputs are those of IACS Procedural Requirement 38, as the open implementation ' +
    '[EEDIPy](https://github.com/mikeaw14/EEDIPy) holds them. The results are EEDIPy’s, not the printed ones.',
  whose: 'EEDIPy',
  rows: () =>
    CASES.map(([title, fields, theirs]) => {
      const ship = {
        name: title,
        type: 'bulk-carrier',
        dates: { contract: '2021-03-01' },
        ...fields,
      };
      const [{ attained }] = assess({ ships: [ship], rules: ['imo-eedi@2021'] }).results;
      return compared(title, theirs.toFixed(4), attained);
    }),
};
