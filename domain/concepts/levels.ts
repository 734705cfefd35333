/** Figures that say how much there is at a moment. Recorded again and again, they are not added up over time. */
export const LEVEL =
  /\b(?:head ?count|ftes?|balances?|cash (?:at|in|on)|stock|inventory|on hand|assets|liabilities|outstanding|mrr|arr|population|(?<!new |lost |churned )(?:subscribers|members|followers|employees))\b/;
