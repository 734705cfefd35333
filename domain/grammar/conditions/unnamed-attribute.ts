import type { Attribute, Entity } from '../../catalog/catalog.ts';
import type { Feature } from '../../chart/feature.ts';
import { isColumnName, isTableName } from '../../lexicon/mentions.ts';
import { isTime } from '../../lexicon/senses/grades.ts';
import { isKeyword } from '../../lexicon/senses/keywords.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import type { Frame, Test } from '../../meaning/frames/constituents.ts';
import { attributeFrame, termFrame } from '../../meaning/frames/frames.ts';
import type { Schema } from '../../meaning/schema.ts';
import { amountOf } from '../../meaning/sizes.ts';
import { arithmetic, attributeTerm, sourceOf } from '../../meaning/terms.ts';
import { UNITS } from '../../text/time/calendar.ts';
import { marked, type Rule, rule, tight } from '../rule.ts';

import { tested } from './rules.ts';

function leafOf(test: Test): Test {
  return 'tests' in test ? leafOf(test.tests[0] as Test) : test.kind === 'negated' ? leafOf(test.test) : test;
}

/** The attributes that a test may be of when none is named, each with why it is likely. */
type Candidates = (readonly [Attribute, string])[];

function comparableWith(frame: Frame | undefined, { id, attributes, date }: Entity, schema: Schema): Candidates {
  if (!frame) return [];
  const [term] = frame.show;
  if (!term) return attributes.filter((each) => each.id === date).map((each) => [each, 'date-of']);
  const source = sourceOf(term, schema);
  if (source?.entity !== id) return [];
  // "Below the reorder point": some other measure of the same row.
  const isPeer = (each: Attribute): boolean =>
    each !== source && each.role === 'measure' && (each.unit === source.unit || each.words.join() === 'actual');
  const peers = term.kind === 'attribute' && !isConstrained(frame.things) ? attributes.filter(isPeer) : [];
  return [...peers.map((each) => [each, peers.length === 1 ? 'only-peer' : 'peer'] as const), [source, 'echo']];
}

/** "The rate of 302": a long number that lies among a table's keys. */
const keyedBy = (value: number, { attributes, key }: Entity): Candidates =>
  attributes
    .filter(({ id, type }) => type === 'number' && key.join() === id)
    .filter(({ min, max }) => value >= Math.max(Number(min), 100) && value <= Number(max))
    .map((each) => [each, 'key']);

function measuredIn(unit: string | undefined, entity: Entity): Candidates {
  const measures = entity.attributes.filter(({ role }) => role === 'measure');
  const isSpan = UNITS.some((each) => each === unit);
  const dates = entity.attributes.filter(
    ({ id, type, words }) => type === 'date' && ((isSpan && id === entity.date) || words.includes('birth')),
  );
  const reasonFor = ({ id, words }: Attribute, rank: number): string => {
    if (words.includes('age')) return unit === 'year' ? 'years-of-age' : 'age';
    if (measures.length === 1) return 'only-measure';
    return same(attributeTerm(id), amountOf(entity)?.term) ? 'amount' : rank === 0 ? 'first-measure' : 'measure';
  };
  return [
    ...dates.map((each) => [each, each.words.includes('birth') ? 'birth' : 'age-of'] as const),
    ...measures.map((each, rank) => [each, reasonFor(each, rank)] as const),
  ];
}

function unnamed(test: Test, entity: Entity, sentence: Sentence): Candidates {
  const [{ attributes, label }, date] = [entity, sentence.dateOf(entity.id)];
  if (test.kind === 'time')
    return attributes.filter(isTime).map((each) => [each, each.id === date ? 'default-date' : 'other-date']);
  if (test.kind === 'text' && test.match !== 'equals')
    return attributes
      .filter(({ type }) => type === 'text')
      .map((each) => [each, label.includes(each.id) ? 'label' : 'text']);
  if (test.kind === 'against') return comparableWith(test.frame, entity, sentence.schema);
  if ((test.kind !== 'number' && test.kind !== 'range') || test.unit === 'times') return [];
  const isExact = test.kind === 'number' && test.comparison === '=' && !test.unit;
  return isExact ? keyedBy(test.value, entity) : measuredIn(test.unit, entity);
}

/** A test that comes right after the name of an attribute that could pass it is a test of that attribute. */
function followsAttribute(attribute: string, start: number, { words, mentions, schema }: Sentence): boolean {
  const end = words[start - 1]?.role === 'be' ? start - 1 : start;
  const { type } = schema.attribute(attribute);
  const word = words[start]?.token.word ?? '';
  if (!isKeyword(word) || word === 'last' || word === 'this') return false;
  return mentions.some((each) => each.end === end && isColumnName(each) && each.name.attribute?.type === type);
}

/** The verb before a period picks its date: deals "won in May" closed then, and donors "gave in May" did not join then. */
function dating(attribute: string, start: number, { words, mentions, schema }: Sentence): string[] {
  const position = words.findLastIndex(({ role }, index) => index < start && !role);
  const { entity } = schema.attribute(attribute);
  const named = mentions.filter(({ end, grades }) => end === position + 1 && !grades.includes('loose'));
  if (named.some(({ name }) => name.attribute?.id === attribute)) return ['dated:by-verb'];
  if (named.some(({ name }) => !name.attribute && name.entity.id === entity)) return ['dated:by-table'];
  return [`dated:${schema.entity(entity).kind}:after:${words[position]?.partOfSpeech === 'verb' ? 'verb' : 'noun'}`];
}

