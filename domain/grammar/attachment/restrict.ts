import type { Attribute } from '../../catalog/catalog.ts';
import { coincide } from '../../chart/edge.ts';
import { feature } from '../../chart/feature.ts';
import { QUANTIFYING } from '../../lexicon/senses/keyword-list.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import {
  all,
  allOf,
  both,
  comparing,
  either,
  isConstrained,
  isPicked,
  merge,
  not,
  relate,
  restricted,
  sealed,
} from '../../meaning/conditions.ts';
import type { Filter, Frame, Test } from '../../meaning/frames/constituents.ts';
import { frameOf, isBare, isGathered, isSettled, roleOf, shapeOf, soleTerm } from '../../meaning/frames/frames.ts';
import type { Condition, Step, Things } from '../../meaning/graph.ts';
import { isList } from '../../meaning/lists.ts';
import { reverseStep, type Schema } from '../../meaning/schema.ts';
import { inState } from '../../meaning/states.ts';
import { arithmetic, constant, isMeasure, overall, seenFrom, sourceOf, summaryOf } from '../../meaning/terms.ts';
import { throughToday } from '../../text/time/moves.ts';
import { applyTest } from '../conditions/from-tests.ts';
import { narrowedAcross } from '../lists/across-tables.ts';
import { chain, combined, just, type Options } from '../rule.ts';
import { type Gauge, gaugesOf, groupsOf } from '../top-n/gauges.ts';
import { rowsOfLeaders } from '../top-n/standings.ts';
import { waysBetween } from './ways.ts';

/** "Closed tickets" are those whose status says so, though the word is also half of Closed Date. */
export function isAlsoValue({ id, entity }: Attribute, { mentions, exactValues, schema }: Sentence): boolean {
  const own = exactValues.filter(({ attribute }) => schema.attribute(attribute).entity === entity);
  return mentions.some((each) => each.name.attribute?.id === id && own.some((value) => coincide(value, each)));
}

/** A dependent as a description of things. An attribute on its own says that it has a value: "with an email". */
function described(frame: Frame, sentence: Sentence): Options<Frame> {
  const { schema, today } = sentence;
  if (frame.show.length === 0) return just(frame);
  const term = soleTerm(frame);
  if (!term || isMeasure(term)) return [];
  const role = roleOf(term, schema);
  // "The capital of Texas" is a city, which the link's own sense gives. Dropping the word would leave the state.
  if (role === 'reference' && isConstrained(frame.things) && !frame.things.by && !frame.verbal) return [];
  const { entity, by, rank } = frame.things;
  if (isConstrained(frame.things))
    return just(frame, feature`unshown:${by ? 'group' : role}`, rank && 'unshown:ranked');
  const source = sourceOf(term, schema);
  if (!source || source.type === 'flag') return [];
  // A date that every row has says "started" only of those for which it has come.
  if (frame.verbal && source.type === 'date' && source.empty === 0 && String(source.max) > today)
    return just({ ...frame, things: allOf(entity, { kind: 'during', term, ...throughToday(today) }) }, 'present:past');
  const yes = source.role === 'category' && inState(source, (value) => /^yes$/i.test(String(value)));
  if (yes && yes.kind === 'is' && yes.values.length > 0)
    return just({ ...frame, things: allOf(entity, yes) }, 'present:yes');
  const counts = source.role === 'measure' && source.min === 0 && (source.empty === 0 || !!source.unit);
  return just(
    { ...frame, things: allOf(entity, counts ? comparing(term, '>', 0) : not({ kind: 'empty', term })) },
    counts || source.empty > 0 ? 'present:telling' : 'present:always',
    feature`present:${role}`,
    isAlsoValue(source, sentence) && 'present:also-value',
  );
}

/** "Over $500 in orders" adds them up, but "over 5 orders" only ever counts them. */
function gaugesFor(head: Frame, frame: Frame, test: Test, sentence: Sentence): Options<Gauge> {
  const isCount = test.kind === 'number' && test.unit !== 'money' && test.value < 1000;
  const isSize = ({ term }: Gauge): boolean =>
    frame.show.length === 0 && term.kind === 'aggregate' && term.summary === 'sum';
  return gaugesOf(head, frame, sentence).filter(({ meaning }) => !(isCount && isSize(meaning)));
}

