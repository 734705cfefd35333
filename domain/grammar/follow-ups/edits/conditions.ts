/** Changes to the conditions of an earlier question, wherever in it they lie. */

import type { Sentence } from '../../../lexicon/sentence.ts';
import { occursIn, same, unique } from '../../../meaning/canonical.ts';
import { isConstrained, restricted } from '../../../meaning/conditions.ts';
import {
  type Conditions,
  conditionLists,
  conditionsIn,
  holdsConditions,
} from '../../../meaning/frames/condition-lists.ts';
import type { Filter, Frame } from '../../../meaning/frames/constituents.ts';
import { frameOf } from '../../../meaning/frames/frames.ts';
import type { Aggregate, Condition, Term } from '../../../meaning/graph.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { nodesIn, substituted } from '../../../meaning/substitution.ts';
import { gathers, someLeaf, sourceOf } from '../../../meaning/terms.ts';
import { conditionOf } from '../../attachment/restrict.ts';
import { split } from '../../conditions/rules.ts';
import { chain, just, marked, type Options } from '../../rule.ts';

const narrows = (condition: Condition): boolean =>
  condition.kind === 'not'
    ? narrows(condition.condition)
    : condition.kind !== 'related' || isConstrained(condition.things);

/** Edits every list of conditions. A link that is left with nothing to say goes too. */
function edited<Meaning>(meaning: Meaning, edit: (conditions: Conditions) => Conditions): Meaning {
  const inside = (conditions: Conditions): Conditions =>
    edit(conditions).flatMap((condition) => {
      const after = conditions.includes(condition) ? edited(condition, edit) : condition;
      return narrows(condition) && !narrows(after) ? [] : [after];
    });
  return substituted(meaning, (part) => {
    if (!('where' in part)) return undefined;
    const fields = Object.entries(part).map(([key, field]) => {
      if (!holdsConditions(key, field)) return [key, edited(field, edit)];
      const conditions = inside(field);
      return [key, key === 'having' && conditions.length === 0 ? undefined : conditions];
    });
    return Object.fromEntries(fields);
  });
}

/** The terms that a condition tests on its own row. */
export function termsTested(condition: Condition): Term[] {
  if (condition.kind === 'not') return termsTested(condition.condition);
  if ('conditions' in condition) return condition.conditions.flatMap(termsTested);
  return 'term' in condition ? [condition.term] : [];
}

/** Conditions are alike if they test one term, or both say which thing is meant, or both say where it is. */
function topicOf(term: Term, schema: Schema): string | Term {
  if (term.kind !== 'attribute') return term;
  const { id, entity, kind } = schema.attribute(term.attribute);
  const { key, label } = schema.entity(entity);
  if (label.includes(id) || (key.length === 1 && key[0] === id)) return `which ${entity}`;
  return kind === 'place' ? `where ${entity}` : id;
}

export function aboutAnyOf(terms: readonly Term[], schema: Schema): (condition: Condition) => boolean {
  const topics = terms.map((term) => topicOf(term, schema));
  return (condition) => termsTested(condition).some((term) => occursIn(topicOf(term, schema), topics));
}

/** One option for each different place where conditions pass the test, with those conditions changed for others. */
export function inPlace(
  frame: Frame,
  test: (condition: Condition) => boolean,
  change: (old: Conditions) => Options<Conditions>,
): Options<Frame> {
  const places = unique(conditionLists(frame).map((conditions) => conditions.filter(test)));
  const swapped = (old: Conditions, fresh: Conditions): Frame =>
    edited(frame, (list) =>
      same(list.filter(test), old) ? unique([...list.filter((each) => !test(each)), ...fresh]) : list,
    );
  return places.flatMap((old) => chain(old.length > 0 ? change(old) : [], (fresh) => just(swapped(old, fresh))));
}

export function without(frame: Frame, test: (condition: Condition) => boolean): Frame | undefined {
  const has = conditionLists(frame).some((conditions) => conditions.some(test));
  return has ? edited(frame, (conditions) => conditions.filter((each) => !test(each))) : undefined;
}

/** "Any status", "forget the customer": the frame without what it says of an attribute, a value or a linked table. */
export function released(frame: Frame, named: Frame, schema: Schema): Frame | undefined {
  const { entity, where } = named.things;
  if (named.show.length > 0 && where.length === 0) {
    const links = named.show.flatMap((term) => (term.kind === 'attribute' && schema.referenceOf(term.attribute)) || []);
    const isAlong = (each: Condition): boolean =>
      each.kind === 'related' && links.some(({ step }) => step === each.step);
    return without(frame, (each) => isAlong(each) || aboutAnyOf(named.show, schema)(each));
  }
  if (named.show.length > 0) return undefined;
  if (where.length === 0 || named.via)
    return without(frame, (each) => each.kind === 'related' && !!each.step && each.things.entity === entity);
  return without(frame, (each) => occursIn(each.kind === 'not' ? each.condition : each, where));
}

const isLinkedSummary = (part: object): part is Aggregate =>
  'summary' in part && 'path' in part && Array.isArray(part.path) && part.path.length > 0;

/** "Top products by units sold", then "only last month": the fragment narrows what is added up, not the products. */
export function narrowedInside(frame: Frame, filter: Filter, sentence: Sentence): Options<Frame> {
  const summed = nodesIn(frame).find(isLinkedSummary)?.things.entity;
  // Only one side of a ratio would be narrowed.
  const isOneSide = frame.show.some((term) => gathers(term) && someLeaf(term, isLinkedSummary));
  if (!summed || isOneSide || (filter.kind === 'frame' && filter.things.entity === frame.things.entity)) return [];
  const narrowed = chain(conditionOf(frameOf(summed), filter, sentence), (condition) => {
    let isPossible = true;
    const changed = substituted(frame, (part) => {
      if (!isLinkedSummary(part) || part.things.entity !== summed) return undefined;
      const things = restricted(part.things, split(condition));
      isPossible &&= things !== undefined;
      return { ...part, things };
    });
    return just(isPossible && changed);
  });
  return marked(narrowed, 'add-condition:inside');
}

/** Two columns of the same values, such as where a trip starts and where it ends, take each other's. */
export function withEndsSwapped(frame: Frame, schema: Schema): Frame | undefined {
  const tests = conditionsIn(frame).filter((each) => each.kind === 'is');
  const fits = (test: (typeof tests)[number], other: (typeof tests)[number]): boolean =>
    test !== other && other.values.every((value) => sourceOf(test.term, schema)?.values.includes(value));
  const [first, second, third] = tests.filter((test) => tests.some((other) => fits(test, other) && fits(other, test)));
  if (!first || !second || third || same(first.values, second.values)) return undefined;
  return substituted(frame, (part) =>
    part === first
      ? { ...first, values: second.values }
      : part === second
        ? { ...second, values: first.values }
        : undefined,
  );
}
