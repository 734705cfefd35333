import { onlyWhole, type Wording } from './names.ts';

// The ways to call a survey's questions, and the act of answering them.

import type { Attribute, Entity } from '../catalog/catalog.ts';
import { headingOf } from '../catalog/naming.ts';
import { kindOf, lemma } from '../english/index.ts';
import { ANSWERING_VERBS, QUESTION_NOUNS } from '../english/lists/headings.ts';
import { isQuestion, readQuestion } from '../english/questions.ts';
import { wordsOf } from '../text/word-lists.ts';

/** A word in more than this share of a survey's questions is what the whole survey is about. */
const COMMON_TO_QUESTIONS = 0.4;
const FEWEST_QUESTIONS = 2;
const HIGHEST_SCORE = 10;
const MOST_TELLING = 16;

const questionsOf = ({ attributes }: Entity): string[] => attributes.map(headingOf).filter(isQuestion);

/** The words that a survey repeats from question to question. */
export function refrainOf(entity: Entity): string[] {
  const questions = questionsOf(entity).map((question) => readQuestion(question).telling);
  const isCommon = (word: string) =>
    questions.filter((telling) => telling.includes(word)).length > Math.max(2, COMMON_TO_QUESTIONS * questions.length);
  return [...new Set(questions.flat())].filter(isCommon);
}

const isPerson = (word: string): boolean => kindOf(lemma(word)) === 'person';

/** "Who ticked both": a response is the record of such an act. In a customer survey it is also a customer. */
export function answeringWordings(entity: Entity): Wording[] {
  if (questionsOf(entity).length < FEWEST_QUESTIONS) return [];
  return [
    ...wordsOf(ANSWERING_VERBS).map((verb) => ({ ...onlyWhole([verb]), verbal: true })),
    ...(entity.topic ?? []).filter(isPerson).map((noun) => onlyWhole([noun])),
  ];
}

export function questionWordings(attribute: Attribute, refrain: readonly string[]): Wording[] {
  const [{ words, type, max, list }, column] = [attribute, headingOf(attribute)];
  const { telling, implied, writeIn } = readQuestion(column);
  // The box for "Other" is meant only when it is named.
  if (writeIn) return [words, ['write', 'ins', ...writeIn]].map(onlyWhole);
  const isScore = type === 'number' && Number(max) <= HIGHEST_SCORE && !/^how (many|much|old|long)/i.test(column);
  const nouns = wordsOf(QUESTION_NOUNS).filter((noun) => !telling.includes(noun));
  const said = [...new Set([...implied, ...telling])].slice(0, MOST_TELLING);
  // Whatever else it has them rate, a survey's score is how likely they are to recommend.
  const isMain = isScore && telling.includes('recommend');
  return [
    { words },
    ...(list ? [onlyWhole(['option'])] : []),
    {
      words: [...nouns, ...said, ...(isScore ? ['score'] : [])],
      idle: [...refrain, ...nouns, ...telling.filter(isPerson)],
      asked: true,
    },
    ...(isMain ? [['score'], ['rating'], ['recommend', 'score']].map(onlyWhole) : []),
  ];
}
