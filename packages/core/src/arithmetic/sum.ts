export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** As `sum(items.map(valueOf))`, without the list between. */
export function sumOf<T>(items: readonly T[], valueOf: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += valueOf(item);
  return total;
}
