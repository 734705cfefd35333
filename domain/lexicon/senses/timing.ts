import type { Attribute, Entity } from '../../catalog/catalog.ts';
import type { Span } from '../../chart/edge.ts';
import { allOf, not } from '../../meaning/conditions.ts';
import { conditionFrame, frameOf } from '../../meaning/frames/frames.ts';
import type { Comparison, Direction, Term } from '../../meaning/graph.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { sideOf, throughToday } from '../../text/time/moves.ts';
import { stems, wordSet } from '../../text/word-lists.ts';
import type { Senses } from './of-table.ts';
import { DONE, stillOpen } from './progress.ts';
import { sense } from './sense.ts';

const STARTS = stems('start from begin');
const ENDS = stems('end until finish');

export const dated =
  (names: readonly string[], side: 'from' | 'to'): Senses =>
  (span, entity, features, { today }) =>
    entity.attributes
      .filter(
        ({ id, type, words }) =>
          type === 'date' && (names.length > 0 ? words.some((word) => names.includes(word)) : id === entity.date),
      )
      .map(({ id }) =>
        sense(
          span,
          'condition',
          conditionFrame(entity.id, [{ kind: 'during', term: attributeTerm(id), ...sideOf(today, side) }]),
          features,
        ),
      );

/** Past its due date, and still to be done. */
export const overdue: Senses = (span, entity, features, { today }) =>
  entity.attributes
    .filter(
      ({ type, words }) =>
        type === 'date' && words.some((word) => ['due', 'deadline', 'expiry', 'expected'].includes(word)),
    )
    .map(({ id }) => {
      return sense(
        span,
        'condition',
        conditionFrame(entity.id, [
          { kind: 'during', term: attributeTerm(id), ...sideOf(today, 'to') },
          ...stillOpen(entity),
        ]),
        features,
      );
    });

const DEADLINES = wordSet('due deadline expiry expected promised target eta');
const isDeadline = ({ type, words }: Attribute): boolean =>
  type === 'date' && words.some((word) => DEADLINES.has(word));
const ENDINGS = new Set([...DONE, 'end', 'close', 'out', 'delivery', 'ship', 'shipped', 'fixed']);
const isEnding = (each: Attribute): boolean =>
  each.type === 'date' && !isDeadline(each) && each.words.some((word) => ENDINGS.has(word));

/** Done after its deadline, or by it. */
export const punctual =
  (comparison: Comparison): Senses =>
  (span, { id, attributes }, features) =>
    attributes.filter(isEnding).flatMap((done) =>
      attributes.filter(isDeadline).map((due) => {
        const test = { kind: 'compare', term: attributeTerm(done.id), comparison, to: attributeTerm(due.id) } as const;
        return sense(span, 'condition', conditionFrame(id, [test]), features);
      }),
    );

/** The days from when a thing began to each date that ends it. */
export function durationsOf({ attributes, date }: Entity): Term[] {
  const start =
    attributes.find(({ type, words }) => type === 'date' && (words.includes('start') || words.includes('in'))) ??
    attributes.find(({ id, type }) => id === date && type === 'date');
  return attributes
    .filter((each) => start && each !== start && isEnding(each))
    .map(({ id }) => ({
      kind: 'arithmetic',
      operation: '-',
      left: attributeTerm(id),
      right: attributeTerm(start?.id ?? ''),
    }));
}

export const duration: Senses = (span, entity, features) =>
  durationsOf(entity).map((term) => sense(span, 'phrase', frameOf(entity.id, { show: [term] }), features));

export const longest =
  (direction: Direction): Senses =>
  (span, entity, features) =>
    durationsOf(entity).map((term) =>
      sense(span, 'ranking', { frame: frameOf(entity.id, { show: [term] }), direction }, features),
    );

/** Falling on certain days of the week. */
export const onDays =
  (values: readonly string[]): Senses =>
  (span, { id, attributes, date }, features, { mentioned }) =>
    attributes
      .filter((each) => each.type === 'date' && (each.id === date || mentioned.has(each.id)))
      .map((each) => {
        const term = { kind: 'period', unit: 'weekday', term: attributeTerm(each.id) } as const;
        return sense(span, 'condition', conditionFrame(id, [{ kind: 'is', term, values }]), [
          ...features,
          mentioned.has(each.id) ? 'general:mentioned' : 'general:first',
        ]);
      });

export const senior: Senses = (span, { id, date }, features) =>
  date
    ? [sense(span, 'ranking', { frame: frameOf(id, { show: [attributeTerm(date)] }), direction: 'low' }, features)]
    : [];

/** "Our next event": the soonest of those still to come. */
export const nextUp: Senses = (span, entity, features, sentence) => {
  const { id } = entity;
  const { today, schema, mentions, values, periods } = sentence;
  const follows = ({ start }: Span): boolean => start === span.end;
  // "Next week" is a period, and Next Step a column.
  if (
    [...periods, ...mentions.filter(({ literal, end }) => literal && end > span.end)].some(
      ({ start }) => start === span.start,
    )
  )
    return [];
  const named = mentions.filter((each) => follows(each) && each.name.entity.id === id);
  const date = named.find(({ name }) => name.attribute?.type === 'date')?.name.attribute?.id ?? entity.date;
  if (!date || schema.attribute(date).type !== 'date') return [];
  const isNoun = named.some(({ name }) => !name.attribute);
  const isAhead = String(schema.attribute(date).max) >= today;
  const isKind = values.some((each) => follows(each) && !sentence.counts(each.start));
  if (!isNoun && !(isAhead && (isKind || named.some(({ name }) => name.attribute?.id === date)))) return [];
  const term = attributeTerm(date);
  const things = {
    ...allOf(id, { kind: 'during', term, ...sideOf(today, 'from') }),
    rank: { term, direction: 'low', limit: 1 } as const,
  };
  return [sense(span, 'condition', frameOf(id, { things }), features)];
};

/** Begun, and not yet ended. A table with a state of that name has said itself what the word means. */
export const current: Senses = (span, { id, attributes }, features, { today, values, schema }) => {
  const [start, end] = [STARTS, ENDS].map((name) =>
    attributes.find(({ type, words }) => type === 'date' && words.some((word) => name.test(word))),
  );
  const isState = values.some((each) => each.start === span.start && schema.attribute(each.attribute).entity === id);
  if (!start || !end || isState || String(end.max) < today) return [];
  const where = [
    { kind: 'during', term: attributeTerm(start.id), ...throughToday(today) } as const,
    not({ kind: 'during', term: attributeTerm(end.id), ...sideOf(today, 'to') }),
  ];
  return [sense(span, 'condition', conditionFrame(id, where), features)];
};
