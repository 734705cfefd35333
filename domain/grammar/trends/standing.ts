/** How things stood on a day, or at the end of each period. */

import type { Entity } from '../../catalog/catalog.ts';
import { LEVEL } from '../../concepts/levels.ts';
import { phraseFinder } from '../../lexicon/senses/keywords.ts';
import { speaksOfLevel, speaksOfState } from '../../lexicon/senses/standing-days.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { all, either, not } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { impliedSummary, roleOf, withThings } from '../../meaning/frames/frames.ts';
import type { Trend } from '../../meaning/frames/trend.ts';
import type { AttributeTerm, Condition, Lifespan, Term } from '../../meaning/graph.ts';
import { modelOf, stateOf } from '../../meaning/model/model.ts';
import type { Schema } from '../../meaning/schema.ts';
import { amountOf } from '../../meaning/sizes.ts';
import { substituted } from '../../meaning/substitution.ts';
import { attributeTerm, gathers, sourceOf, summaryOf } from '../../meaning/terms.ts';
import { timed } from '../../meaning/timing.ts';
import type { Unit } from '../../text/time/calendar.ts';
import { soFar } from '../../text/time/comparing.ts';
import { type Days, throughToday } from '../../text/time/moves.ts';
import { wordSet } from '../../text/word-lists.ts';
import { chain, just, marked, type Options } from '../rule.ts';
import { averageOf } from './averages.ts';
import { balances } from './balances.ts';
import { recordsLeaving, type Standing, standingOf, todaysStates } from './lifespans.ts';
import { calendarFor, isOfOwnRows, measuredFrames, timelines, withoutKey } from './measures.ts';
import { datedBy } from './periods.ts';
import { picked } from './picking.ts';

const before = (term: Term, until: Days): Condition => ({ kind: 'during', term, ...until });

/** Something is in force on a day if it began on or before it, and has no end or ends after it. */
export function inForce({ start, ends }: Lifespan, until: Days, entity: Entity, schema: Schema): Condition[] {
  const open = stateOf('open', entity.id, schema);
  // An open deal has a Close Date too, which is only a hope.
  const isHope = (end: Term): boolean =>
    entity.attributes.some(
      ({ id, words, empty }) => same(end, attributeTerm(id)) && empty === 0 && words.includes('close'),
    );
  const going = (end: Term): Condition =>
    [not(before(end, until)), ...(isHope(end) && open.length > 0 ? [all(open)] : [])].reduce(either);
  return [before(start, until), ...ends.map(going)];
}

/** A level that is recorded again and again is as it was last recorded. */
function recorded(trend: Trend, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  return chain(timelines(trend, trend.unit ?? 'month', sentence), ({ frame, key, measures }) => {
    const { isSeries, grid } = schema.entity(frame.things.entity);
    const isLevel = (term: Term): boolean =>
      roleOf(term, schema) === 'sum' && LEVEL.test(sourceOf(term, schema)?.words.join(' ') ?? '');
    if (!(isSeries || grid) || !measures.every(isLevel) || key.kind !== 'period') return [];
    if (!trend.until) return just(key.unit === trend.unit && frame, 'standing:recorded');
    const rest = withoutKey(frame, key);
    return just(
      withThings(rest, { where: [...rest.things.where, before(key.term, trend.until)] }),
      'standing:recorded',
    );
  });
}

/** What shows that the things were in force then, and that the day is not simply theirs. */
function evidence(trend: Trend, { ends, hasState }: Standing, entity: Entity, sentence: Sentence): string | undefined {
  if (trend.isInForce || hasState) return ends.length > 0 ? 'state' : undefined;
  if (speaksOfLevel(sentence) && (ends.length > 0 || entity.kind === 'person')) return 'state';
  // A table that keeps each version of a row has one that held on any day.
  if (trend.until && ends.some((end) => sourceOf(end, sentence.schema)?.words.includes('valid'))) return 'state';
  const isMember =
    entity.kind === 'person' ||
    entity.kind === 'organisation' ||
    sentence.schema.attributesAmong(conceptsIn(ends)).some(recordsLeaving);
  const isHeld = sentence.says('have', 'had', 'there');
  if (isMember && entity.kind !== 'event' && (trend.isPlain || (isHeld && ends.length > 0))) return 'members';
  return trend.until && sentence.says('as') && trend.isPlain ? 'so-far' : undefined;
}

/** A headcount or a backlog is a number, and what debtors or a pipeline come to is money. */
function figuresFor({ show, things }: Frame, isFigure: boolean, { schema, says }: Sentence): readonly Term[] {
  const size = says(OF_MONEY) && amountOf(schema.entity(things.entity));
  if (show.length === 0 && isFigure)
    return [size ? summaryOf(things.entity, 'sum', size.term) : summaryOf(things.entity, 'count')];
  return show.map((term) =>
    isFigure && roleOf(term, schema) === 'measure' ? impliedSummary(things.entity, term, schema) : term,
  );
}

const OF_MONEY = wordSet('debtors receivables payables pipeline');

