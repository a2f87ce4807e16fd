import { formatNumber, isLitByOil, lenient, quote, type Lenient } from '@wakeline/core';
import { z } from 'zod';
import { assumed, published, type Factor } from '../datasets/factor';
import { CONDITION_QUANTITIES } from '../datasets/quantities';
import { schemaOf } from '../datasets/settings';
import { familyOf, type Family, type Pairing } from './pairings';

const NAVIGATE =
  'Least pilot share in the Navigate model (Mærsk Mc-Kinney Møller Center for Zero Carbon Shipping)';
const AS_METHANOL = assumed(0.05, 'pilot fuel is 5% of the energy, as on methanol');

const PRESETS: Readonly<Record<Exclude<Family, 'oil'>, Factor>> = {
  methane: published(0.015, NAVIGATE),
  alcohol: published(0.05, NAVIGATE),
  ammonia: published(0.05, NAVIGATE),
  lpg: AS_METHANOL,
  hydrogen: AS_METHANOL,
};

/** The usual share of pilot fuel in the energy; nothing for oil, a spark, a burner or a cell. */
export function presetPilotShare({ fuel, engine }: Pairing): Factor | undefined {
  const family = familyOf(fuel);
  return family !== 'oil' && isLitByOil(engine) ? PRESETS[family] : undefined;
}

const { max } = CONDITION_QUANTITIES.pilotShare;
const numberSchema = schemaOf({ ...CONDITION_QUANTITIES.pilotShare, min: -1e6, max: 1e6 });

function readShare(given: unknown, context: z.RefinementCtx): unknown {
  const text = typeof given === 'string' ? given.trim().toLowerCase() : undefined;
  if (text === 'preset') return text;
  const percent = text?.endsWith('%') ? text.slice(0, -1) : undefined;
  const share = (numberSchema.safeParse(percent ?? given).data ?? NaN) / (percent ? 100 : 1);
  if (!(share >= 0 && share <= max)) {
    context.addIssue(
      `must be a share of the energy from 0 to ${formatNumber(max)}, such as 0.05 or 5%, or "preset", not ${quote(given)}.`,
    );
  }
  return share;
}

/** A share of the energy, as 0.05 or "5%"; or "preset", for each engine's usual one. */
export const pilotShareSchema: Lenient<number | 'preset'> = lenient(
  readShare,
  z.union([z.number(), z.literal('preset')]),
);
