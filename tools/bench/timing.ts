export const RUNS = 5;

export const median = (values: number[]): number =>
  values.sort((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;

/** On a busy machine the CPU time says more than the time elapsed. */
interface Seconds {
  elapsed: number;
  cpu: number;
}

/** Starts now, and gives the function that reads it. */
export function stopwatch(): () => Seconds {
  const [start, used] = [performance.now(), process.cpuUsage()];
  return () => {
    const { user, system } = process.cpuUsage(used);
    return { elapsed: (performance.now() - start) / 1000, cpu: (user + system) / 1e6 };
  };
}

export function medianSeconds(work: () => unknown): Seconds {
  const runs = Array.from({ length: RUNS }, () => {
    const stop = stopwatch();
    work();
    return stop();
  });
  return {
    elapsed: median(runs.map(({ elapsed }) => elapsed)),
    cpu: median(runs.map(({ cpu }) => cpu)),
  };
}

/** Node gives a process's peak memory in KiB. A megabyte here is a million bytes. */
export const peakMbOf = (maxRssKib: number): number => (maxRssKib * 1024) / 1e6;
