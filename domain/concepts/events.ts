/** What the words of business say about the events in the life of a row. */

import { rootsOf } from '../english/roots.ts';
import { wordSet, wordsOf } from '../text/word-lists.ts';

/** With one of these a row begins, so any of them may stand for its own date. */
export const BEGINNINGS =
  rootsOf(`create open submit start begin request report raise log receive book order place apply
  join signup sign issue invoice list hire enrol activate purchase charge po lead register`);

/** Words for one event. A table has a column for at most a few of each line. */
export const LIKE_EVENTS: readonly ReadonlySet<string>[] = [
  'done finish complete close resolve fix solve correct end',
  'pay settle reimburse collect clear',
  'ship despatch fulfil send',
  'deliver dropoff drop arrive receive',
  'cancel churn leave quit terminate end',
  'win close',
  'hire accept fill',
  'respond reply answer acknowledge',
  'sell close',
  'pickup pick collect',
  'book create reserve',
].map(rootsOf);

/** Dates on which nothing happened to the thing itself. */
export const CLERICAL = wordSet('updated modified synced exported birth dob deleted');

/** Dates of what is to happen. */
export const AWAITED = wordSet(
  'due deadline expiry expiration expires expected promised target eta renewal renews next',
);

/** Those who come back: one of them has many rows. The likeliest to be meant come first. */
export const PATRONS =
  wordsOf(`customer client buyer donor guest patient borrower shopper student member account company
  organization organisation grantee supplier vendor subscriber user contact email`);
