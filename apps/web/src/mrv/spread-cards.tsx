import { useQuery } from '@tanstack/react-query';
import { mrvSpreadFigure } from '@wakeline/charts';
import type { MrvSpread, MrvYearTotals } from '@wakeline/studies';
import { useMemo, useState, type ReactNode } from 'react';
import { api, messageOf } from '../api/client';
import { FigureView } from '../figure/figure-view';
import { LabCard } from '../fuels/lab-layout';
import { Failure, Loading } from '../ui/states';
import { Explained } from './explained';
import { KINDS, MetricChoice, metricsOf, type Kind } from './metric-choice';
import type { MrvView } from './use-mrv-view';

interface SpreadProps {
  of: MrvYearTotals;
  view: MrvView;
}

function SpreadCard(props: SpreadProps & { spread: MrvSpread; kind: Kind }): ReactNode {
  const { of, view, spread, kind } = props;
  const { options, chosen } = metricsOf(
    spread.metrics.filter(({ count }) => count > 0),
    kind,
    view,
  );
  const metric = chosen?.metric;
  const figure = useMemo(
    () => metric && mrvSpreadFigure(spread, metric, of.source),
    [spread, metric, of],
  );
  const [type, setType] = useState<string>();
  if (!chosen || !figure) {
    const finding = `No ship reported its ${KINDS[kind].toLowerCase()} for ${of.year}.`;
    return <LabCard label={KINDS[kind]} finding={finding} />;
  }
  return (
    <LabCard label={KINDS[kind]} finding={figure.title} subtitle={figure.subtitle}>
      <FigureView figure={figure} pickable="a type" onPick={setType}>
        <MetricChoice {...{ kind, options, view }} chosen={chosen.metric} />
      </FigureView>
      {type !== undefined && (
        <Explained
          title={`${chosen.label} of the type “${type}”, ${of.year}`}
          options={api.mrv.spread.queryOptions({ year: of.year, type, explain: true })}
          pick={({ rows }) => rows.filter((row) => row.metric === metric)}
          onClose={() => setType(undefined)}
        />
      )}
    </LabCard>
  );
}

export function SpreadCards({ of, view }: SpreadProps): ReactNode {
  const { data, error, refetch } = useQuery(api.mrv.spread.queryOptions({ year: of.year }));
  if (error) return <Failure message={messageOf(error)} retry={refetch} />;
  if (!data) return <Loading lines={14} />;
  return (
    <div className="grid gap-6 lg:grid-cols-2 print:block">
      <SpreadCard {...{ of, view }} spread={data} kind="technical" />
      <SpreadCard {...{ of, view }} spread={data} kind="operational" />
    </div>
  );
}
