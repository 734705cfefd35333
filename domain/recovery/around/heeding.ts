/** Whether a request can do without a remark, and what it takes from one. */
import type { Attribute } from '../../catalog/catalog.ts';
import { encloses, holds, overlap, type Span } from '../../chart/edge.ts';
import type { Word } from '../../english/word-facts.ts';
import { isFirm, isTableName } from '../../lexicon/mentions.ts';
import { isElliptic } from '../../lexicon/senses/dialogue/cues.ts';
import { type Anaphor, anaphorsIn, isContent } from '../../lexicon/senses/dialogue/pronouns.ts';
import { moneyIn } from '../../lexicon/senses/money.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { PeriodSpan } from '../../text/time/index.ts';
import { stems, wordSet } from '../../text/word-lists.ts';
import { bearingsOf } from '../bearing.ts';
import { isAhead, type Part } from './parts.ts';
import { ASKING_FOR, BUSY, CHOOSING, newcomersIn, TELLING } from './words.ts';

const FORESEEING = stems('due schedul book coming upcoming will then that renew expir arriv work rota away off free');
const GROUPING = wordSet('by per each');
const BEFORE_VERB = wordSet("i we to 'm 're am are");
const CLOCK = /^([ap]m|o'clock)$/;
const WHILES = /^(min(ute)?s?|hours?|hrs?|secs?)$/;
const ABOUT = wordSet('about with for re regarding on');

const within = <Each extends Span>(part: Span, spans: readonly Each[]): Each[] =>
  spans.filter((each) => encloses(part, each));

/** Spans that touch, as a first and a last name do, are one. */
function joined(spans: readonly Span[]): Span[] {
  const runs: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && start <= last.end) runs[runs.length - 1] = { start: last.start, end: Math.max(end, last.end) };
    else runs.push({ start, end });
  }
  return runs;
}

const isProper = ({ start }: Span, { tokens }: Sentence): boolean =>
  !!tokens[start]?.capitalised || /\d/.test(tokens[start]?.word ?? '');

/** The things that a remark names: values of the data, and names that it lacks. A short word in capitals is a form or a meeting. */
function namedIn(part: Part, sentence: Sentence): Span[] {
  const bearings = bearingsOf(sentence);
  const strangers = sentence.tokens.flatMap(({ text, capitalised }, start) =>
    start > part.start && bearings[start] === 'stranger' && capitalised && !/^[A-Z]{2,5}s?$/.test(text)
      ? { start, end: start + 1 }
      : [],
  );
  const said = sentence.values.filter(
    (each) => ['exact', 'inflected', 'much'].includes(each.how) || isProper(each, sentence),
  );
  const values = [...said, ...sentence.defined].filter(({ start, end }) =>
    bearings.slice(start, end).includes('value'),
  );
  return joined(within(part, [...values, ...strangers]));
}

/** "Ada is asking", "need to send it to Ada": she only wants the answer. */
function isAudience(name: Span, part: Part, { words, values, schema }: Sentence): boolean {
  // A client who wants a breakdown wants their own.
  const isClient = ({ plays }: Attribute): boolean => !!plays?.customer || !!plays?.supplier;
  if (values.some((each) => overlap(each, name) && isClient(schema.attribute(each.attribute)))) return false;
  const before = words.slice(part.start, name.start);
  const hasVerb = (verbs: ReadonlySet<string>): boolean => before.some(({ lemma }) => verbs.has(lemma));
  return part.shape === 'asker' ? !hasVerb(ASKING_FOR) : hasVerb(TELLING) && before.at(-1)?.token.word === 'to';
}

/** The request says for itself what it is about, as "how many are there" does not. */
function standsAlone(request: Sentence): boolean {
  const { words, mentions, values, defined } = request;
  const lacksNoun = [1, 2].some((at) => /^(many|which)$/.test(request.word(at)) && !isContent(words[at + 1] as Word));
  return !lacksNoun && (mentions.some(isFirm) || values.length + defined.length + moneyIn(request).length > 0);
}

/** A request with no period may be about that of a remark, unless it is still to come and the data does not reach it. */
function mayDate(span: PeriodSpan, sentence: Sentence, request: Sentence): boolean {
  const { schema, likely, periods, today } = request;
  const reaches = (id: string): boolean => {
    const { date } = schema.entity(id);
    return !!date && String(schema.attribute(date).max).slice(0, 10) > today;
  };
  // "By Friday" is when the answer is due.
  const isDeadline = /^(by|before)$/.test(sentence.word(span.start - 1));
  const isOfData = !isAhead(span, sentence) || (!isDeadline && request.says(FORESEEING) && likely.some(reaches));
  return !span.period.doubtful && periods.length === 0 && isOfData;
}

