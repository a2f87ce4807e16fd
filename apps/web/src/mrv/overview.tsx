import { useQuery } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';
import { api, messageOf } from '../api/client';
import { useFileDrop } from '../files/use-file-drop';
import { Failure, Loading, Notice } from '../ui/states';
import { ExposureCard } from './exposure-card';
import { ShipsCard } from './ships-card';
import { SpreadCards } from './spread-cards';
import { TotalsCard } from './totals-card';
import type { MrvView } from './use-mrv-view';
import { YearChoice } from './year-choice';

const PARTS = {
  exposure: 'ETS and levy',
  efficiency: 'Efficiency',
  ships: 'Find a ship',
  workbooks: 'Workbooks',
};

/** The whole fleet in one year. */
export function Overview({ view }: { view: MrvView }): ReactNode {
  const { data, error, refetch } = useQuery(api.mrv.totals.queryOptions({}));
  // A drop is taken anywhere, but its progress shows at the foot of the page.
  useFileDrop(() => document.getElementById('workbooks')?.scrollIntoView());
  const shown = data?.years.find(({ year }) => year === view.year) ?? data?.years.at(-1);
  // The part that a link names is not there yet when the browser looks for it.
  const isShown = shown !== undefined;
  useEffect(() => {
    if (isShown) document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }, [isShown]);
  if (error) return <Failure message={messageOf(error)} retry={refetch} />;
  if (!data || !shown) return <Loading lines={14} />;
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2 print:hidden">
        <YearChoice years={data.years} shown={shown.year} view={view} />
        <nav aria-label="On this page" className="flex flex-wrap gap-x-4 gap-y-1 text-sm">
          {Object.entries(PARTS).map(([id, label]) => (
            <a key={id} href={`#${id}`} className="link min-h-6">
              {label}
            </a>
          ))}
        </nav>
      </div>
      {view.year !== null && view.year !== shown.year && (
        <Notice
          tone="caution"
          title={`No workbook of ${view.year} is stored, so this is ${shown.year}.`}
        />
      )}
      <TotalsCard totals={data} shown={shown} />
      <ExposureCard of={shown} view={view} />
      <div id="efficiency">
        <SpreadCards of={shown} view={view} />
      </div>
      <ShipsCard of={shown} view={view} />
    </>
  );
}
