import { useMutation } from '@tanstack/react-query';
import type { inferRouterOutputs } from '@trpc/server';
import type { AppRouter } from '@wakeline/api';
import type { Problem, Ship } from '@wakeline/core';
import { isSameValue } from '@wakeline/rules';
import { api, client, codeOf, messageOf, problemsOf, queryClient } from '../api/client';
import type { Draft } from '../ship/draft';
import { useEdits, type Edits } from './use-edits';

export type Answers = inferRouterOutputs<AppRouter>['fleetShips'];

/** In the place of an id: a ship that is not stored yet. */
export const NEW_SHIP = 'new';
const BLANK: Draft = { type: 'bulk-carrier' };

export interface Places {
  onOpen: (id: string) => void;
  onClose: () => void;
}

/** A ship of the fleet while it is edited, with the ways to keep it. */
export interface ShipRecord {
  draft: Draft;
  isEdited: boolean;
  isBusy: boolean;
  /** Whether the last thing asked for was done. */
  isDone: boolean;
  /** Why the last thing asked for was not done, until the next edit. */
  failure?: string;
  /** Of the fields that the server refused. */
  problems: Problem[];
  /** Set once saving has found that someone else saved first: the revision that the edits are of. */
  conflictsFrom?: number;
  edit: (draft: Draft) => void;
  save: (ship: Ship) => void;
  /** Takes the edits as joined with a later revision, and saves them. */
  saveMerged: (merged: Required<Edits>) => void;
  discard: () => void;
  remove: () => void;
}

interface Task {
  draft?: Draft;
  /** Opens the message where it fails. */
  otherwise: string;
  run: () => Promise<void>;
}

function refresh(): void {
  void queryClient.invalidateQueries(api.fleet.pathFilter());
  void queryClient.invalidateQueries(api.fleetShips.pathFilter());
}

export function useRecord(
  id: string,
  stored: Answers['get'] | undefined,
  places: Places,
): ShipRecord {
  const [edits, keep, latest] = useEdits(id);
  const task = useMutation({ mutationFn: ({ run }: Task) => run(), onSettled: refresh });
  const draft = edits?.draft ?? (stored ? { ...stored.ship } : BLANK);
  const revision = edits ? edits.revision : stored?.revision;
  // What was typed into a ship that has since been deleted can be added as a new one.
  const store = (document: object, at = revision): void => {
    // Two valid edits need not join into a valid ship: the server checks it.
    const ship = document as Ship;
    const sent = latest();
    const run = async (): Promise<void> => {
      const saved = await (stored && at
        ? client.fleetShips.update.mutate({ id, revision: at, ship })
        : client.fleetShips.create.mutate({ ship }));
      queryClient.setQueryData(api.fleetShips.get.queryKey({ id: saved.id }), saved);
      const typedSince = latest() === sent ? undefined : latest();
      keep(saved.id === id && typedSince ? { ...typedSince, revision: saved.revision } : undefined);
      if (saved.id !== id) places.onOpen(saved.id);
    };
    task.mutate({ draft: sent?.draft, otherwise: 'Not saved.', run });
  };

  const error = task.variables?.draft === edits?.draft ? task.error : null;
  const problems = problemsOf(error).filter(({ path }) => path[0] === 'ship');
  const isBehind = stored !== undefined && revision !== undefined && stored.revision > revision;
  const isTold = problems.length > 0 || (isBehind && codeOf(error) === 'CONFLICT');
  return {
    draft,
    isEdited: edits !== undefined || !stored,
    isBusy: task.isPending,
    isDone: task.isSuccess,
    failure:
      error && !isTold ? `${task.variables?.otherwise ?? ''} ${messageOf(error)}` : undefined,
    problems: problems.map(({ path, message }) => ({ path: path.slice(1), message })),
    conflictsFrom: isBehind && !task.isPending ? revision : undefined,
    edit(next): void {
      const isAsStored = !isBehind && !task.isPending && isSameValue(next, stored?.ship);
      keep(isAsStored ? undefined : { draft: next, revision });
    },
    save: (ship) => store(ship),
    saveMerged(merged): void {
      keep(merged);
      store(merged.draft, merged.revision);
    },
    discard(): void {
      keep(undefined);
      task.reset();
    },
    remove(): void {
      if (!stored || !confirm(`Delete "${stored.name}" and its history from the fleet?`)) return;
      const run = async (): Promise<void> => {
        await client.fleetShips.deleteAt.mutate({ id, revision: stored.revision });
        places.onClose();
        queryClient.removeQueries(api.fleetShips.pathFilter());
      };
      task.mutate({ otherwise: 'Not deleted.', run });
    },
  };
}
