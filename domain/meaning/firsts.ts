/** Someone's first row, and whether they are new or have been before. */
import { same } from './canonical.ts';

import { allOf, comparing } from './conditions.ts';
import type { Novelty } from './frames/analysis-constituents.ts';
import type { Aggregate, Condition, Term, Things } from './graph.ts';
import { stateOf } from './model/model.ts';
import { reverseStep, type Schema } from './schema.ts';
import { attributeTerm, overall, thingTerm } from './terms.ts';

/** Rows that each say when someone did something, and who that was. */
export interface Visits {
  readonly rows: Things;
  readonly date: Term;
  readonly who: Term;
}

/** An order that was cancelled made nobody a customer. */
const realRows = (id: string, schema: Schema): Things => allOf(id, ...stateOf('counted', id, schema));

/** The dated rows of some things, or of the values of an attribute. */
export function visitsOf(entity: string, term: Term | undefined, schema: Schema): Visits[] {
  const at = (id: string, who: Term): Visits[] => {
    const table = schema.entity(id);
    const isDated = !!table.date && schema.attribute(table.date).type === 'date';
    return isDated ? [{ rows: realRows(id, schema), date: attributeTerm(table.date as string), who }] : [];
  };
  if (term) {
    const source = term.kind === 'attribute' ? schema.attribute(term.attribute) : undefined;
    return source && !source.unique && ['name', 'category', 'id', 'text'].includes(source.role) ? at(entity, term) : [];
  }
  return schema
    .exitsOf(entity)
    .flatMap(({ many, to, step }) => (many ? at(to, thingTerm(entity, [reverseStep(step)])) : []));
}

const dayOf = (term: Term): Term => ({ kind: 'period', unit: 'day', term });

export const isEndmost = ({ rows, date, who }: Visits, end: 'min' | 'max'): Condition =>
  comparing(date, '=', overall(end, rows, date, who));

/** Until the question has a period, someone is new on the day of their first row. */
export function noveltyOf({ rows, date, who }: Visits, novelty: Novelty): Condition {
  if (novelty === 'repeat' || novelty === 'once')
    return comparing({ ...overall('count', rows, date, who), term: undefined }, novelty === 'once' ? '=' : '>', 1);
  return comparing(dayOf(date), novelty === 'new' ? '=' : '>', dayOf(overall('min', rows, date, who)));
}

/** The two dates, if a condition sets the period of a row beside that of its owner's first. */
export function datesOfNovelty(condition: Condition): readonly [own: Term, first: Aggregate] | undefined {
  if (condition.kind !== 'compare' || condition.term.kind !== 'period' || condition.to.kind !== 'period')
    return undefined;
  const first = condition.to.term;
  return first.kind === 'aggregate' && first.same ? [condition.term.term, first] : undefined;
}

/** The date of the next row after each one's first. */
export function secondDate({ rows, date, who }: Visits): Aggregate {
  const later = comparing(date, '>', overall('min', rows, date, who));
  return overall('min', allOf(rows.entity, ...rows.where, later), date, who);
}

export const isSecond = ({ summary, things, same: who }: Aggregate): boolean =>
  summary === 'min' &&
  !!who &&
  things.where.some((each) => each.kind === 'compare' && each.to.kind === 'aggregate' && same(each.to.same, who));
