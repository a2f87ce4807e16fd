import { GWP_SETS, potentialsAt } from '@wakeline/fuels';
import { compareFuels, pathway } from '../../src';
import { compared } from './comparison';

const ICCT = 'ICCT working paper 2020-02, as tabled in a 2020 NTUA thesis';

const row = (fuel, engine, gwp, more) =>
  compareFuels({ fuels: [fuel], engine, gwp, dataset: 'icct-2020', ...more }).rows[0];

/** Tank-to-wake in g/MJ without slip, and well-to-wake in g/kWh, in the four-stroke. */
const TOTALS = [
  ['hfo', 100, '81.2', '769'],
  ['hfo', 20, '81.2', '808'],
  ['vlsfo', 100, '76.6', '740'],
  ['vlsfo', 20, '76.7', '782'],
  ['mgo', 100, '74.7', '727'],
  ['mgo', 20, '74.7', '769'],
  ['lng', 100, '57.5', '786'],
  ['lng', 20, '58.4', '1,168'],
];

const named = (fuel, years) => `${fuel.toUpperCase()}, ${years} years`;

function aboveMgoPercent(engine, dataset) {
  const [gas, oil] = ['lng', 'mgo'].map((fuel) => row(fuel, engine, 20, { dataset }));
  return 100 * (gas.wellToWakeGPerKwh / oil.wellToWakeGPerKwh - 1);
}

const perKwh = (isWanted) =>
  TOTALS.filter(([fuel]) => isWanted(fuel)).map(([fuel, years, , printed]) => {
    const ours = row(fuel, 'lpdf-4s', years).wellToWakeGPerKwh;
    return compared(`${named(fuel, years)}: well-to-wake, g/kWh`, printed, ours, { percent: 1 });
  });

export const icct = {
  title: 'Fuels: the ICCT’s base case',
  source: `${ICCT}. All is CO2e, for \`lpdf-4s\` unless another engine is named.`,
  remark:
    'The paper rounds each gas before it prints it, which the tolerance per MJ allows for. ' +
    'Its well-to-tank totals are our inputs, so they check nothing and are left out.',
  rows: () => [
    ...TOTALS.map(([fuel, years, printed]) => {
      const ours = row(fuel, 'lpdf-4s', years, { slipGPerKwh: 0 }).tankToWakeGPerMj;
      const figure = `${named(fuel, years)}: tank-to-wake without slip, g/MJ`;
      return compared(figure, printed, ours, { within: 0.17 });
    }),
    ...perKwh((fuel) => fuel === 'lng'),
    compared(
      'LNG above MGO in `hpdf-2s`, 20 years, %',
      '−1',
      aboveMgoPercent('hpdf-2s', 'icct-2020'),
    ),
  ],
};

export const warming = {
  title: 'Warming potentials over 500 years',
  source: 'IPCC AR6, table 7.15, and AR4. Our curves are fitted at 20 and 100 years alone.',
  remark: '**Ours are all too high**, since 500 years is far outside the fit.',
  rows: () =>
    [
      ['ar6', '10.0', '130'],
      ['ar6-non-fossil', '7.2', '130'],
      ['ar4', '7.6', '153'],
    ].flatMap(([id, methane, nitrousOxide]) => {
      const { ch4, n2o } = potentialsAt(GWP_SETS[id].factors, 500);
      return [
        compared(`\`${id}\`: CH4`, methane, ch4.value, { within: 1 }),
        compared(`\`${id}\`: N2O`, nitrousOxide, n2o.value, { percent: 16 }),
      ];
    }),
};

export const hydrogen = {
  title: 'Hydrogen from lignite power',
  source: 'A 2020 NTUA thesis, at 0.94 kg of CO2 per kWh. The figure is kg per kg of hydrogen.',
  rows: () =>
    Object.entries({ 50: '47', 55: '52' }).map(([kwh, printed]) => {
      const settings = { electrolysisKwhPerKg: Number(kwh), gridKgCo2ePerKwh: 0.94 };
      const { kgCo2ePerKg } = pathway({ pathway: 'hydrogen-electrolysis', settings });
      return compared(`At ${kwh} kWh/kg`, printed, kgCo2ePerKg);
    }),
};

export const icctFitted = {
  title: 'Fuels: what is fitted to the ICCT',
  source:
    `${ICCT}. The four-stroke’s efficiency on oil is derived from the first six figures, ` +
    'and `icct-2020-high` is [fitted](fuels.md#the-iccts-findings) to the last two. For `lpdf-4s` the paper gives 70 to 82%.',
  rows: () => [
    ...perKwh((fuel) => fuel !== 'lng'),
    ...Object.entries({ 'hpdf-2s': '4', 'lpdf-4s': '70' }).map(([engine, printed]) => {
      const figure = `High case: LNG above MGO in \`${engine}\`, 20 years, %`;
      return compared(figure, printed, aboveMgoPercent(engine, 'icct-2020-high'));
    }),
  ],
};
