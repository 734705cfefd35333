/** Whether a row is still to be done, however its table records that. */

import type { Entity } from '../../catalog/catalog.ts';
import { PLANS } from '../../concepts/money.ts';
import { not } from '../../meaning/conditions.ts';
import type { Condition } from '../../meaning/graph.ts';
import { flagIs, inState, stateWords } from '../../meaning/states.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { asCondition, type Senses } from './of-table.ts';

const ACHIEVED = wordSet(`paid closed complete completed completion done finished finish resolved returned return
  delivered received won solved merged fulfilled`);
export const DONE: ReadonlySet<string> = new Set([...ACHIEVED, ...wordSet('cancelled canceled void lost')]);
const PAID = wordSet('paid settled');
const UNPAID = wordSet('unpaid outstanding overdue sent due awaiting open authorised authorized partial partially');

const isAmong =
  (words: ReadonlySet<string>) =>
  (word: unknown): boolean =>
    words.has(String(word).toLowerCase());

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
  const isOver = (value: string | number): boolean => stateWords(value).every(isEnd);
  const state = attributes.find(({ role, values }) => role === 'category' && values.some(isOver));
  return state ? [not(inState(state, isOver))] : [];
}

export const stillOpen = (entity: Entity): Condition[] => owedStates(entity) ?? shortOf(DONE, entity);

/** A draft or a bill that was written off has no paid date either, so the states that say it is owed come first. */
function owedStates(entity: Entity): Condition[] | undefined {
  const isOwed = (value: string | number): boolean => stateWords(value).some(isAmong(UNPAID));
  const state = entity.attributes.find(
    ({ role, values }) => role === 'category' && values.some(isAmong(PAID)) && values.some(isOwed),
  );
  return state && [inState(state, isOwed)];
}

export const unpaid = (entity: Entity): Condition[] => owedStates(entity) ?? shortOf(PAID, entity);

/** A table that has the word as a value, or as the name of a column, has said itself what it means. */
const progress =
  (conditionsOf: (entity: Entity) => Condition[]): Senses =>
  (entity, { values, mentions, schema }, span) => {
    const where = conditionsOf(entity);
    const stored = values.flatMap(({ end, how, attribute }) => (end === span.end && how !== 'part' ? attribute : []));
    const named = mentions.flatMap(({ end, name, literal }) => (end === span.end && literal && name.attribute) || []);
    const isOwnWord =
      schema.attributesAmong(stored).some((each) => each.entity === entity.id && each.role === 'category') ||
      named.some((each) => each.entity === entity.id && each.type === 'flag');
    return where.length > 0 && !isOwnWord ? [asCondition(entity.id, where)] : [];
  };

export const notPaid: Senses = progress(unpaid);
export const open: Senses = progress(stillOpen);
const achieved = progress((entity) => shortOf(ACHIEVED, entity).slice(0, 1).map(not));

/** "Have they done" is only a verb. */
export const done: Senses = (entity, sentence, span) =>
  /^(pronoun|have)$/.test(sentence.words[span.start - 1]?.role ?? '') ? [] : achieved(entity, sentence, span);
