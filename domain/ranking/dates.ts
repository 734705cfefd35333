import type { Attribute } from '../catalog/catalog.ts';
import { encloses, type Span } from '../chart/edge.ts';
import { applicable } from '../chart/feature.ts';
import { PLANS } from '../concepts/money.ts';
import { REMOVED } from '../concepts/states.ts';
import { isTableName } from '../lexicon/mentions.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { occursIn } from '../meaning/canonical.ts';
import { conceptsIn } from '../meaning/concepts.ts';
import { roleOf } from '../meaning/frames/frames.ts';
import type { Question, Term, Things, Timing } from '../meaning/graph.ts';
import { metricsIn } from '../meaning/model/naming.ts';
import { nodesIn } from '../meaning/substitution.ts';
import type { Days } from '../text/time/moves.ts';
import { stems } from '../text/word-lists.ts';

const FORESEEING = stems('will due should supposed next going expect plan schedul promis');

/** Whether a word picks this date out. "Month" and "day" fit a table's main date as well as its others, and so pick none. */
function isPickedOut(id: string, sentence: Sentence): boolean {
  const { mentions, schema } = sentence;
  const main = schema.entity(schema.attribute(id).entity).date;
  const fitsMain = (span: Span): boolean =>
    mentions.some((other) => other.name.attribute?.id === main && encloses(other, span));
  if (sentence.business.some(({ attribute }) => attribute?.id === id)) return true;
  return mentions.some((each) => each.name.attribute?.id === id && !fitsMain(each) && !sentence.isSpokenFor(each, id));
}

/** "Delivered in May" is not the Promised Delivery Date. */
function unsaidPlan(id: string, { schema, tokens }: Sentence): string[] {
  const plans = schema.attribute(id).words.filter((word) => PLANS.has(word));
  const isSaid = tokens.some(({ word }) => FORESEEING.test(word) || plans.includes(word));
  return plans.length > 0 && !isSaid ? ['goes-by:plan-unsaid'] : [];
}

/** The tests of a whole period. One with an open end says how things stand, as "overdue" does. */
const periodsIn = (things: Things): object[] =>
  nodesIn(things).filter(({ kind, from, to }: Days & { kind?: string }) => kind === 'during' && from && to);

/** Whether a period goes by the date of the event or the metric that is spoken of. */
function conceptDates(question: Question, counted: ReadonlySet<string>, sentence: Sentence): readonly string[] {
  const { schema, business, mentions } = sentence;
  const used = schema.attributesAmong(counted).filter(({ type }) => type === 'date');
  if (used.length === 0) return [];
  const metrics = metricsIn(question, schema);
  const isAttributive = ({ end }: Span): boolean => mentions.some((each) => each.start === end && isTableName(each));
  const wanted = [
    ...metrics.flatMap(({ date }) => (date ? { id: date, by: 'metric' } : [])),
    ...business.flatMap((each) =>
      each.kind !== 'role' && each.attribute
        ? { id: each.attribute.id, by: isAttributive(each) ? 'adjective' : each.kind }
        : [],
    ),
  ];
  const isNear = (id: string): boolean =>
    used.some(({ entity }) => schema.columnsBeside(entity).some((each) => each.id === id));
  const met = wanted.find(({ id }) => counted.has(id));
  const missed = wanted.find(({ id }) => isNear(id));
  return applicable([
    met ? `goes-by:date-of:${met.by}` : missed && `goes-by:despite:${missed.by}`,
    metrics.some(({ adds, date }) => adds === 'not-over-time' && !date) &&
      !schema.entity(question.things.entity).isSeries &&
      'metric:balance-in-period',
  ]);
}

/** Which of a table's dates a reading goes by, however the words were put together. */
export function dateFeatures(question: Question, concepts: ReadonlySet<string>, sentence: Sentence): string[] {
  const [{ things, show }, { schema }] = [question, sentence];
  const isLive = ({ type, words }: Attribute): boolean => type === 'date' && !words.some((word) => REMOVED.has(word));
  const dates = schema.attributesAmong(concepts).filter(isLive);
  const counted = conceptsIn(dates.length > 0 && [periodsIn(things), things.by, show]);
  const features: string[] = dates.flatMap(({ id, entity }) => {
    const { date: main, attributes } = schema.entity(entity);
    if (!main || !counted.has(id) || sentence.recent.has(id)) return [];
    // A follow-up no longer says the metric that picks the date.
    const isOfMetric = (): boolean => metricsIn(question, schema).some(({ date }) => date === id);
    if (id !== main)
      return isPickedOut(id, sentence) || isOfMetric()
        ? ['goes-by:picked-date', ...unsaidPlan(id, sentence)]
        : 'goes-by:other-date';
    const passed = attributes.filter((each) => each.type === 'date' && !concepts.has(each.id));
    return passed.some((each) => isPickedOut(each.id, sentence)) ? 'goes-by:main-date:despite-word' : [];
  });
  // That a row has come to none of its ends is one fact, however many dates record it.
  const unended = conceptsIn(things.where.filter(({ kind }) => kind === 'empty'));
  const unnamed = dates.filter(({ id }) => !sentence.mentioned.has(id));
  if (unnamed.length > 1 && !unnamed.every(({ id }) => unended.has(id))) features.push('uses:two-unnamed-dates');
  const tested = things.where.flatMap((each) => (each.kind === 'during' ? [each.term] : []));
  const isAnother = (key: Term): boolean => key.kind === 'period' && !occursIn(key.term, tested);
  if (tested.length > 0 && things.by?.some(isAnother)) features.push('uses:another-date-to-group');
  // A month is over a figure by what it comes to, and not by one of its rows.
  const testsRows = things.where.some((each) => each.kind === 'compare' && roleOf(each.term, schema) === 'measure');
  if (testsRows && !things.by && show.length === 1 && show[0]?.kind === 'period') features.push('periods:by-one-row');
  if (nodesIn(question).some((part) => (part as Timing).kind === 'turnover')) features.push('rate:of-opening');
  return [...features, ...conceptDates(question, conceptsIn(things.rank, counted), sentence)];
}
