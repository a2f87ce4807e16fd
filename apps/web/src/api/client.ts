import { keepPreviousData, QueryClient } from '@tanstack/react-query';
import { createTRPCClient, httpLink, isTRPCClientError } from '@trpc/client';
import type { inferRouterOutputs } from '@trpc/server';
import { createTRPCOptionsProxy } from '@trpc/tanstack-react-query';
import type { AppRouter } from '@wakeline/api';
import type { Problem } from '@wakeline/core';

export type SavedShip = inferRouterOutputs<AppRouter>['ships']['get'];

// The server is usually on this machine, so being offline is no reason to hold a request back.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { retry: false, networkMode: 'always', refetchOnWindowFocus: false },
    mutations: { networkMode: 'always' },
  },
});

export const client = createTRPCClient<AppRouter>({
  links: [httpLink({ url: '/trpc', methodOverride: 'POST' })],
});

export const api = createTRPCOptionsProxy<AppRouter>({ client, queryClient });

/** For a calculation that follows its inputs: the last answer stays until the next arrives. */
export const LIVE = { placeholderData: keepPreviousData, staleTime: 60_000, gcTime: 60_000 };

export function problemsOf(error: unknown): readonly Problem[] {
  return isTRPCClientError<AppRouter>(error) ? (error.data?.problems ?? []) : [];
}

export const codeOf = (error: unknown): string | undefined =>
  isTRPCClientError<AppRouter>(error) ? error.data?.code : undefined;

export function messageOf(error: unknown): string {
  return isTRPCClientError<AppRouter>(error) && error.data
    ? error.message
    : 'The Wakeline server did not answer. Check that it is still running.';
}
