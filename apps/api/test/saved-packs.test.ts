import { createRegistry } from '@wakeline/rules';
import { afterEach, describe, expect, it } from 'vitest';
import { changePacks } from '../src/store/packs';
import { packs, packVersions } from '../src/store/schema';
import { appOn } from './app';
import { openTestDatabase } from './database';

const { db } = await openTestDatabase();
afterEach(() =>
  changePacks(db, async (tx) => {
    await tx.delete(packs);
    await tx.delete(packVersions);
  }),
);

/** One API process. All share the database. */
const server = (...plugins) =>
  appOn(db, { registry: createRegistry(plugins), today: () => '2028-06-01' });

const call = server();
const save = (pack, on = call) => on('POST', '/api/packs', { pack });
const cii = (version, reductionPercent, parent = '2025') => ({
  id: `imo-cii@${version}`,
  extends: `imo-cii@${parent}`,
  title: 'A test',
  parameters: { reductionPercent },
});
const STEEPER = cii('steeper', { 2027: 20, 2031: 30 });
const AT_STEEPER = '/api/packs/imo-cii@steeper';
const activity = [{ year: 2027, distanceNm: 50_000, fuels: [{ fuel: 'hfo', massT: 5000 }] }];
const ships = [
  { name: 'A', type: 'bulk-carrier', deadweightT: 81_200, grossTonnage: 43_000, activity },
];
// MEPC.353(78), table 1.
const REFERENCE = 4745 * 81_200 ** -0.622;

async function required(on, rules) {
  const { results } = (await on('POST', '/api/assess', { ships, rules })).body;
  return results.find((result) => result.rules.startsWith('imo-cii')).required;
}