/** "At 2" and "in 10 minutes" say when the speaker is busy. Any other number must be said again. */
function mayCount(at: number, sentence: Sentence, request: Sentence): boolean {
  const [before, after] = [sentence.word(at - 1), sentence.word(at + 1)];
  const isTime =
    CLOCK.test(after) ||
    (before === 'in' && WHILES.test(after)) ||
    (/^(at|by)$/.test(before) && sentence.isMark(at + 1));
  const said = sentence.numbers.find((each) => holds(each, at));
  return !isTime && !request.numbers.some(({ value }) => value === said?.value);
}

/** The remark has a number, a period, a negation or a word of the grammar that the request may rest on. */
function mayNarrow(part: Part, names: readonly Span[], sentence: Sentence, request: Sentence): boolean {
  const bearings = bearingsOf(sentence);
  const isOfData = bearings.slice(part.start, part.end).includes('name');
  const isSpare = (at: number): boolean => newcomersIn(sentence).some((each) => holds(each, at));
  if (within(part, sentence.periods).some((each) => !isSpare(each.start) && mayDate(each, sentence, request)))
    return true;
  return sentence.words.some(({ token, grading }, at) => {
    if (!holds(part, at) || isSpare(at) || [...names, ...sentence.periods].some((each) => holds(each, at)))
      return false;
    if (token.quote !== undefined || CHOOSING.has(token.word)) return true;
    if (bearings[at] === 'negation') return isOfData || /\b(want|need)\b/.test(sentence.phrase(at, part.end));
    if (bearings[at] === 'number') return mayCount(at, sentence, request);
    const arranges = GROUPING.has(token.word) && bearings[at + 1] === 'name';
    return arranges || (isOfData && (grading?.degree === 'superlative' || token.word === 'top'));
  });
}

/** "Reviewing late deliveries": the rows that the speaker has in mind, with the words that say which. */
function rowsIn(part: Part, { mentions, words }: Sentence): Span | undefined {
  const noun = within(part, mentions).findLast((each) => isTableName(each) && words[each.end - 1]?.plural);
  if (!noun) return undefined;
  const isVerb = (at: number): boolean => at <= part.start || BEFORE_VERB.has(words[at - 1]?.token.word ?? '');
  const before = words.findLastIndex((word, at) => at < noun.start && (!isContent(word) || isVerb(at)));
  return { start: before + 1, end: noun.end };
}

/** A personal pronoun. The "it" of "how long does it take" is nobody. */
export const pronounIn = (request: Sentence): Anaphor | undefined =>
  anaphorsIn(request).find(
    ({ start, end, use }) =>
      use !== 'determiner' &&
      end === start + 1 &&
      !/^(that|this|it (take|took|cost))/.test(request.phrase(start, start + 2)),
  );

/** "A call with Acme", "Acme is on the phone", but not "I am off to Leeds". */
const isTopic = (name: Span, part: Part, sentence: Sentence): boolean =>
  isProper(name, sentence) &&
  part.shape !== 'newcomer' &&
  sentence.values.some((each) => overlap(each, name)) &&
  (name.start === part.start || ABOUT.has(sentence.word(name.start - 1)) || BUSY.has(sentence.word(name.start - 1)));

/** A remark is `spare`, or `telling` in a way that only the chart can weigh, or has the words for what is asked about. */
export function heeded(
  part: Part,
  isBefore: boolean,
  sentence: Sentence,
  request: Sentence,
): 'spare' | 'telling' | Span {
  const named = namedIn(part, sentence);
  if (mayNarrow(part, named, sentence, request)) return 'telling';
  const pronoun = isBefore ? pronounIn(request) : undefined;
  const rows = isBefore ? rowsIn(part, sentence) : undefined;
  const isRepeated = ({ start, end }: Span): boolean => request.phrase().includes(sentence.phrase(start, end));
  const fresh = named.filter((name) => !isRepeated(name) && (pronoun || !isAudience(name, part, sentence)));
  // In "a call with Acme" and "need it for the review", a common noun is only by chance a value.
  const proper = fresh.filter((name) => isProper(name, sentence));
  const isIdle = part.shape === 'newcomer' || /\b(it|this)( is| 's)? for\b/.test(sentence.phrase(part.start, part.end));
  const [name, other] = isIdle || (pronoun && proper.length > 0) ? proper : fresh;
  if (
    rows?.end === part.end &&
    pronoun?.isSure &&
    pronoun.agrees === 'many' &&
    fresh.every((each) => encloses(rows, each))
  )
    return rows;
  if (name) return isBefore && !other && (pronoun || isTopic(name, part, sentence)) ? name : 'telling';
  if (rows && rows.end - rows.start > 1 && !isRepeated(rows) && isElliptic(request)) return 'telling';
  const isOfData = part.shape !== 'newcomer' && bearingsOf(sentence).slice(part.start, part.end).includes('name');
  return isOfData && (!standsAlone(request) || pronoun?.isSure) ? 'telling' : 'spare';
}
