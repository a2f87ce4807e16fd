import { beforeEach, expect, it, vi } from 'vitest';
import { countOwnImports, interruptImports } from '../src/imports/start';
import { deleteFleetShip, emptyFleet, saveFleetShip } from '../src/store/fleet-changes';
import { stagedShips } from '../src/store/fleet-schema';
import { appOn, openApp } from './app';
import { formOf, importsThrough, storedShips, tableOf } from './importing';

const other = await openApp();
const { db } = other;
beforeEach(() => emptyFleet(db));

/** Imports by a process that does `meddle` just before each attempt to commit. */
function importsWith(meddle) {
  const transaction = async (work) => {
    await meddle();
    return db.transaction(work);
  };
  return importsThrough(appOn(Object.assign(Object.create(db), { transaction })).app.request);
}

const aurora = { name: 'Aurora', type: 'tanker', deadweightT: 50_000 };
const yearOf = (year) => ({ 'a.csv': `ship,year,distance_nm,hfo_t\nAurora,${year},60000,5000` });

it('loses no edit and still ends, though someone edits before every attempt', async () => {
  let { saved } = await saveFleetShip(db, aurora);
  const edit = async () => {
    ({ saved } = await saveFleetShip(
      db,
      { ...aurora, grossTonnage: 1000 + saved.revision },
      saved,
    ));
  };
  expect((await importsWith(edit).run(yearOf(2024))).state).toBe('done');
  expect(await storedShips(db)).toMatchObject([
    {
      revision: saved.revision + 1,
      ship: { grossTonnage: saved.ship.grossTonnage, activity: [{ year: 2024 }] },
    },
  ]);
});

it('does not bring back a ship that was deleted meanwhile', async () => {
  const { saved } = await saveFleetShip(db, aurora);
  const { report } = await importsWith(() => deleteFleetShip(db, saved.id)).run(yearOf(2024));
  expect(report.problems).toEqual([expect.stringContaining('"type"')]);
  expect(await storedShips(db)).toEqual([]);
});

it('joins two imports that each add the same ship', async () => {
  let arrived = 0;
  const imports = importsWith(() => {
    arrived++;
    return vi.waitUntil(() => arrived >= 2, 60_000);
  });
  const jobs = await Promise.all(
    [2023, 2024].map((year) => imports.run({ ...yearOf(year), 'ship.json': aurora })),
  );
  expect(jobs.map(({ report }) => report.fleet.added).sort()).toEqual([0, 1]);
  expect(await storedShips(db)).toMatchObject([
    { ship: { activity: [{ year: 2023 }, { year: 2024 }] } },
  ]);
});

it('is cancelled while its own transaction holds the database', async () => {
  let cancelling;
  const transaction = (work) =>
    db.transaction(async (tx) => {
      cancelling = other('DELETE', `/api/imports/${(await started).id}`);
      return work(tx);
    });
  const { app } = appOn(Object.assign(Object.create(db), { transaction }));
  const started = importsThrough(app.request).start({ 'a.json': aurora });
  await vi.waitUntil(() => cancelling && countOwnImports() === 0, 60_000);
  expect((await cancelling).body.state).toBe('cancelled');
  expect([await storedShips(db), await db.$count(stagedShips)]).toEqual([[], 0]);
});

it('is cancelled from another process up to its commit, and not after', async () => {
  // Unlike the REST route, this one tells the import through the database alone.
  const cancel = async ({ id }) =>
    (await other('POST', '/trpc/imports.cancel', { id })).body.result.data;
  const imports = importsWith(async () => cancel(await started));
  const started = imports.start({ 'a.csv': tableOf(1500) });
  expect((await imports.follow(await started)).state).toBe('cancelled');
  await vi.waitUntil(() => countOwnImports() === 0, 60_000);
  expect([await storedShips(db), await db.$count(stagedShips)]).toEqual([[], 0]);

  const done = await importsThrough(other.app.request).run({ 'a.json': aurora });
  expect((await cancel(done)).state).toBe('done');
});

it('takes four of six uploads that arrive together, and frees the place of a bad one', async () => {
  const upload = async (body) => other.app.request('/api/imports', { method: 'POST', body });
  await vi.waitUntil(() => countOwnImports() === 0, 60_000);
  expect((await upload('no form')).status).toBe(400);
  const answers = await Promise.all(
    Array.from({ length: 6 }, () => upload(formOf({ 'a.json': aurora }))),
  );
  expect(answers.map(({ status }) => status)).toEqual([202, 202, 202, 202, 429, 429]);
  await vi.waitUntil(() => countOwnImports() === 0, 60_000);
});

it('is healthy while a transaction holds the database', async () => {
  expect((await db.transaction(() => other('GET', '/healthz'))).status).toBe(200);
});

it('has failed, and says why, by the time a server that stops may close its database', async () => {
  const { id } = await importsThrough(other.app.request).start({ 'a.json': aurora });
  await interruptImports(db);
  expect(countOwnImports()).toBe(0);
  expect((await other('GET', `/api/imports/${id}`)).body).toMatchObject({
    state: 'failed',
    report: { problems: [expect.stringContaining('The server stopped')] },
  });
  expect(await storedShips(db)).toEqual([]);
});
