import { ENGINE_NAMES, formatNumber, FUEL_NAMES } from '@wakeline/core';
import type { ResultTable } from '../findings/table';
import { breakEvenCell } from './outcome';
import type { EngineBreakEven, LngBreakEven } from './schema';

export const breakEvenKey = (engine: string, years: number): string => `${engine} ${years}`;

/** Each engine's break-evens over each horizon. A cell without a number says why. */
export function breakEvenTable(
  study: LngBreakEven,
  engines: readonly EngineBreakEven[],
): ResultTable {
  return {
    columns: [
      { title: 'Engine' },
      { title: 'Horizon (years)' },
      { title: 'Slip (g/kWh)', decimals: 2 },
      { title: `Against ${FUEL_NAMES[study.baselineFuel]} (%)`, decimals: 1 },
      { title: 'Break-even slip (g/kWh)', decimals: 2 },
      { title: 'Break-even slip (% of fuel)', decimals: 2 },
      { title: 'Break-even leakage (%)', decimals: 2 },
      { title: 'Crossover (years)', decimals: 1 },
    ],
    rows: engines.flatMap(({ engine, horizons, slipGPerKwh, crossoverYears }) =>
      horizons.map((at) => ({
        key: breakEvenKey(engine, at.horizonYears),
        cells: [
          ENGINE_NAMES[engine],
          `${formatNumber(at.horizonYears)}${at.partial ? ' (partial)' : ''}`,
          slipGPerKwh,
          at.differencePercent,
          breakEvenCell(at.breakEvenSlipGPerKwh),
          at.breakEvenSlipPercent ?? '–',
          breakEvenCell(at.breakEvenLeakagePercent),
          breakEvenCell(crossoverYears),
        ],
      })),
    ),
  };
}
