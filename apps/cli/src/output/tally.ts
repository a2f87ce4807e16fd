import { counted } from '@wakeline/core';
import { needsAttention, type Result } from '@wakeline/rules';
import { formatTable, numeric } from './table';

/** With more results, the terminal gets the verdicts by pack in their place. */
export const MOST_LISTED = { streamed: 1000, kept: 500_000 };

type Counts = Record<Result['verdict'], number>;

/** What is known of the results of a run without keeping them. */
export class Tally {
  count = 0;
  needsAttention = false;
  readonly byPack = new Map<string, Counts>();

  constructor(results: readonly Result[] = []) {
    for (const result of results) this.add(result);
  }

  add(result: Result): void {
    let counts = this.byPack.get(result.rules);
    if (!counts) {
      counts = { pass: 0, fail: 0, 'not-applicable': 0, 'missing-data': 0 };
      this.byPack.set(result.rules, counts);
    }
    counts[result.verdict] += 1;
    this.count += 1;
    this.needsAttention ||= needsAttention(result);
  }
}

/** The verdicts by pack, and where to find the results: in `file`, if there is one. */
export function formatTally({ byPack, count }: Tally, file?: string): string[] {
  const table = formatTable<[string, Counts]>(
    [...byPack],
    [
      { title: 'Rules', cell: ([rules]) => rules },
      numeric('Pass', 0, ([, counts]) => counts.pass),
      numeric('Fail', 0, ([, counts]) => counts.fail),
      numeric('Not applicable', 0, ([, counts]) => counts['not-applicable']),
      numeric('Missing data', 0, ([, counts]) => counts['missing-data']),
    ],
  );
  const where = file ? `are in ${file}` : 'are too many to list. Write them as CSV or JSON';
  return [table, `The ${counted(count, 'result')} ${where}.`];
}
