import { mentioning, openingWith, wordSet } from '../text/word-lists.ts';

/** Figures that say how much there is at a moment. Recorded again and again, they are not added up over time. */
export const LEVEL =
  /\b(?:head ?count|ftes?|balances?|cash (?:at|in|on)|stock|inventory|on hand|assets|liabilities|outstanding|mrr|arr|population|(?<!new |lost |churned )(?:subscribers|members|followers|employees))\b/;

/** What is left of income once costs are taken away. */
export const isProfit = ({ words, unit }: { readonly words: readonly string[]; readonly unit?: string }): boolean =>
  unit !== 'percent' &&
  /\b(?:profit|surplus|ebitda|(?:net|operating) (?:\w+ )?(?:income|earnings|result))\b/.test(words.join(' '));

/** A version of some figures other than what happened. */
export const PLAN = openingWith('budget forecast target plan variance');

/** These make a level a movement in it. */
export const MOVEMENT =
  /\b(?:new|net|lost|churn|churned|added|gained|expansion|contraction|change|received|sold|used|issued|in|out)\b(?! (?:stock|bank|hand))/;

/** Columns of a table of bills. */
export const BILLING = mentioning('paid due invoice invoiced billed charged');

/** Words that only say that a column counts. */
export const TALLY = wordSet('count frequency number of total created opened new received');

/** What a report counts to say how busy a day or a place was. */
export const ACTIVITY =
  wordSet(`sessions visits visitors orders transactions tickets calls cases incidents trips rides bookings appointments
  applications admissions covers passengers shipments deliveries requests`);

/** Figures that are one total over another. */
export const RATIO = mentioning('ctr cpc cpm cpa cpl roas aov rate per');

/** A label that stands for all the others of its column. */
export const WHOLE_OF_KIND = /^(?:(?:grand )?totals?|overall|all(?: \w+){0,2}|both(?: sexes)?|persons|world)$/i;

/** Ratings, ages and waiting times, which are averaged where amounts are added up. */
export const AVERAGED = mentioning(`rating score age rate percent csat nps temperature satisfaction tenure ratio factor
  probability ctr cpc (reply|response|resolution|wait|waiting|lead|handle|cycle|turnaround)_time (time|days|hours)_to`);
