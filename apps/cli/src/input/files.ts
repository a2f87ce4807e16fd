import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { InputError } from '@wakeline/core';
import { checkFileSize, entriesOf, readDocument, type Entry } from '@wakeline/files';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'this user may not read the file',
};

const PIECE_BYTES = 65_536;

/** A pipe or a device does not say how much it holds, and may never end. */
function readStream(path: string): Uint8Array {
  const file = openSync(path, 'r');
  try {
    const buffer = Buffer.alloc(PIECE_BYTES);
    const pieces: Buffer[] = [];
    let total = 0;
    for (let size = readSync(file, buffer); size > 0; size = readSync(file, buffer)) {
      checkFileSize(path, (total += size));
      pieces.push(Buffer.from(buffer.subarray(0, size)));
    }
    return Buffer.concat(pieces);
  } finally {
    closeSync(file);
  }
}

export function readBytes(path: string): Uint8Array {
  try {
    const found = statSync(path);
    checkFileSize(path, found.size);
    return found.isFile() && found.size > 0 ? readFileSync(path) : readStream(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw InputError.at([], `${path}: ${REASONS[code] ?? `the file cannot be read (${code})`}.`);
  }
}

/** The entries of a JSON or YAML file. */
export function readEntries(path: string, noun: string): Entry[] {
  return entriesOf(readDocument(path, readBytes(path)), noun);
}

/** The one entry of a JSON or YAML file. */
export function readEntry(path: string, noun: string): Entry {
  const [entry, ...others] = readEntries(path, noun);
  if (entry && others.length === 0) return entry;
  throw InputError.at([], `${path}: the file must hold one ${noun}.`);
}
