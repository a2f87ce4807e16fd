import { formatNumber, longList } from '@wakeline/core';
import {
  readShips,
  type InputFile,
  type Remedies,
  type ShipReading,
  type TableChoices,
} from '@wakeline/files';
import type { z } from 'zod';
import { check } from '../api/check';
import { LARGEST_REQUEST_MB } from './limits';

/** For what a page sends beside its ships. */
const ROOM_BYTES = 50_000;

const REMEDIES: Remedies = {
  column: () => 'Under “Columns”, say what it is or ignore it.',
  ignore: () => 'Or ignore it under “Columns”.',
  decimal: 'Choose the decimal mark.',
  dateOrder: 'Choose the order of dates.',
  sheets: 'Choose sheets under “Columns”.',
};

export interface ReadFiles<Ship> {
  reading: ShipReading;
  /** Present only where there is no problem. */
  ships?: Ship[];
  problems: string[];
}

export function tooMuch(what: string): string {
  return `${what} Open fewer ships or years at a time, or use the wakeline command, which takes far larger files.`;
}

function oversize(ships: unknown[]): string | undefined {
  const sizeMb = (new Blob([JSON.stringify(ships)]).size + ROOM_BYTES) / 1e6;
  if (sizeMb <= LARGEST_REQUEST_MB) return undefined;
  return tooMuch(
    `These ships come to ${formatNumber(Math.ceil(sizeMb * 10) / 10)} MB, and a page can send ${LARGEST_REQUEST_MB} MB to be calculated.`,
  );
}

export function readFiles<Ship>(
  files: readonly InputFile[],
  choices: TableChoices,
  schema: z.ZodType<Ship>,
): ReadFiles<Ship> {
  const reading = readShips(files, { ...choices, schema, remedies: REMEDIES });
  const values = reading.entries.map(({ value }) => value);
  // Measured before the slow validation, and again after it has given each date its year.
  const early = oversize(values);
  if (early) return { reading, problems: [early] };
  const checked = check(longList(schema), values);
  const late = checked.value && oversize(checked.value);
  const problems = [...reading.problems(checked.problems), ...(late ? [late] : [])];
  return { reading, problems, ships: problems.length === 0 ? checked.value : undefined };
}
