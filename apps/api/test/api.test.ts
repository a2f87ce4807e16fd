import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createRegistry } from '@wakeline/rules';
import { assess, ciiOutlook, seemp } from '@wakeline/studies';
import { describe, expect, it } from 'vitest';
import { createApp } from '../src/http/app';
import { saveShip } from '../src/store/ships';
import { INSTALLATION, openTestDatabase, temporaryFolder } from './database';

const from = (path) => resolve(import.meta.dirname, path);
const ship = JSON.parse(readFileSync(from('../../../examples/ships/kamsarmax-lng.json'), 'utf8'));

const { db } = await openTestDatabase();
const services = {
  db,
  workers: INSTALLATION.workers,
  registry: createRegistry(),
  codeVersion: '1.2.3',
  today: () => '2026-01-01',
};
const app = createApp(services, temporaryFolder());

async function call(method, path, body) {
  const response = await app.request(path, {
    method,
    headers: { 'content-type': 'application/json' },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  return { status: response.status, body: await response.json() };
}

const listed = async () => (await call('GET', '/api/ships')).body.ships;

it('gives the library’s result over REST and over tRPC', async () => {
  const request = { ships: [ship], explain: true, wellToWake: true };
  const expected = assess(request);
  expect(expected.results[0].attained).toBeCloseTo(2.78, 2);
  expect((await call('POST', '/api/assess', request)).body).toEqual(expected);
  expect((await call('POST', '/trpc/assess', request)).body.result.data).toEqual(expected);
});

it.each([
  ['cii', ciiOutlook, { remainingNm: 9000 }],
  ['seemp', seemp, { plan: { measures: [{ name: 'Slower', savingPercent: 5 }] } }],
])('gives the library’s %s study over REST', async (name, study, options) => {
  const activity = [{ year: 2025, distanceNm: 50_000, fuels: [{ fuel: 'hfo', massT: 5000 }] }];
  const request = {
    ships: [{ ...ship, grossTonnage: 43_000, activity }],
    explain: true,
    ...options,
  };
  const { body } = await call('POST', `/api/study/${name}`, request);
  expect(JSON.stringify(body)).toContain('MEPC.353(78)');
  expect(body).toEqual(study(request));
});

it('describes its routes in OpenAPI', async () => {
  const { paths } = (await call('GET', '/api/openapi.json')).body;
  expect(Object.keys(paths)).toEqual(
    expect.arrayContaining(['/assess', '/fuels', '/rules', '/rules/{id}', '/ships', '/ships/{id}']),
  );
  expect(JSON.stringify(paths['/assess'].post.requestBody)).toContain('deadweightT');
  expect(JSON.stringify(paths['/fleet/table/download'].post.requestBody)).toContain('xlsx');
});

it.each(['imo-eedi@2021', 'imo-eedi%402021'])('shows the pack %s', async (id) => {
  expect((await call('GET', `/api/rules/${id}`)).body.parameters.lines.tanker.a).toBe(1218.8);
});

it('reports its health', async () => {
  expect((await call('GET', '/healthz')).body).toEqual({ status: 'ok', version: '1.2.3' });
});

describe('a saved ship', () => {
  const create = async (change) =>
    (await call('POST', '/api/ships', { ship: { ...ship, ...change } })).body;

  it('keeps its inputs, its result and the numbers behind it', async () => {
    const name = `Ægir'); drop table ships; -- <b>`;
    const { id } = await create({ name });
    const { body } = await call('GET', `/api/ships/${id}`);
    expect(body.ship).toEqual({ ...ship, name });
    expect(body.latest).toMatchObject({
      codeVersion: '1.2.3',
      request: { asOf: '2026-01-01' },
      assessment: {
        results: [
          { attained: expect.closeTo(2.78, 2) },
          { rules: 'imo-eexi@2022' },
          { attained: 9930 },
        ],
      },
      packs: [
        { id: 'imo-eedi@2021', parameters: { mainEngineLoad: 0.75 } },
        { id: 'imo-eexi@2022' },
        { id: 'imo-min-power@2021' },
      ],
      datasets: [{ id: 'icct-2020', sha256: expect.stringMatching(/^[0-9a-f]{64}$/) }],
    });
  });

  it('keeps each revision’s assessment, and refuses an edit of an old one', async () => {
    const { id } = await create();
    const edit = (name) =>
      call('PUT', `/api/ships/${id}`, { revision: 1, ship: { ...ship, name } });
    expect((await edit('First')).status).toBe(200);
    expect((await edit('Second')).status).toBe(409);
    const { assessments } = (await call('GET', `/api/ships/${id}/assessments`)).body;
    expect(assessments.map(({ request }) => request.ships[0].name)).toEqual(['First', ship.name]);
  });

  it('is gone once deleted', async () => {
    const { id } = await create();
    expect((await call('DELETE', `/api/ships/${id}`)).status).toBe(200);
    expect((await call('GET', `/api/ships/${id}`)).status).toBe(404);
    expect((await call('GET', `/api/ships/${id}/assessments`)).status).toBe(404);
  });

  it('is not stored when its assessment cannot be', async () => {
    const before = await listed();
    await expect(saveShip(db, ship, {})).rejects.toThrow('assessments');
    expect(await listed()).toEqual(before);
  });
});

const EXCESS = [{ kind: 'mechanical', powerKw: 9000 }];

it.each([
  ['/api/ships', { ship: { ...ship, deadweightT: -1 } }, 'ship.deadweightT: must be between'],
  ['/api/ships', { ship: { ...ship, innovations: EXCESS } }, 'ship.innovations[0].powerKw: '],
  ['/api/ships', { ship, rules: ['imo-eedi@1999'] }, '"imo-eedi@2021"'],
  ['/api/assess', { ships: [{ ...ship, tank: [] }] }, 'Did you mean "tanks"?'],
  ['/api/assess', { ship }, 'Did you mean "ships"?'],
  ['/api/assess', '{"ships": [', 'line 1: the file ends too early'],
  ['/api/fuels', '{"gwp": 20, "gwp": 100}', '"gwp" is given twice'],
  ['/api/fuels', '"lng"', 'must be a group of named fields'],
  ['/api/fuels', { fuels: ['lgn'] }, 'Did you mean "lng"?'],
  ['/api/fuels?gwp=20', {}, 'gwp: is not read from the address'],
])('answers 400 on %s, case %#, and saves nothing', async (path, request, message) => {
  const before = await listed();
  const { status, body } = await call('POST', path, request);
  expect(status).toBe(400);
  expect(body.message).toContain(message);
  expect(body.data.problems.length).toBeGreaterThan(0);
  expect(body.data.stack).toBeUndefined();
  expect(await listed()).toEqual(before);
});

it('refuses a body over 5 MB', async () => {
  expect((await call('POST', '/api/assess', ' '.repeat(5_000_001))).status).toBe(413);
});
