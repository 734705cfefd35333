/** "Off next week", "staying on the 14th", "on call", "running in March": the word asks which rows last through a time. */

import type { Entity } from '../../catalog/catalog.ts';
import { coincide, type Span } from '../../chart/edge.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { allOf, not } from '../../meaning/conditions.ts';
import type { Frame, Presence, Test } from '../../meaning/frames/constituents.ts';
import { conditionFrame } from '../../meaning/frames/frames.ts';
import type { Condition, Term } from '../../meaning/graph.ts';
import { stateOf } from '../../meaning/model/model.ts';
import { addDays } from '../../text/time/calendar.ts';
import { type Days, days, end, fromToday, NEXT_DAY, shifted, start, until } from '../../text/time/moves.ts';
import { mentioning, openingWith, wordSet } from '../../text/word-lists.ts';
import { inClause, just, type Options, type Rule, rule, tight } from '../rule.ts';
import { standingOf } from '../trends/lifespans.ts';
import { isOfNights, overlapping, type Stretch, stretchOf } from './spans.ts';

const ABSENCES = mentioning('leaves? absences? holidays? vacations? pto time_off ooo out_of_office sick away');
const PRESENT = wordSet("is are 's 're");
const NOW = openingWith('now right_now at_the_moment at_present currently');

function isOfAbsence({ words, table, attributes }: Entity): boolean {
  const kinds = attributes
    .filter(({ role, distinct }) => role === 'category' && distinct <= 12)
    .flatMap(({ values }) => values);
  return ABSENCES.test([...words, table.replace(/[\W_]+/g, ' '), ...kinds].join(' '));
}

function suits(presence: Presence, entity: Entity, stretch: Stretch, sentence: Sentence): boolean {
  const isStay = stretch.kind !== 'rota' && stretch.isStay;
  const isAway = entity.kind !== 'person' && stretch.kind !== 'rota' && !isStay && isOfAbsence(entity);
  if (presence === 'away') return isAway;
  if (presence === 'staying') return isStay || (sentence.names(entity.id) && stretch.kind !== 'rota');
  if (presence === 'on-duty') return stretch.kind === 'rota' || (!isAway && !isStay && entity.kind !== 'person');
  return !isAway && sentence.likely.includes(entity.id) && sentence.salience(entity.id) !== 'near';
}

/** Things that have no span of their own last from their beginning until whatever ends them: hired to left. */
function inForce(entity: Entity, period: Days, { schema }: Sentence): Condition[] {
  const { start: first, ends = [] } = standingOf(allOf(entity.id), schema) ?? {};
  if (!first || ends.length === 0) return [];
  const over = (term: Term): Condition => not({ kind: 'during', term, ...until(start(period)) });
  return [{ kind: 'during', term: first, ...until(end(period)) }, ...ends.map(over)];
}

function present(presence: Presence, period: Days, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  return schema.catalog.entities.flatMap((entity) => {
    const stretch = stretchOf(entity);
    const isSpoken =
      presence === 'in-force' &&
      !stretch &&
      sentence.likely.includes(entity.id) &&
      sentence.salience(entity.id) !== 'near';
    const where =
      stretch && suits(presence, entity, stretch, sentence)
        ? overlapping(stretch, period, isOfNights(sentence))
        : isSpoken
          ? inForce(entity, period, sentence)
          : [];
    // Leave that was refused, and a stay that was cancelled, keep their dates.
    const counted = presence === 'away' || presence === 'staying' ? stateOf('counted', entity.id, schema) : [];
    const isSaid = [...conceptsIn(counted)].some((id) =>
      sentence.exactValues.some(({ attribute }) => attribute === id),
    );
    return just(
      where.length > 0 && conditionFrame(entity.id, [...where, ...(isSaid ? [] : counted)]),
      `presence:${presence}`,
    );
  });
}

/** "Who is off on Friday" looks ahead to the next one, and "on the 20th" to the nearest. */
function meant(test: Extract<Test, { kind: 'time' }>, span: Span, sentence: Sentence): Days {
  const period = days(start(test), end(test));
  const { from = '' } = test;
  if (!sentence.says(PRESENT) || from >= sentence.today) return period;
  const isWeekday = sentence.periods.some((each) => coincide(each, span) && each.period.weekday !== undefined);
  const isOfMonth =
    sentence.word(span.start) === 'the' && span.end === span.start + 2 && addDays(from, 15) < sentence.today;
  const unit = isWeekday ? 'week' : isOfMonth && test.unit === 'day' ? 'month' : test.isNearerNext ? 'year' : undefined;
  return unit ? shifted(period, [1, unit]) : period;
}

export const presences: readonly Rule[] = [
  // off next week; staying on the 14th
  rule('presence', ['presence', 'literal'], inClause, 'condition', ([presence, test], sentence, _, [, span]) => {
    if (test.kind !== 'time' || !test.from || !test.to) return [];
    // How things stood on a day that is past is a question about time.
    const isPast = presence === 'in-force' && test.unit === 'day' && test.from <= sentence.today;
    return isPast ? [] : present(presence, meant(test, span, sentence), sentence);
  }),
  // who is on call
  rule('presence-now', ['presence'], tight, 'condition', ([presence], sentence, _, [span]) => {
    const { periods, today } = sentence;
    const isLast = sentence.isMark(span.end) || NOW.test(sentence.phrase(span.end));
    const isNow =
      periods.length === 0 &&
      presence !== 'in-force' &&
      isLast &&
      sentence.says(PRESENT) &&
      !sentence.says('when', 'next', 'most');
    return isNow ? present(presence, days(fromToday(today), fromToday(today, NEXT_DAY)), sentence) : [];
  }),
];
