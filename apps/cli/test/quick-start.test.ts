import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { execute, ROOT } from './wakeline';

const folder = mkdtempSync(join(tmpdir(), 'wakeline-'));
afterAll(() => rmSync(folder, { recursive: true }));

// A wide name and YAML each need a library that the small bundle loads late.
const WIDE = join(folder, 'wide.yaml');
writeFileSync(WIDE, 'name: 远洋一号\ntype: tanker\ndeadweightT: 50000\n');

// The bundler escapes such characters in strings, but not in the patterns that read them.
const TYPESET = join(folder, 'typeset.csv');
writeFileSync(
  TYPESET,
  'ship,type,dwt,year,distance_nm,hfo_t,mgo_t\nA,tanker,50’000,2024,60000,5000,–\n',
);

const run = (entry, args) => execute(process.execPath, [entry, 'assess', ...args], { cwd: ROOT });

it.each([
  [0, ['examples/ships/kamsarmax-lng.json', '--explain', '--well-to-wake']],
  [0, ['examples/tables/eu-voyages.csv', '--json', '--output', join(folder, 'out.xlsx')]],
  [0, [TYPESET]],
  [3, [WIDE, '--check']],
  [2, [WIDE, '--rules', 'imo-cii@1999']],
  [0, ['--help']],
])('the small bundle answers as the whole command does: exit %i for %j', async (status, args) => {
  const whole = await run('dist/cli.js', args);
  expect(whole.status).toBe(status);
  expect(await run('dist/wakeline.cjs', args)).toEqual(whole);
});
