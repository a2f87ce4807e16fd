import { formatPath } from '@wakeline/core';
import { assumedValue, type Assumption } from '@wakeline/studies';
import { Option } from 'commander';
import { indented } from './indented';

/** Each assumption with the field of the study file that replaces it, and its source. */
export function formatAssumptions(assumptions: readonly Assumption[]): string {
  const lines = assumptions.map(
    (one) => `${one.label}: ${assumedValue(one)} [${formatPath(one.path)}]. ${one.source}`,
  );
  return indented('Assumed, unless the study file gives the field in brackets:', lines);
}

/** On stderr, so that they are seen beside `--json` too. */
export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`Warning: ${warning}`);
}

/** Chooses among a study's figures. The first is the default. */
export const chartOption = (names: readonly string[]): Option =>
  new Option('--chart <name>', 'what --output FILE.svg draws').choices(names).default(names[0]);
