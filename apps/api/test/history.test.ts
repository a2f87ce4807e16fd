import { randomUUID } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { isUnstorableText } from '../src/store/faults';
import { openApp } from './app';
import { AT_CII_PACK, bulker, ciiPack } from './samples';

const call = await openApp();

it('tells what each revision of a saved ship changed, and when', async () => {
  const options = { rules: ['imo-cii@2025'], asOf: '2028-01-01' };
  const first = (await call('POST', '/api/ships', { ship: bulker(5000), ...options })).body;
  const at = `/api/ships/${first.id}`;
  const second = (await call('PUT', at, { revision: 1, ship: bulker(4800), ...options })).body;
  await call('PUT', at, { revision: 2, ship: bulker(4800), ...options, asOf: '2029-01-01' });
  expect((await call('PUT', at, { revision: 2, ship: bulker(1) })).status).toBe(409);

  expect((await call('GET', `${at}/history`)).body.history).toMatchObject([
    { revision: 3, changes: [{ path: ['assessment', 'asOf'], to: '2029-01-01' }] },
    {
      revision: 2,
      at: second.updatedAt,
      event: 'changed',
      changes: [
        { path: ['activity', 0, 'fuels', 0, 'massT'], item: '2027, hfo', from: 5000, to: 4800 },
      ],
    },
    { revision: 1, at: first.createdAt, event: 'created', changes: [] },
  ]);
  expect((await call('GET', `/api/ships/${randomUUID()}/history`)).status).toBe(404);
});

it('keeps a pack’s history through its deletion, and refuses an edit from before that', async () => {
  const history = () => call('GET', `${AT_CII_PACK}/history`);
  expect((await history()).status).toBe(404);
  await call('POST', '/api/packs', { pack: ciiPack(20) });
  await call('PUT', AT_CII_PACK, { revision: 1, pack: ciiPack(25) });
  await call('DELETE', AT_CII_PACK);
  const path = ['parameters', 'reductionPercent', '2027'];
  const firstLife = [
    { revision: 2, event: 'deleted' },
    { revision: 2, event: 'changed', changes: [{ path, from: 20, to: 25 }] },
    { revision: 1, event: 'created' },
  ];
  expect((await history()).body.history).toMatchObject(firstLife);

  await call('POST', '/api/packs', { pack: ciiPack(30) });
  expect((await call('PUT', AT_CII_PACK, { revision: 1, pack: ciiPack(21) })).status).toBe(409);
  expect((await history()).body.history).toMatchObject([
    { revision: 3, event: 'created' },
    ...firstLife,
  ]);
});

it.each([
  ['a NUL', 'a\u0000b', 'nul'],
  ['half a character', 'a\ud800b', 'half'],
])('keeps %s in a document, and refuses it in a name', async (_, text, version) => {
  const id = `imo-cii@${version}`;
  await call('POST', '/api/packs', { pack: ciiPack(20, { id, title: text }) });
  await call('PUT', `/api/packs/${id}`, {
    revision: 1,
    pack: ciiPack(20, { id, title: `${text}!` }),
  });
  const { history } = (await call('GET', `/api/packs/${id}/history`)).body;
  expect(history[0].changes).toMatchObject([{ path: ['title'], from: text, to: `${text}!` }]);

  const saved = await call('POST', '/api/ships', { ship: bulker(), rules: [id] });
  expect((await call('GET', `/api/ships/${saved.body.id}/history`)).status).toBe(200);
  expect((await call('POST', '/api/ships', { ship: bulker(1, { name: text }) })).status).toBe(400);
  expect((await call('POST', '/api/packs', { pack: ciiPack(1, { id: text }) })).status).toBe(400);

  const document = JSON.stringify({ text });
  await expect(call.db.execute(sql`select ${document}::json ->> 'text'`)).rejects.toSatisfy(
    isUnstorableText,
  );
});
