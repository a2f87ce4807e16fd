import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { z } from 'zod';
import { messageOf } from '../api/client';
import { download } from '../ui/download';

type Asked = [what: 'table' | 'report' | 'diff' | 'inputs', request: object, title?: string];

async function save([what, request, title]: Asked): Promise<void> {
  const response = await fetch(`/api/fleet/${what}/download`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(request),
  }).catch((cause: unknown) => {
    throw new Error(messageOf(cause), { cause });
  });
  if (!response.ok) {
    const refusal = z
      .object({ message: z.string() })
      .safeParse(await response.json().catch(() => ({})));
    throw new Error(refusal.data?.message ?? `The server answered ${response.status}.`);
  }
  const disposition = response.headers.get('content-disposition') ?? '';
  const [, stem = 'fleet', extension = ''] = /"(.+)\.(\w+)"/.exec(disposition) ?? [];
  const file = await response.blob();
  download(title ?? stem, extension, file.type, file);
}

/** Has the server write a file of the fleet, which takes a large one some seconds. */
export const useFleetDownload = (): UseMutationResult<void, Error, Asked> =>
  useMutation({ mutationFn: save });
