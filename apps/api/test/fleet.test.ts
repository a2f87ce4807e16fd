import { parseShip } from '@wakeline/core';
import { csvParse } from 'd3-dsv';
import ExcelJS from 'exceljs';
import { beforeEach, describe, expect, it } from 'vitest';
import { deleteFleetShip, saveFleetShip } from '../src/store/fleet-changes';
import { appOn, openApp } from './app';

const call = await openApp();
const { db, app } = call;
const post = async (path, body = {}) => (await call('POST', `/api/fleet/${path}`, body)).body;
const download = (what, body) =>
  app.request(`/api/fleet/${what}/download`, { method: 'POST', body: JSON.stringify(body) });

const bulker = (name, massT) => ({
  ...{ name, type: 'bulk-carrier', deadweightT: 81_200, grossTonnage: 43_000 },
  activity: [{ year: 2027, scope: 'non-eu', distanceNm: 58_000, fuels: [{ fuel: 'hfo', massT }] }],
});
const store = async (ship, target) => (await saveFleetShip(db, parseShip(ship), target)).saved;
async function importShips(json, shipsAfter) {
  const body = new FormData();
  body.append('files', new File([json], 'ships.json'));
  await app.request('/api/imports?kind=fleet', { method: 'POST', body });
  await expect
    .poll(async () => (await call('GET', '/api/fleet')).body.ships, { timeout: 60_000 })
    .toBe(shipsAfter);
}
const ratingsOf = ({ rows }) => rows.map(({ ship, results }) => [ship, results['imo-cii'].rating]);

// The CII is 3.114 × 10⁶ × massT / (81,200 × 58,000): 2.645, 3.703 and 4.629. The line is 4.1927,
// and C runs from 0.94 to 1.06 times what is required: 3.404–3.839 with 13.625%, to 3.555 with 20%.
const SHIPS = [bulker('<b>Bold', 4000), bulker('=1+1', 5600), bulker('Thirsty', 7000)];
const STEEPER = {
  ...{ id: 'imo-cii@steeper', extends: 'imo-cii@2025', title: 'CII with a steeper path' },
  parameters: { reductionPercent: { 2027: 20 } },
};

let stored;
beforeEach(async () => {
  await call('DELETE', '/api/fleet');
  stored = [];
  for (const ship of SHIPS) stored.push(await store(ship));
});

describe('the table', () => {
  it('gives a window of the sorted rows, with the totals of all', async () => {
    const sort = { by: 'attained', of: 'imo-cii', descending: true };
    const answer = await post('table', { sort, offset: 1, limit: 1 });
    expect(ratingsOf(answer)).toEqual([['=1+1', 'C']]);
    expect(answer.rows[0].results['imo-cii'].attained).toBeCloseTo(3.703, 3);
    expect(answer).toMatchObject({
      view: { asOf: '2026-06-01' },
      totals: { rows: 3, failingShips: 1 },
    });
  });

  it('follows every change to the store, whoever makes it', async () => {
    const before = await post('table');
    await store(bulker('=1+1', 7000), stored[1]);
    await deleteFleetShip(db, stored[2].id);
    await store(bulker('New', 5600));
    const after = await post('table');
    expect(Object.fromEntries(ratingsOf(after))).toEqual({ '<b>Bold': 'A', '=1+1': 'E', New: 'C' });
    expect(after.version).not.toBe(before.version);

    expect((await call('DELETE', '/api/fleet')).body).toEqual({ deleted: 3 });
    expect(await post('table')).toMatchObject({ finding: 'There are no ships.', rows: [] });
    expect((await call('GET', '/api/fleet')).body.ships).toBe(0);
  });

  it('follows the date and the saved packs', async () => {
    const filter = { text: '1+1' };
    // The cut for 2027 was adopted in 2025.
    const early = appOn(db, { today: () => '2024-01-01' });
    const { body } = await early('POST', '/api/fleet/table', { filter });
    expect(body.rows[0].results['imo-cii']).toMatchObject({ rules: 'imo-cii@2022' });
    expect(ratingsOf(await post('table', { filter }))).toEqual([['=1+1', 'C']]);

    await call('POST', '/api/packs', { pack: STEEPER });
    expect(ratingsOf(await post('table', { filter, rules: [STEEPER.id] }))).toEqual([
      ['=1+1', 'D'],
    ]);
    await call('DELETE', `/api/packs/${STEEPER.id}`);
    expect(await post('table', { filter, rules: [STEEPER.id] })).toMatchObject({
      code: 'BAD_REQUEST',
    });
  });

  it.each([
    [{ limit: 1001 }, ['limit']],
    [{ rules: ['imo-cii@1999'] }, ['rules', 0]],
    [{ settings: { euaPrice: 70 } }, ['settings', 'euaPrice']],
    [{ settings: { euaPriceEur: -1 } }, ['settings', 'euaPriceEur']],
    [{ filter: { column: 'imo-ci', verdict: 'fail' } }, ['filter', 'column']],
    [{ filter: { ratings: ['F'] } }, ['filter', 'ratings']],
    [{ sort: { by: 'cost' } }, ['sort', 'of']],
  ])('answers %j with 400 and the field', async (request, path) => {
    const { status, body } = await call('POST', '/api/fleet/table', request);
    expect(status).toBe(400);
    expect(body.data.problems).toMatchObject([{ path }]);
  });

  it('derives one ship as `assess` does', async () => {
    const request = { ships: [SHIPS[1]], explain: true, charts: true };
    const { results } = (await call('POST', '/api/assess', request)).body;
    expect(await post('explain', { id: stored[1].id })).toMatchObject({ revision: 1, results });
    await deleteFleetShip(db, stored[1].id);
    expect(await post('explain', { id: stored[1].id })).toMatchObject({ code: 'NOT_FOUND' });
  });
});

