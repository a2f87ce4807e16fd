import { beforeEach, expect, it } from 'vitest';
import { mrvFleet, mrvWorkbook } from '../../../packages/files/test/mrv-workbook';
import { listFleetShipVersions, readFleetCounter } from '../src/store/fleet';
import { emptyFleet } from '../src/store/fleet-changes';
import { listPublications, readPublication } from '../src/store/mrv';
import { openApp } from './app';
import { formOf, importsThrough, storedShips, tableOf } from './importing';

const call = await openApp();
const { app, db } = call;
const imports = importsThrough(app.request);
beforeEach(() => emptyFleet(db));

const SHIPS = 'Ship,IMO,Type,DWT\nAurora,9074729,Tanker,50000\n=1+1,,Bulk Carrier,80000\n';
const YEARS = 'ship,year,distance_nm,hfo_t\nAurora,2023,60000,5000\nAurora,2024,61000,5100\n';

it('joins particulars and activity, and changes nothing the second time', async () => {
  const files = { 'ships.csv': SHIPS, 'years.csv': YEARS };
  expect(await imports.run(files)).toMatchObject({
    state: 'done',
    report: { fleet: { added: 2 } },
  });
  const [stored, counter] = [await storedShips(db), await readFleetCounter(db)];
  expect(stored).toMatchObject([
    {
      source: 'ships.csv, years.csv',
      ship: { type: 'tanker', activity: [{ year: 2023 }, { year: 2024 }] },
    },
    { name: '=1+1', ship: { deadweightT: 80_000 } },
  ]);

  const again = await imports.run(files);
  expect(again.report.fleet).toEqual({ added: 0, changed: 0, unchanged: 2, yearsReplaced: 0 });
  expect([await storedShips(db), await readFleetCounter(db)]).toEqual([stored, counter]);
});

it('lays activity alone over a stored ship, and keeps the revision before', async () => {
  await imports.run({ 'ships.csv': SHIPS, 'years.csv': YEARS });
  const { report } = await imports.run({
    'new.csv': 'imo,year,distance_nm,hfo_t\n9074729,2024,1,2',
  });
  expect(report.fleet).toEqual({ added: 0, changed: 1, unchanged: 0, yearsReplaced: 1 });
  const [{ id }] = await storedShips(db);
  const versions = await listFleetShipVersions(db, id);
  expect(
    versions.map(({ ship, source }) => [
      ship.name,
      ship.activity.map((row) => row.distanceNm),
      source,
    ]),
  ).toEqual([
    ['Aurora', [60_000, 1], 'new.csv'],
    ['Aurora', [60_000, 61_000], 'ships.csv, years.csv'],
  ]);
});

it('names the ship of an activity table that the fleet does not have', async () => {
  const { report } = await imports.run({ 'years.csv': YEARS });
  expect(report.problems).toEqual([
    expect.stringMatching(/^years.csv, row 2, column "ship": "Aurora" is not in the fleet/),
  ]);
});

it('stores nothing of a file whose last row is wrong, and names its place', async () => {
  const job = await imports.run({ 'big.csv': `${tableOf(2500)}\nLast,tanker,50000,2024,60000,-5` });
  expect(job.state).toBe('failed');
  expect(job.report.problems).toEqual([
    expect.stringMatching(/^big.csv, row 2502, column "hfo_t": /),
  ]);
  expect(await storedShips(db)).toEqual([]);
});

it('asks what a table leaves open, and takes the answers', async () => {
  const files = { 'a.csv': 'ship;type;year;distance_nm;Bunkers (t)\nA;tanker;2024;900;1,234\n' };
  const { report } = await imports.run(files);
  expect(report.reading.tables[0].columns.at(-1)).toMatchObject({
    key: 'Bunkers (t)',
    status: 'refused',
  });
  await imports.run(files, { choices: { columns: { 'Bunkers (t)': 'hfo_t' }, decimal: 'comma' } });
  expect((await storedShips(db))[0].ship.activity[0].fuels).toEqual([
    { fuel: 'hfo', massT: 1.234 },
  ]);
});

it('takes a file over the limit of a JSON body', async () => {
  const padded = `{"name":"A","type":"tanker"${' '.repeat(6e6)}}`;
  expect((await imports.run({ 'a.json': padded })).state).toBe('done');
});

it.each([
  [413, '100 MB', { body: 'x', headers: { 'content-length': String(2e8) } }],
  [400, 'a.json: the file is over the limit', { body: formOf({ 'a.json': new Uint8Array(21e6) }) }],
  [400, 'multipart/form-data', { body: SHIPS }],
  [400, 'choices.decimal', { body: formOf({ 'a.csv': SHIPS }, { decimal: 'dot' }) }],
  [
    403,
    'another site',
    { body: formOf({ 'a.csv': SHIPS }), headers: { 'sec-fetch-site': 'cross-site' } },
  ],
])('answers %i, "%s", without starting a job', async (status, words, init) => {
  const before = await call('GET', '/api/imports');
  const response = await app.request('/api/imports', { method: 'POST', ...init });
  expect([response.status, (await response.json()).message]).toEqual([
    status,
    expect.stringContaining(words),
  ]);
  expect(await call('GET', '/api/imports')).toEqual(before);
});

it('describes the upload in OpenAPI', async () => {
  const { paths, components } = (await call('GET', '/api/openapi.json')).body;
  expect(Object.keys(paths['/imports'])).toEqual(['get', 'post']);
  expect(components.schemas).toHaveProperty('Import');
});

function workbooks(...editions) {
  const made = editions.map(([year, ships, version]) =>
    mrvWorkbook(year, mrvFleet(ships, year), { version }),
  );
  return Object.fromEntries(made.map(({ name, bytes }) => [name, bytes]));
}

it('keeps one MRV publication a year, and says what it replaces', async () => {
  const first = workbooks([2021, 3, 5], [2023, 4, 5]);
  const mrv = (files) => imports.run(files, { kind: 'mrv' });
  expect((await mrv({ ...first, 'ships.csv': SHIPS })).report.problems).toEqual([
    expect.stringContaining('ships.csv: this is not an EU MRV workbook'),
  ]);
  expect((await mrv(workbooks([2021, 3, 5], [2021, 4, 6]))).report.problems).toEqual([
    expect.stringContaining('Give one workbook for a year'),
  ]);
  expect((await imports.run(first)).report.problems[0]).toContain('is an EU MRV publication');
  expect(await listPublications(db)).toEqual([]);

  await mrv(first);
  const [name2021, name2023] = Object.keys(first);
  const { report } = await mrv({ [name2021]: first[name2021], ...workbooks([2023, 6, 4]) });
  expect(report.publications).toMatchObject([
    { year: 2021, ships: 3, status: 'unchanged' },
    { year: 2023, ships: 6, status: 'replaced', replaces: name2023 },
  ]);
  expect(report.warnings).toEqual([expect.stringContaining('replaces the newer version 5')]);
  expect(JSON.parse((await readPublication(db, 2023)).json).reports).toHaveLength(6);
});
