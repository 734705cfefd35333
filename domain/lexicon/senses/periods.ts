import { coincide, type Leaf, outspans, type Span } from '../../chart/edge.ts';
import { DONE } from '../../concepts/states.ts';
import { add, UNITS } from '../../text/time/calendar.ts';
import { boundsOf, type Period } from '../../text/time/index.ts';
import { nearestWeekday } from '../../text/time/mentions.ts';
import { days, start as firstDay, fromToday, moved, NEXT_DAY, sideOf } from '../../text/time/moves.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Sentence } from '../sentence.ts';
import { phraseFinder } from './keywords.ts';
import { sense } from './sense.ts';

const OF_THE_PAST = wordSet('was were did since expired lapsed renewed ended');

const findTenses = phraseFinder([
  ['to', 'in the past, has passed, have passed, is passed, already passed, gone by'],
  ['from', 'in the future, still to come'],
] as const);

/** "A close date in the past", but not "in the past week". */
const tenseSenses = (sentence: Sentence): Leaf[] =>
  findTenses(sentence)
    .filter(({ end }) => !sentence.counts(end))
    .map(({ entry, start, end }) =>
      sense({ start, end }, 'test', { kind: 'time', ...sideOf(sentence.today, entry) }, ['period:tense']),
    );

const NUMERIC_DATE = /^(\d\d?)[-/.]\d\d?([-/.]\d+)?$/;

/** Another date in the message, or else the data, shows that this team writes the day first. */
const isDayFirst = ({ tokens, schema }: Sentence): boolean =>
  tokens.some(({ word }) => Number(NUMERIC_DATE.exec(word)?.[1]) > 12) ||
  schema.catalog.entities.some(({ attributes }) => attributes.some(({ dayFirst }) => dayFirst));

const AWAITING = wordSet('due expire expires expiring scheduled upcoming coming will');

/** A bare weekday is the last one, but "due Friday" is the next. */
const isAwaited = ({ start, period }: Span & { period: Period }, { says, tokens }: Sentence): boolean =>
  period.weekday !== undefined &&
  tokens.slice(Math.max(0, start - 2), start).some(({ word }) => AWAITING.has(word)) &&
  !says('was', 'were', 'since');

const coming = (period: Period, today: string): Period => ({
  ...period,
  ...nearestWeekday(period.weekday ?? 0, fromToday(today), 1),
});

const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / 86_400_000;

/** "Due in April", said in March. The past tense keeps to the past: "was due in April". */
const isNearerNext = ({ from, to, recurs }: Period, { today, says }: Sentence): boolean =>
  !!recurs && daysBetween(today, add(from, 1, 'year')) <= daysBetween(to, today) && !says(OF_THE_PAST);

const findSpells = phraseFinder([
  [undefined, 'in, for, in over, for over, in more than, for more than, in at least, for at least'],
]);

/** "No orders in 6 months": after a negation, a length of time is the one that ends today. */
export function spellSenses(sentence: Sentence): Leaf[] {
  const negation = sentence.tokens.findIndex(({ word }) => ['not', 'no', 'never', 'without'].includes(word));
  if (negation < 0) return [];
  return findSpells(sentence).flatMap(({ start, end }) => {
    const number = sentence.numbers.find(
      (each) => each.start === end && Number.isInteger(each.value) && each.value < 1000,
    );
    const [length, at] = number ? [number.value, number.end] : [sentence.word(end) === 'a' ? 1 : 0, end + 1];
    const unit = UNITS.find((each) => [each, `${each}s`].includes(sentence.word(at)));
    // "Not closed in 3 days" is more likely a deadline.
    const isDeadline = DONE.has(sentence.word(start - 1)) && !sentence.words.some(({ role }) => role === 'have');
    if (start < negation || length < 1 || !unit || isDeadline) return [];
    const spell = days(fromToday(sentence.today, [-length, unit], NEXT_DAY), fromToday(sentence.today, NEXT_DAY));
    return sense({ start: start + 1, end: at + 1 }, 'literal', { kind: 'time', ...spell }, ['period', 'period:spell']);
  });
}

/** "This week or next". */
function pairSenses(sentence: Sentence): Leaf[] {
  return sentence.periods.flatMap(({ start, end, period }) => {
    const { unit } = period;
    const other = /^(?:or (next|last)|and (next))$/.exec(`${sentence.word(end)} ${sentence.word(end + 1)}`);
    const isLast = sentence.words[end + 2]?.role || sentence.isMark(end + 2);
    if (!other || !isLast || unit === 'range' || sentence.word(start) !== 'this') return [];
    const from = moved(firstDay(period), [other[1] === 'last' ? -1 : 0, unit]);
    const both = days(from, moved(from, [2, unit]));
    return [sense({ start, end: end + 2 }, 'literal', { kind: 'time', ...both }, ['period', 'period:pair'])];
  });
}

const findCurrent = phraseFinder(UNITS.map((unit) => [unit, `end of the ${unit}, end of ${unit}`] as const));

/** "Due by the end of the year" is this year's. */
const currentSenses = (sentence: Sentence): Leaf[] =>
  findCurrent(sentence).flatMap(({ entry: unit, start, end }) => {
    const from = fromToday(sentence.today, unit);
    const literal = { kind: 'time', ...days(from, moved(from, [1, unit])), unit } as const;
    const isDeadline = ['by', 'before', 'until', 'till', 'and'].some((word) =>
      sentence.wordsIn({ start: Math.max(0, start - 2), end: start }).includes(word),
    );
    return isDeadline ? sense({ start: start + 2, end }, 'literal', literal, ['period', 'period:current']) : [];
  });

function namedSenses(sentence: Sentence): Leaf[] {
  return sentence.periods.map((span, _, all) => {
    const { unit, doubtful } = span.period;
    const bounds = boundsOf(isAwaited(span, sentence) ? coming(span.period, sentence.today) : span.period);
    const features = [doubtful ? 'period:doubtful' : 'period'];
    if (all.some((other) => outspans(other, span))) features.push('period:nested');
    const rivals = all.filter((other) => coincide(other, span));
    const isTurned = isDayFirst(sentence) && sentence.wordsIn(span).some((word) => NUMERIC_DATE.test(word));
    if (span !== rivals.at(isTurned ? -1 : 0)) features.push('period:second-guess');
    const stated = { kind: 'time', ...bounds, unit: unit === 'range' ? undefined : unit } as const;
    return sense(span, 'literal', { ...stated, isNearerNext: isNearerNext(span.period, sentence) }, features);
  });
}

export const periodSenses = (sentence: Sentence): Leaf[] =>
  [namedSenses, tenseSenses, spellSenses, pairSenses, currentSenses].flatMap((senses) => senses(sentence));
