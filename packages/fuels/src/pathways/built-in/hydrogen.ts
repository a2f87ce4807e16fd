import { assumed, derived, type Factor } from '../../datasets/factor';
import { CAPTURE_ELECTRICITY, investment, navigate, parameter, type Part } from './shared';

export const ELECTROLYSIS: Part = {
  parameters: {
    electrolysisKwhPerKg: parameter(
      'Electricity for electrolysis',
      'kWh/kg H2',
      navigate(55, 'a whole alkaline plant'),
      { min: 33.4, max: 150, slider: [40, 70] },
    ),
    waterKgPerKg: parameter(
      'Water for electrolysis',
      'kg/kg H2',
      derived(9, 'Stoichiometry: 2 H2O → 2 H2 + O2'),
      { min: 8.9 },
    ),
    waterUsdPerT: parameter('Price of water', 'USD/t', assumed(2, 'pure water costs 2 USD/t')),
    electrolysisCapexUsdPerTPerYear: investment(
      'electrolysis',
      navigate(4129 + 4049, 'alkaline stacks and the rest of a plant of 500 t a day'),
    ),
  },
  steps: [
    { id: 'water', kind: 'feedstock', title: 'Water', makes: 'water', costUsdPerT: 'waterUsdPerT' },
    {
      id: 'electrolysis',
      kind: 'conversion',
      title: 'Electrolysis',
      from: { water: 'waterKgPerKg' },
      makes: 'hydrogen',
      electricityKwhPerKg: 'electrolysisKwhPerKg',
      capexUsdPerTPerYear: 'electrolysisCapexUsdPerTPerYear',
    },
  ],
};

function reforming(title: string, gas: Factor, electricity: Factor, capex: Factor): Part {
  return {
    parameters: {
      reformingGasKgPerKg: parameter('Gas for reforming, as feed and fuel', 'kg/kg H2', gas, {
        slider: [3, 4.5],
      }),
      gasUsdPerT: parameter(
        'Price of natural gas',
        'USD/t',
        assumed(436, 'gas costs what Navigate gives for LNG, 436 USD/t'),
        { slider: [0, 1500] },
      ),
      gasSupplyCo2KgPerKg: parameter(
        'CO2 of producing and piping the gas',
        'kg/kg',
        assumed(0.25, 'pipeline gas has about half the upstream CO2 of LNG, 0.25 kg/kg'),
      ),
      reformingKwhPerKg: parameter('Electricity for reforming', 'kWh/kg H2', electricity),
      reformingCapexUsdPerTPerYear: investment('reforming', capex),
    },
    steps: [
      {
        id: 'gas',
        kind: 'feedstock',
        title: 'Natural gas',
        makes: 'natural-gas',
        leakagePercent: 'leakagePercent',
        co2KgPerKg: 'gasSupplyCo2KgPerKg',
        costUsdPerT: 'gasUsdPerT',
      },
      {
        id: 'reforming',
        kind: 'conversion',
        title,
        from: { gas: 'reformingGasKgPerKg' },
        makes: 'hydrogen',
        electricityKwhPerKg: 'reformingKwhPerKg',
        capexUsdPerTPerYear: 'reformingCapexUsdPerTPerYear',
      },
    ],
  };
}

export const STEAM_REFORMING = reforming(
  'Steam reforming',
  assumed(3.3, 'steam reforming takes 3.3 kg of gas per kg of hydrogen, an efficiency of 76%'),
  assumed(0.5, 'steam reforming takes 0.5 kWh per kg of hydrogen'),
  assumed(5000, 'a steam reformer costs 5,000 USD per tonne a year'),
);

export const AUTOTHERMAL_REFORMING = reforming(
  'Autothermal reforming',
  {
    ...navigate(3.41, '9.37 kg of CO2 per kg of hydrogen, at 2.75 per kg of gas'),
    basis: 'derived',
  },
  assumed(2.43, 'of Navigate’s 3.495 kWh per kg of blue hydrogen, 2.43 is not for capture'),
  navigate(9604, 'autothermal reforming with capture, 500 t a day'),
);

export const CAPTURE: Part = {
  parameters: {
    capturePercent: parameter('CO2 captured', '%', navigate(95, 'autothermal reforming'), {
      slider: [0, 100],
    }),
    captureKwhPerKg: parameter('Electricity for capture', 'kWh/kg CO2', CAPTURE_ELECTRICITY),
    co2StorageUsdPerT: parameter('Transport and storage of CO2', 'USD/t CO2', navigate(27.3)),
  },
  steps: [
    {
      id: 'capture',
      kind: 'capture',
      title: 'Capture and storage',
      from: 'reforming',
      capturePercent: 'capturePercent',
      electricityKwhPerKg: 'captureKwhPerKg',
      costUsdPerT: 'co2StorageUsdPerT',
    },
  ],
};
