import { NO_TRACE } from '@wakeline/core';
import { expect, it } from 'vitest';
import { imoEexi2022 } from './2022';
import { deadweightOnLine } from './inverse';

const line = (deadweightT) => 961.79 * deadweightT ** -0.477;
const sizeAt = (value, which, type = 'bulk-carrier') =>
  deadweightOnLine(type, value, which, imoEexi2022.parameters, NO_TRACE);

it.each([
  ['reference', 81_200, 1],
  ['required', 15_000, 0.9],
  ['required', 81_200, 0.8],
  ['required', 250_000, 0.85],
])('finds the %s value of a bulk carrier of %i t', (which, deadweightT, share) => {
  expect(sizeAt(share * line(deadweightT), which)).toBeCloseTo(deadweightT, 3);
});

it('takes the smaller of two sizes, where the limit steps up at 200,000 t', () => {
  const smaller = 210_000 * (0.8 / 0.85) ** (1 / 0.477);
  expect(sizeAt(0.85 * line(210_000), 'required')).toBeCloseTo(smaller, 3);
});

it('finds none outside the line', () => {
  const outside = [line(9999), line(280_000)].map((value) => sizeAt(value, 'reference'));
  expect([...outside, sizeAt(5, 'reference', 'other')]).toEqual(Array(3).fill(undefined));
});
