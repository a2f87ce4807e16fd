/** Of all the files of one import. Each file has the reader's own limits too. */
export const LARGEST_UPLOAD_MB = 100;
export const MOST_FILES = 20;
/** In one process. Each holds its files in memory, many times over. */
export const MOST_AT_ONCE = 4;
