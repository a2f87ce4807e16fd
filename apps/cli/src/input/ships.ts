import { InputError, mapAll, parseInput, type Problem } from '@wakeline/core';
import {
  IGNORE,
  readShips,
  tableChoicesSchema,
  type Remedies,
  type ShipReading,
  type TableChoices,
} from '@wakeline/files';
import type { Registry } from '@wakeline/rules';
import type { Command } from 'commander';
import { repeated } from '../options';
import { readBytes } from './files';
import { describeFlag, fromFlags } from './problems';

export interface ShipFileOptions {
  column?: string[];
  decimal?: string;
  dateOrder?: string;
  sheet?: string[];
}

/** Gives a command its `<file...>` argument, and the options that say how to read the files. */
export const takesShipFiles = (command: Command, argument = '<file...>'): Command =>
  takesTableChoices(
    command.argument(argument, 'ships or their activity, as CSV, XLSX, JSON or YAML'),
  );

export function takesTableChoices(command: Command): Command {
  return command
    .option('--column <header=name>', `what a column is, or "${IGNORE}"; repeatable`, repeated)
    .option('--decimal <point|comma>', 'the decimal mark, where a table does not settle it')
    .option(
      '--date-order <day-first|month-first>',
      'how 01/02/2024 is read, where a table does not settle it',
    )
    .option(
      '--sheet <name>',
      'a sheet to read; repeatable (default: all that are visible)',
      repeated,
    );
}

function columnFlag(key: string, name: string): string {
  const pair = `${key}=${name}`;
  return `--column ${/["$`!\\]/.test(pair) ? `'${pair}'` : `"${pair}"`}`;
}

const REMEDIES: Remedies = {
  column: (key, guess = 'NAME') =>
    `Say what it is with ${columnFlag(key, guess)}, or leave it out with ${columnFlag(key, IGNORE)}.`,
  ignore: (key) => `Or leave it out with ${columnFlag(key, IGNORE)}.`,
  decimal: 'Say which is the decimal mark with --decimal point or --decimal comma.',
  dateOrder: 'Say which with --date-order day-first or --date-order month-first.',
  sheets: 'Choose sheets with --sheet.',
};

function readColumnFlag(pair: string): [string, string] {
  const [, key, name] = /^(.+)=([^=]+)$/s.exec(pair) ?? [];
  if (!key || !name) throw InputError.at(['column'], `"${pair}" must read HEADER=NAME.`);
  return [key, name];
}

function choicesOf({ column = [], decimal, dateOrder, sheet }: ShipFileOptions): TableChoices {
  return fromFlags(() => {
    const columns = Object.fromEntries(column.map(readColumnFlag));
    return parseInput(tableChoicesSchema, { columns, decimal, dateOrder, sheets: sheet });
  });
}

export function readShipFiles(
  files: readonly string[],
  options: ShipFileOptions,
  registry: Registry,
): ShipReading {
  return readShips(
    mapAll(files, (name) => ({ name, bytes: readBytes(name) })),
    { ...choicesOf(options), schema: registry.shipSchema, remedies: REMEDIES },
  );
}

/** Runs `work` even where the reader has found problems, so that all are listed at once. */
export function workOn<T>(reading: ShipReading, work: (ships: unknown[]) => T): T {
  for (const warning of reading.warnings) console.error(`Warning: ${warning}`);
  let problems: readonly Problem[] = [];
  try {
    if (reading.entries.length > 0) {
      const result = work(reading.entries.map(({ value }) => value));
      if (reading.problems().length === 0) return result;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems = error.problems;
  }
  const isOfShip = ({ path }: Problem): boolean => path[0] === 'ships';
  const lines = [
    ...reading.problems(
      problems.filter(isOfShip).map(({ path, message }) => ({ path: path.slice(1), message })),
    ),
    ...problems.filter((problem) => !isOfShip(problem)).map(describeFlag),
  ];
  throw new InputError(lines.map((message) => ({ path: [], message })));
}

/**
 * Runs `work` on the ships in the files, not yet validated. A problem under `ships` is reworded
 * with its file, row and column, and any other as one of a flag.
 */
export function withShips<T>(
  files: readonly string[],
  options: ShipFileOptions,
  registry: Registry,
  work: (ships: unknown[]) => T,
): T {
  return workOn(readShipFiles(files, options, registry), work);
}
