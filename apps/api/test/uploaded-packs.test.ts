// Whatever a user stores or sends as a pack, the built-in packs and their answers stay as they are.
import { join } from 'node:path';
import { readDocument } from '@wakeline/files';
import { createRegistry } from '@wakeline/rules';
import { parseHTML } from 'linkedom';
import { expect, it } from 'vitest';
import { backUp } from '../src/backup/backup';
import { restore } from '../src/backup/restore';
import { openDatabase } from '../src/store/database';
import { packs } from '../src/store/schema';
import { appOn, openApp } from './app';
import { freshLocation, INSTALLATION, openTestDatabase, temporaryFolder } from './database';
import { AT_CII_PACK, bulker, ciiPack, requiredAt } from './samples';

const IN_FORCE = { status: 'in-force', adoptedOn: '2026-01-01' };
const CODE = '() => { globalThis.hasRun = true; }';
const builtIn = () => JSON.stringify(createRegistry().packs.map((pack) => pack.parameters));
const BEFORE = builtIn();

async function expectUntouched(call, rules) {
  const { results } = (await call('POST', '/api/assess', { ships: [bulker()], rules })).body;
  // MEPC.400(83): 13.625% in 2027.
  expect(results.map(({ rules, required }) => [rules, required])).toEqual([
    ['imo-cii@2025', expect.closeTo(requiredAt(13.625), 10)],
  ]);
  expect(builtIn()).toBe(BEFORE);
  expect([globalThis.hasRun, {}.polluted]).toEqual([undefined, undefined]);
}

const call = await openApp();
const save = (pack) => call('POST', '/api/packs', { pack });

it.each([
  ...['imo-cii@2025', 'IMO-CII@2025', 'imo-nzf@2025-DRAFT', '__proto__'].map((id) => ({ id })),
  ...[' ', '\n', '\u200b', '\0', '/..', '.', '_'].map((odd) => ({ id: `imo-cii@2025${odd}` })),
  { id: 'imo-c\u0456i@2025' },
  ...['./pack.js', '../imo-cii@2025', 'node:fs', 'constructor@1'].map((id) => ({ extends: id })),
  { assess: CODE, contract: 1 },
  { parameters: { constructor: { prototype: { polluted: true } } } },
  { citations: JSON.parse('{ "__proto__": { "source": "polluted" } }') },
])('refuses a pack with %j', async (fields) => {
  expect((await save(ciiPack(50, fields))).status).toBe(400);
  await expectUntouched(call);
});

it('reads what a YAML tag marks as code as text', async () => {
  const yaml = `{ id: imo-cii@tag, extends: imo-cii@2025, title: !!js/function "${CODE}" }`;
  const { value } = readDocument('pack.yaml', new TextEncoder().encode(yaml));
  expect((await save(value)).body.pack.title).toBe(CODE);
  await expectUntouched(call);
});

it('leaves a built-in pack as it is beside an adopted one, saved or sent with a request', async () => {
  const assess = (more) => call('POST', '/api/assess', { ships: [bulker()], ...more });
  expect((await assess({ packs: [ciiPack(50, { id: 'imo-cii@2025' })] })).status).toBe(400);
  expect((await assess({ packs: [ciiPack(50, IN_FORCE)] })).status).toBe(200);
  await expectUntouched(call);

  await save(ciiPack(50, IN_FORCE));
  expect((await assess()).body.results).toMatchObject([{ rules: 'imo-cii@own' }]);
  await expectUntouched(call, ['imo-cii@2025']);
  await call('DELETE', AT_CII_PACK);
});

it('writes a pack’s markup and links into a report as text', async () => {
  const text = '</style><script>go()</script><a href="javascript:go()"><img src=x onerror=go()>';
  const citations = { reductionPercent: { source: 'javascript:go()' } };
  await save(ciiPack(50, { id: 'imo-cii@markup', title: text, source: text, citations }));
  const request = { ship: bulker(), rules: ['imo-cii@markup'] };
  const { html } = (await call('POST', '/trpc/report.ship', request)).body.result.data;
  const { document } = parseHTML(html);
  expect(document.querySelector('main').textContent).toContain(text);
  expect(document.querySelectorAll('script, img, [href]:not([href^="#"])')).toHaveLength(0);
});

it('sets aside what a backup holds that could not have been saved', async () => {
  const stored = {
    'imo-cii@2025': ciiPack(50, { id: 'imo-cii@2025' }),
    'imo-cii@disguised': ciiPack(50, { id: 'imo-cii@2022' }),
    'imo-cii@code': ciiPack(50, { id: 'imo-cii@code', contract: 1, assess: CODE }),
    'imo-cii@own': ciiPack(50, { extends: 'imo-cii@2021' }),
    'imocii@2025': ciiPack(50, { id: 'imocii@2025', extends: 'imo-cii@2021', ...IN_FORCE }),
  };
  const [source, target] = [await freshLocation(), await freshLocation()];
  const edited = await openDatabase(source, INSTALLATION);
  await edited.db
    .insert(packs)
    .values(Object.entries(stored).map(([id, pack]) => ({ id, pack, revision: 1 })));
  await edited.close();
  const file = join(temporaryFolder(), 'backup.gz');
  const options = { ...INSTALLATION, codeVersion: '1', file };
  await backUp({ ...options, location: source });
  await restore({ ...options, location: target });

  const restored = appOn((await openTestDatabase(target)).db);
  await expectUntouched(restored);
  const known = (await restored('GET', '/api/rules')).body.packs.map(({ id }) => id);
  expect(known).toEqual([...createRegistry().packs.map(({ id }) => id), 'imo-cii@own']);
});