describe('a saved pack', () => {
  it('is seen by another process as it is saved, edited and deleted', async () => {
    const other = server();
    const ids = async () => (await other('GET', '/api/rules')).body.packs.map(({ id }) => id);
    expect(await ids()).not.toContain(STEEPER.id);
    await save(STEEPER);
    expect(await required(other, [STEEPER.id])).toBeCloseTo(0.8 * REFERENCE, 10);
    await call('PUT', AT_STEEPER, { revision: 1, pack: cii('steeper', { 2027: 25 }) });
    expect(await required(other, [STEEPER.id])).toBeCloseTo(0.75 * REFERENCE, 10);
    await call('DELETE', AT_STEEPER);
    expect(await ids()).not.toContain(STEEPER.id);
    expect((await call('GET', AT_STEEPER)).status).toBe(404);
  });

  it('reaches the studies', async () => {
    await save(STEEPER);
    const { body } = await call('POST', '/api/study/cii', { ships, rules: STEEPER.id });
    expect(JSON.stringify(body)).toContain((0.7 * REFERENCE).toFixed(12).slice(0, 9));
  });

  it('is the default only once it is not a draft', async () => {
    await save(STEEPER);
    expect(await required(call)).toBeCloseTo((1 - 0.13625) * REFERENCE, 10);
    const pack = { ...STEEPER, status: 'adopted', adoptedOn: '2026-10-01' };
    await call('PUT', AT_STEEPER, { revision: 1, pack });
    expect(await required(call)).toBeCloseTo(0.8 * REFERENCE, 10);
  });

  it('keeps its text as text', async () => {
    const title = `Ægir'); drop table packs; -- <b> \u0000 \ud800`;
    await save({ ...STEEPER, title, $schema: './pack.schema.json' });
    const { pack } = (await call('GET', AT_STEEPER)).body;
    expect(pack).toMatchObject({ ...STEEPER, title });
    expect(pack).not.toHaveProperty('$schema');
  });

  it('refuses a stale edit, a second save and a change of id', async () => {
    await save(STEEPER);
    const edit = (pack, revision = 1) => call('PUT', AT_STEEPER, { revision, pack });
    const both = await Promise.all([edit(STEEPER), edit(STEEPER)]);
    expect(both.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect((await save(STEEPER)).status).toBe(409);
    expect((await edit(cii('other', {}), 2)).body.message).toContain('pack.id: must stay');
  });

  it('cannot be changed or deleted so that its child breaks', async () => {
    await save(STEEPER);
    await save(cii('child', { 2031: null }, 'steeper'));
    const edit = (pack) => call('PUT', AT_STEEPER, { revision: 1, pack });
    for (const refused of [await edit(cii('steeper', {})), await call('DELETE', AT_STEEPER)]) {
      expect(refused.status).toBe(409);
      expect(refused.body.message).toContain('"imo-cii@child"');
    }
    expect((await edit(cii('steeper', {}, 'child'))).body.message).toContain('goes in a circle');
    expect((await call('GET', AT_STEEPER)).body.revision).toBe(1);
  });
});

describe('after the plugins change', () => {
  const problems = async (on) =>
    (await on('GET', '/api/packs')).body.packs.map((pack) => pack.problems[0]?.message);

  it('a pack without its parent is listed with its problem, and the others work', async () => {
    const orphan = cii('orphan', { 2027: 40 }, 'plugin');
    await save(orphan, server(cii('plugin', {})));
    expect((await save(STEEPER)).status).toBe(200);
    expect(await problems(call)).toEqual([expect.stringContaining('"imo-cii@plugin"'), undefined]);
    expect((await call('GET', '/api/packs/imo-cii@orphan')).body.pack).toMatchObject(orphan);
    expect(await required(call, [STEEPER.id])).toBeCloseTo(0.8 * REFERENCE, 10);
    expect((await call('DELETE', '/api/packs/imo-cii@orphan')).status).toBe(200);
  });

  it('a plugin keeps its id, and does not become the parent of a saved child', async () => {
    await save(STEEPER);
    await save(cii('child', {}, 'steeper'));
    const later = server(cii('steeper', { 2027: 50 }));
    expect(await required(later, [STEEPER.id])).toBeCloseTo(0.5 * REFERENCE, 10);
    expect(await problems(later)).toEqual([
      expect.stringContaining('is taken'),
      expect.stringContaining('"imo-cii@steeper" cannot be used'),
    ]);
  });
});

const withField = (json) =>
  `{"pack": ${JSON.stringify(cii('x')).slice(0, -1).replace(',"parameters":{}', '')}, ${json}}}`;
/** As many fields as any group may have, and with the pack's others too many for a pack. */
const MANY = Object.fromEntries(Array.from({ length: 20_000 }, (_, year) => [year, 1]));

describe.each(['/api/packs', '/trpc/packs.create'])('%s', (path) => {
  it.each([
    [{ pack: cii('2022', {}) }, 'pack.id: "imo-cii@2022" is taken'],
    [{ pack: cii('x'.repeat(3000), {}) }, 'pack.id: must have at most 100'],
    [{ pack: cii('x', { 2027: 'steep' }) }, 'pack.parameters.reductionPercent.2027: must be'],
    [{ pack: cii('x', MANY) }, 'limit of 20,000 values'],
    [{ pack: { ...STEEPER, title: 'x'.repeat(500_001) } }, 'limit of 500,000 characters'],
    [{ pack: { ...STEEPER, contract: 1, assess: 'return 1' } }, 'pack.assess: unknown field'],
    [withField('"__proto__": {"status": "adopted"}'), '__proto__'],
    [withField('"parameters": {"lines": {"__proto__": {"a": 1}}}'), '__proto__'],
    [withField(`"parameters": ${'{"a":'.repeat(5000)}1${'}'.repeat(5000)}`), 'nested'],
  ])('refuses case %#, and saves nothing', async (request, message) => {
    const { status, body } = await call('POST', path, request);
    expect((body.error ?? body).message).toContain(message);
    expect(status).toBe(400);
    expect((await call('GET', '/api/packs')).body.packs).toEqual([]);
  });
});

it('serves the JSON Schema for extending a saved pack, alone and among all', async () => {
  await save(STEEPER);
  const { parameters } = (await call('GET', '/api/rules/imo-cii@steeper/schema')).body.properties;
  expect(parameters.properties.reductionPercent.properties).toHaveProperty('2031');
  const { allOf } = (await call('GET', '/api/pack-schema')).body;
  expect(allOf.at(-1).if.properties.extends).toEqual({ const: STEEPER.id });
  expect((await call('GET', '/api/rules/imo-cii@1999/schema')).status).toBe(400);
});
