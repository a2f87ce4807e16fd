import { dayNumber, InputError, nearest, quote, unknownName, type Path } from '@wakeline/core';
import { regulationOf, type RulePack } from '../contract/pack';

/** The pack with this id, or an error at `path` that names the likely ones. */
export function findPack<P extends { id: string }>(packs: readonly P[], id: string, path: Path): P {
  const found = packs.find((pack) => pack.id === id);
  if (found) return found;
  const ids = packs.map((pack) => pack.id);
  const regulation = nearest(regulationOf(id), ids.map(regulationOf));
  const versions = ids.filter((known) => regulationOf(known) === regulation);
  throw InputError.at(
    path,
    versions.length > 0
      ? `unknown rule pack ${quote(id)}. Did you mean ${versions.map(quote).join(' or ')}?`
      : unknownName('rule pack', id, ids),
  );
}

/** The day from which a version counts as law. Empty where it names none. */
export const adoptionOf = (pack: RulePack): string => pack.adoptedOn ?? pack.inForceFrom ?? '';

/** Whether a year ends before the version comes into force. */
export const isBeforeForce = (
  { inForceFrom }: Pick<RulePack, 'inForceFrom'>,
  year?: number,
): boolean => year !== undefined && inForceFrom !== undefined && year < parseInt(inForceFrom);

/**
 * For each regulation, its adopted versions, newest first. Drafts are left out, and so are
 * versions adopted after `asOf`.
 */
export function adoptedVersions(packs: readonly RulePack[], asOf?: string): RulePack[][] {
  const adopted = packs.filter(
    (pack) => pack.status !== 'draft' && (asOf === undefined || adoptionOf(pack) <= asOf),
  );
  return [...new Set(adopted.map((pack) => regulationOf(pack.id)))].map((regulation) =>
    adopted
      .filter((pack) => regulationOf(pack.id) === regulation)
      .reverse()
      .sort((a, b) => dayNumber(adoptionOf(b)) - dayNumber(adoptionOf(a))),
  );
}
