import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParse } from 'd3-dsv';
import { expect, it } from 'vitest';
import { execute, folderWith, ROOT } from './wakeline';

const SHIPS = 1200;
const HEADER = 'ship,type,deadweight_t,gross_tonnage,year,distance_nm,hfo_t';
const row = (name, hfoT) => `${name},bulk-carrier,81200,43000,2024,58000,${hfoT}`;
/** 5,600 t of HFO give a CII of 3.70 against the 3.90 required. Twice as much is an E. */
const ROWS = Array.from({ length: SHIPS - 1 }, (_, at) => row(`Ship ${at}`, 5600));
const FLEET = [HEADER, ...ROWS, row('=1+1', 11_200)].join('\n');

function project(fleet = FLEET) {
  const cwd = folderWith({ 'fleet.csv': fleet });
  const command = [join(ROOT, 'dist/wakeline.cjs'), 'assess', 'fleet.csv'];
  return {
    assess: (...args) => execute(process.execPath, [...command, ...args], { cwd, maxBuffer: 1e8 }),
    read: (name) => existsSync(join(cwd, name)) && readFileSync(join(cwd, name), 'utf8'),
  };
}

it('writes every result of a large table to CSV, and prints the verdicts by pack', async () => {
  const { assess, read } = project();
  const { status, stdout } = await assess('--output', 'out.csv', '--check');
  expect(status).toBe(3);
  expect(stdout).toMatch(
    /^Rules.*\nimo-cii@2025 +1,199 +1 +0 +0\n\nThe 1,200 results are in out.csv.\n$/,
  );

  const rows = csvParse(read('out.csv').slice(1));
  expect(rows).toHaveLength(SHIPS);
  expect(Number(rows[0].attained)).toBeCloseTo((5600 * 3.114e6) / (81_200 * 58_000), 10);
  // Only the last row has this column.
  expect(rows[0]).toMatchObject({ ship: 'Ship 0', correctiveAction: '', notes: '' });
  expect(rows.at(-1)).toMatchObject({ ship: "'=1+1", rating: 'E', correctiveAction: 'true' });
  expect(rows.at(-1).notes).toContain('corrective actions');
});

it('lists every result beside a file of another kind', async () => {
  const { stdout } = await project().assess('--output', 'out.json');
  expect(stdout.match(/^Ship \d+ /gm)).toHaveLength(SHIPS - 1);
});

it('keeps --json whole, as one indented document, beside the same CSV', async () => {
  const { assess, read } = project();
  await assess('--output', 'alone.csv');
  const { stdout } = await assess('--output', 'beside.csv', '--json', '--well-to-wake');
  const document = JSON.parse(stdout);
  expect(document.results).toHaveLength(SHIPS);
  expect(document.wellToWake).toHaveLength(SHIPS);
  expect(stdout).toBe(`${JSON.stringify(document, null, 2)}\n`);
  expect(read('beside.csv')).toBe(read('alone.csv'));
});

it('names the bad cells of a large table, and writes nothing', async () => {
  const { assess, read } = project([HEADER, ...ROWS, row('A', -5), row('B', 'lots')].join('\n'));
  const { status, stderr } = await assess('--output', 'out.csv');
  expect(status).toBe(2);
  expect(stderr).toContain('fleet.csv, row 1201, column "hfo_t": must be between 0 and');
  expect(stderr).toContain('fleet.csv, row 1202, column "hfo_t": "lots" is not a number.');
  expect(read('out.csv')).toBe(false);
});
