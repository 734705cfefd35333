import type { Span } from '../../chart/edge.ts';
import type { Word } from '../../english/word-facts.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { wordSet } from '../../text/word-lists.ts';
import { bearingsOf } from '../bearing.ts';
import { isMental, isOccasion } from './talk.ts';

const SEEKING = wordSet('know see find get list show');
const ASKING = wordSet('how what which who when list show can could');
const POINTERS = wordSet('they them their those these');

export interface Clause extends Span {
  /** It says why the request is made, or who makes it, so even its words of the data are no part of the request. */
  readonly isMotive: boolean;
}

const REASONS = new Set(['because', 'cause', 'coz', 'cuz', 'so']);
const SPEAKERS = new Set(['i', 'we', 'my', 'our']);
const LEAD_INS = new Set(['so', 'but', 'anyway']);
const OBJECTS = new Set(['me', 'us', 'the', 'all', 'every']);

/** A request plainly starts here, wherever in the message that is: "how many", "show me", "what are". */
export function startsRequest(sentence: Sentence, position: number): boolean {
  const [before, word, next] = sentence.words.slice(position - 1, position + 2) as [Word, Word, Word | undefined];
  const following = sentence.word(position + 1);
  if (word.token.word === 'how') return following === 'many' || following === 'much';
  if (word.role === 'request') return OBJECTS.has(following) && before.role !== 'pronoun' && before.token.word !== 'to';
  const asksWho = word.token.word === 'who' && sentence.word(position + 2) === 'the';
  if (next?.role === 'be' && (word.token.word === 'what' || asksWho)) return true;
  const isLed = LEAD_INS.has(before.token.word) || isMental(before.token.word);
  return isLed && ['what', 'which', 'who', 'when', 'where'].includes(word.token.word);
}

/** "Tom from finance wants to know": somebody else is asking. */
function isReport({ start, end }: Span, sentence: Sentence): boolean {
  const words = sentence.words.slice(start, end);
  const isOfAnother = ({ token }: Word): boolean => ['wants', 'needs', 'asks', 'asked', 'asking'].includes(token.word);
  const isRelayed =
    words.slice(1).some(({ token }) => /^ask(s|ed|ing)$/.test(token.word)) &&
    ['a', 'an', 'someone', 'somebody'].includes(sentence.word(start));
  const isWanted = words[0]?.role !== 'preposition' && isMental(sentence.word(end - 1));
  return isRelayed || (isWanted && words.slice(1).some(isOfAnother));
}

/** "…keeps nagging me": the remark ends with what is done to the speaker. */
const isAboutSpeaker = (end: number, sentence: Sentence): boolean =>
  /^(me|us)$/.test(sentence.word(end - 1)) && isMental(sentence.word(end - 2));

