import { displayFigures } from '@wakeline/rules';
import type { MrvResult, MrvShipYear } from '@wakeline/studies';
import type { ReactNode } from 'react';
import { usePacks } from '../packs/use-packs';
import { inSentence, marginText, type Judged } from '../ship/results/findings';
import { ResultCard } from '../ship/results/result-card';
import { outputsOf } from '../ship/results/verdict';
import { Outdated } from '../ui/states';
import { EstimateField } from './estimate-field';
import type { MrvView } from './use-mrv-view';

const BADGE = 'border-caution text-caution rounded-full border px-2.5 py-0.5 text-sm font-semibold';

interface ShipResultsProps {
  of: MrvShipYear;
  view: MrvView;
  isOutdated: boolean;
}

/** In the conditional, because a part of a year is no ground to say that a ship breaks a rule. */
function findingOf(result: MrvResult, outputs: Judged['outputs']): string | undefined {
  const { ship, basis, reportYear, year, rating } = result;
  const margin = marginText(result);
  if (margin === undefined) return undefined;
  const { attained, required } = displayFigures(result, outputs);
  const measure = `a ${inSentence(outputs.measure?.label ?? 'value')} of ${String(attained)}`;
  const outcome = rating ? `be rated ${rating}, with ${measure}` : `have ${measure}`;
  const lead = basis === 'estimate' ? 'An estimate: on' : 'On';
  return `${lead} its EU voyages of ${reportYear}, ${ship} would ${outcome}. That is ${margin} the ${String(required)} required in ${String(year)}.`;
}

/** The CII and FuelEU. What each rests on heads it, so that none is quoted without that. */
export function ShipResults({ of, view, isOutdated }: ShipResultsProps): ReactNode {
  const packs = usePacks();
  // The fields that a result lacks are those of the Ship page's form, which is not here.
  const cards = of.results.map(({ missing, ...result }) => {
    const outputs = outputsOf(result, packs);
    const finding = findingOf(result, outputs);
    const badge = finding && <span className={BADGE}>{result.label}</span>;
    const pack = packs.find(({ id }) => id === result.rules);
    return <ResultCard key={result.rules} {...{ result, pack, outputs, finding, badge }} />;
  });
  return (
    <>
      <div className="card print:hidden">
        <EstimateField view={view} />
      </div>
      {cards.length > 0 && <Outdated when={isOutdated}>{cards}</Outdated>}
    </>
  );
}
