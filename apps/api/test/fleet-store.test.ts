import { beforeEach, expect, it } from 'vitest';
import {
  listFleetShipVersions,
  readFleet,
  readFleetCounter,
  readFleetRemovals,
} from '../src/store/fleet';
import { deleteFleetShip, emptyFleet, saveFleetShip } from '../src/store/fleet-changes';
import {
  listPublications,
  putPublication,
  readPublication,
  removePublication,
} from '../src/store/mrv';
import { openTestDatabase } from './database';

const { db } = await openTestDatabase();
beforeEach(() => emptyFleet(db));

const aurora = { name: 'Aurora', type: 'tanker', deadweightT: 50_000 };

async function namesSince(since) {
  const names = [];
  for await (const page of readFleet(db, since))
    names.push(...page.map(({ json }) => JSON.parse(json).name));
  return names;
}

it('refuses an edit of a revision that has been superseded, and keeps both revisions', async () => {
  const { saved } = await saveFleetShip(db, aurora);
  await saveFleetShip(db, { ...aurora, deadweightT: 51_000 }, saved);
  expect(await saveFleetShip(db, { ...aurora, deadweightT: 52_000 }, saved)).toMatchObject({
    status: 'conflict',
    current: { revision: 2 },
  });
  expect(await deleteFleetShip(db, saved.id, 1)).toBe(false);
  const versions = await listFleetShipVersions(db, saved.id);
  expect(versions.map(({ ship }) => ship.deadweightT)).toEqual([51_000, 50_000]);
});

it('lets two ships share a name only where an IMO number tells them apart', async () => {
  await saveFleetShip(db, aurora);
  expect((await saveFleetShip(db, { ...aurora, name: 'AURORA' })).status).toBe('taken');
  expect((await saveFleetShip(db, { ...aurora, imoNumber: '9074729' })).status).toBe('saved');
});

it('tells what has changed since a value of the counter', async () => {
  const { saved } = await saveFleetShip(db, aurora);
  await saveFleetShip(db, { ...aurora, name: 'Borealis' });
  const since = await readFleetCounter(db);
  await saveFleetShip(db, aurora, saved);
  expect(await readFleetCounter(db)).toBe(since);

  await saveFleetShip(db, { ...aurora, name: 'Corona' });
  await deleteFleetShip(db, saved.id);
  expect(await namesSince(since)).toEqual(['Corona']);
  expect(await readFleetRemovals(db, since)).toEqual([saved.id]);
  expect(await namesSince(0)).toEqual(['Borealis', 'Corona']);
});

it('keeps one publication a year', async () => {
  const first = { year: 2021, fileName: 'a.xlsx', sha256: 'a', ships: 1, json: '{"b":1,"a":2}' };
  await putPublication(db, { ...first, fileName: 'older.xlsx', json: '{}' });
  await putPublication(db, first);
  expect(await readPublication(db, 2021)).toMatchObject(first);
  expect(await removePublication(db, 2021)).toBe(true);
  expect(await listPublications(db)).toEqual([]);
});
