/** Hours of the day, of a date that has times or of a column of clock times: "by hour", "before 8am". */

import type { Attribute, Entity } from '../../../catalog/catalog.ts';
import { type Leaf, overlap } from '../../../chart/edge.ts';
import { both, comparing, either } from '../../../meaning/conditions.ts';
import { conditionFrame, termFrame } from '../../../meaning/frames/frames.ts';
import { type Condition, type Period, type Term, WEEKDAYS } from '../../../meaning/graph.ts';
import { attributeTerm, typeOf } from '../../../meaning/terms.ts';
import { isColumnName } from '../../mentions.ts';
import type { Sentence } from '../../sentence.ts';
import { asPhrase, type Senses } from '../of-table.ts';
import { sense } from '../sense.ts';

const CLOCK = /^\d\d?:\d\d(:\d\d)? ?([ap]m)?$/i;

const isClock = ({ type, values }: Attribute): boolean =>
  type === 'text' && values.length > 0 && values.slice(0, 20).every((value) => CLOCK.test(String(value)));

/** The hour of the table's own date, or else of its first clock, and of any that the message names. */
function hoursOf({ attributes, date }: Entity, { mentioned }: Sentence): (readonly [Term, string])[] {
  const timed = attributes.filter((each) => (each.type === 'date' && each.hasTime) || isClock(each));
  const first = timed.find(({ id }) => id === date) ?? timed.find(isClock);
  return timed
    .filter((each) => each === first || mentioned.has(each.id))
    .map(({ id }) => [
      { kind: 'period', unit: 'hour', term: attributeTerm(id) },
      mentioned.has(id) ? 'general:mentioned' : 'general:first',
    ]);
}

/** Not the hour of "$18 an hour", or of "cost per hour" where a column says how many were worked. */
export const hourOfDay: Senses = (entity, sentence, span) => {
  const before = sentence.word(span.start - 1);
  const isLength =
    span.end === span.start + 1 &&
    (sentence.word(span.start) === 'hours'
      ? !['busiest', 'quietest', 'peak'].includes(before)
      : before === 'an' || (before === 'per' && entity.attributes.some(({ words }) => words.includes('hours'))));
  if (isLength || sentence.counts(span.start - 1)) return [];
  return hoursOf(entity, sentence).map(([term, feature]) => asPhrase(termFrame(entity.id, term), feature));
};

const HOUR = String.raw`(noon|midday|\d\d?(?::00)?(?: ?[ap]m| in the (?:morning|afternoon|evening))?)`;
const RANGE = new RegExp(`^(?:(?:between|from) ${HOUR} and|(?:between |from )?${HOUR} ?(?:to|-|until)) ?${HOUR}$`);
const BEFORE = new RegExp(`^(?:before|earlier than) ${HOUR}$`);
const AFTER = new RegExp(`^(?:after|later than) ${HOUR}$|^(?:at |from )?${HOUR} (?:or later|or after|onwards)$`);
const LONGEST = 10;

/** The answer states these hours. */
const PARTS_OF_DAY = new Map(
  (
    [
      [[0, 12], 'in the morning, in the mornings, mornings'],
      [[12, 17], 'in the afternoon, in the afternoons, afternoons'],
      [[17, 24], 'in the evening, in the evenings, evenings'],
      [[22, 6], 'at night, overnight, during the night'],
      [[9, 17], 'business hours, office hours, working hours, 9 to 5, 9 - 5'],
      [[17, 9], 'after hours, out of hours'],
    ] as const
  ).flatMap(([hours, phrases]) => phrases.split(', ').map((phrase) => [phrase, hours] as const)),
);

/** A bare number is an hour only beside one that says which half of the day it is in. */
function hourOf(said: string, beside = ''): number | undefined {
  if (/noon$|midday/.test(said) && !/\d/.test(said)) return 12;
  const hour = Number.parseInt(said, 10);
  const half = /am|morning|pm|noon|evening/.exec(`${said} ${beside}`)?.[0];
  if (!half || hour > 12) return /:/.test(said) && hour < 24 ? hour : undefined;
  return (hour % 12) + (/am|morning/.test(half) ? 0 : 12);
}

/** The first hour that the words take in, and the first that they leave out. */
function boundsIn(text: string): readonly [number | undefined, number | undefined] | undefined {
  const [range, before, after] = [RANGE, BEFORE, AFTER].map((pattern) => pattern.exec(text)?.slice(1).filter(Boolean));
  if (before) return [0, hourOf(before[0] as string)];
  if (after) return [hourOf(after[0] as string), 24];
  if (!range || PARTS_OF_DAY.has(text)) return PARTS_OF_DAY.get(text);
  const [first, last] = range as [string, string];
  const [from, to] = [hourOf(first, last), hourOf(last)];
  // "Between 9 and 5pm" starts in the morning.
  return [from !== undefined && to !== undefined && from >= to && /^\d+$/.test(first) ? from - 12 : from, to];
}

function within(term: Term, from: number, to: number): Condition {
  const [since, before] = [comparing(term, '>=', from), comparing(term, '<', to)];
  if (from === 0 || to === 24) return from === 0 ? before : since;
  return { kind: from < to ? 'all' : 'any', conditions: [since, before] };
}

/** Working hours are those of weekdays, and the whole weekend is out of hours. */
function ofWorkingWeek(term: Period, from: number, to: number): Condition {
  const values = from < to ? WEEKDAYS.slice(0, 5) : WEEKDAYS.slice(5);
  return (from < to ? both : either)(within(term, from, to), {
    kind: 'is',
    term: { ...term, unit: 'weekday' },
    values,
  });
}

export function hourSenses(sentence: Sentence): Leaf[] {
  const words = sentence.tokens.map(({ word }) => word);
  if (!/\d ?[ap]m\b|:00|noon|midday|morning|evening|night|hours|9 (to|-) 5/.test(words.join(' '))) return [];
  return words.flatMap((_, start) =>
    words.slice(start, start + LONGEST).flatMap((__, last) => {
      const end = start + last + 1;
      const [from, to] = boundsIn(words.slice(start, end).join(' ')) ?? [];
      // "After 2pm on March 3" is one moment.
      const isMoment = sentence.periods.some((each) => !each.period.doubtful && overlap(each, { start, end }));
      // The data may have its own word for a shift, and "2 in the morning" is one hour.
      const isOwn =
        PARTS_OF_DAY.has(words.slice(start, end).join(' ')) &&
        (sentence.counts(start - 1) ||
          [...sentence.exactValues, ...sentence.mentions.filter(isColumnName)].some((each) => each.end === end));
      if (from === undefined || to === undefined || isMoment || isOwn) return [];
      return sentence.likely.flatMap((id) =>
        hoursOf(sentence.schema.entity(id), sentence).map(([term, feature]) => {
          const features = ['word:set-phrase', feature, `general:table:${sentence.salience(id)}`];
          const isOfWork =
            words[end - 1] === 'hours' && term.kind === 'period' && typeOf(term.term, sentence.schema) === 'date';
          const frame = conditionFrame(id, [isOfWork ? ofWorkingWeek(term, from, to) : within(term, from, to)]);
          return sense({ start, end }, 'condition', frame, features, { kind: 'set-phrase' });
        }),
      );
    }),
  );
}
