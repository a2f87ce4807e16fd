import { join } from 'node:path';
import { expect, it } from 'vitest';
import { bulkCarriers } from './bulk-carriers';
import { ROOT } from './comparison';
import { essfFuelEu } from './fuel-eu';
import { hydrogen, icct, icctFitted, warming } from './fuels';
import { iacs } from './iacs';
import { imoEedi, thesisEeoi, thesisEexi } from './indices';
import { pageOf } from './page';
import { holtropMennen } from './resistance';

const computed = (cases) => cases.map((one) => ({ ...one, rows: one.rows() }));

const published = computed([
  imoEedi,
  thesisEexi,
  thesisEeoi,
  essfFuelEu,
  holtropMennen,
  icct,
  warming,
  hydrogen,
]);
const others = computed([iacs, icctFitted, bulkCarriers]);

it.each([...published, ...others])('$title is as near to its source as is stated', ({ rows }) => {
  expect(rows).not.toEqual([]);
  for (const { figure, difference, tolerance, differs, isUnjudged } of rows) {
    expect.soft(Number.isFinite(difference), figure).toBe(true);
    if (differs) expect.soft(Math.abs(difference), figure).toBeGreaterThan(tolerance);
    else if (!isUnjudged) expect.soft(Math.abs(difference), figure).toBeLessThanOrEqual(tolerance);
  }
});

it('has its page up to date (`npx vitest run validation.test -u` writes it)', async () => {
  const path = join(ROOT, 'docs/validation.md');
  await expect(await pageOf({ published, others }, path)).toMatchFileSnapshot(path);
});
