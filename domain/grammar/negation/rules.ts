import type { Span } from '../../chart/edge.ts';
import { factsOf } from '../../english/word-facts.ts';
import { namesDeadline } from '../../lexicon/senses/keywords.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { all, not } from '../../meaning/conditions.ts';
import type { Filter, Frame } from '../../meaning/frames/constituents.ts';
import { conditionFrame, shapeOf } from '../../meaning/frames/frames.ts';
import { stems } from '../../text/word-lists.ts';
import { isCondition, isDescription, likeness, OPERAND, withinBrackets } from '../and-or/operands.ts';
import { inClause, inSentence, just, type Rule, rule, when } from '../rule.ts';

/** "Not done and due today": a negation seldom reaches past the first of several conditions. */
const isWide = ({ things: { where }, bare }: Frame): boolean => !bare && where.length > 1;

/** "Not paid on time", "not closed within 3 days": the time says what did not happen, so it lies inside the negation. */
function cutsVerb({ start, end }: Span, sentence: Sentence): boolean {
  const from = ['in', 'on', 'since', 'during'].includes(sentence.word(end)) ? end + 1 : end;
  const isWhen =
    /^(on time|in time|within .*|in \d+|late .*|early .*)$/.test(`${sentence.word(end)} ${sentence.word(end + 1)}`) ||
    (sentence.word(end) === 'by' && namesDeadline(sentence, end)) ||
    sentence.periods.some((each) => each.start === from);
  return end === start + 1 && sentence.words[start]?.partOfSpeech === 'verb' && isWhen;
}

/** "Aren't urgent or closed" is so short that the negation is heard over both, where "or with…" starts afresh. */
function overChoice(said: readonly string[]): string[] {
  if (said.includes('nor')) return ['not:over-or:nor'];
  if (factsOf(said[said.indexOf('or') + 1] ?? '').role === 'preposition') return ['not:over-or:afresh'];
  return said.length <= 5 ? ['not:over-or'] : [];
}

/** How far a negation reaches. */
function reachOf(filter: Filter, [negation, operand]: readonly [Span, Span], sentence: Sentence): string[] {
  const said = sentence.wordsIn({ start: negation.start, end: operand.end });
  const isBoth = isCondition(filter) && isWide(filter);
  const isChoice = filter.kind === 'or' || (filter.kind === 'frame' && filter.things.where[0]?.kind === 'any');
  return [
    ...(isBoth && !said.includes('both') ? ['not:wide'] : []),
    ...(!isBoth && filter.kind !== 'both' && said.includes('both') ? ['not:one-of-both'] : []),
    ...(isChoice ? overChoice(said) : []),
    ...(cutsVerb(operand as Span, sentence) ? ['not:cuts-verb'] : []),
  ];
}

/** Words that leave out each thing of a list. */
const LEAVING_OUT = stems('exclud except omit ignor leav apart aside other besides minus bar skip filter strip');

export const negation: readonly Rule[] = [
  // not in Oslo, said of a row
  rule('not-condition', ['not', 'condition'], inClause, 'condition', ([, frame], sentence, _, spans) =>
    just(
      conditionFrame(frame.things.entity, [not(all(frame.things.where))], frame.bare),
      `not-condition=${sentence.word(spans[0].start)}`,
      ...reachOf(frame, spans, sentence),
    ),
  ),
  // with no orders, said of all that a head is linked to
  rule('not-filter', ['not', OPERAND], inClause, 'filter', ([, filter], sentence, _, spans) =>
    just(
      isDescription(filter) && filter.kind !== 'not' && { kind: 'not', filter },
      `not-filter:${shapeOf(filter)}`,
      LEAVING_OUT.test(sentence.word(spans[0].start)) && 'not-filter:leaving-out',
      ...reachOf(filter, spans, sentence),
    ),
  ),
  // excluding closed and low priority
  when(
    ({ says }) => says(LEAVING_OUT),
    rule('excluded-each', ['not', 'condition', 'condition'], inSentence, 'filter', ([, a, b], sentence, _, spans) => {
      const [negation, first, second] = spans;
      const isListed = /^(and|&)( the)?$/.test(sentence.phrase(first.end, second.start));
      const isValue = ({ things: { where } }: Frame): boolean => where.length === 1 && where[0]?.kind === 'is';
      if (!LEAVING_OUT.test(sentence.word(negation.start)) || !isListed || ![a, b].every(isValue)) return [];
      if (likeness(a, b) === 'alike' || sentence.wordsIn(second).some((word) => factsOf(word).role)) return [];
      return just<Filter>({ kind: 'not', filter: { kind: 'or', filters: [a, b] } });
    }),
  ),
  // cancelled excluded
  rule('excluded', ['condition', 'excluded'], inClause, 'condition', ([{ things, bare }]) =>
    just(conditionFrame(things.entity, [not(all(things.where))], bare)),
  ),
  // leave packaging out
  rule('left-out', ['leaving', 'condition', 'out'], inClause, 'condition', ([, { things, bare }]) =>
    just(conditionFrame(things.entity, [not(all(things.where))], bare)),
  ),
  // missing a name or a phone: either may be what is missing
  rule('missing-either', ['not', 'filter'], inClause, 'filter', ([, filter], sentence, _, [span]) => {
    if (filter.kind !== 'or' || !/^(miss|lack)/.test(sentence.word(span.start))) return [];
    return just<Filter>({ kind: 'or', filters: filter.filters.map((each) => ({ kind: 'not', filter: each })) });
  }),
].map(withinBrackets);
