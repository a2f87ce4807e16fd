import { counted } from '@wakeline/core';
import { regulationOf, type RulePack } from '../contract/pack';
import { parameterChanges } from '../diff/packs';
import { adoptionOf } from '../registry/lookup';
import type { Bench } from './bench';
import { check, fail, warn, type Check, type Finding } from './report';

function againstParent(pack: RulePack, parent: RulePack): Finding[] {
  const isBefore = (own?: string, other?: string): boolean => Boolean(own && other && own < other);
  if (isBefore(adoptionOf(pack), adoptionOf(parent))) {
    return [fail(`It is adopted before ${parent.id}, which it amends (${adoptionOf(parent)}).`)];
  }
  return isBefore(pack.inForceFrom, parent.inForceFrom)
    ? [warn(`It is in force before ${parent.id}, which it amends (${String(parent.inForceFrom)}).`)]
    : [];
}

const YEAR_IN_PATH = /(^|\.)(19|20)\d\d(\.|$)/;

/**
 * A value that is not tied to a year holds for past ones too, unless the version says when it
 * starts. So does one that it inherits from an amendment which starts later than its own parent.
 */
function reachingBack([pack, ...ancestors]: readonly RulePack[]): Finding[] {
  if (!pack || pack.status === 'draft' || pack.basis !== 'year' || pack.inForceFrom) return [];
  const startOf = (version?: RulePack): string => version?.inForceFrom ?? '';
  const earlier = ancestors.filter(({ id }) => regulationOf(id) === regulationOf(pack.id));
  const replaced = earlier.filter(
    (version, at) => at === 0 || startOf(earlier[at - 1]) > startOf(version),
  );
  const undated = replaced
    .flatMap((version) => parameterChanges(version, pack))
    .find(({ path }) => !YEAR_IN_PATH.test(path));
  return undated
    ? [warn(`It has no "inForceFrom", so its ${undated.path} also applies to past years.`)]
    : [];
}

/** `versions` are the regulation's that are not drafts, the pack among them, in order of loading. */
function againstSiblings(pack: RulePack, versions: readonly RulePack[]): Finding[] {
  const day = adoptionOf(pack);
  const twin = versions.slice(0, versions.indexOf(pack)).find((other) => adoptionOf(other) === day);
  const later = versions.filter((other) => adoptionOf(other) > day);
  const findings: Finding[] = [];
  if (twin) {
    findings.push(fail(`It is adopted on the same day as ${twin.id}, so neither is the newer.`));
  }
  if (pack.status === 'superseded' && later.length === 0) {
    findings.push(warn('It is superseded, but no later version is loaded, so it still applies.'));
  }
  const successor = pack.status === 'in-force' && later.find(({ status }) => status === 'in-force');
  if (successor) findings.push(warn(`It is in force, and so is the later ${successor.id}.`));
  if (!day) findings.push(warn('It has no "adoptedOn", so it applies as of any date.'));
  return findings;
}

/** The version's own dates: in themselves, against its parent's, and against its siblings'. */
export function checkDates({ pack, registry, lineage }: Bench): Check {
  const { adoptedOn, inForceFrom, status } = pack;
  const [, parent] = lineage;
  const versions = registry.packs.filter(
    (other) => other.status !== 'draft' && regulationOf(other.id) === regulationOf(pack.id),
  );
  const findings = [
    ...(adoptedOn && inForceFrom && inForceFrom < adoptedOn
      ? [fail(`It is in force from ${inForceFrom}, before it is adopted on ${adoptedOn}.`)]
      : []),
    ...(parent ? againstParent(pack, parent) : []),
    ...reachingBack(lineage),
    ...(status === 'draft' ? [] : againstSiblings(pack, versions)),
  ];
  const summary =
    status === 'draft'
      ? 'a draft, which applies only when named'
      : `compared with ${counted(versions.length - 1, 'other version')}`;
  return check('dates', summary, findings);
}
