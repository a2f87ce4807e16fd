/** Two routes to one figure, such as a blend of like fuels and the fuel alone, differ by less. */
const TIE = 1e-9;

export interface Band {
  p5: number;
  median: number;
  p95: number;
}

/** Hoare's selection: puts the value of a rank in its place, with none smaller after it. */
function select(values: Float64Array, rank: number): number {
  let [from, to] = [0, values.length - 1];
  while (from < to) {
    const pivot = values[rank] ?? NaN;
    let left = from;
    let right = to;
    while (left <= right) {
      while ((values[left] ?? NaN) < pivot) left += 1;
      while ((values[right] ?? NaN) > pivot) right -= 1;
      if (left > right) break;
      const swapped = values[left] ?? NaN;
      values[left++] = values[right] ?? NaN;
      values[right--] = swapped;
    }
    if (right < rank) from = left;
    if (rank < left) to = right;
  }
  return values[rank] ?? NaN;
}

/** Percentiles by nearest rank: the least draw with that share of the draws at or below it. */
export function bandOf(sample: Float64Array): Band {
  const values = sample.slice();
  const rank = (percent: number): number => Math.ceil((percent * values.length) / 100) - 1;
  const middle = rank(50);
  const median = select(values, middle);
  const p5 = select(values.slice(0, middle + 1), rank(5));
  return { p5, median, p95: select(values.subarray(middle), rank(95) - middle) };
}

interface Odds {
  /** `beats[i][j]` is the share of draws in which i is below j. What it and `[j][i]` leave is tied. */
  beats: number[][];
  /** The share of draws in which each is the lowest, a tie being split evenly. */
  lowest: number[];
}

function shareBelow(a: Float64Array, b: Float64Array): number {
  let count = 0;
  for (let draw = 0; draw < a.length; draw += 1) count += +((a[draw] ?? 0) < (b[draw] ?? 0) - TIE);
  return count / a.length;
}

function sharesLowest(samples: readonly Float64Array[]): number[] {
  const draws = samples[0]?.length ?? 0;
  const least = new Float64Array(draws).fill(Infinity);
  const sharers = new Uint8Array(draws);
  const isLeast = (sample: Float64Array, draw: number): boolean =>
    (sample[draw] ?? 0) <= (least[draw] ?? 0) + TIE;
  for (const sample of samples)
    for (let draw = 0; draw < draws; draw += 1)
      least[draw] = Math.min(least[draw] ?? 0, sample[draw] ?? 0);
  for (const sample of samples)
    for (let draw = 0; draw < draws; draw += 1)
      if (isLeast(sample, draw)) sharers[draw] = (sharers[draw] ?? 0) + 1;
  return samples.map((sample) => {
    let wins = 0;
    for (let draw = 0; draw < draws; draw += 1)
      if (isLeast(sample, draw)) wins += 1 / (sharers[draw] ?? 1);
    return wins / draws;
  });
}

/** Compares samples draw by draw, so that what they share cancels. */
export function oddsOf(samples: readonly Float64Array[]): Odds {
  return {
    beats: samples.map((a) => samples.map((b) => (a === b ? 0 : shareBelow(a, b)))),
    lowest: sharesLowest(samples),
  };
}
