import { formatNumber, isRecord } from '@wakeline/core';
import { assumed, type Factor } from '@wakeline/fuels';
import { extendPack, lastYearOf, regulationOf, type RulePack } from '@wakeline/rules';
import { z } from 'zod';
import { yearsBetween } from '../bill/course';
import type { Assumptions } from '../economics';
import { named } from './figure';
import type { TradingRequest } from './request';

/** A limit of nothing would leave no scale to rate on. */
export const MOST_PERCENT = 99;

const targetsSchema = z.record(z.string().regex(/^\d{4}$/), z.number());

export interface Extended {
  pack: RulePack;
  /** Of the pack as it was chosen. */
  statedId: string;
  /** Later years rest on our rule, or the user's. */
  lastStatedYear: number;
}

/** Reductions that come year by year go on by their last step. Of stages, the last one holds. */
export function usualLaterStep(id: string, targets: Readonly<Record<string, number>>): Factor {
  const year = lastYearOf(targets);
  const [last = 0, before] = [targets[year], targets[year - 1]];
  const stated = `${id} states no target after ${year}`;
  return before === undefined
    ? assumed(0, `${stated}, and its last one holds`)
    : assumed(Math.max(last - before, 0), `${stated}, and its last step repeats`);
}

/** A pack with a target in every year of the study. */
export function withLaterTargets(
  pack: RulePack,
  lastYear: number,
  { laterStepPercent = {} }: Pick<TradingRequest, 'laterStepPercent'>,
  assumptions: Assumptions,
): Extended {
  const statedId = pack.id;
  const table = isRecord(pack.parameters) && pack.parameters.reductionPercent;
  const targets = targetsSchema.safeParse(table).data ?? {};
  const lastStatedYear = lastYearOf(targets);
  const [last, before] = [targets[lastStatedYear], targets[lastStatedYear - 1]];
  if (last === undefined || lastYear <= lastStatedYear)
    return { pack, statedId, lastStatedYear: Infinity };

  const regulation = regulationOf(pack.id);
  const given = laterStepPercent[regulation];
  const { cost, measure } = pack.outputs;
  const label = `${(cost ?? measure)?.label ?? pack.title}: reduction added after ${lastStatedYear}`;
  const stated = `${pack.id} states no target after ${lastStatedYear}`;
  const points = assumptions.take(
    ['laterStepPercent', regulation],
    named('ΔZ', label, 'points a year'),
    given,
    usualLaterStep(pack.id, targets),
  );
  if (points === 0 && before === undefined) return { pack, statedId, lastStatedYear };

  const later = yearsBetween(lastStatedYear + 1, lastYear);
  const percentIn = (year: number): number =>
    Math.min(last + points * (year - lastStatedYear), Math.max(MOST_PERCENT, last));
  const source = `${given === undefined ? 'Our' : 'Your'} assumption: ${stated}, and each later year adds ${formatNumber(points)} points`;
  const extended = extendPack(pack, {
    id: `${pack.id}-extended`,
    title: pack.title,
    source: pack.source,
    parameters: {
      reductionPercent: Object.fromEntries(later.map((year) => [year, percentIn(year)])),
    },
    citations: Object.fromEntries(
      later.map((year) => [`reductionPercent.${year}`, { source, basis: 'assumption' as const }]),
    ),
  });
  return { pack: extended, statedId, lastStatedYear };
}
