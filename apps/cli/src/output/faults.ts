import { formatNumber } from '@wakeline/core';
import { isBuiltIn, type Fault } from '@wakeline/rules';
import { EXIT } from '../exit';
import { titleOf } from './results';

const MOST_NAMED = 100;

export function faultWarnings(faults: readonly Fault[]): string[] {
  const more = faults.length - MOST_NAMED;
  return [
    ...faults
      .slice(0, MOST_NAMED)
      .map((fault) => `${titleOf(fault)}: the pack failed: ${fault.message}`),
    ...(more > 0 ? [`And ${formatNumber(more)} more. --json lists them all, as "faults".`] : []),
  ];
}

/** A built-in pack that fails is our fault; a plugin is part of the input. */
export function exitCodeOfFaults(faults: readonly Fault[]): number {
  if (faults.some(({ rules }) => isBuiltIn(rules))) return EXIT.ourFault;
  return faults.length > 0 ? EXIT.badInput : EXIT.computed;
}
