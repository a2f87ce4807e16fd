import { parseInput } from '@wakeline/core';
import { createRegistry } from '../src/registry/registry';
import { applyRules } from '../src/run/apply-rules';

/** MEPC.364(79), appendix 4, case 1, with dates of ours. */
export const KAMSARMAX = {
  name: 'Kamsarmax',
  type: 'bulk-carrier',
  deadweightT: 81_200,
  referenceSpeedKn: 14,
  dates: { contract: '2021-03-01', delivery: '2023-03-01' },
  mainEngines: [{ mcrKw: 9930, fuel: 'mgo', sfcGPerKwh: 165 }],
  auxiliary: { fuel: 'mgo', sfcGPerKwh: 210 },
};

const BUILT_IN = createRegistry();

export function run(ships, request = {}, registry = BUILT_IN) {
  const valid = ships.map((ship) => parseInput(registry.shipSchema, ship));
  return applyRules({ ...request, ships: valid }, registry);
}

/** The id of a data pack that amends a built-in one, and a registry that holds it. */
export function amending(parent, parameters) {
  const id = `${parent.split('@')[0]}@amended`;
  return [id, createRegistry([{ id, extends: parent, title: 'Amended', parameters }])];
}

/** The result of the Kamsarmax with some fields changed. */
export function eedi(change, rules = 'imo-eedi@2021', registry) {
  const request = { rules: [rules], explain: true, charts: true };
  return run([{ ...KAMSARMAX, ...change }], request, registry).results[0];
}

export const eexi = (change) => eedi(change, 'imo-eexi@2022');

export const stepOf = (result, symbol) =>
  flatten(result.trace).find((node) => node.symbol === symbol);

export const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children ?? [])]);
