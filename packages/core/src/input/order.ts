/** A place in the input, from the widest step to the narrowest: file, table, row, column. */
export type Order = readonly number[];

export function byOrder(a: { order: Order }, b: { order: Order }): number {
  for (let at = 0; at < a.order.length; at++) {
    const difference = (a.order[at] ?? 0) - (b.order[at] ?? -1);
    if (difference !== 0) return difference;
  }
  return a.order.length - b.order.length;
}
