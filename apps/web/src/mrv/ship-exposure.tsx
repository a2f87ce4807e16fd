import { mrvExposureText } from '@wakeline/charts';
import type { MrvShipYear } from '@wakeline/studies';
import type { ReactNode } from 'react';
import { Derivation, numberStat, Stats } from '../derivation/stats';
import { Outdated } from '../ui/states';

interface ShipExposureProps {
  /** Of one year. */
  reports: readonly MrvShipYear[];
  isOutdated: boolean;
  /** The prices. */
  children: ReactNode;
}

function Exposure({ of: { year, report, exposure, notes } }: { of: MrvShipYear }): ReactNode {
  const period = report.partial ?? String(year);
  return (
    <div className="space-y-4">
      <h2 className="finding sm:text-xl" aria-live="polite">
        {mrvExposureText(`its emissions of ${period}`, exposure)}
      </h2>
      <Stats
        trace={exposure.trace}
        stats={[
          numberStat('CO2 within the scope', exposure.inScopeT, 0, 't'),
          numberStat('Allowances', exposure.allowancesT, 0, 't'),
          numberStat('ETS cost', exposure.etsCostEur, 0, 'EUR'),
          numberStat('Levy', exposure.levyUsd, 0, 'USD'),
        ]}
      />
      <div className="text-muted space-y-1 text-sm">
        {notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
      </div>
      <Derivation label={`Derivation of the exposure of ${period}`} trace={exposure.trace} />
    </div>
  );
}

export function ShipExposure({ reports, isOutdated, children }: ShipExposureProps): ReactNode {
  return (
    <section aria-label="ETS and levy" className="card min-w-0 space-y-5">
      {children}
      <Outdated when={isOutdated}>
        {reports.map((of) => (
          <Exposure key={`${of.sheet} ${of.report.row}`} of={of} />
        ))}
      </Outdated>
    </section>
  );
}
