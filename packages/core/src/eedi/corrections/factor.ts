import { inSentence } from '../../text/case';
import { listed } from '../../text/list';
import type { Step, Trace } from '../../trace/trace';
import type { EediContext } from '../context';
import type { Plant } from '../plant';
import type { Speeds } from '../speed/reference-speed';
import * as S from '../steps';

/** A ship whose power, capacity and speed are known. */
export interface Design extends EediContext {
  plant: Plant;
  speeds: Speeds;
  capacity: number;
  /** None where capacity is gross tonnage, as no correction by deadweight then applies. */
  deadweightT?: number;
}

/** One ground for a correction. It gives nothing for a ship that it does not concern. */
export type Part = (design: Design, trace: Trace) => number | undefined;

/** A verifier's value, else the product of the parts that concern the ship. */
export function factor(
  name: keyof typeof S.CORRECTIONS,
  parts: readonly Part[],
  design: Design,
  trace: Trace,
): number {
  const text = S.CORRECTIONS[name];
  const given = design.ship.overrides?.[name];
  if (given !== undefined) return trace.overridden(text, given);
  const steps = trace.branch();
  let product: number | undefined;
  for (const part of parts) {
    const value = part(design, steps);
    if (value !== undefined) product = (product ?? 1) * value;
  }
  return product === undefined
    ? trace.defaulted(text, 'no correction is claimed', 1)
    : steps.conclude(text, 'the product of its parts', product);
}

/** A part that can only help the ship is 1 until its data are given. */
export function unclaimed(text: Step, fields: string[], design: Design, trace: Trace): number {
  const lacking = listed(fields);
  design.notes.push(
    `${text.symbol}, the ${inSentence(text.label)}, is taken as 1. Give ${lacking} to claim it: ` +
      'it can only lower the index.',
  );
  return trace.defaulted(text, `not claimed, for want of ${lacking}`, 1);
}
