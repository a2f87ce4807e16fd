import { mrvTotalsFigure } from '@wakeline/charts';
import type { MrvTotals, MrvYearTotals } from '@wakeline/studies';
import { useMemo, useState, type ReactNode } from 'react';
import { api } from '../api/client';
import { FigureHeading } from '../figure/figure-heading';
import { FigureView } from '../figure/figure-view';
import { Explained } from './explained';
import { KeyFigures } from './key-figures';
import { whole } from './ship-columns';

function TotalsDialog({ of, onClose }: { of: string; onClose: () => void }): ReactNode {
  const [year = '', ...words] = of.split(' ');
  const type = words.join(' ');
  return (
    <Explained
      title={`${type || 'All ships'}, ${year}`}
      options={api.mrv.totals.queryOptions({ year: Number(year), explain: true })}
      pick={({ years }) =>
        years.flatMap((all) => all.byType.find((one) => one.type === type) ?? all)
      }
      onClose={onClose}
    />
  );
}

export function TotalsCard({
  totals,
  shown,
}: {
  totals: MrvTotals;
  shown: MrvYearTotals;
}): ReactNode {
  const { year, partial } = shown;
  const figure = useMemo(() => mrvTotalsFigure(totals, year), [totals, year]);
  const [opened, setOpened] = useState<string>();
  return (
    <section aria-label="Totals" className="card min-w-0 space-y-5">
      <FigureHeading figure={figure} />
      <KeyFigures
        figures={{
          Ships: whole(shown.ships),
          'CO2, t': whole(shown.co2T),
          'Fuel, t': whole(shown.fuelT),
          'CH4, t': whole(shown.ch4T),
          'N2O, t': whole(shown.n2oT),
          'CO2e, t': whole(shown.co2eT),
          'Partial reports, counted apart': whole(partial.reports || undefined),
        }}
        onOpen={() => setOpened(String(year))}
      />
      <FigureView figure={figure} onPick={setOpened} />
      {opened && <TotalsDialog of={opened} onClose={() => setOpened(undefined)} />}
    </section>
  );
}
