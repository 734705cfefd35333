import { encloses } from '../../chart/edge.ts';
import { isFirm } from '../../lexicon/mentions.ts';
import { durationsOf } from '../../lexicon/senses/timing.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { isByKey, isConstrained } from '../../meaning/conditions.ts';
import type { Elapsed } from '../../meaning/frames/analysis-constituents.ts';
import type { Frame, Test } from '../../meaning/frames/constituents.ts';
import { frameOf, isGathered, isSettled, soleAttribute, termFrame } from '../../meaning/frames/frames.ts';
import { daysSince, isOfTime, todayTerm } from '../../meaning/spans.ts';
import { attributeTerm, summaryOf } from '../../meaning/terms.ts';
import { inUnit } from '../../meaning/units.ts';
import { wordSet } from '../../text/word-lists.ts';
import { restrict } from '../attachment/restrict.ts';
import { tested } from '../conditions/rules.ts';
import { group } from '../groups/group.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, inClause, inSentence, just, marked, type Options, type Rule, rule, tight } from '../rule.ts';
import { gapsOf } from './gaps.ts';
import { spanAfter, spanOf, spanUntil } from './spans.ts';
import { lapseOf, longestIn } from './states.ts';

const TAKING = wordSet('take takes took taken taking');
const UNTIL = wordSet('to until till before');

const todayFor = ({ things }: Frame, { today }: Sentence): Frame => termFrame(things.entity, todayTerm(today));

/** What has not happened yet is counted down to. */
function until(to: Frame, word: string, sentence: Sentence): Options<Frame> {
  const source = soleAttribute(to, sentence.schema);
  const isAhead = !!source && /^(until|till)$/.test(word) && String(source.max) > sentence.today;
  return [
    ...(isAhead ? marked(spanOf(todayFor(to, sentence), to, sentence), 'span:from-today') : []),
    ...spanUntil(to, sentence),
  ];
}

const OTHER_SUMMARIES = /^(median|p\d\d|percentile|longest|shortest|max|maximum|min|minimum|total|deviation)$/;

/** A length of time in the unit that was asked for: each row's, or what is usual. */
function asked({ unit, isUsual }: Elapsed, span: Frame, sentence: Sentence): Options<Frame> {
  const show = span.show.flatMap((term) => (unit ? (inUnit(term, unit, sentence.schema) ?? []) : term));
  if (show.length < span.show.length) return [];
  const frame = { ...span, show };
  if (isGathered(frame) || isByKey(frame.things, sentence.schema) || sentence.says(OTHER_SUMMARIES)) return just(frame);
  return [
    ...just(frame),
    ...marked(
      summarise(frame, ['average'], sentence),
      `span:averaged:${isUsual ? 'usual' : 'unsaid'}`,
      sentence.says('since', 'each') && 'span:averaged:of-each',
    ),
  ];
}

const isLength = (test: Test): boolean => (test.kind === 'number' || test.kind === 'range') && isOfTime(test.unit);

const ENDS = ['moment', 'to', 'moment'] as const;
const SUBJECT = ['phrase', 'condition'] as const;

