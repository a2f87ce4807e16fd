import type { PoolSize } from './pool';

/** A request of more bytes holds a fleet, and may take seconds. */
export const LARGEST_LIVE_BYTES = 50_000;

/** Each kind of work has threads of its own, so that it never waits for a longer kind. */
export const POOL_SIZES = {
  /** A calculation on little input, as a page asks for at every change. */
  live: { threads: 3, waiting: 500, heapMb: 2048, hasSpare: true },
  bulk: { threads: 2, waiting: 64, heapMb: 4096 },
  /** A calculation on what is stored. It may have to wait for the database. */
  stored: { threads: 2, waiting: 500, heapMb: 2048 },
  /** One thread, because it keeps the last plans for their derivations. */
  solver: { threads: 1, waiting: 64, heapMb: 2048 },
} satisfies Record<string, PoolSize>;
