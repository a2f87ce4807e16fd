import type { Command } from 'commander';
import { repeated } from '../options';

/** Commander keeps the last value of an option that takes one, and drops the others unseen. */
export function warnOfRepeats(command: Command): void {
  for (const option of command.options) {
    const isList = option.parseArg === repeated || option.variadic;
    if (!option.required || isList) continue;
    let earlier: string | undefined;
    command.on(`option:${option.name()}`, (value: string) => {
      if (earlier !== undefined && earlier !== value)
        console.error(
          `Warning: --${option.name()} takes one value, so ${value} replaces ${earlier}.`,
        );
      earlier = value;
    });
  }
  command.commands.forEach(warnOfRepeats);
}
