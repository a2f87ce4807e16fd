import { useMutation } from '@tanstack/react-query';
import type { Ship } from '@wakeline/core';
import { api, client, messageOf, queryClient, type SavedShip } from '../../api/client';
import type { ShipSource } from '../use-ship-source';

export interface Saving {
  isBusy: boolean;
  /** Whether the last thing asked for was done. */
  isDone: boolean;
  /** Until the ship is edited or left. */
  failure?: string;
  /** As the next revision of the saved ship, or else as a new one. */
  save: (ship: Ship) => void;
  saveCopy: (ship: Ship) => void;
  remove: (id: string) => void;
  /** Drops the edits, and shows the ship as the store now has it. */
  revert: (id: string) => void;
}

interface Task {
  /** The page's state when the task was asked for. */
  state: string;
  /** Opens the message where it fails. */
  otherwise: string;
  run: () => Promise<void>;
}

export function useSaving(source: ShipSource): Saving {
  const { options } = source.law;
  const { saved, revision, state, open, showSaved } = source;
  const task = useMutation({
    mutationFn: ({ run }: Task) => run(),
    onSuccess: () => void queryClient.invalidateQueries(api.ships.list.queryFilter()),
    // After a conflict too: the history then shows what the other person changed.
    onSettled: () => void queryClient.invalidateQueries(api.ships.history.pathFilter()),
  });
  const store = (write: () => Promise<SavedShip>): void => {
    const run = async (): Promise<void> => {
      const next = await write();
      queryClient.setQueryData(api.ships.get.queryKey({ id: next.id }), next);
      showSaved(next);
    };
    task.mutate({ state, run, otherwise: 'Not saved.' });
  };
  const saveCopy = (ship: Ship): void => {
    store(() => client.ships.create.mutate({ ...options, ship }));
  };

  return {
    isBusy: task.isPending,
    isDone: task.isSuccess,
    failure:
      task.isError && task.variables.state === state
        ? `${task.variables.otherwise} ${messageOf(task.error)}`
        : undefined,
    saveCopy,
    save(ship): void {
      if (!saved || !revision) saveCopy(ship);
      else store(() => client.ships.update.mutate({ ...options, id: saved.id, revision, ship }));
    },
    remove(id): void {
      const run = async (): Promise<void> => {
        await client.ships.delete.mutate({ id });
        open({});
        queryClient.removeQueries(api.ships.get.queryFilter({ id }));
      };
      task.mutate({ state, run, otherwise: 'Not deleted.' });
    },
    revert(id): void {
      void queryClient.invalidateQueries(api.ships.get.queryFilter({ id }));
      open({ saved: id });
    },
  };
}
