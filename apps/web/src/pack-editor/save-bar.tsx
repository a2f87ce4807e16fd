import { useMutation } from '@tanstack/react-query';
import { counted, formatProblem, isRecord } from '@wakeline/core';
import { regulationOf, type DataPack } from '@wakeline/rules';
import type { ReactNode } from 'react';
import { api, client, messageOf, queryClient } from '../api/client';
import { Button } from '../ui/button';
import { Notice, STICKY_BAR } from '../ui/states';
import { downloadYaml } from './pack-file';
import type { DraftCheck } from './use-check';
import type { DraftSource } from './use-draft';

const changesIn = (patch: unknown): number =>
  isRecord(patch) ? Object.values(patch).reduce<number>((sum, one) => sum + changesIn(one), 0) : 1;

interface SaveBarProps {
  pack: DataPack;
  source: DraftSource;
  checked: DraftCheck;
  viewSwitch: ReactNode;
  /** More to do about the first problem. */
  children?: ReactNode;
}

/** Stays in view while the tables scroll, with what is wrong and the ways to keep the pack. */
export function SaveBar({ pack, source, checked, viewSwitch, children }: SaveBarProps): ReactNode {
  const { saved, revision, isEdited, open } = source;
  const { problems } = checked;
  const state = JSON.stringify(pack);
  const isUpdate = saved !== undefined && saved.id === pack.id;
  const task = useMutation({
    mutationFn: (asked: { state: string; otherwise: string; run: () => Promise<void> }) =>
      asked.run(),
    onSettled(): void {
      // Any answer may rest on a saved pack. A trial of this one is not sent again: its id is now taken.
      void queryClient.invalidateQueries({ refetchType: 'none' });
      for (const list of [api.rules.list, api.packs.list, api.packs.get, api.packs.history]) {
        void queryClient.invalidateQueries(list.pathFilter());
      }
    },
  });
  const save = async (): Promise<void> => {
    const next = await (isUpdate && revision
      ? client.packs.update.mutate({ id: pack.id, revision, pack })
      : client.packs.create.mutate({ pack }));
    queryClient.setQueryData(api.packs.get.queryKey({ id: next.id }), next);
    open({ saved: next.id });
  };
  const remove = (id: string): void => {
    if (!confirm(`Delete "${id}" for everyone on this server?`)) return;
    const run = async (): Promise<void> => {
      await client.packs.delete.mutate({ id });
      open({});
      queryClient.removeQueries(api.packs.get.queryFilter({ id }));
    };
    task.mutate({ state, run, otherwise: 'Not deleted.' });
  };
  const isSaved = saved !== undefined && !isEdited;
  const isForAll = pack.status !== undefined && !isSaved;

  return (
    <section aria-label="Saving" className={STICKY_BAR}>
      {task.isError && task.variables.state === state && (
        <Notice tone="error" title={`${task.variables.otherwise} ${messageOf(task.error)}`} />
      )}
      {isForAll && (
        <Notice tone="caution" title="Saving makes this a default for everyone on this server">
          <p className="text-sm">
            It is not a draft, so it applies unasked wherever it is the newest adopted version of{' '}
            {regulationOf(pack.id || pack.extends)}.
          </p>
        </Notice>
      )}
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <div role="status" className="min-w-0 grow basis-44 wrap-anywhere">
          {problems[0] && (
            <p className="text-fail text-sm font-semibold">
              {formatProblem(problems[0])}{' '}
              {problems.length > 1 && `(and ${problems.length - 1} more)`} {children}
            </p>
          )}
          {problems.length === 0 &&
            `${pack.parameters ? counted(changesIn(pack.parameters), 'change') : 'No change'} to ${pack.extends}`}
        </div>
        {viewSwitch}
        <Button look="link" onClick={() => downloadYaml(pack)}>
          Download
        </Button>
        {isSaved && (
          <Button look="link" onClick={() => remove(saved.id)}>
            Delete
          </Button>
        )}
        {isEdited && (
          <Button
            look="link"
            onClick={() => open(saved ? { saved: saved.id } : { from: pack.extends })}
          >
            Discard changes
          </Button>
        )}
        {isSaved ? (
          <span role="status" className="text-pass font-semibold">
            Saved
          </span>
        ) : (
          <Button
            look="primary"
            disabled={problems.length > 0 || task.isPending}
            onClick={() => task.mutate({ state, run: save, otherwise: 'Not saved.' })}
          >
            {isUpdate ? 'Save changes' : saved ? 'Save as a new pack' : 'Save pack'}
          </Button>
        )}
      </div>
    </section>
  );
}
