import { beforeAll, expect, it } from 'vitest';
import { mrvWorkbook } from '../../../packages/files/test/mrv-workbook';
import { appOn, openApp } from './app';
import { importsThrough } from './importing';

const call = await openApp();
const imports = importsThrough(call.app.request);

/** HFO over 10,000 nm, `times` 1,000 t, all between EU ports. */
const report = (imoNumber, name, times) => ({
  ...{ imoNumber, name, type: 'Bulk carrier', technical: `EIV (${6 / times} gCO₂/t·nm)` },
  ...{ fuelT: 1000 * times, co2T: 3114 * times, co2KgPerNm: 311.4 * times },
  ...{ intraEuCo2T: 3114 * times, outboundCo2T: 0, inboundCo2T: 0, berthCo2T: 0 },
});
const REPORTS = [
  report('9074729', 'AURORA', 1),
  report('9000003', 'BOREAS', 2),
  { ...report('9000015', 'CALM', 3), co2KgPerNm: 'Division by zero!' },
];

async function store(year, reports) {
  const { name, bytes } = mrvWorkbook(year, reports);
  expect((await imports.run({ [name]: bytes }, { kind: 'mrv' })).state).toBe('done');
}

const post = async (path, request = {}) => (await call('POST', `/api/mrv/${path}`, request)).body;

beforeAll(async () => {
  await store(2023, REPORTS);
  await imports.run({ 'own.csv': 'Ship,IMO,Type,DWT\nAurora,9074729,Bulk carrier,80000\n' });
});

it('gives the spread and the exposure of the newest year', async () => {
  expect((await post('spread')).rows[0]).toMatchObject({ metric: 'EIV', count: 3, median: 3 });
  const settings = { euaPriceEur: 70, levyPriceUsd: 100 };
  expect(await post('exposure', { settings })).toMatchObject({
    ...{ year: 2023, ruleYear: 2026, whatIf: true },
    ...{ etsCostEur: 6 * 3114 * 70, levyUsd: 6 * 3114 * 100 },
  });
});

it('sorts and pages the ships, with a missing figure last either way', async () => {
  const names = async (request) => (await post('ships', request)).reports.map(({ name }) => name);
  const sort = 'co2KgPerNm';
  expect(await names({ sort, descending: true })).toEqual(['BOREAS', 'AURORA', 'CALM']);
  expect(await names({ sort, offset: 1, limit: 1 })).toEqual(['BOREAS']);
  expect(await names({ own: true })).toEqual(['AURORA']);
});

it('rates a ship of the user’s fleet on its own deadweight, and another only on request', async () => {
  const ciiOf = async (imoNumber, request) =>
    (await post(`ships/${imoNumber}`, request)).years[0].results[0];
  const joined = await ciiOf('9074729', { estimate: true });
  expect(joined).toMatchObject({ basis: 'joined', attained: expect.closeTo(311_400 / 80_000, 6) });
  expect(await ciiOf('9000003')).toBeUndefined();
  expect(await ciiOf('9000003', { estimate: true })).toMatchObject({ basis: 'estimate' });
});

it('counts in its notes only the reports of the ships that it lists', async () => {
  await store(2022, [REPORTS[0], { ...REPORTS[1], intraEuCo2T: 9000 }]);
  const notesOf = async (own) => (await post('ships', { year: 2022, own })).notes.join();
  expect(await notesOf(false)).toContain('exceeds');
  expect(await notesOf(true)).not.toContain('exceeds');
  expect(await post('ships', { year: 2022, own: true, search: 'boreas' })).toMatchObject({
    total: 0,
  });
  await call('DELETE', '/api/mrv/publications/2022');
});

it('follows what another process imports and removes', async () => {
  const other = appOn(call.db);
  const totals = async () =>
    (await other('POST', '/api/mrv/totals', {})).body.years.map(({ year, co2T }) => [year, co2T]);
  await store(2021, REPORTS.slice(0, 1));
  expect((await totals())[0]).toEqual([2021, 3114]);
  await store(2021, REPORTS.slice(0, 2));
  expect((await totals())[0]).toEqual([2021, 3 * 3114]);
  await call('DELETE', '/api/mrv/publications/2021');
  expect(await totals()).toEqual([[2023, 6 * 3114]]);
});

it.each([
  ['ships/1234567', {}, 404],
  ['totals', { year: 2019 }, 400],
  ['exposure', { ruleYear: 2020 }, 400],
])('answers %s %j with %i', async (path, request, status) => {
  expect((await call('POST', `/api/mrv/${path}`, request)).status).toBe(status);
});
