/** Questions near to one that failed. Each is parsed before it is offered. */

import type { Attribute } from '../../../catalog/catalog.ts';
import type { Span } from '../../../chart/edge.ts';
import type { Word } from '../../../english/word-facts.ts';
import { isKeyword } from '../../../lexicon/senses/keywords.ts';
import type { Sentence } from '../../../lexicon/sentence.ts';
import { conceptsReached } from '../../../meaning/concepts.ts';
import { attributeName } from '../../../meaning/paraphrase/names.ts';
import { textOf } from '../../../text/tokens.ts';
import { stems } from '../../../text/word-lists.ts';
import { clearReading } from './examples.ts';

const SUMMARIES = stems('av mean median total sum max min');
const MOST_TRIED = 2;
const LONGEST_ECHO = 14;
const ARTICLES = new Set(['a', 'an']);

/** The attributes that could stand where an unknown noun does: an amount after "average", a category after "by". */
function standIns({ start }: Span, entity: string, { schema, tokens, words }: Sentence): Attribute[] {
  const { attributes } = schema.entity(entity);
  const having = (role: Attribute['role']): Attribute[] => attributes.filter((each) => each.role === role);
  const all = [...having('category'), ...having('measure')];
  if (['by', 'per', 'each'].includes(tokens[start - 1]?.word ?? '')) return all;
  if (words[start - 1]?.role === 'preposition') return [];
  const measures = ({ token, grading }: Word): boolean =>
    grading?.degree === 'superlative' || (isKeyword(token.word) && SUMMARIES.test(token.word));
  return words.slice(0, start).some(measures) ? having('measure') : all;
}

/** The user's own question, with the unknown words left out, or changed for something that the table has. */
export function nearQuestions(unknown: Span, entity: string, sentence: Sentence): string[] {
  const { tokens, words, lexicon, schema, today } = sentence;
  if (tokens.length > LONGEST_ECHO + 2) return [];
  const [before, after] = [tokens.slice(1, unknown.start), tokens.slice(unknown.end, -1)];
  const isLast = after.every(({ kind }) => kind === 'punctuation');
  const whole = words.slice(1, unknown.start).findLastIndex(({ role, token }) => !role && !isKeyword(token.word)) + 1;
  const isNoun = words[unknown.end - 1]?.partOfSpeech === 'noun' && !ARTICLES.has(before.at(-1)?.word ?? '');
  const changed = (isNoun ? standIns(unknown, entity, sentence) : []).slice(0, MOST_TRIED).flatMap(({ id }) => {
    const text = [textOf(before), attributeName(id, schema), isLast ? '' : textOf(after)].join(' ').trim();
    const { show = [], things } = clearReading(text, lexicon, today)?.question ?? {};
    return show.length > 0 && conceptsReached([show, things?.by], schema).has(id) ? [text] : [];
  });
  const shortened = isLast ? textOf(before.slice(0, whole)) : `${textOf(before)} ${textOf(after)}`.trim();
  return changed.length === 0 && shortened.includes(' ') && clearReading(shortened, lexicon, today)
    ? [shortened]
    : changed;
}
