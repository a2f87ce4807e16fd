import { once } from 'node:events';
import { resolve } from 'node:path';
import { parseInput, quantity } from '@wakeline/core';
import type { Command } from 'commander';
import envPaths from 'env-paths';
import { z } from 'zod';
import { loadRegistry } from '../input/plugins';
import { describeFlag, reworded } from '../input/problems';
import { installedPath, installedVersion } from '../installation';
import type { CommonOptions } from '../options';
import { print } from '../output/print';
import { today } from '../today';

const flagsSchema = z.object({
  port: quantity(0, 65_535).refine(Number.isInteger, 'must be a whole number.'),
  host: z.string().trim().min(1),
  data: z
    .string()
    .min(1)
    .default(envPaths('wakeline', { suffix: '' }).data),
});

async function serve(flags: unknown, options: CommonOptions): Promise<void> {
  const { port, host, data } = parseInput(flagsSchema, flags);
  const dataFolder = resolve(data);
  // In any other mode the REST adapter rebuilds the OpenAPI document for every request.
  Object.assign(process.env, { NODE_ENV: 'production' });
  // Loaded late, so that the calculating commands never pay for the server or the database.
  const { startServer } = await import('@wakeline/api');
  const server = await startServer({
    host,
    port,
    dataFolder,
    registry: await loadRegistry(options.plugin),
    migrationsFolder: installedPath('migrations'),
    webFolder: installedPath('web'),
    workers: { folder: installedPath('.'), plugins: options.plugin ?? [] },
    codeVersion: installedVersion(),
    today,
  });
  const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  print({ url: server.url, dataFolder }, options, () => [
    `Wakeline is at ${server.url}\nSaved ships are in ${dataFolder}`,
  ]);
  if (!server.isLoopback) {
    console.error('There is no sign-in: anyone who can reach this address can change your ships.');
  }
  if (process.env.DATABASE_URL) console.error('DATABASE_URL is not used: the store is the folder.');
  await stopped;
  await server.close();
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the web app and the API')
    .option('--port <n>', 'the port; 0 takes any free one', '4180')
    .option('--host <h>', 'the address to listen on', '127.0.0.1')
    .option('--data <dir>', 'where saved ships are kept (default: your user’s data folder)')
    .action(async (flags: unknown, command: Command) => {
      try {
        await serve(flags, command.optsWithGlobals<CommonOptions>());
      } catch (error) {
        throw reworded(error, describeFlag);
      }
    });
}
