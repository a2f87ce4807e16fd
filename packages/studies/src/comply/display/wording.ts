import { counted, formatNumber, listed, roughly, sumOf } from '@wakeline/core';
import { signedUsd } from '../../findings/amounts';
import type { Compliance } from '../schema';

export const complyPeriod = ({ firstYear, lastYear }: Compliance): string =>
  firstYear === lastYear ? String(firstYear) : `${firstYear}–${lastYear}`;

/** What was asked, in a line. */
export function complyScope(study: Compliance): string {
  const { doingNothing, rating } = study;
  const held = rating === 'E' ? 'no CII rating to hold' : `CII rating ${rating} or better to hold`;
  return `${counted(doingNothing.ships.length, 'ship')}, ${complyPeriod(study)}, with ${held}.`;
}

/** The rules behind every figure, and the years in which the CII's targets are ours. */
export function complySources({ cii, lines, lastYear }: Compliance): string[] {
  const packs = [cii, ...lines].map(({ rules, source }) => `${rules}, ${source}`);
  const assumed = `The CII has no targets after ${cii.lastTargetYear}, so those of later years are assumed.`;
  return [`Rules: ${packs.join('; ')}.`, ...(lastYear > cii.lastTargetYear ? [assumed] : [])];
}

/** What the plan asks the owner to spend on. */
export function complyOrders({ plan, offers }: Compliance): string {
  const fitted = sumOf(plan?.ships ?? [], (ship) => ship.fitted.length);
  const bought = offers.flatMap(({ name }, at) => {
    const tonnes = Math.round(sumOf(plan?.years ?? [], ({ offersT }) => offersT[at] ?? 0));
    return tonnes > 0 ? `${roughly(tonnes)} t of ${name}` : [];
  });
  const fits =
    fitted > 0
      ? `${counted(fitted, 'measure')} for ${signedUsd(plan?.capitalUsd ?? 0)}`
      : 'no measure';
  return `The plan fits ${fits}, and buys ${bought.length > 0 ? listed(bought) : 'no other fuel'}.`;
}

/** Rounded up, since it is a promise. */
const gapText = (percent: number): string =>
  `${formatNumber(Math.max(Math.ceil(percent * 100 - 1e-6), 0) / 100, 2)}%`;

/** How near to the least cost the plan is proved to be. */
export function complyProof({ solver, status, plan }: Compliance): string {
  if (!solver || !plan) return '';
  const ending = status === 'time-limit' ? ' The search ended at its time limit.' : '';
  const gapUsd = solver.replayedUsd - solver.boundUsd;
  if (gapUsd < 1) return `By the solver’s bound, no plan with these options costs less.${ending}`;
  return `By the solver’s bound, a better plan could save at most ${signedUsd(gapUsd)}, or ${gapText(solver.gapPercent)} of the cost.${ending}`;
}

/** The solver's account of itself, as names and values. */
export function complySolverFacts({ solver, plan }: Compliance): [string, string][] {
  if (!solver || !plan) return [];
  const usd = (amount: number): string => `USD ${formatNumber(Math.round(amount) || 0, 0)}`;
  const { replayedUsd, modelledUsd, variables, integers, constraints } = solver;
  return [
    ['Cost in the linear model', usd(modelledUsd)],
    ['Cost replayed through the rules', usd(replayedUsd)],
    ['Replayed less modelled', usd(replayedUsd - modelledUsd)],
    ['The solver’s bound on any plan', usd(solver.boundUsd)],
    ['Gap, of the whole cost', gapText(solver.gapPercent)],
    ['Gap, of the cost that a plan can change', gapText(solver.avoidableGapPercent)],
    ['Solver', `${solver.name}, ${counted(solver.rounds, 'round')}`],
    [
      'Model',
      `${counted(variables, 'variable')} (${formatNumber(integers)} whole), ${counted(constraints, 'constraint')}`,
    ],
  ];
}

/** What would let a plan exist. */
export function complyRemedies({ obstacles, status, plan }: Compliance): string[] {
  if (status === 'time-limit' && !plan) return ['Give the solver more time, or fewer options.'];
  const remedies = {
    rating:
      'Hold a lower rating, end the plan earlier, or offer more: a higher blend, a deeper cut in speed, or further measures.',
    supply: 'Raise the supply of the fuel, or offer another.',
    budget: 'Raise the capital budget.',
  };
  return [...new Set(obstacles.map(({ kind }) => remedies[kind]))];
}
