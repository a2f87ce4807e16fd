import { InputError, quote, type Ship, type Trace } from '@wakeline/core';
import type { RulePack } from '../contract/pack';
import { imoEedi2021 } from '../imo-eedi';
import { eediParameterSchema, type EediParameters } from '../imo-eedi/parameters';
import { eediReferenceLine } from '../imo-eedi/required';
import { eediPacksOf } from '../imo-eeoi/eedi-packs';
import { adoptedVersions, findPack } from '../registry/lookup';
import type { Registry } from '../registry/registry';

/** The EEDI packs that have reference lines. A plugin's may have parameters of its own. */
export function linePacksOf(registry: Registry): RulePack[] {
  return eediPacksOf(registry).filter(
    ({ parameters }) => eediParameterSchema.safeParse(parameters).success,
  );
}

/** The one of `linePacksOf` that has this id, or else the newest adopted. */
export function findLinePack(registry: Registry, id?: string): RulePack {
  const packs = linePacksOf(registry);
  if (id === undefined) return adoptedVersions(packs)[0]?.[0] ?? imoEedi2021;
  const pack = findPack(registry.packs, id, ['rules']);
  if (packs.includes(pack)) return pack;
  const choices = packs.map((known) => quote(known.id)).join(' or ');
  throw InputError.at(['rules'], `${quote(id)} has no EEDI reference lines. Choose ${choices}.`);
}

/** The line of one of `linePacksOf`, as it stands in the pack's last phase, before any reduction. */
export function imoLineOf(
  pack: RulePack,
  ship: Pick<Ship, 'type' | 'deadweightT' | 'grossTonnage'>,
  trace: Trace,
): number | undefined {
  return eediReferenceLine(ship, pack.parameters as EediParameters, trace, Infinity);
}
