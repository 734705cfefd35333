import type { Attribute } from '../../catalog/catalog.ts';
import { isTableName } from '../../lexicon/mentions.ts';
import { isTime } from '../../lexicon/senses/grades.ts';
import { isKeyword } from '../../lexicon/senses/keywords.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { isConstrained } from '../../meaning/conditions.ts';
import type { Test } from '../../meaning/frames/constituents.ts';
import { attributeFrame, frameOf } from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import { amountOf } from '../../meaning/sizes.ts';
import { attributeTerm, sourceOf } from '../../meaning/terms.ts';
import { UNITS } from '../../text/time/calendar.ts';
import { marked, type Rule, rule, tight } from '../rule.ts';

import { tested } from './rules.ts';

function leafOf(test: Test): Test {
  return 'tests' in test ? leafOf(test.tests[0] as Test) : test.kind === 'negated' ? leafOf(test.test) : test;
}

/** The attributes that a test may be of when none is named, each with why it is likely. */
function unnamed(test: Test, entity: string, { schema }: Sentence): (readonly [Attribute, string])[] {
  const { attributes, date, label, key } = schema.entity(entity);
  const leaf = leafOf(test);
  if (leaf.kind === 'time')
    return attributes.filter(isTime).map((each) => [each, each.id === date ? 'default-date' : 'other-date']);
  if (leaf.kind === 'text') {
    return leaf.match === 'equals'
      ? []
      : attributes
          .filter(({ type }) => type === 'text')
          .map((each) => [each, label.includes(each.id) ? 'label' : 'text']);
  }
  if (leaf.kind === 'against') {
    const source = leaf.frame?.show[0] && sourceOf(leaf.frame.show[0], schema);
    const times = leaf.frame?.show.length === 0 ? attributes.filter(({ id }) => id === date) : [];
    // "Below the reorder point": some other measure of the same row.
    const isColumn =
      source?.entity === entity && leaf.frame?.show[0]?.kind === 'attribute' && !isConstrained(leaf.frame.things);
    const peers = attributes.filter(
      (each) =>
        isColumn &&
        each !== source &&
        each.role === 'measure' &&
        (each.unit === source.unit || each.words.join() === 'actual'),
    );
    return [
      ...peers.map((each) => [each, peers.length === 1 ? 'only-peer' : 'peer'] as const),
      ...(source?.entity === entity ? [[source, 'echo'] as const] : []),
      ...times.map((each) => [each, 'date-of'] as const),
    ];
  }
  if ((leaf.kind !== 'number' && leaf.kind !== 'range') || leaf.unit === 'times') return [];
  const measures = attributes.filter(({ role }) => role === 'measure');
  const isSpan = UNITS.some((unit) => unit === leaf.unit);
  const dates = attributes.filter(
    ({ id, type, words }) => type === 'date' && ((isSpan && id === date) || words.includes('birth')),
  );
  const isExact = leaf.kind === 'number' && leaf.comparison === '=' && !leaf.unit;
  // "The rate of 302": a long number that lies among a table's keys.
  const isKey = ({ id, type, min, max }: Attribute): boolean =>
    isExact &&
    type === 'number' &&
    key.join() === id &&
    leaf.value >= Math.max(Number(min), 100) &&
    leaf.value <= Number(max);
  return isExact
    ? attributes.filter(isKey).map((each) => [each, 'key'])
    : [
        ...dates.map((each) => [each, each.words.includes('birth') ? 'birth' : 'age-of'] as const),
        ...measures.map(
          (each, rank) =>
            [
              each,
              each.words.includes('age')
                ? leaf.unit === 'year'
                  ? 'years-of-age'
                  : 'age'
                : measures.length === 1
                  ? 'only-measure'
                  : same(attributeTerm(each.id), amountOf(schema.entity(entity))?.term)
                    ? 'amount'
                    : rank === 0
                      ? 'first-measure'
                      : 'measure',
            ] as const,
        ),
      ];
}

