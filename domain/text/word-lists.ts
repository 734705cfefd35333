// A written list has its words between spaces, and an underscore joins the words of a phrase.

export function wordsOf(list: string): string[] {
  const words = list.match(/\S+/g) ?? [];
  return list.includes('_') ? words.map((word) => word.replaceAll('_', ' ')) : words;
}

export const wordSet = (list: string): ReadonlySet<string> => new Set(wordsOf(list));

// These find a list's words in a text, in any case. A word may be spelt as a pattern: `totals?`.
export const anyOf = (list: string): string => `(?:${wordsOf(list).join('|')})`;
export const exactly = (list: string): RegExp => new RegExp(`^${anyOf(list)}$`, 'i');
export const mentioning = (list: string): RegExp => new RegExp(`\\b${anyOf(list)}\\b`, 'i');
export const openingWith = (list: string): RegExp => new RegExp(`^${anyOf(list)}\\b`, 'i');
export const closingWith = (list: string): RegExp => new RegExp(`\\b${anyOf(list)}$`, 'i');
export const stems = (list: string): RegExp => new RegExp(`^${anyOf(list)}`, 'i');

/** Every phrase that takes one part from each list. */
export const product = (...lists: readonly string[]): string =>
  lists
    .map(wordsOf)
    .reduce((heads, tails) => heads.flatMap((head) => tails.map((tail) => `${head} ${tail}`)))
    .join(', ');
