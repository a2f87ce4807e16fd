import { expect, it } from 'vitest';
import { lines, read } from '../../test/read';

const HEADER = 'ship,deadweight_t,year,distance_nm,hfo_t';

it('reports its progress through the rows of all files', () => {
  const rows = Array.from({ length: 5000 }, (_, at) => `Ship ${at},81200,2024,58000,5600`);
  const steps = [];
  read(
    { 'a.csv': lines(HEADER, ...rows), 'b.csv': lines(HEADER, 'Other,81200,2024,100,10') },
    { onProgress: (done, total) => steps.push([done, total]) },
  );
  const done = steps.map(([rows]) => rows);
  expect(done).toEqual(done.toSorted((a, b) => a - b));
  expect(done.some((rows) => rows > 0 && rows < 5000)).toBe(true);
  expect(steps.at(-1)).toEqual([5001, 5001]);
});

it('knows whether the rows come ship by ship', () => {
  const [a, b, c] = ['A,,2023,100,10', 'A,,2024,200,25', 'B,,2024,300,40'];
  expect(read(lines(HEADER, a, b, c)).isShipByShip).toBe(true);
  expect(read(lines(HEADER, a, c, b)).isShipByShip).toBe(false);
  expect(read({ 'a.csv': lines(HEADER, a, c), 'b.csv': lines(HEADER, b) }).isShipByShip).toBe(
    false,
  );
});

it('finds the later row that first gave a particular', () => {
  const rows = ['A,,2022,100,10', 'A,81200,2023,200,25', 'A,50000,2024,700,90'];
  expect(read(lines(HEADER, ...rows)).problems).toEqual([
    expect.stringContaining('row 4, column "deadweight_t": 50000 conflicts with 81200 in row 3'),
  ]);
});
