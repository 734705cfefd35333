/**
 * What a reading loses by passing over a word. Most verbs only link their neighbours, but a word that stands where a
 * constraint or a thing asked for would stand changes the question, and a reading without it is never answered unasked.
 */
import { holds } from '../chart/edge.ts';

import type { Word } from '../english/word-facts.ts';
import { isColumnName } from '../lexicon/mentions.ts';
import { isContent } from '../lexicon/senses/dialogue/pronouns.ts';
import { isKeyword } from '../lexicon/senses/keywords.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { wordSet } from '../text/word-lists.ts';

export type Loss = 'predicate' | 'modifier' | 'noun';

/** Words that only say that something is in the data, or name the whole that the data is about. */
const EMPTY =
  wordSet(`list record store show locate use involve include offer make hold place create give find name call
  represent associate provide log register enter keep do exist appear occur belong correspond take perform come go work
  happen mention know stand look available complete entire whole full actual specific particular present main
  respective relevant individual exact general company business organisation organization firm shop network part charge
  everybody others people person member size topic file compare change single history sample survey sit report`);

export const isEmptyWord = (lemma: string): boolean => EMPTY.has(lemma);

/** Verbs for what befalls only some things, so that "orders refunded in May" are not simply the orders of May. */
const EVENTFUL = wordSet(`refund cancel reject fail churn lose return delete decline dispute escalate abandon bounce
  complain quit resign retire fire expire lapse miss break damage delay postpone reopen renew upgrade downgrade approve
  deny suspend ban block flag archive withdraw drop terminate die default promote`);

/** General nouns that often add nothing, but may be a column that the data lacks. */
const PROPERTIES = wordSet('type kind category status level description time title');

/** A verb with nothing after it in its clause links nothing, unless its object was moved up: "the team she leads". */
function isPredicate({ words }: Sentence, position: number, tables: number): boolean {
  const [before, after] = [words[position - 1], words[position + 1]] as [Word, Word];
  const isParticiple = (words[position] as Word).token.word.endsWith('ed');
  // "What teas do we sell" says only that they are ours.
  if (before.token.word === 'we' && words[position - 2]?.token.word === 'do') return false;
  if (after.token.kind === 'punctuation')
    return tables === 1 || (isParticiple && (before.role === 'be' || before.token.word === 'not'));
  const opens = position === 1 || before.role === 'request' || ['many', 'of', 'me'].includes(before.token.word);
  return isParticiple && opens && isContent(after);
}

export const isGroupedBy = (sentence: Sentence, position: number): boolean =>
  ['per', 'by', 'each'].includes(sentence.word(position - 1)) && !isContent(sentence.words[position + 1] as Word);

/** "The type and nationality of ships", "by category": the word is one of the things asked for. */
function isAskedFor(sentence: Sentence, position: number): boolean {
  const [before, after] = [sentence.words[position - 1], sentence.words[position + 1]] as [Word, Word];
  if (isContent(before) || isContent(after)) return false;
  const isListed =
    [before, after].some(({ token }) => token.word === 'and') ||
    sentence.word(position - 1) + sentence.word(position + 1) === ',,';
  return isListed || isGroupedBy(sentence, position);
}

/** `tables` is how many the reading uses. */
export function lossOf(sentence: Sentence, position: number, kind: string, tables: number): Loss | undefined {
  const { lemma, token, partOfSpeech } = sentence.words[position] as Word;
  if (kind === 'general' && PROPERTIES.has(lemma)) return isAskedFor(sentence, position) ? 'noun' : undefined;
  // Without its unit, "3 days" would pass for 3 hours.
  if (['day', 'week', 'month'].includes(lemma) && sentence.tokens[position - 1]?.kind === 'number') return 'noun';
  if (EMPTY.has(lemma) || EMPTY.has(token.word) || (kind !== 'word' && kind !== 'verb')) return undefined;
  if (lemma === 'new') return 'modifier';
  if (EVENTFUL.has(lemma)) return 'predicate';
  const [before, after] = [sentence.words[position - 1], sentence.words[position + 1]] as [Word, Word];
  const isObject = (before.role === 'preposition' && before.token.word !== 'to') || before.role === 'determiner';
  const named = sentence.mentions.filter(({ literal }) => literal);
  const isCompound = isContent(before) && after.token.kind !== 'number' && !/(ed|ing)$/.test(token.word);
  // The last word of a compound says only what kind of thing the rest is: "colour scheme".
  if (isCompound && named.some(({ end, name }) => end === position && name.attribute)) return undefined;
  const isListed = ['and', ',', 'whose'].includes(before.token.word) && !/(ed|ing)$/.test(token.word);
  if (isListed && partOfSpeech === 'noun' && !isContent(after) && after.role !== 'determiner') return 'noun';
  // "Open deals", "paying customers": right before a noun, even a verb says which of its things are meant.
  const isAttributive =
    (!isContent(before) || ['many', 'total', 'average'].includes(before.token.word)) &&
    !['pronoun', 'relative', 'be', 'have'].includes(before.role ?? '') &&
    before.token.word !== 'to';
  const precedesNoun = named.some(({ start, name }) => start === position + 1 && !name.attribute);
  if (isAttributive && !/s$/.test(token.word) && precedesNoun) return 'modifier';
  if (partOfSpeech === 'verb' || (kind === 'verb' && (before.role === 'be' || isContent(before))))
    return isPredicate(sentence, position, tables) ? 'predicate' : undefined;
  if (partOfSpeech === 'adverb' || (kind === 'verb' && before.token.word === 'to')) return undefined;
  // Part of a name may be spare, but not as a noun on its own: "orders that used a promotion".
  if (named.some((each) => holds(each, position))) return isObject && !isContent(after) ? 'noun' : undefined;
  if (isContent(after) && named.some(({ start }) => start === position + 1)) return 'modifier';
  return kind === 'verb' && !isObject && before.role !== 'have' ? undefined : 'noun';
}

/** "Quantity and amount": the word is one of a list, and the whole name of a measure that the meaning lacks. */
export function namesMeasure(sentence: Sentence, position: number, concepts: ReadonlySet<string>): boolean {
  const named = sentence.mentions.filter((each) => each.start === position && isColumnName(each));
  const isListed = [-2, -1, 1].some((offset) => /^(and|&|vs|versus)$/.test(sentence.word(position + offset)));
  if (!isListed || isKeyword(sentence.word(position))) return false;
  const attributes = named.flatMap(({ name }) => name.attribute ?? []);
  return attributes.some(({ role }) => role === 'measure') && !attributes.some(({ id }) => concepts.has(id));
}

export const isEventful = ({ words }: Sentence, position: number): boolean =>
  EVENTFUL.has(words[position]?.lemma ?? '');
