import type { Word } from '../../english/word-facts.ts';
import { keywords } from '../../lexicon/senses/keywords.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { wordsOf } from '../../text/word-lists.ts';
import { bearingsOf, isBlank, opensRequest } from '../bearing.ts';
import { COSTS } from '../costs.ts';
import { startsRequest } from './clauses.ts';
import { type Interruption, passingOver } from './interruption.ts';

const LONGEST = 8;
const KEYWORDS = keywords();
const BREAKS = new Set(['-', '--', '---', '—', '...', '..', '…']);
/** Said to take back everything before. */
const RETRACTIONS = wordsOf(`scratch_that never_mind nevermind forget_that forget_it start_over no_wait wait_no wait
  nvm`);

/** A request may begin here: "show", but not the "list" of "the list of". */
function begins(sentence: Sentence, position: number): boolean {
  const { role } = sentence.words[position] as Word;
  const isQuestion =
    (role === 'be' || role === 'have') &&
    ['there', 'we', 'you', 'any'].includes(sentence.word(position + 1)) &&
    sentence.word(position - 2) !== 'how';
  return (opensRequest(sentence, position) || isQuestion) && sentence.word(position + 1) !== 'of';
}

/** The words stop where no request could, and say nothing that is not said again. */
function isBrokenOff(sentence: Sentence, end: number): boolean {
  const bearings = bearingsOf(sentence);
  const { role, token } = sentence.words[end - 1] as Word;
  const isCutShort =
    end > 2 && begins(sentence, 1) && KEYWORDS.some((word) => word !== token.word && word.startsWith(token.word));
  const isOpen = role === 'determiner' || role === 'be' || role === 'preposition' || (role === 'pronoun' && end > 2);
  const isHanging = isOpen || bearings[end - 1] === 'keyword';
  const later = sentence.words.slice(end);
  const isLost = ({ lemma }: Word, index: number): boolean =>
    ['name', 'value', 'number', 'period', 'stranger', 'negation'].includes(bearings[index] as string) &&
    !(isCutShort && index === end - 1) &&
    !later.some((word) => word.lemma === lemma);
  const words = sentence.words.slice(0, end);
  const hasName = bearings.slice(0, end).includes('name');
  const isSaidAgain = hasName && begins(sentence, 1) && sentence.words[end]?.role === 'request';
  // "The salary of which clients" asks for a salary: only a verb may go unexplained, and only as the first word.
  const hasForeign = words.some(
    (_, index) => index > 1 && bearings[index] === 'foreign' && !(isCutShort && index === end - 1),
  );
  return (BREAKS.has(token.word) || ((isHanging || isCutShort || isSaidAgain) && !hasForeign)) && !words.some(isLost);
}

function retractionEnds(sentence: Sentence): number[] {
  return sentence.tokens.flatMap((_, start) =>
    RETRACTIONS.flatMap((phrase) => {
      const end = start + phrase.split(' ').length;
      const isSetOff = end > start + 1 || sentence.isMark(end);
      return start > 1 && isSetOff && sentence.phrase(start, end) === phrase ? end : [];
    }),
  );
}

export function restartsIn(sentence: Sentence): Interruption[] {
  const bearings = bearingsOf(sentence);
  const found: Interruption[] = retractionEnds(sentence).flatMap((after) => {
    const end = bearings.findIndex((bearing, at) => at >= after && bearing !== 'mark' && bearing !== 'social');
    if (end < 0) return [];
    const features = ['restart', begins(sentence, end) ? 'restart:retracted' : 'restart:fragment'];
    return { start: 1, end, kind: 'restart', features };
  });
  for (let end = 2; end <= LONGEST && end < sentence.words.length - 2; end++) {
    const isSignalled = BREAKS.has(sentence.word(end - 1));
    const isRelative =
      sentence.words[end - 1]?.role === 'preposition' &&
      ['which', 'what', 'whose', 'how'].includes(sentence.word(end)) &&
      !begins(sentence, 1);
    if (!(isSignalled || begins(sentence, end)) || isRelative || !isBrokenOff(sentence, end)) continue;
    const isEmpty = bearings.slice(1, end).every(isBlank);
    const features = ['restart', `restart:before:${sentence.words[end]?.role}`];
    if (!isEmpty && (startsRequest(sentence, end) || sentence.word(end - 1) === 'the')) features.push('restart:plain');
    found.push({ start: 1, end, kind: isEmpty ? 'filler' : 'restart', features });
  }
  return found;
}

/** "delete the show me all the messages": a request that is broken off or taken back gives way to the next (FlexP). */
export const restart = passingOver('restart', COSTS.restart, restartsIn);
