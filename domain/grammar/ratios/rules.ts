import { unitOf } from '../../english/index.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { allOf, isConstrained, merge, not } from '../../meaning/conditions.ts';
import type { Frame, Test } from '../../meaning/frames/constituents.ts';
import {
  frameOf,
  isGathered,
  isSettled,
  plainTerms,
  shapeOf,
  showsAmounts,
  soleAttribute,
  soleTerm,
} from '../../meaning/frames/frames.ts';
import type { Comparison, Summary, Term } from '../../meaning/graph.ts';
import { netted, percentage } from '../../meaning/ratios.ts';
import { isQuantity, sizesOf } from '../../meaning/sizes.ts';
import {
  arithmetic,
  attributeTerm,
  constant,
  gathers,
  isMeasure,
  sourceOf,
  summaryOf,
  typeOf,
} from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { restrict } from '../attachment/restrict.ts';
import { continuing, joining } from '../follow-ups/joining.ts';
import { chain, inClause, inSentence, just, marked, type Options, type Rule, rule, tight, when } from '../rule.ts';
import { figureKind, percentOfOther } from '../shares/parts.ts';
import { divided, ofTotals, totalOf } from './totals.ts';

const CALENDAR = wordSet('day week month year');

const GROUPING = wordSet('by each vs');

const DOES = wordSet('does did');

const TOTALS = wordSet('sum count');

function between(a: Frame, b: Frame, join: (a: Term, b: Term) => Term, sentence: Sentence): Options<Frame> {
  const [first, second] = [totalOf(a, sentence), totalOf(b, sentence)];
  if (
    !first ||
    !second ||
    [first, second].some(({ show: [term] }) => term?.kind === 'aggregate' && !TOTALS.has(term.summary))
  )
    return [];
  return marked(ofTotals(first, second, join, sentence), `totals:${figureKind(first)}:${figureKind(second)}`);
}

/** "Units per order" is one figure, where "sales per rep" is one for each rep. */
function divisorKind(frame: Frame, dividend: Frame, { schema }: Sentence): string {
  const source = soleAttribute(frame, schema);
  if (frame.show.length > 0) return source && source.role !== 'measure' ? `values:${source.role}` : 'amount';
  const { label, kind } = schema.entity(frame.things.entity);
  if (isConstrained(frame.things)) return frame.things.where.some((each) => each.kind === 'text') ? 'named' : 'some';
  if (frame.things.entity === dividend.things.entity && dividend.show.length > 0) return 'own';
  return label.length > 0 || kind === 'person' || kind === 'organisation' ? 'named' : 'nameless';
}

const isFigure = (frame: Frame, { schema }: Sentence): boolean =>
  isGathered(frame) || showsAmounts(frame, schema) || soleTerm(frame)?.kind === 'arithmetic';

/** In "Oslo to Bergen sales" and "Oslo sales to Bergen", the figure that is named once is that of both sides. */
function ratioOf(a: Frame, b: Frame, sentence: Sentence): Options<Frame> {
  const like = (side: Frame, other: Frame): Options<Frame> =>
    side.show.length === 0 && isConstrained(side.things) && isConstrained(other.things) && isFigure(other, sentence)
      ? restrict(frameOf(other.things.entity, { show: other.show }), side, sentence)
      : just(side);
  return chain(like(a, b), (first) => chain(like(b, a), (second) => between(first, second, divided, sentence)));
}

/** Of an average, the total is divided: "average cost per mile". */
function dividend(frame: Frame): Frame {
  const term = soleTerm(frame);
  return term?.kind === 'aggregate' && term.summary === 'average' && !term.per
    ? { ...frame, show: [{ ...term, summary: 'sum' }] }
    : frame;
}

/** "Diesel cost per litre" is for the litres of diesel, where "refunds per customer" is for all customers. */
function per(a: Frame, b: Frame, sentence: Sentence): Options<Frame> {
  const isOfSameRows = isFigure(a, sentence) && isFigure(b, sentence) && a.things.entity === b.things.entity;
  const things = isOfSameRows ? merge(a.things, b.things) : b.things;
  return things ? between(dividend(a), { ...b, things }, divided, sentence) : [];
}

/** The last answer's total made into another figure, for the same groups. */
function refigured(frame: Frame, change: (total: Frame) => Options<Frame>): Options<Frame> {
  const { entity, where, by, having, rank } = frame.things;
  const [total, second] = frame.show.filter(gathers);
  if (total?.kind !== 'aggregate' || second || having || rank) return [];
  return chain(change(frameOf(entity, { things: allOf(entity, ...where), show: [total] })), (made) =>
    just(
      made.things.entity === entity && {
        ...made,
        things: { ...made.things, by },
        show: [...plainTerms(frame), ...made.show],
      },
    ),
  );
}

