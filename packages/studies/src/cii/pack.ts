import { InputError, quote } from '@wakeline/core';
import {
  adoptedVersions,
  imoCii2021,
  type CiiParameters,
  type Registry,
  type RulePack,
} from '@wakeline/rules';

export type CiiPack = RulePack<CiiParameters>;

/** Whether a pack is a version of another or extends it, under whatever id. */
export function extendsPack(pack: RulePack, { parameterSchema }: RulePack): boolean {
  // A package with its own copy of Wakeline has its own copy of the schema.
  return (
    pack.parameterSchema === parameterSchema || parameterSchema.safeParse(pack.parameters).success
  );
}

export const isCii = (pack: RulePack): pack is CiiPack => extendsPack(pack, imoCii2021);

/** The pack with this id, or else the newest adopted version of the CII. */
export function ciiPack({ packs }: Registry, id?: string): CiiPack {
  const versions = packs.filter(isCii);
  const pack =
    id === undefined
      ? adoptedVersions(versions).flat().find(isCii)
      : versions.find((known) => known.id === id);
  if (pack) return pack;
  const ids = versions.map((known) => known.id).join(', ');
  throw InputError.at(['rules'], `${quote(id)} is no version of the CII. Choose from: ${ids}.`);
}
