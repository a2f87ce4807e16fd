import { useQueries, useQueryClient } from '@tanstack/react-query';
import type { inferRouterOutputs } from '@trpc/server';
import type { AppRouter } from '@wakeline/api';
import type { FleetRow } from '@wakeline/studies';
import { useEffect } from 'react';
import { api, client } from '../api/client';
import { useSettled } from '../ui/use-settled';

export type FleetAnswer = inferRouterOutputs<AppRouter>['fleet']['table'];

/** The rows of one request. The page's own request brings the first so many. */
export const WINDOW_ROWS = 100;
const ROWS_AHEAD = 30;
/** A dragged scrollbar passes hundreds of windows, and only the one where it rests is wanted. */
const REST_MS = 40;
const KEPT_MS = 30_000;

interface Rows {
  rowAt: (index: number) => FleetRow | undefined;
  error?: unknown;
  retry: () => unknown;
}

/** The rows in and near sight. All are of the same fleet and view as `answer`. */
export function useRows(answer: FleetAnswer, first: number, last: number): Rows {
  const { view, version, totals } = answer;
  const windowOf = (index: number): number => Math.floor(index / WINDOW_ROWS);
  const from = Math.max(1, windowOf(first - ROWS_AHEAD));
  const to = windowOf(Math.min(last + ROWS_AHEAD, totals.rows - 1));
  const isResting = useSettled(from, REST_MS) === from;
  const queries = useQueries({
    queries: Array.from({ length: Math.max(0, to - from + 1) }, (_, at) => ({
      queryKey: ['fleet-rows', version, view, from + at],
      queryFn: (): Promise<FleetAnswer> =>
        client.fleet.table.query({
          ...view,
          offset: (from + at) * WINDOW_ROWS,
          limit: WINDOW_ROWS,
        }),
      enabled: isResting,
      staleTime: Infinity,
      gcTime: KEPT_MS,
    })),
  });

  const queryClient = useQueryClient();
  const hasChanged = queries.some(({ data }) => data && data.version !== version);
  useEffect(() => {
    if (hasChanged) void queryClient.invalidateQueries(api.fleet.pathFilter());
  }, [hasChanged, queryClient]);

  const failed = queries.find(({ error }) => error);
  return {
    rowAt(index) {
      const held = index < WINDOW_ROWS ? answer : queries[windowOf(index) - from]?.data;
      return held?.version === version ? held.rows[index % WINDOW_ROWS] : undefined;
    },
    error: failed?.error,
    retry: () => failed?.refetch(),
  };
}
