/**
 * Something that is not a word blocks every parse, so its repair goal is raised at once. The likeliest guess at each
 * gives the chart its positions and the other words their context. The rival guesses, and the words as typed, enter
 * the same chart over the same spans, where they share every other edge (Psli3).
 */

import type { Tried } from '../../chart/chart.ts';
import { holds, type Leaf, overlap, type Span } from '../../chart/edge.ts';
import { functionKind } from '../../english/function-words.ts';
import { expansions } from '../../english/index.ts';
import type { Word } from '../../english/word-facts.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { fold } from '../../text/fold.ts';
import { textOf } from '../../text/tokens.ts';
import { isTalk } from '../phrases/talk.ts';
import type { Guess, Mender } from '../strategy.ts';
import { isTimeWord, namesValue, sourceOf } from './known-words.ts';
import { extentOf, isText, mended, repaired, type Senses, transplanted } from './mend.ts';

export interface Wording {
  readonly sentence: Sentence;
  /** The leaves of the rival guesses, and of the words as typed. */
  rivals(senses: Senses): readonly Leaf[];
  /** The leaves of every wording. */
  heard(senses: Senses): readonly Leaf[];
  /** What the mends cost. Every reading owes it, so it comes off the ceiling instead of ordering the agenda. */
  readonly cost: number;
  readonly tried: readonly Tried[];
  /** Marks the leaves that rest on a mended word. */
  owning(leaves: readonly Leaf[]): readonly Leaf[];
}

type Priced = Guess & { readonly cost: number };

const RIVALS = { each: 3, inAll: 8, furthest: 0.6 };
const MOST_MENDS = 24;
const MOST_DOUBT = 2.6;
/** Shorthand that is common enough to be in the dictionary. */
const SLURRED = new Set(['gimme', 'lemme', 'wanna', 'gotta', 'dunno', 'thru', 'tho']);
const NAMING = new Set(['named', 'called', 'titled']);

/** The word is not English, and nothing in the data or the grammar accounts for it. */
function isBlocked(sentence: Sentence, position: number): boolean {
  const { token, english, role } = sentence.words[position] as Word;
  if (token.kind !== 'word' || role || isTalk(token.word) || sentence.counts(position)) return false;
  if (token.word === 'pm' && sentence.tokens[position - 1]?.kind === 'number') return false;
  const isBare = !token.capitalised && token.quote === undefined;
  const isLetter = token.word.length === 1 && isBare && sentence.word(position - 1) !== 'letter';
  if (english && !((isLetter || SLURRED.has(token.word)) && expansions(token.word).length > 0)) return false;
  const covers = (span: Span): boolean => holds(span, position);
  const values = isLetter ? sentence.exactValues : sentence.values;
  if (sentence.defined.some(covers)) return false;
  if (values.some((value) => covers(value) && !['inflected', 'initials'].includes(value.how))) return false;
  if (isLetter && sentence.word(position + 1) === '/') return true;
  if (sentence.mentions.some((each) => covers(each) && each.literal && each.end - each.start === 1)) return false;
  return isLetter || sourceOf(token.word, sentence.lexicon) !== 'grammar';
}

/** Where a name would stand, a guess must name something: "for Al" is never "for all". */
function keepsNames({ kind, typed, to, isFar }: Guess, position: number, sentence: Sentence): boolean {
  const { token } = sentence.words[position] as Word;
  const [before, after] = [sentence.words[position - 1] as Word, sentence.words[position + 1] as Word];
  const words = fold(to).split(' ');
  const sources = words.map((word) => sourceOf(word, sentence.lexicon));
  if (kind === 'shorthand' || typed.length > 1) return true;
  const isShouted = sentence.tokens.every(({ text }) => text === text.toUpperCase());
  if (token.quote !== undefined || (token.capitalised && !isShouted && !/^[.?!]?$/.test(before.token.word)))
    return (
      words.some((word) => namesValue(word, position, sentence)) ||
      (!isFar && (sources.includes('name') || words.some(isTimeWord)))
    );
  const isLast =
    after.token.kind === 'punctuation' ||
    (after.role !== undefined && after.role !== 'determiner') ||
    after.token.word === 'and';
  const isObject =
    isLast && ((before.role === 'preposition' && before.token.word !== 'to') || NAMING.has(before.token.word));
  return !isObject || sources.some((source) => source !== 'function' && source !== 'english');
}