function weighted(frame: Frame, weight: Term | undefined, sentence: Sentence): Options<Frame> {
  const { entity } = frame.things;
  const shown = soleTerm(frame);
  const term = shown?.kind === 'aggregate' && shown.summary === 'average' ? shown.term : undefined;
  if (!term || !weight || same(term, weight) || typeOf(weight, sentence.schema) !== 'number' || isMeasure(weight))
    return [];
  const weights = { ...summaryOf(entity, 'sum', weight), things: allOf(entity, not({ kind: 'empty', term })) };
  const isFilled = sourceOf(term, sentence.schema)?.empty === 0;
  const mean = divided(
    summaryOf(entity, 'sum', arithmetic(term, '*', weight)),
    isFilled ? summaryOf(entity, 'sum', weight) : weights,
  );
  return just({ ...frame, show: [mean] });
}

/** A rate is weighted by the balance that it is paid on, and a price by the quantity. */
function usualWeights(frame: Frame, { schema }: Sentence): Term[] {
  const entity = schema.entity(frame.things.entity);
  const isPrice = sourceOf(frame.show[0] as Term, schema)?.unit === 'money';
  const own = entity.attributes.filter((each) =>
    isPrice ? isQuantity(each) : each.role === 'measure' && each.words.includes('balance'),
  );
  return [...own.map(({ id }) => attributeTerm(id)), ...sizesOf(entity).map(({ term }) => term)].slice(0, 2);
}

const PART = ['phrase', 'condition'] as const;
const STANDARD = ['summary', 'phrase'] as const;

function multipleOf(comparison: Comparison, times: number, standard: Frame | readonly Summary[]): Options<Test> {
  if ('kind' in standard) return just(isSettled(standard) && { kind: 'against', comparison, frame: standard, times });
  const [summary] = standard;
  return just(summary !== 'count' && summary !== 'sum' && { kind: 'against', comparison, summary, times });
}

