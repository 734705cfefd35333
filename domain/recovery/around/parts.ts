/** A message as the runs of words between its marks, each known for a request, a remark or neither by its shape. */

import { encloses, type Span } from '../../chart/edge.ts';
import { factsOf, type Word } from '../../english/word-facts.ts';
import { startsAfresh } from '../../lexicon/senses/dialogue/cues.ts';
import { isKeyword } from '../../lexicon/senses/keywords.ts';
import { plainCues } from '../../lexicon/senses/trends.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { WEEKDAYS } from '../../meaning/graph.ts';
import type { PeriodSpan } from '../../text/time/index.ts';
import type { Token } from '../../text/tokens.ts';
import { wordSet } from '../../text/word-lists.ts';
import { type Bearing, bearingsOf, isBlank } from '../bearing.ts';
import { purposeIn, startsRequest } from '../phrases/clauses.ts';
import { isOccasion } from '../phrases/talk.ts';
import {
  ASKING_FOR,
  BUSY,
  ELLIPSES,
  IMPRESSIONS,
  newcomersIn,
  OCCURRING,
  OWNERS,
  REASONS,
  SPEAKERS,
  TASKS,
} from './words.ts';

const PLACING = wordSet('from in at');
const OBJECTLESS = wordSet('asking chasing wondering');
const AFTER_VERB = wordSet('the a an my our up to');
const SOUGHT = wordSet('which who all');

/**
 * All but a request and a fragment are remarks. They say who wants the answer, that the speaker is new, what the speaker is
 * busy with, or what else is going on, or they only lead up to the request.
 */
export type Shape = 'request' | 'fragment' | 'asker' | 'newcomer' | 'business' | 'news' | 'lead-up';

export interface Part extends Span {
  readonly shape: Shape;
}

const BREAKS = /^([.,;:?!…()]+|[-—]+)$/;
const QUESTION_WORDS = wordSet('what which who whose whom when where how why');
const SEEKING = wordSet('know see find get have check look understand count list compare');
const POINTERS = wordSet('it this that them these those');

function isBreak({ tokens, exactValues, periods, mentions }: Sentence, at: number): boolean {
  const { word, quote, spaced } = tokens[at] as Token;
  if (word === '') return true;
  const isInside = ({ start, end }: Span): boolean => start < at && at < end - 1;
  const isJoining = /^[-—]$/.test(word) ? word === '-' && !spaced : /^[.:,]$/.test(word) && !tokens[at + 1]?.spaced;
  return (
    BREAKS.test(word) && quote === undefined && !isJoining && ![...exactValues, ...periods, ...mentions].some(isInside)
  );
}

const isTensed = ({ role }: Word): boolean => role === 'be' || role === 'have';

/** "I need the totals" and "I want to see them" ask, where "I need it by Friday" and "I want to ring round" do not. */
function wishes(words: readonly Word[]): boolean {
  const at = words.findIndex(({ lemma }) => ['need', 'want', 'like'].includes(lemma));
  const isOwn = at >= 0 && words.slice(0, at).every(({ role }) => role);
  const [next, verb] = words.slice(at + 1).map(({ token }) => token.word);
  return isOwn && next !== undefined && (next === 'to' ? /^(know|see)$/.test(verb ?? '') : !POINTERS.has(next));
}

function asks(words: readonly Word[], isQueried: boolean): boolean {
  const [first, second] = words as [Word, Word | undefined];
  if (QUESTION_WORDS.has(first.token.word) || first.token.word === 'any' || wishes(words)) return true;
  if (first.role === 'request') return !ELLIPSES.has(first.token.word);
  return isTensed(first) && (ELLIPSES.has(first.token.word) ? isQueried || second?.role === 'pronoun' : true);
}

/** "Finance is asking", "the auditors want it", "my boss keeps chasing me". */
function isOfAsker(words: readonly Word[]): boolean {
  const verb = words.findIndex(
    ({ lemma, token }, at) => at > 0 && [lemma, ...factsOf(token.word).forms].some((each) => ASKING_FOR.has(each)),
  );
  const subject = words.slice(0, Math.max(verb, 0));
  const isClause = subject.every(
    ({ role, token }) => role !== 'relative' && (role !== 'preposition' || PLACING.has(token.word)),
  );
  const [said, next] = [words[verb]?.token.word ?? '', words[verb + 1]];
  // "Laptops need replacing" says something of the laptops.
  const hasObject = next ? next.role !== undefined : OBJECTLESS.has(said) && subject.some(isTensed);
  return verb > 0 && verb <= 6 && isClause && subject[0]?.role !== 'preposition' && (hasObject || said === 'asked');
}

/** "Ada is away next week", "Acme are querying their bill": a name opens a statement, and more follows. */
function isOfSomeone({ start, end }: Span, sentence: Sentence): boolean {
  const name = sentence.values.find((each) => each.start === start && isTensed(sentence.words[each.end] as Word));
  const rest = name && bearingsOf(sentence).slice(name.end, end);
  const isProper =
    name && sentence.schema.attribute(name.attribute).role !== 'id' && sentence.tokens[start]?.capitalised;
  return (
    !!isProper && !!rest && !rest.includes('value') && /^[,.]$/.test(sentence.word(end)) && !sentence.isMark(end + 1)
  );
}

