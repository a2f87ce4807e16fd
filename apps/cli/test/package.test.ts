import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { follow } from './docs/follow';
import { PAGES } from './docs/pages';
import { execute, ROOT, serve } from './wakeline';

const PROGRAM = `
import { assess, InputError, type Ship } from 'wakeline';
import { parseShip } from 'wakeline/core';
import { compareFuels } from 'wakeline/fuels';
import { createRegistry, extendPack, imoEedi2021 } from 'wakeline/rules';

const ship: Ship = {
  name: 'Kamsarmax',
  type: 'bulk-carrier',
  deadweightT: 81200,
  referenceSpeedKn: 14,
  mainEngines: [{ mcrKw: 9930, fuel: 'mgo', sfcGPerKwh: 165 }],
  auxiliary: { fuel: 'mgo', sfcGPerKwh: 210 },
};
const pack = extendPack(imoEedi2021, { id: 'imo-eedi@ours', title: 'Ours' });
const { results } = assess({ ships: [ship], rules: [pack.id] }, createRegistry([pack]));
const { rows } = compareFuels({ fuels: ['lng'], engine: 'lpdf-4s', gwp: 100 });
console.log(results[0]?.attained?.toFixed(2), rows[0]?.wellToTankGPerMj.toFixed(1));

// @ts-expect-error: this fails to compile only while the types are real.
const wrong: Ship = { name: 'A', type: 'rowing-boat' };
try {
  parseShip(wrong);
} catch (error) {
  console.log(error instanceof InputError);
}
`;

const TSCONFIG = { compilerOptions: { strict: true, module: 'nodenext' }, files: ['program.ts'] };

const TSC = `node "${join(ROOT, 'node_modules/typescript/bin/tsc')}"`;

const INSTALL = /^npm install \S*wakeline-\d\S*\.tgz.*$/m;
const blocksOf = (page) => PAGES.find(({ path }) => path === page).blocks;

async function shell(command, cwd) {
  const { status, stdout, stderr } = await execute(command, [], { cwd, shell: true });
  expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const folder = mkdtempSync(join(tmpdir(), 'wakeline-'));
const installed = join(folder, 'node_modules/wakeline');
const write = (path, text) => writeFileSync(join(folder, path), text);
/** After the one install, a step that would ask the registry for anything fails. */
const offline = (script) => shell(`set -e; export npm_config_offline=true\n${script}`, folder);

beforeAll(async () => {
  write('package.json', JSON.stringify({ private: true, type: 'module' }));
  await shell(`npm pack --pack-destination "${folder}"`, ROOT);
  const [install] = blocksOf('README.md').flatMap(({ text }) => INSTALL.exec(text) ?? []);
  await shell(`${install} --prefer-offline --no-audit --no-fund`, folder);
}, 900_000);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

it('installs from npm pack, with its command, server and typed library', async () => {
  write('tsconfig.json', JSON.stringify(TSCONFIG));
  write('program.ts', PROGRAM);
  const ship = join(installed, 'examples/ships/kamsarmax-lng.json');
  expect(await shell(`npx --no wakeline assess "${ship}"`, folder)).toMatch(/pass +2\.78/);
  const study = join(installed, 'examples/studies/comply.yaml');
  expect(await shell(`npx --no wakeline study comply "${study}"`, folder)).toContain('HiGHS');

  await shell(TSC, folder);
  expect(await shell('node program.js', folder)).toBe('3.76 21.5\ntrue\n');

  const { url } = await serve(join(folder, 'data'), join(installed, 'dist/wakeline.cjs'));
  expect(await (await fetch(`${url}/ship/`)).text()).toContain('<title>Ship · Wakeline</title>');
  expect(await (await fetch(`${url}/api/ships`)).json()).toEqual({ ships: [] });
}, 600_000);

it('loads the NOx and sulphur package by its name, installed beside it', async () => {
  const tarball = await offline(`npm pack --silent "${join(ROOT, 'examples/marpol-air')}"`);
  await offline(`npm install ./${tarball.trim()}`);
  const ship = 'node_modules/wakeline-marpol-air/ships/handysize.yaml';
  const { results } = JSON.parse(
    await offline(`npx wakeline assess ${ship} --plugin wakeline-marpol-air --explain --json`),
  );
  // Regulation 13: tier III is 3.4 g/kWh below 130 rpm.
  const nox = results.find(({ rules }) => rules.startsWith('imo-nox@'));
  expect(nox).toMatchObject({ verdict: 'pass', required: 3.4, details: { tier: 'III' } });
  expect(nox.trace).not.toEqual([]);
  expect(await offline('npx wakeline rules test wakeline-marpol-air')).toContain('2 of 2 packs');
}, 600_000);

/** Does what a page says, in the folder as it was after the install, with the examples. */
async function followPage(blocks) {
  for (const name of readdirSync(folder)) {
    if (!/^(node_modules|package.*\.json|.*\.tgz)$/.test(name))
      rmSync(join(folder, name), { recursive: true });
  }
  cpSync(join(installed, 'examples'), join(folder, 'examples'), { recursive: true });
  const steps = blocks
    .filter(({ notRun }) => !notRun)
    .map((block) => ({ ...block, text: block.text.replace(INSTALL, '') }));
  await follow(steps, folder);
}

const withCommands = PAGES.filter(({ blocks }) =>
  blocks.some(({ language, notRun }) => ['sh', 'console'].includes(language) && !notRun),
);

it.each(withCommands.map(({ path }) => path))(
  'does what %s says',
  async (page) => {
    await followPage(blocksOf(page));
    // The pages' code and the scaffold compile against the types of the installed package.
    const code = blocksOf(page).flatMap(({ file }) => (/\.m?[jt]s$/.test(file) ? file : []));
    if (code.length === 0) return;
    await offline('npx wakeline rules new fresh');
    const check = '--ignoreConfig --noEmit --allowJs --strict --module nodenext';
    await shell(`${TSC} ${check} fresh/index.js ${code.join(' ')}`, folder);
  },
  600_000,
);

it('opens the guide for pack authors with a pack of ten lines at most', () => {
  const { text } = blocksOf('docs/rule-packs.md').find(({ file }) => file);
  expect(text.trim().split('\n').length).toBeLessThanOrEqual(10);
});

it('serves from the clone with `npm start`', async () => {
  const start = `cd "${ROOT}" && npm start -- --data "${join(folder, 'data')}"`;
  const steps = [start, 'curl http://127.0.0.1:4180/ship/'].map((text) => ({
    language: 'sh',
    text,
  }));
  await follow([...steps, { language: 'text', text: '<title>Ship · Wakeline</title>' }], folder);
}, 600_000);
