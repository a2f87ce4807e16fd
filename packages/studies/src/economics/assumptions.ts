import {
  formatNumber,
  isRecord,
  listed,
  NO_TRACE,
  type Path,
  type Step,
  type Trace,
} from '@wakeline/core';
import type { Factor } from '@wakeline/fuels';
import { z } from 'zod';
import { yesOrNo } from '../findings/table';

export const assumptionSchema = z
  .object({
    /** Where in the request to give another value. */
    path: z.array(z.union([z.string(), z.number()])),
    label: z.string(),
    /** A record is a path by year. */
    value: z.union([z.number(), z.string(), z.boolean(), z.record(z.string(), z.number())]),
    unit: z.string(),
    source: z.string(),
  })
  .meta({ id: 'Assumption' });

/** A value that a study took because the user gave none. */
export type Assumption = z.output<typeof assumptionSchema>;

/** Its value with its unit: "753 (2030) and 482 (2040) USD/t". */
export function assumedValue({ value, unit }: Pick<Assumption, 'value' | 'unit'>): string {
  const text = isRecord(value)
    ? listed(Object.entries(value).map(([year, one]) => `${formatNumber(one)} (${year})`))
    : typeof value === 'number'
      ? formatNumber(value)
      : typeof value === 'boolean'
        ? yesOrNo(value)
        : value;
  return `${text} ${unit}`.trim();
}

/** Collects what a study assumes, each field once, so that its answer lists just what it used. */
export class Assumptions {
  private readonly byPath = new Map<string, Assumption>();

  get all(): Assumption[] {
    return [...this.byPath.values()];
  }

  add(assumption: Assumption): void {
    this.byPath.set(assumption.path.join('.'), assumption);
  }

  /** The user's number, or else the usual one, which is then listed. */
  take(
    path: Path,
    text: Step,
    given: number | undefined,
    usual: Factor,
    trace: Trace = NO_TRACE,
  ): number {
    if (given !== undefined) return trace.given(text, given);
    const { value, source } = usual;
    this.add({ path: [...path], label: text.label, value, unit: text.unit, source });
    return trace.cited(text, usual, value);
  }
}