/** "Trustees meet on Thursday", "Acme is on the phone", "there's a recall": something is going on. */
function isNews(span: Span, sentence: Sentence): boolean {
  const words = sentence.words.slice(span.start, span.end);
  const own = bearingsOf(sentence).slice(span.start, span.end);
  if (/\bon the (phone|line)\b/.test(sentence.phrase(span.start, span.end))) return true;
  if (isOfSomeone(span, sentence)) return true;
  if (words[0]?.role === 'preposition' || own.includes('value')) return false;
  const verb = words.findIndex(
    (word, at) => at > 0 && ((isTensed(word) && word.token.word !== "'s") || OCCURRING.has(word.lemma)),
  );
  const isComing = sentence.periods.some(
    (each) => encloses(span, each) && each.start > span.start + 1 && isAhead(each, sentence),
  );
  const isOfData = own.slice(0, verb < 0 ? undefined : verb).includes('name');
  const isDummy = /^there (is|'s) an?\b/.test(sentence.phrase(span.start, span.end));
  const isStatement =
    isDummy || (verb > 0 && words.length > 3 && !words.slice(0, verb).some(({ role }) => role === 'pronoun'));
  return own.includes('foreign') && !isOfData && (isStatement || isComing);
}

/** "Seemed quiet", "the deck looks wrong". */
function isComment({ start, end }: Span, sentence: Sentence): boolean {
  const verb = sentence.words.findIndex(({ lemma }, at) => at >= start && at < end - 1 && IMPRESSIONS.has(lemma));
  const isOfData = bearingsOf(sentence)
    .slice(start, end)
    .some((each) => each === 'value');
  return (
    verb > 0 &&
    sentence.word(verb) !== 'look' &&
    sentence.words[verb + 1]?.role !== 'preposition' &&
    sentence.isMark(start - 1) &&
    start > 1 &&
    !isOfData
  );
}

/** "Doing payroll", "need to chase them", "got a call at two": the speaker is left out. */
function isOfSpeaker({ start, end }: Span, sentence: Sentence): boolean {
  const [first, next] = [sentence.word(start), sentence.words[start + 1] as Word];
  if (end - start < 2) return false;
  if (SPEAKERS.has(first)) return true;
  if (OWNERS.has(first))
    return sentence.words.slice(start, end).some(isTensed) && bearingsOf(sentence)[start + 1] !== 'name';
  if (ELLIPSES.has(first)) return /^(to|an?)$/.test(next.token.word) || POINTERS.has(next.token.word);
  const isNamed = sentence.mentions.some((each) => each.start === start && each.literal);
  const isSentence = /ing$/.test(first) && sentence.word(end) === '.' && !sentence.isMark(end + 1);
  return (BUSY.has(first) || isSentence) && next.token.word !== 'by' && (!isNamed || AFTER_VERB.has(next.token.word));
}

/** "For the board deck", "it's for the return", "dunning check:": what the answer is for. */
function isPurpose({ start, end }: Span, sentence: Sentence): boolean {
  const last = sentence.word(end - 1);
  if (/^(it|this) (is|'s) (just )?for (the|my|our|an?)\b/.test(sentence.phrase(start, end))) return true;
  if (/^(one )?for\b/.test(sentence.phrase(start, end))) return isOccasion(last) || last === 'context';
  return (
    sentence.word(end) === ':' &&
    TASKS.has(last) &&
    sentence.words.slice(start, end).every(({ role }) => role !== 'request')
  );
}

/** "How dependent are we?", "I need a benchmark:": it has no word of the data, and the request follows. */
function leadsUp({ start, end }: Span, sentence: Sentence): boolean {
  const isOpen =
    sentence.word(start) === 'why' || (sentence.word(start) === 'how' && !isKeyword(sentence.phrase(start, start + 2)));
  const isDummy = /^(is|was) (it|that|this)$/.test(sentence.phrase(start, start + 2));
  const isWish = sentence.word(end) === ':' && wishes(sentence.words.slice(start, end));
  const isIdle = (each: Bearing): boolean => each === 'foreign' || isBlank(each);
  const isFollowed =
    !sentence.isMark(end + 1) &&
    bearingsOf(sentence)
      .slice(start + 1, end)
      .every(isIdle);
  return isFollowed && (isWish || ((isOpen || isDummy) && sentence.word(end) === '?'));
}

/** "Sorry if this is obvious". */
const isApology = ({ start }: Span, { phrase }: Sentence): boolean =>
  /^(sorry|apologies) (if|to|for)$/.test(phrase(start - 1, start + 1)) ||
  /^apologies (if|for)$/.test(phrase(start, start + 2));

/** "Will chase them tomorrow" asks nothing about the future. */
const isResolve = ({ start, end }: Span, sentence: Sentence): boolean =>
  /^(will|gonna)$/.test(sentence.word(start)) &&
  start > 1 &&
  sentence.word(end) !== '?' &&
  !!sentence.words[start + 1]?.canBeVerb &&
  !sentence.words[start + 1]?.plural;

function shapeOf({ start: given, end }: Span, sentence: Sentence): Shape {
  const isLeading = ({ role, token }: Word): boolean =>
    role === 'filler' || token.word === 'and' || REASONS.has(token.word);
  const start = sentence.words.findIndex((word, at) => at >= given && !isLeading(word));
  if (start < 0 || start >= end || startsAfresh(sentence, start)) return 'fragment';
  const [span, words] = [{ start, end }, sentence.words.slice(start, end)];
  if (seeks(words)) return 'request';
  // "Running total" is not what the speaker is doing.
  if (plainCues(sentence).some((cue) => cue.start === start && !cue.entry.isWhy)) return 'fragment';
  if (newcomersIn(sentence).some((each) => given <= each.start && each.start <= start)) return 'newcomer';
  if (leadsUp(span, sentence)) return 'lead-up';
  if (isApology(span, sentence) || isResolve(span, sentence)) return 'business';
  if (asks(words, sentence.word(end) === '?')) return 'request';
  if (isOfSpeaker(span, sentence) || isPurpose(span, sentence)) return 'business';
  return isOfAsker(words) ? 'asker' : isNews(span, sentence) || isComment(span, sentence) ? 'news' : 'fragment';
}

/** "We have how many clients", "I'm trying to find the late ones": a statement with the request in it. */
const seeks = (words: readonly Word[]): boolean =>
  words.some(({ token, lemma }, at) => {
    const next = words[at + 1]?.token.word ?? '';
    return (token.word === 'how' && /^(many|much)$/.test(next)) || (SEEKING.has(lemma) && SOUGHT.has(next));
  });

/** Where a reason starts that no mark sets off: "… because I have to file", "… for the board pack". */
function reasonIn({ start, end }: Span, sentence: Sentence): number | undefined {
  const at = sentence.tokens.findIndex(({ word }, at) => {
    if (at < start + 2 || at > end - 3) return false;
    const next = sentence.word(sentence.word(at + 1) === 'that' ? at + 2 : at + 1);
    // "Since we opened" and "as we speak" say when.
    const isReason = REASONS.has(word) && !/^(since|as)$/.test(word) && (SPEAKERS.has(next) || OWNERS.has(next));
    return isReason || /^need (it|this) (for|by|to)$/.test(sentence.phrase(at, at + 3));
  });
  if (at < 0) return purposeIn({ start, end }, sentence);
  return SPEAKERS.has(sentence.word(at - 1)) && sentence.word(at) === 'need' ? at - 1 : at;
}

/** "Finance wants to know | how many", "I'm doing payroll so | who": where a request starts that no mark sets off. */
function requestAfter({ start, end }: Span, sentence: Sentence): number | undefined {
  if (asks(sentence.words.slice(start, end), false)) return undefined;
  const isLed = (at: number): boolean =>
    /\b(so|but|asking|asked|asks|wondering|(wants?|needs?|like) to know)$/.test(sentence.phrase(start, at));
  const at = sentence.tokens.findIndex(
    ({ word }, at) =>
      at > start + 1 && at < end && (startsRequest(sentence, at) || (QUESTION_WORDS.has(word) && isLed(at))),
  );
  const shape = at > 0 && shapeOf({ start, end: at }, sentence);
  const isRemark =
    shape === 'newcomer' ||
    (shape === 'business' && !SPEAKERS.has(sentence.word(start))) ||
    (shape && shape !== 'fragment' && isLed(at));
  return isRemark && shape !== 'request' ? at : undefined;
}

function split({ start, end }: Span, sentence: Sentence): Part[] {
  const request = requestAfter({ start, end }, sentence);
  if (request)
    return [
      { start, end: request, shape: shapeOf({ start, end: request }, sentence) },
      ...split({ start: request, end }, sentence),
    ];
  const shape = shapeOf({ start, end }, sentence);
  const reason = shape === 'request' || shape === 'fragment' ? reasonIn({ start, end }, sentence) : undefined;
  if (!reason) return [{ start, end, shape }];
  return [
    { start, end: reason, shape },
    { start: reason, end, shape: 'business' },
  ];
}

export function partsOf(sentence: Sentence): Part[] {
  const breaks = sentence.tokens.flatMap((_, at) => (isBreak(sentence, at) ? at : []));
  const spans = breaks.slice(1).map((end, index) => ({ start: (breaks[index] as number) + 1, end }));
  return spans.flatMap((span) => (span.start < span.end ? split(span, sentence) : []));
}

/** "On Thursday" has no tense of its own, and "today" is not over. */
export const isAhead = ({ period, start, end }: PeriodSpan, { today, wordsIn }: Sentence): boolean =>
  (period.to > today && period.from >= today) ||
  wordsIn({ start, end }).every((word) => word === 'on' || WEEKDAYS.some((day) => day.toLowerCase() === word));
