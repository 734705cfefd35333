export const WORKER_TIMEOUT_SECONDS = 45;

/** Six times the timeout, as AWS advises. Only a worker that died waits this long; one that fails hands the job back. */
export const VISIBILITY_SECONDS = 6 * WORKER_TIMEOUT_SECONDS;

/** Few enough that even after four dead workers, the apology comes within a response URL's 30 minutes. */
export const ATTEMPTS = 4;

/**
 * Later receipts only apologise, so that a message which kills its worker gets an apology too. The worker moves it to
 * the dead letters once the apology is posted. If it never is, SQS does so after this many receipts.
 */
export const MAX_RECEIVES = 2 * ATTEMPTS;

/** How long SQS takes a message with the same id, in the same group, for a duplicate. It cannot be set. */
export const DEDUPLICATION_SECONDS = 5 * 60;

/** SQS's default for a message that waits. */
export const RETENTION_SECONDS = 4 * 24 * 60 * 60;

/** The longest that SQS allows. */
export const DEAD_LETTER_SECONDS = 14 * 24 * 60 * 60;
