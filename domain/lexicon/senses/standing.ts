/** Whether a row still stands, however its table records that: "current staff", "customers that we lost". */

import type { Entity } from '../../catalog/catalog.ts';
import { ENDED, LIVE, WON } from '../../concepts/states.ts';
import { allOf, not } from '../../meaning/conditions.ts';
import { conditionFrame, countFrame, frameOf } from '../../meaning/frames/frames.ts';
import type { Condition } from '../../meaning/graph.ts';
import { amountOf } from '../../meaning/sizes.ts';
import { flagged, inStates } from '../../meaning/states.ts';
import { attributeTerm, summaryOf } from '../../meaning/terms.ts';
import type { Sentence } from '../sentence.ts';
import type { Senses } from './of-table.ts';
import { stillOpen } from './progress.ts';
import { sense } from './sense.ts';

/** A table that has the word as a value has said itself what it means. */
const isOwnWord = (start: number, { id }: Entity, { values, schema }: Sentence): boolean =>
  values.some((each) => each.start === start && each.how === 'exact' && schema.attribute(each.attribute).entity === id);

const standing =
  (conditionOf: (entity: Entity) => Condition | undefined): Senses =>
  (span, entity, features, sentence) => {
    const condition = !isOwnWord(span.start, entity, sentence) && conditionOf(entity);
    return condition ? [sense(span, 'condition', conditionFrame(entity.id, [condition]), features)] : [];
  };

function stillStanding(entity: Entity): Condition | undefined {
  const ended = flagged(entity, ENDED);
  return inStates(entity, LIVE) ?? flagged(entity, LIVE) ?? (ended && not(ended));
}

export const live: Senses = standing(stillStanding);

/** Those who have left are no part of it. */
export const headcount: Senses = (span, entity, features) => {
  const things = allOf(entity.id, ...[stillStanding(entity) ?? []].flat());
  return entity.kind === 'person' ? [sense(span, 'phrase', { ...countFrame(entity.id), things }, features)] : [];
};

/** What the deals that are neither won nor lost would bring. */
export const pipeline: Senses = (span, entity, features) => {
  const size = inStates(entity, WON) && amountOf(entity);
  if (!size) return [];
  const things = allOf(entity.id, ...stillOpen(entity));
  return [
    sense(span, 'phrase', frameOf(entity.id, { things, show: [summaryOf(entity.id, 'sum', size.term)] }), features),
  ];
};

const ended: Senses = standing((entity) => flagged(entity, ENDED) ?? inStates(entity, ENDED));

/** As a verb it may also take a period: "left this year". */
export const gone: Senses = (span, entity, features, sentence) => [
  ...ended(span, entity, features, sentence),
  ...entity.attributes
    .filter(({ type, words }) => type === 'date' && words.some((word) => ENDED.has(word)))
    .map(({ id }) =>
      sense(span, 'phrase', frameOf(entity.id, { show: [attributeTerm(id)], verbal: true }), [
        ...features,
        'general:dated',
      ]),
    ),
];

/** Those who came, by the date on which they did. They are counted sooner than listed. */
export const joiners: Senses = (span, { id, kind, date }, features) =>
  date && (kind === 'person' || kind === 'organisation')
    ? [
        sense(span, 'phrase', countFrame(id), [...features, 'general:first']),
        sense(span, 'phrase', frameOf(id, { named: true }), [...features, 'general:later']),
      ]
    : [];
