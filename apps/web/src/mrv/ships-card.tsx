import { skipToken } from '@tanstack/react-query';
import { mrvSourceNote, termsText } from '@wakeline/charts';
import { counted, formatNumber } from '@wakeline/core';
import type { MrvList, MrvYearTotals } from '@wakeline/studies';
import { useState, type ReactNode } from 'react';
import { api, messageOf, problemsOf } from '../api/client';
import { Notes } from '../figure/notes';
import { Button } from '../ui/button';
import { Failure, Loading, Notice, Outdated, WHILE_BUSY } from '../ui/states';
import { useLiveQuery } from '../ui/use-live-query';
import { ListDownloads } from './list-downloads';
import { ReportDialog, type OpenedReport } from './report-dialog';
import { ShipFilters } from './ship-filters';
import { ShipTable } from './ship-table';
import type { MrvView } from './use-mrv-view';

const PAGE_SHIPS = 15;

function Pager({ page, total, view }: { page: number; total: number; view: MrvView }): ReactNode {
  const last = Math.ceil(total / PAGE_SHIPS);
  if (total === 0 || (last === 1 && page === 1)) return null;
  return (
    <nav aria-label="Pages of ships" className="flex items-center gap-3 text-sm">
      <Button disabled={page === 1} onClick={() => view.change({ page: Math.min(page - 1, last) })}>
        Previous
      </Button>
      <span>
        Page {formatNumber(page)} of {formatNumber(last)}
      </span>
      <Button disabled={page >= last} onClick={() => view.change({ page: page + 1 })}>
        Next
      </Button>
    </nav>
  );
}

function statusOf(list: MrvList & { total: number }, isOwn: boolean): string {
  const { total, year, levyPriceUsd } = list;
  if (total === 0) {
    return `No report of ${year} matches.${isOwn ? ' Your ships are found by their IMO numbers.' : ''}`;
  }
  const levy =
    levyPriceUsd === undefined ? '' : ` The levy is USD ${formatNumber(levyPriceUsd)} a tonne.`;
  return `${counted(total, 'report')} of ${year}, with the ETS ${termsText(list)}.${levy} Select a ship for its years and its rank.`;
}

export function ShipsCard({ of, view }: { of: MrvYearTotals; view: MrvView }): ReactNode {
  const { terms, search, own, descending } = view;
  const page = Math.max(view.page, 1);
  const request = terms && {
    ...{ ...terms, year: of.year, search, own, descending },
    type: view.type || undefined,
    sort: view.sort ?? undefined,
  };
  const paging = { offset: (page - 1) * PAGE_SHIPS, limit: PAGE_SHIPS };
  const answer = useLiveQuery(
    api.mrv.ships.queryOptions(request ? { ...request, ...paging } : skipToken),
  );
  const list = answer.data?.year === of.year ? answer.data : undefined;
  const [opened, setOpened] = useState<OpenedReport>();
  const hasBadTerms =
    !terms ||
    problemsOf(answer.error).some(
      ({ path: [field] }) => field === 'settings' || field === 'ruleYear',
    );
  const source = mrvSourceNote([of.source]);
  return (
    <section id="ships" aria-label="Find a ship" className="card min-w-0 space-y-4">
      <h2 className="finding">Find a ship</h2>
      <ShipFilters of={of} view={view} />
      {hasBadTerms && (
        <Notice tone="caution" title="Correct the price or the year under “ETS and levy”." />
      )}
      {answer.error && !hasBadTerms && (
        <Failure message={messageOf(answer.error)} retry={answer.refetch} />
      )}
      {!list && request && !answer.error && <Loading lines={10} />}
      {list && (
        <div className={WHILE_BUSY} aria-busy={answer.isBehind}>
          <Outdated when={!request || answer.error !== null}>
            <p role="status" className="text-muted mb-2">
              {statusOf(list, own)}
            </p>
            {list.reports.length > 0 && (
              <ShipTable
                {...list}
                view={view}
                onOpen={(report, rules) => setOpened({ report, rules })}
              />
            )}
            <Pager page={page} total={list.total} view={view} />
            <div className="border-line text-muted space-y-1 border-t pt-3 text-sm">
              <Notes notes={[...list.notes, source]} caption={[source]} />
              {request && list.total > 0 && (
                <div className="flex flex-wrap items-baseline gap-x-4 pt-1">
                  <ListDownloads request={request} source={of.source} content="ships" />
                  {list.results.length > 0 && (
                    <ListDownloads request={request} source={of.source} content="results" />
                  )}
                </div>
              )}
            </div>
          </Outdated>
        </div>
      )}
      {opened && terms && (
        <ReportDialog {...{ opened, terms }} onClose={() => setOpened(undefined)} />
      )}
    </section>
  );
}
