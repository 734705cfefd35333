/** The rows of another table that a row of a plan is for: those with the same names, in the same period. */

import type { Attribute, Entity } from '../catalog/catalog.ts';
import type { Term, TimeUnit } from './graph.ts';
import type { Schema } from './schema.ts';
import { attributeTerm, HERE } from './terms.ts';

type Pair = readonly [theirs: Term, own: Term];

const MONTHS = { month: 1, quarter: 3, year: 12 } as const;

/** A plan has a row for each month, quarter or year, which shows in how far apart its dates are. */
function unitOfRows({ min, max, distinct }: Attribute): TimeUnit | undefined {
  const months = (day: unknown): number => Number(String(day).slice(0, 4)) * 12 + Number(String(day).slice(5, 7));
  const step = (months(max) - months(min)) / (distinct - 1);
  return (['month', 'quarter', 'year'] as const).find((unit) => MONTHS[unit] === step);
}

/** The column, of some rows or of what they refer to, that has most of the values of another just as they are written. */
function twinOf(own: Attribute, rows: Entity, schema: Schema): Term | undefined {
  const reached = schema.catalog.entities.flatMap((entity) => {
    const path = entity === rows ? HERE : schema.paths(rows.id, entity.id).find((each) => !schema.fansOut(each));
    return path && entity.id !== own.entity ? entity.attributes.map((each) => [each, path] as const) : [];
  });
  const shared = ({ values }: Attribute): number => own.values.filter((value) => values.includes(value)).length;
  const [best] = reached
    .filter(([each]) => each.type === own.type && 3 * shared(each) >= 2 * own.values.length)
    .sort(([a, near], [b, far]) => shared(b) - shared(a) || near.length - far.length);
  return best && attributeTerm(best[0].id, best[1]);
}

/** Nothing unless the pairs can tell all the plan's rows apart, since a row that two of them match would count twice. */
export function matchOf(plans: Entity, rows: Entity, schema: Schema): Pair[] | undefined {
  const names = [
    ...plans.attributes.filter(({ id }) => !schema.referenceOf(id)).map((each) => [each, HERE] as const),
    ...schema.exitsOf(plans.id).flatMap(({ many, to, step }) =>
      many
        ? []
        : schema
            .entity(to)
            .label.slice(0, 1)
            .map((id) => [schema.attribute(id), [step]] as const),
    ),
  ].filter(([{ type, values }]) => type === 'text' && values.length > 1);
  const keys = names.flatMap(([own, path]) => {
    const there = path.length > 0 && schema.paths(rows.id, own.entity).find((each) => !schema.fansOut(each));
    const twin = there ? attributeTerm(own.id, there) : twinOf(own, rows, schema);
    return twin ? [{ own, pair: [twin, attributeTerm(own.id, path)] as Pair }] : [];
  });
  const [planned, dated] = [plans.date, rows.date].map((id) => schema.findAttribute(id ?? ''));
  const unit = planned?.type === 'date' && dated?.type === 'date' ? unitOfRows(planned) : undefined;
  if (planned && !unit) return undefined;
  const period = ({ id }: Attribute): Term => ({ kind: 'period', unit: unit as TimeUnit, term: attributeTerm(id) });
  const all = planned && dated ? [...keys, { own: planned, pair: [period(dated), period(planned)] as Pair }] : keys;
  const combinations = all.reduce((product, { own }) => product * own.distinct, 1);
  return all.length > 0 && combinations >= plans.rows ? all.map(({ pair }) => pair) : undefined;
}
