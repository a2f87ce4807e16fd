import type { Fault, Result, Ruling } from '@wakeline/rules';
import type { Assessment } from '@wakeline/studies';
import { ResultCsv } from './result-rows';
import { MOST_LISTED, Tally } from './tally';

export interface Gathered {
  assessment: Assessment;
  tally: Tally;
  /** Where it is present, `assessment` holds no more results than are listed beside it. */
  csv?: ResultCsv;
}

/** Lets each result go once it is a line of CSV. Nothing is written yet: a later ship may be refused. */
export function streamToCsv(rulings: Iterable<Ruling>): Gathered {
  const [tally, csv] = [new Tally(), new ResultCsv()];
  const results: Result[] = [];
  const faults: Fault[] = [];
  for (const { result, fault } of rulings) {
    if (!result) {
      faults.push(fault);
      continue;
    }
    tally.add(result);
    csv.add(result);
    // A copy: where V8 sees the first results outlive a collection, it makes all later ones in its
    // old space, which they fill with garbage.
    if (tally.count <= MOST_LISTED.streamed) results.push(structuredClone(result));
  }
  return { assessment: { results, faults }, tally, csv };
}
