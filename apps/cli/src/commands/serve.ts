import { once } from 'node:events';
import { parseInput, quantity } from '@wakeline/core';
import type { Command } from 'commander';
import { z } from 'zod';
import { loadRegistry } from '../input/plugins';
import { describeFlag, reworded } from '../input/problems';
import { dataOption, installation, locationFrom } from '../input/store';
import { installedPath, installedVersion } from '../installation';
import type { CommonOptions } from '../options';
import { print } from '../output/print';
import { today } from '../today';

const flagsSchema = z.object({
  port: quantity(0, 65_535).refine(Number.isInteger, 'must be a whole number.'),
  host: z.string().trim().min(1),
});

async function serve(flags: unknown, options: CommonOptions): Promise<void> {
  const { port, host } = parseInput(flagsSchema, flags);
  const location = locationFrom(flags);
  // In any other mode the REST adapter rebuilds the OpenAPI document for every request.
  Object.assign(process.env, { NODE_ENV: 'production' });
  // Loaded late, so that the calculating commands never pay for the server or the database.
  const { startServer } = await import('@wakeline/api');
  const server = await startServer({
    host,
    port,
    location,
    registry: await loadRegistry(options.plugin),
    webFolder: installedPath('web'),
    ...installation(options.plugin),
    codeVersion: installedVersion(),
    today,
  });
  const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  const { url, store } = server;
  const [where, named] =
    typeof location === 'string'
      ? [{ dataFolder: store }, store]
      : [{ dataFolder: null, database: store }, `${store}, the database that DATABASE_URL names`];
  print({ url, ...where }, options, () => [`Wakeline is at ${url}\nSaved ships are in ${named}`]);
  if (!server.isLoopback) {
    console.error('There is no sign-in: anyone who can reach this address can change your ships.');
  }
  await stopped;
  await server.close();
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the web app and the API')
    .option('--port <n>', 'the port; 0 takes any free one', '4180')
    .option('--host <h>', 'the address to listen on', '127.0.0.1')
    .addOption(dataOption())
    .action(async (flags: unknown, command: Command) => {
      try {
        await serve(flags, command.optsWithGlobals<CommonOptions>());
      } catch (error) {
        throw reworded(error, describeFlag);
      }
    });
}
