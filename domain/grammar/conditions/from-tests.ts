import type { Attribute } from '../../catalog/catalog.ts';
import { isPlural, unitOf } from '../../english/index.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import {
  allOf,
  both,
  comparing,
  either,
  isConstrained,
  isPicked,
  not,
  relate,
  sealed,
} from '../../meaning/conditions.ts';
import type { Test } from '../../meaning/frames/constituents.ts';
import { soleTerm } from '../../meaning/frames/frames.ts';
import type { Comparison, Condition, Term, Things } from '../../meaning/graph.ts';
import { inYears } from '../../meaning/periods.ts';
import { isCompound, ofAll } from '../../meaning/ratios.ts';
import { reverseStep } from '../../meaning/schema.ts';
import { isAmount, isQuantity } from '../../meaning/sizes.ts';
import { flagIs } from '../../meaning/states.ts';
import { arithmetic, constant, isMeasure, overall, seenFrom, sourceOf, typeOf } from '../../meaning/terms.ts';
import { add, addDays, UNITS } from '../../text/time/calendar.ts';
import { type Day, type Days, days, end, fromToday, moved, shifted, start, until } from '../../text/time/moves.ts';
import { stems } from '../../text/word-lists.ts';
import { pathsBetween } from '../attachment/ways.ts';
import { chain, combined, just, type Options } from '../rule.ts';
import { inCurrency, inUnitOf } from './units.ts';

const SPANS = stems('hour day week month');

type Of<Kind extends Test['kind']> = Extract<Test, { kind: Kind }>;

export const compare = (term: Term, comparison: Comparison, value: number): Condition =>
  comparison === '=' ? { kind: 'is', term, values: [value] } : comparing(term, comparison, value);

/** Whether the data has seen such a number there. */
function plausibility(term: Term, value: number, unit: string | undefined, { schema }: Sentence): string[] {
  const source = sourceOf(term, schema);
  const isSame = source?.unit === unit || source?.words.some((word) => unitOf(word) === unit);
  const match = isSame ? 'same' : source?.unit ? 'other' : unit === 'money' ? 'money' : 'unknown';
  const features = unit ? [`number:unit:${unit === 'times' && term.kind === 'attribute' ? 'tally' : match}`] : [];
  if (unit === 'money' && term.kind === 'aggregate' && term.summary === 'count') features.push('number:money:count');
  // A column of waiting times may hold seconds or minutes.
  if (['second', 'minute', 'hour'].includes(unit ?? '') && match === 'unknown') features.push('number:unit:unsure');
  if (term.kind !== 'attribute' || typeof source?.min !== 'number' || typeof source.max !== 'number') return features;
  const reach = Math.max(source.max - source.min, Math.abs(source.max));
  const isInside = value >= source.min && value <= source.max;
  const isNear = value >= source.min / 4 - 1 && value <= source.max + 3 * reach;
  // No one payment need be so large, if some together are.
  const isOfTotal = isAmount(source) && value > source.max && value <= source.max * schema.entity(source.entity).rows;
  const kind =
    unit === 'money' && !source.unit
      ? [`number:money:${isAmount(source) && !isQuantity(source) ? 'amount' : 'other'}`]
      : [];
  return [...features, ...kind, `number:${isInside ? 'inside' : isOfTotal ? 'total' : isNear ? 'near' : 'far'}`];
}

/** "Over 30 days" of a date is how long ago it was, and a bare number is years since a birth. */
function ageTest({ comparison, value, unit }: Of<'number'>, term: Term, sentence: Sentence): Options<Condition> {
  const { schema, today, tokens } = sentence;
  const isBirth = sourceOf(term, schema)?.words.some((word) => word.startsWith('birth'));
  const size = UNITS.find((each) => each === (unit ?? (isBirth && value < 130 ? 'year' : undefined)));
  const isAge = Number.isInteger(value) && value >= 0 && value <= (size === 'year' ? 500 : 5000);
  if (!size || comparison === '=' || !isAge) return [];
  const then = fromToday(today, [-value, size], [comparison === '>' || comparison === '<=' ? 0 : 1, 'day']);
  const isWithin = tokens.some(
    ({ word }, at) =>
      word === 'within' || (word === 'in' && tokens[at + 1]?.kind === 'number' && SPANS.test(sentence.word(at + 2))),
  );
  const period = comparison[0] === '>' ? until(then) : days(then);
  return just({ kind: 'during', term, ...period }, `age:${comparison[0]}`, `age:${isWithin ? 'within' : 'plain'}`);
}

const isRecentYear = (value: number, { today }: Sentence): boolean => Math.abs(value - Number(today.slice(0, 4))) <= 10;

