import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { example, execute, folderWith, ROOT } from './wakeline';

const SHIP = example('ships/kamsarmax-diesel.json');
const NAMES = '{ definePack, z }';
const pack = (id, more = '') => `definePack({
  id: '${id}@1', title: 'Toy', source: 'A test', status: 'in-force', basis: 'design', outputs: {},
  parameterSchema: z.object({}), parameters: {}, assess: () => ({ verdict: 'pass' }), ${more}
})`;
const esm = (id, more) => `import ${NAMES} from 'wakeline/rules'; export default ${pack(id, more)}`;
const cjs = (id, more) =>
  `const ${NAMES} = require('wakeline/rules'); module.exports = ${pack(id, more)}`;

function project(files) {
  const cwd = folderWith();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  const run = (...args) =>
    execute(process.execPath, [join(ROOT, 'dist/wakeline.cjs'), ...args], { cwd });
  return { cwd, run };
}

const plugins = (...names) => names.flatMap((name) => ['--plugin', name]);
const packsOf = ({ stdout }) => JSON.parse(stdout).results.map(({ rules }) => rules);

it('loads modules of either kind, folders and packages, each once', async () => {
  const { run } = project({
    'a.mjs': esm('a'),
    'b.cjs': cjs('b'),
    'c/package.json': { name: 'c', type: 'module', exports: { import: './lib/pack.js' } },
    'c/lib/pack.js': esm('c'),
    'node_modules/@team/d/package.json': { name: '@team/d', main: 'pack.js' },
    'node_modules/@team/d/pack.js': cjs('d'),
  });
  const named = plugins('a.mjs', 'b.cjs', 'c', './c/lib/pack.js', '@team/d');
  const outcome = await run('assess', SHIP, '--json', ...named);
  expect(outcome).toMatchObject({ status: 0, stderr: '' });
  expect(packsOf(outcome).slice(-4)).toEqual(['a@1', 'b@1', 'c@1', 'd@1']);
});

it('runs a package that has its own copies of Wakeline and zod', async () => {
  const own = `
    inputs: z.object({ crew: z.number().meta({ title: 'Crew' }) }),
    assess({ ship }) {
      if (ship.crew > 99) throw InputError.at(['crew'], 'do not fit on board.');
      return { verdict: 'pass', attained: ship.crew };
    },`;
  const { cwd, run } = project({
    'own/package.json': { name: 'own', type: 'module', exports: './pack.js' },
    'own/pack.js': `import { InputError } from 'wakeline/core'; ${esm('own', own)}`,
    'few.json': { name: 'A', type: 'tanker', crew: 20 },
    'many.json': { name: 'A', type: 'tanker', crew: 100 },
  });
  const modules = join(cwd, 'own/node_modules');
  const filter = (path) => !/dist[\\/]web$/.test(path);
  cpSync(join(ROOT, 'dist'), join(modules, 'wakeline/dist'), { recursive: true, filter });
  cpSync(join(ROOT, 'package.json'), join(modules, 'wakeline/package.json'));
  cpSync(join(ROOT, 'node_modules/zod'), join(modules, 'zod'), { recursive: true });
  for (const name of readdirSync(join(ROOT, 'node_modules'))) {
    if (name === 'zod' || name.startsWith('.')) continue;
    symlinkSync(join(ROOT, 'node_modules', name), join(modules, name), 'junction');
  }

  const assess = (file) => run('assess', file, '--plugin', 'own', '--rules', 'own@1', '--json');
  expect(JSON.parse((await assess('few.json')).stdout).results).toMatchObject([{ attained: 20 }]);
  expect(await assess('many.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('many.json, line 1, crew: do not fit on board. (own@1)'),
  });
  const { stdout } = await run('rules', 'show', 'own@1', '--plugin', 'own', '--json');
  expect(JSON.parse(stdout).inputs.properties.crew.title).toBe('Crew');
});

