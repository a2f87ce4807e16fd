import { NO_TRACE, Recorder, roughly, step, type ShipType, type Trace } from '@wakeline/core';
import { deadweightOnLine, imoEexi2022, recorderFor } from '@wakeline/rules';
import { readIndex, type Located } from './cells';
import { amountOf } from './select';

const DEADWEIGHT = step({ symbol: 'DWT', label: 'Deadweight, an estimate', unit: 't' });

/** Ours: on a flatter line, a ship's own efficiency would pass for a far other size. */
const ESTIMABLE: readonly ShipType[] = ['bulk-carrier', 'tanker', 'combination-carrier'];

/** The deadweight at which the IMO's line for the type passes through the reported index. */
export function estimateDeadweight(
  at: Located,
  type: ShipType,
  trace: Trace,
): { deadweightT: number; note: string } | { reason: string } {
  const { index, co2KgPerNm, co2GPerTnm } = at.report;
  const cannot = (why: string): { reason: string } => ({
    reason: `MRV gives no deadweight, and it cannot be estimated ${why}.`,
  });
  if (!ESTIMABLE.includes(type)) return cannot('for this type');
  const steps = trace.branch();
  const value = readIndex(at, steps);
  if (!index || !value) return cannot('without an EEDI, EEXI or EIV');

  const [which, line] =
    index === 'EIV'
      ? (['reference', 'EEDI reference line'] as const)
      : (['required', 'required EEXI'] as const);
  // The line's parameters are cited by their own pack, not by the one that `trace` records.
  const recorder = trace === NO_TRACE ? undefined : recorderFor(imoEexi2022);
  const { parameters } = imoEexi2022;
  const deadweightT = deadweightOnLine(type, value, which, parameters, recorder ?? NO_TRACE);
  if (deadweightT === undefined) return cannot('from an index that lies off the IMO’s line');
  const meanCargoT = (1000 * (amountOf(co2KgPerNm) ?? 0)) / (amountOf(co2GPerTnm) || Infinity);
  if (meanCargoT > deadweightT) return cannot('from an index that implies less than the cargo');

  const source = `Our estimate: the ship’s ${index} is taken to lie on the ${line}`;
  if (recorder && steps instanceof Recorder) steps.nodes.push(...recorder.nodes);
  steps.conclude({ ...DEADWEIGHT, clause: source }, 'where the line has that value', deadweightT);
  return {
    deadweightT,
    note: `The deadweight is an estimate: ${roughly(deadweightT)} t puts the ship’s ${index} on the ${line}. The rating may be off by a letter or more.`,
  };
}