function numberTest(stated: Of<'number' | 'range'>, term: Term, sentence: Sentence): Options<Condition> {
  if (typeOf(term, sentence.schema) === 'date') return stated.kind === 'number' ? ageTest(stated, term, sentence) : [];
  const test = inUnitOf(term, stated, sentence);
  const source = sourceOf(term, sentence.schema);
  if (source?.type === 'flag' && test.kind === 'number' && test.comparison === '=' && [0, 1].includes(test.value))
    return just(flagIs(source, test.value === 1), 'number:as-flag');
  const isCounted = (word: string): boolean => isPlural(word) || word === 'count' || word === 'number';
  const isTally = source?.role === 'measure' && !source.unit && source.words.some(isCounted);
  if (typeOf(term, sentence.schema) !== 'number' || (test.unit === 'times' && !isMeasure(term) && !isTally)) return [];
  const role = term.kind === 'attribute' ? sourceOf(term, sentence.schema)?.role : 'computed';
  // An id is not so many years or dollars.
  if (role === 'id' && test.unit) return [];
  if (test.kind === 'range')
    return just(
      inCurrency({ kind: 'between', term, low: test.low, high: test.high }, test, sentence),
      ...plausibility(term, test.low, test.unit, sentence),
    );
  const { comparison, value, unit } = test;
  return just(
    inCurrency(compare(term, comparison, value), test, sentence),
    `number:${comparison === '=' ? 'equal' : 'compared'}:${role}`,
    ...plausibility(term, value, unit, sentence),
    role !== 'year' && !unit && comparison === '=' && isRecentYear(value, sentence) && 'number:year-like',
  );
}

/** A column with no times of day is compared by the days that the bounds fall in. */
function wholeDays(test: Of<'time'>): Days {
  const isMoment = test.from !== undefined && test.to?.includes('T');
  const whole = (day: Day | undefined): Day | undefined => day && { ...day, iso: day.iso.slice(0, 10) };
  return days(whole(start(test)), moved(whole(end(test)), [isMoment ? 1 : 0, 'day']));
}

const AHEAD = /^(due|deadline|renew|expir|matur|next$|scheduled|expected|planned|target|forecast|promised|until|eta$)/;

export const looksAhead = (date: Attribute): boolean =>
  !!date.looksAhead || date.words.some((word) => AHEAD.test(word));

/** A month or a day with no year is the nearest one, of a date that looks ahead by its name or has days so late. */
function dated(test: Of<'time'>, source: Attribute): Of<'time'> {
  if (!test.isNearerNext) return test;
  const { from, to, whence } = shifted(test, [1, 'year']);
  return (from ?? to ?? '') <= String(source.max) || looksAhead(source) ? { kind: 'time', from, to, whence } : test;
}

/** Where a row is a week, a day is in the row whose week holds it. */
function inItsWeek(test: Of<'time'>, { words }: Attribute): Of<'time'> {
  const { from, to } = test;
  if (words[0] !== 'week' || !from || to !== addDays(from.slice(0, 10), 1)) return test;
  return words.some((word) => word.startsWith('end'))
    ? { ...test, ...days(start(test), moved(end(test), [6, 'day'])) }
    : { ...test, ...days(moved(start(test), [-6, 'day']), end(test)) };
}

function timeTest(stated: Of<'time'>, term: Term, sentence: Sentence): Options<Condition> {
  const source = sourceOf(term, sentence.schema);
  const test = source?.type === 'date' ? inItsWeek(dated(stated, source), source) : stated;
  const period = source?.hasTime ? days(start(test), end(test)) : wholeDays(test);
  const { from, to } = period;
  if (source?.type === 'date') {
    const meets = (first: string, last: string): boolean => (!to || to > first) && (!from || from <= last);
    // A quiet spell must not hand the question to another date, or to another reading of "last week".
    const { date, kind } = sentence.schema.entity(source.entity);
    const [first, last] = [String(source.min), String(source.max)];
    const isOwn = date === source.id && (kind === 'event' || kind === 'thing' || sentence.mentioned.has(date));
    const isQuiet = source.max !== undefined && isOwn && meets(first, add(last.slice(0, 10), 1, 'year'));
    const seen = isQuiet || meets(first, last);
    return just({ kind: 'during', term, ...period }, seen ? 'time:inside' : 'time:outside');
  }
  if (source?.role !== 'year' || ![from, to].every((day) => day === undefined || day.endsWith('-01-01'))) return [];
  const [first, last] = [Number(from?.slice(0, 4)), Number(to?.slice(0, 4)) - 1];
  const seen = !(last < Number(source.min)) && !(first > Number(source.max)) ? 'time:inside' : 'time:outside';
  return just(inYears(term, period), seen);
}

function textTest({ match, text }: Of<'text'>, term: Term, { schema, lexicon }: Sentence): Options<Condition> {
  const source = sourceOf(term, schema);
  if (!source || term.kind !== 'attribute' || (source.type !== 'text' && (match === 'equals' || !/\d/.test(text))))
    return [];
  // A value that the index lacks is not in the data, and is reported rather than searched for.
  if (match === 'equals')
    return just(source.moreValues === true && { kind: 'text', term, match, text }, 'text:unlisted');
  const seen = lexicon.values.partial(text, 1).some(({ attribute }) => attribute === source.id);
  const fit = seen ? 'seen' : text.length < 3 ? 'letters' : 'unseen';
  return just({ kind: 'text', term, match, text }, `text:${fit}`, `text:in:${source.type}`);
}

