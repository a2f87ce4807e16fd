import { resolve } from 'node:path';
import { counted } from '@wakeline/core';
import type { Command } from 'commander';
import { describeFlag, reworded } from '../input/problems';
import { dataOption, installation, locationFrom } from '../input/store';
import { installedVersion } from '../installation';
import type { CommonOptions } from '../options';
import { print } from '../output/print';

const COMMANDS = [
  {
    name: 'backup',
    work: 'backUp',
    description: 'write the whole store to a file',
    replace: 'write over the file if it exists',
    done: (store: string, file: string) => `Backed up ${store} to ${file}`,
  },
  {
    name: 'restore',
    work: 'restore',
    description: 'fill the store from a backup, of either kind of database',
    replace: 'delete all that the store holds now',
    done: (store: string, file: string) => `Restored ${store} from ${file}`,
  },
] as const;

const NOUNS = {
  ships: 'saved ship',
  packs: 'saved pack',
  fleet_ships: 'fleet ship',
  mrv_publications: 'MRV year',
};

/** Lets `work` clear up after Ctrl-C before the process ends. A second one ends it at once. */
async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const interruption = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => interruption.abort(signal);
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    return await work(interruption.signal);
  } catch (error) {
    const { aborted, reason } = interruption.signal as { aborted: boolean; reason: NodeJS.Signals };
    if (aborted) process.kill(process.pid, reason);
    throw error;
  }
}

async function run(kind: (typeof COMMANDS)[number], path: string, command: Command): Promise<void> {
  const options = command.optsWithGlobals<CommonOptions & { replace?: boolean }>();
  const file = resolve(path);
  const request = {
    ...installation(),
    file,
    location: locationFrom(options, { replacesStore: kind.name === 'restore' && options.replace }),
    replace: options.replace,
    codeVersion: installedVersion(),
  };
  // Loaded late, so that the calculating commands never pay for the database.
  const api = await import('@wakeline/api');
  const summary = await interruptible((signal) => api[kind.work]({ ...request, signal }));
  const contents = Object.entries(NOUNS).map(([table, noun]) =>
    counted(summary.rows[table] ?? 0, noun),
  );
  print({ file, ...summary }, options, () => [
    `${kind.done(summary.store, file)}\nAs of ${summary.createdAt}: ${contents.join(', ')}.`,
  ]);
}

export function addBackupAndRestore(program: Command): void {
  for (const kind of COMMANDS) {
    program
      .command(kind.name)
      .description(kind.description)
      .argument('<file>', 'the backup, such as wakeline.jsonl.gz')
      .addOption(dataOption())
      .option('--replace', kind.replace)
      .action(async (file: string, _flags: unknown, command: Command) => {
        try {
          await run(kind, file, command);
        } catch (error) {
          throw reworded(error, describeFlag);
        }
      });
  }
}
