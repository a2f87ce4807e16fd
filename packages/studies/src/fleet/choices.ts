import {
  adoptedVersions,
  applyRules,
  findPack,
  linkedShips,
  regulationOf,
  type Registry,
  type RulePack,
} from '@wakeline/rules';
import { settingsOf } from '../assessment/settings';
import type { Fleet, FleetMember } from './fleet';
import type { FleetLaw } from './request';

/** All that one column's results depend on, beside the ships. Regulations do not affect each other. */
export interface Choice {
  id: string;
  /** The pack that was named, or else the regulation's adopted versions, newest first. */
  versions: readonly RulePack[];
  isNamed: boolean;
  /** Those that its packs take. */
  settings: Record<string, unknown>;
}

/** The columns that `assess` would fill under this law. Refuses an unknown pack or setting. */
export function choicesOf(law: FleetLaw, registry: Registry): Choice[] {
  applyRules({ ...law, ships: [] }, registry);
  const named = [...new Set(law.rules)].map((id) => [findPack(registry.packs, id, ['rules'])]);
  const all = named.length > 0 ? named : adoptedVersions(registry.packs, law.asOf);
  const regulations = all.map(([newest]) => regulationOf(newest?.id ?? ''));
  return all.map((versions, at) => {
    const regulation = regulations[at] ?? '';
    const isShared = regulations.indexOf(regulation) !== regulations.lastIndexOf(regulation);
    return {
      id: (isShared ? versions[0]?.id : undefined) ?? regulation,
      versions,
      isNamed: named.length > 0,
      settings: settingsOf(versions, law.settings),
    };
  });
}

export function isSameChoice(a: Choice, b: Choice): boolean {
  return (
    a.isNamed === b.isNamed &&
    a.versions.length === b.versions.length &&
    a.versions.every((pack, at) => pack === b.versions[at]) &&
    JSON.stringify(a.settings) === JSON.stringify(b.settings)
  );
}

/** The request and the registry under which the engine gives this column's results alone. */
export function lawOf(
  { versions, isNamed, settings }: Choice,
  registry: Registry,
): [FleetLaw, Registry] {
  return [
    { settings, ...(isNamed && { rules: versions.map(({ id }) => id) }) },
    { ...registry, packs: registry.packs.filter((pack) => versions.includes(pack)) },
  ];
}

/** The chosen members, and all that can change their results, as in a pool. In the fleet's order. */
export function companyOf(
  { members }: Fleet,
  isChosen: (member: FleetMember) => boolean,
  choice: Choice,
  registry: Registry,
): FleetMember[] {
  const chosen = [...members.keys()].filter((index) => isChosen(members[index] as FleetMember));
  if (chosen.length === 0) return [];
  const [law, packs] = lawOf(choice, registry);
  const ships = members.map(({ ship }) => ship);
  return linkedShips(chosen, { ...law, ships }, packs).flatMap((index) => members[index] ?? []);
}