/** A test that comes right after the name of an attribute that could pass it is a test of that attribute. */
function followsAttribute(attribute: string, start: number, { words, mentions, schema }: Sentence): boolean {
  const end = words[start - 1]?.role === 'be' ? start - 1 : start;
  const { type } = schema.attribute(attribute);
  const isComparison =
    isKeyword(words[start]?.token.word ?? '') && !['last', 'this'].includes(words[start]?.token.word ?? '');
  return (
    isComparison &&
    mentions.some((each) => each.end === end && each.whole && each.literal && each.name.attribute?.type === type)
  );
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
  const isUsed = schema
    .exitsOf(entity)
    .some(({ many, to }) => many && to !== entity && schema.entity(to).kind === 'event');
  const isAsked = sentence.evokes(attribute) || sentence.tokens.some(({ word }) => word === 'new');
  return (
    ['created', 'inserted', 'updated'].includes(words[0] ?? '') &&
    schema.entity(entity).kind !== 'event' &&
    isUsed &&
    !isAsked
  );
}

/** "Waiting for over a week" has not ended, so it is told from the start alone. */
function followsState(start: number, sentence: Sentence): boolean {
  const end = sentence.word(start - 1) === 'for' ? start - 1 : start;
  return (
    sentence.values.some((each) => each.end === end && each.how === 'exact') &&
    sentence.words[end - 1]?.partOfSpeech !== 'noun'
  );
}

/** Tests whose attribute is left for the hearer to supply. */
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

export const unnamedTests: readonly Rule[] = [
  // over $2k; last week
  rule('unnamed-attribute', [['test', 'literal']], tight, 'condition', ([test], sentence, _, [span]) =>
    sentence.likely.flatMap((entity) =>
      unnamed(test, entity, sentence).flatMap(([{ id }, reason]) =>
        marked(
          tested(attributeFrame(sentence.schema, id), test, sentence),
          `unnamed:${reason}`,
          `unnamed:table:${sentence.salience(entity)}`,
          ...(sentence.recent.has(id) ? ['unnamed:recent'] : sentence.mentioned.has(id) ? ['unnamed:mentioned'] : []),
          ...(/^(older|younger)$/.test(sentence.word(span?.start ?? 0)) && /measure$/.test(reason)
            ? ['unnamed:against-adjective']
            : []),
          ...(reason === 'age-of' && followsState(span?.start ?? 0, sentence) ? ['unnamed:age-of-state'] : []),
          ...(followsAttribute(id, span?.start ?? 0, sentence) ? ['unnamed:after-attribute'] : []),
          ...(leafOf(test).kind === 'time' ? dating(id, span?.start ?? 0, sentence) : []),
          ...(leafOf(test).kind === 'time' ? datingFromAfar(id, span?.start ?? 0, sentence) : []),
          ...(leafOf(test).kind === 'time' && isOfReason(id, sentence) ? ['dated:by-reason'] : []),
          ...(leafOf(test).kind === 'time' && isClerical(id, sentence) ? ['dated:clerical'] : []),
          ...(leafOf(test).kind === 'time' && sentence.evokes(id) ? [`dated:evoked:${reason}`] : []),
        ),
      ),
    ),
  ),
  // took over 3 weeks
  rule('unnamed-duration', ['amount'], tight, 'condition', ([test], sentence, _, [span]) => {
    if (test.kind !== 'number' || !['day', 'week', 'month'].includes(test.unit ?? '')) return [];
    // An age runs until today, and not until another date.
    if (sentence.tokens.slice(span?.start, span?.end).some(({ word }) => ['old', 'older', 'newer'].includes(word)))
      return [];
    return sentence.likely.flatMap((entity) => {
      const { date, attributes } = sentence.schema.entity(entity);
      const ends = attributes.filter(({ id, type }) => type === 'date' && id !== date).slice(0, 2);
      return (date && sentence.schema.attribute(date).type === 'date' ? ends : []).flatMap(({ id, empty }) => {
        const term: Term = {
          kind: 'arithmetic',
          operation: '-',
          left: attributeTerm(id),
          right: attributeTerm(date as string),
        };
        return marked(
          tested(frameOf(entity, { show: [term] }), test, sentence),
          `unnamed:table:${sentence.salience(entity)}`,
          'duration:of-length',
          `duration:until:${sentence.mentioned.has(id) ? 'mentioned' : empty > 0 ? 'pending' : 'fixed'}`,
          ...(followsState(span?.start ?? 0, sentence) && !sentence.mentioned.has(id) ? ['duration:after-state'] : []),
        );
      });
    });
  }),
];
