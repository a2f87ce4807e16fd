import { shipSchemaWith, within, type ExtraFields, type Lenient, type Ship } from '@wakeline/core';
import { z } from 'zod';
import type { DataPack } from '../contract/extend';
import type { RulePack } from '../contract/pack';
import { IMO_CII } from '../imo-cii';
import { IMO_EEDI } from '../imo-eedi';
import { IMO_EEXI } from '../imo-eexi';
import { IMO_MIN_POWER } from '../imo-min-power';
import { PRICED } from '../priced';
import { noteOwnCode } from '../run/outside-code';
import { resolvePlugins } from './plugins';

const BUILT_IN: readonly RulePack[] = [
  ...IMO_EEDI,
  ...IMO_EEXI,
  ...IMO_MIN_POWER,
  ...IMO_CII,
  ...PRICED,
];

/** The packs that a process knows. */
export interface Registry {
  readonly packs: readonly RulePack[];
  /** A ship, with the fields that the packs declare beyond the core's. */
  readonly shipSchema: Lenient<Ship>;
}

export function isBuiltIn(id: string): boolean {
  return BUILT_IN.some((pack) => pack.id === id);
}

/** Where two packs declare one field, a value has to suit both. */
function mergeFields(declared: readonly z.ZodObject[]): z.ZodRawShape {
  const merged = new Map<string, z.core.$ZodType>();
  for (const { shape } of new Set(declared)) {
    for (const [key, field] of Object.entries<z.core.$ZodType>(shape)) {
      const earlier = merged.get(key);
      merged.set(key, earlier && earlier !== field ? z.intersection(earlier, field) : field);
    }
  }
  return Object.fromEntries(merged);
}

/** The fields that packs read, on a ship and on a row of its activity. */
export function declaredFields(packs: readonly RulePack[]): ExtraFields {
  return {
    ship: mergeFields(packs.map((pack) => pack.inputs)),
    activity: mergeFields(packs.map((pack) => pack.activityInputs)),
  };
}

/** The built-in packs and `plugins`, each a pack or the plain data of a data pack. */
export function createRegistry(plugins: readonly unknown[] = []): Registry {
  noteOwnCode(BUILT_IN);
  const packs = resolvePlugins(BUILT_IN, plugins);
  return { packs, shipSchema: shipSchemaWith(declaredFields(packs)) };
}

/** With data packs that come with one request. They add no fields, so the ship's schema stays. */
export function withDataPacks(registry: Registry, packs: readonly DataPack[] = []): Registry {
  if (packs.length === 0) return registry;
  return { ...registry, packs: within(['packs'], () => resolvePlugins(registry.packs, packs)) };
}
