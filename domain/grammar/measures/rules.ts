import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isConstrained, isPicked, merge, narrowedBy } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf, isGathered, measureIn, roleOf, soleTerm } from '../../meaning/frames/frames.ts';
import type { Arithmetic } from '../../meaning/graph.ts';
import { isCompound, ofAll } from '../../meaning/ratios.ts';
import { arithmetic, constant, gathers, seenFrom, typeOf } from '../../meaning/terms.ts';
import { inUnit } from '../../meaning/units.ts';
import { restrict } from '../attachment/restrict.ts';
import { pathsBetween } from '../attachment/ways.ts';
import { joining } from '../follow-ups/joining.ts';
import { held } from '../moments/stock.ts';
import {
  chain,
  inClause,
  inSentence,
  type Joint,
  just,
  listed,
  marked,
  type Options,
  option,
  type Rule,
  rule,
  tight,
} from '../rule.ts';
import { over } from '../top-n/gauges.ts';
import { bases } from './bases.ts';
import { summarisedBy } from './occurrences.ts';
import { summarise } from './summarise.ts';

export function computed(a: Frame, operation: Arithmetic, b: Frame, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const { entity } = a.things;
  const [left, right] = [measureIn(a), measureIn(b)];
  if (!left || !right || [left, right].some((each) => each.kind === 'share' && !isCompound(each))) return [];
  if (gathers(left) !== gathers(right) || isPicked(a.things) || isPicked(b.things)) return [];
  const type = typeOf(left, schema);
  if (type !== typeOf(right, schema) || !(type === 'number' || (type === 'date' && operation === '-'))) return [];
  const isOneTable = entity === b.things.entity;
  if (gathers(left)) {
    const isShared = isOneTable && !isConstrained(a.things) && !same(left, right);
    const far = isOneTable ? over(right, b.things) : ofAll(right, b.things);
    const term = arithmetic(over(left, a.things), operation, isShared ? right : far);
    return just(frameOf(entity, { things: isShared ? b.things : undefined, show: [term] }), 'computed:summaries');
  }
  // "The budget of one less the budget of another" is about two rows, so each side is a total.
  if (isOneTable && type === 'number' && !merge(a.things, b.things))
    return chain(summarise(a, ['sum'], sentence), (first) =>
      chain(summarise(b, ['sum'], sentence), (second) => computed(first, operation, second, sentence)),
    );
  return chain(pathsBetween(entity, b.things.entity, sentence), (path) => {
    const things = path.length === 0 ? merge(a.things, b.things) : narrowedBy(a.things, path, b.things, schema);
    const far = seenFrom(path, right);
    if (!things || schema.fansOut(path) || (operation !== '*' && operation !== '+' && same(left, far))) return [];
    return just({ ...a, things, show: [arithmetic(left, operation, far)] }, `computed:${type}`);
  });
}

/** The two ends of a measure, and how far apart they are. */
function spread(frame: Frame, sentence: Sentence): Options<Frame> {
  const ends = isGathered(frame) ? just(frame) : marked(summarise(frame, ['min', 'max'], sentence), 'spread:implied');
  return chain(frame.show.length > 0 ? ends : [], (each) => {
    const [left, right] = ['max', 'min'].map((end) =>
      each.show.find((term) => term.kind === 'aggregate' && term.summary === end),
    );
    if (!left || !right || each.show.length !== 2 || typeOf(left, sentence.schema) !== 'number') return [];
    return just({ ...each, show: [...each.show, arithmetic(left, '-', right)] });
  });
}

function shownIn(frame: Frame, unit: string, { schema }: Sentence): Options<Frame> {
  const converted = frame.show.map((term) => inUnit(term, unit, schema));
  const show = frame.show.map((term, place) => converted[place] ?? term);
  // There are no rates, so "in euros" converts nothing.
  return just(unit !== 'money' && converted.some(Boolean) && { ...frame, show });
}

const unlisted: Joint = ({ stop, and }) => !stop && !and;
const parted: Joint = ({ stop, comma }) => stop || comma;
const inRow: Joint = (operator) => listed(operator) || operator.kind === 'none';
const BETWEEN_TWO = ['between', 'condition', 'to', 'condition'] as const;

