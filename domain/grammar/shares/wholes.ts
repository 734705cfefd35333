/** The whole that a share is taken of, and the part of it. */

import { overlap, type Span } from '../../chart/edge.ts';
import type { Feature } from '../../chart/feature.ts';
import { unitOf } from '../../english/index.ts';
import { isKeyword } from '../../lexicon/senses/keywords.ts';
import { isMoneyAt, moneyIn } from '../../lexicon/senses/money.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { occursIn, same } from '../../meaning/canonical.ts';
import { conjoin, isConstrained, isPicked } from '../../meaning/conditions.ts';
import type { Filter, Frame } from '../../meaning/frames/constituents.ts';
import { addsUp, isSettled, measureIn, roleOf, soleAttribute, soleTerm } from '../../meaning/frames/frames.ts';
import type { Aggregate, Condition, Share, Step, Things } from '../../meaning/graph.ts';
import { shareTerm } from '../../meaning/ratios.ts';
import type { Schema } from '../../meaning/schema.ts';
import { nodesIn, substituted } from '../../meaning/substitution.ts';
import { sourceOf, summaryOf, typeOf } from '../../meaning/terms.ts';
import { add } from '../../text/time/calendar.ts';
import { exactly } from '../../text/word-lists.ts';
import { conditionOf } from '../attachment/restrict.ts';
import { chain, just, type Options } from '../rule.ts';
import { skipsBlanks } from './parts.ts';

/** What a share is taken of: the number of things, or the sum of an amount. */
export function wholeOf(frame: Frame, { schema }: Sentence): Aggregate | undefined {
  const { entity } = frame.things;
  const term = measureIn(frame);
  if (!term || term.kind === 'share' || !isSettled(frame) || isPicked(frame.things)) return undefined;
  if (term.kind === 'aggregate') return term.summary === 'count' || term.summary === 'sum' ? term : undefined;
  if (typeOf(term, schema) !== 'number') return undefined;
  // Ratings have no total, so a share of them is a share of those that were given.
  return summaryOf(
    entity,
    term.kind !== 'attribute' || (roleOf(term, schema) === 'measure' && addsUp(term, schema)) ? 'sum' : 'count',
    term,
  );
}

/** Requesters who have no table of their own are counted once each. */
function namesOf(frame: Frame, { schema }: Sentence): Aggregate | undefined {
  const source = soleAttribute(frame, schema);
  const isName = source && !source.unique && !source.list && (source.role === 'name' || source.role === 'id');
  return isName && isSettled(frame) && !isPicked(frame.things)
    ? summaryOf(frame.things.entity, 'count', soleTerm(frame), true)
    : undefined;
}

/** In "share of the software budget", the phrase only says which amount, so its things are not counted. */
export function wholeIn(frame: Frame, { end }: Span, sentence: Sentence): Aggregate | undefined {
  const { words, values, mentions, periods } = sentence;
  const [last, next] = words.slice(end - 1);
  const whole = (last?.plural && namesOf(frame, sentence)) || wholeOf(frame, sentence);
  const isKnown = [...values, ...mentions, ...periods].some(({ start }) => start === end);
  const isBeforeAmount =
    last?.token.word === 'total' ||
    isMoneyAt(sentence, end) ||
    (next?.partOfSpeech === 'noun' && !next.role && !isKnown && !isKeyword(next.token.word)) ||
    mentions.some(({ start, literal, name }) => start === end && literal && name.attribute?.role === 'measure');
  const isSingular = !last?.plural && !COLLECTIVE.test(last?.lemma ?? '');
  return whole?.summary === 'count' && isBeforeAmount && isSingular ? undefined : whole;
}

const COLLECTIVE = exactly('staff people personnel crew');

export const sharing = (frame: Frame, term: Aggregate, where: readonly Condition[], sentence: Sentence): Frame => ({
  ...frame,
  show: [{ ...shareTerm(term, where), ofKnown: skipsBlanks(where, sentence) }],
});

