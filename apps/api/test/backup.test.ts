import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { sql } from 'drizzle-orm';
import { describe, expect, it } from 'vitest';
import { backUp, restore } from '../src';
import { appOn } from './app';
import { contentsOf, fillEveryTable, withStore } from './contents';
import { freshLocation, INSTALLATION, openTestDatabase, temporaryFolder } from './database';
import { AT_CII_PACK, ciiPack } from './samples';

const newFile = () => join(temporaryFolder(), 'backup.gz');
const at = (location, file, replace) => ({
  ...INSTALLATION,
  codeVersion: '1',
  location,
  file,
  replace,
});
const packed = (lines) => gzipSync(lines.map((line) => `${line}\n`).join(''));

function fileWith(bytes) {
  const file = newFile();
  writeFileSync(file, bytes);
  return file;
}

const [source, backup] = [await freshLocation(), newFile()];
await withStore(source, fillEveryTable);
await backUp(at(source, backup));
const original = await withStore(source, contentsOf);
const bytes = readFileSync(backup);
const lines = gunzipSync(bytes).toString().trimEnd().split('\n');

it('brings back every table of the database, value for value', async () => {
  expect(Object.keys(original).filter((table) => original[table].length === 0)).toEqual([]);
  const target = await freshLocation();
  const { rows } = await restore(at(target, backup));
  expect(await withStore(target, contentsOf)).toEqual(original);
  expect(rows).toMatchObject({ ships: 1, assessments: 2, fleet_ships: 2 });
  expect(readdirSync(dirname(backup))).toEqual(['backup.gz']);
});

it('writes over no file unasked, and makes no store to back up', async () => {
  const file = fileWith('mine');
  await expect(backUp(at(source, file))).rejects.toThrow('add --replace');
  await expect(backUp(at(await freshLocation(), file, true))).rejects.toThrow('nothing to back up');
  await expect(
    backUp({ ...at(source, file, true), signal: AbortSignal.abort() }),
  ).rejects.toThrow();
  expect(readFileSync(file, 'utf8')).toBe('mine');
  expect(readdirSync(dirname(file))).toEqual(['backup.gz']);
  await expect(backUp(at(source, join(newFile(), 'x')))).rejects.toThrow('folder does not exist');
  await backUp(at(source, file, true));
  expect(gunzipSync(readFileSync(file)).toString()).toContain('"wakeline-backup"');
});

describe('a store that is not empty', async () => {
  const target = await freshLocation();
  await withStore(target, (db) => appOn(db)('POST', '/api/packs', { pack: ciiPack(9) }));
  const before = await withStore(target, contentsOf);
  const headed = (change) =>
    packed(lines.with(0, JSON.stringify({ ...JSON.parse(lines[0]), ...change })));
  const row = lines.findLastIndex((line) => line.startsWith('['));

  it('is left alone by a file that is cut, changed, foreign or too new', async () => {
    await expect(restore(at(target, backup))).rejects.toThrow('is not empty');
    for (const [content, message] of [
      [bytes.subarray(0, bytes.length / 2), 'cut short'],
      [bytes.subarray(0, -4), 'cut short'],
      [bytes.with(-6, bytes.at(-6) ^ 1), 'its bytes have changed'],
      [packed(lines.slice(0, -1)), 'cut short'],
      [packed(lines.toSpliced(row, 1)), 'number of rows'],
      [packed(lines.toSpliced(row, 0, lines[row])), 'duplicate key'],
      [packed(lines.with(row, '["a"]')), `line ${row + 1} is not a row`],
      [Buffer.concat([bytes, bytes]), 'goes on after'],
      ['name,type\nA,tanker\n', 'not a Wakeline backup'],
      [packed(['{"ships":[]}']), 'not a Wakeline backup'],
      ['', /cut short|not a Wakeline backup/],
      [headed({ version: 2 }), 'newer release'],
      [headed({ migrations: [...JSON.parse(lines[0]).migrations, '9999_later'] }), 'newer release'],
    ]) {
      await expect(restore(at(target, fileWith(content), true))).rejects.toThrow(message);
    }
    expect(await withStore(target, contentsOf)).toEqual(before);
  });

  it('is replaced when that is asked for', async () => {
    await restore(at(target, backup, true));
    expect(await withStore(target, contentsOf)).toEqual(original);
  });
});

it('restores a backup in format 1 from before the fleet’s tables', async () => {
  const time = '2026-03-01 10:00:00.123456+00';
  const columns = (text) => text.split(' ');
  const old = [
    {
      format: 'wakeline-backup',
      version: 1,
      createdAt: '2026-04-01T00:00:00.000Z',
      codeVersion: '0.1.0',
      migrations: ['0000_ships_and_assessments', '0001_saved_packs'],
    },
    { table: 'ships', columns: columns('id name ship revision created_at updated_at') },
    {
      table: 'assessments',
      columns: columns(
        'id ship_id ship_revision request assessment packs datasets code_version created_at',
      ),
    },
    { table: 'packs', columns: columns('id pack revision created_at updated_at') },
    ['imo-cii@own', JSON.stringify(ciiPack(20)), '3', time, time],
    { rows: { ships: 0, assessments: 0, packs: 1 } },
  ];
  const target = await freshLocation();
  const file = fileWith(packed(old.map((line) => JSON.stringify(line))));
  expect(await restore(at(target, file))).toMatchObject({ createdAt: old[0].createdAt });
  const { db } = await openTestDatabase(target);
  expect((await appOn(db)('GET', AT_CII_PACK)).body).toMatchObject({
    revision: 3,
    pack: ciiPack(20),
  });
  expect((await db.execute(sql`select created_at from packs`)).rows).toEqual([
    { created_at: time },
  ]);
});
