import { useMutation, useQueryClient } from '@tanstack/react-query';
import { counted } from '@wakeline/core';
import Link from 'next/link';
import { createSerializer, parseAsString } from 'nuqs';
import { useState, type ReactNode } from 'react';
import { api, messageOf } from '../api/client';
import { parseAsTexts } from '../packs/url-texts';
import { STORED_FLEET } from '../rule-diff/examples';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Failure } from '../ui/states';
import { useFleetDownload } from './use-fleet-download';

const diffLink = createSerializer({
  example: parseAsString,
  settings: parseAsTexts.withDefault({}),
});

function InputsDownload(): ReactNode {
  const { mutate, isPending, error } = useFleetDownload();
  return (
    <>
      <Button aria-disabled={isPending} onClick={() => isPending || mutate(['inputs', {}])}>
        {isPending ? 'Writing the file…' : 'Download the inputs'}
      </Button>
      {error && <Failure message={error.message} />}
    </>
  );
}

function EmptyingDialog({ ships, onClose }: { ships: number; onClose: () => void }): ReactNode {
  const queryClient = useQueryClient();
  const { mutate, isPending, error } = useMutation(
    api.fleet.empty.mutationOptions({
      onSuccess: () => queryClient.invalidateQueries(api.fleet.pathFilter()).then(onClose),
    }),
  );
  return (
    <Dialog title="Empty the fleet?" onClose={onClose}>
      <p>
        This deletes {counted(ships, 'ship')}, with all activity and history, for everyone who uses
        this server. It cannot be undone, but a download of the inputs can be imported again.
      </p>
      {error && <Failure message={messageOf(error)} />}
      <div className="flex flex-wrap gap-3">
        <InputsDownload />
        <Button look="primary" disabled={isPending} onClick={() => mutate()}>
          Delete {counted(ships, 'ship')}
        </Button>
      </div>
    </Dialog>
  );
}

interface ActionsProps {
  ships: number;
  /** Those that the user has typed, which a rule change is tried at too. */
  settings: Record<string, string>;
  onAdd: () => void;
}

/** What can be done to the fleet as a whole. */
export function FleetActions({ ships, settings, onAdd }: ActionsProps): ReactNode {
  const [isEmptying, setEmptying] = useState(false);
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-2 print:hidden">
      <Link
        href={diffLink('/rules/', { example: STORED_FLEET.file, settings })}
        prefetch={false}
        className="link mr-2"
      >
        Try a rule change on it
      </Link>
      <Button onClick={onAdd}>Add a ship</Button>
      <InputsDownload />
      <Button onClick={() => setEmptying(true)}>Empty the fleet</Button>
      {isEmptying && <EmptyingDialog ships={ships} onClose={() => setEmptying(false)} />}
    </div>
  );
}