/** "Who is heaviest? I bet it's Rex": once the question is put, a guess or a comment is no part of it. */
function isAfterthought({ start }: Span, sentence: Sentence): boolean {
  const opening = [0, 1, 2].map((offset) => sentence.word(start + offset)).join(' ');
  const isGuess = /^(i (('d|would) )?(bet|guess|thought)|(he|she) (seems|is|'s)|someone|just curious)/.test(opening);
  const isPurpose = /^((i|we) (have|need|'ve got) to|(need|trying) to|(it|this) (is|'s) for)/.test(opening);
  const asks = [2, 3, 4].some((offset) => SEEKING.has(sentence.word(start + offset)));
  return (sentence.word(start - 1) === '?' && isGuess) || (start > 3 && isPurpose && !asks);
}

/** "…for the board deck": where a purpose starts that ends a clause. One that the data has words for narrows the request. */
export function purposeIn({ start, end }: Span, sentence: Sentence): number | undefined {
  const opening = sentence.tokens.findLastIndex(({ word }, at) => at >= start && at < end - 2 && word === 'for');
  const isHeld = bearingsOf(sentence)
    .slice(opening, end)
    .some((each, index, all) => each === 'value' || (each === 'name' && index === all.length - 1));
  const isPurpose =
    ['the', 'my', 'our', 'a', 'an'].includes(sentence.word(opening + 1)) && isOccasion(sentence.word(end - 1));
  return opening > 0 && end - opening <= 5 && isPurpose && !isHeld ? opening : undefined;
}

/** "For the AGM I need…": where the request starts, after what it is for. */
function afterPurpose({ start, end }: Span, sentence: Sentence): number | undefined {
  if (start !== 1 || !/^for (the|my|our|an?)$/.test(`${sentence.word(1)} ${sentence.word(2)}`)) return undefined;
  const asks = (at: number): boolean =>
    /^((i|we) (need|want|'d|would)|(can|could) (i|you))$/.test(sentence.phrase(at, at + 2));
  const request = [4, 5, 6].find((at) => at < end && asks(at));
  const own = bearingsOf(sentence).slice(start, request);
  // A short word in capitals is the name of a meeting or a form, where any other name may be a customer's.
  const narrows = own.some(
    (each, at) =>
      ['value', 'name', 'number', 'period'].includes(each) ||
      (each === 'stranger' && !/^[A-Z]{2,4}$/.test(sentence.tokens[start + at]?.text ?? '')),
  );
  return narrows ? undefined : request;
}

const SCENE = /^(i|it|we|my|sorry|\w+ing)$/;

/** "On-call load: how many…", "I'm doing the VAT return. What…": it sets the scene for a whole request, and picks no rows. */
function isPreamble({ start, end }: Span, sentence: Sentence): boolean {
  const bearings = bearingsOf(sentence);
  const [own, rest] = [bearings.slice(start, end), bearings.slice(end)];
  const words = sentence.words.slice(start, end);
  const isName = own.includes('stranger') && !words.some(({ partOfSpeech }) => partOfSpeech === 'verb');
  const narrows = own.some((each) => ['value', 'number', 'period', 'negation'].includes(each)) || isName;
  const isScene =
    sentence.word(end) === ':' || (SCENE.test(sentence.word(start)) && !words.some(({ role }) => role === 'request'));
  const asks = ASKING.has(sentence.word(end + 1));
  const leans =
    own.includes('name') &&
    (!rest.includes('name') || sentence.tokens.slice(end).some(({ word }) => POINTERS.has(word)));
  return isScene && asks && own.includes('foreign') && !narrows && !leans && !bearings.slice(1, start).includes('name');
}

/** "Finance needs the total": where the request starts, after who wants it. */
function relayedFrom({ start, end }: Span, sentence: Sentence): number | undefined {
  const verb = sentence.tokens.findIndex(
    ({ word }, at) => at > start && at <= start + 3 && /^(needs|wants)$/.test(word),
  );
  const isAsker = sentence.words.slice(start, verb).every(({ role }) => !role || role === 'determiner');
  const hasObject = verb > 0 && verb < end - 2 && /^(the|a)$/.test(sentence.word(verb + 1));
  return start === 1 && isAsker && hasObject ? verb + 1 : undefined;
}

/** The parts of a clause that could be talk though no mark sets them off: a lead-in, and a remark tacked on. */
function edgesOf(span: Span, sentence: Sentence): Clause[] {
  const { start, end } = span;
  const bearings = bearingsOf(sentence);
  const inner = Array.from({ length: end - start - 1 }, (_, index) => start + 1 + index);
  const opening = startsRequest(sentence, start) ? undefined : inner.find((each) => startsRequest(sentence, each));
  const remark = inner.find(
    (each) =>
      each > (opening ?? start) + 1 &&
      (REASONS.has(sentence.word(each)) || bearings[each] === 'social') &&
      SPEAKERS.has(sentence.word(sentence.word(each + 1) === 'that' ? each + 2 : each + 1)),
  );
  const purpose = purposeIn(span, sentence);
  const relayed = relayedFrom(span, sentence) ?? afterPurpose(span, sentence);
  const isReason = !!remark && (REASONS.has(sentence.word(remark)) || isAboutSpeaker(end, sentence));
  return [
    ...(relayed ? [{ start, end: relayed, isMotive: true }] : []),
    ...(opening ? [{ start, end: opening, isMotive: isReport({ start, end: opening }, sentence) }] : []),
    ...(remark ? [{ start: remark, end, isMotive: isReason }] : []),
    ...(purpose ? [{ start: purpose, end, isMotive: true }] : []),
  ];
}

/** The runs of words that could be talk, in order: those between punctuation marks, and their loose edges. */
export function clausesOf(sentence: Sentence): Clause[] {
  const marks = bearingsOf(sentence).flatMap((bearing, position) => (bearing === 'mark' ? [position] : []));
  const whole = marks
    .slice(1)
    .map((end, index) => ({ start: (marks[index] as number) + 1, end }))
    .filter(({ start, end }) => start < end);
  const isMotive = (span: Span): boolean =>
    (span.start > 1 && REASONS.has(sentence.word(span.start)) && SPEAKERS.has(sentence.word(span.start + 1))) ||
    isPreamble(span, sentence) ||
    isAfterthought(span, sentence) ||
    (isMental(sentence.word(span.end - 1)) && isReport(span, sentence));
  return whole.flatMap((span) => [
    ...(whole.length > 1 ? [{ ...span, isMotive: isMotive(span) }] : []),
    ...edgesOf(span, sentence),
  ]);
}
