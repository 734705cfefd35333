/** What was meant to happen, beside what did. */

import type { Attribute, Entity } from '../catalog/catalog.ts';
import { wordSet } from '../text/word-lists.ts';
import { allOf } from './conditions.ts';
import type { Variance } from './frames/analysis-constituents.ts';
import type { Term } from './graph.ts';
import { matchOf } from './matched-rows.ts';
import { stateOf } from './model/model.ts';
import { netted, percentage } from './ratios.ts';
import type { Schema } from './schema.ts';
import { amountOf, type Size, sizesOf } from './sizes.ts';
import { attributeTerm, overall, sourceOf } from './terms.ts';

const PLANNED =
  wordSet(`budget budgeted target quota goal plan planned estimate estimated forecast quoted quote scheduled
  entitlement allowance asking`);
const ACTUAL = wordSet('actual actuals spent logged worked used achieved booked attained');

const MOST_LAG = 2;

export const isPlan = ({ role, words }: Pick<Attribute, 'role' | 'words'>): boolean =>
  role === 'measure' && words.some((word) => PLANNED.has(word));

export const isPlanWord = (word: string): boolean => PLANNED.has(word);

/** The figures of a table that a plan may be for, the likeliest first. */
export function actualsFor(plan: Attribute, entity: Entity, schema: Schema): Term[] {
  const rest = plan.words.filter((word) => !PLANNED.has(word));
  const merit = ({ term, merit }: Size): number => {
    const { words = [], unit = 'money', max = 0 } = sourceOf(term, schema) ?? {};
    const own = words.filter((word) => !ACTUAL.has(word));
    const isAlike = !!plan.unit && (sourceOf(term, schema) ? sourceOf(term, schema)?.unit : unit) === plan.unit;
    const distance = entity.id === plan.entity ? Math.abs(Math.log10((Number(max) || 1) / (Number(plan.max) || 1))) : 0;
    const shared = own.filter((word) => rest.includes(word)).length;
    return (
      3 * +(own.length < words.length) +
      3 * +(own.join() === rest.join()) +
      2 * shared +
      2 * +isAlike +
      merit / 2 -
      2 * distance
    );
  };
  const isRival = ({ term }: Size): boolean => {
    const source = sourceOf(term, schema);
    return (
      !source ||
      (!isPlan(source) && source.unit !== 'percent' && (!source.unit || !plan.unit || source.unit === plan.unit))
    );
  };
  const figures = entity.attributes.filter(({ role }) => role === 'measure').map(({ id }) => attributeTerm(id));
  const sizes =
    sizesOf(entity).length > 0
      ? sizesOf(entity)
      : figures.map((term) => ({ term, merit: 0, isMoney: true, isAmount: true }));
  const rivals = sizes.filter(isRival).sort((a, b) => merit(b) - merit(a));
  return rivals.filter((each) => merit(each) >= merit(rivals[0] as Size) - MOST_LAG).map(({ term }) => term);
}

export function varianceOf(variance: Variance, actual: Term, plan: Term): Term {
  if (variance === 'attained') return percentage(actual, plan);
  if (variance === 'under' || variance === 'left') return netted(plan, '-', actual);
  const excess = netted(actual, '-', plan);
  return variance === 'over' ? excess : percentage(excess, plan);
}

/** For each row of a plan that is kept by itself, what the rows that it is for came to. */
export function matchedActuals(plan: Attribute, schema: Schema): Term[] {
  const plans = schema.entity(plan.entity);
  const others = schema.catalog.entities.filter(({ view, rows }) => !view && rows > plans.rows);
  return others
    .toSorted((a, b) => (amountOf(b)?.merit ?? 0) - (amountOf(a)?.merit ?? 0))
    .flatMap((rows) => {
      const [actual] = actualsFor(plan, rows, schema);
      const matching = actual && matchOf(plans, rows, schema);
      const things = allOf(rows.id, ...stateOf('counted', rows.id, schema));
      return actual && matching ? [{ ...overall('sum', things, actual), matching }] : [];
    });
}
