import { skipToken, useQuery } from '@tanstack/react-query';
import type { DiffRequest, ShipChange } from '@wakeline/rules';
import type { ReactNode } from 'react';
import { api } from '../api/client';
import { FetchedDialog } from '../derivation/fetched-dialog';
import { TraceTree } from '../derivation/trace-tree';
import { verdictSentence } from '../ship/results/verdict';
import { comparisonOf } from './use-rule-effect';

const SIDES = [
  ['from', 'Old'],
  ['to', 'New'],
] as const;

interface BothDerivationsProps {
  /** With an `id` where the ship is one of the stored fleet. */
  change: ShipChange & { id?: string };
  name: string;
  request: DiffRequest;
  onClose: () => void;
}

/** The whole fleet is assessed again, because a ship's result may rest on its pool. */
export function BothDerivations({
  change,
  name,
  request,
  onClose,
}: BothDerivationsProps): ReactNode {
  const { index: only, year } = change;
  const { id } = change;
  const ofFiles = useQuery(
    api.rules.diff.queryOptions(id ? skipToken : { ...request, only, year, explain: true }),
  );
  const ofFleet = useQuery(
    api.fleet.diff.queryOptions(id ? { ...comparisonOf(request), id, year } : skipToken),
  );
  const query = id ? ofFleet : ofFiles;
  const { data } = query;
  const found = data?.ships[0];
  return (
    <FetchedDialog title={year === undefined ? name : `${name} in ${year}`} {...{ query, onClose }}>
      {found &&
        SIDES.map(([side, age]) => {
          const { rules, notes = [], trace = [] } = found[side];
          return (
            <section
              key={side}
              aria-label={`${age}: ${rules}`}
              className="border-line space-y-2 border-t pt-3"
            >
              <h3 className="font-semibold">
                {age}: {rules}
              </h3>
              <p>{verdictSentence(found[side], data[side].outputs)}</p>
              {trace.length > 0 && <TraceTree nodes={trace} openDepth={0} />}
              {notes.map((note) => (
                <p key={note} className="text-muted text-sm">
                  {note}
                </p>
              ))}
            </section>
          );
        })}
    </FetchedDialog>
  );
}
