// How near to the least cost the plan for 50 ships over 10 years comes, and how fast.
import { comply, type ComplyRequest } from '@wakeline/studies';
import loadHighs from 'highs';
import { complyFleet } from './comply-fleet';
import { stopwatch } from './timing';

const SHIPS = 50;
const WASTE = { cropBased: false } as const;

const offers = (
  biodieselT: number | Record<string, number>,
  bioLngT: number,
): ComplyRequest['fuels'] => [
  { fuel: 'biodiesel', ...WASTE, certifiedGPerMj: 15, maxBlendPercent: 30, supplyT: biodieselT },
  { fuel: 'bio-lng', ...WASTE, certifiedGPerMj: 20, maxBlendPercent: 100, supplyT: bioLngT },
];

const WORK: Record<string, Partial<ComplyRequest>> = {
  Defaults: {},
  'A budget, limited fuel, a stricter CII': {
    capitalBudgetUsd: 25e6,
    laterStepPercent: { 'imo-cii': 1 },
    fuels: offers({ 2026: 8000, 2035: 30_000 }, 3000),
  },
  'Too little fuel to avoid penalties': {
    rating: 'D',
    capitalBudgetUsd: 25e6,
    fuels: offers(4000, 1000),
  },
};

const highs = await loadHighs();
const fleet = complyFleet(SHIPS, 12_345);
const shown = (value: number, decimals: number): number => Number(value.toFixed(decimals));

console.log(
  `${SHIPS} ships from 2026 to 2035, with 4 speeds, 5 measures and 2 fuels; one run each`,
);
console.table(
  Object.entries(WORK).map(([work, options]) => {
    const stop = stopwatch();
    const { plan, solver, status } = comply({ ...fleet, ...options, timeLimitSeconds: 120 }, highs);
    const { elapsed, cpu } = stop();
    if (!plan || !solver || plan.missedRatings > 0)
      throw new Error(`${work}: no plan holds the rating.`);
    return {
      work,
      seconds: shown(elapsed, 1),
      'CPU seconds': shown(cpu, 1),
      status,
      'gap, % of all': shown(solver.gapPercent, 3),
      '% of avoidable': shown(solver.avoidableGapPercent, 3),
      'replayed − modelled, USD': Math.round(solver.replayedUsd - solver.modelledUsd),
      'cost, USD million': Math.round(solver.replayedUsd / 1e6),
      variables: solver.variables,
    };
  }),
);
