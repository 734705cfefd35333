/** What the words of business say about whether a row still stands, and whether it ever counted. */

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** A flag or a date with one of these marks a row that an application keeps, though its users no longer see it. */
export const REMOVED = setOf('deleted discarded trashed');
/** A flag with one of these marks a row that was never real. */
export const UNREAL = setOf('test demo dummy sandbox');

/** States in which no money changed hands. */
export const VOID = setOf('cancelled canceled void voided failed declined rejected lost draft abandoned');
export const WON = setOf('won');

/** Values of a Type column, in a table that mixes sales with what undoes them and with money that is only moved. */
export const SOLD = /^(orders?|sales?|charges?|payments?)$/i;
export const UNSOLD = /^(refunds?|returns?)$/i;
export const MOVED = /^(transfers?|payouts?|withdrawals?)$/i;

/** Stages that are an end, whatever the status beside them. */
export const LAST_STAGES = /won|lost|closed|hired|rejected|complete|done/i;
export const IN_PLAY = setOf('open active');

/** States of what is still with us, or still going on. */
export const LIVE = setOf('active live current employed ongoing progress process running enrolled subscribed enabled');
/** States, flags and dates of what has come to an end. */
export const ENDED =
  setOf(`churn churned cancelled canceled cancellation terminated termination left leaving exit exited
  attrition resigned inactive unsubscribed deactivated former offboarded lost`);
