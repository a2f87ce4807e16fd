import { expect, it } from 'vitest';
import { changesBetween, mergeEdits } from '.';

const voyage = (name, massT, more) => ({
  ...{ year: 2025, voyage: name, fromPort: 'SGSIN', toPort: 'NLRTM', distanceNm: 8300 },
  fuels: [{ fuel: 'hfo', massT }],
  ...more,
});
const merged = (...versions) => mergeEdits(...versions.map((activity) => ({ activity })));
const [one, two] = [voyage('V1', 900), voyage('V2', 950)];

it('joins edits of different fields of one row, wherever the row has moved', () => {
  expect(merged([one], [voyage('V1', 800)], [two, { ...one, distanceNm: 8400 }])).toEqual({
    merged: { activity: [two, voyage('V1', 800, { distanceNm: 8400 })] },
    clashes: [],
  });
});

it('counts once a row that both added', () => {
  expect(merged([one], [one, two], [one, two]).merged.activity).toEqual([one, two]);
  expect(merged([one], [voyage('V1', 1), two], [one, two]).merged.activity).toHaveLength(2);
});

it('lists a row that one removed and the other changed', () => {
  const changed = voyage('V1', 800);
  expect(merged([one, two], [changed, two], [two])).toEqual({
    merged: { activity: [two, changed] },
    clashes: [{ path: ['activity', 1], yours: changed, theirs: undefined }],
  });
});

it('never moves an edit of one voyage to a like voyage that took its place', () => {
  const changed = { ...one, distanceNm: 8400 };
  expect(merged([one], [changed], [two]).clashes).toEqual([
    { path: ['activity', 0], yours: changed, theirs: two },
  ]);
  const nextYear = voyage('V9', 900, { year: 2026 });
  expect(changesBetween({ activity: [one] }, { activity: [nextYear] })).toMatchObject([
    { change: 'removed' },
    { change: 'added' },
  ]);
});
