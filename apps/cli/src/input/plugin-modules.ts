import { Console } from 'node:console';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { formatProblem, InputError, isRecord, parseInput, type Problem } from '@wakeline/core';
import type { Entry } from '@wakeline/files';
import { checkedCodePack, isCodePack, messageOf } from '@wakeline/rules';
import { z } from 'zod';
import { readEntry } from './files';
import { reworded } from './problems';

const manifestSchema = z.object({
  name: z.string().optional(),
  main: z.string().optional(),
  exports: z.unknown().optional(),
});

async function resolveModule(specifier: string, folder: string): Promise<string | undefined> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(resolve(folder, 'package.json'), { fsCache: false });
  const found = jiti.esmResolve(specifier, { try: true });
  const path = found?.startsWith('file:') ? fileURLToPath(found) : found;
  return path && existsSync(path) ? path : undefined;
}

/** The entry of a package's folder, as an import of the installed package would find it. */
async function entryOf(folder: string): Promise<string | undefined> {
  const manifest = join(folder, 'package.json');
  const stated = existsSync(manifest) ? readEntry(manifest, 'manifest').value : {};
  const { name, main = 'index', exports } = parseInput(manifestSchema.catch({}), stated);
  return resolveModule(exports && name ? name : resolve(folder, main), folder);
}

/** The one file that a plugin stands for, as seen from `folder`: a file, a folder or a package. */
export async function locatePlugin(specifier: string, folder = '.'): Promise<string> {
  const path = resolve(folder, specifier);
  const isFolder = existsSync(path) && statSync(path).isDirectory();
  if (existsSync(path) && !isFolder) return realpathSync(path);
  const found = (isFolder && (await entryOf(path))) || (await resolveModule(specifier, folder));
  if (found) return realpathSync(found);
  const reason = isFolder
    ? 'the folder has no index file, and no package.json that names an existing entry'
    : 'there is no such file or package';
  throw InputError.at([], `${specifier}: ${reason}.`);
}

async function importModule(file: string): Promise<unknown> {
  // What a plugin logs must not spoil a result, which is written to stdout directly.
  Object.assign(console, new Console(process.stderr));
  const { createJiti } = await import('jiti');
  // With these, a plugin may import Wakeline from a folder in which it is not installed.
  const virtualModules = {
    wakeline: await import('@wakeline/library'),
    'wakeline/core': await import('@wakeline/library/core'),
    'wakeline/fuels': await import('@wakeline/library/fuels'),
    'wakeline/rules': await import('@wakeline/library/rules'),
  };
  return createJiti(file, { virtualModules, fsCache: false }).import(file, { default: true });
}

/** Node would exit without a word where a module awaits what can never come. */
function unlessStuck<T>(loading: Promise<T>): Promise<T> {
  return new Promise((done, reject) => {
    const stuck = (): void => reject(new Error('It awaits something that never comes.'));
    process.once('beforeExit', stuck);
    void loading.then(done, reject).finally(() => process.off('beforeExit', stuck));
  });
}

async function importPacks(file: string, specifier: string): Promise<Entry[]> {
  const describe = (problem: Problem): string =>
    `${specifier}${problem.path.length > 0 ? ',' : ':'} ${formatProblem(problem)}`;
  try {
    const exported = await unlessStuck(importModule(file));
    const values: unknown[] = Array.isArray(exported) ? exported : [exported];
    if (values.length === 0 || !values.every((value) => isRecord(value) && 'id' in value)) {
      throw InputError.at([], 'its default export must be a pack or a list of packs.');
    }
    values.filter(isCodePack).forEach(checkedCodePack);
    return values.map((value) => ({ value, describe }));
  } catch (error) {
    if (error instanceof InputError) throw reworded(error, describe);
    const cause = messageOf(error).replace(/\s+/g, ' ').trim();
    throw InputError.at([], `${specifier}: could not be loaded. ${cause}`);
  }
}

const imported = new Map<string, Promise<Entry[]>>();

/** The packs that a module exports. It runs once, however often it is asked for. */
export function loadCodePacks(file: string, specifier: string): Promise<Entry[]> {
  const packs = imported.get(file) ?? importPacks(file, specifier);
  imported.set(file, packs);
  return packs;
}

/** The loaded module in which an error arose, such as one thrown by a pack's own schema. */
export function pluginThatThrew(error: unknown): string | undefined {
  const stack = (error instanceof Error && error.stack) || '';
  return [...imported.keys()].find(
    (file) => stack.includes(`${file}:`) || stack.includes(`${pathToFileURL(file).href}:`),
  );
}
