import { expect, it } from 'vitest';
import { Shortlist } from './shortlist';

it.each([1, 3, 50])('keeps the first %i of a sorted list, ties in the order they came', (size) => {
  const items = Array.from({ length: 40 }, (_, at) => ({ at, rank: (at * 7 + 5) % 11 }));
  const compare = (a, b) => a.rank - b.rank;
  const list = new Shortlist({ size, compare });
  for (const item of items) list.add(item);
  expect(list.items).toEqual(items.toSorted(compare).slice(0, size));
});
