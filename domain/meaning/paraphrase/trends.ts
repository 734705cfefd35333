/** A question about time is told as the plain one that it was made from, and then what is done with that. */

import { addDays } from '../../text/time/calendar.ts';
import { occursIn, same, unique } from '../canonical.ts';
import { allOf, not } from '../conditions.ts';
import type { Condition, Period, Question, Term, Things } from '../graph.ts';
import type { Schema } from '../schema.ts';
import { constant, gathers, isMeasure } from '../terms.ts';
import { isGrowth, isSerial, isTurnover, periodTestOf } from '../timing.ts';
import { testedIn } from '../well-formed.ts';
import { describeTerm } from './terms.ts';
import { describeDates, describeTerms, describeThings } from './things.ts';
import { comparison, dateIn, describeCalendar, describeChange, describeTimed, lifespan, periodIn } from './timing.ts';

type Plain = (question: Question) => string;
type Form = (question: Question, schema: Schema, plain: Plain) => string | undefined;

const withKeys = (things: Things, by: readonly Term[]): Things => ({ ...things, by: by.length > 0 ? by : undefined });
const unmeasured = (show: readonly Term[]): Term[] => show.filter((term) => !isMeasure(term));
const lastDayOf = (to: string): string => describeDates(addDays(to, -1), to);

/** "Change in total amount of invoices, with invoice date in Q3 2026 vs Q2 2026". */
const growth: Form = (question, schema, plain) => {
  const { things, show } = question;
  const { rank, having: [test, more] = [] } = things;
  const [term, second] = unique([
    ...show.filter(isMeasure),
    ...(rank ? [rank.term] : []),
    ...(test ? testedIn(test).slice(0, 1) : []),
  ]);
  const isSign = test?.kind === 'compare' && same(test.to, constant(0)) && test.comparison.length === 1;
  if (!term || !isGrowth(term) || second || more || !gathers(term) || rank?.per || rank?.nth || (test && !isSign))
    return undefined;
  const end = rank ? `${rank.limit > 1 ? `${rank.limit} ` : ''}${rank.direction}est ` : '';
  const rest = plain({
    ...question,
    things: { ...things, rank: undefined, having: undefined },
    show: [...unmeasured(show), term.term],
  });
  const sign = isSign ? `, where it went ${test.comparison === '>' ? 'up' : 'down'}` : '';
  return `${end}${describeChange(term.how)} in ${rest}, with ${comparison(term.how, schema)}${sign}`;
};

/** "Total amount of invoices for each month of invoice date, with the running total". */
const series: Form = (question, schema, plain) => {
  const { things, show } = question;
  const last = show.findLast(isSerial);
  const key = things.by?.findLast((each) => each.kind === 'period');
  const { rank, having: [test] = [] } = things;
  if (key?.calendar || (rank && (rank.limit > 1 || rank.per))) return undefined;
  const whole = { ...things, rank: undefined, having: undefined };
  const rest = (): string => plain({ ...question, things: whole, show: show.filter((term) => !isSerial(term)) });
  if (
    test?.kind === 'compare' &&
    test.to.kind === 'constant' &&
    key &&
    same(rank?.term, key) &&
    rank?.direction === 'low' &&
    test.comparison === '>='
  )
    return last
      ? `when the running total reached ${test.to.value}, of ${rest()}`
      : `when it first reached ${test.to.value} in a ${key.unit}, of ${rest()}`;
  if (rank?.term.kind === 'change' && !test) return `${rank.direction}est ${describeChange(rank.term)} in ${rest()}`;
  if (rank || test) return undefined;
  if (last?.kind === 'timed') return `${rest()}, with the ${describeTimed(last, schema, true, key?.unit)}`;
  // A change that is not also in percent is between periods that were named.
  return last?.kind === 'change' && last.percent ? `${rest()}, with the ${describeChange(last)}` : undefined;
};

