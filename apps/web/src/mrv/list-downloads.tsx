import { useMutation } from '@tanstack/react-query';
import { mrvSourceNote, type MrvSource } from '@wakeline/charts';
import { mrvListRows, mrvResultRows } from '@wakeline/studies';
import type { ReactNode } from 'react';
import { client, messageOf } from '../api/client';
import { TABLE_FORMS } from '../files/templates';
import { Button } from '../ui/button';
import { download } from '../ui/download';
import { Failure } from '../ui/states';

type ListRequest = Parameters<typeof client.mrv.ships.query>[0];

interface DownloadsProps {
  /** Without a page, so that a file holds every match. */
  request: ListRequest;
  source: MrvSource;
  /** The ships with their exposure, or their CII and FuelEU. */
  content: 'ships' | 'results';
}

export function ListDownloads({ request, source, content }: DownloadsProps): ReactNode {
  const isRated = content === 'results';
  const estimate = isRated && request.estimate === true;
  const what = isRated ? `CII and FuelEU${estimate ? ' estimates' : ''}` : 'ships';
  const save = useMutation({
    async mutationFn({ extension, type, format }: (typeof TABLE_FORMS)[number]) {
      const { results, total, ...list } = await client.mrv.ships.query({ ...request, estimate });
      const rows = isRated ? mrvResultRows(results) : mrvListRows(list);
      const notes = [...(isRated ? [] : list.notes), mrvSourceNote([source])];
      const cells = [...rows, [], ...notes.map((note) => [note])];
      download(`EU fleet ${list.year} ${what}`, extension, type, format(cells));
    },
  });
  return (
    <>
      {TABLE_FORMS.map((form) => (
        <Button
          key={form.extension}
          look="link"
          disabled={save.isPending}
          onClick={() => save.mutate(form)}
        >
          Download {what} as {form.extension.toUpperCase()}
        </Button>
      ))}
      {save.error && <Failure message={messageOf(save.error)} />}
    </>
  );
}
