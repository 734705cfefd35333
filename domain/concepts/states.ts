/** What the words of business say about whether a row still stands, and whether it ever counted. */

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** A flag or a date with one of these marks a row that an application keeps, though its users no longer see it. */
export const REMOVED = setOf('deleted discarded trashed');
/** A flag with one of these marks a row that was never real. */
export const UNREAL = setOf('test demo dummy sandbox');

/** States in which no money changed hands. */
export const VOID = setOf('cancelled canceled void voided failed declined rejected lost draft abandoned');
export const WON = setOf('won');

/** States of what is still with us, or still going on. */
export const LIVE = setOf('active live current employed ongoing progress process running enrolled subscribed enabled');
/** States, flags and dates of what has come to an end. */
export const ENDED =
  setOf(`churn churned cancelled canceled cancellation terminated termination left leaving exit exited
  attrition resigned inactive unsubscribed deactivated former offboarded lost`);
