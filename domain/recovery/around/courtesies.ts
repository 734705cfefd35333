/** The words at either end of a request that only make it polite. */

import { holds, type Span } from '../../chart/edge.ts';
import type { Word } from '../../english/word-facts.ts';
import { isColumnName } from '../../lexicon/mentions.ts';
import { isInCue, startsAfresh } from '../../lexicon/senses/dialogue/cues.ts';
import { isContent } from '../../lexicon/senses/dialogue/pronouns.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Token } from '../../text/tokens.ts';
import { wordSet } from '../../text/word-lists.ts';
import { bearingsOf } from '../bearing.ts';
import { startsRequest } from '../phrases/clauses.ts';
import { idiomsIn, isHello } from '../phrases/talk.ts';
import { mended } from '../words/mend.ts';
import { formatsIn } from './formats.ts';
import { echoesIn, framesIn, leadInsIn, PLEASING, signOffsIn, untilNowIn } from './words.ts';

const BOUNDING = wordSet('up from year month quarter week');
const isIdle = (sentence: Sentence, at: number): boolean =>
  sentence.word(at) !== '' &&
  (bearingsOf(sentence)[at] === 'mark' ||
    (bearingsOf(sentence)[at] === 'social' &&
      !isInCue(sentence, at) &&
      !startsAfresh(sentence, at) &&
      !idiomsIn(sentence).some((each) => holds(each, at))));

const OPENINGS = wordSet('what which who whose when where how why');

/** "Hi, can someone tell me | how many": where the request starts. Before anything else these words may mean more. */
function openingOf(sentence: Sentence): number {
  const passed = new Set([1]);
  const leadIns = leadInsIn(sentence);
  for (const at of passed) {
    if (isIdle(sentence, at) || (at > 2 && sentence.word(at) === 'but')) passed.add(at + 1);
    for (const { start, end } of leadIns) if (start === at) passed.add(end);
  }
  const opens = (at: number): boolean => {
    const { token, role } = sentence.words[at] as Word;
    const isSetOff = sentence.isMark(at - 1) && at > 2 && sentence.word(at) !== '' && !passed.has(at + 1);
    const isAnnounced =
      leadIns.some(({ end }) => end < at) || (isHello(sentence.word(1)) && sentence.word(1) !== 'sorry');
    return (
      OPENINGS.has(token.word) ||
      startsRequest(sentence, at) ||
      (isSetOff && (isAnnounced || role === 'be' || role === 'request'))
    );
  };
  return Math.max(1, ...[...passed].filter(opens));
}

/** "To date" and "so far" add nothing, unless they are part of a period or of a name. */
function soFar(sentence: Sentence): Span[] {
  const isPart = ({ start }: Span): boolean =>
    BOUNDING.has(sentence.word(start - 1)) ||
    sentence.mentions.some((each) => isColumnName(each) && each.name.words.includes('to'));
  return sentence.periods.length > 0 ? [] : untilNowIn(sentence).filter((span) => !isPart(span));
}

/** "How many clients | ? just the number, thanks": where the request ends. */
function closingOf(sentence: Sentence, opening: number): number {
  const last = sentence.tokens.length - 1;
  const passed = new Set([last]);
  const isCounted = /\bhow (many|much)\b/.test(sentence.phrase(opening));
  const echoes = isCounted ? echoesIn(sentence).filter(({ start }) => sentence.isMark(start - 1)) : [];
  const signOffs = [...signOffsIn(sentence), ...formatsIn(sentence), ...echoes, ...soFar(sentence)];
  for (const at of passed) {
    // "Is that right" and "orders like" end in words that are social elsewhere.
    const isSpare =
      sentence.tokens[at - 1]?.kind !== 'word' || sentence.isMark(at - 2) || PLEASING.has(sentence.word(at - 1));
    if (isIdle(sentence, at - 1) && isSpare) passed.add(at - 1);
    for (const { start, end } of signOffs) if (end === at) passed.add(start);
  }
  const isWhole = (at: number): boolean => at > opening + 1 && sentence.words[at - 1]?.role !== 'determiner';
  const end = Math.min(last, ...[...passed].filter(isWhole));
  // Its own question mark or bracket stays with it.
  return sentence.tokens.findIndex((token, at) => at >= end && (at === last || !/^[?)]$/.test(token.word)));
}

/** "Is there a way to see" is "show". */
function unframed(sentence: Sentence): Sentence {
  const isFirst = (span: Span): boolean =>
    sentence.tokens.slice(1, span.start).every((_, index) => isIdle(sentence, index + 1));
  const frame = framesIn(sentence)
    .filter(isFirst)
    .sort((a, b) => b.end - a.end)[0];
  const next = frame && sentence.words[frame.end];
  if (!frame || !next || !(isContent(next) || next.role === 'determiner')) return sentence;
  return mended(sentence, [{ kind: 'filler', typed: sentence.tokens.slice(1, frame.end), to: 'show', features: [] }]);
}

export function withoutCourtesies(message: Sentence): Sentence {
  const sentence = unframed(message);
  const start = openingOf(sentence);
  const end = closingOf(sentence, start);
  const hasWords = ({ kind }: Token): boolean => kind !== 'punctuation';
  const spare = [...sentence.tokens.slice(1, start), ...sentence.tokens.slice(end, -1)];
  const isOfData = sentence.exactValues.some(
    (each) => each.end - each.start > 1 && (each.start < start || each.end > end),
  );
  return spare.some(hasWords) && !isOfData ? sentence.reworded(sentence.tokens.slice(start, end)) : sentence;
}
