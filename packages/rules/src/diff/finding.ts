import { counted, formatNumber, listed, sum } from '@wakeline/core';
import type { DiffFlow, DiffSummary, RuleDiff } from './schema';

type Facts = Omit<RuleDiff, 'finding' | 'notes' | 'ships'>;

/** What the counts are of: a ship with several years counts once for each. */
export const countedNoun = ({ assessed, ships }: DiffSummary): string =>
  assessed === ships ? 'ship' : 'ship-year';

const SCALES = [
  [1e9, ' billion'],
  [1e6, ' million'],
] as const;

/** "EUR 12.3 million", with more digits where three would not tell it from `other`. */
function money(amount: number, other: number, currency: string): string {
  const [divisor, word] = SCALES.find(([least]) => Math.abs(amount) >= least) ?? [1, ''];
  const digits = [3, 4, 5, 6].find((n) => amount.toPrecision(n) !== other.toPrecision(n));
  if (divisor === 1 || (digits === undefined && amount !== other)) {
    return `${currency} ${formatNumber(amount, 0)}`;
  }
  return `${currency} ${formatNumber(Number((amount / divisor).toPrecision(digits ?? 3)))}${word}`;
}

function costClause({ costs, costUnknown }: DiffSummary): string {
  const side = (own: 'from' | 'to', other: 'from' | 'to'): string => {
    const due = costs.filter((total) => total[own] !== 0);
    const known = listed(due.map((total) => money(total[own], total[other], total.currency)));
    if (costUnknown[own] === 0) return known || 'nothing';
    return known ? `a known ${known}` : 'an unknown amount';
  };
  const [before, after] = [side('from', 'to'), side('to', 'from')];
  if (before === after) return `the total cost stays at ${after}`;
  const [only, ...others] = costs;
  const isRanked = only && others.length === 0 && costUnknown.from + costUnknown.to === 0;
  const verb = !isRanked ? 'goes' : only.to > only.from ? 'rises' : 'falls';
  return `the total cost ${verb} from ${before} to ${after}`;
}

function failureClause(flows: readonly DiffFlow[]): string {
  const failing = (side: 'from' | 'to'): number =>
    sum(flows.filter((flow) => flow[side] === 'fail').map(({ count }) => count));
  const [before, after] = [failing('from'), failing('to')];
  if (before === after)
    return after > 0 ? `the number that fail stays at ${formatNumber(after)}` : '';
  const verb = after > before ? 'rises' : 'falls';
  return `the number that fail ${verb} from ${formatNumber(before)} to ${formatNumber(after)}`;
}

/** Where only one of the packs rates, the ships have no rating that could change. */
function ratingWords(flows: readonly DiffFlow[]): [verb: string, object: string] {
  const moves = flows.filter(({ from, to }) => from !== to);
  if (moves.every(({ from }) => from === null)) return ['gain', 'a rating'];
  return moves.every(({ to }) => to === null) ? ['lose', 'a rating'] : ['change', 'rating'];
}

function effect(summary: DiffSummary, when: string): string {
  const { assessed, affected, ratingChanged, verdictChanged, costChanged } = summary;
  const all = counted(assessed, countedNoun(summary));
  if (affected === 0) {
    return assessed === 1
      ? `the ship’s verdict, rating and cost${when} stay as they are`
      : `none of ${all} changes verdict, rating or cost${when}`;
  }
  const [count, verb, what] =
    ratingChanged > 0
      ? [ratingChanged, ...ratingWords(summary.ratingFlows)]
      : verdictChanged > 0
        ? [verdictChanged, 'change', 'verdict']
        : [costChanged, 'change', 'cost'];
  return listed(
    [
      `${count > 1 && count === assessed ? 'all' : `${formatNumber(count)} of`} ${all} ${verb}${count === 1 ? 's' : ''} ${what}${when}`,
      what !== 'cost' && failureClause(summary.verdictFlows),
      costChanged > 0 && costClause(summary),
    ].filter(Boolean),
  );
}

function difference({ from, to, parameters, codeDiffers }: Facts): string {
  const kinds = (['changed', 'added', 'removed'] as const).flatMap((kind) => {
    const count = parameters.filter(({ change }) => change === kind).length;
    return count > 0 ? [`${formatNumber(count)} ${kind}`] : [];
  });
  const code = codeDiffers ? ', and their code differs' : '';
  return parameters.length === 0
    ? `${from.id} and ${to.id} have the same parameters${code.replace('and', 'but')}.`
    : `${from.id} and ${to.id} differ in ${counted(parameters.length, 'parameter')} (${listed(kinds)})${code}.`;
}

/** One sentence: the effect on the ships, or without ships the difference between the packs. */
export function findingOf(facts: Facts): string {
  const { from, to, year, untilYear, summary } = facts;
  const when = year === undefined ? '' : ` in ${year}`;
  const opening = untilYear === undefined ? 'Under' : 'On unchanged trading, under';
  if (summary.assessed === 0) {
    return summary.faulted > 0
      ? 'No ship can be compared, because a pack failed.'
      : difference(facts);
  }
  if (summary.undecided === summary.assessed && summary.affected === 0) {
    const all = counted(summary.assessed, countedNoun(summary));
    return `Neither ${from.id} nor ${to.id} gives a pass or a fail for the ${all} given${when}.`;
  }
  return `${opening} ${to.id} instead of ${from.id}, ${effect(summary, when)}.`;
}
