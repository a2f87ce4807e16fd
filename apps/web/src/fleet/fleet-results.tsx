import { counted, formatNumber, type Problem } from '@wakeline/core';
import type { PackSummary } from '@wakeline/rules';
import type { FleetLaw } from '@wakeline/studies';
import { useRef, useState, type ReactNode } from 'react';
import { api, messageOf, problemsOf } from '../api/client';
import { settingAt } from '../packs/typed-values';
import { Button } from '../ui/button';
import { asSentence } from '../ui/fields';
import { Failure, Loading, Notice, Outdated, WHILE_BUSY } from '../ui/states';
import { useLiveQuery } from '../ui/use-live-query';
import { CellDialog, type OpenedCell } from './cell-dialog';
import { Filters } from './filters';
import { Grid } from './grid';
import { LawControls, settingsText } from './law-controls';
import { PrintedTable } from './printed-table';
import { Summary } from './summary';
import { TableFoot } from './table-foot';
import { NO_FILTER, NO_SORT, type FleetChoices } from './use-fleet-view';
import { WINDOW_ROWS } from './use-rows';

interface ResultsProps {
  view: FleetChoices;
  packs: readonly PackSummary[];
  ships: number;
  onOpen: (id: string) => void;
}

const lawOf = ({ rules, asOf, settings }: FleetLaw): FleetLaw => ({ rules, asOf, settings });

function Refusal({
  problems,
  view,
}: {
  problems: readonly Problem[];
  view: FleetChoices;
}): ReactNode {
  const isOfView = problems.some(({ path: [field] }) => field === 'filter' || field === 'sort');
  return (
    <Notice tone="error" title="Correct the choices to see the fleet.">
      {problems.map((problem, at) => {
        const label = problem.path[0] === 'asOf' ? 'As of' : settingAt(problem, view.chosen)?.label;
        return (
          <p key={at}>{label ? `${label}: ${problem.message}` : asSentence(problem.message)}</p>
        );
      })}
      {isOfView && (
        <Button look="link" onClick={() => view.change({ ...NO_FILTER, ...NO_SORT })}>
          Clear the filter and the order
        </Button>
      )}
    </Notice>
  );
}

/** The summary and the table, under the rules and the filter in the URL. */
export function FleetResults({ view, packs, ships, onOpen }: ResultsProps): ReactNode {
  const query = useLiveQuery(api.fleet.table.queryOptions({ ...view.request, limit: WINDOW_ROWS }));
  const { data: answer, error, isBehind } = query;
  const problems = problemsOf(error);
  const [cell, setCell] = useState<OpenedCell>();
  const table = useRef<HTMLElement>(null);
  const current = (children: ReactNode): ReactNode => (
    <div className={WHILE_BUSY} aria-busy={isBehind}>
      <Outdated when={error !== null}>{children}</Outdated>
    </div>
  );
  return (
    <div className="space-y-4">
      <LawControls {...{ view, packs, problems }} columns={answer?.columns ?? []} />
      {problems.length > 0 && <Refusal {...{ problems, view }} />}
      {error && problems.length === 0 && (
        <Failure message={messageOf(error)} retry={query.refetch} />
      )}
      {!answer && !error && (
        <div className="card">
          <p className="text-muted">Assessing {counted(ships, 'ship')}…</p>
          <Loading lines={12} />
        </div>
      )}
      {answer && (
        <div className="card space-y-5">
          <Filters {...{ view, answer }} />
          {current(
            <Summary
              {...{ answer, packs }}
              settings={settingsText(view)}
              onShowFailing={(column) => view.change({ column, verdict: 'fail', ratings: null })}
              onShowCosts={(of) => {
                view.sortBy({ by: 'cost', of, descending: true });
                table.current?.scrollIntoView({ block: 'nearest' });
              }}
            />,
          )}
          {current(
            <section ref={table} aria-label="Ships" className="space-y-2">
              <p className="text-muted flex min-h-6 flex-wrap items-baseline gap-x-4 text-sm">
                <span>
                  {view.isFiltered && `${formatNumber(answer.totals.rows)} of `}
                  {counted(answer.fleet.rows, 'row')}, one for each ship and year
                </span>
                {view.isFiltered && (
                  <Button look="link" onClick={() => view.change(NO_FILTER)}>
                    Clear the filter
                  </Button>
                )}
              </p>
              {answer.totals.rows > 0 && (
                <>
                  <Grid {...{ answer, onOpen }} onSort={view.sortBy} onDerive={setCell} />
                  <PrintedTable answer={answer} />
                  <TableFoot answer={answer} />
                </>
              )}
            </section>,
          )}
        </div>
      )}
      {cell && answer && (
        <CellDialog
          {...{ cell, packs }}
          law={lawOf(answer.view)}
          onOpenShip={onOpen}
          onClose={() => setCell(undefined)}
        />
      )}
    </div>
  );
}
