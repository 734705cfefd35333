import { encloses, type Span } from '../chart/edge.ts';
import { GENERIC_NOUNS } from '../english/function-words.ts';
import { conversion, unitOf } from '../english/index.ts';
import type { Word } from '../english/word-facts.ts';
import type { BusinessMention } from './business-words.ts';
import type { Grade, NameIndex, WordMatch } from './name-index.ts';
import type { Name } from './names.ts';
import type { Sentence } from './sentence.ts';

/** Words of the question that spell some or all of a name, in any order. */
export interface Mention extends Span {
  readonly name: Name;
  readonly mask: number;
  readonly grades: readonly Grade[];
  /** No telling word of the name is left out. */
  readonly whole: boolean;
  /** Every word is the name's own, in some form. */
  readonly literal: boolean;
  /** A concept has the words for it. */
  readonly bound?: BusinessMention;
}

/** The whole name, and no synonym of it. */
export const isTableName = ({ name, whole, literal }: Mention): boolean => !name.attribute && whole && literal;
export const isColumnName = ({ name, whole, literal }: Mention): boolean => !!name.attribute && whole && literal;

/** No word of it is merely like the name's own. */
export const isFirm = ({ grades }: Mention): boolean => !grades.includes('loose') && !grades.includes('similar');

/** "Channel" for Session default channel group: where nothing else has the noun, the rest only qualifies it. */
export function isSoleBearer(mention: Mention, { mentions, values, words }: Sentence): boolean {
  const { name, end, mask, whole, literal } = mention;
  const { lemma, partOfSpeech, role, plural, token } = words[end - 1] as Word;
  const covers = (other: Span): boolean => encloses(other, mention);
  const isRival = (other: Mention): boolean =>
    covers(other) && (other.literal || other.whole) && other.name.attribute !== name.attribute;
  const isNoun = partOfSpeech === 'noun' && !role && !GENERIC_NOUNS.has(lemma) && !token.word.endsWith('ing');
  // "Accounts" are not the Account Owner.
  if (plural && !(mask & (1 << (name.words.length - 1))) && !name.words.includes(token.word)) return false;
  const isPart = !!name.attribute && !name.asked && literal && !whole;
  return isPart && isNoun && !mentions.some(isRival) && !values.some(covers);
}

const LONGEST_PHRASE = 3;
/** These may stand inside a name that lacks them: "date of the birth". */
const INSIDE = new Set("of the 's a in for to by is was were are that".split(' '));
const MOST_INSIDE = 2;
/** Any small words may stand inside a survey's question: "how likely are they to recommend". */
const MOST_INSIDE_QUESTION = 3;

function matchesAt(words: readonly Word[], start: number, names: NameIndex): (WordMatch & Span)[] {
  const found: (WordMatch & Span)[] = [];
  let phrase = '';
  for (let end = start + 1; end <= start + LONGEST_PHRASE && end < words.length; end++) {
    const { token } = words[end - 1] as Word;
    // "Sign-ups" are sign ups.
    if (phrase && token.word === '-' && !token.spaced) continue;
    if (token.kind === 'punctuation' || token.kind === 'emoji') break;
    phrase += phrase ? ` ${token.word}` : token.word;
    for (const { name, mask, grade } of names.matches(phrase)) found.push({ name, mask, grade, start, end });
  }
  return found;
}

/** The "hours" of "wait in hours" is no word for a column of minutes, though "hours" alone may mean time. */
function isOtherUnit(words: readonly Word[], at: number, { attribute }: Name): boolean {
  if (words[at - 1]?.token.word !== 'in') return false;
  return (conversion(unitOf(words[at]?.token.word ?? ''), attribute?.unit) ?? 1) !== 1;
}

/** The "no" of "no invoice" is not that of Invoice No, though it is that of No Show. */
const isDenial = (words: readonly Word[], at: number, name: Name): boolean =>
  words[at]?.token.word === 'no' &&
  words[at + 1]?.token.kind === 'word' &&
  !words[at + 1]?.role &&
  /^(no|number)$/.test(name.words.at(-1) ?? '');

export function findMentions(words: readonly Word[], names: NameIndex): Mention[] {
  const matches = words.map((_, start) => matchesAt(words, start, names));
  const mentions: Mention[] = [];

  function grow(name: Name, start: number, end: number, mask: number, grades: readonly Grade[]): void {
    const optional = name.repeated | name.functional;
    const whole = (mask | optional) === (1 << name.words.length) - 1;
    const literal = grades.every((grade) => grade === 'exact' || grade === 'inflected' || grade === 'short');
    const isTelling =
      (mask & ~optional) !== 0 || (name.attribute?.type === 'date' && words[start]?.partOfSpeech === 'verb');
    if (isTelling && (whole || !name.onlyWhole)) mentions.push({ name, start, end, mask, grades, whole, literal });
    for (let next = end; next <= end + (name.asked ? MOST_INSIDE_QUESTION : MOST_INSIDE); next++) {
      for (const match of matches[next] ?? []) {
        // What a table is about goes before its noun. After it, the word says something else.
        const trails = !name.attribute && (mask & ~optional) !== 0 && (match.mask & ~name.repeated) === 0;
        if (match.name === name && (match.mask & ~mask) !== 0 && !trails && !isOtherUnit(words, next, name))
          grow(name, start, match.end, mask | match.mask, [...grades, match.grade]);
      }
      if (!INSIDE.has(words[next]?.token.word ?? '') && !(name.asked && words[next]?.role)) break;
    }
  }

  for (const { name, start, end, mask, grade } of matches.flat()) {
    if (isDenial(words, start, name)) continue;
    if ((mask & ~name.functional) !== 0 || mask === 1) grow(name, start, end, mask, [grade]);
  }
  return mentions;
}

/** The telling words of the name that are left out. */
export const unsaid = ({ name, mask }: Mention): string[] =>
  name.words.filter((_, at) => !((mask | name.repeated | name.functional) & (1 << at)));

export const coverOf = ({ name, mask, whole }: Mention): 'whole' | 'head' | 'part' =>
  whole ? 'whole' : mask & (1 << (name.words.length - 1)) ? 'head' : 'part';
