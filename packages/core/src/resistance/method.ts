import { step, type Step, type Trace } from '../trace/trace';

const HOLTROP_MENNEN = 'Holtrop and Mennen (1982)';

export const GRAVITY_M_PER_S2 = 9.81;
export const M_PER_S_PER_KN = 1852 / 3600;

/** A step of the paper. */
export const paperStep = (symbol: string, label: string, unit = ''): Step =>
  step({ symbol, label, unit, clause: HOLTROP_MENNEN });

/** A step that is an input or a definition, and needs no source. */
export const plainStep = (symbol: string, label: string, unit = ''): Step =>
  step({ symbol, label, unit });

/** A value that Wakeline took because a field was left out. */
export interface Estimate {
  field: string;
  label: string;
  value: number;
  unit: string;
  ground: string;
}

/** Takes each field as given, or else estimates it, and keeps a list of the estimates. */
export class Estimates {
  readonly taken: Estimate[] = [];

  constructor(private readonly trace: Trace) {}

  /** `guess` runs only where the field is left out, so it may throw. */
  take(
    field: string,
    text: Step,
    given: number | undefined,
    ground: string,
    guess: number | (() => number),
  ): number {
    if (given !== undefined) return this.trace.given(text, given);
    const value = typeof guess === 'number' ? guess : guess();
    this.taken.push({ field, label: text.label, value, unit: text.unit, ground });
    return this.trace.defaulted(text, ground, value);
  }
}