describe('a rule diff', () => {
  const CHANGE = { from: 'imo-cii@2025', to: STEEPER.id, packs: [STEEPER] };

  it('runs a pack that is not saved, and derives one ship on request', async () => {
    const [changed] = (await post('diff', CHANGE)).ships;
    expect(changed).toMatchObject({ id: stored[1].id, from: { rating: 'C' }, to: { rating: 'D' } });
    expect(changed.to.trace).toBeUndefined();
    const { ships } = await post('diff', { ...CHANGE, id: stored[2].id });
    expect(ships).toMatchObject([{ ship: 'Thirsty', to: { trace: expect.any(Array) } }]);
  });

  it('lists 500, and counts and downloads all', async () => {
    const sisters = Array.from({ length: 510 }, (_, n) => bulker(`Sister ${n}`, 5600));
    await importShips(JSON.stringify(sisters), 513);
    const diff = await post('diff', CHANGE);
    expect(diff).toMatchObject({ summary: { assessed: 513, affected: 511 } });
    expect(diff.ships).toHaveLength(500);
    expect(csvParse(await (await download('diff', CHANGE)).text())).toHaveLength(511);
    const report = await (await download('diff', { ...CHANGE, format: 'html' })).text();
    expect(report).toContain('Sister 509');
    expect(report).toContain('derivations of the first 150 of the 511 ships');
  });
});

describe('downloads', () => {
  const VIEW = {
    filter: { verdict: 'pass' },
    sort: { by: 'ship', descending: true },
    settings: { euaPriceEur: 70 },
  };
  const fileOf = (format) => download('table', { ...VIEW, format });

  it('writes the view as CSV, in which a formula stays text', async () => {
    const file = await fileOf('csv');
    expect(file.headers.get('content-disposition')).toBe(
      'attachment; filename="fleet-2026-06-01.csv"',
    );
    expect([...csvParse(await file.text())]).toMatchObject([
      { ship: "'=1+1", 'imo-cii_rating': 'C', as_of: '2026-06-01', settings: 'euaPriceEur=70' },
      { ship: '<b>Bold', 'imo-cii_rating': 'A' },
    ]);
  });

  it('writes it as XLSX and JSON', async () => {
    const workbook = await new ExcelJS.Workbook().xlsx.load(
      await (await fileOf('xlsx')).arrayBuffer(),
    );
    expect(workbook.worksheets[0].getColumn(1).values.slice(1)).toEqual([
      'ship',
      '=1+1',
      '<b>Bold',
    ]);
    const { version, ...table } = await post('table', VIEW);
    expect(await (await fileOf('json')).json()).toMatchObject(table);
  });

  it('writes a report of its ships alone, in which markup stays text', async () => {
    const html = await (await fileOf('html')).text();
    expect(html).toContain('Ships that pass every regulation.');
    expect(html).toMatch(/&(lt|#60);b&(gt|#62);Bold/);
    expect(html).not.toMatch(/<b>Bold|Thirsty/);
  });

  it('refuses an unknown format', async () => {
    expect((await fileOf('pdf')).status).toBe(400);
  });

  it('writes the inputs so that they import as they were', async () => {
    const text = await (await download('inputs', {})).text();
    await call('DELETE', '/api/fleet');
    await importShips(text, 3);
    expect(await (await download('inputs', {})).json()).toEqual(SHIPS);
  });
});
