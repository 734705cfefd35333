import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isConstrained, isPicked, merge, relate, restricted } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf, isGathered, roleOf, soleTerm } from '../../meaning/frames/frames.ts';
import type { Arithmetic, Term } from '../../meaning/graph.ts';
import { gathers, seenFrom, summaryOf, typeOf } from '../../meaning/terms.ts';
import { inUnit } from '../../meaning/units.ts';
import { restrict } from '../attachment/restrict.ts';
import { pathsBetween } from '../attachment/ways.ts';
import { held } from '../moments/stock.ts';
import { chain, inClause, just, listed, marked, type Options, option, type Rule, rule, tight } from '../rule.ts';
import { over } from '../top-n/gauges.ts';
import { summarisedBy } from './occurrences.ts';
import { summarise } from './summarise.ts';

export function computed(a: Frame, operation: Arithmetic, b: Frame, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const { entity } = a.things;
  const measureOf = (frame: Frame): Term | undefined =>
    frame.show.length === 0 ? summaryOf(frame.things.entity, 'count') : soleTerm(frame);
  const [left, right] = [measureOf(a), measureOf(b)];
  if (
    !left ||
    !right ||
    left.kind === 'share' ||
    right.kind === 'share' ||
    gathers(left) !== gathers(right) ||
    isPicked(a.things) ||
    isPicked(b.things)
  )
    return [];
  const type = typeOf(left, schema);
  if (type !== typeOf(right, schema) || !(type === 'number' || (type === 'date' && operation === '-'))) return [];
  if (gathers(left)) {
    const isShared = entity === b.things.entity && !isConstrained(a.things);
    const far =
      entity === b.things.entity
        ? over(right, b.things)
        : right.kind === 'aggregate'
          ? { ...right, path: null, things: b.things }
          : right;
    const term: Term = {
      kind: 'arithmetic',
      operation,
      left: over(left, a.things),
      right: isShared && !same(left, right) ? right : far,
    };
    return just(
      frameOf(entity, { things: isShared && !same(left, right) ? b.things : undefined, show: [term] }),
      'computed:summaries',
    );
  }
  // "The budget of one less the budget of another" is about two rows, so each side is a total.
  if (entity === b.things.entity && type === 'number' && !merge(a.things, b.things))
    return chain(summarise(a, ['sum'], sentence), (first) =>
      chain(summarise(b, ['sum'], sentence), (second) => computed(first, operation, second, sentence)),
    );
  return chain(pathsBetween(entity, b.things.entity, sentence), (path) => {
    const things =
      path.length === 0
        ? merge(a.things, b.things)
        : restricted(a.things, isConstrained(b.things) ? relate(path, b.things, schema) : []);
    const term: Term = { kind: 'arithmetic', operation, left, right: seenFrom(path, right) };
    return just(
      things &&
        !schema.fansOut(path) &&
        (operation === '*' || operation === '+' || !same(left, term.right)) && { ...a, things, show: [term] },
      `computed:${type}`,
    );
  });
}

/** The two ends of a measure, and how far apart they are. */
function spread(frame: Frame, sentence: Sentence): Options<Frame> {
  const ends = isGathered(frame) ? just(frame) : marked(summarise(frame, ['min', 'max'], sentence), 'spread:implied');
  return chain(frame.show.length > 0 ? ends : [], (each) => {
    const [left, right] = ['max', 'min'].map((end) =>
      each.show.find((term) => term.kind === 'aggregate' && term.summary === end),
    );
    return just(
      left &&
        right &&
        each.show.length === 2 &&
        typeOf(left, sentence.schema) === 'number' && {
          ...each,
          show: [...each.show, { kind: 'arithmetic', operation: '-', left, right }],
        },
    );
  });
}

