import { useMutation, useQuery } from '@tanstack/react-query';
import { EXAMPLE_SHIPS } from '@wakeline/examples';
import Link from 'next/link';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { api, client, messageOf } from '../api/client';
import { textAt, valueAt } from '../ship/draft';
import { useDraft } from '../ship/form/draft-context';
import { Button } from '../ui/button';
import { SelectField, type Options } from '../ui/fields';
import { fitsLink, shipVisitLink } from './ship-visit';
import { SpreadsheetShips } from './spreadsheet-ships';
import { OpenFile } from './study-files';
import type { StudyDraft } from './use-study-draft';

const EXAMPLES = Object.entries(EXAMPLE_SHIPS);
const SAVED = 'saved:';

/** Puts an example, a saved ship or the ship of a file or a spreadsheet in the study. */
export function ShipChooser({ source }: { source: StudyDraft }): ReactNode {
  const { draft, problems } = useDraft();
  const saved = useQuery(api.ships.list.queryOptions()).data?.ships ?? [];
  const fetching = useMutation({
    mutationFn: (id: string) => client.ships.get.query({ id }),
    onSuccess: ({ ship }) => source.openShip({ ...ship }),
  });
  const [showsFiles, setShowsFiles] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const hasChosen = useRef(false);
  useEffect(() => {
    if (hasChosen.current && !showsFiles) opener.current?.focus();
  }, [showsFiles]);
  const own = valueAt(draft, ['ship']) ?? {};
  const json = JSON.stringify(own);
  const [chosen = ''] = EXAMPLES.find(([, { ship }]) => JSON.stringify(ship) === json) ?? [];
  const options: Options = [
    ...(chosen ? [] : [['', textAt(draft, ['ship', 'name']) || 'Choose…'] as const]),
    ...saved.map(({ id, name }) => [SAVED + id, `Saved: ${name}`] as const),
    ...EXAMPLES.map(([id, { ship }]) => [id, `Example: ${ship.name}`] as const),
  ];
  const choose = (id: string): void => {
    fetching.reset();
    const example = EXAMPLES.find(([known]) => known === id)?.[1];
    if (example) source.openShip(example.ship);
    else if (id) fetching.mutate(id.slice(SAVED.length));
  };
  const isWrong = problems.some(({ path }) => path[0] === 'ship');
  const fault = isWrong ? 'This ship does not suit the study as it is.' : undefined;
  return (
    <div className="space-y-1.5">
      <SelectField
        label="Ship"
        options={options}
        value={chosen}
        error={fetching.error ? messageOf(fetching.error) : fault}
        onChange={choose}
      />
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2 text-sm">
        {fitsLink(own) && (
          <Link
            href={shipVisitLink(own, source.kind.name, source.packed())}
            prefetch={false}
            className="link"
          >
            See or edit the ship
          </Link>
        )}
        <OpenFile label="Open a ship file" onOpen={source.openFile} />
        <Button ref={opener} look="link" onClick={() => setShowsFiles(true)}>
          Take it from your spreadsheet
        </Button>
      </div>
      {showsFiles && (
        <SpreadsheetShips
          onClose={() => setShowsFiles(false)}
          onChoose={(ship) => {
            source.openShip({ ...ship });
            hasChosen.current = true;
            setShowsFiles(false);
          }}
        />
      )}
    </div>
  );
}
