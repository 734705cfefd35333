/** What the words of business say about whether a row still stands, and whether it ever counted. */

import { exactly, wordSet } from '../text/word-lists.ts';

/** A flag or a date with one of these marks a row that an application keeps, though its users no longer see it. */
export const REMOVED = wordSet('deleted discarded trashed');

/** Values of a Type column, in a table that mixes sales with what undoes them and with money that is only moved. */
export const SOLD = exactly('order orders sale sales charge charges payment payments');
export const UNSOLD = /^(refunds?|returns?)$/i;
export const MOVED = exactly('transfer transfers payout payouts withdrawal withdrawals');

/** Stages that are an end, whatever the status beside them. */
export const LAST_STAGES = /won|lost|closed|hired|rejected|complete|done/i;

/** States, flags and dates of what has come to an end. */
export const ENDINGS = `churn churned cancelled canceled cancellation terminated termination left leaving exit exited attrition
  resigned inactive unsubscribed deactivated former offboarded separated lost`;
export const ENDED = wordSet(ENDINGS);

/** Words for having come to an end, well or badly. */
export const DONE = wordSet(`paid closed complete completed completion done finished finish resolved returned return
  delivered received won solved merged fulfilled cancelled canceled void lost`);
