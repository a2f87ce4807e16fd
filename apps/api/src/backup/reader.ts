import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError, jsonOrText } from '@wakeline/core';
import { FORMAT_VERSION, headerSchema, LONGEST_LINE_MB, markSchema, type Header } from './format';

const LONGEST_HEADER = 100_000;

export interface BackupReader {
  header: Header;
  /** The lines after the header. */
  lines: AsyncGenerator<string>;
  damaged(reason: string): InputError;
}

const foreign = (file: string): InputError =>
  InputError.at([], `${file} is not a Wakeline backup, as "wakeline backup" writes it.`);

const damaged = (file: string, reason: string): InputError =>
  InputError.at([], `${file} is damaged: ${reason}. Nothing was restored.`);

function unreadable(file: string, error: unknown, hasBegun: boolean): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT') return InputError.at([], `${file}: there is no such file.`);
  if (syscall) return InputError.at([], `${file}: the file cannot be read (${String(code)}).`);
  if (code === 'Z_BUF_ERROR') return damaged(file, 'it is cut short');
  if (!code?.startsWith('Z_')) return error;
  return hasBegun ? damaged(file, 'its bytes have changed') : foreign(file);
}

async function* linesOf(file: string, signal?: AbortSignal): AsyncGenerator<string> {
  // An error of either stream surfaces in the loop.
  const text = pipeline(createReadStream(file, { signal }), createGunzip(), () => undefined);
  let [rest, hasBegun] = ['', false];
  try {
    for await (const piece of text.setEncoding('utf8') as AsyncIterable<string>) {
      const [first = '', ...others] = piece.split('\n');
      const lines = [rest + first, ...others];
      rest = lines.pop() ?? '';
      hasBegun ||= lines.length > 0;
      if (!hasBegun && rest.length > LONGEST_HEADER) throw foreign(file);
      if (rest.length > LONGEST_LINE_MB * 1e6) {
        throw damaged(file, `a line is over the limit of ${LONGEST_LINE_MB} MB`);
      }
      yield* lines;
    }
  } catch (error) {
    throw unreadable(file, error, hasBegun);
  }
  if (rest) yield rest;
}

function checkedHeader(file: string, line: string, known: readonly string[]): Header {
  const stated = jsonOrText(line);
  const mark = markSchema.safeParse(stated).data;
  if (!mark) throw foreign(file);
  const header = headerSchema.safeParse(stated).data;
  if (mark.version > FORMAT_VERSION || header?.migrations.some((tag, at) => tag !== known[at])) {
    throw InputError.at(
      [],
      `${file} was written by a newer release of Wakeline. Upgrade to restore it.`,
    );
  }
  if (!header) throw damaged(file, 'its first line is incomplete');
  return header;
}

/** Opens a backup for `use`, unless it is none or needs migrations beyond the `known` ones. */
export async function readBackup<T>(
  { file, signal }: { file: string; signal?: AbortSignal },
  known: readonly string[],
  use: (reader: BackupReader) => Promise<T>,
): Promise<T> {
  const lines = linesOf(file, signal);
  try {
    const first = await lines.next();
    const header = checkedHeader(file, first.done ? '' : first.value, known);
    return await use({ header, lines, damaged: (reason) => damaged(file, reason) });
  } finally {
    await lines.return(undefined);
  }
}
