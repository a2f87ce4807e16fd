import {
  InputError,
  longList,
  parseInput,
  shipLogSchemaWith,
  type Problem,
  type Ship,
  type ShipLog,
} from '@wakeline/core';
import * as files from '@wakeline/files';
import { createRegistry, declaredFields, type Registry } from '@wakeline/rules';
import { z } from 'zod';

export const filesSchema = z
  .array(
    z.object({
      name: z.string(),
      bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'must be a Uint8Array.'),
    }),
  )
  .min(1);

const inputSchema = z.object({ files: filesSchema, choices: files.tableChoicesSchema });

const REMEDIES: files.Remedies = {
  column: (key, guess = 'NAME') =>
    `Say what it is with columns: ${JSON.stringify({ [key]: guess })}, or leave it out with "${files.IGNORE}".`,
  ignore: (key) => `Or leave it out with columns: ${JSON.stringify({ [key]: files.IGNORE })}.`,
  decimal: 'Say which is the decimal mark with decimal: "point" or "comma".',
  dateOrder: 'Say which with dateOrder: "day-first" or "month-first".',
  sheets: 'Choose them with sheets.',
};

export interface ShipsRead<Kind> {
  ships: Kind[];
  /** What was left out or taken for granted. Show these to whoever supplied the files. */
  warnings: string[];
}

function read<Kind>(schema: z.ZodType<Kind>, given: unknown): ShipsRead<Kind> {
  const input = parseInput(inputSchema, given);
  const reading = files.readShips(input.files, { ...input.choices, schema, remedies: REMEDIES });
  let ships: Kind[] = [];
  let invalid: readonly Problem[] = [];
  try {
    ships = parseInput(
      longList(schema),
      reading.entries.map(({ value }) => value),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    invalid = error.problems;
  }
  const problems = reading.problems(invalid).map((message) => ({ path: [], message }));
  if (problems.length > 0) throw new InputError(problems);
  return { ships, warnings: reading.warnings };
}

/** The ships in CSV, XLSX, JSON and YAML files. Throws an `InputError` that lists every bad row. */
export function readShips(
  input: readonly files.InputFile[],
  choices: files.TableChoices = {},
  registry: Registry = createRegistry(),
): ShipsRead<Ship> {
  return read(registry.shipSchema, { files: input, choices });
}

/** As `readShips`, for `eeoi`: a ship needs no type, and a voyage no year. */
export function readVoyageLogs(
  input: readonly files.InputFile[],
  choices: files.TableChoices = {},
  registry: Registry = createRegistry(),
): ShipsRead<ShipLog> {
  return read(shipLogSchemaWith(declaredFields(registry.packs)), { files: input, choices });
}
