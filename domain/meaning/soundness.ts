/** Whether every part of a meaning is said of things that have it. Editing a finished meaning can break that. */
import type { Condition, Path, Question, Term, Things } from './graph.ts';
import type { Schema } from './schema.ts';
import { gathers } from './terms.ts';

const endOf = (entity: string, path: Path, schema: Schema): string | undefined =>
  path.reduce<string | undefined>(
    (at, step) => (schema.crossing(step).from === at ? schema.crossing(step).to : undefined),
    entity,
  );

function termFits(term: Term, entity: string, schema: Schema): boolean {
  switch (term.kind) {
    case 'attribute':
      return endOf(entity, term.path, schema) === schema.attribute(term.attribute).entity;
    case 'thing':
      return endOf(entity, term.path, schema) === term.entity;
    case 'aggregate':
      return (
        (term.path === null || endOf(entity, term.path, schema) === term.things.entity) &&
        thingsFit(term.things, schema) &&
        (!term.term || termFits(term.term, term.things.entity, schema))
      );
    case 'share':
      return (
        termFits(term.term, entity, schema) && term.where.every((each) => conditionFits(each, entity, false, schema))
      );
    case 'arithmetic':
      return termFits(term.left, entity, schema) && termFits(term.right, entity, schema);
    case 'period':
    case 'change':
      return termFits(term.term, entity, schema);
    case 'constant':
    case 'result':
      return true;
  }
}

function conditionFits(condition: Condition, entity: string, isOfGroups: boolean, schema: Schema): boolean {
  if (condition.kind === 'not') return conditionFits(condition.condition, entity, isOfGroups, schema);
  if ('conditions' in condition)
    return condition.conditions.every((each) => conditionFits(each, entity, isOfGroups, schema));
  if (condition.kind === 'related')
    return (
      endOf(entity, condition.step ? [condition.step] : [], schema) === condition.things.entity &&
      thingsFit(condition.things, schema)
    );
  const terms = condition.kind === 'compare' ? [condition.term, condition.to] : [condition.term];
  return terms.every((term) => (isOfGroups || !gathers(term)) && termFits(term, entity, schema));
}

function thingsFit({ entity, where, by, having = [], rank }: Things, schema: Schema): boolean {
  return (
    where.every((each) => conditionFits(each, entity, false, schema)) &&
    having.every((each) => conditionFits(each, entity, true, schema)) &&
    (by !== undefined || !rank || !gathers(rank.term)) &&
    [...(by ?? []), ...(rank ? [rank.term, ...(rank.per ?? [])] : [])].every((term) => termFits(term, entity, schema))
  );
}

export const isSound = ({ things, show, order }: Question, schema: Schema): boolean =>
  thingsFit(things, schema) &&
  [...show, ...order.map(({ term }) => term)].every((term) => termFits(term, things.entity, schema));
