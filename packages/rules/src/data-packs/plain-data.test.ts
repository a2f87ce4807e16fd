import { parseInput } from '@wakeline/core';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { amending } from '../../test/ships';
import { bounded } from './plain-data';

const read = (value) => () => parseInput(bounded(z.unknown()), value);
const nested = (depth) => (depth === 0 ? null : { a: nested(depth - 1) });

it.each([
  ['nested over 16 deep', (more) => nested(16 + more)],
  ['20,000 values', (more) => Array(19_999 + more).fill(0)],
  ['500,000 characters', (more) => ({ key: 'x'.repeat(499_997 + more) })],
])('takes a pack up to its limit, and refuses one past it: %s', (message, sized) => {
  expect(read(sized(0))).not.toThrow();
  expect(read(sized(1))).toThrow(message);
});

it('refuses what is not plain data', () => {
  expect(read(JSON.parse('{"a":{"__proto__":1}}'))).toThrow('a.__proto__: cannot be used');
  expect(read({ a: [new Date(0)] })).toThrow('a[0]: must be a number, text');
});

it.each([[{ lcvMjPerKg: 40_500 }], [{ co2GPerG: -1 }]])('refuses the factor %j', (hfo) => {
  expect(() => amending('eu-fueleu@2023', { fuels: { hfo } })).toThrow(
    /fuels\.hfo\.\w+: must be between/,
  );
});
