import { flagsOf, isCharge } from '@wakeline/charts';
import { formatNumber, listed } from '@wakeline/core';
import {
  displayFigures,
  marginPercent,
  regulationOf,
  type PackSummary,
  type Result,
} from '@wakeline/rules';
import { isPowerFloor } from '@wakeline/studies';

export { flagsOf, isCharge };

type Outputs = PackSummary['outputs'];

/** A result with what its pack declares; nothing of that where the pack is no longer loaded. */
export interface Judged {
  result: Result;
  pack?: PackSummary;
  outputs: Outputs;
}

export function withPacks(results: readonly Result[], packs: readonly PackSummary[]): Judged[] {
  return results.map((result) => {
    const pack = packs.find(({ id }) => id === result.rules);
    return { result, pack, outputs: pack?.outputs ?? {} };
  });
}

export const keyOf = ({ rules, year }: Result): string => [rules, year].filter(Boolean).join(' ');

export const anchorOf = (result: Result): string => `result-${keyOf(result).replace(/\W/g, '-')}`;

/** "12.5% below". */
export function marginText(result: Result): string | undefined {
  const margin = marginPercent(result);
  if (margin === undefined) return undefined;
  if (margin === 0) return 'exactly';
  const size = Math.abs(margin) < 0.05 ? 'less than 0.1' : formatNumber(Math.abs(margin), 1);
  return `${size}% ${margin > 0 ? 'above' : 'below'}`;
}

/** A label inside a sentence: "installed power", but "EEDI". */
export const inSentence = (label: string): string =>
  label.replace(/^[A-Z](?=[a-z]+\b)/, (letter) => letter.toLowerCase());

/** What to say of a design that passes indices which less power improves, and fails a floor on its power. */
export function underpowered(all: readonly Judged[]): string[] {
  const designs = all.filter(({ result }) => result.year === undefined);
  const floor = designs.find((judged) => judged.result.verdict === 'fail' && isPowerFloor(judged));
  const met = designs.filter(
    ({ result, pack, outputs }) =>
      result.verdict === 'pass' &&
      outputs.measure?.better === 'lower' &&
      pack?.reads.ship.includes('mainEngines'),
  );
  if (!floor || met.length === 0) return [];
  const names = met.map(({ outputs }) => inSentence(outputs.measure?.label ?? ''));
  const { attained = '–', required = '–' } = displayFigures(floor.result, floor.outputs);
  return [
    `It meets the ${listed(new Set(names))} with ${attained} kW installed, but ` +
      `${floor.result.rules} asks for at least ${required} kW.`,
    ...(floor.result.notes ?? []),
  ];
}

export function overallSentence(all: readonly Judged[]): string {
  const count = (verdict: Result['verdict']): number =>
    all.filter((judged) => judged.result.verdict === verdict && !isCharge(judged)).length;
  const [passed, failed, open] = [count('pass'), count('fail'), count('missing-data')];
  const total = passed + failed + open;
  const ship = all[0]?.result.ship ?? '';
  const rest = open > 0 ? `; ${open} ${open === 1 ? 'needs' : 'need'} more data` : '';
  if (total === 0 && all.some(isCharge))
    return `These rules put a price on the emissions of ${ship}, and set no limit.`;
  if (total === 0) return `None of these rules sets a requirement for ${ship}.`;
  if (open === total) return `${ship} cannot be judged yet.`;
  if (failed + open === 0 || failed === total) {
    const which = ['the one requirement that applies', 'both requirements that apply'][total - 1];
    return `${ship} ${failed > 0 ? 'misses' : 'meets'} ${which ?? `all ${total} requirements that apply`}.`;
  }
  return `${ship} ${failed > 0 ? `misses ${failed}` : `meets ${passed}`} of ${total} requirements${rest}.`;
}

/** The results that get a card: those that apply, and of a yearly rule only the latest. */
export function detailed(all: readonly Judged[]): Judged[] {
  const applying = all.filter(({ result }) => result.verdict !== 'not-applicable');
  return applying.filter(
    ({ result: { year, rules, missing } }) =>
      year === undefined ||
      missing !== undefined ||
      !applying.some(
        (other) =>
          (other.result.year ?? 0) > year &&
          regulationOf(other.result.rules) === regulationOf(rules),
      ),
  );
}
