import { counted, InputError, mapAll, parseInput } from '@wakeline/core';
import { summarisePack } from '../contract/describe';
import type { RulePack } from '../contract/pack';
import { findPack } from '../registry/lookup';
import { createRegistry, withDataPacks, type Registry } from '../registry/registry';
import { checkSettingNames } from '../run/settings';
import { effectOf, type EffectRequest } from './effect';
import { findingOf } from './finding';
import { basisNote, notesOnPacks } from './notes';
import { differInCode, parameterChanges, versionChanges } from './packs';
import { diffRequestSchema, type DiffRequest, type RuleDiff } from './schema';

/** As `diffRules`, for a request that has passed `diffRequestSchema`. */
export function diffValid(request: EffectRequest, registry: Registry): RuleDiff {
  const { ships = [], settings = {}, only, untilYear } = request;
  const { packs } = withDataPacks(registry, request.packs);
  const [from, to] = mapAll(['from', 'to'] as const, (side) =>
    findPack(packs, request[side], [side]),
  ) as [RulePack, RulePack];
  checkSettingNames(settings, [from, to]);
  if (ships.length > 0 && from.basis !== to.basis) {
    throw InputError.at(['to'], `${basisNote({ from, to })} Compare them without ships.`);
  }
  if (only !== undefined && only >= ships.length) {
    throw InputError.at(['only'], `counts from 0, and there are ${counted(ships.length, 'ship')}.`);
  }

  const { year, summary, ships: changes, notes, faults } = effectOf({ from, to }, request);
  const facts = {
    from: summarisePack(from),
    to: summarisePack(to),
    ...(year !== undefined && { year }),
    ...(untilYear !== undefined && { untilYear }),
    version: versionChanges(from, to),
    codeDiffers: differInCode(from, to),
    parameters: parameterChanges(from, to),
    summary,
  };
  return {
    finding: findingOf(facts),
    ...facts,
    ships: changes,
    notes: [...notesOnPacks({ from, to }, Object.keys(settings)), ...notes],
    ...(faults && { faults }),
  };
}

/** What differs between two packs and, given ships, who changes verdict, rating or cost. */
export function diffRules(request: DiffRequest, registry: Registry = createRegistry()): RuleDiff {
  return diffValid(parseInput(diffRequestSchema(registry), request), registry);
}
