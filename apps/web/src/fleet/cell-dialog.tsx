import { useQuery } from '@tanstack/react-query';
import { formatNumber, sum } from '@wakeline/core';
import type { PackSummary } from '@wakeline/rules';
import type { FleetLaw, FleetRow } from '@wakeline/studies';
import type { ReactNode } from 'react';
import { api } from '../api/client';
import { FetchedDialog } from '../derivation/fetched-dialog';
import { TraceTree } from '../derivation/trace-tree';
import { withSettingLabels } from '../packs/typed-values';
import { flagsOf, keyOf, withPacks, type Judged } from '../ship/results/findings';
import { Faults } from '../ship/results/obstacles';
import { VerdictBadge, verdictSentence } from '../ship/results/verdict';
import { Button } from '../ui/button';
import { Notice } from '../ui/states';

/** A cell of the table, and the packs whose results stand in it. */
export interface OpenedCell {
  row: FleetRow;
  rules: readonly string[];
  /** Set for the sum of the year's costs. */
  currency?: string;
}

function Derived({ judged, openDepth }: { judged: Judged; openDepth: number }): ReactNode {
  const { result, pack, outputs } = judged;
  const { reason, notes = [], trace = [] } = result;
  const sentence = verdictSentence(result, outputs);
  const worded = (text: string): string => withSettingLabels(text, pack ? [pack] : []);
  return (
    <section aria-label={keyOf(result)} className="border-line space-y-2 border-t pt-3">
      <h3 className="text-muted flex flex-wrap items-center gap-x-3 gap-y-1 text-sm">
        <VerdictBadge {...judged} />
        {[pack?.title, result.rules].filter(Boolean).join(' · ')}
      </h3>
      <p className="font-semibold wrap-anywhere">{worded(sentence)}</p>
      {reason && reason !== sentence && <p>{worded(reason)}</p>}
      {flagsOf(judged).map((flag) => (
        <Notice key={flag} tone="caution" title={flag} />
      ))}
      {trace.length > 0 && <TraceTree nodes={trace} openDepth={openDepth} />}
      {notes.map((note) => (
        <p key={note} className="text-muted text-sm">
          {worded(note)}
        </p>
      ))}
    </section>
  );
}

/** "1,200 (EU ETS) + 300 (FuelEU) = 1,500 EUR, added before rounding." */
function sumText(parts: readonly Judged[], currency: string): string | undefined {
  const known = parts.flatMap(({ result: { cost, rules }, outputs }) =>
    cost ? { amount: cost.amount, label: outputs.cost?.label ?? rules } : [],
  );
  if (known.length === 0) return undefined;
  const terms = known.map(({ amount, label }) => `${formatNumber(amount, 0)} (${label})`);
  const total = formatNumber(sum(known.map(({ amount }) => amount)), 0);
  return `${terms.join(' + ')} = ${total} ${currency}, added before rounding.`;
}

interface CellDialogProps {
  cell: OpenedCell;
  law: FleetLaw;
  packs: readonly PackSummary[];
  onOpenShip: (id: string) => void;
  onClose: () => void;
}

/** The derivation of one cell, with the ship's pool and its other years counted. */
export function CellDialog({ cell, law, packs, onOpenShip, onClose }: CellDialogProps): ReactNode {
  const { row, rules, currency } = cell;
  const query = useQuery(api.fleet.explain.queryOptions({ id: row.id, ...law }));
  const isOfCell = (item: { rules: string; year?: number }): boolean =>
    rules.includes(item.rules) && (item.year === undefined || item.year === row.year);
  const parts = withPacks(query.data?.results.filter(isOfCell) ?? [], packs);
  const isOfDesign = packs.some(({ id, basis }) => rules.includes(id) && basis === 'design');
  const title = isOfDesign || row.year === undefined ? row.ship : `${row.ship} in ${row.year}`;
  const toShip = (): void => {
    onClose();
    onOpenShip(row.id);
  };
  return (
    <FetchedDialog {...{ title, query, onClose }}>
      {currency && <p className="text-lg tabular-nums empty:hidden">{sumText(parts, currency)}</p>}
      <Faults faults={query.data?.faults.filter(isOfCell)} />
      {parts.map((judged) => (
        <Derived key={keyOf(judged.result)} judged={judged} openDepth={currency ? 0 : 1} />
      ))}
      <Button onClick={toShip}>Open the ship, to see or edit its inputs</Button>
    </FetchedDialog>
  );
}
