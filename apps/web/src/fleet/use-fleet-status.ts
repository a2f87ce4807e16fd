import { useQuery, useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import { api } from '../api/client';

const POLL_MS = 10_000;

/** The count of changes that the answers in the cache are of. */
let known: number | undefined;

/** The size of the stored fleet. It also renews every answer about it when anyone changes it. */
export function useFleetStatus(
  enabled = true,
): UseQueryResult<{ ships: number; changes: number }, unknown> {
  const queryClient = useQueryClient();
  const status = useQuery(
    api.fleet.status.queryOptions(undefined, {
      enabled,
      refetchInterval: POLL_MS,
      refetchOnWindowFocus: true,
    }),
  );
  const changes = status.data?.changes;
  useEffect(() => {
    if (changes === undefined) return;
    if (changes !== (known ?? changes)) void queryClient.invalidateQueries(api.fleet.pathFilter());
    known = changes;
  }, [changes, queryClient]);
  return status;
}
