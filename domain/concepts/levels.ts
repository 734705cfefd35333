/** Figures that say how much there is at a moment. Recorded again and again, they are not added up over time. */
export const LEVEL =
  /\b(?:head ?count|ftes?|balances?|cash (?:at|in|on)|stock|inventory|on hand|assets|liabilities|outstanding|mrr|arr|population|(?<!new |lost |churned )(?:subscribers|members|followers|employees))\b/;

/** What is left of income once costs are taken away. */
export const isProfit = ({ words, unit }: { readonly words: readonly string[]; readonly unit?: string }): boolean =>
  unit !== 'percent' &&
  /\b(?:profit|surplus|ebitda|(?:net|operating) (?:\w+ )?(?:income|earnings|result))\b/.test(words.join(' '));

/** A version of some figures other than what happened. */
export const PLAN = /^(?:budget|forecast|target|plan|variance)\b/;
