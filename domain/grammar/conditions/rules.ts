import type { Span } from '../../chart/edge.ts';
import { isColumnName, isTableName } from '../../lexicon/mentions.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { groupedWith, isConstrained, isPicked, relate, restricted } from '../../meaning/conditions.ts';
import type { Filter, Frame, Grade, Meanings, Test } from '../../meaning/frames/constituents.ts';
import {
  attributeFrame,
  conditionFrame,
  countFrame,
  isSettled,
  roleOf,
  shapeOf,
  soleTerm,
  termFrame,
} from '../../meaning/frames/frames.ts';
import type { Comparison, Condition, Summary, Term } from '../../meaning/graph.ts';
import { arithmetic, attributeTerm, gathers, sourceOf, typeOf } from '../../meaning/terms.ts';
import { sideOf } from '../../text/time/moves.ts';
import { compared, TEST } from '../comparisons/rules.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, inClause, just, marked, type Options, type Rule, rule, tight } from '../rule.ts';
import { applyTest } from './from-tests.ts';

export const split = (condition: Condition): readonly Condition[] =>
  condition.kind === 'all' ? condition.conditions : [condition];

/** The things whose attribute passes a test. */
export function tested(frame: Frame, test: Test, sentence: Sentence): Options<Frame> {
  const term = soleTerm(frame);
  if (!term || gathers(term) || isPicked(frame.things) || !isSettled(frame)) return [];
  return chain(applyTest(test, term, frame.things.entity, sentence), (condition) => {
    const things = restricted(frame.things, split(condition));
    return just(
      things && { ...frame, things, show: [], named: undefined, verbal: undefined, distinct: undefined },
      isConstrained(frame.things) && 'tested:constrained',
    );
  });
}

