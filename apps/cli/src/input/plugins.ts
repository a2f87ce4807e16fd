import { existsSync } from 'node:fs';
import { InputError, isRecord, listed, nearest } from '@wakeline/core';
import type { Entry } from '@wakeline/files';
import {
  createRegistry,
  findPack,
  isBuiltIn,
  regulationOf,
  type Registry,
  type RulePack,
} from '@wakeline/rules';
import type { Command } from 'commander';
import { EXIT } from '../exit';
import type { CommonOptions } from '../options';
import { readEntries } from './files';
import { loadCodePacks, locatePlugin } from './plugin-modules';
import { formatProblems, reworded } from './problems';

const DATA_PACK = /\.(jsonc?|ya?ml)$/i;
const TABLE = /\.(csv|tsv|xlsx?)$/i;

async function entriesOf(specifier: string, file: string): Promise<Entry[]> {
  if (TABLE.test(file)) {
    throw InputError.at([], `${specifier}: this is a table. A pack is YAML, JSON or a module.`);
  }
  if (!DATA_PACK.test(file) && !DATA_PACK.test(specifier)) return loadCodePacks(file, specifier);
  return readEntries(DATA_PACK.test(specifier) && existsSync(specifier) ? specifier : file, 'pack');
}

/** The built-in packs with those of the files and packages, and which of them each gave. */
async function load(
  specifiers: readonly string[],
): Promise<{ registry: Registry; packsOf: (specifier: string) => RulePack[] }> {
  const byFile = new Map<string, Entry[]>();
  const bySpecifier = new Map<string, Entry[]>();
  for (const specifier of specifiers) {
    const file = await locatePlugin(specifier);
    const own = byFile.get(file) ?? (await entriesOf(specifier, file));
    byFile.set(file, own);
    bySpecifier.set(specifier, own);
  }
  const entries = [...byFile.values()].flat();
  try {
    const registry = createRegistry(entries.map((entry) => entry.value));
    const added = registry.packs.slice(registry.packs.length - entries.length);
    const packsOf = (specifier: string): RulePack[] =>
      (bySpecifier.get(specifier) ?? []).flatMap((entry) => added[entries.indexOf(entry)] ?? []);
    return { registry, packsOf };
  } catch (error) {
    throw reworded(
      error,
      ({ path: [index, ...path], message }) =>
        entries[Number(index)]?.describe({ path, message }) ?? message,
    );
  }
}

/** The built-in packs with those of `--plugin` and the config file. */
export async function loadRegistry(specifiers: readonly string[] = []): Promise<Registry> {
  return (await load(specifiers)).registry;
}

/** A regulation without its version counts too, even misspelt, so that the error can list them. */
async function isPackId(name: string): Promise<boolean> {
  if (DATA_PACK.test(name) || existsSync(name)) return false;
  const regulations = createRegistry().packs.map(({ id }) => regulationOf(id));
  if (regulations.includes(name) || /^[\w-]+@[\w.-]+$/.test(name)) return true;
  if (!/^[\w-]+$/.test(name) || !nearest(name, regulations)) return false;
  return !(await locatePlugin(name).catch(() => undefined));
}

/** The packs that each name stands for. A name is a pack's id, a file or a package. */
export async function loadPacksNamed(
  names: readonly string[],
  options: CommonOptions,
): Promise<{ registry: Registry; named: RulePack[][] }> {
  const areIds = await Promise.all(names.map(isPackId));
  const specifiers = names.filter((_, at) => !areIds[at]);
  const { registry, packsOf } = await load([...(options.plugin ?? []), ...specifiers]);
  const named = names.map((name) =>
    specifiers.includes(name) ? packsOf(name) : [findPack(registry.packs, name, [])],
  );
  return { registry, named };
}

/** The id of the one pack that a name stands for. */
export function onlyId(name: string, packs: readonly RulePack[] = []): string {
  const [id, ...others] = packs.map((pack) => pack.id);
  if (id !== undefined && others.length === 0) return id;
  throw InputError.at(
    [],
    `${name} holds ${listed([id, ...others])}. Name one by its id, and add --plugin ${name}.`,
  );
}

/** Where only an id will do, a file gets the way to load it, and not a list of all packs. */
export function refuseFilesAsIds(ids: readonly string[], { packs }: Registry): void {
  const file = ids.find((id) => existsSync(id) && !packs.some((pack) => pack.id === id));
  if (file === undefined) return;
  throw InputError.at([], `${file} is not a pack’s id. Add --plugin ${file}, and name its id.`);
}

/** For a command whose figures no pack enters: a broken one must still not pass unnoticed. */
export const refusingBrokenPacks = (command: Command): Command =>
  command.hook('preAction', async () => {
    await loadRegistry(command.optsWithGlobals<CommonOptions>().plugin);
  });

/** The plugins without the modules that fail to load, and without the packs built on those. */
async function soundAmong(specifiers: readonly string[]): Promise<string[]> {
  const sound = new Map<string, Record<string, unknown>[]>();
  for (const specifier of specifiers) {
    const file = await locatePlugin(specifier);
    try {
      const entries = await entriesOf(specifier, file);
      sound.set(specifier, entries.map(({ value }) => value).filter(isRecord));
    } catch (error) {
      if (!(error instanceof InputError) || DATA_PACK.test(file)) throw error;
      console.error(`${formatProblems(error.problems)}\n${specifier} is left out.`);
    }
  }
  const isKnown = (id: string): boolean =>
    isBuiltIn(id) || [...sound.values()].flat().some((pack) => pack.id === id);
  const isOrphan = (pack: Record<string, unknown>): boolean =>
    typeof pack.extends === 'string' && !('assess' in pack) && !isKnown(pack.extends);
  while (sound.size < new Set(specifiers).size) {
    const [orphan] = [...sound].find(([, packs]) => packs.some(isOrphan)) ?? [];
    if (orphan === undefined) break;
    sound.delete(orphan);
    console.error(`${orphan} is left out, as it extends a pack that is not loaded.`);
  }
  return [...sound.keys()];
}

/**
 * For a command that gives each pack's results apart: code that fails to load is named and left
 * out, the others' results stand, and the exit status is still that of bad input.
 */
export function setBrokenCodeAside(command: Command): void {
  let isIncomplete = false;
  command
    .hook('preAction', async () => {
      const { plugin = [] } = command.optsWithGlobals<CommonOptions>();
      const sound = await soundAmong(plugin);
      isIncomplete = plugin.some((specifier) => !sound.includes(specifier));
      command.parent?.setOptionValue('plugin', sound);
    })
    .hook('postAction', () => {
      if (isIncomplete && process.exitCode !== EXIT.ourFault) process.exitCode = EXIT.badInput;
    });
}
