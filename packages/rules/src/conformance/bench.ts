import { InputError, mapAll, parseInput, within, type Ship } from '@wakeline/core';
import type { RulePack } from '../contract/pack';
import type { Registry } from '../registry/registry';
import { applyRules, type RulesRequest } from '../run/apply-rules';
import type { Fault, Result } from '../run/result';
import { messageOf } from '../run/returns';

export type Draft = Record<string, unknown>;

/** Ships as a file would hold them, with the settings of their run. */
export interface Trial {
  ships: readonly unknown[];
  settings?: Draft;
}

export interface Run {
  results: Result[];
  faults: Fault[];
  /** Why the input was refused as malformed or impossible. */
  refusal?: string;
}

/** Runs one pack in the way in which a user's request would. */
export class Bench {
  constructor(
    readonly pack: RulePack,
    readonly registry: Registry,
  ) {}

  /** The pack, its parent, and so on, as far as they are loaded. */
  get lineage(): RulePack[] {
    const line = [this.pack];
    for (const { extends: parentId } of line) {
      const parent = this.registry.packs.find(({ id }) => id === parentId);
      if (parent && !line.includes(parent)) line.push(parent);
    }
    return line;
  }

  read(ships: readonly unknown[]): Ship[] {
    const { shipSchema } = this.registry;
    return mapAll(ships, (ship, at) => within(['ships', at], () => parseInput(shipSchema, ship)));
  }

  run(
    { ships, settings }: Trial,
    options: Pick<RulesRequest, 'explain' | 'charts'> = {},
    valid?: Ship[],
  ): Run {
    const rules = this.pack.id;
    try {
      const request = { ...options, ships: valid ?? this.read(ships), rules: [rules], settings };
      return applyRules({ ...request, checkAll: true }, this.registry);
    } catch (error) {
      if (error instanceof InputError) return { results: [], faults: [], refusal: error.message };
      const message = `has a schema that throws: ${messageOf(error)}`;
      return { results: [], faults: [{ ship: '', rules, message }] };
    }
  }
}
