import { InputError, step, type Trace } from '@wakeline/core';
import type { Particulars } from './particulars';

export const THESIS = 'a 2020 NTUA thesis on bulk carriers';
export const SEA_WATER_T_PER_M3 = 1.025;

const STEEL_T = 0.0832;
const STEEL_DECAY = 5.73e-7;
const TOLERANCE = 1e-13;

const LENGTH = step({ symbol: 'L', label: 'Length between perpendiculars', unit: 'm' });
const BREADTH = step({ symbol: 'B', label: 'Breadth', unit: 'm' });
const DRAUGHT = step({ symbol: 'T', label: 'Draught', unit: 'm' });
const BLOCK = step({ symbol: 'C_B', label: 'Block coefficient' });
const DISPLACEMENT = step({ symbol: 'Δ', label: 'Displacement', unit: 't' });
export const ADDED_STEEL = step({ symbol: 'ΔW', label: 'Added steel', unit: 't' });
const PARENT_LENGTH = step({ symbol: 'L_0', label: 'Length of the parent', unit: 'm' });
export const LENGTHENING = step({ symbol: 'x', label: 'Lengthening', unit: '%' });
const PARENT_DISPLACEMENT = step({ symbol: 'Δ_0', label: 'Displacement of the parent', unit: 't' });
const SIZE = step({ symbol: 'A', label: 'Size in the steel formula', unit: 'm³' });
const STEEL = step({ symbol: 'W', label: 'Steel', unit: 't', clause: THESIS });
const PARENT_STEEL = step({ ...STEEL, symbol: 'W_0', label: 'Steel of the parent' });
const KNOWN_STEEL = step({ symbol: 'W_known', label: 'Known steel of the parent', unit: 't' });

/** A hull of the parent's breadth, draught and deadweight, afloat. */
export interface Weights {
  lengthPpM: number;
  blockCoefficient: number;
  displacementT: number;
  steelT: number;
  addedSteelT: number;
}

const sizeM3 = (lengthM: number, breadthM: number, block: number): number =>
  (lengthM ** 2 * breadthM * Math.cbrt(block)) / 12;

const steelOf = (size: number): number => STEEL_T * size * Math.exp(-STEEL_DECAY * size);

function notedSteelT(
  text: typeof STEEL,
  [lengthM, breadthM, block]: Parameters<typeof sizeM3>,
  trace: Trace,
): number {
  const steps = trace.branch();
  steps.note(LENGTH, 'of this hull', lengthM);
  steps.given(BREADTH, breadthM);
  steps.note(BLOCK, 'of this hull', block);
  const size = steps.note(SIZE, 'L² × B × C_B^⅓ / 12', sizeM3(lengthM, breadthM, block));
  return steps.conclude(text, '0.0832 × A × e^(−5.73e-7 × A)', steelOf(size));
}

/**
 * Lengthens the parent. Its steel depends on C_B, and the C_B that floats it on its steel. Steel is
 * a small part of the displacement, so putting each in the other in turn soon settles.
 */
export function lengthened(
  parent: Particulars,
  lengtheningPercent: number,
  knownSteelT: number | undefined,
  trace: Trace,
): Weights {
  const { breadthM, draughtM } = parent;
  const length = trace.branch();
  const lengthPpM = length.conclude(
    LENGTH,
    'L_0 × (1 + x / 100)',
    length.given(PARENT_LENGTH, parent.lengthPpM) *
      (1 + length.given(LENGTHENING, lengtheningPercent) / 100),
  );
  if (sizeM3(lengthPpM, breadthM, parent.blockCoefficient) * STEEL_DECAY > 1) {
    const message = 'is too great for the steel formula, by which a longer hull would weigh less.';
    throw InputError.at(['ship', 'lengthPpM'], message);
  }

  const balance = trace.branch();
  const total = balance.branch();
  const added = total.branch();
  const parentSize = [parent.lengthPpM, breadthM, parent.blockCoefficient] as const;
  const formulaT = notedSteelT(PARENT_STEEL, [...parentSize], added);
  if (knownSteelT && knownSteelT >= parent.displacementT - parent.deadweightT) {
    const message = 'must be below the lightweight, which is the displacement less the deadweight.';
    throw InputError.at(['redesign', 'parentSteelT'], message);
  }
  if (formulaT >= parent.displacementT) {
    const message =
      'is too great for this breadth and draught: the steel alone would sink the hull.';
    throw InputError.at(['ship', 'lengthPpM'], message);
  }
  const scale = knownSteelT ? added.given(KNOWN_STEEL, knownSteelT) / formulaT : 1;
  const boxT = SEA_WATER_T_PER_M3 * lengthPpM * breadthM * draughtM;
  const floating = (block: number): number =>
    (parent.displacementT + scale * (steelOf(sizeM3(lengthPpM, breadthM, block)) - formulaT)) /
    boxT;
  let block = parent.blockCoefficient;
  while (Math.abs(floating(block) - block) > TOLERANCE) block = floating(block);

  const steelT = notedSteelT(STEEL, [lengthPpM, breadthM, block], added);
  const formula = knownSteelT ? '(W − W_0) × W_known / W_0' : 'W − W_0';
  const addedSteelT = added.conclude(ADDED_STEEL, formula, scale * (steelT - formulaT));
  total.note(PARENT_DISPLACEMENT, parent.displacementFormula, parent.displacementT);
  const displacementT = total.conclude(
    DISPLACEMENT,
    'Δ_0 + ΔW',
    parent.displacementT + addedSteelT,
  );
  balance.given(DRAUGHT, draughtM);
  balance.conclude(BLOCK, 'Δ / (1.025 × L × B × T), solved together with the steel', block);
  return { lengthPpM, blockCoefficient: block, displacementT, steelT: scale * steelT, addedSteelT };
}
