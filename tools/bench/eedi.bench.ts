// How fast, and in how much memory, the library assesses a fleet of dual-fuel ships.
import { cpus } from 'node:os';
import { parseShip, type Ship } from '@wakeline/core';
import { applyRules, createRegistry } from '@wakeline/rules';
import { assess } from '@wakeline/studies';
import { EXAMPLE_SHIPS } from '@wakeline/examples';
import { medianSeconds, peakMbOf, RUNS } from './timing';

const SHIPS = 10_000;

const registry = createRegistry();
const example = parseShip(EXAMPLE_SHIPS['kamsarmax-lng'].ship);
const ships: Ship[] = Array.from({ length: SHIPS }, (_, index) => ({
  ...example,
  deadweightT: 30_000 + 10 * index,
}));

const rules = ['imo-eedi@2021'];

const WORK: Record<string, () => unknown> = {
  'EEDI of validated ships': () => applyRules({ ships, rules }, registry),
  'The same, with validation': () => assess({ ships, rules }, registry),
  'The same, with derivations': () => assess({ ships, rules, explain: true }, registry),
};

console.log(
  `${SHIPS} ships, median of ${RUNS}; Node ${process.version}, ${cpus()[0]?.model ?? ''}`,
);
console.table(
  Object.entries(WORK).map(([work, run]) => ({
    work,
    'ships/s': Math.round(SHIPS / medianSeconds(run).elapsed),
    'peak MB so far': Math.round(peakMbOf(process.resourceUsage().maxRSS)),
  })),
);
