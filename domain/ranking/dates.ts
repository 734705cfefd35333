import { PLANS } from '../concepts/money.ts';
import { REMOVED } from '../concepts/states.ts';
import type { Mention } from '../lexicon/mentions.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { same } from '../meaning/canonical.ts';
import { conceptsIn } from '../meaning/concepts.ts';
import type { Question } from '../meaning/graph.ts';
import { stems } from '../text/word-lists.ts';

const FORESEEING = stems('will due should supposed next going expect plan schedul promis');

/** Whether a word picks this date out. "Month" and "day" fit a table's main date as well as its others, and so pick none. */
function isPickedOut(id: string, sentence: Sentence): boolean {
  const { mentions, schema } = sentence;
  const main = schema.entity(schema.attribute(id).entity).date;
  const fitsMain = ({ start, end }: Mention): boolean =>
    mentions.some((other) => other.name.attribute?.id === main && other.start <= start && end <= other.end);
  return mentions.some((each) => each.name.attribute?.id === id && !fitsMain(each) && !sentence.isSpokenFor(each, id));
}

/** "Delivered in May" is not the Promised Delivery Date. */
function unsaidPlan(id: string, { schema, tokens }: Sentence): string[] {
  const plans = schema.attribute(id).words.filter((word) => PLANS.has(word));
  const isSaid = tokens.some(({ word }) => FORESEEING.test(word) || plans.includes(word));
  return plans.length > 0 && !isSaid ? ['goes-by:plan-unsaid'] : [];
}

/** The tests of a whole period. One with an open end says how things stand, as "overdue" does. */
function periodsIn(part: unknown): unknown[] {
  if (typeof part !== 'object' || part === null) return [];
  const { kind, from, to } = part as Record<string, unknown>;
  return kind === 'during' && from && to ? [part] : Object.values(part).flatMap(periodsIn);
}

/** Which of a table's dates a reading goes by, however the words were put together. */
export function dateFeatures({ things, show }: Question, concepts: ReadonlySet<string>, sentence: Sentence): string[] {
  const { schema } = sentence;
  const dates = [...concepts]
    .flatMap((id) => schema.findAttribute(id) ?? [])
    .filter(({ type, words }) => type === 'date' && !words.some((word) => REMOVED.has(word)));
  const counted = conceptsIn([periodsIn(things), things.by, show]);
  const features: string[] = dates.flatMap(({ id, entity }) => {
    const { date: main, attributes } = schema.entity(entity);
    if (!main || !counted.has(id) || sentence.recent.has(id)) return [];
    if (id !== main)
      return isPickedOut(id, sentence) ? ['goes-by:picked-date', ...unsaidPlan(id, sentence)] : 'goes-by:other-date';
    const passed = attributes.filter((each) => each.type === 'date' && !concepts.has(each.id));
    return passed.some((each) => isPickedOut(each.id, sentence)) ? 'goes-by:main-date:despite-word' : [];
  });
  // That a row has come to none of its ends is one fact, however many dates record it.
  const unended = conceptsIn(things.where.filter(({ kind }) => kind === 'empty'));
  const unnamed = dates.filter(({ id }) => !sentence.mentioned.has(id));
  if (unnamed.length > 1 && !unnamed.every(({ id }) => unended.has(id))) features.push('uses:two-unnamed-dates');
  const tested = things.where.flatMap((each) => (each.kind === 'during' ? [each.term] : []));
  if (
    tested.length > 0 &&
    things.by?.some((key) => key.kind === 'period' && !tested.some((term) => same(term, key.term)))
  )
    features.push('uses:another-date-to-group');
  return features;
}
