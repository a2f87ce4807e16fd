'use client';

import { useQuery } from '@tanstack/react-query';
import { parseAsString, useQueryState } from 'nuqs';
import { useEffect, useRef, type ReactNode } from 'react';
import { api, messageOf } from '../api/client';
import { FleetShip } from '../fleet-ship/fleet-ship';
import { ImportFiles } from '../imports/import-files';
import { UnreadTexts } from '../packs/unread-texts';
import { Button } from '../ui/button';
import { Failure, Loading } from '../ui/states';
import { FleetActions } from './fleet-actions';
import { FleetResults } from './fleet-results';
import { useFleetStatus } from './use-fleet-status';
import { useFleetView } from './use-fleet-view';

const EXAMPLE = { label: 'Import an example fleet', urls: ['/examples/synthetic-operations.csv'] };

function Invitation(): ReactNode {
  return (
    <div className="max-w-prose space-y-2">
      <h2 className="finding">There are no ships in your fleet yet.</h2>
      <p className="text-muted">
        Import your ships and what they burnt, to see every regulation’s verdict, rating and cost in
        one table. The example has 120 ships that do not exist; empty the fleet before you import
        your own.
      </p>
    </div>
  );
}

export function FleetPage(): ReactNode {
  const list = useQuery(api.rules.list.queryOptions());
  const status = useFleetStatus();
  const packs = list.data?.packs;
  const view = useFleetView(packs ?? []);
  const [id, setId] = useQueryState('ship', parseAsString.withOptions({ history: 'push' }));
  const open = (next: string | null): void => void setId(next, { scroll: next !== null });
  const ships = status.data?.ships;
  // Back from a ship, the keyboard and the screen return to its row.
  const hadShip = useRef(false);
  useEffect(() => {
    if (id === null && hadShip.current) document.querySelector<HTMLElement>('[role=grid]')?.focus();
    hadShip.current = id !== null;
  }, [id]);
  // Once the page stands, the table or the ship says that the server has gone, and says it once.
  const failed = [list, status].find(({ error, data }) => error && !data);

  return (
    <>
      <div className="mb-5 flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
        <h1 className="page-title">Your fleet</h1>
        {id === null && ships !== undefined && ships > 0 && (
          <FleetActions ships={ships} settings={view.set} onAdd={() => open('new')} />
        )}
      </div>
      {failed && <Failure message={messageOf(failed.error)} retry={failed.refetch} />}
      <UnreadTexts name="set" />
      {(!packs || ships === undefined) && !failed && <Loading lines={12} />}
      {packs && id !== null && (
        <FleetShip {...{ id, packs }} law={view.law} onOpen={open} onClose={() => open(null)} />
      )}
      {/* Out of sight but still laid out, the table keeps its place while a ship is open. */}
      {packs && ships !== undefined && (
        <div className={id === null ? 'space-y-4' : 'invisible h-0 overflow-hidden'}>
          {ships === 0 && <Invitation />}
          <ImportFiles kind="fleet" example={ships === 0 ? EXAMPLE : undefined} />
          {ships === 0 && (
            <Button look="link" onClick={() => open('new')}>
              Or add a ship by hand
            </Button>
          )}
          {ships > 0 && <FleetResults {...{ view, packs, ships }} onOpen={open} />}
        </div>
      )}
    </>
  );
}
