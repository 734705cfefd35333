import type { Attribute } from '../../catalog/catalog.ts';
import { feature } from '../../chart/feature.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import {
  all,
  allOf,
  either,
  isConstrained,
  isPicked,
  merge,
  not,
  relate,
  restricted,
  sealed,
} from '../../meaning/conditions.ts';
import type { Filter, Frame } from '../../meaning/frames/constituents.ts';
import { isBare, isGathered, isSettled, roleOf, shapeOf, soleTerm } from '../../meaning/frames/frames.ts';
import type { Condition, Step, Things } from '../../meaning/graph.ts';
import { isList } from '../../meaning/lists.ts';
import { reverseStep, type Schema } from '../../meaning/schema.ts';
import { isMeasure, seenFrom, sourceOf } from '../../meaning/terms.ts';
import { throughToday } from '../../text/time/moves.ts';
import { applyTest } from '../conditions/from-tests.ts';
import { chain, just, type Options } from '../rule.ts';
import { type Gauge, gaugesOf, groupsOf } from '../top-n/gauges.ts';
import { rowsOfLeaders } from '../top-n/standings.ts';
import { waysBetween } from './ways.ts';

/** "Closed tickets" are those whose status says so, though the word is also half of Closed Date. */
export function isAlsoValue({ id, entity }: Attribute, { mentions, values, schema }: Sentence): boolean {
  const own = values.filter(({ how, attribute }) => how === 'exact' && schema.attribute(attribute).entity === entity);
  return mentions.some(
    ({ name, start, end }) =>
      name.attribute?.id === id && own.some((value) => value.start === start && value.end === end),
  );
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
  if (isConstrained(frame.things))
    return just(
      frame,
      feature`unshown:${frame.things.by ? 'group' : role}`,
      ...(frame.things.rank ? ['unshown:ranked'] : []),
    );
  const source = sourceOf(term, schema);
  if (!source || source.type === 'flag') return [];
  // A date that every row has says "started" only of those for which it has come.
  if (frame.verbal && source.type === 'date' && source.empty === 0 && String(source.max) > today)
    return just(
      { ...frame, things: allOf(frame.things.entity, { kind: 'during', term, ...throughToday(today) }) },
      'present:past',
    );
  const counts = source.role === 'measure' && source.min === 0 && source.empty === 0;
  const present: Condition = counts
    ? { kind: 'compare', term, comparison: '>', to: { kind: 'constant', value: 0 } }
    : not({ kind: 'empty', term });
  return just(
    { ...frame, things: allOf(frame.things.entity, present) },
    counts || source.empty > 0 ? 'present:telling' : 'present:always',
    feature`present:${role}`,
    ...(isAlsoValue(source, sentence) ? ['present:also-value'] : []),
  );
}

/** "Over $500 in orders" adds them up, but "over 5 orders" only ever counts them. */
function gaugesFor(
  head: Frame,
  { frame, test }: Extract<Filter, { kind: 'measure' }>,
  sentence: Sentence,
): Options<Gauge> {
  const isCount = test.kind === 'number' && test.unit !== 'money' && test.value < 1000;
  const isSize = ({ term }: Gauge): boolean =>
    frame.show.length === 0 && term.kind === 'aggregate' && term.summary === 'sum';
  return gaugesOf(head, frame, sentence).filter(({ meaning }) => !(isCount && isSize(meaning)));
}

function combine(
  options: readonly Options<Condition>[],
  join: (a: Condition, b: Condition) => Condition,
): Options<Condition> {
  return options.reduce((left, right) => chain(left, (a) => chain(right, (b) => just(join(a, b)))));
}

/** The condition that a filter puts on each of a head's rows. */
export function conditionOf(head: Frame, filter: Filter, sentence: Sentence): Options<Condition> {
  const { schema } = sentence;
  switch (filter.kind) {
    case 'frame':
      if (!isSettled(filter)) return [];
      return chain(described(filter, sentence), (frame) =>
        chain(waysBetween(head, frame, sentence), ({ path, things }) => {
          const conditions = relate(path, things, schema);
          return just(conditions.length > 0 && all(conditions));
        }),
      );
    case 'measure':
      return chain(gaugesFor({ ...head, things: allOf(head.things.entity) }, filter, sentence), ({ things, term }) =>
        chain(applyTest(filter.test, term, things.entity, sentence), (test) =>
          just(things.by ? { kind: 'related', things: { ...things, having: [test] } } : all([...things.where, test])),
        ),
      );
    case 'not':
      return chain(conditionOf(head, filter.filter, sentence), (condition) => just(not(condition)));
    case 'or':
      return combine(
        filter.filters.map((each) => conditionOf(head, each, sentence)),
        either,
      );
    case 'both':
      return combine(
        filter.filters.map((each) => conditionOf(head, each, sentence)),
        (a, b) => all([a, b]),
      ).filter(({ meaning }) => spansRows(meaning, schema));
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
    const count = {
      kind: 'aggregate',
      summary: 'count',
      things: sealed(things),
      term,
      distinct: term !== undefined,
    } as const;
    if (kind === 'every')
      return just(
        term?.kind !== 'thing' && {
          kind: 'compare',
          term: { ...count, path },
          comparison: '=',
          to: { ...count, path: null },
        },
      );
    const others = allOf(things.entity, not(all(sealed(things).where)));
    return just(
      isConstrained(things) && all([...relate(path, things, schema), not(all(relate(path, others, schema)))]),
    );
  });
}

