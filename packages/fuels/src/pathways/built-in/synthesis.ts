import { assumed, derived, type Factor } from '../../datasets/factor';
import { CAPTURE_ELECTRICITY, investment, navigate, parameter, type Part } from './shared';

interface Synthesis {
  title: string;
  makes: string;
  hydrogen: Factor;
  electricity: Factor;
  capex: Factor;
}

/** `feeds` are the steps that it draws from, each with the parameter for its mass. */
function synthesis(plant: Synthesis, feeds: Record<string, string>, feedstock: Part): Part {
  return {
    parameters: {
      ...feedstock.parameters,
      hydrogenKgPerKg: parameter('Hydrogen for synthesis', 'kg/kg', plant.hydrogen),
      synthesisKwhPerKg: parameter('Electricity for synthesis', 'kWh/kg', plant.electricity),
      synthesisCapexUsdPerTPerYear: investment('synthesis', plant.capex),
    },
    steps: [
      ...feedstock.steps,
      {
        id: 'synthesis',
        kind: 'synthesis',
        title: plant.title,
        from: feeds,
        makes: plant.makes,
        electricityKwhPerKg: 'synthesisKwhPerKg',
        capexUsdPerTPerYear: 'synthesisCapexUsdPerTPerYear',
      },
    ],
  };
}

const HABER_BOSCH = 'Stoichiometry: N2 + 3 H2 → 2 NH3';
const SABATIER = 'Stoichiometry: CO2 + 4 H2 → CH4 + 2 H2O';

export const ammoniaFrom = (hydrogenStep: string): Part =>
  synthesis(
    {
      title: 'Ammonia synthesis',
      makes: 'ammonia',
      hydrogen: derived(0.178, HABER_BOSCH),
      electricity: navigate(0.44),
      capex: navigate(656, 'ammonia synthesis, 3,000 t a day'),
    },
    { [hydrogenStep]: 'hydrogenKgPerKg', nitrogen: 'nitrogenKgPerKg' },
    {
      parameters: {
        nitrogenKgPerKg: parameter('Nitrogen for synthesis', 'kg/kg', derived(0.822, HABER_BOSCH)),
        nitrogenUsdPerT: parameter(
          'Price of nitrogen',
          'USD/t',
          assumed(0, 'the synthesis plant’s power and cost include separating nitrogen from air'),
        ),
      },
      steps: [
        {
          id: 'nitrogen',
          kind: 'feedstock',
          title: 'Nitrogen',
          makes: 'nitrogen',
          costUsdPerT: 'nitrogenUsdPerT',
        },
      ],
    },
  );

const carbonDioxide = (mass: Factor): Part => ({
  parameters: {
    uptakePercent: parameter(
      'CO2 that comes from biomass or the air',
      '%',
      assumed(100, 'all the CO2 is biogenic, and would otherwise have been released'),
      { slider: [0, 100] },
    ),
    co2UsdPerT: parameter('Price of CO2', 'USD/t', navigate(150, 'biogenic CO2'), {
      slider: [0, 1000],
    }),
    co2FeedKgPerKg: parameter('CO2 for synthesis', 'kg/kg', mass),
    co2SupplyKwhPerKg: parameter(
      'Electricity to supply the CO2',
      'kWh/kg CO2',
      CAPTURE_ELECTRICITY,
    ),
  },
  steps: [
    {
      id: 'co2',
      kind: 'feedstock',
      title: 'CO2 taken up',
      makes: 'co2',
      uptakePercent: 'uptakePercent',
      electricityKwhPerKg: 'co2SupplyKwhPerKg',
      costUsdPerT: 'co2UsdPerT',
    },
  ],
});

const E_FEEDS = { electrolysis: 'hydrogenKgPerKg', co2: 'co2FeedKgPerKg' };

export const METHANOL = synthesis(
  {
    title: 'Methanol synthesis',
    makes: 'methanol',
    hydrogen: navigate(0.19),
    electricity: navigate(1.55),
    capex: navigate(675, 'e-methanol synthesis, 2,500 t a day'),
  },
  E_FEEDS,
  carbonDioxide(navigate(1.4)),
);

export const METHANE = synthesis(
  {
    title: 'Methanation',
    makes: 'methane',
    hydrogen: derived(0.5, SABATIER),
    electricity: assumed(0.3, 'methanation takes 0.3 kWh/kg'),
    capex: navigate(505, 'e-methane synthesis, 1,000 t a day'),
  },
  E_FEEDS,
  carbonDioxide(derived(2.75, SABATIER)),
);
