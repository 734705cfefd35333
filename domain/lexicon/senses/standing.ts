/** Whether a row still stands, however its table records that: "current staff", "customers that we lost". */

import type { Entity } from '../../catalog/catalog.ts';
import { ENDED, LIVE, WON } from '../../concepts/states.ts';
import { allOf, not } from '../../meaning/conditions.ts';
import { countFrame, frameOf } from '../../meaning/frames/frames.ts';
import type { Condition } from '../../meaning/graph.ts';
import { amountOf } from '../../meaning/sizes.ts';
import { flagged, inStates } from '../../meaning/states.ts';
import { attributeTerm, summaryOf } from '../../meaning/terms.ts';
import type { Sentence } from '../sentence.ts';
import { asCondition, asPhrase, type Senses } from './of-table.ts';
import { stillOpen } from './progress.ts';

/** A table that has the word as a value has said itself what it means. */
const isOwnWord = (start: number, { id }: Entity, { exactValues, schema }: Sentence): boolean =>
  exactValues.some((each) => each.start === start && schema.attribute(each.attribute).entity === id);

const standing =
  (conditionOf: (entity: Entity) => Condition | undefined): Senses =>
  (entity, sentence, { start }) => {
    const condition = !isOwnWord(start, entity, sentence) && conditionOf(entity);
    return condition ? [asCondition(entity.id, [condition])] : [];
  };

function stillStanding(entity: Entity): Condition | undefined {
  const ended = flagged(entity, ENDED);
  return inStates(entity, LIVE) ?? flagged(entity, LIVE) ?? (ended && not(ended));
}

export const live: Senses = standing(stillStanding);

/** Those who have left are no part of it. */
export const headcount: Senses = (entity) => {
  const things = allOf(entity.id, ...[stillStanding(entity) ?? []].flat());
  return entity.kind === 'person' ? [asPhrase({ ...countFrame(entity.id), things })] : [];
};

/** What the deals that are neither won nor lost would bring. */
export const pipeline: Senses = (entity) => {
  const size = inStates(entity, WON) && amountOf(entity);
  if (!size) return [];
  const things = allOf(entity.id, ...stillOpen(entity));
  return [asPhrase(frameOf(entity.id, { things, show: [summaryOf(entity.id, 'sum', size.term)] }))];
};

const ended: Senses = standing((entity) => flagged(entity, ENDED) ?? inStates(entity, ENDED));

/** As a verb it may also take a period: "left this year". */
export const gone: Senses = (entity, sentence, span) => [
  ...ended(entity, sentence, span),
  ...entity.attributes
    .filter(({ type, words }) => type === 'date' && words.some((word) => ENDED.has(word)))
    .map(({ id }) => asPhrase(frameOf(entity.id, { show: [attributeTerm(id)], verbal: true }), 'general:dated')),
];

/** Those who came, by the date on which they did. They are counted sooner than listed. */
export const joiners: Senses = ({ id, kind, date }) =>
  date && (kind === 'person' || kind === 'organisation')
    ? [asPhrase(countFrame(id), 'general:first'), asPhrase(frameOf(id, { named: true }), 'general:later')]
    : [];
