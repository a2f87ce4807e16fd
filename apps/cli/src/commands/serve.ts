import { parseInput, quantity } from '@wakeline/core';
import { Option, type Command } from 'commander';
import { z } from 'zod';
import { EXIT } from '../exit';
import { hostNameSchema } from '../input/host-name';
import { loadRegistry } from '../input/plugins';
import { describeFlag, reworded } from '../input/problems';
import { dataOption, installation, locationFrom } from '../input/store';
import { installedPath, installedVersion } from '../installation';
import { repeated, type CommonOptions } from '../options';
import { print } from '../output/print';
import { stopSignal } from '../signals';
import { today } from '../today';

/** For a database that hangs. The requests under way have had their time well before. */
const LONGEST_STOP_MS = 30_000;
const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const flagsSchema = z.object({
  port: quantity(0, 65_535).refine(Number.isInteger, 'must be a whole number.'),
  host: z.string().trim().min(1),
  allowHost: z.array(hostNameSchema).default([]),
  logLevel: z.enum(LOG_LEVELS).optional(),
});

async function serve(flags: unknown, options: CommonOptions): Promise<void> {
  const { port, host, allowHost, logLevel } = parseInput(flagsSchema, flags);
  const location = locationFrom(flags);
  // In any other mode the REST adapter rebuilds the OpenAPI document for every request.
  Object.assign(process.env, { NODE_ENV: 'production' });
  // Loaded late, so that the calculating commands never pay for the server or the database.
  const { log, startServer } = await import('@wakeline/api');
  log.level = logLevel ?? (process.stderr.isTTY ? 'warn' : 'info');
  const token = process.env.WAKELINE_TOKEN;
  const server = await startServer({
    host,
    port,
    token,
    allowedHosts: allowHost,
    location,
    registry: await loadRegistry(options.plugin),
    webFolder: installedPath('web'),
    ...installation(options.plugin),
    codeVersion: installedVersion(),
    today,
  });
  const stopped = stopSignal();
  const fail = (message: string, err?: unknown): never => {
    log.fatal({ err }, message);
    process.exit(EXIT.ourFault);
  };
  // Node would print the error whole, with whatever it holds of a user's data.
  process.on('uncaughtException', (error) => fail('The server failed.', error));
  // The log's reader may go away.
  process.stderr.on('error', () => undefined);
  const { url, store } = server;
  const [where, named] =
    typeof location === 'string'
      ? [{ dataFolder: store }, store]
      : [{ dataFolder: null, database: store }, `${store}, the database that DATABASE_URL names`];
  print({ url, ...where }, options, () => [`Wakeline is at ${url}\nSaved ships are in ${named}`]);
  log.info({ url, store, needsToken: token !== undefined }, 'Listening.');
  if (token === undefined && allowHost.length > 0) {
    log.warn(
      'WAKELINE_TOKEN is not set: whoever reaches an allowed host can change all that is stored.',
    );
  }

  log.info({ signal: await stopped }, 'Stopping.');
  setTimeout(() => fail('The server did not stop in time.'), LONGEST_STOP_MS).unref();
  await server.close();
  log.info('Stopped.');
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the web app and the API')
    .option('--port <n>', 'the port; 0 takes any free one', '4180')
    .option(
      '--host <h>',
      'the address to listen on; any but loopback needs WAKELINE_TOKEN',
      '127.0.0.1',
    )
    .option('--allow-host <name>', 'a host name that users reach it by; repeatable', repeated)
    .addOption(
      new Option(
        '--log-level <level>',
        'what to log on stderr (default: warn on a terminal, else info)',
      )
        .choices(LOG_LEVELS)
        .env('WAKELINE_LOG_LEVEL'),
    )
    .addOption(dataOption())
    .action(async (flags: unknown, command: Command) => {
      try {
        await serve(flags, command.optsWithGlobals<CommonOptions>());
      } catch (error) {
        throw reworded(error, describeFlag);
      }
    });
}
