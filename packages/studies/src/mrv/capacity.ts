import type { ShipType, Trace } from '@wakeline/core';
import type { Located } from './cells';

export function estimateDeadweight(
  _at: Located,
  _type: ShipType,
  _trace: Trace,
): { deadweightT: number; note: string } | { reason: string } {
  return { reason: 'The deadweight of this type cannot be estimated from a report.' };
}