export const saysBoth = ({ tokens }: Sentence): boolean =>
  tokens.some(({ word }) => ['both', 'shared', 'share', 'common'].includes(word));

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
  return chain(groupsOf(head, sentence), (things) =>
    chain(
      combine(tests, (a, b) => all([a, b])),
      (test) => {
        const tested = conceptsIn(test);
        // "The status of T-1 and T-2" asks for each one's, not for the one that they share.
        const namesRows =
          filter.kind === 'both' &&
          !saysBoth(sentence) &&
          sentence.schema
            .entity(entity)
            .attributes.some(({ id, unique, type }) => unique && type === 'text' && tested.has(id));
        if (namesRows || things.by?.some((key) => key.kind === 'attribute' && tested.has(key.attribute))) return [];
        const held = filter.kind === 'not' && things.where.length > 0 && !head.things.by;
        const having = [...(things.having ?? []), ...(held ? [someRow(entity, ...things.where)] : []), test];
        return just(
          { ...things, where: held ? [] : things.where, having },
          feature`across-rows:${filter.kind}`,
          feature`across-rows:${filter.kind}:${isBare(filter) ? 'values' : 'things'}:${saysBoth(sentence) ? 'marked' : 'unmarked'}`,
        );
      },
    ),
  );
}

/** Whoever has "the most hours" has them in all, and need not have the longest entry. */
const isMostOfOneRow = ({ rank, by }: Things, { schema, tokens }: Sentence): boolean =>
  !by &&
  roleOf(rank?.term, schema) === 'measure' &&
  tokens.some(
    ({ word }, at) =>
      ['most', 'least', 'fewest'].includes(word) && !/^(expensive|costly)$/.test(tokens[at + 1]?.word ?? ''),
  );

const isFigure = ({ show: [term] }: Frame, schema: Schema): boolean =>
  !!term && sourceOf(term, schema)?.role === 'measure';

/** A head with its dependent, and how many of the dependent's rows each of its own reaches. */
export interface Joined {
  readonly frame: Frame;
  readonly reach?: 'same' | 'one' | 'many';
}

/** A dependent frame joins its head, and brings along any ordering or grouping of its own. */
export function adopt(head: Frame, dependent: Frame, sentence: Sentence): Options<Joined> {
  const { schema } = sentence;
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
      const meaning: Frame = {
        kind: 'frame',
        things,
        show: head.show,
        order,
        distinct: head.distinct || frame.distinct,
        named: head.named || (frame.named && (!frame.verbal || head.show.length === 0)),
        verbal: head.verbal,
        via: isSame ? (head.via ?? frame.via) : head.via,
        bare: undefined,
        limit: head.limit ?? frame.limit,
        per,
      };
      const isInRow = schema.staysInRow(path);
      const reach = isInRow ? 'same' : schema.fansOut(path) ? 'many' : 'one';
      const features = [
        feature`join:${shapeOf(head)}>${shapeOf(frame)}:${isInRow ? 'same' : 'linked'}`,
        feature`reach:${reach}`,
      ];
      // "Spend on overtime" is the overtime, and not all that was spent on rows that have some.
      if (isFigure(head, schema) && isFigure(dependent, schema) && !isConstrained(dependent.things))
        features.push('join:figure>figure');
      const back = isSame ? undefined : reverseStep(path.at(-1) as Step);
      if (far.where.some((each) => each.kind === 'related' && each.step === back && back))
        features.push('join:doubles-back');
      if (reach === 'many' && schema.isInner(path) && isMostOfOneRow(far, sentence))
        features.push('join:most-of-one-row');
      if (head.things.where.some((each) => each.kind === 'related' && each.step === path[0] && path[0]))
        features.push('join:again');
      return [{ meaning: { frame: meaning, reach } as const, features }];
    }),
  );
}

/** Whether separate rows can meet the parts of "both", as they must when the parts exclude each other. */
const spansRows = (condition: Condition, schema: Schema): boolean =>
  condition.kind === 'related'
    ? condition.step === undefined ||
      schema.crossing(condition.step).many ||
      condition.things.where.some((each) => spansRows(each, schema))
    : condition.kind === 'not'
      ? spansRows(condition.condition, schema)
      : condition.kind === 'all'
        ? condition.conditions.some((each) => spansRows(each, schema))
        : 'term' in condition && isList(condition.term);

/** Two conditions along links stay together, since apart they would be taken to speak of one row. */
const partsOf = (condition: Condition): readonly Condition[] =>
  condition.kind === 'all' && condition.conditions.filter(({ kind }) => kind === 'related').length < 2
    ? condition.conditions
    : [condition];

/** The head, narrowed down by a filter. */
export function restrict(head: Frame, filter: Filter, sentence: Sentence): Options<Frame> {
  if (filter.kind === 'frame') return chain(adopt(head, filter, sentence), ({ frame }) => just(frame));
  const narrowed = (things: Things | undefined): Options<Frame> => just(things && { ...head, things });
  if (filter.kind === 'measure') {
    return chain(gaugesFor(head, filter, sentence), ({ things, term }) =>
      chain(applyTest(filter.test, term, things.entity, sentence), (test) => {
        if (!isMeasure(term)) return [];
        if (!things.by) return narrowed(restricted(things, [test]));
        return isGathered(head) && !head.things.by
          ? []
          : narrowed({ ...things, having: [...(things.having ?? []), test] });
      }),
    );
  }
  const eachRow = chain(conditionOf(head, filter, sentence), (condition) =>
    narrowed(restricted(head.things, filter.kind === 'both' ? partsOf(condition) : [condition])),
  );
  const isAcross = (filter.kind === 'not' || filter.kind === 'both') && !isGathered(head);
  return isAcross ? [...eachRow, ...chain(acrossRows(head, filter, sentence), narrowed)] : eachRow;
}