/** "The quantity of order 3": a bare number straight after a noun says which one, and is no value of an earlier word. */
function numbersThing(test: Test, { start }: Span, sentence: Sentence): boolean {
  const isBare = (each: Test): boolean =>
    'tests' in each ? each.tests.every(isBare) : each.kind === 'number' && each.comparison === '=' && !each.unit;
  if (!isBare(test) || !sentence.numbers.some((number) => number.start === start)) return false;
  const end = sentence.tokens.findLastIndex(({ word }, at) => at < start && !/^(#|no|\.)$/.test(word)) + 1;
  const nouns = sentence.mentions.filter((each) => each.end === end);
  return nouns.some(isTableName) && !nouns.some(isColumnName);
}

function isAboutAmounts(test: Test): boolean {
  if ('tests' in test) return test.tests.every(isAboutAmounts);
  return test.kind === 'negated' ? isAboutAmounts(test.test) : ['number', 'range', 'against'].includes(test.kind);
}

/** A test of how many or how much of something a head has. */
function measured(frame: Frame, test: Test, { schema }: Sentence): Options<Filter> {
  const isCountable = frame.show.length <= 1 && isAboutAmounts(test) && isSettled(frame) && !isPicked(frame.things);
  return just(isCountable && { kind: 'measure', frame, test }, `measured:${roleOf(frame.show[0], schema)}`);
}

const testedOrMeasured = (frame: Frame, test: Test | undefined, sentence: Sentence): Options<Filter> =>
  test ? [...tested(frame, test, sentence), ...measured(frame, test, sentence)] : [];

/** Whether a filter only lists values of the frame's attribute. */
function listsValuesOf(frame: Frame, filter: Filter, sentence: Sentence): boolean {
  if ('filters' in filter) return filter.filters.every((each) => listsValuesOf(frame, each, sentence));
  if ('filter' in filter) return listsValuesOf(frame, filter.filter, sentence);
  if (filter.kind !== 'frame' || !filter.bare || isConstrained(frame.things)) return false;
  const { schema } = sentence;
  const isOwn = (term: Term): boolean =>
    term.kind === 'attribute' &&
    (term.attribute === filter.bare || schema.referenceOf(term.attribute)?.far[0]?.id === filter.bare);
  const isOneName = frame.show.length === 1 || frame.show.every((term) => roleOf(term, schema) === 'label');
  return frame.show.some(isOwn) && isSettled(frame) && isOneName;
}

/** A value named through a column that refers to its table is a condition on that column's rows. */
function seenBy({ show: [term] }: Frame, value: Frame, { schema }: Sentence): Frame {
  const reference =
    term?.kind === 'attribute' && term.attribute !== value.bare ? schema.referenceOf(term.attribute) : undefined;
  if (!reference) return { ...value, bare: undefined };
  return conditionFrame(reference.from, relate([reference.step], value.things, schema));
}

const ownValue = <F extends Filter>(frame: Frame, value: F, sentence: Sentence, feature: string): Options<F> =>
  just(
    listsValuesOf(frame, value, sentence) && (value.kind === 'frame' ? (seenBy(frame, value, sentence) as F) : value),
    feature,
  );

const STANDARD = ['phrase', 'summary', 'literal'] as const;
type Standard = Meanings[(typeof STANDARD)[number]];

function testAgainst(other: Standard, comparison: Comparison): Test | undefined {
  if (!('kind' in other)) return { kind: 'against', comparison, summary: other[0] };
  return other.kind === 'frame' ? { kind: 'against', comparison, frame: other } : compared(other, comparison);
}

/** The things of which an adjective's attribute is more than something: a figure, another thing or a summary. */
export function graded({ attribute, direction }: Grade, other: Standard, sentence: Sentence): Options<Frame> {
  // An earlier date is a greater age.
  const isAge = 'kind' in other && other.kind === 'number' && sentence.schema.attribute(attribute).type === 'date';
  const test = testAgainst(other, (direction === 'high') !== isAge ? '>' : '<');
  return test ? tested(attributeFrame(sentence.schema, attribute), test, sentence) : [];
}

const gradedRule = (name: string, standard: (typeof STANDARD)[number]): Rule =>
  rule(name, ['comparative', 'than', standard], inClause, 'condition', ([grade, , other], sentence) =>
    graded(grade, other, sentence),
  );

const measuredInAll = (frame: Frame, summaries: readonly Summary[], test: Test, sentence: Sentence): Options<Filter> =>
  chain(summarise(frame, summaries, sentence), (summed) => measured(summed, test, sentence));

const SIGN_FIRST = ['number', 'comparator', 'term'] as const;
const TURNED = { '<': '>', '<=': '>=', '=': '=', '>=': '<=', '>': '<' } as const;

/** The test that a number makes from the left of a sign. */
const turned = (literal: Test, sign: Comparison, span: Span, { tokens }: Sentence): Options<Test> =>
  just(tokens[span.start]?.kind === 'symbol' && sign !== '=' && compared(literal, TURNED[sign]));

export const conditions: readonly Rule[] = [
  // price over 100; hired before 2021
  rule('attribute-test', ['term', TEST], inClause, 'condition', ([frame, test], sentence, { name }, [, span]) =>
    numbersThing(test, span, sentence) ? [] : marked(tested(frame, test, sentence), `attribute-test:${name}`),
  ),
  // over 100 seats; with "Dummy" in the title
  rule('test-attribute', [TEST, 'term'], inClause, 'condition', ([test, frame], sentence, { name }, [span, noun]) => {
    if (numbersThing(test, span, sentence) && !sentence.words[noun.end - 1]?.plural) return [];
    const isSearch = test.kind === 'text' && test.match === 'equals' && name === 'in';
    const searched: Test = isSearch ? { ...test, match: 'contains' } : test;
    return marked(tested(frame, searched, sentence), `test-attribute:${searched.kind}:${name}`);
  }),
  // 100 < price
  rule('sign-first', SIGN_FIRST, tight, 'condition', ([literal, sign, frame], sentence, _, [, span]) =>
    chain(turned(literal, sign, span, sentence), (test) => tested(frame, test, sentence)),
  ),
  // 2 < hours < 5
  rule(
    'signs-around',
    [...SIGN_FIRST, 'test'],
    tight,
    'condition',
    ([literal, sign, frame, last], sentence, _, spans) =>
      chain(turned(literal, sign, spans[1], sentence), (first) =>
        tested(frame, { kind: 'each', tests: [first, last] }, sentence),
      ),
  ),
  // past their due date; out of warranty; out of stock
  rule('lapsed', ['lapsed', 'term'], tight, 'condition', ([, frame], sentence, _, [span]) => {
    const isUsedUp = sentence.word(span.start) === 'out' && roleOf(soleTerm(frame), sentence.schema) === 'measure';
    const test: Test = isUsedUp
      ? { kind: 'number', comparison: '<=', value: 0 }
      : { kind: 'time', ...sideOf(sentence.today, 'to') };
    return isConstrained(frame.things) ? [] : tested(frame, test, sentence);
  }),
  // under warranty
  rule('in-force', ['in-force', 'term'], tight, 'condition', ([, frame], sentence, _, [, span]) => {
    const { words = [] } = sourceOf(frame.show[0] as Term, sentence.schema) ?? {};
    const isEnd = /^(end|ends|expir.*|until)$/.test(words.at(-1) ?? '') && sentence.word(span.end - 1) === words.at(-2);
    if (!isEnd || isConstrained(frame.things)) return [];
    return tested(frame, { kind: 'time', ...sideOf(sentence.today, 'from') }, sentence);
  }),
  // more than 30 days overdue
  rule('lapsed-for', ['amount', 'condition'], tight, 'condition', ([test, { things }], sentence) => {
    const lapsed = things.where.find((each) => each.kind === 'during' && !each.from && each.to === sentence.today);
    const rest = things.where.filter((each) => each !== lapsed);
    const ages = lapsed?.kind === 'during' ? applyTest(test, lapsed.term, things.entity, sentence) : [];
    return chain(ages, (aged) => just(conditionFrame(things.entity, [aged, ...rest])));
  }),
  // status is Open
  rule('attribute-value', ['term', 'value'], inClause, 'condition', ([frame, value], sentence, { name }) =>
    ownValue(frame, value, sentence, `attribute-value:${name}`),
  ),
  // type equals diesel
  rule('attribute-equals', ['term', 'comparator', 'value'], inClause, 'condition', ([frame, sign, value], sentence) =>
    sign === '=' ? ownValue(frame, value, sentence, 'attribute-value:equals') : [],
  ),
  // the Tools category
  rule('value-attribute', ['value', 'term'], inClause, 'condition', ([value, frame], sentence, { name }) =>
    ownValue(frame, value, sentence, `value-attribute:${name}`),
  ),
  // class both A and B
  rule('attribute-values', ['term', 'values'], inClause, 'filter', ([frame, values], sentence, { name }) =>
    ownValue(frame, values, sentence, `attribute-value:${name}`),
  ),
  // both A and B classes
  rule('values-attribute', ['values', 'term'], inClause, 'filter', ([values, frame], sentence, { name }) =>
    ownValue(frame, values, sentence, `value-attribute:${name}`),
  ),
  // at least 3 orders
  rule('test-measure', ['amount', 'measure'], inClause, 'filter', ([test, frame], sentence, { name }) => {
    const isExact = test.kind === 'number' && test.comparison === '=';
    return marked(measured(frame, test, sentence), `test-measure:${name}`, isExact && 'measured:exact');
  }),
  // 8 points or more
  rule('bounded-measure', ['number', 'measure', 'bound'], tight, 'filter', ([literal, frame, comparison], sentence) =>
    testedOrMeasured(frame, compared(literal, comparison), sentence),
  ),
  // booked over 40 days before arrival
  rule('days-apart', ['amount', 'comparator', 'term'], tight, 'condition', ([test, side, frame], sentence) => {
    const { entity } = frame.things;
    const [named, { date }] = [soleTerm(frame), sentence.schema.entity(entity)];
    const isDays = test.kind === 'number' && ['day', 'week', 'month'].includes(test.unit ?? '');
    if (!isDays || !date || !named || side.length > 1) return [];
    const own = attributeTerm(date);
    if (same(named, own) || [named, own].some((each) => typeOf(each, sentence.schema) !== 'date')) return [];
    const gap = side === '<' ? arithmetic(named, '-', own) : arithmetic(own, '-', named);
    return tested(termFrame(entity, gap), test, sentence);
  }),
  // average salary over 50k
  rule('measure-test', ['measure', 'amount'], inClause, 'filter', ([frame, test], sentence, { name }) =>
    marked(
      measured(frame, test, sentence),
      `measure-test:${name}`,
      `measure-test:${shapeOf(frame)}:${'unit' in test && test.unit === 'times' ? 'times' : 'plain'}`,
    ),
  ),
  // invoiced over 500 in total
  rule(
    'measure-test-summed',
    ['measure', 'amount', 'summary'],
    inClause,
    'filter',
    (parts, sentence, _, [, , span]) => {
      const [frame, test, summaries] = parts;
      return summaries[0] !== 'count' && sentence.isMark(span.end)
        ? measuredInAll(frame, summaries, test, sentence)
        : [];
    },
  ),
  // averaging over 12 hours
  rule('summed-test-measure', ['summary', 'amount', 'term'], tight, 'filter', ([summaries, test, frame], sentence) =>
    summaries[0] === 'average' || summaries[0] === 'sum' ? measuredInAll(frame, summaries, test, sentence) : [],
  ),
  // more than twice
  rule('how-often', [TEST], tight, 'filter', ([test], sentence) =>
    (test.kind === 'number' && test.unit === 'times' ? sentence.likely : []).flatMap((entity) =>
      just<Filter>({ kind: 'measure', frame: countFrame(entity), test }, `how-often:${sentence.salience(entity)}`),
    ),
  ),
  // older than 30
  gradedRule('graded-literal', 'literal'),
  // older than Tom
  gradedRule('graded-thing', 'phrase'),
  // older than average
  gradedRule('graded-summary', 'summary'),
  // a higher salary than Tom; more orders than average
  rule('more-than', ['more', 'phrase', 'than', STANDARD], inClause, 'filter', ([sign, frame, , other], sentence) =>
    testedOrMeasured(frame, testAgainst(other, sign), sentence),
  ),
  // the same city as Tom
  rule('same-as', ['same', 'phrase', 'phrase'], inClause, 'condition', ([, frame, other], sentence) => {
    const { entity } = other.things;
    const reference =
      frame.show.length === 0 &&
      sentence.schema.exitsOf(entity).find(({ to, step }) => to === frame.things.entity && step[0] === '>');
    const own = frame.things.entity === entity ? frame.show : [];
    const by = reference ? reference.near.map(({ id }) => attributeTerm(id)) : own;
    if (by.length === 0 || other.show.length > 0 || !isConstrained(other.things)) return [];
    return just(conditionFrame(entity, [groupedWith(other.things, by)]));
  }),
];
