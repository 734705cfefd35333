import type { Span } from '../../chart/edge.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn } from '../../meaning/canonical.ts';
import { allOf, comparing, isConstrained, isPicked, merge, not } from '../../meaning/conditions.ts';
import type { Variance } from '../../meaning/frames/analysis-constituents.ts';
import type { Filter, Frame, Test } from '../../meaning/frames/constituents.ts';
import { attributeFrame, conditionFrame, frameOf, isSettled, soleTerm } from '../../meaning/frames/frames.ts';
import type { Comparison, Condition, Term, Things } from '../../meaning/graph.ts';
import { actualsFor, isPlan, isPlanWord, matchedActuals, varianceOf } from '../../meaning/plans.ts';
import { attributeTerm, isMeasure, overall, seenFrom, sourceOf, summaryOf } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { applyTest } from '../conditions/from-tests.ts';
import { continuing } from '../follow-ups/joining.ts';
import { chain, inClause, just, marked, type Options, type Rule, rule, tight, when } from '../rule.ts';

const UNTIL = wordSet('through to until till of');

/** A plan and what came of it, as they stand on one row if they do, and in total. */
interface Pair {
  readonly things: Things;
  readonly actual: Term;
  readonly plan: Term;
  readonly isInRow: boolean;
}

/** What came of a plan is beside it, or in another file, or else in the rows that refer to it: a project's invoices. */
function pairsOf(frame: Frame, sentence: Sentence): Options<Pair> {
  const { schema } = sentence;
  const shown = soleTerm(frame);
  const plan = shown?.kind === 'aggregate' && shown.summary === 'sum' ? shown.term : shown;
  const source = plan?.kind === 'attribute' ? schema.attribute(plan.attribute) : undefined;
  if (!plan || !source || !isPlan(source) || isPicked(frame.things) || !isSettled(frame)) return [];
  const { things } = frame;
  const own = actualsFor(source, schema.entity(things.entity), schema).slice(0, 2);
  const linked = schema.referrersOf(things.entity).flatMap(({ step, to }) =>
    actualsFor(source, schema.entity(to), schema)
      .slice(0, 1)
      .map((term) => seenFrom([step], summaryOf(to, 'sum', term))),
  );
  const matched = own.length > 0 ? [] : matchedActuals(source, schema);
  return [...matched, ...own, ...linked].flatMap((actual, place) =>
    just({ things, actual, plan, isInRow: !isMeasure(actual) }, place > 0 && 'plan:later'),
  );
}

const totalOf = (term: Term, { things }: Pair): Term =>
  term.kind === 'aggregate' && term.path ? term : summaryOf(things.entity, 'sum', term);

/** The rows on which the two can be compared: not the years before there was a plan, nor what has yet to happen. */
function comparable(
  { things, actual, plan, isInRow }: Pair,
  isWhole: boolean,
  { schema, periods, today, tokens }: Sentence,
): Things {
  const { id, grid, date } = schema.entity(things.entity);
  const filled = (term: Term, end: 'min' | 'max'): Condition[] => {
    const known = not({ kind: 'empty', term });
    if (!isInRow || !sourceOf(term, schema)?.empty) return [];
    if (!grid || !date) return [known];
    const isBounded = periods.some(({ period }) => period.to <= today) && !(end === 'min' && periods.some(isOpenEnded));
    return isBounded
      ? []
      : [
          comparing(
            attributeTerm(date),
            end === 'min' ? '>=' : '<=',
            overall(end, allOf(id, known), attributeTerm(date)),
          ),
        ];
  };
  const isOpenEnded = ({ start }: Span): boolean => UNTIL.has(tokens[start - 1]?.word ?? '');
  return { ...things, where: [...things.where, ...filled(plan, 'min'), ...(isWhole ? [] : filled(actual, 'max'))] };
}

function figures(frame: Frame, variance: Variance, sentence: Sentence): Options<Frame> {
  return chain(pairsOf(frame, sentence), (pair) => {
    const { actual, plan } = pair;
    const isWhole =
      variance === 'left' ||
      (variance === 'attained' && (!isConstrained(pair.things) || sentence.says('budget')) && sentence.says(USING));
    const things = comparable(pair, isWhole, sentence);
    const showing = (term: Term): Frame => frameOf(things.entity, { things, show: [term] });
    return [
      ...just(showing(varianceOf(variance, totalOf(actual, pair), totalOf(plan, pair)))),
      ...just(
        !sentence.schema.entity(things.entity).grid && showing(varianceOf(variance, actual, plan)),
        'plan:of-each',
      ),
    ];
  });
}

const USING = wordSet('used spent burned burnt consumed booked');
const ATTAINING = wordSet(`${[...USING].join(' ')} hit achieved reached attained made vs against as`);

/** The rows that passed their plan, or the groups whose totals did. */
function outcomes(frame: Frame, variance: Variance, test: Test, sentence: Sentence): Options<Filter> {
  return chain(pairsOf(frame, sentence), (pair): Options<Filter> => {
    const { things, actual, plan } = pair;
    const conditions =
      test.kind === 'number' && test.value === 0
        ? just(comparing(actual, test.comparison, plan))
        : applyTest(test, varianceOf(variance, actual, plan), things.entity, sentence);
    const total = varianceOf(variance, totalOf(actual, pair), totalOf(plan, pair));
    const measured = frameOf(things.entity, { things: comparable(pair, false, sentence), show: [total] });
    const grain = sentence.schema.entity(things.entity).grid ? 'grid' : 'rows';
    return [
      ...chain(conditions, (each) =>
        just(conditionFrame(things.entity, [...things.where, each]), `plan:each-row:${grain}`),
      ),
      ...just<Filter>({ kind: 'measure', frame: measured, test }, `plan:in-total:${grain}`),
    ];
  });
}

