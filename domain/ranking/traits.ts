/** What the features of a reading say of it, for those who act on it. */
import { descendants, type Edge } from '../chart/edge.ts';
import type { RankedReading } from './readings.ts';

/** Why a reading that is asked about may not be what was meant. */
export type Doubt = 'dangling' | 'past-unanswered' | 'lost-reference' | 'in-vain';

export interface Traits {
  /** It adds up or measures what the words only name. */
  readonly impliesTotal: boolean;
  readonly isDistinct: boolean;
  readonly isPrediction: boolean;
  /** It has the writer's own row in it. */
  readonly hasSelf: boolean;
  /** It takes some words as text to search for, as a part of a value, or as a part of prose. */
  readonly searches: boolean;
  readonly hasPartOfValue: boolean;
  readonly hasProse: boolean;
  /** The place of the rival of the last answer that it follows up. */
  readonly rival?: number;
  readonly doubt?: Doubt;
  /** A word such as "big", which no figure gives a sense. */
  readonly vague?: Edge;
}

export function traitsOf({ features, edge }: RankedReading): Traits {
  const has = (start: string): boolean => features.some((feature) => feature.startsWith(start));
  const isPast = features.includes('follow-up:past-unanswered') && !features.some((each) => each.endsWith(':open'));
  const doubts: [Doubt, boolean][] = [
    ['dangling', features.includes('refer:dangling')],
    ['past-unanswered', isPast],
    ['lost-reference', features.includes('refer:lost')],
    ['in-vain', features.includes('repeats:in-vain')],
  ];
  const rival = features.find((feature) => feature.startsWith('context:rival:'))?.at(-1);
  return {
    impliesTotal: has('question:implied-sum') || has('question:implied-size'),
    isDistinct: features.includes('word:distinct'),
    isPrediction: features.includes('question:prediction'),
    hasSelf: features.includes('self'),
    searches: has('text:'),
    hasPartOfValue: has('value:partial:'),
    hasProse: features.includes('value:text'),
    rival: rival === undefined ? undefined : Number(rival),
    doubt: doubts.find(([, holds]) => holds)?.[0],
    vague: descendants(edge).find((each) => each.features.includes('attribute:vague')),
  };
}

/** A rival's handicap only keeps it behind a reading of the last answer. Having won in spite of it, it is in no more doubt. */
export const unpenalised = <Ran extends RankedReading>(reading: Ran): Ran => ({
  ...reading,
  features: reading.features.filter((feature) => feature !== 'context:rival' && feature !== 'follow-up:rival'),
});
