/** The usual time from one row to the next. The gaps of a run of rows add up to its length, and are one fewer than the rows. */

import { same } from './canonical.ts';
import { allOf } from './conditions.ts';
import { isEndmost, type Visits } from './firsts.ts';
import type { Aggregate, Term } from './graph.ts';
import { isQuotient } from './ratios.ts';
import type { Schema } from './schema.ts';
import { isOfTime } from './spans.ts';
import { arithmetic, constant, overall, summaryOf } from './terms.ts';
import { inUnit, unitOfTerm } from './units.ts';

const lessOne = (count: Term): Term => arithmetic(count, '-', constant(1));

const lengthOf = (last: Term, first: Term, unit: string, schema: Schema): Term =>
  inUnit(arithmetic(last, '-', first), unit, schema) as Term;

export function meanGap(entity: string, date: Term, unit: string, schema: Schema): Term {
  const length = lengthOf(summaryOf(entity, 'max', date), summaryOf(entity, 'min', date), unit, schema);
  return arithmetic(length, '/', lessOne(summaryOf(entity, 'count', date)));
}

/** To the next row of the same customer. Each customer's run is read off their first row. */
export function meanGapOfEach(visits: Visits, unit: string, schema: Schema): Term {
  const { rows, date, who } = visits;
  const things = allOf(rows.entity, isEndmost(visits, 'min'));
  const [length, gaps] = [
    lengthOf(overall('max', rows, date, who), date, unit, schema),
    lessOne(overall('count', rows, date, who)),
  ].map((term): Term => ({ ...summaryOf(rows.entity, 'sum', term), things }));
  return arithmetic(length as Term, '/', gaps as Term);
}

/** What a term is the mean gap of, if it is one. */
export function gapIn(term: Term, schema: Schema): { unit: string; rows: Aggregate } | undefined {
  if (!isQuotient(term)) return undefined;
  const gaps = term.right.kind === 'aggregate' ? term.right.term : term.right;
  const rows = gaps?.kind === 'arithmetic' && same(gaps, lessOne(gaps.left)) ? gaps.left : undefined;
  const unit = unitOfTerm(term.left, schema);
  return rows?.kind === 'aggregate' && rows.summary === 'count' && isOfTime(unit) ? { unit, rows } : undefined;
}
