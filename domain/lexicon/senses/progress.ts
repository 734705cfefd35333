/** Whether a row is still to be done, however its table records that. */

import type { Entity } from '../../catalog/catalog.ts';
import { PLANS } from '../../concepts/money.ts';
import { not } from '../../meaning/conditions.ts';
import { conditionFrame } from '../../meaning/frames/frames.ts';
import type { Condition } from '../../meaning/graph.ts';
import { flagIs } from '../../meaning/states.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Senses } from './of-table.ts';
import { sense } from './sense.ts';

const ACHIEVED = wordSet(
  'paid closed complete completed completion done finished finish resolved returned return delivered received won solved merged fulfilled',
);
export const DONE: ReadonlySet<string> = new Set([...ACHIEVED, ...wordSet('cancelled canceled void lost')]);
const PAID = wordSet('paid settled');
const UNPAID = wordSet('unpaid outstanding overdue sent due awaiting open authorised authorized partial partially');

const isAmong =
  (words: ReadonlySet<string>) =>
  (word: unknown): boolean =>
    words.has(String(word).toLowerCase());

const isIn = (id: string, values: readonly (string | number)[]): Condition => ({
  kind: 'is',
  term: attributeTerm(id),
  values,
});

/** Dates that are empty, a flag that is off, or a state short of the end. */
function shortOf(ends: ReadonlySet<string>, { attributes }: Entity): Condition[] {
  const isEnd = isAmong(ends);
  // A deal with no Won Time may have a Lost Time.
  const dates = attributes.filter(
    ({ type, words, empty }) => type === 'date' && empty > 0 && words.some(isEnd) && !words.some(isAmong(PLANS)),
  );
  if (dates.length > 0) return dates.map(({ id }) => ({ kind: 'empty', term: attributeTerm(id) }));
  const flag = attributes.find(({ type, words }) => type === 'flag' && words.some(isEnd));
  if (flag) return [not(flagIs(flag, true))];
  const isOver = (value: string | number): boolean =>
    String(value)
      .split(/[\W_]+/)
      .every(isEnd);
  const state = attributes.find(({ role, values }) => role === 'category' && values.some(isOver));
  return state ? [not(isIn(state.id, state.values.filter(isOver)))] : [];
}

export const stillOpen = (entity: Entity): Condition[] => owedStates(entity) ?? shortOf(DONE, entity);

/** A draft or a bill that was written off has no paid date either, so the states that say it is owed come first. */
function owedStates(entity: Entity): Condition[] | undefined {
  const isOwed = (value: string | number): boolean =>
    String(value)
      .split(/[\W_]+/)
      .some(isAmong(UNPAID));
  const state = entity.attributes.find(
    ({ role, values }) => role === 'category' && values.some(isAmong(PAID)) && values.some(isOwed),
  );
  return state && [isIn(state.id, state.values.filter(isOwed))];
}

export const unpaid = (entity: Entity): Condition[] => owedStates(entity) ?? shortOf(PAID, entity);

/** A table that has the word as a value, or as the name of a column, has said itself what it means. */
const progress =
  (conditionsOf: (entity: Entity) => Condition[]): Senses =>
  (span, entity, features, { values, mentions, schema }) => {
    const where = conditionsOf(entity);
    const isOwnWord =
      values.some(
        ({ end, how, attribute }) =>
          end === span.end &&
          how !== 'part' &&
          schema.attribute(attribute).entity === entity.id &&
          schema.attribute(attribute).role === 'category',
      ) ||
      mentions.some(
        ({ end, name, literal }) =>
          end === span.end && literal && name.entity === entity && name.attribute?.type === 'flag',
      );
    return where.length > 0 && !isOwnWord ? [sense(span, 'condition', conditionFrame(entity.id, where), features)] : [];
  };

export const notPaid: Senses = progress(unpaid);

export const open: Senses = progress(stillOpen);

const achieved = progress((entity) => shortOf(ACHIEVED, entity).slice(0, 1).map(not));

/** "Have they done" is only a verb. */
export const done: Senses = (span, entity, features, sentence) =>
  /^(pronoun|have)$/.test(sentence.words[span.start - 1]?.role ?? '') ? [] : achieved(span, entity, features, sentence);
