import { NEGATED_VERBS } from '../text/contractions.ts';
import { fold } from '../text/fold.ts';

/** Most values need no rewriting. */
const PLAIN = /^[a-z\d]+(?:[ _/-][a-z\d]+)*$/;

/** Applied in order. Each also allows for the spaces that joining tokens puts in. */
const REWRITES: readonly (readonly [RegExp, string])[] = [
  // James's and Farmers' 's end in one s; a possessive with no owner is nothing
  [/(s|^) ?'s\b/g, '$1'],
  // O'Neil, what 's
  [/ '(?=(?:s|re|ve|ll|d|m)\b)|['`]/g, ''],
  // U.S., Ph.D.
  [/(?<=\b[a-z]{1,2})\.(?=[a-z]\b)/g, ''],
  // 1,000
  [/(?<=\d),(?=\d{3}\b)/g, ''],
  [/&/g, ' and '],
];

/** Letters, numbers, and the signs that tell values apart: A+ from A-, C# from C, <5 from >5, -1 from 1. */
const WORD = /[\p{L}\p{M}]+|(?:^-)?\p{N}+(?:\.\d+)*|[+<>]|(?<=\b[a-z] ?)#(?! ?\d)|(?<=\b[a-z]{1,2} ?)-$/gu;
const PLAIN_WORD = /[a-z]+|\d+/g;
/** Some values are nothing but signs: $$, ★★★. */
const SIGN = /\p{S}/gu;

/** So many digits are a telephone or account number, which people group as they please. */
const LONG_NUMBER = /\d{9}/;
const NUMBER = /\d/;

/** The folded words of a text, the same for a stored value and for that value as typed or as tokenised. */
export function valueWords(text: string): string[] {
  const folded = fold(text);
  const words = PLAIN.test(folded)
    ? folded.match(PLAIN_WORD)
    : (REWRITES.reduce((rest, [from, to]) => rest.replace(from, to), folded).match(WORD) ?? folded.match(SIGN));
  if (!words?.some((word) => NEGATED_VERBS.has(word))) return words ?? [];
  return words.flatMap((word) => {
    const verb = NEGATED_VERBS.get(word);
    return verb ? [verb, 'not'] : [word];
  });
}

/** Words joined so that spacing does not count, except between short numbers: 1-12 is not 11-2. */
export function valueKey(words: readonly string[]): string {
  const joined = words.join('');
  if (!NUMBER.test(joined)) return joined;
  const touching = words.some((word, at) => NUMBER.test(word) && NUMBER.test(words[at + 1] ?? ''));
  return touching && !LONG_NUMBER.test(joined) ? words.join(' ').replace(/(?<!\d) | (?!\d)/g, '') : joined;
}
