import { Command } from 'commander';
import { addConfiguredPlugins } from './input/config';
import { setBrokenCodeAside } from './input/plugins';
import { warnOfRepeats } from './input/repeats';
import { installedVersion } from './installation';
import { addCommonOptions } from './options';
import { refuseOverwritingInput } from './output/overwrite';

/** The command `wakeline`, with what all its subcommands share. */
export function programWith(subcommands: readonly ((program: Command) => void)[]): Command {
  const program = new Command('wakeline')
    .description('The carbon numbers of shipping, each with its derivation.')
    .version(installedVersion())
    .configureHelp({ showGlobalOptions: true })
    .hook('preAction', addConfiguredPlugins)
    .hook('preAction', (_program, command) => refuseOverwritingInput(command))
    .exitOverride();
  addCommonOptions(program);
  for (const add of subcommands) add(program);
  program.commands.filter((command) => command.name() === 'assess').forEach(setBrokenCodeAside);
  warnOfRepeats(program);
  return program;
}
