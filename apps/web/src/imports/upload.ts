import type { inferRouterOutputs } from '@trpc/server';
import type { AppRouter } from '@wakeline/api';
import { checkFileSize, type TableChoices } from '@wakeline/files';
import { z } from 'zod';
import { messageOf } from '../api/client';

export type Import = inferRouterOutputs<AppRouter>['imports']['get'];
export type Report = NonNullable<Import['report']>;

export interface Upload {
  files: readonly File[];
  choices: TableChoices;
}

/** Fetches files that the server has, such as `/examples/fleet-years.csv`. */
export function fetchFiles(urls: readonly string[]): Promise<File[]> {
  return Promise.all(
    urls.map(async (url) => {
      const response = await fetch(url).catch(() => undefined);
      if (!response?.ok) throw new Error('The example could not be loaded.');
      return new File([await response.blob()], url.slice(url.lastIndexOf('/') + 1));
    }),
  );
}

/** A browser keeps only a handle, which fails for a folder and for a file that was saved since. */
async function checkReadable(file: File): Promise<void> {
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    throw new Error(`${file.name} could not be read. If it has changed, choose it again.`);
  }
}

/** By REST, which the server hears even while the import holds the database. */
export async function cancelImport(id: string): Promise<void> {
  const response = await fetch(`/api/imports/${id}`, { method: 'DELETE' });
  if (!response.ok) throw new Error('The import was not cancelled.');
}

/** Starts an import and gives its id. It rejects with a message for the user. */
export async function upload(kind: Import['kind'], { files, choices }: Upload): Promise<string> {
  const body = new FormData();
  body.append('choices', JSON.stringify(choices));
  for (const file of files) {
    checkFileSize(file.name, file.size);
    await checkReadable(file);
    body.append('files', file);
  }
  const answer = await fetch(`/api/imports?kind=${kind}`, { method: 'POST', body })
    .then((response): Promise<unknown> => response.json())
    .catch(() => undefined);
  const { id, message = messageOf(undefined) } =
    z.object({ id: z.string(), message: z.string() }).partial().safeParse(answer).data ?? {};
  if (id === undefined) throw new Error(message);
  return id;
}
