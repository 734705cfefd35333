/** Measures over time, in English. */

import { addDays } from '../../text/time/calendar.ts';
import type { Lifespan, Period, Things, Timed } from '../graph.ts';
import type { Schema } from '../schema.ts';
import { type Growth, isAdditive, periodTestOf } from '../timing.ts';
import { testedIn } from '../well-formed.ts';
import { listed } from './names.ts';
import { describeTerm } from './terms.ts';
import { describeDates } from './things.ts';

/** The period that a test keeps to, as it would stand alone: "Q2 2026". */
export function periodIn(rows: Things): string {
  const test = periodTestOf(rows);
  if (test.kind === 'during' && !test.from && test.to)
    return describeDates(addDays(test.to, -1), test.to).replace(/^on /, '');
  if (test?.kind === 'during') return describeDates(test.from, test.to).replace(/^(in|on|from) (?=\d|[A-Z])/, '');
  return test?.kind === 'is'
    ? listed(test.values.map(String), 'or')
    : test?.kind === 'between'
      ? `${test.low} to ${test.high}`
      : '';
}

export function dateIn(rows: Things, schema: Schema): string {
  const test = periodTestOf(rows);
  return 'term' in test ? describeTerm(test.term, schema) : '';
}

export function describeChange({
  percent,
  periods,
}: {
  readonly percent?: boolean;
  readonly periods?: number;
}): string {
  return `${percent ? 'percent change' : 'change'}${periods ? ' from the year before' : ''}`;
}

export function unitName({ unit, scheme = {} }: Period): string {
  if (scheme.isCoarse) return unit === 'weekday' ? 'weekday or weekend' : 'half year';
  return scheme.fiscalStart ? `fiscal ${unit}` : unit;
}

export function describeCalendar(key: Period): string {
  const [unit, { calendar }] = [unitName(key), key];
  const [range] = calendar?.where ?? [];
  return range?.kind === 'during' && range.from ? `${unit} ${describeDates(range.from, range.to)}` : unit;
}

/** "Invoice date in Q3 2026 vs Q2 2026", or of what was in force on two days, those days. */
export function comparison({ before, after }: Pick<Growth['how'], 'before' | 'after'>, schema: Schema): string {
  const begun = periodTestOf(after);
  const periods = `${periodIn(after)} vs ${periodIn(before)}`;
  if (begun.kind !== 'during' || begun.from) return `${dateIn(after, schema)} in ${periods}`;
  const ends = after.where.filter(({ kind }) => kind === 'not').flatMap(testedIn);
  return `those in force ${lifespan({ start: begun.term, ends }, schema)}, on ${periods}`;
}

export const lifespan = ({ start, ends }: Lifespan, schema: Schema): string =>
  `from ${describeTerm(start, schema)}${
    ends.length > 0
      ? ` until ${listed(
          ends.map((end) => describeTerm(end, schema)),
          'or',
        )}`
      : ''
  }`;

export function describeTimed({ term, how }: Timed, schema: Schema, brief: boolean, unit = 'period'): string {
  const measure = describeTerm(term, schema, brief);
  switch (how.kind) {
    case 'within':
      if (!brief) return `${measure} (${dateIn(how.rows, schema)} in ${periodIn(how.rows)})`;
      return how.isEvent ? `${measure} by ${dateIn(how.rows, schema)}` : periodIn(how.rows);
    case 'growth':
      return describeChange(how) + (brief ? '' : ` in ${measure} (${comparison(how, schema)})`);
    case 'running':
      if (how.periods) return `${how.periods}-${unit} rolling total`;
      return term.kind === 'aggregate' && isAdditive(term) ? 'running total' : 'cumulative figure';
    case 'moving':
      return `${how.periods}-${unit} moving average`;
    case 'retained':
      return 'percent retained';
    case 'dated':
      return `${measure} by ${describeTerm(how.date, schema)}`;
    case 'turnover':
      return brief ? measure : `${measure} out of those in force at the start`;
    case 'in-force':
      return brief ? measure : `${measure} in force (${lifespan(how, schema)})`;
  }
}
