// Makes the files of a new format from its inputs.json, with the built command, GNU tar and pg_dump:
//   npx jiti compatibility/formats/make/make.ts 2
import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, hostname, tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { brotliCompressSync, constants, gunzipSync, gzipSync } from 'node:zlib';
import { findPrograms, startThrowaway } from '../../../tools/setup/postgres';
import { inputsSchema } from './inputs';
import { makeLinks } from './links';
import { fillStore } from './store';

const CLI = resolve('dist/cli.js');
const MIGRATIONS = 'apps/api/migrations';
const folder = resolve('compatibility/formats', process.argv[2] ?? '');
if (existsSync(join(folder, 'SHA256SUMS'))) throw new Error('A format is never made twice.');
const inputs = inputsSchema.parse(JSON.parse(readFileSync(join(folder, 'inputs.json'), 'utf8')));
const scratch = mkdtempSync(join(tmpdir(), 'wakeline-'));
process.once('exit', () => rmSync(scratch, { recursive: true }));
const options = { cwd: scratch, env: { ...process.env, DATABASE_URL: '' }, maxBuffer: 1e9 };

const wakeline = (...args: string[]): Buffer =>
  execFileSync(process.execPath, [CLI, ...args], options);

async function serving<T>(DATABASE_URL: string, use: (url: string) => Promise<T>): Promise<T> {
  const args = [CLI, 'serve', '--port', '0', '--json', ...(DATABASE_URL ? [] : ['--data', 'data'])];
  const env = { ...options.env, DATABASE_URL };
  const child = spawn(process.execPath, args, {
    cwd: scratch,
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const ended = once(child, 'exit');
  try {
    const output: unknown = await Promise.race([once(child.stdout, 'data'), ended]);
    return await use((JSON.parse(String(output)) as { url: string }).url);
  } finally {
    child.kill();
    await ended;
  }
}

/** Writes a file, unless it would tell where it was made. */
function keep(name: string, content: Buffer | string, packed = content): void {
  // A name of a few letters turns up by chance in any binary file.
  const words = [scratch, process.cwd(), `${homedir()}/`, hostname()];
  for (const word of words.filter(({ length }) => length > 4)) {
    if (content.includes(word)) throw new Error(`${name} holds "${word}".`);
  }
  writeFileSync(join(folder, name), packed);
}

const keepZipped = (name: string, content: Buffer | string): void =>
  keep(name, content, gzipSync(content, { level: 9 }));

async function keepDataFolder(): Promise<void> {
  const answers = await serving('', async (url) => {
    keep('links.json', JSON.stringify(await makeLinks(url, inputs, folder), null, 2));
    return fillStore(url, inputs);
  });
  keepZipped('data-folder.answers.json.gz', JSON.stringify(answers));
  // What the Ship page downloads.
  keepZipped('downloaded-assessment.json.gz', JSON.stringify(answers.ships[1]?.at(-1)?.latest));

  const anonymous = ['--sort=name', '--owner=0', '--group=0', '--numeric-owner', '--mtime=@0'];
  const tar = execFileSync('tar', ['-c', ...anonymous, '-C', 'data', '.'], options);
  const params = { [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS };
  keep('data-folder.tar.br', tar, brotliCompressSync(tar, { params }));

  wakeline('backup', 'backup.jsonl.gz', '--data', 'data');
  const backup = readFileSync(join(scratch, 'backup.jsonl.gz'));
  keep('backup.jsonl.gz', gunzipSync(backup), backup);
}

async function keepServerDump(): Promise<void> {
  const programs = findPrograms() ?? '';
  const server = await startThrowaway(programs);
  try {
    const answers = await serving(server.url, (url) => fillStore(url, inputs));
    keepZipped('server.answers.json.gz', JSON.stringify(answers));
    const flags = ['--inserts', '--no-owner', '--no-privileges', server.url];
    keepZipped('server.sql.gz', execFileSync(join(programs, 'pg_dump'), flags, options));
  } finally {
    server.stop();
  }
}

function keepAssessment(): void {
  const { ships, pack, rules, set } = inputs.assessed;
  writeFileSync(join(scratch, 'ships.json'), JSON.stringify(ships));
  writeFileSync(join(scratch, 'pack.json'), JSON.stringify(pack));
  const flags = ['--plugin', 'pack.json', '--set', set, ...rules.flatMap((id) => ['--rules', id])];
  wakeline('assess', 'ships.json', ...flags, '--well-to-wake', '--save', 'saved.json');
  keepZipped('saved-assessment.json.gz', readFileSync(join(scratch, 'saved.json')));
}

function seal(): void {
  const sha256 = (content: Buffer | string): string =>
    createHash('sha256').update(content).digest('hex');
  // A restore reads a migration's snapshot, so that is released too. The journal grows.
  const paths = [relative('.', folder), MIGRATIONS, `${MIGRATIONS}/meta`].flatMap((parent) =>
    readdirSync(parent)
      .filter((name) => name !== 'meta' && name !== '_journal.json')
      .map((name) => `${parent}/${name}`),
  );
  const sums = paths.map((path) => `${sha256(readFileSync(path))}  ${path}\n`).join('');
  keep('SHA256SUMS', sums);
  console.log(`Add this seal to test/formats.ts: ${sha256(sums)}`);
}

keepAssessment();
await keepServerDump();
await keepDataFolder();
seal();