/** A function word fits anywhere, so beside a likelier word that means something, or beside "not", it only drops that word. */
function markingIdle(guess: Priced, rank: number, all: readonly Priced[]): Priced {
  // "Opn" more likely lacks a letter of the data's "open" than adds one to "on".
  const isFuller = ({ kind, to, source }: Priced): boolean =>
    to.length > guess.to.length + 1 && kind === 'spelling' && (source === 'name' || source === 'value');
  const isBetter = (rival: Priced, other: number): boolean =>
    other < rank
      ? !functionKind(rival.to)
      : (rival.to === 'not' || isFuller(rival)) && rival.doubt <= guess.doubt + RIVALS.furthest;
  const isIdle = functionKind(guess.to) && all.some(isBetter);
  return isIdle ? { ...guess, features: [...guess.features, 'mend:idle'] } : guess;
}

/** The guesses at each blocked word, likeliest first, of which the likeliest do not overlap. */
function guessesIn(typed: Sentence, blocked: readonly number[], menders: readonly Mender[]): Priced[][] {
  const all = blocked.map((position) =>
    menders
      .flatMap(({ guesses, cost }) => guesses(typed, position).map((guess) => ({ ...guess, cost })))
      .filter((guess) => guess.doubt <= MOST_DOUBT && keepsNames(guess, position, typed))
      .sort((a, b) => a.doubt - b.doubt)
      .map(markingIdle),
  );
  const chosen: Priced[][] = [];
  for (const guesses of all.sort((a, b) => (a[0]?.doubt ?? 0) - (b[0]?.doubt ?? 0))) {
    const free = guesses.filter(
      (guess) => !chosen.some(([best]) => best?.typed.some((token) => guess.typed.includes(token))),
    );
    if (free.length > 0) chosen.push(free);
  }
  return chosen;
}

/** A reply quotes the words that were typed, not those that they were mended to. */
function asTyped(leaf: Leaf, mends: readonly Priced[]): Leaf {
  if (leaf.deviation?.from === undefined) return leaf;
  const from = mends.reduce((text, { typed, to }) => text.replace(to, () => textOf(typed)), leaf.deviation.from);
  return { ...leaf, deviation: { ...leaf.deviation, from } };
}

function marking(mends: readonly Priced[], { tokens }: Sentence, ...extra: string[]): Wording['owning'] {
  return (leaves) =>
    leaves.flatMap((leaf) => {
      const extent = extentOf(tokens.slice(leaf.start, leaf.end));
      const under = mends.filter(({ typed }) => overlap(extentOf(typed), extent));
      const [first] = under;
      if (!first) return [leaf];
      if (isText(leaf)) return [];
      const begun = under.filter(({ typed }) => extentOf(typed).start >= extent.start);
      const from = under.map(({ typed }) => textOf(typed)).join(' ');
      const prepaid = begun.reduce((sum, { cost }) => sum + cost, 0);
      const repair = { kind: first.kind, from, to: under.map(({ to }) => to).join(' '), prepaid };
      const features = [...leaf.features, ...begun.flatMap((mend) => [...mend.features, ...extra])];
      return [{ ...leaf, features, deviation: repaired(asTyped(leaf, under), repair) }];
    });
}

export function wordingOf(typed: Sentence, menders: readonly Mender[]): Wording {
  const blocked = typed.words.flatMap((_, position) => (isBlocked(typed, position) ? [position] : []));
  const tried = blocked.length > 0 ? menders.map(({ name, cost }) => ({ name, cost })) : [];
  const guesses = guessesIn(typed, blocked.slice(0, MOST_MENDS), menders);
  const mends = guesses
    .map(([best]) => best as Priced)
    .sort((a, b) => extentOf(a.typed).start - extentOf(b.typed).start);
  const sentence = mends.length > 0 ? mended(typed, mends) : typed;
  const others = guesses
    .flatMap(([best, ...others]) =>
      others.slice(0, RIVALS.each).filter(({ doubt }) => doubt <= (best?.doubt ?? 0) + RIVALS.furthest),
    )
    .slice(0, RIVALS.inAll)
    .map((rival) => {
      const extent = extentOf(rival.typed);
      const all = [...mends.filter((mend) => !overlap(extentOf(mend.typed), extent)), rival];
      return { extent, wording: mended(typed, all), owning: marking(all, sentence, 'mend:rival') };
    });
  const extents = mends.map((mend) => extentOf(mend.typed));
  const rivals = (senses: Senses): Leaf[] => [
    ...(mends.length > 0 ? transplanted(typed, extents, sentence, senses) : []),
    ...others.flatMap(({ extent, wording, owning }) => owning(transplanted(wording, [extent], sentence, senses))),
  ];
  const owning: Wording['owning'] = mends.length > 0 ? marking(mends, sentence) : (leaves) => leaves;
  const cost = mends.reduce((sum, mend) => sum + mend.cost, 0);
  return { sentence, rivals, heard: (senses) => [...owning(senses(sentence)), ...rivals(senses)], cost, tried, owning };
}
