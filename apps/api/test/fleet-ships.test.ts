import { randomUUID } from 'node:crypto';
import { csvParse } from 'd3-dsv';
import ExcelJS from 'exceljs';
import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { appOn, openApp } from './app';

const call = await openApp();
const SHIPS = '/api/fleet/ships';

const row = (year, massT, more) => ({
  ...{ year, distanceNm: 50_000, scope: 'intra-eu', fuels: [{ fuel: 'hfo', massT }] },
  ...more,
});
const tanker = (name, more) => ({
  ...{ name, type: 'tanker', deadweightT: 100_000, grossTonnage: 55_000 },
  activity: [row(2024, 5000)],
  ...more,
});

async function added(ship) {
  const { status, body } = await call('POST', SHIPS, { ship });
  expect(status, body.message).toBe(200);
  return { ...body, at: `${SHIPS}/${body.id}` };
}

async function trpc(name, input) {
  const { status, body } = await call('POST', `/trpc/${name}`, input);
  return { status, ...body.result?.data, message: body.error?.message };
}

const download = (what, request) =>
  call.app.request(`/api/fleet/${what}/download`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(request),
  });

const textsOf = (html, selector) =>
  [...parseHTML(html).document.querySelectorAll(selector)].map((one) => one.textContent);
const cellsOf = (html) =>
  [...parseHTML(html).document.querySelectorAll('tr')].map((tr) =>
    [...tr.children].map((cell) => cell.textContent),
  );

describe('a ship of the fleet', () => {
  it('is added, edited and deleted, and its history tells what changed and when', async () => {
    const { at, createdAt } = await added(tanker('Alpha'));
    const ship = tanker('Alpha II', { activity: [row(2024, 4800), row(2025, 100)] });
    const { body: second } = await call('PUT', at, { revision: 1, ship });
    expect((await call('GET', at)).body).toMatchObject({ name: 'Alpha II', revision: 2, ship });
    expect((await call('GET', `${at}/history`)).body.history).toMatchObject([
      {
        ...{ revision: 2, event: 'changed', at: second.updatedAt },
        changes: [
          { path: ['name'], from: 'Alpha', to: 'Alpha II' },
          { path: ['activity', 0, 'fuels', 0, 'massT'], from: 5000, to: 4800 },
          { path: ['activity', 1], change: 'added', to: row(2025, 100) },
        ],
      },
      { revision: 1, event: 'created', at: createdAt },
    ]);

    expect((await call('DELETE', at)).status).toBe(200);
    const after = [
      await call('GET', at),
      await call('GET', `${at}/history`),
      await call('PUT', at, { revision: 2, ship }),
      await call('DELETE', at),
    ];
    expect(after.map(({ status }) => status)).toEqual([404, 404, 404, 404]);
  });

  it('takes one of two edits made at once, and neither saves nor deletes over it', async () => {
    const { id, at } = await added(tanker('Bravo'));
    const answers = await Promise.all(
      [call, appOn(call.db)].map((process, index) =>
        process('PUT', at, { revision: 1, ship: tanker('Bravo', { deadweightT: 90_000 + index }) }),
      ),
    );
    const statuses = answers.map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([200, 409]);
    expect((await trpc('fleetShips.deleteAt', { id, revision: 1 })).status).toBe(409);
    expect((await call('GET', at)).body).toMatchObject({
      revision: 2,
      ship: { deadweightT: 90_000 + statuses.indexOf(200) },
    });
  });

  it('joins a late edit with what was saved since, lists the clash, and stores nothing', async () => {
    const { id, at } = await added(tanker('Charlie'));
    const theirs = { deadweightT: 90_000, activity: [row(2023, 700), row(2024, 5000)] };
    await call('PUT', at, { revision: 1, ship: tanker('Charlie', theirs) });
    const ship = tanker('Charlie', { deadweightT: 95_000, activity: [row(2024, 4000)] });
    expect(await trpc('fleetShips.merge', { id, revision: 1, ship })).toMatchObject({
      revision: 2,
      merged: { deadweightT: 95_000, activity: [row(2023, 700), row(2024, 4000)] },
      clashes: [{ path: ['deadweightT'], yours: 95_000, theirs: 90_000 }],
    });
    expect((await call('GET', at)).body.ship).toMatchObject(theirs);
    expect((await trpc('fleetShips.merge', { id, revision: 3, ship })).status).toBe(400);
  });

  it('is refused with the field’s name where it is another ship, or a pack refuses a value', async () => {
    await added(tanker('Delta', { imoNumber: '9074729' }));
    const { at } = await added(tanker('Echo'));
    const impossible = {
      dates: { delivery: '2022-01-01' },
      referenceSpeedKn: 14,
      mainEngines: [{ mcrKw: 9000, fuel: 'mgo', sfcGPerKwh: 165 }],
      auxiliary: { fuel: 'mgo', sfcGPerKwh: 210 },
      shaftGenerator: { outputKw: 500, limitedShaftPowerKw: 20_000 },
    };
    const answers = [
      await call('POST', SHIPS, { ship: tanker('Echo') }),
      await call('PUT', at, { revision: 1, ship: tanker('Echo', { imoNumber: '9074729' }) }),
      await call('POST', SHIPS, { ship: tanker('Foxtrot', impossible) }),
    ];
    expect(answers.map(({ status, body }) => [status, body.data.problems[0].path])).toEqual([
      [400, ['ship', 'name']],
      [400, ['ship', 'imoNumber']],
      [400, ['ship', 'shaftGenerator', 'limitedShaftPowerKw']],
    ]);
  });
});

