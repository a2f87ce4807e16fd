import { useQuery } from '@tanstack/react-query';
import type { PackSummary } from '@wakeline/rules';
import { api } from '../api/client';

/** The same between renders, so that what is made from the packs is made once. */
export const NO_PACKS: readonly PackSummary[] = [];

/** The server's packs, and none until it has answered. */
export const usePacks = (): readonly PackSummary[] =>
  useQuery(api.rules.list.queryOptions()).data?.packs ?? NO_PACKS;