/** "Who solved the most tickets last month" dates them by their solving, however far back the verb stands. */
function datingFromAfar(attribute: string, start: number, sentence: Sentence): string[] {
  const { words, mentions, periods, schema } = sentence;
  const { entity } = schema.attribute(attribute);
  const dates = mentions.filter(
    ({ name, grades, end }) =>
      !grades.includes('loose') && end <= start && name.attribute?.type === 'date' && name.entity.id === entity,
  );
  const last = dates.at(-1);
  if (!last || periods.some((each) => each.start >= last.end && each.end <= start)) return [];
  const isAdjective = mentions.some((each) => each.start === last.end && isTableName(each));
  const isVerb = /(ed|paid|sent|won)$/.test(words[last.start]?.token.word ?? '');
  if (!isVerb || isAdjective || words.slice(last.end, start).every(({ role }) => role)) return [];
  const isNamed = dates.some(({ start, name }) => start === last.start && name.attribute?.id === attribute);
  return [isNamed ? 'dated:by-earlier-verb' : 'dated:against-verb'];
}

/** When a product or a client was entered is seldom what a period means, where other rows say what they did and when. */
function isClerical(attribute: string, sentence: Sentence): boolean {
  const { schema } = sentence;
  const { entity, words } = schema.attribute(attribute);
  const isEvent = (id: string): boolean => schema.entity(id).kind === 'event';
  const isUsed = schema.referrersOf(entity).some(({ to }) => isEvent(to));
  const isAsked = sentence.evokes(attribute) || sentence.says('new');
  return ['created', 'inserted', 'updated'].includes(words[0] ?? '') && !isEvent(entity) && isUsed && !isAsked;
}

/** "Waiting for over a week" has not ended, so it is told from the start alone. */
function followsState(start: number, sentence: Sentence): boolean {
  const end = sentence.word(start - 1) === 'for' ? start - 1 : start;
  return sentence.exactValues.some((each) => each.end === end) && sentence.words[end - 1]?.partOfSpeech !== 'noun';
}
/** Enough of a word for "cancelled" to meet "cancellation". */
const STEM = 4;

/** After an answer by Lost Reason, a period is of when the deals were lost, unless that answer had its own date. */
function isOfReason(id: string, { recent, schema }: Sentence): boolean {
  const { words, entity } = schema.attribute(id);
  const { attributes, words: table } = schema.entity(entity);
  const inView = attributes.filter((each) => recent.has(each.id));
  const reasons = inView.flatMap((each) => (each.words.includes('reason') ? each.words : []));
  return (
    !inView.some((each) => isTime(each) && each.id !== id) &&
    words.some((word) => !table.includes(word) && reasons.some((other) => other.slice(0, STEM) === word.slice(0, STEM)))
  );
}

const periodFeatures = (id: string, reason: string, start: number, sentence: Sentence): Feature[] => [
  ...dating(id, start, sentence),
  ...datingFromAfar(id, start, sentence),
  isOfReason(id, sentence) && 'dated:by-reason',
  isClerical(id, sentence) && 'dated:clerical',
  sentence.evokes(id) && `dated:evoked:${reason}`,
];

/** Tests whose attribute is left for the hearer to supply. */
export const unnamedTests: readonly Rule[] = [
  // over $2k; last week
  rule('unnamed-attribute', [['test', 'literal']], tight, 'condition', ([test], sentence, _, [{ start }]) =>
    sentence.likely.flatMap((entity) =>
      unnamed(leafOf(test), sentence.schema.entity(entity), sentence).flatMap(([{ id }, reason]) =>
        marked(
          tested(attributeFrame(sentence.schema, id), test, sentence),
          `unnamed:${reason}`,
          `unnamed:table:${sentence.salience(entity)}`,
          sentence.recent.has(id) ? 'unnamed:recent' : sentence.mentioned.has(id) && 'unnamed:mentioned',
          /^(older|younger)$/.test(sentence.word(start)) && /measure$/.test(reason) && 'unnamed:against-adjective',
          reason === 'age-of' && followsState(start, sentence) && 'unnamed:age-of-state',
          followsAttribute(id, start, sentence) && 'unnamed:after-attribute',
          ...(leafOf(test).kind === 'time' ? periodFeatures(id, reason, start, sentence) : []),
        ),
      ),
    ),
  ),
  // took over 3 weeks
  rule('unnamed-duration', ['amount'], tight, 'condition', ([test], sentence, _, [span]) => {
    if (test.kind !== 'number' || !['day', 'week', 'month'].includes(test.unit ?? '')) return [];
    // An age runs until today, and not until another date.
    if (sentence.wordsIn(span).some((word) => ['old', 'older', 'newer'].includes(word))) return [];
    return sentence.likely.flatMap((entity) => {
      const { date, attributes } = sentence.schema.entity(entity);
      const ends = attributes.filter(({ id, type }) => type === 'date' && id !== date).slice(0, 2);
      if (!date || sentence.schema.attribute(date).type !== 'date') return [];
      return ends.flatMap(({ id, empty }) =>
        marked(
          tested(termFrame(entity, arithmetic(attributeTerm(id), '-', attributeTerm(date))), test, sentence),
          `unnamed:table:${sentence.salience(entity)}`,
          'duration:of-length',
          `duration:until:${sentence.mentioned.has(id) ? 'mentioned' : empty > 0 ? 'pending' : 'fixed'}`,
          followsState(span.start, sentence) && !sentence.mentioned.has(id) && 'duration:after-state',
        ),
      );
    });
  }),
];