export function atEachEnd(
  frame: Frame,
  { start, ends, rest }: Standing,
  unit: Unit,
  range: Days,
  sentence: Sentence,
  onFirstDay?: boolean,
): Frame | undefined {
  const figures = figuresFor({ ...frame, show: frame.show.filter(({ kind }) => kind !== 'period') }, true, sentence);
  if (figures.some((term) => /^m(in|ax)$/.test(roleOf(term, sentence.schema)))) return undefined;
  if (!figures.some(gathers) || !figures.filter(gathers).every(isOfOwnRows)) return undefined;
  const by = [
    ...(rest.by ?? []).filter(({ kind }) => kind !== 'period'),
    calendarFor({ kind: 'period', unit, term: start }, range),
  ];
  const show = figures.map((term) =>
    gathers(term) ? timed(term, { kind: 'in-force', start, ends, onFirstDay }) : term,
  );
  return { ...frame, things: { ...rest, by }, show };
}

/** What is owed today, say, is not what was owed then. */
function measuresToday({ show, things }: Frame, schema: Schema): boolean {
  const states = conceptsIn(todaysStates(schema.entity(things.entity), schema));
  return schema.attributesAmong(conceptsIn(show.filter(gathers))).some(({ id }) => states.has(id));
}

/** What was owed on a day is the whole of each bill that had not been paid by then. */
function asBilled(frame: Frame, schema: Schema): Frame {
  const { entity } = frame.things;
  const total = measuresToday(frame, schema) && modelOf(entity, schema)?.role('invoice_total');
  if (!total || total.entity !== entity) return frame;
  const states = conceptsIn(todaysStates(schema.entity(entity), schema));
  const isOwed = (part: object): boolean =>
    states.has((part as AttributeTerm).attribute) && roleOf(part as Term, schema) === 'measure';
  return { ...frame, show: substituted(frame.show, (part) => (isOwed(part) ? attributeTerm(total.id) : undefined)) };
}

const findHaving = phraseFinder([[undefined, 'do we have, have we got, are there now']]);

/** A headcount grows from how it stood at one time to how it stood at another, and not by who was hired when. */
export function levelOf(frame: Frame, sentence: Sentence): Standing | undefined {
  const { schema } = sentence;
  const entity = schema.entity(frame.things.entity);
  const own = !entity.grid && !entity.isSeries && !measuresToday(frame, schema) && standingOf(frame.things, schema);
  const isHeld =
    own && findHaving(sentence).length > 0 && schema.attributesAmong(conceptsIn(own.ends)).some(recordsLeaving);
  const isLevel =
    own &&
    (speaksOfLevel(sentence) || isHeld || (own.hasState && speaksOfState(sentence))) &&
    evidence({}, own, entity, sentence);
  return isLevel ? own : undefined;
}

function standingThings(trend: Trend, sentence: Sentence): Options<Frame> {
  const { schema, today } = sentence;
  const { until, unit = 'month' } = trend;
  return chain(trend.frame ? measuredFrames(trend, sentence) : [], (said) => {
    const frame = asBilled(said, schema);
    const entity = schema.entity(frame.things.entity);
    const {
      periods: [period, another],
      rest,
    } = datedBy(frame.things, schema);
    const own = standingOf(until ? frame.things : rest, schema);
    const standing = own && { ...own, ...trend.lifespan };
    const reason = standing && !entity.grid && evidence(trend, standing, entity, sentence);
    if (!standing || !reason || measuresToday(frame, schema) || frame.things.rank || another) return [];
    if (trend.isAssumed && frame.things.by?.some(({ kind }) => kind === 'period')) return [];
    if (!until)
      return just(
        atEachEnd(
          frame,
          standing,
          unit,
          period ? soFar(period, today) : throughToday(today),
          sentence,
          trend.onFirstDay,
        ),
        `standing:${reason}`,
      );
    const tests = reason === 'so-far' ? [before(standing.start, until)] : inForce(standing, until, entity, schema);
    const things = { ...standing.rest, where: [...standing.rest.where, ...tests] };
    const show =
      frame.show.length === 0
        ? figuresFor(frame, speaksOfLevel(sentence) && !sentence.says('list', 'which', 'who'), sentence)
        : frame.show;
    return just({ ...frame, things, show }, `standing:${reason}`);
  });
}

export function standing(trend: Trend, sentence: Sentence): Options<Frame> {
  const { until, unit, frame } = trend;
  if (trend.extreme)
    return chain(until ? [] : standing({ ...trend, extreme: undefined }, sentence), (each) => {
      const [term, { by, rank }] = [each.show.find(gathers), each.things];
      const highest = term && by?.length === 1 && !rank && picked(each, term, { extreme: trend.extreme });
      return just(highest, 'standing:extreme');
    });
  if (trend.isAveraged)
    return chain(standing({ ...trend, isAveraged: false, unit: unit ?? 'month' }, sentence), (each) =>
      marked(averageOf(each, sentence), 'standing:averaged'),
    );
  if (trend.periods || trend.base || trend.back || trend.percent || (until && unit)) return [];
  // With no time named, a closing balance is the latest.
  if (!until && !unit)
    return sentence.says('closing', 'bank') && sentence.says('balance', 'balances', 'much')
      ? marked(balances(trend, sentence), 'standing:undated')
      : [];
  return [
    ...(trend.onFirstDay ? [] : balances(trend, sentence)),
    ...(frame && !trend.isInForce && !trend.onFirstDay ? recorded(trend, sentence) : []),
    ...standingThings(trend, sentence),
  ];
}
