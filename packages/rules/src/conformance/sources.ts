import { counted, listed, type TraceNode } from '@wakeline/core';
import type { ParameterEntry, RulePack } from '../contract/pack';
import { leaves, matchesPath } from '../contract/parameters';
import type { Result } from '../run/result';
import { differenceOf } from '../run/values';
import { check, fail, warn, type Check, type Finding } from './report';

const PLACEHOLDER = /^\W*((todo|tbd|fixme)\b.*|n\/a|none|unknown)?\W*$/i;
/** As `extendPack` words the source of what has none. */
const UNSOURCED = /names? no source$/;
const MOST_NAMED = 3;

function named(paths: readonly string[]): string {
  const more = paths.length - MOST_NAMED;
  return listed([...paths.slice(0, MOST_NAMED), ...(more > 0 ? [`${more} more`] : [])]);
}

/** What a misspelt path was meant for is cited to the pack's own source, as if published there. */
function strayCitations(pack: RulePack, paths: readonly string[]): string[] {
  const keysOf = paths.map((path) => path.split('.'));
  const matches = (pattern: string[]): boolean => keysOf.some((keys) => matchesPath(pattern, keys));
  // An amendment may cite a field for each of several rows, of which only some have it.
  const hasKnownKeys = (pattern: string[]): boolean =>
    pattern.every((key, depth) => key === '*' || keysOf.some((keys) => key === keys[depth]));
  const isMeant = pack.extends ? hasKnownKeys : matches;
  return (pack.citedPaths ?? []).filter((path) => !isMeant(path.split('.')));
}

/** `trace.parameter` records a path that the pack does not have as unconfirmed, with no source. */
function uncitedSteps(nodes: readonly TraceNode[] = []): TraceNode[] {
  return nodes.flatMap((node) => [
    ...(node.origin === 'unconfirmed' && !node.source ? [node] : []),
    ...uncitedSteps(node.children),
  ]);
}

function summaryOf(entries: readonly ParameterEntry[]): string {
  const count = (wanted: string): number =>
    entries.filter(({ basis = 'published' }) => basis === wanted).length;
  const bases = ['published', 'derived', 'unconfirmed'].map((basis) => `${count(basis)} ${basis}`);
  const assumptions = counted(count('assumption'), 'assumption');
  return `${counted(entries.length, 'parameter')}: ${[...bases, assumptions].join(', ')}`;
}

/** A spreadsheet holds 15% as 0.15, which a parameter in percent would take as it stands. */
function fractionsFor(parent: RulePack | undefined, { parameterTable }: RulePack): Finding[] {
  return [...parameterTable].flatMap(([path, { value, unit }]) => {
    const old = parent?.parameterTable.get(path)?.value;
    if (unit !== '%' || typeof value !== 'number' || typeof old !== 'number') return [];
    if (value <= 0 || value >= 1 || old < 10 * value) return [];
    return warn(`${path} goes from ${old}% to ${value}%. It is a percentage, not a fraction.`);
  });
}

/** `traced` are results with their derivations. */
export function checkSources(pack: RulePack, traced: readonly Result[], parent?: RulePack): Check {
  const { parameterTable, source, examples } = pack;
  const values = new Map(leaves(pack.parameters).map(([keys, value]) => [keys.join('.'), value]));
  const paths = [...values.keys()];
  const sourceOf = (path: string): string => parameterTable.get(path)?.source ?? '';
  // A pack that is spread from another, with new parameters, keeps the other's table.
  const isStale = (path: string): boolean =>
    differenceOf(parameterTable.get(path)?.value, values.get(path)) !== undefined;
  const uncited = paths.filter((path) => PLACEHOLDER.test(sourceOf(path)) || isStale(path));
  const unsourced = paths.filter((path) => UNSOURCED.test(sourceOf(path)));

  const findings = fractionsFor(parent, pack);
  if (PLACEHOLDER.test(source))
    findings.push(fail(`The pack's source, "${source}", names no text.`));
  if (uncited.length > 0) findings.push(fail(`No source is cited for ${named(uncited)}.`));
  if (unsourced.length > 0) {
    const advice = 'Derivations call that an assumption. Add "source" or "citations".';
    findings.push(warn(`No source is named for ${named(unsourced)}. ${advice}`));
  } else if (UNSOURCED.test(source)) findings.push(warn('The pack names no "source".'));
  for (const path of strayCitations(pack, paths)) {
    findings.push(warn(`"citations" names ${path}, which is no parameter.`));
  }
  for (const example of examples.filter((each) => PLACEHOLDER.test(each.source))) {
    findings.push(fail(`"${example.title}" does not say where its expected values come from.`));
  }
  for (const { symbol } of traced.flatMap(({ trace }) => uncitedSteps(trace))) {
    findings.push(fail(`The step "${symbol}" cites a parameter path that the pack does not have.`));
  }
  return check('sources', summaryOf([...parameterTable.values()]), findings);
}