export const measures: readonly Rule[] = [
  // average salary; how many clients
  rule('summary', ['summary', 'phrase'], unlisted, 'phrase', ([kinds, frame], sentence, { name }, [span, { end }]) => {
    const number = sentence.words[end - 1]?.plural ? 'plural' : 'singular';
    const isOfThings = frame.show.length === 0 && !['count', 'sum', 'min', 'max'].includes(kinds[0] ?? '');
    return marked(
      summarisedBy(span, frame, kinds, sentence),
      `summary:${name}`,
      isOfThings && `summary:average-of:${number}:${sentence.word(end) === 'per' ? 'per' : 'other'}`,
      frame.things.where.length > 0 && kinds[0] !== 'count' && 'summary:constrained',
    );
  }),
  // ticket count; salaries combined
  rule('summary-after', ['phrase', 'summary'], unlisted, 'phrase', ([frame, kinds], sentence, { name }, [, span]) =>
    marked(
      summarisedBy(span, frame, kinds, sentence),
      `summary-after:${name}`,
      `summary-after:${kinds[0]}`,
      `summary-after:${sentence.words[span.start]?.role ?? 'bare'}:${sentence.isMark(span.end) ? 'last' : 'inside'}`,
    ),
  ),
  // Open tickets. How many?
  rule('summary-last', ['phrase', 'summary'], parted, 'phrase', ([frame, kinds], sentence, _, [first, last]) => {
    const isLast = sentence.words.slice(last.end).every(({ role, token }) => role || token.kind === 'punctuation');
    const isFirst = sentence.words.slice(1, first.start).every(({ role }) => role);
    return isFirst && isLast && !/^m(in|ax)/.test(kinds[0] ?? '') ? summarisedBy(last, frame, kinds, sentence) : [];
  }),
  // downtime in hours
  rule('converted', ['phrase', 'in-unit'], inSentence, 'phrase', ([frame, unit], sentence) =>
    shownIn(frame, unit, sentence),
  ),
  joining('converted', ['in-unit'], shownIn),
  // how many hard hats do we have on hand; how many hinges did we produce
  rule('amount-held', ['summary', 'things', 'term'], inClause, 'phrase', ([[summary], named, amount], sentence) => {
    const [{ schema }, { show, things }] = [sentence, amount];
    const condition = named.things.where.at(-1);
    const isHeld =
      roleOf(show[0], schema) === 'measure' && things.entity === named.things.entity && !isConstrained(things);
    if (summary !== 'count' || !isHeld || condition?.kind !== 'is') return [];
    if (['label', 'id'].includes(roleOf(condition.term, schema))) return just({ ...named, show });
    return marked(summarise({ ...named, show }, ['sum'], sentence), 'amount-held:summed');
  }),
  held,
  ...bases,
  // lowest and highest
  rule('summaries', ['summary', 'summary'], inRow, 'summary', ([first, rest], _, { name }) => {
    const both = [...first, ...rest];
    const isNew = first.length === 1 && !rest.some((each) => first.includes(each));
    return just(isNew && !both.includes('count') && both, `summaries:${name}`);
  }),
  // stock times unit cost
  rule('arithmetic', ['phrase', 'operation', 'phrase'], tight, 'phrase', ([a, operation, b], sentence) =>
    a.show.length > 0 && b.show.length > 0 ? computed(a, operation, b, sentence) : [],
  ),
  // price times 2
  rule('scaled', ['phrase', 'operation', 'literal'], tight, 'phrase', ([frame, sign, literal], sentence, _, spans) => {
    const left = soleTerm(frame);
    if (literal.kind !== 'number' || !left || typeOf(left, sentence.schema) !== 'number') return [];
    const show = [arithmetic(left, sign, constant(literal.value))];
    return just(sentence.word(spans[1].start) !== 'over' && { ...frame, show });
  }),
  // difference between the price and the cost
  rule('difference', ['difference', 'phrase', 'to', 'phrase'], inClause, 'phrase', ([, a, , b], sentence) =>
    computed(a, '-', b, sentence),
  ),
  // difference in budget between Sales and Design
  rule('difference-of-two', ['difference', 'term', ...BETWEEN_TWO], inSentence, 'phrase', (parts, sentence) => {
    const [, frame, , a, , b] = parts;
    const totalOf = (condition: Frame): Options<Frame> =>
      chain(restrict(frame, condition, sentence), (part) =>
        isGathered(part) ? just(part) : summarise(part, ['sum'], sentence),
      );
    return chain(totalOf(a), (left) => chain(totalOf(b), (right) => computed(left, '-', right, sentence)));
  }),
  // difference between the highest and lowest salary; range of salaries
  rule('spread', ['difference', 'phrase'], inClause, 'phrase', ([, frame], sentence) => spread(frame, sentence)),
  // salary range
  rule('spread-after', ['term', 'difference'], tight, 'phrase', ([frame], sentence) => spread(frame, sentence)),
  // the difference between two amounts
  rule('difference-between', ['difference', 'between'], tight, 'difference', () => [option(undefined)]),
];
