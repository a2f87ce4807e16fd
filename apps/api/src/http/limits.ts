/** Of any request but an import. */
export const LARGEST_BODY_MB = 5;
/** A page's link holds its whole ship. */
export const LARGEST_HEADER_BYTES = 128 * 1024;
/** Each call of a tRPC batch may be a whole study. */
export const MOST_BATCHED_CALLS = 20;
