import { verdictText } from '@wakeline/charts';
import { displayFigures, type PackSummary, type Result } from '@wakeline/rules';
import type { ReactNode } from 'react';
import { inSentence, isCharge, marginText, type Judged } from './findings';

const LOOKS: Record<Result['verdict'], string> = {
  pass: 'border-pass text-pass',
  fail: 'border-fail text-fail',
  'not-applicable': 'border-edge text-muted',
  'missing-data': 'border-caution text-caution',
};

export function VerdictBadge(judged: Judged): ReactNode {
  const look = isCharge(judged) ? 'border-accent text-accent' : LOOKS[judged.result.verdict];
  return (
    <span
      className={`${look} rounded-full border px-2.5 py-0.5 text-sm font-semibold whitespace-nowrap`}
    >
      {verdictText(judged)}
    </span>
  );
}

/** What a result's pack declares about it; nothing where that pack is no longer loaded. */
export function outputsOf(result: Result, packs: readonly PackSummary[]): PackSummary['outputs'] {
  return packs.find((pack) => pack.id === result.rules)?.outputs ?? {};
}

/** A rating leads, because one that complies can lie above the required value. */
export function verdictSentence(result: Result, outputs: PackSummary['outputs']): string {
  const { ship, verdict, reason, missing, rating, year } = result;
  if (verdict === 'missing-data' && missing) return `${ship} cannot be judged yet.`;
  if (reason && verdict !== 'pass' && verdict !== 'fail') return reason;
  const when = year === undefined ? '' : ` in ${year}`;
  const complies = verdict === 'pass' ? 'complies' : 'does not comply';
  const opening = rating ? `${ship} is rated ${rating}${when}` : `${ship} ${complies}${when}`;
  const { attained, required, cost } = displayFigures(result, outputs);
  const margin = marginText(result);
  if (isCharge({ result, outputs })) {
    return cost
      ? `${ship} owes ${cost}${when}.`
      : `What ${ship} owes${when} depends on a price that is not given.`;
  }
  if (margin === undefined) return `${opening}.`;
  const { label = 'value', unit } = outputs.measure ?? {};
  // The unit of an index is too long for a sentence.
  const suffix = unit && !unit.includes('/') ? ` ${unit}` : '';
  return `${opening}: its ${inSentence(label)} of ${String(attained)}${suffix} is ${margin} the required ${String(required)}${suffix}.`;
}
