import { label, oneOf, type MrvPublication, type Ship } from '@wakeline/core';
import type { Registry } from '@wakeline/rules';
import { z } from 'zod';
import { mrvExposure, mrvList } from './exposure';
import { imoNumberOf } from './identify';
import { MRV_METRIC_IDS } from './metrics';
import { mrvRatings } from './ratings';
import { mrvRequestSchema } from './request';
import type { MrvExposure, MrvList, MrvRatings, MrvShip, MrvSpread, MrvYearTotals } from './schema';
import { typeAmong } from './select';
import { mrvShip } from './ship';
import { mrvSpread } from './spread';
import { termsOf } from './terms';
import { MRV_COVERAGE, mrvTotals } from './totals';

export const mrvQuestionSchema = mrvRequestSchema.extend({
  spread: oneOf('metric', ['all', ...MRV_METRIC_IDS]).optional(),
  list: z.boolean().optional(),
  /** An IMO number, or a name that only one ship has. */
  ship: label.optional(),
});

export type MrvQuestion = z.output<typeof mrvQuestionSchema>;

export interface MrvYear extends MrvYearTotals {
  spread?: MrvSpread;
  exposure?: MrvExposure;
  list?: MrvList;
  ratings?: MrvRatings;
}

export interface MrvStudy {
  /** What narrows every figure under `years`. */
  selection?: Pick<MrvQuestion, 'type' | 'search'>;
  years: MrvYear[];
  ship?: MrvShip;
  notes: string[];
}

function spreadOf(all: readonly MrvPublication[], question: MrvQuestion): MrvSpread {
  const spread = mrvSpread(all, question);
  const isWanted = ({ metric }: { metric: string }): boolean =>
    question.spread === 'all' || question.spread === metric;
  return {
    ...spread,
    metrics: spread.metrics.filter(isWanted),
    rows: spread.rows.filter(isWanted),
  };
}

/** Each year's totals, with whatever else is asked of the fleet or of one ship. */
export function mrvStudy(
  all: readonly MrvPublication[],
  question: MrvQuestion,
  registry: Registry,
  ownShips: readonly Ship[] = [],
): MrvStudy {
  const { type, search, ruleYear, spread, list, ship, estimate } = question;
  const { euaPriceEur, levyPriceUsd } = termsOf(question, registry);
  const isRated = estimate === true || ownShips.length > 0;
  const isPriced = (euaPriceEur ?? levyPriceUsd ?? (isRated ? undefined : ruleYear)) !== undefined;
  const years = mrvTotals(all, question).years.map((totals): MrvYear => {
    const asked = { ...question, year: totals.year };
    const isListed = list === true || (search !== undefined && !isRated);
    return {
      ...totals,
      ...(spread && { spread: spreadOf(all, asked) }),
      ...(isPriced && !ship && { exposure: mrvExposure(all, asked, registry) }),
      ...(isListed && { list: mrvList(all, asked, registry) }),
      ...(isRated && !ship && { ratings: mrvRatings(all, asked, registry, ownShips) }),
    };
  });
  return {
    ...((type ?? search) !== undefined && {
      selection: { type: type && typeAmong(all, type), search },
    }),
    years,
    ...(ship && { ship: mrvShip(all, imoNumberOf(all, ship), question, registry, ownShips) }),
    notes: [MRV_COVERAGE],
  };
}
