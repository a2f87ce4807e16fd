/** A larger file would hold up the page, and could not be sent to be calculated. */
export const LARGEST_FILE_MB = 20;
/** The server's limit on a request. */
export const LARGEST_REQUEST_MB = 5;