describe('a config file', () => {
  const files = { 'wakeline.config.yaml': 'plugins: [./a.js]', 'a.js': esm('a') };

  it('is found unasked, says what it loads, and can be switched off', async () => {
    const { run } = project(files);
    expect(await run('rules', 'list')).toMatchObject({
      stdout: expect.stringContaining('a@1'),
      stderr: 'Plugins from wakeline.config.yaml: a.js (--no-config leaves them out).\n',
    });
    const without = await run('rules', 'list', '--no-config');
    expect([without.stdout.includes('a@1'), without.stderr]).toEqual([false, '']);
  });

  it('names files and packages as seen from its own folder', async () => {
    const { run } = project({
      ...files,
      'team/packs.json': { plugins: ['b.js', 'c'] },
      'team/b.js': esm('b'),
      'team/node_modules/c/index.js': cjs('c'),
    });
    const outcome = await run('assess', SHIP, '--json', '--config', 'team/packs.json');
    expect(packsOf(outcome).filter((id) => id.endsWith('@1'))).toEqual(['b@1', 'c@1']);
  });

  it('is not overwritten by a result', async () => {
    const { run } = project({ 'wakeline.config.json': {} });
    const { stderr } = await run('rules', 'list', '--output', 'wakeline.config.json');
    expect(stderr).toContain('is also an input');
  });

  it.each([
    [{ 'wakeline.config.yml': 'plugin: []' }, 'line 1, plugin: unknown field "plugin". Did you'],
    [{ 'wakeline.config.yml': 'plugins:\n  - b.js' }, 'line 2, plugins[0]: b.js: there is no such'],
    [{ ...files, 'wakeline.config.json': '{}' }, 'Keep one'],
  ])('is refused as %j', async (content, message) => {
    const outcome = await project(content).run('fuels');
    expect(outcome).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('broken code', () => {
  const files = {
    'good.js': esm('good'),
    'throws.js': 'throw { code: 7 };',
    'future.js': esm('future', 'contract: 2'),
    'stuck.mjs': 'await new Promise(() => {});',
    'empty.js': 'export const pack = 1;',
    'child.yaml': '{ id: future@2, extends: future@1, title: Child }',
    'sloppy.cjs': cjs('sloppy', 'assess({ ship }) { ship.x = 1; return { verdict: "pass" }; }'),
    'late.js': esm('late', 'async assess() { throw new Error("too late"); }'),
  };

  it('is named under assess, and the other packs’ results stand', async () => {
    const outcome = await project(files).run(
      'assess',
      SHIP,
      '--json',
      ...plugins(...Object.keys(files)),
    );
    expect(outcome.status).toBe(2);
    expect(packsOf(outcome)).toEqual(expect.arrayContaining(['imo-eedi@2021', 'good@1']));
    for (const message of [
      'throws.js: could not be loaded. threw a group of fields, which is not an Error.',
      'future.js, contract: "future@1" is built for version 2',
      'empty.js: its default export must be a pack',
      'stuck.mjs: could not be loaded. It awaits something',
      'child.yaml is left out',
      'sloppy@1: the pack failed: changed the ship that it was given, at x.',
      'late@1: the pack failed: returned a promise',
    ]) {
      expect(outcome.stderr).toContain(message);
    }
    expect(outcome.stderr).not.toMatch(/\n\s+at /);
  });

  it('still sets the exit status where nothing else is wrong', async () => {
    const outcome = await project(files).run('assess', SHIP, '--check', ...plugins('throws.js'));
    expect(outcome).toMatchObject({ status: 2, stdout: expect.stringContaining('imo-eedi@2021') });
  });

  it('is refused where an id is taken', async () => {
    const { run } = project({ 'a.js': esm('a'), 'b.js': esm('a') });
    expect(await run('assess', SHIP, ...plugins('a.js', 'b.js'))).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('b.js, id: "a@1" is taken'),
    });
  });
});

it('names the plugin whose own schema throws, and does not take the blame', async () => {
  const throwing = `z.number().refine(() => { throw new Error('No tariff.'); })`;
  const { run } = project({
    'a.mjs': esm('a', `settings: z.object({ price: ${throwing} })`),
    'b.ts': esm('b', `inputs: z.object({ crew: ${throwing} })`),
    'ship.json': { name: 'A', type: 'tanker', crew: 20 },
  });
  const outcomes = await Promise.all([
    run('assess', SHIP, '--plugin', 'a.mjs', '--set', 'price=1'),
    run('assess', 'ship.json', '--plugin', 'b.ts'),
  ]);
  expect(outcomes).toMatchObject([
    {
      status: 2,
      stdout: expect.stringContaining('imo-eedi@2021'),
      stderr: expect.stringMatching(/a@1.*has a schema that throws: No tariff/),
    },
    { status: 2, stderr: expect.stringMatching(/b\.ts: the plugin failed.*No tariff/) },
  ]);
  expect(outcomes[1].stderr).not.toContain('dist');
});

it('keeps what a plugin logs out of the result', async () => {
  const chatty = `concerns() { console.table([1]); return true; }`;
  const { run } = project({ 'a.mjs': `console.log('Loaded.'); ${esm('a', chatty)}` });
  const outcome = await run('assess', SHIP, '--plugin', 'a.mjs', '--json');
  expect(packsOf(outcome)).toContain('a@1');
  expect(outcome.stderr).toMatch(/Loaded\..*index/s);
});

it('says what to do with a file in the place of an id, and a table in that of a pack', async () => {
  const { run } = project({ 'a.mjs': esm('a'), 'fleet.csv': 'ship,type' });
  const [named, table] = await Promise.all([
    run('assess', SHIP, '--rules', 'a.mjs'),
    run('rules', 'diff', 'imo-cii@2025', 'fleet.csv'),
  ]);
  expect(named).toMatchObject({ status: 2, stderr: expect.stringContaining('--plugin a.mjs') });
  expect(table).toMatchObject({ status: 2, stderr: expect.stringContaining('this is a table') });
});
