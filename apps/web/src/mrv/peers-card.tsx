import { skipToken, useQuery } from '@tanstack/react-query';
import { mrvPeersFigure, mrvTellingRanks } from '@wakeline/charts';
import type { MrvShipYear } from '@wakeline/studies';
import { useMemo, type ReactNode } from 'react';
import { api, messageOf } from '../api/client';
import { numberStat, Stats } from '../derivation/stats';
import { FigureView } from '../figure/figure-view';
import { LabCard } from '../fuels/lab-layout';
import { Failure, Loading } from '../ui/states';
import { KINDS, MetricChoice, metricsOf, type Kind } from './metric-choice';
import type { MrvView } from './use-mrv-view';

export function PeersCard({
  of,
  kind,
  view,
}: {
  of: MrvShipYear;
  kind: Kind;
  view: MrvView;
}): ReactNode {
  const { year, report } = of;
  const { options, chosen: rank } = metricsOf(mrvTellingRanks(of.ranks), kind, view);
  const {
    data: values,
    error,
    refetch,
  } = useQuery(
    api.mrv.peers.queryOptions(rank ? { year, type: report.type, metric: rank.metric } : skipToken),
  );
  const figure = useMemo(
    () => rank && values && mrvPeersFigure({ of, rank, values }),
    [of, rank, values],
  );
  const label = `${KINDS[kind]} among its peers`;
  if (!rank) {
    const why = report.partial ? 'is partial' : `gives no ${KINDS[kind].toLowerCase()} to compare`;
    return <LabCard label={label} finding={`Its report of ${year} ${why}, so it has no rank.`} />;
  }
  return (
    <LabCard label={label} finding={figure?.title} subtitle={figure?.subtitle}>
      {error && <Failure message={messageOf(error)} retry={refetch} />}
      {!figure && !error && <Loading lines={10} />}
      <Stats
        trace={rank.trace}
        stats={[
          numberStat(rank.label, rank.value, 2),
          numberStat('Rank', rank.rank, 0),
          numberStat('Peers', rank.peers, 0),
          numberStat('Median', rank.median, 2),
        ]}
      />
      {figure && (
        <FigureView figure={figure}>
          <MetricChoice {...{ kind, options, view }} chosen={rank.metric} />
        </FigureView>
      )}
    </LabCard>
  );
}
