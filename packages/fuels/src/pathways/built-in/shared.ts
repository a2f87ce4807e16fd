import { assumed, derived, published, type Factor } from '../../datasets/factor';
import type { ParameterDefinition, StepDefinition } from '../definition';

/** Steps with the parameters that they name. A pathway is several of these, end to end. */
export interface Part {
  parameters: Record<string, ParameterDefinition>;
  steps: StepDefinition[];
}

const NAVIGATE = 'Navigate (Mærsk Mc-Kinney Møller Center for Zero Carbon Shipping, CC-BY-4.0)';

export const navigate = (value: number, what?: string): Factor =>
  published(value, what ? `${NAVIGATE}, ${what}` : NAVIGATE);

export function parameter(
  label: string,
  unit: string,
  { value, source, basis }: Factor,
  range: Pick<ParameterDefinition, 'min' | 'max' | 'slider'> = {},
): ParameterDefinition {
  return { value, unit, label, source, ...(basis && { basis }), ...range };
}

export const investment = (plant: string, factor: Factor): ParameterDefinition =>
  parameter(`Investment in ${plant}`, 'USD per tonne a year', factor);

/** In kWh per kg of CO2, whether it is stored or made into a fuel. */
export const CAPTURE_ELECTRICITY: Factor = assumed(
  0.12,
  'capturing and compressing CO2 takes 0.12 kWh/kg',
);

/** In kgCO2e/kWh. */
export const DEFAULT_GRID: Factor = assumed(
  0.02,
  'wind and solar power emit 0.02 kgCO2e/kWh, their building included',
);

/** In per cent of the gas delivered. */
export const DEFAULT_LEAKAGE: Factor = derived(
  1.35,
  'ICCT working paper 2020-02: 0.282 g of methane upstream per MJ of LNG, at 48 MJ/kg',
);

/** Any pathway may use these without declaring them. */
export const SHARED_PARAMETERS: Part['parameters'] = {
  gridKgCo2ePerKwh: parameter('Emissions of the electricity', 'kgCO2e/kWh', DEFAULT_GRID, {
    slider: [0, 1],
  }),
  leakagePercent: parameter('Methane leaked upstream', '% of the gas delivered', DEFAULT_LEAKAGE, {
    slider: [0, 10],
  }),
  electricityUsdPerMwh: parameter(
    'Price of electricity',
    'USD/MWh',
    navigate(77.1, 'Europe in 2025'),
    { slider: [0, 200] },
  ),
  capitalChargePercent: parameter(
    'Yearly charge on the investment',
    '%',
    assumed(13.4, 'a plant is paid off at 8% over 25 years (9.4% a year), and its upkeep takes 4%'),
  ),
  utilisationPercent: parameter(
    'Use of the plants’ capacity',
    '%',
    assumed(90, 'plants run at 90% of capacity, which needs a firm supply of power'),
    { min: 1 },
  ),
};
