import { basename } from 'node:path';
import { InputError } from '@wakeline/core';
import { CommanderError, type Command } from 'commander';
import { EXIT } from './exit';
import { pluginThatThrew } from './input/plugin-modules';
import { formatProblems } from './input/problems';

function exitCodeFor(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.computed : EXIT.badInput;
  if (error instanceof InputError) {
    console.error(formatProblems(error.problems));
    return EXIT.badInput;
  }
  const plugin = pluginThatThrew(error);
  if (plugin) {
    // The frames of zod and of Wakeline would bury the one that its author needs.
    const [message, ...frames] = String((error as Error).stack).split('\n');
    const own = frames.filter((frame) => frame.includes(basename(plugin)));
    console.error([`${plugin}: the plugin failed. ${String(message)}`, ...own].join('\n'));
    return EXIT.badInput;
  }
  console.error('Wakeline failed, through no fault of your input. Please report this:\n', error);
  return EXIT.ourFault;
}

/** Runs the process's command line, and turns whatever is thrown into a message and a status. */
export async function run(program: () => Command): Promise<void> {
  // A reader that has seen enough, such as `head`, is no fault.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await program().parseAsync();
  } catch (error) {
    process.exitCode = exitCodeFor(error);
  }
}
