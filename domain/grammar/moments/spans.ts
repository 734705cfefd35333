/** The days that a row lasts: from a start to an end, for so many days or nights, or until the next row of a rota. */

import type { Attribute, Entity } from '../../catalog/catalog.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { allOf, comparing, either, not } from '../../meaning/conditions.ts';
import { conditionsIn } from '../../meaning/frames/condition-lists.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { withThings } from '../../meaning/frames/frames.ts';
import type { Condition, Term } from '../../meaning/graph.ts';
import { arithmetic, attributeTerm, overall } from '../../meaning/terms.ts';
import { memoised } from '../../text/remembered.ts';
import { addDays } from '../../text/time/calendar.ts';
import { type Days, days, end, moved, NEXT_DAY, start, until } from '../../text/time/moves.ts';
import { exactly, mentioning, wordSet } from '../../text/word-lists.ts';

export type Stretch =
  | { readonly kind: 'dates'; readonly start: Attribute; readonly end: Attribute; readonly isStay: boolean }
  | { readonly kind: 'length'; readonly start: Attribute; readonly length: Attribute; readonly isStay: boolean }
  | { readonly kind: 'rota'; readonly start: Attribute };

const ARRIVALS = 'check_in checkin arrival arrive arrives arriving';
/** Headings of a start, and of the end that goes with it. */
const PAIRS = [
  [ARRIVALS, 'check_out checkout departure depart departs departing leaving'],
  ['start starts starting from begin begins first_day', 'end ends ending finish to until till through thru last_day'],
  ['move_in moved_in', 'move_out moved_out'],
  ['pick_up pickup collection', 'drop_off dropoff return'],
  ['admitted admission admit', 'discharged discharge'],
  ['effective commencement', 'expiry expiration expires'],
].map((pair) => pair.map(mentioning) as [RegExp, RegExp]);

const ARRIVAL = mentioning(ARRIVALS);
const LENGTHS = exactly(
  '(number_of_|total_|duration_|length_|working_)?(nights?|days?)(_taken|_off|_requested)? los length_of_stay',
);
const TURNS = mentioning('week starting commencing beginning w_c wc from start');
const CLOSES = mentioning('end ends ending ended w_e');
const ROTAS = mentioning('rota roster on_?call duty rotation');
const DAY = 86_400_000;

const nameOf = ({ words }: { readonly words: readonly string[] }): string => words.join(' ');

/** The days from one date of the column to the next, on average. */
const stepOf = ({ min, max, distinct }: Attribute): number =>
  (Date.parse(String(max).slice(0, 10)) - Date.parse(String(min).slice(0, 10))) / DAY / (distinct - 1);

function isRota(entity: Entity, start: Attribute): boolean {
  const isCalled = ROTAS.test(`${nameOf(entity)} ${entity.table.replace(/[\W_]+/g, ' ')}`);
  const hasFigures = entity.attributes.some(({ role }) => role === 'measure');
  const isWeekly = stepOf(start) % 7 === 0 && TURNS.test(nameOf(start)) && !hasFigures;
  return isWeekly || (isCalled && stepOf(start) >= 3);
}

export const stretchOf = memoised((entity: Entity): Stretch | undefined => {
  const dates = entity.attributes.filter(({ type }) => type === 'date');
  const called = (heading: RegExp, other?: Attribute) =>
    dates.find((each) => each !== other && heading.test(nameOf(each)));
  const [first] = PAIRS.flatMap(([opens, closes]): Stretch | [] => {
    const start = called(opens);
    const end = start && called(closes, start);
    return start && end ? { kind: 'dates', start, end, isStay: opens.source === ARRIVAL.source } : [];
  });
  if (first || entity.grid) return first;
  const length = entity.attributes.find((each) => each.role === 'measure' && LENGTHS.test(nameOf(each)));
  const isStay = !!length && /nights?|los|stay/.test(nameOf(length));
  const [only, second] = dates;
  const start = PAIRS.map(([opens]) => called(opens)).find(Boolean) ?? (isStay && !second ? only : undefined);
  if (start && length) return { kind: 'length', start, length, isStay };
  return only && !second && isRota(entity, only) ? { kind: 'rota', start: only } : undefined;
});

const NIGHTS = wordSet('night nights tonight overnight occupied sleeping');

export const isOfNights = ({ says }: Sentence): boolean => says(NIGHTS);

const during = (term: Term, period: Days): Condition => ({ kind: 'during', term, ...days(start(period), end(period)) });

/** The turn that was under way when the period began, and those that start in it. Week Ending dates a turn by its last day. */
function onRota(date: Attribute, period: Days): Condition {
  const [term, step] = [attributeTerm(date.id), stepOf(date)];
  if (CLOSES.test(nameOf(date)))
    return during(term, days(start(period), moved(end(period), [Math.round(step) - 1, 'day'])));
  if (step === 7 || step === 14) return during(term, days(moved(start(period), [1 - step, 'day']), end(period)));
  const begun = allOf(date.entity, during(term, until(moved(start(period), NEXT_DAY))));
  return either(during(term, period), comparing(term, '=', overall('max', begun, term)));
}

/** The rows that are on some day of a period. A guest who leaves in the morning does not stay that night. */
export function overlapping(stretch: Stretch, period: Days, isOfNights: boolean): Condition[] {
  if (stretch.kind === 'rota') return [onRota(stretch.start, period)];
  const first = attributeTerm(stretch.start.id);
  const [begun, day] = [during(first, until(end(period))), start(period)];
  const isGone = isOfNights && stretch.isStay;
  if (stretch.kind === 'dates')
    return [begun, not(during(attributeTerm(stretch.end.id), until(isGone ? moved(day, NEXT_DAY) : day)))];
  // Three days from Monday end on Wednesday, and three nights on Thursday.
  const after = arithmetic(first, '+', attributeTerm(stretch.length.id));
  return [begun, during(after, days(isGone || !stretch.isStay ? moved(day, NEXT_DAY) : day))];
}

/** After "who is off today", "next week" is another time to last through, and not one to start in. */
export function lastingLike(frame: Frame, fragment: Frame, sentence: Sentence): Frame {
  const { entity, where } = fragment.things;
  const [period, more] = where;
  const stretch = stretchOf(sentence.schema.entity(entity));
  if (!stretch || more || period?.kind !== 'during' || !period.from || !period.to) return fragment;
  const first = attributeTerm(stretch.start.id);
  const isBegun = (each: Condition): boolean => each.kind === 'during' && same(each.term, first) && !each.from;
  const wasLasting =
    stretch.kind === 'rota' ? addDays(period.from, 1) === period.to : conditionsIn(frame).some(isBegun);
  const isNamed = [...conceptsIn(period)].some((id) => sentence.evokes(id));
  const isOwn =
    same(period.term, first) || (stretch.kind === 'dates' && same(period.term, attributeTerm(stretch.end.id)));
  return wasLasting && isOwn && !isNamed
    ? withThings(fragment, { where: overlapping(stretch, period, isOfNights(sentence)) })
    : fragment;
}
