import fc from 'fast-check';
import { expect, it } from 'vitest';
import { listed } from './list';
import { formatNumber } from './numbers';

const SEEDED = { seed: 6, numRuns: 3000 };
const EDGES = [0, -0, 1.005, 2.5, -0.0004, 999.9995, 999_999.5, 1e6, 1e21, 5e-324, NaN, -Infinity];
const numbers = fc.oneof(
  fc.double(),
  fc.constantFrom(...EDGES),
  fc.tuple(fc.integer(), fc.nat(12)).map(([digits, shift]) => Number(`${digits}e-${shift}`)),
);

it('writes so many decimals as Intl does in British English', () => {
  const formats = Array.from(
    { length: 9 },
    (_, n) =>
      new Intl.NumberFormat('en-GB', { minimumFractionDigits: n, maximumFractionDigits: n }),
  );
  fc.assert(
    fc.property(numbers, fc.nat(8), (value, decimals) => {
      expect(formatNumber(value, decimals)).toBe(formats[decimals].format(value));
    }),
    SEEDED,
  );
});

it('writes six significant digits, and all the digits of a million or more', () => {
  const small = new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 6 });
  const large = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 0 });
  fc.assert(
    fc.property(numbers, (value) => {
      expect(formatNumber(value)).toBe((Math.abs(value) < 1e6 ? small : large).format(value));
    }),
    SEEDED,
  );
});

it.each([[[]], [['A']], [['A', 'B']], [['A', 'B', 'C']]])('lists %j as Intl does', (items) => {
  expect(listed(items)).toBe(new Intl.ListFormat('en-GB').format(items));
});