/** Every row meets it, so its share would be all of them. */
export function isIdle(condition: Condition, schema: Schema): boolean {
  if (condition.kind === 'all') return condition.conditions.every((each) => isIdle(each, schema));
  if (condition.kind === 'related') {
    const isOwner = condition.step?.[0] === '>' && !isConstrained(condition.things);
    return isOwner && schema.crossing(condition.step as Step).near.every(({ empty }) => empty === 0);
  }
  const tested = condition.kind === 'not' && condition.condition.kind === 'empty' ? condition.condition : condition;
  const isOwn = 'term' in tested && tested.term.kind === 'attribute' && tested.term.path.length === 0;
  const source = isOwn ? sourceOf(tested.term, schema) : undefined;
  return source?.empty === 0 && (tested !== condition || (tested.kind === 'is' && source.distinct === 1));
}

type During = Extract<Condition, { kind: 'during' }>;
const isDuring = (part: object): part is During => (part as Condition).kind === 'during';

/** In "what share of 2024 was in Q4", the quarter is that of 2024. */
function insidePeriod(part: Condition, { where }: Things): Condition {
  const wholes = nodesIn(where).filter(isDuring);
  return substituted(part, (each) => {
    if (!isDuring(each) || !each.whence || !each.from || !each.to) return undefined;
    const { from, to } = wholes.find(({ term }) => same(term, each.term)) ?? {};
    if (!from || !to || (each.from < to && from < each.to)) return undefined;
    const years = Number(from.slice(0, 4)) - Number(each.from.slice(0, 4));
    const shift = add(each.from, years, 'year') < from ? years + 1 : years;
    return { kind: 'during', term: each.term, from: add(each.from, shift, 'year'), to: add(each.to, shift, 'year') };
  });
}

/** Neither all of the whole nor rows that cannot be among it are a share of it. */
export function partsOf(frame: Frame, part: Filter, sentence: Sentence): Options<Condition> {
  const { where } = frame.things;
  const kinds = where.filter(({ kind }) => kind === 'is');
  return chain(conditionOf(frame, part, sentence), (condition) => {
    const isPart = conjoin(kinds, [condition]) && !occursIn(condition, where) && !isIdle(condition, sentence.schema);
    return just(isPart && insidePeriod(condition, frame.things));
  });
}

/** "What percent of the workforce" is no share of the years that they worked, though "work" is in that column's name. */
export function wholeFeature({ summary, term }: Aggregate, span: Span, sentence: Sentence): Feature {
  if (summary !== 'sum' || term?.kind !== 'attribute' || sourceOf(term, sentence.schema)?.unit === 'money')
    return false;
  const named = sentence.mentions.filter(({ literal, name }) => literal && name.attribute?.id === term.attribute);
  const isSaid = [...named, ...moneyIn(sentence), ...sentence.business].some((each) => overlap(each, span));
  return !isSaid && !sentence.wordsIn(span).some(unitOf) && 'share:of-unnamed-amount';
}

/** The share of a whole that lies in the rows which a filter picks. */
export const shareOf = (
  frame: Frame,
  whole: Aggregate | undefined,
  part: Filter,
  sentence: Sentence,
): Options<Frame> =>
  whole ? chain(partsOf(frame, part, sentence), (condition) => just(sharing(frame, whole, [condition], sentence))) : [];

/** In "each rep's share of 2025 sales" the part is the rep's, so a period narrows the whole. */
export const isOwned = (span: Span, sentence: Sentence): boolean =>
  sentence.word(span.start - 1) === "'s" && sentence.word(span.start - 2) !== 'what';

export const withShares = (frame: Frame, change: (share: Share) => Share): Frame => ({
  ...frame,
  show: frame.show.map((term) => (term.kind === 'share' ? change(term) : term)),
});

/** Only the rule for a phrase can tell whether a later period is the leaders' too. */
export const leadersBefore = ({ end }: Span, { periods }: Sentence): Feature =>
  periods.some(({ start }) => start >= end) && 'leaders:period-outside';
