/** Of any request but an import. */
export const LARGEST_BODY_MB = 5;
/** A page's link holds its whole ship. */
export const LARGEST_HEADER_BYTES = 128 * 1024;
/** Each call of a tRPC batch may be a whole study. */
export const MOST_BATCHED_CALLS = 20;
/** A ship's derivations are about 50 kB of an answer, and each of its years adds 4 kB. */
export const MOST_EXPLAINED = { ships: 1000, shipYears: 10_000 };
