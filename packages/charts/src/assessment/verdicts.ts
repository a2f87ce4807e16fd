import type { PackSummary, Result } from '@wakeline/rules';

/** A result with what its pack declares about it. */
export interface Declared {
  result: Result;
  outputs: PackSummary['outputs'];
}

const VERDICTS: Record<Result['verdict'], string> = {
  pass: 'Complies',
  fail: 'Does not comply',
  'not-applicable': 'Not applicable',
  'missing-data': 'Needs more data',
};

/** A rule that only charges, such as a levy, has nothing to comply with. */
export const isCharge = ({ result, outputs }: Declared): boolean =>
  result.verdict === 'pass' && outputs.cost !== undefined && result.required === undefined;

export const verdictText = (declared: Declared): string =>
  isCharge(declared) ? 'Charged' : VERDICTS[declared.result.verdict];

/** How a pack qualifies its verdict: as provisional, or by the details that are `true`. */
export function flagsOf({ result, outputs }: Declared): string[] {
  const flags = Object.entries(result.details).flatMap(([key, value]) =>
    value === true ? (outputs.details?.[key]?.label ?? key) : [],
  );
  return result.provisional ? ['Provisional', ...flags] : flags;
}
