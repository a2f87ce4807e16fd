import { counted, formatNumber, InputError, quantity } from '@wakeline/core';
import { derived, isDoubtful, type Factor } from '../datasets/factor';
import { potentialOver } from './response';
import type { WarmingFactors } from './sets';

export const LONGEST_HORIZON_YEARS = 500;

export const horizonSchema = quantity(1, LONGEST_HORIZON_YEARS, 'years');

/** Grams of CO2 that warm as much, over one horizon, as one gram of each. */
export interface Potentials {
  ch4: Factor;
  n2o: Factor;
  hydrogen: Factor;
  blackCarbon: Factor;
}

/** Perturbation lifetimes (IPCC AR6, chapter 7). */
const CH4_LIFETIME_YEARS = 11.8;
const N2O_LIFETIME_YEARS = 109;
/** Our assumption: a week. Any lifetime far below a year gives the same curve. */
const SOOT_LIFETIME_YEARS = 0.02;

function unconfirmed(value: number, of: string): Factor {
  return { value, source: `Unconfirmed: the warming potential of ${of}`, basis: 'unconfirmed' };
}

function at(years: number, lifetimeYears: number, short: Factor, long: Factor): Factor {
  if (years === 20) return { ...short };
  if (years === 100) return { ...long };
  const value = potentialOver(years, lifetimeYears, short.value, long.value);
  const ends = `${formatNumber(short.value)} over 20 years and ${formatNumber(long.value)} over 100`;
  if (value < 0) {
    const fall = `fall below zero by ${counted(Math.round(years), 'year')}`;
    throw InputError.at([], `Warming potentials of ${ends} ${fall}. Bring the two closer.`);
  }
  const sources = [...new Set([short.source, long.source])].join('; ');
  const fitted = derived(value, `${sources}: ${ends}, joined by IPCC AR6’s impulse responses`);
  const doubtful = [short, long].find(isDoubtful);
  return doubtful ? { ...fitted, basis: doubtful.basis } : fitted;
}

export const EXTRAPOLATED =
  'Beyond 100 years the warming potentials are extrapolated, and run above the IPCC’s.';

/** The warming potentials over a horizon. At 20 and 100 years they are the set's own. */
export function potentialsAt(set: WarmingFactors, years: number): Potentials {
  const [hydrogen, soot] = ['hydrogen', 'black carbon'];
  return {
    ch4: at(years, CH4_LIFETIME_YEARS, set.ch4Over20Years, set.ch4Over100Years),
    n2o: at(years, N2O_LIFETIME_YEARS, set.n2oOver20Years, set.n2oOver100Years),
    // Hydrogen warms mostly by prolonging the life of methane.
    hydrogen: at(
      years,
      CH4_LIFETIME_YEARS,
      unconfirmed(37.3, hydrogen),
      unconfirmed(11.6, hydrogen),
    ),
    blackCarbon: at(years, SOOT_LIFETIME_YEARS, unconfirmed(3200, soot), unconfirmed(900, soot)),
  };
}