/** Measures that tell their rows by a calendar: what is in force, two events, and different things so far. */
const overCalendar: Form = (question, schema, plain) => {
  const { things, show } = question;
  const key = things.by?.find((each): each is Period => each.kind === 'period' && !!each.calendar);
  const [first, second, third] = show.filter(isMeasure);
  if (!key || first?.kind !== 'timed' || things.rank || things.having) return undefined;
  const others = things.by?.filter((each) => each !== key) ?? [];
  const rest = (by: readonly Term[]): string =>
    plain({ ...question, things: withKeys(things, by), show: [first.term] });
  const periods = describeCalendar(key);
  if (first.how.kind === 'in-force' && (!second || second.kind === 'change'))
    return `${rest(others)}, in force ${lifespan(first.how, schema)}, at the ${first.how.onFirstDay ? 'start' : 'end'} of each ${periods}${third?.kind === 'change' ? `, with the ${describeChange(third)}` : ''}`;
  if (first.how.kind !== 'dated' || second?.kind !== 'timed') return undefined;
  if (second.how.kind !== 'dated')
    return third ? undefined : `${rest([...others, { ...key, calendar: undefined }])}, with the cumulative figure`;
  const dates = [first.how.date, second.how.date].map((date) => describeTerm(date, schema));
  return `${rest(others)}, by ${dates.join(third ? ' minus ' : ' vs ')}, for each ${periods}`;
};

/** "Number of tickets, by opened date vs closed date, in May 2026". */
const events: Form = (question, schema, plain) => {
  const [first, second, third] = question.show.filter(isMeasure);
  if (
    first?.kind !== 'timed' ||
    first.how.kind !== 'within' ||
    second?.kind !== 'timed' ||
    second.how.kind !== 'within'
  )
    return undefined;
  const dates = [first.how.rows, second.how.rows].map((rows) => dateIn(rows, schema));
  return `${plain({ ...question, show: [first.term] })}, by ${dates.join(third ? ' minus ' : ' vs ')}, in ${periodIn(first.how.rows)}`;
};

const isBefore = (test: Condition): test is Extract<Condition, { kind: 'during' }> =>
  test.kind === 'during' && !test.from && test.to?.length === 10;

/** "Number of tickets, in force from opened date until closed date, on 30 June 2026". */
const inForce: Form = (question, schema, plain) => {
  const { things } = question;
  const begun = things.where.find(isBefore);
  const ends = things.where.filter(
    (test) => test.kind === 'not' && isBefore(test.condition) && test.condition.to === begun?.to,
  );
  if (!begun?.to || ends.length === 0 || things.rank) return undefined;
  const rest = plain({
    ...question,
    things: { ...things, where: things.where.filter((test) => test !== begun && !ends.includes(test)) },
  });
  return `${rest}, in force ${lifespan({ start: begun.term, ends: ends.flatMap(testedIn) }, schema)}, ${lastDayOf(begun.to)}`;
};

/** "Closing balance of transactions, on 31 March 2026". */
const closing: Form = (
  {
    things: {
      entity,
      rank,
      where: [only],
    },
    show: [balance],
  },
  schema,
) => {
  if (rank?.term.kind !== 'thing' || only?.kind !== 'related' || !only.things.rank || !balance) return undefined;
  const day = only.things.where.find(isBefore);
  const where = only.things.where.filter((test) => test !== day && !same(test, not({ kind: 'empty', term: balance })));
  const keys = (rank.per ?? []).filter((key) => key.kind !== 'period');
  const period = rank.per?.find((key) => key.kind === 'period');
  const when = [...(period ? [`at the end of each ${period.unit}`] : []), ...(day?.to ? [lastDayOf(day.to)] : [])];
  return [
    `closing ${describeTerm(balance, schema)} of ${describeThings(withKeys({ entity, where }, keys), schema)}`,
    ...when,
  ].join(', ');
};

/** "Client of tickets, with opened date in 2025 but not in 2026". */
const lapsed: Form = ({ things, show }, schema) => {
  const [had, lacked, more] = (things.having ?? [])
    .map((test) =>
      'term' in test && test.term.kind === 'timed' && test.term.how.kind === 'within'
        ? { test, rows: test.term.how.rows }
        : undefined,
    )
    .toSorted((a, b) => Number(a?.test.kind === 'is') - Number(b?.test.kind === 'is'));
  if (!had || !lacked || more || !things.by || things.rank || show.some(isMeasure)) return undefined;
  const when = (rows: Things): string => {
    const test = periodTestOf(rows);
    return test.kind === 'during' ? describeDates(test.from, test.to) : `in ${periodIn(rows)}`;
  };
  return `${describeTerms(things.by, schema)} of ${describeThings(allOf(things.entity, ...things.where), schema)}, with ${dateIn(had.rows, schema)} ${when(had.rows)} but not ${when(lacked.rows)}`;
};

