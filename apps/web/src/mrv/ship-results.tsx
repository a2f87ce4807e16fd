import { useQuery } from '@tanstack/react-query';
import type { MrvShipYear } from '@wakeline/studies';
import type { ReactNode } from 'react';
import { api } from '../api/client';
import { withPacks } from '../ship/results/findings';
import { ResultCard } from '../ship/results/result-card';
import { Outdated } from '../ui/states';
import { EstimateField } from './estimate-field';
import type { MrvView } from './use-mrv-view';

interface ShipResultsProps {
  of: MrvShipYear;
  view: MrvView;
  isOutdated: boolean;
}

/** The CII and FuelEU. What each rests on opens its heading, so that none is quoted without it. */
export function ShipResults({ of, view, isOutdated }: ShipResultsProps): ReactNode {
  const packs = useQuery(api.rules.list.queryOptions()).data?.packs ?? [];
  // The fields that a result lacks are those of the Ship page's form, which is not here.
  const labelled = of.results.map(({ label, missing, ...result }) => ({
    ...result,
    ship: `${label}: ${result.ship}`,
  }));
  return (
    <>
      <div className="card print:hidden">
        <EstimateField view={view} />
      </div>
      {labelled.length > 0 && (
        <Outdated when={isOutdated}>
          {withPacks(labelled, packs).map((judged) => (
            <ResultCard key={judged.result.rules} {...judged} />
          ))}
        </Outdated>
      )}
    </>
  );
}