/** The condition that a filter puts on each of a head's rows. */
export function conditionOf(head: Frame, filter: Filter, sentence: Sentence): Options<Condition> {
  const { schema } = sentence;
  const partsOf = (filters: readonly Filter[]): Options<Condition>[] =>
    filters.map((each) => conditionOf(head, each, sentence));
  switch (filter.kind) {
    case 'frame':
      if (!isSettled(filter)) return [];
      return chain(described(filter, sentence), (frame) =>
        chain(waysBetween(head, frame, sentence), ({ path, things }) => {
          const conditions = relate(path, things, schema);
          return just(conditions.length > 0 && all(conditions));
        }),
      );
    case 'measure': {
      const whole = { ...head, things: allOf(head.things.entity) };
      return chain(gaugesFor(whole, filter.frame, filter.test, sentence), ({ things, term }) =>
        chain(applyTest(filter.test, term, things.entity, sentence), (test) =>
          just(things.by ? { kind: 'related', things: { ...things, having: [test] } } : all([...things.where, test])),
        ),
      );
    }
    case 'not':
      return chain(conditionOf(head, filter.filter, sentence), (condition) => just(not(condition)));
    case 'or':
      return combined(partsOf(filter.filters), either);
    case 'both':
      return combined(partsOf(filter.filters), both).filter(({ meaning }) => spansRows(meaning, schema));
    case 'only':
    case 'every':
      return filter.filter.kind === 'frame' ? quantified(head, filter.kind, filter.filter, sentence) : [];
  }
}

/** "Only X": some X and nothing else. "Every X": as many X as there are. */
function quantified(head: Frame, kind: 'only' | 'every', frame: Frame, sentence: Sentence): Options<Condition> {
  const { schema } = sentence;
  if (frame.show.length > (kind === 'every' ? 1 : 0) || frame.show.some(isMeasure) || !isSettled(frame)) return [];
  const [term] = frame.show;
  return chain(waysBetween(head, frame, sentence), ({ path, things }): Options<Condition> => {
    if (!schema.fansOut(path)) return [];
    const count = { ...summaryOf(things.entity, 'count', term, term !== undefined), things: sealed(things) };
    if (kind === 'every')
      return just(term?.kind !== 'thing' && comparing({ ...count, path }, '=', { ...count, path: null }));
    const others = allOf(things.entity, not(all(sealed(things).where)));
    if (!isConstrained(things)) return [];
    return just(all([...relate(path, things, schema), not(all(relate(path, others, schema)))]));
  });
}

export const saysBoth = ({ says }: Sentence): boolean => says('both', 'shared', 'share', 'common');

const someRow = (entity: string, ...where: Condition[]): Condition => ({
  kind: 'related',
  things: allOf(entity, ...where),
});

/** "Countries with both X and Y", "teams with no X": said of a value's rows together, not of each. */
function acrossRows(head: Frame, filter: Filter, sentence: Sentence): Options<Things> {
  const { entity } = head.things;
  const parts = filter.kind === 'both' ? filter.filters : [filter];
  const tests = parts.map((part) =>
    chain(conditionOf(head, part.kind === 'not' ? part.filter : part, sentence), (condition) =>
      just(part.kind === 'not' ? not(someRow(entity, condition)) : someRow(entity, condition)),
    ),
  );
  const isShared = saysBoth(sentence);
  const keys = sentence.schema.entity(entity).attributes.filter(({ unique, type }) => unique && type === 'text');
  return chain(groupsOf(head, sentence), (things) =>
    chain(combined(tests, both), (test) => {
      const tested = conceptsIn(test);
      // "The status of T-1 and T-2" asks for each one's, not for the one that they share.
      const namesRows = filter.kind === 'both' && !isShared && keys.some(({ id }) => tested.has(id));
      if (namesRows || things.by?.some((key) => key.kind === 'attribute' && tested.has(key.attribute))) return [];
      const held = filter.kind === 'not' && things.where.length > 0 && !head.things.by;
      const having = [...(things.having ?? []), ...(held ? [someRow(entity, ...things.where)] : []), test];
      return just(
        { ...things, where: held ? [] : things.where, having },
        feature`across-rows:${filter.kind}`,
        feature`across-rows:${filter.kind}:${isBare(filter) ? 'values' : 'things'}:${isShared ? 'marked' : 'unmarked'}`,
      );
    }),
  );
}

/** Whoever has "the most hours" has them in all, and need not have the longest entry. */
const isMostOfOneRow = ({ rank, by }: Things, { schema, tokens }: Sentence): boolean =>
  !by &&
  roleOf(rank?.term, schema) === 'measure' &&
  tokens.some(({ word }, at) => QUANTIFYING.has(word) && !/^(expensive|costly)$/.test(tokens[at + 1]?.word ?? ''));

const isFigure = ({ show: [term] }: Frame, schema: Schema): boolean =>
  !!term && sourceOf(term, schema)?.role === 'measure';

const leadsAlong = ({ where }: Things, step: Step | undefined): boolean =>
  !!step && where.some((each) => each.kind === 'related' && each.step === step);

/** A head with its dependent, and how many of the dependent's rows each of its own reaches. */
export interface Joined {
  readonly frame: Frame;
  readonly reach?: 'same' | 'one' | 'many';
}

