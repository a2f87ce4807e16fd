import { useQuery } from '@tanstack/react-query';
import { isBuiltIn, type PackSummary } from '@wakeline/rules';
import type { ReactNode } from 'react';
import { api } from '../api/client';
import type { PackAnswers } from '../pack-editor/use-draft';
import { HistoryCard } from './history';
import { packWording } from './pack-wording';
import { shipWording } from './ship-wording';

interface ShipHistoryProps {
  id: string;
  packs: readonly PackSummary[];
}

export function SavedShipHistory({ id, packs }: ShipHistoryProps): ReactNode {
  const query = useQuery(api.ships.history.queryOptions({ id }));
  return <HistoryCard query={query} wording={shipWording(packs)} />;
}

interface PackHistoryProps {
  saved: PackAnswers['get'];
  parent?: PackAnswers['parent'];
}

export function PackHistory({ saved, parent }: PackHistoryProps): ReactNode {
  const query = useQuery(api.packs.history.queryOptions({ id: saved.id }));
  // What an earlier revision inherited is known only if it had this parent, and that cannot change.
  const wasRebased = query.data?.history.some(
    ({ event, changes }) =>
      event === 'deleted' || changes.some(({ path }) => path[0] === 'extends'),
  );
  const isKnown = parent?.id === saved.pack.extends && isBuiltIn(parent.id) && !wasRebased;
  const wording = packWording(parent?.units ?? {}, isKnown ? parent : undefined);
  return <HistoryCard query={query} wording={wording} />;
}
