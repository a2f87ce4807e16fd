import { formatNumber, type MrvReport } from '@wakeline/core';
import type { MrvRank } from './schema';
import { amountOf } from './select';

/** In a leap year. */
const HOURS_A_YEAR = 8784;
/** Ours: above the 3.206 of gas oil, the highest of the marine fuels, by more than rounding. */
const MOST_CO2_PER_FUEL = 3.25;
/** Ours: so many times from the median of its peers, a value is more likely a slip than a ship. */
const DOUBTFUL_TIMES = 10;

/** What in a report cannot be true. It changes no figure. */
export function impossibilitiesOf({ co2T, fuelT, hoursAtSea }: MrvReport): string[] {
  const [co2 = 0, fuel = Infinity, hours = 0] = [co2T, fuelT, hoursAtSea].map(amountOf);
  return [
    co2 > MOST_CO2_PER_FUEL * fuel + 1 && 'The report gives more CO2 than its fuel can emit.',
    hours > HOURS_A_YEAR && `The report gives ${formatNumber(hours, 0)} hours at sea in one year.`,
  ].filter((doubt) => doubt !== false);
}

export const doubtsOnRanks = (ranks: readonly MrvRank[]): string[] =>
  ranks
    .filter(({ value, median }) => Math.max(value / median, median / value) > DOUBTFUL_TIMES)
    .map(
      ({ label }) =>
        `Its ${label} is over ${DOUBTFUL_TIMES} times its peers’ median, or as far below it, and may be an error.`,
    );