export const ratios: readonly Rule[] = [
  // cost per click; units per order
  rule(
    'ratio-per',
    ['measure', 'operation', PART],
    tight,
    'phrase',
    ([a, operation, b], sentence, _, [, word, last]) => {
      if (operation !== '/' || sentence.word(word.start) === 'over') return [];
      const kind = divisorKind(b, a, sentence);
      const isGroupedToo = sentence.tokens.some(({ word }, at) => at >= last.end && GROUPING.has(word));
      return marked(
        per(a, b, sentence),
        `ratio-per:${kind}`,
        `ratio-per:${isFigure(a, sentence) ? 'amount' : shapeOf(a)}-over`,
        isGroupedToo && 'ratio-per:grouped',
        isGroupedToo && sentence.word(last.end) === 'by' && isFigure(a, sentence) && `ratio-per:${kind}:then-by`,
        CALENDAR.has(unitOf(sentence.word(last.start)) ?? '') && 'ratio-per:period',
      );
    },
  ),
  // complaints per 1,000 orders
  rule(
    'ratio-per-many',
    ['measure', 'operation', 'number', PART],
    tight,
    'phrase',
    ([a, , many, b], sentence, _, [, word]) => {
      if (sentence.word(word.start) !== 'per' || many.kind !== 'number' || many.unit || many.value % 10 !== 0)
        return [];
      return chain(per(a, b, sentence), (each) =>
        just({ ...each, show: each.show.map((term) => arithmetic(term, '*', constant(many.value))) }),
      );
    },
  ),
  // how many lines are on an order, on average
  when(
    ({ says }) => says(/^(averag|avg$|typical)/),
    rule('ratio-in-one', ['measure', 'things'], inClause, 'phrase', ([a, b], sentence, { words }) =>
      /^an?$/.test(words.at(-1) ?? '') && isGathered(a) && figureKind(a) === 'count'
        ? between(a, b, divided, sentence)
        : [],
    ),
  ),
  // how many orders does the average customer place
  rule(
    'of-average-one',
    ['measure', 'summary', 'things'],
    inClause,
    'phrase',
    ([a, summaries, b], sentence, { words }) =>
      summaries[0] === 'average' && words.some((word) => DOES.has(word)) ? between(a, b, divided, sentence) : [],
  ),
  // what does the average customer spend
  rule(
    'of-average-one',
    ['summary', 'things', 'term'],
    tight,
    'phrase',
    ([summaries, b, a], sentence, _, [{ start }]) =>
      summaries[0] === 'average' &&
      DOES.has(sentence.word(start - 2)) &&
      isFigure(a, sentence) &&
      a.things.entity !== b.things.entity
        ? between(a, b, divided, sentence)
        : [],
  ),
  // ratio of the highest to the lowest salary
  rule('ratio-of-ends', ['ratio', 'summary', 'to', 'term'], inClause, 'phrase', ([, [summary], , frame]) => {
    const other = soleTerm(frame);
    const isOther =
      summary && summary !== 'count' && other?.kind === 'aggregate' && other.term && other.summary !== summary;
    return just(isOther && { ...frame, show: [divided({ ...other, summary }, other)] });
  }),
  // revenue per mile
  rule('ratio-per-unit', ['measure', 'divisor'], inClause, 'phrase', ([a, b], sentence) =>
    marked(per(a, b, sentence), !isFigure(a, sentence) && 'ratio-per-unit:of-things'),
  ),
  // per mile, after a total
  joining('ratio-per-unit', ['divisor'], (frame, b, sentence) => refigured(frame, (a) => per(a, b, sentence))),
  // per order, after a total
  continuing('ratio-per', ['operation', 'measure'], (frame, [operation, b], sentence) =>
    operation === '/' && sentence.says('per')
      ? marked(
          refigured(frame, (a) =>
            per(a, same(b.things, allOf(a.things.entity)) ? { ...b, things: a.things } : b, sentence),
          ),
          `ratio-per:${divisorKind(b, frame, sentence)}`,
        )
      : [],
  ),
  // as a % of revenue, after a total
  continuing('percent-of', ['share', 'term'], (frame, [, whole], sentence, [word]) => {
    const isAs = sentence.wordsIn({ start: 0, end: word.end }).includes('as');
    return isAs ? refigured(frame, (part) => percentOfOther(part, whole, sentence)) : [];
  }),
  // ratio of profit to revenue
  rule('ratio', ['ratio', PART, 'to', PART], inClause, 'phrase', ([, a, , b], sentence) => ratioOf(a, b, sentence)),
  // debt to income ratio
  rule('ratio-after', [PART, 'to', PART, 'ratio'], tight, 'phrase', ([a, , b], sentence) => ratioOf(a, b, sentence)),
  // click to open rate
  rule('rate-between', ['term', 'to', 'term', 'rate'], tight, 'phrase', ([a, , b], sentence, _, [, , , word]) => {
    const sizes = [a, b].map((each) => Number(soleAttribute(each, sentence.schema)?.max));
    const [part, whole] = (sizes[0] as number) <= (sizes[1] as number) ? [a, b] : [b, a];
    return sentence.word(word.end - 1) === 'ratio' ? [] : between(part, whole, percentage, sentence);
  }),
  // revenue net of commission; arrivals minus departures
  rule('totals-apart', [PART, 'operation', PART], tight, 'phrase', ([a, operation, b], sentence) => {
    if ((operation !== '-' && operation !== '+') || !isFigure(a, sentence)) return [];
    const other = b.show.length === 0 && b.things.entity === a.things.entity ? { ...b, show: a.show } : b;
    return isFigure(other, sentence)
      ? between(a, other, (left, right) => netted(left, operation, right), sentence)
      : [];
  }),
  // weighted average interest rate
  rule('weighted', ['weighted', 'term'], tight, 'phrase', ([, frame], sentence) =>
    usualWeights(frame, sentence).flatMap((weight, place) =>
      marked(weighted(frame, weight, sentence), place > 0 && 'weighted:later'),
    ),
  ),
  // average price weighted by quantity
  rule('weighted-by', ['term', 'weighted', 'term'], inSentence, 'phrase', ([frame, , weight], sentence) =>
    same(weight.things, allOf(frame.things.entity)) ? weighted(frame, soleTerm(weight), sentence) : [],
  ),
  // more than twice the average
  rule('compared-with-multiple', ['comparator', 'multiple', STANDARD], tight, 'test', ([comparison, times, standard]) =>
    multipleOf(comparison, times, standard),
  ),
  // at least 20% above average
  rule('percent-beyond', ['amount', 'comparator', STANDARD], inClause, 'test', ([margin, side, standard]) => {
    if (margin.kind !== 'number' || margin.unit !== 'percent' || margin.comparison[0] === '<' || !/^[<>]$/.test(side))
      return [];
    const comparison = margin.comparison === '>' ? side : (`${side}=` as Comparison);
    return multipleOf(comparison, (100 + (side === '>' ? margin.value : -margin.value)) / 100, standard);
  }),
];
