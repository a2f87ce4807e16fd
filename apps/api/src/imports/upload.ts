import { InputError, parseInput, within } from '@wakeline/core';
import {
  checkFileSize,
  readDocument,
  tableChoicesSchema,
  type InputFile,
  type TableChoices,
} from '@wakeline/files';
import { z } from 'zod';
import { importKindSchema } from './job';
import { MOST_FILES } from './limits';
import type { Upload } from './run';

const LONGEST_NAME = 200;
const HOW = 'Send the files as multipart/form-data, each in a field named "files".';

const querySchema = z.strictObject({ kind: importKindSchema.default('fleet') });

/** The end of a name has its extension. A control character could not be stored. */
const nameOf = ({ name }: File): string =>
  name
    .slice(-LONGEST_NAME)
    .replace(/[\p{Cc}\p{Cs}]/gu, ' ')
    .trim() || 'upload';

async function choicesOf(field: FormDataEntryValue | null): Promise<TableChoices> {
  if (field === null) return {};
  const bytes = new Uint8Array(await new Blob([field]).arrayBuffer());
  const { value } = readDocument('choices.json', bytes);
  return within(['choices'], () => parseInput(tableChoicesSchema, value));
}

async function fileOf(file: File): Promise<InputFile> {
  const name = nameOf(file);
  checkFileSize(name, file.size);
  return { name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Throws `InputError` for what is wrong with the request. Nothing in the files is read yet. */
export async function readUpload(request: Request): Promise<Upload> {
  const { kind } = parseInput(querySchema, Object.fromEntries(new URL(request.url).searchParams));
  const isForm = /^multipart\/form-data/i.test(request.headers.get('content-type') ?? '');
  const form = isForm ? await request.formData().catch(() => undefined) : undefined;
  if (!form) throw InputError.at([], HOW);
  const stray = [...form.keys()].find((key) => key !== 'files' && key !== 'choices');
  if (stray !== undefined)
    throw InputError.at([stray], 'is not a field. They are files and choices.');

  const files = form.getAll('files');
  if (files.length === 0 || !files.every((file) => typeof file !== 'string'))
    throw InputError.at([], HOW);
  if (files.length > MOST_FILES) throw InputError.at(['files'], `must be at most ${MOST_FILES}.`);
  return {
    kind,
    choices: await choicesOf(form.get('choices')),
    files: await Promise.all(files.map(fileOf)),
  };
}
