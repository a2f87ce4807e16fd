import { formatNumber } from '@wakeline/core';

const MOST_LINES = 1000;

/** A wrong column can be a problem in each of a million rows, and a report is stored. */
export function firstLines(lines: readonly string[]): string[] {
  const more = lines.length - MOST_LINES;
  return more > 0
    ? [...lines.slice(0, MOST_LINES), `…and ${formatNumber(more)} more.`]
    : [...lines];
}
