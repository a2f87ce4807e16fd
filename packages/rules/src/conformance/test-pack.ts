import { parseInput, wholeNumber } from '@wakeline/core';
import { z } from 'zod';
import type { DataPack } from '../contract/extend';
import type { RulePack } from '../contract/pack';
import { findPack } from '../registry/lookup';
import { createRegistry, isBuiltIn, type Registry } from '../registry/registry';
import { checkBands } from './bands/probe';
import { checkBehaviour } from './behaviour';
import { Bench } from './bench';
import { checkDates } from './dates';
import { checkExamples } from './examples';
import { generateFleets } from './generate/fleets';
import type { PackReport } from './report';
import { checkSources } from './sources';
import { checkReach, runFleets } from './trials';

export const testPackOptionsSchema = z.object({
  ships: wholeNumber(20, 10_000).default(200),
  seed: wholeNumber(0, 2 ** 31 - 1).default(1),
});

interface TestPackOptions {
  /** How many ships to generate. */
  ships?: number;
  seed?: number;
  /** The packs to load it among, where its parent or its other versions are not built in. */
  registry?: Registry;
}

/** The conformance kit: a pack's worked examples, sources, bands and dates, and its behaviour. */
export function testPack(given: RulePack | DataPack, options: TestPackOptions = {}): PackReport {
  const { ships, seed } = parseInput(testPackOptionsSchema, options);
  const loaded = options.registry ?? createRegistry();
  const registry = loaded.packs.some((pack) => pack === given)
    ? loaded
    : createRegistry([
        ...loaded.packs.filter(({ id }) => !isBuiltIn(id) && id !== given.id),
        given,
      ]);
  const bench = new Bench(findPack(registry.packs, given.id, []), registry);

  const { tried, refusals } = runFleets(bench, generateFleets(bench, ships, seed));
  const behaviour = checkBehaviour(bench, tried);
  const worked = bench.pack.examples.flatMap((one) => bench.run(one, { explain: true }).results);
  const [, parent] = bench.lineage;
  const checks = [
    checkExamples(bench),
    checkSources(bench.pack, [...worked, ...behaviour.traced], parent),
    checkBands(bench, tried),
    checkDates(bench),
    checkReach(tried, refusals),
    ...behaviour.checks,
  ];
  return { pack: given.id, passed: checks.every(({ status }) => status !== 'fail'), checks };
}
