import { assess, compareFuels } from '../../src';
import { compared } from './comparison';

const fuels = [
  { fuel: 'hfo', massT: 12_000 },
  { fuel: 'mgo', massT: 1_400 },
];
const ship = {
  name: 'Example 1',
  type: 'bulk-carrier',
  grossTonnage: 35_000,
  activity: [{ year: 2025, scope: 'intra-eu', fuels }],
};

const lngTankToWake = (engine) =>
  compareFuels({ fuels: ['lng'], engine, dataset: 'fueleu-2023', gwp: 100 }).rows[0]
    .tankToWakeGPerMj;

export const essfFuelEu = {
  title: 'FuelEU: the ESSF’s examples',
  source:
    'The report on FuelEU’s calculation methodologies of the European Sustainable Shipping Forum (2025), as the tests of public calculators quote it. ' +
    'The ship burns 12,000 t of HFO and 1,400 t of MDO between EU ports in 2025.',
  packs: ['eu-fueleu'],
  remark:
    'The report’s figures follow from rounding each fuel’s intensity to five decimals, and then their mean. The tolerances allow for those two roundings; Wakeline makes neither.',
  rows() {
    const [{ attained, required, details, cost }] = assess({
      ships: [ship],
      rules: ['eu-fueleu@2023'],
    }).results;
    return [
      compared('Energy in scope, MJ', '545,780,000', details.energyMj),
      compared('Limit, gCO2e/MJ', '89.33680', required),
      compared('Intensity, gCO2e/MJ', '91.63722', attained, { within: 1e-5 }),
      compared('Balance, tCO2e', '−1,255.523', details.balanceTco2e, { within: 0.006 }),
      compared('Penalty, EUR', '802,011', cost.amount, { within: 4 }),
      compared('LNG in `lpdf-2s`: tank-to-wake, gCO2e/MJ', '64.36808', lngTankToWake('lpdf-2s')),
      compared('LNG in `lpdf-4s`: tank-to-wake, gCO2e/MJ', '70.70293', lngTankToWake('lpdf-4s')),
    ];
  },
};
