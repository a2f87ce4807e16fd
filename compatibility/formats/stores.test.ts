// Runs on PGlite, and again on a PostgreSQL server.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { sql } from 'drizzle-orm';
import { describe, expect, it } from 'vitest';
import { backUp, restore } from '../../apps/api/src';
import { connect } from '../../apps/api/src/store/database';
import { appOn } from '../../apps/api/test/app';
import {
  freshLocation,
  INSTALLATION,
  openTestDatabase,
  temporaryFolder,
} from '../../apps/api/test/database';
import { importsThrough } from '../../apps/api/test/importing';
import {
  expectFleet,
  expectImports,
  expectMrv,
  expectPacks,
  expectSavedShips,
} from './test/contents';
import { FORMATS, requiredCii } from './test/formats';

const transfer = (work, location, file) =>
  work({ ...INSTALLATION, location, file, codeVersion: '1', signal: new AbortController().signal });

/** Each kind of record takes an edit of its old revision, and each table a new row. */
async function expectWritable(call, { packs, ships, fleet }, answers) {
  const put = async (path, body) => (await call('PUT', path, body)).body;
  const pack = { ...packs[0].revisions[0], parameters: { reductionPercent: { 2027: 24 } } };
  expect(await put(`/api/packs/${pack.id}`, { revision: 2, pack })).toMatchObject({ revision: 3 });
  // The revisions of a deleted pack count on.
  const back = await call('POST', '/api/packs', { pack: packs[2].revisions[0] });
  expect(back.body.revision).toBe(2);

  const request = { ...ships[1].revisions[0], rules: ['imo-cii@child'], revision: 2 };
  const { revision, latest } = await put(`/api/ships/${answers.ships[1][0].id}`, request);
  expect(revision).toBe(3);
  expect(latest.assessment.results[0].required).toBeCloseTo(requiredCii(24), 10);

  const [{ ship }] = fleet[1].revisions;
  const path = `/api/fleet/ships/${answers.fleet[1][0].id}`;
  expect(await put(path, { revision: 1, ship: { ...ship, grossTonnage: 1e4 } })).toMatchObject({
    revision: 2,
  });
  // One ship is found by its stored number, one by its stored name, and one is new.
  const known = fleet.slice(0, 2).map(({ revisions }) => revisions[0].ship);
  const files = { 'later.json': [...known, { ...ship, name: 'New' }] };
  const { report } = await importsThrough(call.app.request).run(files);
  expect(report.fleet).toMatchObject({ added: 1, changed: 2, unchanged: 0 });
  expect((await call('GET', `${path}/history`)).body.history).toHaveLength(3);
  expect((await call('DELETE', '/api/mrv/publications/2023')).status).toBe(200);
}

describe.each(FORMATS)('format $number', ({ inputs, path, read, json }) => {
  async function expectWhole(location, answersName, { hasImports }) {
    const answers = json(`${answersName}.answers.json.gz`);
    const call = appOn((await openTestDatabase(location)).db);
    await expectPacks(call, inputs);
    await expectSavedShips(call, inputs, answers);
    await expectFleet(call, inputs, answers);
    await expectMrv(call, inputs);
    if (hasImports) await expectImports(call, inputs, answers);
    await expectWritable(call, inputs, answers);
  }

  it('opens the data folder, or moves it to the server', async () => {
    const folder = temporaryFolder();
    execFileSync('tar', ['-xf', '-'], { cwd: folder, input: read('data-folder.tar.br') });
    const location = await freshLocation();
    if (!location.url) return expectWhole(folder, 'data-folder', { hasImports: true });
    const file = join(temporaryFolder(), 'moved.jsonl.gz');
    await transfer(backUp, folder, file);
    await transfer(restore, location, file);
    await expectWhole(location, 'data-folder', { hasImports: false });
  });

  it('opens the server’s database', async () => {
    const location = await freshLocation();
    const { db, close } = await connect(location, INSTALLATION);
    // The lines that fence a dump are psql's, not SQL.
    const dump = String(read('server.sql.gz')).replace(/^\\(un)?restrict .*$/gm, '');
    await db.execute(sql.raw(`${dump}; reset all`));
    await close();
    await expectWhole(location, 'server', { hasImports: true });
  });

  it('restores the backup', async () => {
    const location = await freshLocation();
    await transfer(restore, location, path('backup.jsonl.gz'));
    await expectWhole(location, 'data-folder', { hasImports: false });
  });
});
