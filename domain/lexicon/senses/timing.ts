import type { Attribute, Entity } from '../../catalog/catalog.ts';
import type { Span } from '../../chart/edge.ts';
import { DONE } from '../../concepts/states.ts';
import { allOf } from '../../meaning/conditions.ts';
import { frameOf, termFrame } from '../../meaning/frames/frames.ts';
import { type Condition, type Direction, type Term, WEEKDAYS } from '../../meaning/graph.ts';
import { arithmetic, attributeTerm } from '../../meaning/terms.ts';
import { sideOf, throughToday } from '../../text/time/moves.ts';
import { wordSet } from '../../text/word-lists.ts';
import { asCondition, asPhrase, asRanking, type Senses } from './of-table.ts';

const onSide = (id: string, today: string, side: 'from' | 'to'): Condition => ({
  kind: 'during',
  term: attributeTerm(id),
  ...sideOf(today, side),
});

const DEADLINES = wordSet('due deadline expiry expected promised target eta');
const isDeadline = ({ type, words }: Attribute): boolean =>
  type === 'date' && words.some((word) => DEADLINES.has(word));
const ENDINGS = new Set([...DONE, 'end', 'close', 'out', 'delivery', 'ship', 'shipped', 'fixed']);
const isEnding = (each: Attribute): boolean =>
  each.type === 'date' && !isDeadline(each) && each.words.some((word) => ENDINGS.has(word));

/** The days from when a thing began to each date that ends it. */
export function durationsOf({ attributes, date }: Entity): Term[] {
  const start =
    attributes.find(({ type, words }) => type === 'date' && (words.includes('start') || words.includes('in'))) ??
    attributes.find(({ id, type }) => id === date && type === 'date');
  if (!start) return [];
  const ends = attributes.filter((each) => each !== start && isEnding(each));
  return ends.map(({ id }) => arithmetic(attributeTerm(id), '-', attributeTerm(start.id)));
}

export const duration: Senses = (entity) => durationsOf(entity).map((term) => asPhrase(termFrame(entity.id, term)));

export const longest =
  (direction: Direction): Senses =>
  (entity) =>
    durationsOf(entity).map((term) => asRanking(termFrame(entity.id, term), direction));

/** Falling on certain days of the week. */
export const onDays =
  (values: readonly string[]): Senses =>
  (entity, { mentioned }) =>
    entity.attributes.flatMap(({ id, type }) => {
      if (type !== 'date' || (id !== entity.date && !mentioned.has(id))) return [];
      const test: Condition = {
        kind: 'is',
        term: { kind: 'period', unit: 'weekday', term: attributeTerm(id) },
        values,
      };
      return asCondition(entity.id, [test], mentioned.has(id) ? 'general:mentioned' : 'general:first');
    });

const OF_ONE_DAY = wordSet('last this next on since by');

/** "Friday shifts" and "Saturday and Sunday departures" are those of any week. */
export const everyWeek =
  (day: string): Senses =>
  (entity, sentence, span) => {
    const isListed =
      /^(and|or|\+)$/.test(sentence.word(span.end)) &&
      WEEKDAYS.some((each) => each.toLowerCase() === sentence.word(span.end + 1));
    const next = sentence.words[span.end + (isListed ? 2 : 0)];
    const isLed = OF_ONE_DAY.has(sentence.word(span.start - 1));
    return next && !isLed && next.token.kind === 'word' && !next.role && !sentence.counts(span.end + (isListed ? 2 : 0))
      ? onDays([day])(entity, sentence, span)
      : [];
  };

export const senior: Senses = ({ id, date }) => (date ? [asRanking(termFrame(id, attributeTerm(date)), 'low')] : []);

/** "When was she last in", "when is he next in": the nearest of someone's visits, on either side of today. */
export const nearestVisit =
  (side: 'from' | 'to'): Senses =>
  ({ id, date, kind }, { today }) => {
    if (!date || kind === 'person') return [];
    const term = attributeTerm(date);
    const rank = { term, direction: side === 'from' ? 'low' : 'high', limit: 1 } as const;
    const where =
      side === 'from' ? onSide(date, today, side) : ({ kind: 'during', term, ...throughToday(today) } as const);
    return [asPhrase(frameOf(id, { things: { ...allOf(id, where), rank }, show: [term] }))];
  };

/** "Our next event": the soonest of those still to come. */
export const nextUp: Senses = (entity, sentence, span) => {
  const { id } = entity;
  const { today, schema, mentions, values, periods } = sentence;
  const follows = ({ start }: Span): boolean => start === span.end;
  // "Next week" is a period, and Next Step a column.
  const longer = [...periods, ...mentions.filter(({ literal, end }) => literal && end > span.end)];
  if (longer.some(({ start }) => start === span.start)) return [];
  const named = mentions.filter((each) => follows(each) && each.name.entity.id === id);
  const date = named.find(({ name }) => name.attribute?.type === 'date')?.name.attribute?.id ?? entity.date;
  if (!date || schema.attribute(date).type !== 'date') return [];
  const isNoun = named.some(({ name }) => !name.attribute);
  const isAhead = String(schema.attribute(date).max) >= today;
  const isKind = values.some((each) => follows(each) && !sentence.counts(each.start));
  if (!isNoun && !(isAhead && (isKind || named.some(({ name }) => name.attribute?.id === date)))) return [];
  const rank = { term: attributeTerm(date), direction: 'low', limit: 1 } as const;
  const things = { ...allOf(id, onSide(date, today, 'from')), rank };
  return [{ category: 'condition', meaning: frameOf(id, { things }), features: [] }];
};
