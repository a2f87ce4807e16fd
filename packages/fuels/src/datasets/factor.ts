import { NO_TRACE, type Citation, type Step, type Trace } from '@wakeline/core';

/** A number that says where it comes from. Its unit is in the name of the field that holds it. */
export interface Factor extends Citation {
  value: number;
  /** `user` where it was set for this result; `elsewhere` where it fills a gap in the dataset. */
  from?: 'user' | 'elsewhere';
  /** Stands for the source under a chart, where like factors should share one note. */
  caveat?: string;
}

export const published = (value: number, source: string): Factor => ({ value, source });

export const derived = (value: number, source: string): Factor => ({
  value,
  source,
  basis: 'derived',
});

export const assumed = (value: number, what: string): Factor => ({
  value,
  source: `Our assumption: ${what}`,
  basis: 'assumption',
});

export const fromUser = (value: number): Factor => ({
  value,
  source: 'Set by the user',
  from: 'user',
});

function record(text: Step, factor: Factor, trace: Trace): void {
  if (factor.from === 'user') trace.overridden(text, factor.value);
  else trace.cited(text, factor, factor.value);
}

/** A factor's value, recorded with its source. It is kept short enough to be inlined. */
export function read(text: Step, factor: Factor, trace: Trace): number {
  if (trace !== NO_TRACE) record(text, factor, trace);
  return factor.value;
}

export const isDoubtful = ({ basis }: Factor): boolean =>
  basis === 'assumption' || basis === 'unconfirmed';

/** What a reader has to be told of a factor that is ours, unconfirmed or from another source. */
export function caveatOn(factor: Factor | undefined): string[] {
  return factor && (isDoubtful(factor) || factor.from === 'elsewhere')
    ? [`${factor.caveat ?? factor.source}.`]
    : [];
}
