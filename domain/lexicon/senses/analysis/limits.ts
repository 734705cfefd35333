/** "The budget is 50k a month. Which months went over?": a limit that only the message has. */

import { GAP, type Leaf } from '../../../chart/edge.ts';
import type { Test } from '../../../meaning/frames/constituents.ts';
import type { Comparison } from '../../../meaning/graph.ts';
import { wordSet } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';
import { phraseFinder } from '../keywords.ts';
import { sense } from '../sense.ts';
import { linkingWords } from './linking.ts';

const LIMITS = wordSet('budget target limit cap goal threshold quota allowance');
const PER = wordSet('a per each /');

const findSides = phraseFinder<Comparison>([
  ['>', 'over, above, exceed, exceeded, beat, broke'],
  ['>=', 'hit, met, reach, reached'],
  ['<', 'under, below, miss, missed, fell short, fall short'],
]);

const linking = linkingWords('went, go, gone, came in, come in');

export function statedLimits(sentence: Sentence): Leaf[] {
  const named = sentence.tokens.findIndex(({ word }) => LIMITS.has(word));
  const limit = sentence.numbers.find(({ start }) => start === named + 2);
  if (named < 1 || named > 3 || !limit || sentence.words[named + 1]?.role !== 'be') return [];
  const stop = sentence.tokens.findIndex((_, at) => at >= limit.end && sentence.isMark(at));
  const [per, period] = sentence.wordsIn({ start: stop - 2, end: stop });
  const asked = sentence.words.slice(stop);
  // A limit for each month says nothing of weeks or of years.
  if (PER.has(per ?? '') && !asked.some(({ lemma }) => lemma === period)) return [];
  const tests = findSides(sentence).flatMap(({ entry: comparison, start, end: last }) => {
    const end = last + +/^(it|that)$/.test(sentence.word(last));
    const test: Test = { kind: 'number', comparison, value: limit.value, unit: limit.unit };
    return start > stop && !sentence.counts(end) ? sense({ start, end }, 'test', test, ['stated-limit']) : [];
  });
  const statement: Leaf = { category: GAP, start: 1, end: stop + 1, meaning: undefined, features: ['skip:linking'] };
  return tests.length > 0 ? [statement, ...tests, ...linking(sentence)] : [];
}