/** A dependent frame joins its head, and brings along any ordering or grouping of its own. */
export function adopt(head: Frame, dependent: Frame, sentence: Sentence): Options<Joined> {
  const { schema } = sentence;
  const across = narrowedAcross(head, dependent, schema);
  if (across) return just({ frame: across, reach: 'same' });
  return chain(described(dependent, sentence), (frame) =>
    chain(waysBetween(head, frame, sentence), ({ path, things: far }) => {
      const isSame = path.length === 0;
      const joins =
        isSame && !(isGathered(head) && isPicked(far)) && !(far.by && head.show.length > 0 && frame.show.length > 0);
      const things = joins
        ? merge(head.things, far)
        : restricted(rowsOfLeaders(head, far, sentence), relate(path, far, schema));
      if (!things || (frame.limit && (!isSame || head.limit))) return [];
      const order = head.order.concat(frame.order.map((each) => ({ ...each, term: seenFrom(path, each.term) })));
      const per = frame.per ? [...(head.per ?? []), ...frame.per.map((term) => seenFrom(path, term))] : head.per;
      if (isGathered(head) && (frame.per || frame.order.length > 0)) return [];
      const meaning = frameOf(things.entity, {
        things,
        show: head.show,
        order,
        distinct: head.distinct || frame.distinct,
        named: head.named || (frame.named && (!frame.verbal || head.show.length === 0)),
        verbal: head.verbal,
        via: isSame ? (head.via ?? frame.via) : head.via,
        limit: head.limit ?? frame.limit,
        per,
      });
      const isInRow = schema.staysInRow(path);
      const reach = isInRow ? 'same' : schema.fansOut(path) ? 'many' : 'one';
      const back = isSame ? undefined : reverseStep(path.at(-1) as Step);
      return just(
        { frame: meaning, reach } as const,
        feature`join:${shapeOf(head)}>${shapeOf(frame)}:${isInRow ? 'same' : 'linked'}`,
        feature`reach:${reach}`,
        // "Spend on overtime" is the overtime, and not all that was spent on rows that have some.
        isFigure(head, schema) &&
          isFigure(dependent, schema) &&
          !isConstrained(dependent.things) &&
          'join:figure>figure',
        leadsAlong(far, back) && 'join:doubles-back',
        reach === 'many' && schema.isInner(path) && isMostOfOneRow(far, sentence) && 'join:most-of-one-row',
        leadsAlong(head.things, path[0]) && 'join:again',
      );
    }),
  );
}

/** Whether separate rows can meet the parts of "both", as they must when the parts exclude each other. */
function spansRows(condition: Condition, schema: Schema): boolean {
  const spans = (each: Condition): boolean => spansRows(each, schema);
  if (condition.kind === 'not') return spans(condition.condition);
  if (condition.kind === 'all') return condition.conditions.some(spans);
  if (condition.kind !== 'related') return 'term' in condition && isList(condition.term);
  return !condition.step || schema.crossing(condition.step).many || condition.things.where.some(spans);
}

/** Two conditions along links stay together, since apart they would be taken to speak of one row. */
const conjunctsOf = (condition: Condition): readonly Condition[] =>
  condition.kind === 'all' && condition.conditions.filter(({ kind }) => kind === 'related').length < 2
    ? condition.conditions
    : [condition];

/** A group's total is above average if it passes the average of the groups' totals, and not that of single rows. */
function testOfGauge(test: Test, { things, term }: Gauge, sentence: Sentence): Options<Condition> {
  const isTotal = things.by && term.kind === 'aggregate' && (term.summary === 'sum' || term.summary === 'count');
  if (!isTotal || test.kind !== 'against' || !test.summary || test.frame || test.same)
    return applyTest(test, term, things.entity, sentence);
  const usual = overall(test.summary, { entity: things.entity, where: things.where, by: things.by }, term);
  const to = test.times ? arithmetic(usual, '*', constant(test.times)) : usual;
  return just(comparing(term, test.comparison, to), 'against:own-summary');
}

/** The head, narrowed down by a filter. */
export function restrict(head: Frame, filter: Filter, sentence: Sentence): Options<Frame> {
  if (filter.kind === 'frame') return chain(adopt(head, filter, sentence), ({ frame }) => just(frame));
  const narrowed = (things: Things | undefined): Options<Frame> => just(things && { ...head, things });
  if (filter.kind === 'measure') {
    return chain(gaugesFor(head, filter.frame, filter.test, sentence), ({ things, term }) =>
      chain(testOfGauge(filter.test, { things, term }, sentence), (test) => {
        if (!isMeasure(term) && !isGathered(filter.frame)) return [];
        if (!things.by) return narrowed(restricted(things, [test]));
        if (isGathered(head) && !head.things.by) return [];
        return narrowed({ ...things, having: [...(things.having ?? []), test] });
      }),
    );
  }
  const eachRow = chain(conditionOf(head, filter, sentence), (condition) =>
    narrowed(restricted(head.things, filter.kind === 'both' ? conjunctsOf(condition) : [condition])),
  );
  const isAcross = (filter.kind === 'not' || filter.kind === 'both') && !isGathered(head);
  return isAcross ? [...eachRow, ...chain(acrossRows(head, filter, sentence), narrowed)] : eachRow;
}
