// Rule diffs over 100,000 validated ships in memory, each with one year of activity by EU scope.
// Timed: both packs on every ship, the summary, and the 500 changes with the most at stake.
import { formatNumber } from '@wakeline/core';
import {
  applyRules,
  createRegistry,
  diffValid,
  withDataPacks,
  type DiffRequest,
  type ShipChange,
} from '@wakeline/rules';
import { report } from './comparison';
import { syntheticShips } from './synthetic-ships';
import { medianSeconds } from './timing';

const SHIPS = Number(process.env.SHIPS ?? 100_000);
const YEAR = 2027;

const draftOf = (from: string, parameters: Record<string, unknown>): DiffRequest => {
  const to = `${from}-draft`;
  return { from, to, packs: [{ id: to, title: 'A stricter draft', extends: from, parameters }] };
};

const DIFFS: Record<string, DiffRequest> = {
  CII: draftOf('imo-cii@2025', { reductionPercent: { [YEAR]: 20 } }),
  'EU ETS': {
    ...draftOf('eu-ets@2023', { scopePercent: { 'extra-eu': 100 } }),
    settings: { euaPriceEur: 75 },
  },
  FuelEU: draftOf('eu-fueleu@2023', { reductionPercent: { [YEAR]: 6 } }),
};

const registry = createRegistry();
const ships = syntheticShips(SHIPS, [YEAR], 'scope');
const rise = ({ from, to }: ShipChange): number =>
  (to.cost?.amount ?? 0) - (from.cost?.amount ?? 0);
const page = { size: 500, compare: (a: ShipChange, b: ShipChange): number => rise(b) - rise(a) };

/** The count that the summary must match, from two plain runs. */
function countAffected({ from, to, packs, settings }: DiffRequest): number {
  const [old = [], next = []] = [from, to].map((id) =>
    applyRules({ ships, rules: [id], settings }, withDataPacks(registry, packs)).results.map(
      ({ verdict, rating, cost }) => [verdict, rating, cost?.amount].join(),
    ),
  );
  return old.filter((found, at) => found !== next[at]).length;
}

for (const [name, request] of Object.entries(DIFFS)) {
  let affected = 0;
  globalThis.gc?.();
  const { elapsed } = medianSeconds(() => {
    ({ affected } = diffValid({ ...request, ships, page }, registry).summary);
  });
  if (affected !== countAffected(request)) throw new Error(`The ${name} diff has miscounted.`);
  const work = `${name}, ${formatNumber(affected)} of ${formatNumber(SHIPS)} ships affected`;
  report({ work, unit: 's', measured: elapsed, most: 1 });
}