describe('the report', () => {
  const rules = ['imo-cii@2025'];
  // 5,000 t × 3.114 / (100,000 t × 50,000 nm), against 5247 × 100,000^−0.61 less 7%.
  const RESULT = ['2024', 'imo-cii@2025', 'Complies', 'A', '3.11', '4.35', 'gCO2/(t·nm)', ''];

  it('of a ship that is not stored names its file and the day', async () => {
    const files = [{ name: 'golf.csv', sha256: 'ab'.repeat(32) }];
    const { html } = await trpc('report.ship', { ship: tanker('Golf'), rules, files });
    expect(cellsOf(html)).toContainEqual(RESULT);
    expect(cellsOf(html)).toContainEqual(['golf.csv', files[0].sha256]);
    expect(html).toContain('Assessed on 2026-06-01 with Wakeline 1.');
  });

  it('of a saved ship has the results and versions that a revision was saved with', async () => {
    const { id, latest } = (await call('POST', '/api/ships', { ship: tanker('Hotel'), rules }))
      .body;
    const ship = tanker('Hotel', { activity: [row(2024, 15_000)] });
    await call('PUT', `/api/ships/${id}`, { revision: 1, ship, rules });
    const later = appOn(call.db, { codeVersion: '2' });
    const { html } = (await later('POST', '/trpc/report.saved', { id, revision: 1 })).body.result
      .data;
    expect(cellsOf(html)).toContainEqual(RESULT);
    expect(cellsOf(html)).toContainEqual(['Wakeline', 'Version 1']);
    expect(html).toContain(latest.packs[0].sha256);
    expect((await trpc('report.saved', { id, revision: 3 })).status).toBe(404);
  });

  it('of one ship of the fleet names its revision, and counts its pool', async () => {
    const lng = [{ fuel: 'lng', massT: 3000, engine: 'hpdf-2s' }];
    await added(tanker('Giver', { activity: [row(2025, 0, { pool: 'P', fuels: lng })] }));
    const { id } = await added(tanker('Taker', { activity: [row(2025, 1000, { pool: 'P' })] }));
    const html = await (await download('report', { id, rules: ['eu-fueleu@2023'] })).text();
    // HFO alone is 91.74 gCO2e/MJ, above the limit of 89.34.
    expect(cellsOf(html)).toContainEqual([
      ...['2025', 'eu-fueleu@2023', 'Complies', '', '91.74', '89.34', 'gCO2e/MJ', '0 EUR'],
    ]);
    expect(textsOf(html, '#inputs ~ h3')).not.toContain('Giver');
    expect(html).toContain('As stored in the fleet at revision 1.');
    expect((await download('report', { id: randomUUID() })).status).toBe(400);
  });
});

it('keeps a ship’s name as text in every download and report', async () => {
  const NAMES = ['<b>', '=1+1'];
  await call('DELETE', '/api/fleet');
  const ships = [];
  for (const name of NAMES) ships.push(await added(tanker(name)));
  const table = (format) => download('table', { format });
  const diff = await download('diff', {
    from: 'imo-cii@2025',
    to: 'imo-cii@own',
    packs: [
      {
        id: 'imo-cii@own',
        extends: 'imo-cii@2025',
        title: 'T',
        parameters: { reductionPercent: { 2024: 40 } },
      },
    ],
  });

  for (const answer of [await table('csv'), diff]) {
    const names = csvParse(await answer.text()).map(({ ship }) => ship);
    expect(names.sort()).toEqual(["'=1+1", '<b>']);
  }
  const book = await new ExcelJS.Workbook().xlsx.load(await (await table('xlsx')).arrayBuffer());
  expect(book.worksheets[0].getColumn(1).values.slice(2).sort()).toEqual(NAMES);
  expect((await (await table('json')).json()).rows.map(({ ship }) => ship).sort()).toEqual(NAMES);
  const inputs = await (await download('inputs', {})).json();
  expect(inputs.map(({ name }) => name).sort()).toEqual(NAMES);
  expect(textsOf(await (await table('html')).text(), 'nav li li').sort()).toEqual(NAMES);

  for (const { id, ship, name } of ships) {
    const saved = (await call('POST', '/api/ships', { ship })).body;
    for (const html of [
      await (await download('report', { id })).text(),
      (await trpc('report.ship', { ship })).html,
      (await trpc('report.saved', { id: saved.id, revision: 1 })).html,
    ])
      expect(textsOf(html, 'h1')).toEqual([`Assessment of ${name}`]);
  }
});
