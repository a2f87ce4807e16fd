import { skipToken } from '@tanstack/react-query';
import { mrvExposureFigure } from '@wakeline/charts';
import type { MrvYearTotals } from '@wakeline/studies';
import { useMemo, useState, type ReactNode } from 'react';
import { api } from '../api/client';
import { FigureHeading } from '../figure/figure-heading';
import { FigureView } from '../figure/figure-view';
import { Loading, Outdated, WHILE_BUSY } from '../ui/states';
import { useLiveQuery } from '../ui/use-live-query';
import { Explained } from './explained';
import { KeyFigures } from './key-figures';
import { whole } from './ship-columns';
import { TermsFields } from './terms-fields';
import type { MrvView } from './use-mrv-view';

export function ExposureCard({ of, view }: { of: MrvYearTotals; view: MrvView }): ReactNode {
  const request = view.terms && { ...view.terms, year: of.year };
  const answer = useLiveQuery(api.mrv.exposure.queryOptions(request ?? skipToken));
  // Another year's answer must not be credited to this year's workbook.
  const exposure = answer.data?.year === of.year ? answer.data : undefined;
  const figure = useMemo(() => exposure && mrvExposureFigure(exposure, of.source), [exposure, of]);
  /** A type, or the empty text for all ships. */
  const [opened, setOpened] = useState<string>();
  const isOutdated = !request || answer.error !== null;
  return (
    <section id="exposure" aria-label="ETS and levy" className="card min-w-0 space-y-5">
      {figure && (
        <Outdated when={isOutdated}>
          <FigureHeading figure={figure} />
        </Outdated>
      )}
      <TermsFields view={view} ruleYear={exposure?.ruleYear} answer={answer} />
      {!figure && !isOutdated && <Loading lines={12} />}
      {exposure && figure && (
        <div className={WHILE_BUSY} aria-busy={answer.isBehind}>
          <Outdated when={isOutdated}>
            <KeyFigures
              figures={{
                'In the ETS’s scope, t': whole(exposure.inScopeT),
                'Allowances, t': whole(exposure.allowancesT),
                'ETS cost, EUR': whole(exposure.etsCostEur),
                'Levy, USD': whole(exposure.levyUsd),
              }}
              onOpen={() => setOpened('')}
            />
            <FigureView figure={figure} onPick={setOpened} />
          </Outdated>
        </div>
      )}
      {opened !== undefined && request && (
        <Explained
          title={`The exposure of ${opened ? `the type “${opened}”` : 'all ships'}, ${of.year}`}
          options={api.mrv.exposure.queryOptions({ ...request, explain: true })}
          pick={(all) => [all.byType.find(({ type }) => type === opened) ?? all]}
          onClose={() => setOpened(undefined)}
        />
      )}
    </section>
  );
}