export const durations: readonly Rule[] = [
  // from order to delivery
  rule('span-between', ['between', ...ENDS], inClause, 'span', ([, from, , to], sentence) =>
    spanOf(from, to, sentence),
  ),
  // start to finish
  rule('span-ends', ENDS, inClause, 'span', ([from, , to], sentence, _, [, word]) =>
    sentence.word(word.start) === 'and' ? [] : spanOf(from, to, sentence),
  ),
  // to close; until they cancel
  rule('span-until', [['to', 'comparator'], 'moment'], inClause, 'span', ([, to], sentence, _, [{ start, end }]) => {
    const word = sentence.phrase(start, end);
    return UNTIL.has(word) ? until(to, word, sentence) : [];
  }),
  // until the Zoom renewal
  rule('span-until-one', ['to', 'condition', 'moment'], tight, 'span', ([, one, to], sentence, _, [{ start }]) =>
    chain(/^(until|till)$/.test(sentence.word(start)) ? until(to, sentence.word(start), sentence) : [], (span) =>
      restrict(span, one, sentence),
    ),
  ),
  // to win a deal
  rule('span-object', ['span', 'things'], tight, 'span', ([span, things], sentence) =>
    sentence.schema.entity(things.things.entity).kind === 'place' ? [] : restrict(span, things, sentence),
  ),
  // since their last order; after close
  rule('span-since', ['comparator', 'moment'], inClause, 'span', ([, from], sentence, _, [{ start, end }]) => {
    const word = sentence.phrase(start, end);
    if (word === 'since') return spanOf(from, todayFor(from, sentence), sentence);
    return word === 'after' ? spanAfter(from, sentence) : [];
  }),
  // since the last outage
  rule(
    'span-since-last',
    ['comparator', 'extreme', 'condition'],
    inClause,
    'span',
    ([, end, { things }], sentence, _, [word]) => {
      const { date } = sentence.schema.entity(things.entity);
      if (sentence.word(word.start) !== 'since' || !end.inTime || end.direction !== 'high' || !date) return [];
      const latest = summaryOf(things.entity, 'max', attributeTerm(date));
      return just(frameOf(things.entity, { things, show: [daysSince(latest, sentence.today)] }));
    },
  ),
  // on average to ship
  rule('span-summed', ['summary', 'span'], inSentence, 'span', ([summaries, span], sentence) =>
    summaries[0] === 'count' ? [] : summarise(span, summaries, sentence),
  ),
  rule('span-summed-after', ['span', 'summary'], inSentence, 'span', ([span, summaries], sentence) =>
    summaries[0] === 'average' ? summarise(span, summaries, sentence) : [],
  ),
  // claims take to close
  rule('span-subject', [SUBJECT, 'span'], inSentence, 'span', ([subject, span], sentence) => {
    if (subject.show.length > 0 || !isSettled(subject)) return [];
    const isOwn = subject.things.entity === span.things.entity;
    return isConstrained(subject.things) || isOwn ? restrict(span, subject, sentence) : just(span, 'span-subject:idle');
  }),
  // how many hours from order to delivery
  rule('elapsed', ['elapsed', 'span'], inSentence, 'phrase', ([elapsed, span], sentence) =>
    asked(elapsed, span, sentence),
  ),
  // how long does each client take to pay
  rule(
    'elapsed-each',
    ['elapsed', 'grouping', 'span'],
    inClause,
    'phrase',
    ([{ unit }, grouping, span], sentence, _, [, key]) =>
      chain(sentence.word(key.start) === 'each' ? asked({ unit }, span, sentence) : [], (each) =>
        group(each, grouping, sentence),
      ),
  ),
  // how long did the project take
  rule('elapsed-of', ['elapsed', 'things'], inClause, 'phrase', ([elapsed, frame], sentence) =>
    durationsOf(sentence.schema.entity(frame.things.entity)).flatMap((term) =>
      marked(
        asked(elapsed, { ...frame, show: [term] }, sentence),
        sentence.says('take', 'took', 'takes') && 'elapsed-of:taken',
      ),
    ),
  ),
  // minutes to resolve, of a column of seconds
  rule('elapsed-stored', ['elapsed', 'term'], inClause, 'phrase', ([elapsed, frame], sentence, { name }) => {
    if (name !== 'none' && name !== 'to') return [];
    const source = soleAttribute(frame, sentence.schema);
    return elapsed.unit && isOfTime(source?.unit) && source?.unit !== elapsed.unit
      ? asked({ unit: elapsed.unit }, frame, sentence)
      : [];
  }),
  // slowest to approve
  rule('pace', ['pace', 'span'], inClause, 'ranking', ([direction, span], sentence, _, [{ start }]) => {
    // The slowest ticket took longest itself, and the slowest team does on average.
    const isOfOne = sentence.mentions.some(
      (each) => each.end <= start && isFirm(each) && !each.name.attribute && each.name.entity.id === span.things.entity,
    );
    return chain([...just(span, `pace:of-one:${isOfOne}`), ...summarise(span, ['average'], sentence)], (frame) =>
      just({ frame, direction }),
    );
  }),
  // quickest to respond, of a column of seconds
  rule('pace-stored', ['pace', 'to', 'term'], tight, 'ranking', ([direction, , frame], sentence) =>
    just(isOfTime(soleAttribute(frame, sentence.schema)?.unit) && { frame, direction }),
  ),
  // days between orders
  rule(
    'gaps',
    ['elapsed', 'between', 'things'],
    inClause,
    'phrase',
    ([{ unit }, , rows], sentence, _, [, word, noun]) => {
      // A period picks the rows whose gaps are measured, so it must lie inside the noun's phrase.
      const isWhole = sentence.periods.every((each) => encloses(noun, each));
      const isOfRows =
        sentence.word(word.start) === 'between' &&
        sentence.words.slice(noun.start, noun.end).some(({ plural }) => plural);
      return isOfRows && isWhole ? gapsOf(rows, unit ?? 'day', sentence) : [];
    },
  ),
  // pays fastest
  rule('pace-after', ['moment', 'pace'], tight, 'ranking', ([to, direction], sentence) =>
    chain(spanUntil(to, sentence), (span) =>
      chain(summarise(span, ['average'], sentence), (frame) => just({ frame, direction })),
    ),
  ),
  // open the longest
  rule('longest-in-state', ['condition', 'pace'], tight, 'ranking', ([state], sentence, _, [, word]) =>
    sentence.word(word.start) === 'longest' ? longestIn(state, sentence) : [],
  ),
  // most overdue
  rule('most-lapsed', ['extreme', 'condition'], tight, 'ranking', ([, state], sentence, _, [word, span]) =>
    /^(most|longest)$/.test(sentence.word(word.start)) && lapseOf(state, sentence) && !sentence.words[span.end]?.plural
      ? longestIn(state, sentence)
      : [],
  ),
  // resolved within 24 hours
  rule('done-within', ['moment', 'amount'], inClause, 'condition', ([to, test], sentence) =>
    chain(
      isLength(test) && test.kind === 'number' && test.comparison[0] === '<' ? spanUntil(to, sentence) : [],
      (span) => tested(span, test, sentence),
    ),
  ),
  // took over 4 hours to resolve
  rule('done-in', ['amount', 'span'], tight, 'condition', ([test, span], sentence) =>
    isLength(test) && sentence.says(TAKING) ? tested(span, test, sentence) : [],
  ),
  // left within a year of being hired
  rule(
    'done-within-of',
    ['moment', 'amount', 'moment'],
    inClause,
    'condition',
    ([to, test, from], sentence, _, [, , last]) => {
      const isFrom = sentence
        .wordsIn({ start: last.start - 3, end: last.start })
        .some((word) => word === 'of' || word === 'from');
      return chain(isLength(test) && isFrom ? spanOf(from, to, sentence) : [], (span) => tested(span, test, sentence));
    },
  ),
];
