/** "A, B and C". */
export function listed(items: Iterable<unknown>): string {
  const words = Array.from(items, String);
  const last = words.pop() ?? '';
  return words.length > 0 ? `${words.join(', ')} and ${last}` : last;
}
