import { capitalised, formatNumber, InputError, listed, step } from '@wakeline/core';
import { kw, signedUsd } from '../findings/amounts';
import { assumed } from '@wakeline/fuels';
import type { Assumptions } from '../economics';
import { designOf } from './design';
import type { Money } from './money';
import { optimum, type Limit } from './optimum';
import type { HullDesign, HullRating, LengthSearch, PhaseLimit } from './schema';
import type { Yard } from './yard';

const RANGE = step({ symbol: 'x_max', label: 'Greatest lengthening', unit: '%' });
const USUAL_RANGE = assumed(20, 'beyond it, a hull is no longer a variant of its parent');
const RANGE_PATH = ['search', 'maxLengtheningPercent'];
const SCAN_STEPS = 24;

const AIMS = { npv: 'the highest NPV', power: 'the lowest power', eedi: 'the lowest EEDI' };

interface Bound {
  field: string;
  words: string;
  slack(design: HullDesign): number;
}

function boundsOf(
  { request: { search = {} }, law }: Yard,
  phases: readonly PhaseLimit[],
  built: (design: HullDesign) => HullRating,
): Bound[] {
  const { maxLengthM, minBlockCoefficient, maxLengthToBreadth, leastPower, eediPhase } = search;
  const phase = phases.find(({ label }) => /\d+$/.exec(label)?.[0] === String(eediPhase));
  if (eediPhase !== undefined && !phase) {
    const known = listed(phases.map(({ label }) => label.toLowerCase())) || 'none';
    const message = `is no phase of ${law.index.id} for this ship, which has ${known}.`;
    throw InputError.at(['search', 'eediPhase'], message);
  }
  const bounds: (Bound | false | undefined)[] = [
    maxLengthM !== undefined && {
      field: 'maxLengthM',
      words: `the greatest length of ${formatNumber(maxLengthM)} m`,
      slack: ({ lengthPpM }) => maxLengthM - lengthPpM,
    },
    minBlockCoefficient !== undefined && {
      field: 'minBlockCoefficient',
      words: `the least block coefficient of ${formatNumber(minBlockCoefficient)}`,
      slack: ({ blockCoefficient }) => blockCoefficient - minBlockCoefficient,
    },
    maxLengthToBreadth !== undefined && {
      field: 'maxLengthToBreadth',
      words: `the greatest L/B of ${formatNumber(maxLengthToBreadth)}`,
      slack: ({ lengthToBreadth }) => maxLengthToBreadth - lengthToBreadth,
    },
    leastPower === 'limit' && {
      field: 'leastPower',
      words: 'the least power',
      slack: (design) => design.mcrKw - (design.leastPower?.leastKw ?? 0),
    },
    phase && {
      field: 'eediPhase',
      words: `the EEDI limit of ${phase.label.toLowerCase()}`,
      slack: (design) => phase.required - built(design).eedi,
    },
  ];
  return bounds.filter((bound) => typeof bound === 'object');
}

/** The best length for the user's aim, among those within their limits. */
export function searchLength(
  yard: Yard,
  money: Money,
  phases: readonly PhaseLimit[],
  assumptions: Assumptions,
): LengthSearch {
  const { search = {}, quote, explain } = yard.request;
  const { objective = 'npv', leastPower = 'install' } = search;
  const most = assumptions.take(RANGE_PATH, RANGE, search.maxLengtheningPercent, USUAL_RANGE);
  const known = new Map<number, HullDesign>();
  const at = (percent: number): HullDesign => {
    const design =
      known.get(percent) ?? designOf(yard, money, percent, { blame: RANGE_PATH, isRough: true });
    known.set(percent, design);
    return design;
  };
  const built = (design: HullDesign): HullRating =>
    leastPower === 'install' ? (design.atLeastPower ?? design) : design;
  const score = (design: HullDesign): number =>
    ({ npv: design.gain?.npvUsd ?? 0, power: -design.powerKw, eedi: -built(design).eedi })[
      objective
    ];
  const bounds = boundsOf(yard, phases, built);
  const limits = bounds.map((bound): Limit & Omit<Bound, 'slack'> => ({
    ...bound,
    slack: (percent) => bound.slack(at(percent)),
  }));
  const found = optimum((percent) => score(at(percent)), limits, most);

  const percents = Array.from(
    { length: SCAN_STEPS + 1 },
    (_, index) => (most * index) / SCAN_STEPS,
  );
  const scan = [...new Set([...percents, found.x ?? 0])]
    .sort((a, b) => a - b)
    .map(at)
    .map((design) => {
      const { lengtheningPercent, lengthPpM, blockCoefficient, powerKw, gain } = design;
      return {
        ...{ lengtheningPercent, lengthPpM, blockCoefficient, powerKw },
        ...{ mcrKw: built(design).mcrKw, eedi: built(design).eedi, npvUsd: gain?.npvUsd ?? 0 },
        breaks: bounds.filter((bound) => bound.slack(design) < 0).map(({ words }) => words),
      };
    });
  const range = `up to ${formatNumber(most)}% longer`;
  if (found.x === undefined) {
    const { conflict } = found;
    const together = conflict.length > 1 ? ' together' : '';
    const finding = `No hull ${range} meets ${listed(conflict.map(({ words }) => words))}${together}.`;
    return { objective, finding, binding: conflict.map(({ field }) => field), scan };
  }

  const best = designOf(yard, money, found.x, { blame: RANGE_PATH, explain });
  const isAtEnd = !found.binding && found.x === most;
  const figure = {
    npv: `${signedUsd(best.gain?.npvUsd ?? 0)}${quote ? '' : ' if only the steel is paid for'}`,
    power: kw(best.powerKw),
    eedi: formatNumber(built(best).eedi, 2),
  }[objective];
  const where =
    found.x === 0
      ? `the parent’s own length of ${formatNumber(best.lengthPpM, 1)} m`
      : `${formatNumber(best.lengthPpM, 1)} m, ${formatNumber(found.x, 1)}% longer`;
  const why = found.binding
    ? `${found.binding.words} binds`
    : isAtEnd
      ? 'the search ends there, and no limit binds before'
      : 'no limit binds';
  const fitted =
    built(best) === best ? '' : `, with the least power of ${kw(built(best).mcrKw)} installed`;
  return {
    objective,
    finding: `${capitalised(AIMS[objective])}, ${figure}, is at ${where}${fitted}; ${why}.`,
    best,
    binding: found.binding ? [found.binding.field] : isAtEnd ? ['maxLengtheningPercent'] : [],
    scan,
  };
}
