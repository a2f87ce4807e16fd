import { createHash } from 'node:crypto';
import { InputError } from '@wakeline/core';
import { readMrv, type InputFile } from '@wakeline/files';
import type { PublicationText } from '../store/mrv';

export interface Workbook {
  /** Absent where there are problems. */
  publication?: Omit<PublicationText, 'importedAt'>;
  version?: number;
  problems: string[];
  warnings: string[];
}

export function readWorkbook(file: InputFile): Workbook {
  try {
    const sha256 = createHash('sha256').update(file.bytes).digest('hex');
    const read = readMrv(file);
    const { year, version, reports, warnings } = read;
    const ships = reports.filter(({ partial }) => partial === undefined).length;
    const publication = { year, fileName: file.name, sha256, ships, json: JSON.stringify(read) };
    return { publication, version, problems: [], warnings };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problems: error.problems.map(({ message }) => message), warnings: [] };
  }
}
