import fc from 'fast-check';
import { expect, it } from 'vitest';
import { changesBetween, historyOf, historySchema } from '.';

const row = (year, distanceNm, massT, more = {}) => ({
  year,
  distanceNm,
  fuels: [{ fuel: 'hfo', massT }],
  ...more,
});
const inRows = (from, to) => changesBetween({ activity: from }, { activity: to });

it('names each field that came, went or changed, whatever the order of keys', () => {
  expect(
    changesBetween(
      { name: 'A', iceClass: 'IA', deadweightT: 1 },
      { deadweightT: 2, dates: { keel: '2020-01-01' }, name: 'A' },
    ),
  ).toEqual([
    { path: ['deadweightT'], change: 'changed', from: 1, to: 2 },
    { path: ['dates', 'keel'], change: 'added', to: '2020-01-01' },
    { path: ['iceClass'], change: 'removed', from: 'IA' },
  ]);
});

it('takes a list of numbers as one value, and null as a value', () => {
  expect(changesBetween({ a: [0, 30], b: { c: 1 } }, { a: [0, 40], b: null, toString: 1 })).toEqual(
    [
      { path: ['a'], change: 'changed', from: [0, 30], to: [0, 40] },
      { path: ['b'], change: 'changed', from: { c: 1 }, to: null },
      { path: ['toString'], change: 'added', to: 1 },
    ],
  );
});

it('follows a row that moved down, and names it', () => {
  expect(inRows([row(2025, 10, 1)], [row(2024, 10, 1.5), row(2025, 10, 2)])).toEqual([
    { path: ['activity', 0], item: '2024', change: 'added', to: row(2024, 10, 1.5) },
    {
      path: ['activity', 1, 'fuels', 0, 'massT'],
      item: '2025, hfo',
      change: 'changed',
      from: 1,
      to: 2,
    },
  ]);
});

it('tells a corrected year from another year’s row', () => {
  expect(inRows([row(2024, 10, 1)], [row(2025, 10, 1)])).toMatchObject([
    { path: ['activity', 0, 'year'], from: 2024, to: 2025 },
  ]);
  expect(inRows([row(2024, 10, 1)], [row(2025, 20, 2)])).toMatchObject([
    { change: 'removed', item: '2024' },
    { change: 'added', item: '2025' },
  ]);
});

it('pairs the unnamed voyages of a year by likeness', () => {
  expect(inRows([row(2025, 10, 1), row(2025, 20, 2)], [row(2025, 20, 3)])).toMatchObject([
    { path: ['activity', 0], change: 'removed', from: row(2025, 10, 1) },
    { path: ['activity', 0, 'fuels', 0, 'massT'], from: 2, to: 3 },
  ]);
});

it('says once that a list was reordered', () => {
  const rows = [row(2024, 10, 1), row(2025, 20, 2)];
  expect(inRows(rows, rows.toReversed())).toEqual([{ path: ['activity'], change: 'reordered' }]);
});

it('follows each row of a long log in which all changed', () => {
  const log = (more) => Array.from({ length: 3000 }, (_, day) => row(2025, day, day + more));
  const changes = inRows(log(0), log(0.5));
  expect(changes).toHaveLength(3000);
  expect(changes.every(({ from, to }) => to - from === 0.5)).toBe(true);
});

it('finds a change exactly where two documents differ', () => {
  const item = fc.record({ year: fc.nat(1), massT: fc.nat(1) }, { requiredKeys: [] });
  const value = fc.oneof(fc.array(item, { maxLength: 3 }), item, fc.constantFrom(null, 1, [1]));
  const document = fc.record({ value }, { requiredKeys: [] });
  fc.assert(
    fc.property(document, document, (from, to) => {
      expect(changesBetween(from, to).length === 0).toBe(
        JSON.stringify(from) === JSON.stringify(to),
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});

it('tells a life newest first, with a new start after a deletion', () => {
  const at = new Date('2026-01-02T03:04:05Z');
  const told = historyOf([
    { revision: 1, at, document: { a: 1 }, source: 'fleet.csv' },
    { revision: 2, at, document: { a: 2 }, source: null },
    { revision: 2, at, document: null },
    { revision: 3, at, document: { a: 3 } },
  ]);
  const when = { at: '2026-01-02T03:04:05.000Z', changes: [] };
  const changes = [{ path: ['a'], change: 'changed', from: 1, to: 2 }];
  expect(historySchema.parse(told).history).toEqual([
    { ...when, revision: 3, event: 'created' },
    { ...when, revision: 2, event: 'deleted' },
    { ...when, revision: 2, event: 'changed', changes },
    { ...when, revision: 1, event: 'created', source: 'fleet.csv' },
  ]);
});

it('does not call the oldest known version new, if it is not the first', () => {
  const { history } = historyOf([{ revision: 4, at: new Date(0), document: {} }]);
  expect(history).toMatchObject([{ revision: 4, event: 'changed', changes: [] }]);
});
