import { skipToken } from '@tanstack/react-query';
import { useEffect, useRef, type ReactNode } from 'react';
import { api, codeOf, messageOf, problemsOf } from '../api/client';
import { Failure, Loading, Notice, Outdated } from '../ui/states';
import { useLiveQuery } from '../ui/use-live-query';
import { PeersCard } from './peers-card';
import { ShipExposure } from './ship-exposure';
import { ShipLink } from './ship-link';
import { ShipResults } from './ship-results';
import { ShipSource, ShipYears } from './ship-years';
import { TermsFields } from './terms-fields';
import type { MrvView } from './use-mrv-view';
import { YearChoice } from './year-choice';

/** One ship: all its years, and in one of them its rank, its exposure and its row. */
export function ShipView({ imoNumber, view }: { imoNumber: string; view: MrvView }): ReactNode {
  const request = view.terms && { ...view.terms, imoNumber, explain: true };
  const answer = useLiveQuery(api.mrv.ship.queryOptions(request ?? skipToken));
  const { data: ship, error } = answer;
  const years = ship?.years ?? [];
  const year = (years.find((one) => one.year === view.year) ?? years.at(-1))?.year;
  // A ship that changed hands has several reports in a year. The full one leads.
  const reports = years
    .filter((one) => one.year === year)
    .sort((a, b) => Number(Boolean(a.report.partial)) - Number(Boolean(b.report.partial)));
  const [of] = reports;
  const isOutdated = !request || error !== null;
  const fields = <TermsFields view={view} ruleYear={of?.exposure.ruleYear} answer={answer} />;
  // The link that had the focus went with the list.
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  return (
    <div className="space-y-6">
      <header className="space-y-1">
        <p className="text-sm print:hidden">
          <ShipLink imoNumber={null} view={view}>
            Back to the whole fleet
          </ShipLink>
        </p>
        <h1 ref={heading} tabIndex={-1} className="page-title wrap-anywhere outline-none">
          {ship?.name ?? `IMO ${imoNumber}`}
        </h1>
        {ship && (
          <p className="text-muted">
            {[`IMO ${imoNumber}`, ship.type, of?.report.company].filter(Boolean).join(' · ')}
          </p>
        )}
      </header>
      {!ship && !isOutdated && <Loading lines={14} />}
      {!ship &&
        isOutdated &&
        (error && problemsOf(error).length === 0 ? (
          <Failure message={messageOf(error)} retry={codeOf(error) ? undefined : answer.refetch} />
        ) : (
          fields
        ))}
      {ship && of && (
        <>
          <YearChoice years={years} shown={of.year} view={view} />
          {view.year !== null && view.year !== of.year && (
            <Notice
              tone="caution"
              title={`It has no stored report of ${view.year}, so this is ${of.year}.`}
            />
          )}
          <Outdated when={isOutdated}>
            <ShipYears ship={ship} shown={of} terms={view.terms ?? {}} />
          </Outdated>
          <div className="grid gap-6 lg:grid-cols-2 print:block">
            <PeersCard of={of} kind="technical" view={view} />
            <PeersCard of={of} kind="operational" view={view} />
          </div>
          <ShipExposure reports={reports} isOutdated={isOutdated}>
            {fields}
          </ShipExposure>
          <ShipResults of={of} view={view} isOutdated={isOutdated} />
          {reports.map((one) => (
            <ShipSource key={`${one.sheet} ${one.report.row}`} of={one} />
          ))}
        </>
      )}
    </div>
  );
}
