import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../../../..');

export const textOf = (path) => readFileSync(resolve(ROOT, path), 'utf8');

export const numberIn = (text) => Number(text.replaceAll(',', '').replace('−', '-'));

export const decimalsOf = (text) => text.split('.')[1]?.length ?? 0;

/**
 * One figure of a source against ours. `printed` is text, so that it keeps its digits. The tolerance
 * is `within`, or `percent` of the figure, or else half a unit of its last digit. `differs` marks a
 * figure that is known to lie outside it, and `isUnjudged` one that has no tolerance.
 */
export function compared(figure, printed, ours, { within, percent, differs, isUnjudged } = {}) {
  const theirs = numberIn(printed);
  const tolerance =
    within ?? (percent ? Math.abs(theirs * percent) / 100 : 0.5 * 10 ** -decimalsOf(printed));
  const difference = ours - theirs;
  return { figure, printed, ours, difference, tolerance, percent, differs, isUnjudged };
}