/** "Number of" those. */
const lapsedCount: Form = (
  {
    things: {
      where: [only, more],
      by,
    },
    show: [count, other],
  },
  schema,
  plain,
) => {
  if (only?.kind !== 'related' || only.step || more || by || other || count?.kind !== 'aggregate' || !count.distinct)
    return undefined;
  const those = lapsed({ things: only.things, show: [], order: [] }, schema, plain);
  return those && `number of ${those}`;
};

/** "Client retention of tickets, with opened date in Q3 2026 vs Q2 2026". */
const retention: Form = ({ things, show: [share, more] }, schema) => {
  const [test] = share?.kind === 'share' && !more && !things.by ? share.where : [];
  const [held] = test?.kind === 'related' ? (test.things.having ?? []) : [];
  if (share?.kind !== 'share' || !share.term.term || held?.kind !== 'related') return undefined;
  const apart = (own: Things, other: Things): Things =>
    allOf(own.entity, ...own.where.filter((each) => !occursIn(each, other.where)));
  const [before, after] = [apart(things, held.things), apart(held.things, things)];
  const [first, later] = [...before.where, ...after.where];
  if (before.where.length !== 1 || after.where.length !== 1 || !periodIn(before)) return undefined;
  if (first?.kind === 'during' && isMeasure(first.term)) {
    const when = later?.kind === 'during' ? `in ${periodIn(after)}` : 'later';
    const all = describeThings(apart(things, before), schema);
    return `percentage of ${describeTerm(share.term.term, schema)} values that came back ${when}, of those whose first of the ${all} was in ${periodIn(before)}`;
  }
  if (!periodIn(after)) return undefined;
  const rows = describeThings(apart(things, before), schema);
  return `${describeTerm(share.term.term, schema)} retention of ${rows}, with ${comparison({ before, after }, schema)}`;
};

/** "Cohort retention by client of tickets, for each month of opened date". */
const cohorts: Form = ({ things, show: [count, retained] }, schema) => {
  const [cohort, period] = things.by ?? [];
  if (
    retained?.kind !== 'timed' ||
    retained.how.kind !== 'retained' ||
    count?.kind !== 'aggregate' ||
    !count.term ||
    cohort?.kind !== 'period' ||
    !period
  )
    return undefined;
  const range = things.where.find((test) => test.kind === 'during' && same(test.term, cohort.term));
  const known = [count.term, period.kind === 'period' && period.term].map((term) => ({
    kind: 'not',
    condition: { kind: 'empty', term },
  }));
  const where = things.where.filter((test) => test !== range && !occursIn(test, known));
  const rows = describeThings({ entity: things.entity, where, by: [period] }, schema);
  return `${describeTerm(count.term, schema)} cohort retention of ${rows}${range?.kind === 'during' ? `, for cohorts ${describeDates(range.from, range.to)}` : ''}`;
};

/** "Churn rate, among subscriptions, in June 2026, out of those in force from start until cancelled when it began". */
const turnover: Form = (question, schema, plain) => {
  const { things, show } = question;
  const [figure, second] = show.filter(isMeasure);
  const rows = figure?.kind === 'timed' && figure.how.kind === 'within' ? figure.how.rows : undefined;
  const rate = rows && figure?.kind === 'timed' ? figure.term : figure;
  if (!rate || !isTurnover(rate) || (second && second.kind !== 'change') || things.rank || things.having)
    return undefined;
  const key = things.by?.find((each): each is Period => each.kind === 'period' && !!each.calendar);
  const others = withKeys(things, things.by?.filter((each) => each !== key) ?? []);
  const rest = plain({
    ...question,
    things: others,
    show: [...unmeasured(show).filter((each) => !same(each, key)), rate.term],
  });
  const when = key ? `for each ${describeCalendar(key)}` : `in ${rows && periodIn(rows)}`;
  const { leavers } = rate.how;
  const some = leavers.length > 0 ? `, counting only ${describeThings(allOf(things.entity, ...leavers), schema)}` : '';
  return `${rest}, ${when}${some}, out of those in force ${lifespan(rate.how, schema)} when it began`;
};

const FORMS = [
  turnover,

  retention,
  cohorts,
  lapsedCount,
  growth,
  series,
  overCalendar,
  events,
  closing,
  inForce,
  lapsed,
];

export const describeTrend: Form = (question, schema, plain) =>
  FORMS.reduce<string | undefined>((found, form) => found ?? form(question, schema, plain), undefined);