function againstTest(test: Of<'against'>, term: Term, entity: string, sentence: Sentence): Options<Condition> {
  const { schema } = sentence;
  const { comparison, frame, summary } = test;
  const type = typeOf(term, schema);
  const isColumn =
    frame?.things.entity === entity && !isConstrained(frame.things) && frame.show[0]?.kind === 'attribute';
  if (type === 'flag' || (type === 'text' && !(comparison === '=' && isColumn && term.kind === 'attribute'))) return [];
  const against = (to: Term, ...features: string[]): Options<Condition> =>
    just(comparing(term, comparison, test.times ? arithmetic(to, '*', constant(test.times)) : to), ...features);
  const isOwnSummary = term.kind === 'aggregate' && term.path?.length === 0;
  if (!frame) {
    const isRate = isMeasure(term) && (term.kind === 'share' || term.kind === 'arithmetic');
    if (isRate) return summary === 'average' ? against(ofAll(term, allOf(entity)), 'against:own-summary') : [];
    const measured = isOwnSummary ? term.term : term;
    if (!measured || !summary) return [];
    return against(overall(summary, allOf(entity), measured, test.same), 'against:own-summary');
  }
  // "Than any" and "than all" are both said for either end, so the unexpected end is a rival.
  const [strict, lax] = comparison[0] === '<' ? (['min', 'max'] as const) : (['max', 'min'] as const);
  const quantifier = sentence.tokens.find(({ word }) => ['any', 'least', 'all', 'every'].includes(word))?.word;
  const extremes = (things: Things, measured: Term, feature: string): Options<Condition> => [
    ...against(overall(summary ?? strict, things, measured), feature),
    ...(summary ? [] : against(overall(lax, things, measured), feature, 'against:some', `against:some:${quantifier}`)),
  ];
  const { things, via } = frame;
  const [other, paths] = [soleTerm(frame), pathsBetween(entity, things.entity, sentence)];
  if (frame.show.length === 0) {
    const toRole = via && things.where.length === 1 && things.entity === entity && reverseStep(via);
    // "More than their manager"
    if (toRole && !isMeasure(term) && schema.crossing(toRole).from === entity)
      return against(seenFrom([toRole], term), 'against:role');
    // "More tickets than projects"
    const isCount = term.kind === 'aggregate' && !term.term && !!term.path?.length;
    if (isCount && (!isConstrained(things) || things.entity === term.things.entity))
      return chain(same(things, term.things) ? [] : paths, (path) =>
        schema.fansOut(path) ? against({ ...term, path, things: sealed(things) }, 'against:count') : [],
      );
    if (!isConstrained(things) || isOwnSummary) return [];
    return chain(paths, (path) => extremes({ entity, where: relate(path, things, schema) }, term, 'against:things'));
  }
  if (!other || typeOf(other, schema) !== type) return [];
  const likeness = sourceOf(other, schema) === sourceOf(term, schema) ? 'same' : 'other';
  if (other.kind === 'aggregate') {
    const own = other.things.by ? other.things : sealed(things);
    const to = things.by ? overall(strict, things, other) : { ...other, path: null, things: own };
    return against(to, `against:summary:${likeness}`);
  }
  if (isCompound(other))
    return isMeasure(term) && !isPicked(things) ? against(ofAll(other, things), `against:summary:${likeness}`) : [];
  // A share is of no one row, so no row can be set beside it.
  if (other.kind === 'share') return [];
  if (isConstrained(things)) return extremes(sealed(things), other, `against:attribute-of:${likeness}`);
  if (same(other, term)) return [];
  return chain(paths, (path) => (schema.fansOut(path) ? [] : against(seenFrom(path, other), 'against:column')));
}

/** The condition that a term passes a test, if its type allows. `entity` is whose term it is. */
export function applyTest(test: Test, term: Term, entity: string, sentence: Sentence): Options<Condition> {
  switch (test.kind) {
    case 'number':
    case 'range':
      return numberTest(test, term, sentence);
    case 'time':
      return timeTest(test, term, sentence);
    case 'text':
      return textTest(test, term, sentence);
    case 'truth': {
      const source = sourceOf(term, sentence.schema);
      return just(source?.type === 'flag' && flagIs(source, test.yes));
    }
    case 'empty':
      return just(term.kind === 'attribute' && { kind: 'empty', term });
    case 'against':
      return againstTest(test, term, entity, sentence);
    case 'negated':
      return chain(applyTest(test.test, term, entity, sentence), (condition) => just(not(condition)));
    case 'either':
    case 'each': {
      const parts = test.tests.map((each) => applyTest(each, term, entity, sentence));
      return combined(parts, test.kind === 'either' ? either : both);
    }
  }
}
