import { coincide, type Span } from '../../chart/edge.ts';
import { feature } from '../../chart/feature.ts';
import type { Operator } from '../../lexicon/operators.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { conceptsReached } from '../../meaning/concepts.ts';
import { allOf, isConstrained, relate } from '../../meaning/conditions.ts';
import type { Filter, Frame } from '../../meaning/frames/constituents.ts';
import { endsInNoun, roleOf, shapeOf, widthOf } from '../../meaning/frames/frames.ts';
import { reverseStep } from '../../meaning/schema.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { chain, just, type Options } from '../rule.ts';
import { adopt, type Joined, restrict } from './restrict.ts';
import { without } from './ways.ts';

const ENDS = {
  from: new Set(['from', 'origin', 'source', 'sender', 'departure', 'pickup', 'home']),
  to: new Set(['to', 'destination', 'recipient', 'arrival', 'target', 'receiver']),
};

const MOVING = {
  from: new Set(['out', 'leaving', 'leave', 'left', 'departing', 'depart']),
  to: new Set(['into', 'arriving', 'arrive', 'bound', 'reaching']),
};

/** "From" suits an origin and refuses a destination, and "to" the other way round. */
function markerFit(marker: 'from' | 'to', head: Frame, result: Frame, { schema }: Sentence): string[] {
  const before = conceptsReached(head.things, schema);
  const added = [...conceptsReached(result.things, schema)].filter((id) => !before.has(id));
  const words = added.flatMap((id) => schema.findAttribute(id)?.words ?? []);
  if (words.some((word) => ENDS[marker].has(word))) return ['marker:fits'];
  return words.some((word) => ENDS[marker === 'to' ? 'from' : 'to'].has(word)) ? ['marker:refuses'] : [];
}

/** What kind of word stands at a position, for the features. */
export const classAt = (position: number, { words, isMark }: Sentence): string =>
  isMark(position) ? 'end' : (words[position]?.role ?? 'content');

/** "Reporting to Ingrid" names the manager, but describes those who have her as theirs. */
function subjectOf({ frame, reach }: Joined, { schema }: Sentence): Frame {
  const { via, verbal, things } = frame;
  if (!via || !verbal || schema.crossing(via).to !== things.entity || reach !== 'same') return frame;
  const others = relate([reverseStep(via)], without(things, via), schema);
  return { ...frame, via: undefined, things: allOf(things.entity, ...others) };
}

const isValue = (span: Span, { values }: Sentence): boolean => values.some((value) => coincide(value, span));

/** A dependent joined to its head in each possible way, with the features by which the ways are ranked. */
export function attach(
  slope: string,
  head: Frame,
  dependent: Filter,
  sentence: Sentence,
  { name, kind, words }: Operator,
  [left, right]: readonly [Span, Span],
): Options<Frame> {
  const headShape = shapeOf(head);
  const shape = shapeOf(dependent);
  // "States that border states" and "employees whose manager" are not the same ones twice.
  const areTwo = (kind === 'verb' || name === 'whose') && !head.verbal && headShape === 'things' && shape === 'things';
  const options: Options<Joined> =
    dependent.kind === 'frame'
      ? adopt(head, dependent, sentence).filter(({ meaning }) => !(areTwo && meaning.reach === 'same'))
      : chain(restrict(head, dependent, sentence), (frame) => just({ frame }));
  if (options.length === 0) return [];
  const pair = feature`${slope}:${headShape}>${shape}`;
  const features = [pair, feature`${pair}:${name}`, feature`${slope}:${shape}:${name}`];
  const { bare, via, things }: Partial<Frame> = dependent.kind === 'frame' ? dependent : {};
  const role = bare ? roleOf(attributeTerm(bare), sentence.schema) : '';
  if (bare) {
    const named = sentence.schema.attribute(bare).kind;
    features.push(feature`${slope}:value:${role}:${name}`, feature`${slope}:value:${named}:${name}`);
  }
  // "By year since 1990" groups by the year, and does not only test it.
  if (name === 'by' && things?.where.some(({ kind }) => kind === 'compare')) features.push('by:comparison');
  features.push(feature`${slope}:${shape}:${name === 'none' ? 'adjacent' : 'apart'}:left=${widthOf(left)}`);
  // "States that border" has not ended while its object is still to come.
  if (shape.startsWith('verb') && widthOf(right) === 1) {
    features.push(feature`${slope}:${shape}:then:${classAt(right.end, sentence)}`);
    if (via && /^(to|by)$/.test(sentence.word(right.end))) features.push('role:before-its-object');
  }
  // "Whose manager" is not complete until it says something of her.
  if (name === 'whose' && widthOf(right) === 1 && sentence.words[right.end]?.role === 'be')
    features.push('whose:nothing-said');
  if (isConstrained(head.things) && !head.via) features.push(feature`${slope}:second-dependent:${shape}`);
  if (slope === 'after' && endsInNoun(head))
    features.push(feature`after:past-noun:${headShape}`, feature`after:past-noun:${name}`, 'after:past-noun');
  const marker = (['from', 'to'] as const).find((end) => name === end || words.some((word) => MOVING[end].has(word)));
  const noun = head.named && !head.verbal ? 'noun' : 'term';
  // "Rivers in Colorado" are not the river of that name.
  const isPlacing = slope === 'after' && ['in', 'at', 'from'].includes(name);
  const isPlaced = isPlacing && noun === 'noun' && shape === 'things' && isValue(right, sentence);
  // In "Atlanta Georgia" the first name is the thing meant, and the second says where it is.
  if (slope === 'before' && name === 'none' && isValue(left, sentence) && isValue(right, sentence))
    features.push('before:two-names');
  // Every line has a customer, so "sales by customer" can only be a grouping.
  const isBareNoun = shape === 'things' && things && !isConstrained(things) && things.entity !== head.things.entity;
  const isIdle = isBareNoun && (name === 'by' || (name === 'none' && head.verbal));
  // "Reports to" and "works for" have their marker in them, and it points the same way in both.
  const isPhrasal = slope === 'after' && name === 'none' && sentence.words[left.end - 1]?.role === 'preposition';
  const roleMarker = isPhrasal ? 'to' : name;
  return options.map((each) => {
    const move = head.via && (each.features.some((own) => own.startsWith('path:along-role')) ? 'left' : 'stayed');
    const ofRole = move ? [feature`role:${move}:${head.verbal ? 'verb' : 'noun'}:${slope}:${roleMarker}`] : [];
    const { frame, reach } = each.meaning;
    const ofReach = reach
      ? [feature`${pair}:${role}:reach:${reach}`, feature`${slope}:${noun}:${shape}:${role}:reach:${reach}:${name}`]
      : [];
    if (isPlaced && reach === 'same') ofReach.push('after:in-itself');
    if (each.features.includes('path:role-as-self')) ofRole.push(feature`role-as-self:${slope}:${name}`);
    if (isIdle && reach === 'same') ofReach.push('join:bare-in-row');
    const ofMarker = marker ? markerFit(marker, head, frame, sentence) : [];
    // Of several links to one table, "Ben's" takes the first and "with Ben" a later one.
    const ofLink = each.features.includes('path:one-of-several:later') ? [feature`later-link:${name}`] : [];
    const meaning = slope === 'after' && (name === 'to' || name === 'by') ? subjectOf(each.meaning, sentence) : frame;
    return { meaning, features: each.features.concat(features, ofRole, ofMarker, ofReach, ofLink) };
  });
}