function besidePlan(pair: Pair, sentence: Sentence): Frame {
  const [actual, plan] = [totalOf(pair.actual, pair), totalOf(pair.plan, pair)];
  const show = [actual, plan, varianceOf('over', actual, plan), varianceOf('attained', actual, plan)];
  return frameOf(pair.things.entity, { things: comparable(pair, false, sentence), show });
}

function namedBeside(named: Frame, plan: Frame, sentence: Sentence): Options<Frame> {
  return chain(pairsOf(plan, sentence), (pair) => {
    const sources = [named.show[0], pair.actual].map((term) => term && sourceOf(term, sentence.schema));
    const things = named.things.entity === pair.things.entity ? merge(named.things, pair.things) : pair.things;
    const own = pair.actual.kind === 'aggregate' ? pair.actual.things.where : [];
    const isSaid =
      named.things.entity === pair.things.entity || named.things.where.every((each) => occursIn(each, own));
    return just(
      !!sources[0] && sources[0] === sources[1] && isSaid && things && besidePlan({ ...pair, things }, sentence),
    );
  });
}

/** How far the actual lies from its plan on either side, in the amount or the percentage that was said. */
function offPlan(plan: Frame, margin: Test, sentence: Sentence): Options<Filter> {
  if (margin.kind !== 'number' || margin.comparison === '=') return [];
  const { comparison, value, unit } = margin;
  const mirrored = comparison.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<')) as Comparison;
  const tests: Test[] = [
    { kind: 'number', comparison, value },
    { kind: 'number', comparison: mirrored, value: -value },
  ];
  const variance = unit === 'percent' ? 'percent-over' : 'over';
  return outcomes(plan, variance, { kind: comparison[0] === '>' ? 'either' : 'each', tests }, sentence);
}

const PROGRESS = wordSet('tracking doing performing performance progress pacing stand we');

const plansIn = ({ schema }: Sentence): Frame[] =>
  schema.catalog.entities.flatMap(({ attributes }) =>
    attributes.filter(isPlan).map(({ id }) => attributeFrame(schema, id)),
  );

export const plans: readonly Rule[] = [
  // how far over budget; variance to target; left in the travel budget
  rule('variance', ['variance', 'term'], inClause, 'phrase', ([variance, plan], sentence) =>
    figures(plan, variance, sentence),
  ),
  // quota attainment; how much of the budget is left
  rule('variance-after', ['term', 'variance'], inClause, 'phrase', ([plan, variance], sentence, _, [, word]) =>
    sentence.words[word.start]?.role ? [] : figures(plan, variance, sentence),
  ),
  // overspend, where no word names the plan
  when(
    ({ words }) => !words.some(({ lemma }) => isPlanWord(lemma)),
    rule('variance-alone', ['variance'], tight, 'phrase', ([variance], sentence) =>
      plansIn(sentence).flatMap((plan) =>
        marked(
          figures(plan, variance, sentence),
          `variance-alone:${variance}`,
          `analysis:table:${sentence.salience(plan.things.entity)}`,
        ),
      ),
    ),
  ),
  // what % of target did we hit
  rule('attained', ['share', 'term'], inClause, 'phrase', ([, plan], sentence) =>
    marked(figures(plan, 'attained', sentence), `attained:${sentence.says(ATTAINING) ? 'said' : 'unsaid'}`),
  ),
  // sales vs target
  rule('against-plan', ['measure', 'versus', 'term'], inClause, 'phrase', ([named, , plan], sentence) =>
    namedBeside(named, plan, sentence),
  ),
  // budget vs spend
  rule('against-plan', ['term', 'versus', 'measure'], inClause, 'phrase', ([plan, , named], sentence) =>
    namedBeside(named, plan, sentence),
  ),
  // how are we tracking against budget; are we on target
  rule('progress', [['versus', 'outcome'], 'term'], tight, 'phrase', ([, plan], sentence, _, [word]) => {
    const isOn = sentence.word(word.start) === 'on' && sentence.words[1]?.role === 'be';
    const isTracked = PROGRESS.has(sentence.word(word.start - 1));
    return chain(isOn || isTracked ? pairsOf(plan, sentence) : [], (pair) => just(besidePlan(pair, sentence)));
  }),
  // vs budget, after a total
  continuing('against-plan', ['versus', 'term'], (frame, [, plan], sentence) =>
    chain(isConstrained(plan.things) ? [] : pairsOf(plan, sentence), (pair) => {
      const isShown = occursIn(totalOf(pair.actual, pair), frame.show);
      return just(isShown && besidePlan({ ...pair, things: frame.things }, sentence));
    }),
  ),
  // went over budget; missed quota
  rule('outcome', ['outcome', 'term'], tight, 'filter', ([comparison, plan], sentence) =>
    outcomes(plan, 'over', { kind: 'number', comparison, value: 0 }, sentence),
  ),
  // more than 10% off budget
  rule('off-plan', ['amount', 'off-plan', 'term'], tight, 'filter', ([margin, , plan], sentence) =>
    offPlan(plan, margin, sentence),
  ),
  // more than 10% over budget
  rule('outcome-by', ['amount', 'outcome', 'term'], tight, 'filter', ([margin, side, plan], sentence) => {
    if (margin.kind !== 'number' || margin.comparison[0] !== '>' || side.length > 1) return [];
    const comparison = margin.comparison.replace('>', side) as Comparison;
    const test = { kind: 'number', comparison, value: side === '>' ? margin.value : -margin.value } as const;
    return outcomes(plan, margin.unit === 'percent' ? 'percent-over' : 'over', test, sentence);
  }),
];
