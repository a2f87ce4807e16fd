import { useMutation } from '@tanstack/react-query';
import type { inferRouterOutputs } from '@trpc/server';
import type { AppRouter } from '@wakeline/api';
import { counted } from '@wakeline/core';
import { useState, type ReactNode } from 'react';
import { api, messageOf, queryClient } from '../api/client';
import { ImportFiles } from '../imports/import-files';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Failure } from '../ui/states';

type Listing = inferRouterOutputs<AppRouter>['mrv']['list']['publications'][number];

function Portal(): ReactNode {
  return (
    <a href="https://mrv.emsa.europa.eu/#public/emission-report" rel="noreferrer" className="link">
      THETIS-MRV, at mrv.emsa.europa.eu
    </a>
  );
}

export function NoWorkbooks(): ReactNode {
  return (
    <section aria-label="No workbook yet" className="card space-y-3">
      <h2 className="finding">Start with a workbook from EMSA.</h2>
      <p className="max-w-prose">
        Large ships that call at European ports report their fuel and CO2 each year under the EU’s
        MRV Regulation. The European Maritime Safety Agency (EMSA) publishes the reports, ship by
        ship. Wakeline does not include them, and fetches nothing itself.
      </p>
      <ol className="max-w-prose list-decimal space-y-1 pl-5">
        <li>
          Open <Portal />.
        </li>
        <li>Download the “EU MRV Publication of information” of each year that you want.</li>
        <li>Drop the files on this page, unchanged.</li>
      </ol>
      <p className="text-muted max-w-prose">
        You then get the fleet’s emissions by type and year, what the EU ETS costs it and a levy
        would raise, and any ship’s rank among its peers.
      </p>
    </section>
  );
}

function Removal({ of, onClose }: { of: Listing; onClose: () => void }): ReactNode {
  const remove = useMutation(
    api.mrv.remove.mutationOptions({
      // The list first, so that nothing is asked about a year that has gone.
      async onSettled(_, error) {
        await queryClient.invalidateQueries(api.mrv.list.queryFilter());
        if (!error) onClose();
        await queryClient.invalidateQueries(api.mrv.pathFilter());
      },
    }),
  );
  return (
    <Dialog title={`Remove the workbook of ${of.year}?`} onClose={onClose}>
      <p>It goes for everyone who uses this server. Import the file again to have it back.</p>
      {remove.error && <Failure message={messageOf(remove.error)} />}
      <Button
        look="primary"
        disabled={remove.isPending}
        onClick={() => remove.mutate({ year: of.year })}
      >
        Remove {of.year}
      </Button>
    </Dialog>
  );
}

/** What is stored, and the way to store more. */
export function Workbooks({ publications }: { publications: readonly Listing[] }): ReactNode {
  const [leaving, setLeaving] = useState<Listing>();
  const hasAny = publications.length > 0;
  return (
    <section id="workbooks" aria-label="Workbooks" className={hasAny ? 'card space-y-4' : ''}>
      {hasAny && (
        <>
          <div className="space-y-1">
            <h2 className="finding sm:text-xl">Where the numbers come from</h2>
            <p className="text-muted">
              The European Maritime Safety Agency publishes these workbooks in <Portal />, and
              revises them. A year that you import again takes the place of the stored one.
            </p>
          </div>
          <ul>
            {publications.map((one) => (
              <li key={one.year} className="border-line flex items-baseline gap-4 border-t py-2">
                <span className="font-semibold">{one.year}</span>
                <span className="min-w-0 grow wrap-anywhere">
                  {one.fileName}
                  <span className="text-muted block text-sm">
                    {counted(one.ships, 'full report')}. Imported on {one.importedAt.slice(0, 10)}.
                    SHA-256 {one.sha256}
                  </span>
                </span>
                <Button
                  look="link"
                  aria-label={`Remove ${one.year}…`}
                  onClick={() => setLeaving(one)}
                >
                  Remove
                </Button>
              </li>
            ))}
          </ul>
        </>
      )}
      <ImportFiles kind="mrv" />
      {leaving && <Removal of={leaving} onClose={() => setLeaving(undefined)} />}
    </section>
  );
}
