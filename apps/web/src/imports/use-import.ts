import { skipToken, useMutation, useQuery } from '@tanstack/react-query';
import type { TableChoices } from '@wakeline/files';
import { useEffect, useEffectEvent, useState } from 'react';
import { api, client, messageOf, queryClient } from '../api/client';
import { cancelImport, upload, type Import, type Upload } from './upload';

const POLL_MS = 300;

export interface ImportControl {
  job?: Import;
  /** What was sent from this page. After a reload only the server has it. */
  sent?: Upload;
  isBusy: boolean;
  /** Why the files were not taken, or the import cannot be followed. */
  error?: string;
  start: (files: readonly File[] | Promise<File[]>, choices?: TableChoices) => void;
  /** This page has asked to cancel the import, which may still have been saved first. */
  isCancelAsked: boolean;
  /** Absent until the server has the files, and once it has been asked. */
  cancel?: () => void;
  dismiss: () => void;
}

/** Starts an import and follows it, or one that is running when the page opens. */
export function useImport(kind: Import['kind'], onDone?: (job: Import) => void): ImportControl {
  const [sent, setSent] = useState<Upload>();
  const [isDismissed, setIsDismissed] = useState(false);
  // Asked once, under a key of its own: that import is then followed to its end.
  const found = useQuery({
    queryKey: ['running import', kind],
    queryFn: async () => {
      const { imports } = await client.imports.list.query();
      return imports.find((job) => job.kind === kind && job.state === 'running')?.id ?? null;
    },
    staleTime: 'static',
    gcTime: 0,
  });
  const starting = useMutation({
    mutationFn: async (next: {
      files: readonly File[] | Promise<File[]>;
      choices: TableChoices;
    }) => {
      const ready = { files: await next.files, choices: next.choices };
      setSent(ready);
      return upload(kind, ready);
    },
  });
  const id = isDismissed ? undefined : starting.isIdle ? found.data : starting.data;
  const followed = useQuery(
    api.imports.get.queryOptions(id ? { id } : skipToken, {
      refetchInterval: ({ state }) => (state.data?.state ?? 'running') === 'running' && POLL_MS,
      refetchIntervalInBackground: true,
      staleTime: 'static',
    }),
  );
  const cancelling = useMutation({ mutationFn: cancelImport });
  const job = followed.data;
  const isRunning = Boolean(id) && (job?.state ?? 'running') === 'running';
  const isCancelAsked = Boolean(id) && cancelling.variables === id && !cancelling.isError;

  const doneId = job?.state === 'done' ? job.id : undefined;
  const announce = useEffectEvent(() => {
    void queryClient.invalidateQueries();
    if (job) onDone?.(job);
  });
  useEffect(() => {
    if (doneId) announce();
  }, [doneId]);

  return {
    job,
    sent,
    isBusy: starting.isPending || isRunning,
    error: starting.error?.message ?? (followed.isError ? messageOf(followed.error) : undefined),
    start(files, choices = {}) {
      setIsDismissed(false);
      starting.mutate({ files, choices });
    },
    isCancelAsked,
    cancel: id && isRunning && !isCancelAsked ? (): void => cancelling.mutate(id) : undefined,
    dismiss() {
      setIsDismissed(true);
      setSent(undefined);
      starting.reset();
    },
  };
}
