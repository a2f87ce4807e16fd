import { INDEX_UNITS, step, type SizeField, type Step } from '@wakeline/core';
import type { CiiParameters, Line } from './parameters';

const G5 = 'MEPC.355(78)';

export const RATINGS = ['A', 'B', 'C', 'D', 'E'] as const;
export type Rating = (typeof RATINGS)[number];

/** The steps whose unit follows from the measure of capacity. */
export interface Measure {
  field: SizeField;
  unit: string;
  capacity: Step;
  lineCapacity: Step;
  reference: Step;
  required: Step;
  boundaries: readonly [Step, Step, Step, Step];
  work: Step;
  uncorrected: Step;
  attained: Step;
}

function measure(field: SizeField, label: string, size: string, clause: string): Measure {
  const unit = INDEX_UNITS[field];
  const boundary = (number: number, pair: string): Step =>
    step({ symbol: `B_${number}`, label: `Boundary between ${pair}`, unit });
  return {
    field,
    unit,
    capacity: step({ symbol: 'Capacity', label, unit: size }),
    lineCapacity: step({ symbol: 'Capacity_line', label: 'Size on the line', unit: size }),
    reference: step({ symbol: 'CII_ref', label: 'Reference line', unit }),
    required: step({
      symbol: 'CII_req',
      label: 'Required CII',
      unit,
      clause: 'MARPOL Annex VI, regulation 28',
    }),
    boundaries: [
      boundary(1, 'A and B'),
      boundary(2, 'B and C'),
      boundary(3, 'C and D'),
      boundary(4, 'D and E'),
    ],
    work: step({ symbol: 'W', label: 'Transport work', unit: `${size}·nm`, clause }),
    uncorrected: step({ symbol: 'CII_0', label: 'Before corrections', unit, clause }),
    attained: step({ symbol: 'CII', label: 'Attained CII', unit, clause }),
  };
}

/** The steps that cite the guidelines on calculation (G1) and on rating (G4). */
interface Guidelines {
  measures: Record<Line['capacity'], Measure>;
  co2: Step;
  rating: Step;
}

const guidelines = (g1: string, g4: string): Guidelines => ({
  measures: {
    deadweight: measure('deadweightT', 'Deadweight', 't', g1),
    'gross-tonnage': measure('grossTonnage', 'Gross tonnage', 'GT', g1),
  },
  co2: step({ symbol: 'M', label: 'CO2', unit: 't', clause: g1 }),
  rating: step({ symbol: 'rating', label: 'Rating', clause: g4 }),
});

const OF_2021 = guidelines('MEPC.336(76)', 'MEPC.339(76)');
const OF_2022 = guidelines('MEPC.352(78)', 'MEPC.354(78)');

/** The corrections came with the guidelines of 2022, so a version without them follows 2021's. */
export const guidelinesOf = ({ corrections }: CiiParameters): Guidelines =>
  corrections ? OF_2022 : OF_2021;

export const A = step({ symbol: 'a', label: 'Coefficient' });
export const C = step({ symbol: 'c', label: 'Exponent' });
export const REDUCTION = step({ symbol: 'Z', label: 'Reduction', unit: '%' });
export const MULTIPLE = step({ symbol: 'd', label: 'Multiple of the required CII' });

export const COUNTED_CO2 = step({
  symbol: 'M_counted',
  label: 'CO2 counted',
  unit: 't',
  clause: G5,
});
export const FUEL_MASS = step({ symbol: 'FC', label: 'Fuel burnt', unit: 't' });
export const EXCLUDED_MASS = step({ symbol: 'FC_voyage', label: 'In excluded voyages', unit: 't' });
export const CARGO_MASS = step({
  symbol: 'FC_cargo',
  label: 'For reefers, heating and pumps',
  unit: 't',
});
export const DEDUCTIBLE = step({ symbol: 'k', label: 'Deductible share', clause: G5 });
export const FIRST_SHARE = step({ symbol: 'k_0', label: 'Share in the first year' });
export const FIRST_YEAR = step({ symbol: 'year_0', label: 'First year' });
export const SHARE_FALL = step({ symbol: 'Δk', label: 'Fall a year' });
export const CARBON_FACTOR = step({ symbol: 'C_F', label: 'Carbon factor', unit: 'gCO2/g' });
export const CERTIFIED = step({ symbol: 'I', label: 'Certified intensity', unit: 'gCO2e/MJ' });
export const MOST_CERTIFIED = step({
  symbol: 'I_max',
  label: 'Highest that counts',
  unit: 'gCO2e/MJ',
});
export const LCV = step({ symbol: 'LCV', label: 'Lower calorific value', unit: 'MJ/kg' });
export const DISTANCE = step({ symbol: 'D_t', label: 'Distance sailed', unit: 'nm' });
export const EXCLUDED_DISTANCE = step({ symbol: 'D_x', label: 'In excluded voyages', unit: 'nm' });

export const FACTORS = {
  fi: step({ symbol: 'f_i', label: 'Ice-class capacity factor', clause: G5 }),
  fm: step({ symbol: 'f_m', label: 'Factor for IA Super and IA', clause: G5 }),
  fc: step({ symbol: 'f_c', label: 'Cubic capacity factor', clause: G5 }),
  fiVse: step({ symbol: 'f_iVSE', label: 'Structural enhancement factor', clause: G5 }),
};
