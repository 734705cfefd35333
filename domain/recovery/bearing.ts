import { holds, type Span } from '../chart/edge.ts';
import { GENERIC_NOUNS } from '../english/function-words.ts';
import type { Word } from '../english/word-facts.ts';
import { isTableName } from '../lexicon/mentions.ts';
import { KEYWORDS } from '../lexicon/senses/keyword-list.ts';
import { isKeyword } from '../lexicon/senses/keywords.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { memoised } from '../text/remembered.ts';
import { idiomsIn, isMental, isPersonal, isTalk } from './phrases/talk.ts';

/**
 * How a word bears on the question. A `foreign` word is English with no firm sense in the data, and a `stranger` is
 * a name that the data lacks.
 */
export type Bearing =
  | 'mark'
  | 'function'
  | 'personal'
  | 'social'
  | 'mental'
  | 'foreign'
  | 'keyword'
  | 'negation'
  | 'name'
  | 'value'
  | 'number'
  | 'period'
  | 'stranger';

/** It is neither talk nor any part of what is asked. */
export const isBlank = (bearing: Bearing): boolean => ['mark', 'function', 'personal'].includes(bearing);

const NEGATIONS = new Set(
  KEYWORDS.flatMap(([category, , phrases]) => (category === 'not' ? phrases.split(/,\s+/) : [])),
);

function bearingOf({ token, role, english, lemma, grading }: Word, position: number, sentence: Sentence): Bearing {
  const { word, kind, capitalised } = token;
  const covers = (span: Span): boolean => holds(span, position);
  if (token.quote !== undefined) return 'value';
  if (kind === 'punctuation' || kind === 'emoji') return 'mark';
  if (isPersonal(word) && token.text !== 'US') return 'personal';
  if (NEGATIONS.has(word)) return 'negation';
  const isStressed = capitalised && !sentence.isMark(position - 1);
  const isPlain = role !== undefined || isTalk(word) || word === 'and';
  if (isMental(word) && sentence.word(position - 1) === 'i' && !capitalised) return 'mental';
  const isValue = sentence.values.some(
    (value) => covers(value) && (isStressed || (!isPlain && ['exact', 'inflected', 'much'].includes(value.how))),
  );
  if (isValue || sentence.defined.some(covers)) return 'value';
  if (isTalk(word) && !sentence.mentions.some((each) => covers(each) && each.whole && each.literal)) return 'social';
  if (isPlain && role !== 'request') return 'function';
  if (sentence.periods.some((span) => covers(span) && !span.period.doubtful)) return 'period';
  const isSpare = role || isMental(word) || isKeyword(word);
  if (sentence.mentions.some((each) => covers(each) && each.literal && (each.whole || !isSpare))) return 'name';
  if (isMental(word)) return 'mental';
  if (!role && sentence.business.some((each) => covers(each) && each.metric && !each.isGeneral)) return 'name';
  if (role) return 'function';
  if (sentence.numbers.some(covers) || /\d/.test(word)) return 'number';
  if (kind === 'symbol' || isKeyword(word) || word === 'many' || (grading && grading.degree !== 'plain'))
    return 'keyword';
  return isStressed || !english ? 'stranger' : GENERIC_NOUNS.has(lemma) && lemma !== 'time' ? 'keyword' : 'foreign';
}

export const bearingsOf = memoised((sentence: Sentence): readonly Bearing[] => {
  const bearings = sentence.words.map((word, position) => bearingOf(word, position, sentence));
  for (const { start, end } of idiomsIn(sentence)) bearings.fill('social', start, end);
  return bearings;
});

const PADDING = new Set('too much a to that it really quite'.split(' '));
const DENIABLE = new Set(['rush', 'hurry', 'worry', 'worries']);

/** "No rush", "if you do not mind": the negation is of the talk. That of "not, I think, in Oslo" is not. */
export function deniesTalk(sentence: Sentence, position: number): boolean {
  let denied = position + 1;
  while (PADDING.has(sentence.word(denied))) denied++;
  // "The city does not matter" lifts a condition.
  if (sentence.word(denied) === 'matter' && !/^(it|that)$/.test(sentence.word(position - 2))) return false;
  return DENIABLE.has(sentence.word(denied)) || bearingsOf(sentence)[denied] === 'mental';
}

const ASKING = new Set(['what', 'which', 'who', 'whose', 'when', 'where', 'how', 'count', 'sort', 'get']);

/** The word could be the first of a request. */
export function opensRequest(sentence: Sentence, position: number): boolean {
  const { role, token } = sentence.words[position] as Word;
  return (role === 'request' && !namesTable(sentence, position)) || ASKING.has(token.word);
}

/** "The state", "each report": a word that could open a request is here a table's name. */
export const namesTable = ({ words, mentions }: Sentence, position: number): boolean =>
  words[position - 1]?.role === 'determiner' && mentions.some((each) => each.start === position && isTableName(each));
