import { expect, it } from 'vitest';
import { z } from 'zod';
import { named } from './named';
import { byOrder } from './order';
import { parseInput } from './parse';
import { InputError, moving, parsePath } from './problem';

it('reads a field’s path back', () => {
  expect(parsePath('activity[12].fuels[0].co2T')).toEqual(['activity', 12, 'fuels', 0, 'co2T']);
  expect(parsePath('[3].f1')).toEqual([3, 'f1']);
});

it('moves the problems under one path, and leaves all else', () => {
  const throwing = (error) => () =>
    moving(['ships', 0], ['ship'], () => {
      throw error;
    });
  const problems = [0, 1].map((index) => ({ path: ['ships', index, 'name'], message: 'is bad.' }));
  expect(throwing(new InputError(problems))).toThrow('ship.name: is bad.\nships[1].name: is bad.');
  expect(throwing(new RangeError('Out of range.'))).toThrow(RangeError);
});

it('puts places in the order of the input, a whole before its parts', () => {
  const places = [[0], [0, 0], [0, 2, 5], [0, 10], [1]].map((order) => ({ order }));
  places.forEach((a, i) => {
    places.forEach((b, j) => expect(Math.sign(byOrder(a, b))).toBe(Math.sign(i - j)));
  });
});

it('takes so many named entries, and no more', () => {
  const two = named(z.string(), z.number(), 2);
  expect(parseInput(two, { a: 1, b: 2 })).toEqual({ a: 1, b: 2 });
  expect(() => parseInput(two, { a: 1, b: 2, c: 3 })).toThrow('must have at most 2 entries');
});
