import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { InputError, listed, parseInput } from '@wakeline/core';
import type { Command } from 'commander';
import { z } from 'zod';
import type { CommonOptions } from '../options';
import { CONFIG_NAMES } from '../start/config-names';
import { readEntry } from './files';
import { locatePlugin } from './plugin-modules';
import { reworded } from './problems';

export const configSchema = z.strictObject({
  plugins: z.array(z.string().trim().min(1)).nullish(),
});

function configInWorkingFolder(): string | undefined {
  const found = CONFIG_NAMES.filter((name) => existsSync(name));
  if (found.length < 2) return found[0];
  throw InputError.at([], `${listed(found)} are here together. Keep one, or choose with --config.`);
}

/** The files of the plugins that a config file names, as seen from the working folder. */
async function pluginsOf(file: string): Promise<string[]> {
  const entry = readEntry(file, 'configuration');
  const files: string[] = [];
  try {
    for (const [index, name] of (parseInput(configSchema, entry.value).plugins ?? []).entries()) {
      const found = await locatePlugin(name, dirname(resolve(file))).catch((error: unknown) => {
        throw error instanceof InputError ? error.under('plugins', index) : error;
      });
      files.push(relative('.', found));
    }
  } catch (error) {
    throw reworded(error, (problem) => entry.describe(problem));
  }
  return files;
}

/** Puts the config file's plugins before those of `--plugin`, for whichever command runs. */
export async function addConfiguredPlugins(program: Command): Promise<void> {
  const { config = configInWorkingFolder(), plugin = [] } = program.opts<CommonOptions>();
  if (config === false || config === undefined) return;
  program.setOptionValue('config', config);
  const configured = await pluginsOf(config);
  if (configured.length === 0) return;
  // The file may have been found unasked, so this is said before any of its code runs.
  console.error(`Plugins from ${config}: ${configured.join(', ')} (--no-config leaves them out).`);
  program.setOptionValue('plugin', [...configured, ...plugin]);
}
