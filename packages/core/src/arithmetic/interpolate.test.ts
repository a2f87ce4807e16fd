import { expect, it } from 'vitest';
import { interpolate } from './interpolate';

it('joins points by straight lines, and is level beyond its ends', () => {
  const points = [
    [1, 10],
    [3, 20],
    [4, 0],
  ];
  const values = [0, 1, 2, 3, 3.75, 4, 9].map((x) => interpolate(points, x));
  expect(values).toEqual([10, 10, 15, 20, 5, 0, 0]);
});
