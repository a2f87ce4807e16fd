import { NO_TRACE, type ShipType, type Trace } from '@wakeline/core';
import {
  bandSizes,
  reduced,
  reductionPercent,
  referenceLine,
  sizeBand,
  type Sized,
} from '../imo-eedi/line';
import type { Band, EexiParameters } from './parameters';

const LARGEST_T = 450_000;
const HALVINGS = 40;

/**
 * The least deadweight at which a type's reference line, or its required EEXI, has a value. There
 * is none outside the line's bands, or where the line is level. The line there goes on `trace`.
 */
export function deadweightOnLine(
  type: ShipType,
  value: number,
  which: 'reference' | 'required',
  { lines }: EexiParameters,
  trace: Trace,
): number | undefined {
  const line = lines[type];
  if (!line) return undefined;
  const at = (size: number, steps: Trace = NO_TRACE): number => {
    const sized: Sized<Band> = { type, line, field: 'deadweightT', size };
    const band = which === 'required' && sizeBand(sized);
    const percent = band ? reductionPercent(sized, band, band.reductionPercent, steps) : 0;
    return reduced(referenceLine(sized, steps), percent);
  };
  // The required value steps up between bands, so each band is searched on its own.
  const sizes = bandSizes(line);
  for (const [place, from] of sizes.entries()) {
    let [low, high] = [from, (sizes[place + 1] ?? LARGEST_T) - 1e-6];
    if (value > at(low) || value <= at(high)) continue;
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = (low + high) / 2;
      if (at(middle) > value) low = middle;
      else high = middle;
    }
    at(low, trace);
    return low;
  }
  return undefined;
}
