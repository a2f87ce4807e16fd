import { join } from 'node:path';
import { expect, it } from 'vitest';
import { contentsOf, fillEveryTable, withStore } from '../../api/test/contents';
import { folderWithCluster, freshLocation } from '../../api/test/database';
import { AT_CII_PACK, bulker, ciiPack, requiredAt } from '../../api/test/samples';
import { folderWith, serve, wakelineOn } from './wakeline';

const caller =
  ({ url }) =>
  async (method, path, body) => {
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(url + path, { method, headers, body: JSON.stringify(body) });
    return { status: response.status, body: await response.json() };
  };

it('lets two processes share a server, with a conflict and no lost update', async () => {
  const location = await freshLocation();
  const both = (await Promise.all([serve(location), serve(location)])).map(caller);
  const [one, other] = both;
  const assess = () => other('POST', '/api/assess', { ships: [bulker()], rules: ['imo-cii@own'] });
  expect((await assess()).status).toBe(400);
  await one('POST', '/api/packs', { pack: ciiPack(20) });
  expect((await assess()).body.results[0].required).toBeCloseTo(requiredAt(20), 10);

  const { id } = (await one('POST', '/api/ships', { ship: bulker() })).body;
  for (const [path, edit] of [
    [`/api/ships/${id}`, (index) => ({ ship: bulker(index + 1) })],
    [AT_CII_PACK, (index) => ({ pack: ciiPack(index + 1) })],
  ]) {
    const answers = await Promise.all(
      both.map((call, index) => call('PUT', path, { revision: 1, ...edit(index) })),
    );
    const statuses = answers.map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([200, 409]);
    expect((await other('GET', path)).body).toMatchObject({
      revision: 2,
      ...edit(statuses.indexOf(200)),
    });
  }
});

it('moves everything from PGlite to PostgreSQL and back', async () => {
  const [first, server, last] = [
    await folderWithCluster(),
    await freshLocation(),
    await folderWithCluster(),
  ];
  await withStore(first, fillEveryTable);
  const [out, back] = ['out.gz', 'back.gz'].map((name) => join(folderWith(), name));
  for (const [location, ...args] of [
    [first, 'backup', out],
    [server, 'restore', out],
    [server, 'backup', back],
    [last, 'restore', back],
  ]) {
    expect(await wakelineOn(location, args)).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining('1 saved ship, 1 saved pack, 2 fleet ships, 1 MRV year.'),
    });
  }
  expect(await withStore(last, contentsOf)).toEqual(await withStore(first, contentsOf));

  const refused = await wakelineOn(server, ['restore', out, '--data', 'unused']);
  expect(refused.status).toBe(2);
  expect(refused.stderr).toMatch(/^--data is not used.*\npostgresql:\/\/[^:]+@.* is not empty/);
  expect(await wakelineOn(server, ['restore', out, '--replace', '--data', last])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--data: names one store, and DATABASE_URL another'),
  });
  const mysql = { url: 'mysql://ann:hush@127.0.0.1/shop' };
  expect(await wakelineOn(mysql, ['backup', 'new.gz', '--data', last])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('DATABASE_URL is not used'),
    stdout: expect.stringContaining(`Backed up ${last}`),
  });
});
