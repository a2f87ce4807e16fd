import { adoptedVersions, isBeforeForce, type Registry } from '@wakeline/rules';
import { ciiPack, isCii, type CiiPack } from './pack';

/** The versions of the CII under which a study rates a ship's years. */
export interface Rater {
  pack: CiiPack;
  /** For the years before `pack` is in force, newest first. A version that was named has none. */
  earlier: readonly CiiPack[];
  registry: Registry;
  explain?: boolean;
}

/** The version with this id for every year, or else the adopted one of each year. */
export function raterOf(registry: Registry, id?: string): Rater {
  const pack = ciiPack(registry, id);
  const years = Object.keys(pack.parameters.reductionPercent).map(Number);
  const startsLate = id === undefined && years.some((year) => isBeforeForce(pack, year));
  const versions = startsLate ? adoptedVersions(registry.packs) : [];
  const earlier = versions.find(([newest]) => newest === pack)?.slice(1) ?? [];
  return { pack, earlier: earlier.filter(isCii), registry };
}

export const packIn = (year: number, { pack, earlier }: Rater): CiiPack =>
  [pack, ...earlier].find(
    (one) => year in one.parameters.reductionPercent && !isBeforeForce(one, year),
  ) ?? pack;

export const versionNotes = ({ pack, earlier }: Rater): string[] =>
  earlier.length === 0
    ? []
    : [
        `${pack.id} is in force from ${String(pack.inForceFrom)}. Each earlier year is rated under the version then in force.`,
      ];
