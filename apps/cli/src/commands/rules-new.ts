import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError, isRecord, quote } from '@wakeline/core';
import { findPack, regulationOf, type RulePack } from '@wakeline/rules';
import type { Command } from 'commander';
import { loadRegistry } from '../input/plugins';
import { fromFlags } from '../input/problems';
import { installedPath, installedVersion } from '../installation';
import type { CommonOptions } from '../options';
import { print } from '../output/print';

const NAME = /^([a-z0-9][a-z0-9-]{0,99})(?:@([\w.-]{1,50}))?$/;
/** Under its own name, npm would take the template's manifest for a package's. */
const RENAMED: Readonly<Record<string, string>> = { 'manifest.json': 'package.json' };

interface Scaffold {
  id: string;
  /** The new folder or file, as `--plugin` takes it. */
  path: string;
  /** Makes it, and returns its files. Throws where something is there already. */
  write: () => string[];
}

function writeFilled(template: string, path: string, values: Record<string, string>): string {
  const text = readFileSync(installedPath(`templates/${template}`), 'utf8');
  const filled = text.replace(/\{\{(\w+)\}\}/g, (whole, key: string) => values[key] ?? whole);
  writeFileSync(path, filled, { flag: 'wx' });
  return path;
}

function codePack(folder: string, name: string, version = '1'): Scaffold {
  const [id, path] = [`${name}@${version}`, join(folder, name)];
  const values = { id, name, wakelineVersion: installedVersion() };
  const write = (): string[] => {
    mkdirSync(path);
    return readdirSync(installedPath('templates/code-pack')).map((file) =>
      writeFilled(`code-pack/${file}`, join(path, RENAMED[file] ?? file), values),
    );
  };
  return { id, path, write };
}

/** A parameter in YAML's flow style. Of a table, one entry shows the form of all. */
function sampleOf(value: unknown): string {
  if (!isRecord(value)) return JSON.stringify(value).replaceAll(',', ', ');
  const entries = Object.entries(value);
  const isTable = entries.length > 5 || entries.every(([, item]) => isRecord(item));
  const shown = entries.slice(0, isTable ? 1 : undefined);
  return `{ ${shown.map(([key, item]) => `${key}: ${sampleOf(item)}`).join(', ')} }`;
}

function dataPack(parent: RulePack, folder: string, name: string, version?: string): Scaffold {
  const id = version ? `${name}@${version}` : `${regulationOf(parent.id)}@${name}`;
  const path = join(folder, `${id.startsWith(`${name}@`) ? id.replace('@', '-') : name}.yaml`);
  const groups = isRecord(parent.parameters) ? Object.entries(parent.parameters) : [];
  const parameters = groups.map(([key, value]) => `${key}: ${sampleOf(value)}`).join('\n#   ');
  const values = { id, parent: parent.id, parameters };
  return { id, path, write: () => [writeFilled('data-pack.yaml', path, values)] };
}

function scaffoldOf(given: string, packs: readonly RulePack[], parentId?: string): Scaffold {
  const [, name, version] = NAME.exec(basename(given)) ?? [];
  if (!name) {
    const form = 'lower-case letters, digits and hyphens, such as "port-fee" or "port-fee@2027"';
    throw InputError.at([], `NAME: ${quote(given)} must be ${form}.`);
  }
  const scaffold =
    parentId === undefined
      ? codePack(dirname(given), name, version)
      : dataPack(findPack(packs, parentId, ['extends']), dirname(given), name, version);
  if (!packs.some(({ id }) => id === scaffold.id)) return scaffold;
  throw InputError.at([], `NAME: "${scaffold.id}" is taken. Choose another name.`);
}

function create({ path, write }: Scaffold): string[] {
  try {
    mkdirSync(dirname(path), { recursive: true });
    return write();
  } catch (error) {
    const { code, path: at = path } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    const reason =
      code === 'EEXIST' ? 'exists, and is left as it is' : `cannot be written (${code})`;
    throw InputError.at([], `${at} ${reason}. Choose another name.`);
  }
}

export function addRulesNew(parent: Command): void {
  parent
    .command('new')
    .description('start a code pack as a package, or a data pack')
    .argument('<name>', 'such as port-fee, or port-fee@2027')
    .option('--extends <id>', 'start a data pack that amends this pack')
    .action(async (name: string, _own: unknown, command: Command) => {
      const options = command.optsWithGlobals<CommonOptions & { extends?: string }>();
      const { packs } = await loadRegistry(options.plugin);
      const scaffold = fromFlags(() => scaffoldOf(name, packs, options.extends));
      const { id, path } = scaffold;
      const files = create(scaffold);
      print({ id, path, files }, options, () => [
        [`Started ${id}:`, ...files.map((file) => `  ${file}`)].join('\n'),
        `Check it with: wakeline rules test ${path}`,
      ]);
    });
}
