import type { Sentence } from '../../lexicon/sentence.ts';
import { wordSet } from '../../text/word-lists.ts';
import { anywhere, just, option, type Rule, rule } from '../rule.ts';
import { formal, isDataWord, THAT } from './form.ts';

const POINTERS = wordSet('this that it these those them all everything');
const RESULTS = wordSet('result results answer question query list table rows chart report one');
const AROUND = wordSet('the of last whole full same above');

/** "That", "these results", "the whole list". */
export function isPointer(words: readonly string[], sentence: Sentence): boolean {
  const points = (word: string): boolean => POINTERS.has(word) || (RESULTS.has(word) && !isDataWord(word, sentence));
  return words.some(points) && words.every((word) => points(word) || AROUND.has(word));
}

export const START = ['begin', 'opening'] as const;

export const instructions: readonly Rule[] = [
  // could you
  rule('opening', [START, 'courtesy'], anywhere, 'opening', () => [option(undefined)]),
  // open tickets; that
  rule('subject', ['slot'], anywhere, 'subject', ([wording], sentence, _, [span]) => {
    const words = sentence.wordsIn(span);
    return just(words[0] !== 'as' && (isPointer(words, sentence) ? THAT : { ...THAT, wording }));
  }),
  // please | save this as backlog
  rule('instructed', [START, ['instruction', 'subject'], 'end'], anywhere, 'act', ([, act]) => {
    if (act.kind !== 'use') return just(act);
    if (act.uses.length === 0) return just(act.saved !== undefined && act, 'form:bare-name');
    return just(act, act.isFollowUp && 'form:trailing');
  }),
].map(formal);
