export const RUNS = 5;

export const median = (values: number[]): number =>
  values.sort((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;

/** On a busy machine the CPU time says more than the time elapsed. */
export function medianSeconds(work: () => unknown): { elapsed: number; cpu: number } {
  const runs = Array.from({ length: RUNS }, () => {
    const [start, used] = [performance.now(), process.cpuUsage()];
    work();
    const { user, system } = process.cpuUsage(used);
    return { elapsed: (performance.now() - start) / 1000, cpu: (user + system) / 1e6 };
  });
  return {
    elapsed: median(runs.map(({ elapsed }) => elapsed)),
    cpu: median(runs.map(({ cpu }) => cpu)),
  };
}