export const measures: readonly Rule[] = [
  // average salary; how many clients
  rule(
    'summary',
    ['summary', 'phrase'],
    ({ stop, and }) => !stop && !and,
    'phrase',
    ([summaries, frame], sentence, { name }, [span, { end } = { end: 0 }]) =>
      marked(
        summarisedBy(span, frame, summaries, sentence),
        `summary:${name}`,
        ...(frame.show.length === 0 && summaries[0] === 'average'
          ? [
              `summary:average-of:${sentence.words[end - 1]?.plural ? 'plural' : 'singular'}:${sentence.word(end) === 'per' ? 'per' : 'other'}`,
            ]
          : []),
        ...(frame.things.where.length > 0 && summaries[0] !== 'count' ? ['summary:constrained'] : []),
      ),
  ),
  // ticket count; salaries combined
  rule(
    'summary-after',
    ['phrase', 'summary'],
    ({ stop, and }) => !stop && !and,
    'phrase',
    ([frame, summaries], sentence, { name }, [, span]) =>
      marked(
        summarisedBy(span, frame, summaries, sentence),
        `summary-after:${name}`,
        `summary-after:${summaries[0]}`,
        `summary-after:${sentence.words[span?.start ?? 0]?.role ?? 'bare'}:${sentence.words[span?.end ?? 0]?.token.kind === 'punctuation' ? 'last' : 'inside'}`,
      ),
  ),
  // Open tickets. How many?
  rule(
    'summary-last',
    ['phrase', 'summary'],
    ({ stop, comma }) => stop || comma,
    'phrase',
    ([frame, summaries], sentence, _, [first, last]) =>
      sentence.words.slice(last?.end).every(({ role, token }) => role || token.kind === 'punctuation') &&
      sentence.words.slice(1, first?.start).every(({ role }) => role) &&
      !/^m(in|ax)/.test(summaries[0] ?? '')
        ? summarisedBy(last, frame, summaries, sentence)
        : [],
  ),
  // downtime in hours
  rule('converted', ['phrase', 'in-unit'], inClause, 'phrase', ([frame, unit], { schema }) => {
    const converted = frame.show.map((term) => inUnit(term, unit, schema));
    const show = frame.show.map((term, place) => converted[place] ?? term);
    // There are no rates, so "in euros" converts nothing.
    return just(unit !== 'money' && converted.some(Boolean) && { ...frame, show });
  }),
  // how many hard hats do we have on hand; how many hinges did we produce
  rule(
    'amount-held',
    ['summary', 'things', 'term'],
    inClause,
    'phrase',
    ([[summary], named, { show, things }], sentence) => {
      const { schema } = sentence;
      const condition = named.things.where.at(-1);
      const isOne = condition?.kind === 'is' && ['label', 'id'].includes(roleOf(condition.term, schema));
      const isHeld =
        roleOf(show[0], schema) === 'measure' && things.entity === named.things.entity && !isConstrained(things);
      if (summary !== 'count' || !isHeld || condition?.kind !== 'is') return [];
      return isOne
        ? just({ ...named, show })
        : marked(summarise({ ...named, show }, ['sum'], sentence), 'amount-held:summed');
    },
  ),
  held,
  // lowest and highest
  rule(
    'summaries',
    ['summary', 'summary'],
    (operator) => listed(operator) || operator.kind === 'none',
    'summary',
    ([first, rest], _, { name }) =>
      just(
        first.length === 1 &&
          ![...first, ...rest].includes('count') &&
          !rest.some((each) => first.includes(each)) && [...first, ...rest],
        `summaries:${name}`,
      ),
  ),
  // stock times unit cost
  rule('arithmetic', ['phrase', 'operation', 'phrase'], tight, 'phrase', ([a, operation, b], sentence) =>
    a.show.length > 0 && b.show.length > 0 ? computed(a, operation, b, sentence) : [],
  ),
  // price times 2
  rule(
    'scaled',
    ['phrase', 'operation', 'literal'],
    tight,
    'phrase',
    ([frame, operation, literal], sentence, _, [, word]) => {
      const left = soleTerm(frame);
      const isSum =
        literal.kind === 'number' &&
        left &&
        typeOf(left, sentence.schema) === 'number' &&
        sentence.word(word?.start ?? 0) !== 'over';
      return just(
        isSum && {
          ...frame,
          show: [{ kind: 'arithmetic', operation, left, right: { kind: 'constant', value: literal.value } }],
        },
      );
    },
  ),
  // difference between the price and the cost
  rule('difference', ['difference', 'phrase', 'to', 'phrase'], inClause, 'phrase', ([, a, , b], sentence) =>
    computed(a, '-', b, sentence),
  ),
  // difference in budget between Sales and Design
  rule(
    'difference-of-two',
    ['difference', 'term', 'between', 'condition', 'to', 'condition'],
    ({ stop }) => !stop,
    'phrase',
    ([, frame, , a, , b], sentence) => {
      const totalOf = (condition: Frame): Options<Frame> =>
        chain(restrict(frame, condition, sentence), (part) =>
          isGathered(part) ? just(part) : summarise(part, ['sum'], sentence),
        );
      return chain(totalOf(a), (left) => chain(totalOf(b), (right) => computed(left, '-', right, sentence)));
    },
  ),
  // difference between the highest and lowest salary; range of salaries
  rule('spread', ['difference', 'phrase'], inClause, 'phrase', ([, frame], sentence) => spread(frame, sentence)),
  // salary range
  rule('spread-after', ['term', 'difference'], tight, 'phrase', ([frame], sentence) => spread(frame, sentence)),
  // the difference between two amounts
  rule('difference-between', ['difference', 'between'], tight, 'difference', () => [option(undefined)]),
  // ratio of open tickets to closed tickets
  rule('ratio', ['ratio', 'phrase', 'to', 'phrase'], inClause, 'phrase', ([, a, , b], sentence) =>
    computed(a, '/', b, sentence),
  ),
];
