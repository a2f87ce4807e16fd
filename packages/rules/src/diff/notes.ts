import { counted, formatNumber, listed } from '@wakeline/core';
import { regulationOf, type RulePack } from '../contract/pack';
import { staysOld } from './ahead';
import { sharedRatings, type Packs } from './change';
import { countedNoun } from './finding';
import { differInCode } from './packs';
import type { DiffSummary } from './schema';
import type { Side, Summary } from './summary';

const kept = (notes: (string | false)[]): string[] => notes.filter((note) => note !== false);

export const basisNote = ({ from, to }: Packs): string =>
  [from, to]
    .map(
      ({ id, basis }) => `${id} judges ${basis === 'year' ? 'each year of operation' : 'a design'}`,
    )
    .join(' and ') + ', so their results cannot be paired.';

/** What a reader must know of the two packs before trusting the comparison. */
export function notesOnPacks({ from, to }: Packs, settings: readonly string[]): string[] {
  const takes = (pack: RulePack, name: string): boolean => Object.hasOwn(pack.settings.shape, name);
  const codeDiffers = differInCode(from, to);
  return kept([
    codeDiffers &&
      (regulationOf(from.id) === regulationOf(to.id)
        ? 'The two packs differ in code, so the parameters do not show the whole difference.'
        : `${from.id} and ${to.id} are different regulations with different code, so a parameter of one name need not mean the same in both.`),
    from.basis !== to.basis
      ? basisNote({ from, to })
      : !sharedRatings(from, to) && 'They do not rate on one scale, so ratings are not compared.',
    ...settings.map(
      (name) =>
        takes(from, name) !== takes(to, name) &&
        `Only ${takes(from, name) ? from.id : to.id} takes the setting ${name}.`,
    ),
  ]);
}

/** What is made of the counted years that end before the new pack is in force. */
export function notesOnYears(packs: Packs, years: number[], untilYear?: number): string[] {
  const { from, to } = packs;
  if (!years.some((year) => staysOld(packs, year))) return [];
  const opening = `${to.id} is in force from ${String(to.inForceFrom)}`;
  return [
    untilYear === undefined
      ? `${opening}. Earlier years are compared as if it applied to them.`
      : `${opening}, so earlier years stay under ${from.id}.`,
  ];
}

/** The fields that a pack asks for, without the row that each is in. */
function namesOf(fields: Iterable<string>): string {
  const names = [...new Set([...fields].map((field) => field.replace(/\[\d+\]/g, '')))];
  return names.length > 0 ? ` (${listed(names)})` : '';
}

function notesOnSide(side: Side, noun: string): string[] {
  const { pack, missing, pending, provisional, unpriced, lacking } = side;
  const { id, outputs } = pack;
  const unsummed = outputs.cost ? ', so its total has no cost for them' : '';
  return kept([
    missing > 0 && `${id} lacks data for ${counted(missing, noun)}${namesOf(lacking)}${unsummed}.`,
    pending > 0 && `${id} sets no target for ${counted(pending, noun)}${unsummed}.`,
    unpriced > 0 &&
      `${id} gives no cost for ${counted(unpriced, noun)}; it may need a price among its settings.`,
    provisional > 0 &&
      `${id} rests on a target or price that the law has not set for ${counted(provisional, noun)}.`,
  ]);
}

/** What the counts and totals leave out or rest on. */
export function notesOnShips({ from, to, outside }: Summary, summary: DiffSummary): string[] {
  const noun = countedNoun(summary);
  const { faulted, figuresMoved, costs } = summary;
  return kept([
    faulted > 0 &&
      `A pack failed on ${counted(faulted, from.pack.basis === 'year' ? 'ship-year' : 'ship')}, which no count or total includes.`,
    ...new Set([...notesOnSide(from, noun), ...notesOnSide(to, noun)]),
    outside > 0 && `Neither pack applies to ${counted(outside, noun)}.`,
    figuresMoved > 0 &&
      `For ${formatNumber(figuresMoved)} of the unaffected, the attained or required value moves.`,
    costs.length > 1 &&
      `Costs are in ${listed(costs.map(({ currency }) => currency))}, and are not converted.`,
  ]);
}
