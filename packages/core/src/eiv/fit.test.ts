import { expect, it } from 'vitest';
import { NO_TRACE } from '../trace/trace';
import { fitReferenceLine } from './fit';
import { fitPowerLaw } from './power-law';

const near = (value) => expect.closeTo(value, 9);
/** Points given by their logarithms, in which the fit is a straight line. */
const logs = (...pairs) => pairs.map(([x, y]) => ({ size: Math.exp(x), value: Math.exp(y) }));
const fit = (points, residuals, outlierDeviations = 2) =>
  fitReferenceLine(points, { outlierDeviations }, residuals, NO_TRACE);

it('fits by least squares on the logarithms', () => {
  // The means are 2 and 2; S_xx = 2, S_xy = −3, S_yy = 6.
  expect(fitPowerLaw(logs([1, 4], [2, 1], [3, 1]), NO_TRACE)).toEqual({
    a: near(Math.exp(2 + 1.5 * 2)),
    c: near(1.5),
    r2: near(9 / 12),
    n: 3,
  });
});

it('needs three ships and two sizes, and fits a level line in full', () => {
  expect(fit(logs([1, 2], [2, 1])).outcome).toBe('too-few-ships');
  expect(fit(logs([1, 1], [1, 2], [1, 3])).outcome).toBe('one-size');
  expect(fit(logs([1, 2], [2, 2], [3, 2]))).toMatchObject({
    line: { c: near(0), r2: 1 },
    points: Array(3).fill({ deviations: 0, isOutlier: false }),
  });
});

// Eight ships on y = 5 − x / 2, and one 0.9 off it at their mean size. That shifts the line by 0.1,
// so s = √((8 × 0.1² + 0.8²) / 7), and the ship lies 2.49 s away.
const fleet = (off) => logs(...[1, 2, 3, 4, 6, 7, 8, 9].map((x) => [x, 5 - x / 2]), [5, 2.5 + off]);

it.each([1, -1])('drops a ship beyond two standard deviations on the side %i', (side) => {
  const { firstLine, line, points } = fit(fleet(0.9 * side));
  expect(firstLine).toMatchObject({ a: near(Math.exp(5 + 0.1 * side)), n: 9 });
  expect(points.at(-1).deviations).toEqual(near((0.8 * side) / Math.sqrt(0.72 / 7)));
  expect(line).toMatchObject({ a: near(Math.exp(5)), c: near(0.5), n: 8 });
  expect(fit(fleet(0.9 * side), 'log', 2.5).line.n).toBe(9);
});

it('measures the distance as a difference where asked', () => {
  const { points } = fit(fleet(0.9), 'linear');
  const [first, last] = [Math.exp(4.5) - Math.exp(4.6), Math.exp(3.4) - Math.exp(2.6)];
  expect(points.at(-1).deviations / points[0].deviations).toEqual(near(last / first));
});
