import type { Attribute, Entity } from '../../catalog/catalog.ts';
import { coincide, type Leaf } from '../../chart/edge.ts';
import { MONEY_WORDS } from '../../concepts/money.ts';
import { isAgent, isOwner } from '../../concepts/people.ts';
import { REMOVED } from '../../concepts/states.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { countFrame, frameOf, termFrame } from '../../meaning/frames/frames.ts';
import { type Direction, type Term, type TimeUnit, WEEKDAYS } from '../../meaning/graph.ts';
import { isQuantity } from '../../meaning/sizes.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import type { Sentence } from '../sentence.ts';
import { amounts, atLoss, bestSelling, free, isTimeSpent, measuredIn } from './amounts.ts';
import { isTime } from './grades.ts';
import { isImperative, phraseFinder } from './keywords.ts';
import { bestPaid, busiest } from './leading.ts';
import { moneyWords } from './money.ts';
import { asPhrase, asRanking, eachAttribute, type Senses, showing } from './of-table.ts';
import { sense, withFeature } from './sense.ts';
import { hourOfDay } from './times/hours.ts';
import { duration, everyWeek, longest, nearestVisit, nextUp, onDays, senior } from './timing.ts';

const things =
  (test: (entity: Entity) => boolean): Senses =>
  (entity) =>
    test(entity) ? [asPhrase(frameOf(entity.id, { named: true }))] : [];

const commonest =
  (direction: Direction): Senses =>
  ({ id }) => [asRanking(countFrame(id), direction)];

const periods =
  (unit: TimeUnit): Senses =>
  ({ id, attributes, date }) =>
    attributes
      .filter(({ type }) => type === 'date')
      .map((each) => {
        const term: Term = { kind: 'period', unit, term: attributeTerm(each.id) };
        return asPhrase(termFrame(id, term), each.id === date ? 'general:first' : 'general:later');
      });

const label: Senses = ({ id, label }) => showing(id, label, `general:label:${label.length}`);
const key: Senses = ({ id, key }) => showing(id, key.length === 1 ? key : []);
const everything: Senses = ({ id, attributes }) =>
  showing(
    id,
    attributes.map((each) => each.id),
  );

const namesPeople = ({ kind, type, role, words, isParty }: Attribute): boolean =>
  type === 'text' && role !== 'id' && (kind === 'person' || isAgent(words) || (!!isParty && kind !== 'organisation'));
const namesOwner = ({ words, role }: Attribute): boolean => isOwner(words) && (role === 'name' || role === 'category');
const isWhen = (each: Attribute): boolean => isTime(each) && !each.words.some((word) => REMOVED.has(word));

const discounts = amounts(({ role, words }) => role === 'measure' && words.includes('discount'));

/** The "off" of "20% off". */
const reduction: Senses = (entity, sentence, span) =>
  sentence.numbers.some(({ end, unit }) => end === span.start && unit) ? discounts(entity, sentence, span) : [];

const PHONES = new Set(['phone', 'telephone', 'mobile', 'cell']);

/** Words that fit any table, and so have a sense for each that the message may be about. */
const GENERAL: readonly (readonly [name: string, Senses, phrases: string])[] = [
  ['label', label, 'name, names, full name, full names, title, titles, called, named'],
  ['key', key, 'id, ids, identifier, identifiers, code, codes, number, numbers, #'],
  [
    'all',
    everything,
    'information, info, details, detail, data, everything, all columns, all fields, all information, all info, all details, all the information, all the details',
  ],
  [
    'rows',
    things(() => true),
    'records, record, rows, entries, ones, things, items, stuff, anything, instances, everything',
  ],
  [
    'people',
    things(({ kind }) => kind === 'person'),
    'who, whom, whose, people, person, persons, anyone, anybody, someone, everyone, everybody, individuals, folks',
  ],
  ['person', eachAttribute(namesPeople), 'who, whom, whose, people, person'],
  ['owner', eachAttribute(namesOwner), 'who, whom, whose, person, people'],
  ['party', things(({ kind }) => kind === 'organisation'), 'who, whom'],
  ['party-named', eachAttribute(({ kind, type }) => kind === 'organisation' && type === 'text'), 'who, whom'],
  ['phone', eachAttribute(({ words }) => words.some((word) => PHONES.has(word))), 'number, numbers'],
  ['time', eachAttribute(isWhen), 'when, date, dates, time, what time'],
  ['place', eachAttribute(({ kind }) => kind === 'place'), 'where, location, locations, place, places'],
  ['time-spent', amounts(isTimeSpent), 'time, how much time, time spent, time logged, how long'],
  ['time-spent', measuredIn('hour'), 'hours, hrs'],
  ['time-spent', measuredIn('minute'), 'minutes, mins'],
  ['measured', measuredIn('kilometer'), 'km, kms, kilometres, kilometers'],
  ['measured', measuredIn('mile'), 'miles'],
  ['measured', measuredIn('ton'), 'tonnes, tons, tonnage'],
  ['measured', measuredIn('kilogram'), 'kg, kgs, kilos, kilograms'],
  ['measured', measuredIn('liter'), 'litres, liters'],
  ['discount', reduction, 'off'],
  ['next', nextUp, 'next'],
  ['visit', nearestVisit('to'), 'last in, last here, last come in, last came in'],
  ['visit', nearestVisit('from'), 'next in, next here, next coming in, next due in'],
  ['quantity', amounts(isQuantity), 'units, units sold, pieces, items, how many, sold, sell, shifted, shift, volume'],
  [
    'best-selling',
    bestSelling('high'),
    'best selling, top selling, best seller, best sellers, bestselling, most sold, most popular, sold the most, sells best, sell best, sold best, sells the best, top sellers, fastest movers',
  ],
  ['worst-selling', bestSelling('low'), 'worst selling, least sold, sold the least, slowest selling'],
  ['free', free, 'free, for free, free of charge'],
  [
    'loss',
    atLoss,
    'make a loss, made a loss, making a loss, loss making, loss - making, losing money, lose money, lost money, unprofitable, in the red',
  ],
  [
    'count',
    ({ id }) => [asPhrase(countFrame(id))],
    'count, counts, number, numbers, how many, frequency, frequencies, times, number of times, how many times, how often, total number, how big, volume, total',
  ],
  [
    'commonest',
    commonest('high'),
    'most common, most commonly, most frequent, most frequently, most popular, most often, most times, most, commonest, most used, most prominent, most typical, busiest, noisiest, most active, top, majority',
  ],
  [
    'rarest',
    commonest('low'),
    'least common, least commonly, least frequent, least frequently, least popular, least often, least times, fewest times, least, fewest, rarest, least used, quietest, least busy, least active',
  ],
  ['busiest', busiest('high'), 'busiest, most active, most popular, most visited'],
  ['quietest', busiest('low'), 'quietest, least busy, least active, least popular, least visited'],
  ['best-paid', bestPaid('high'), 'highest paid, best paid, top paid, highest earning, top earning'],
  ['worst-paid', bestPaid('low'), 'lowest paid, worst paid, lowest earning'],
  ['day', periods('day'), 'day, days'],
  ['week', periods('week'), 'week, weeks'],
  ['month', periods('month'), 'month, months'],
  ['quarter', periods('quarter'), 'quarter, quarters'],
  ['year', periods('year'), 'year, years'],
  ['weekday', periods('weekday'), 'weekday, day of week, day of the week'],
  ['hour', hourOfDay, 'hour, hours, hour of day, hour of the day, hours of the day, time of day, times of day'],
  ['weekends', onDays(WEEKDAYS.slice(5)), 'weekends, a weekend, weekend'],
  [
    'workdays',
    onDays(WEEKDAYS.slice(0, 5)),
    'weekdays, a weekday, working days, a working day, business days, workdays, work days',
  ],
  ...WEEKDAYS.map((day) => ['on-weekday', onDays([day]), `${day.toLowerCase()}s, a ${day.toLowerCase()}`] as const),
  ...WEEKDAYS.map((day) => ['weekday-of', everyWeek(day), day.toLowerCase()] as const),
  [
    'duration',
    duration,
    'duration, length, turnaround, turnaround time, lead time, resolution time, cycle time, time taken, length of stay',
  ],
  [
    'senior',
    senior,
    'longest serving, here the longest, with us the longest, with us longest, here longest, longest tenured, waiting longest, waiting the longest, open longest, open the longest',
  ],
  ['longest', longest('high'), 'longest, slowest'],
  ['quickest', longest('low'), 'shortest, fastest, quickest'],
];

/** These words name their own table, so it need not be one that the message speaks of. */
const WIDE = wordSet('quantity best-selling worst-selling loss visit time-spent measured');

const findGeneral = phraseFinder(GENERAL.map(([name, senses, phrases]) => [{ name, senses }, phrases] as const));

const nouns = MONEY_WORDS.filter(({ isVerb }) => !isVerb).map(({ phrases }) => phrases);
const singleWords = new Set(
  [...GENERAL.map(([, , phrases]) => phrases), ...nouns].flatMap((phrases) => phrases.split(/,\s+/)),
);
export const isGeneralWord = (word: string): boolean => singleWords.has(word);
export const generalWords = (): string[] => [
  ...GENERAL.flatMap(([, , phrases]) => phrases.split(/[, ]+/)),
  ...moneyWords(),
];

/** "Balance" is the table's Current Balance before it is whatever is owed. */
function isDespiteName(leaf: Leaf, entity: string, { mentions }: Sentence): boolean {
  const named = mentions
    .filter((each) => each.literal && coincide(each, leaf))
    .flatMap(({ name: { attribute } }) =>
      attribute?.entity === entity && attribute.role === 'measure' ? attribute.id : [],
    );
  const used = named.length > 0 ? conceptsIn(leaf.meaning) : undefined;
  return used !== undefined && used.size > 1 && !named.some((id) => used.has(id));
}

/** Whoever "has" a task is the one who does it, and not the one whom it is for. */
const asksWhoHas = (end: number, sentence: Sentence): boolean =>
  ['has', 'owns', 'handles'].includes(sentence.word(end)) &&
  sentence.exactValues.some(
    ({ start, attribute }) => start === end + 1 && sentence.schema.attribute(attribute).role !== 'category',
  );

export function generalSenses(sentence: Sentence): Leaf[] {
  return findGeneral(sentence).flatMap(({ entry: { name, senses }, phrase, start, end }) => {
    const features = [`general:${name}`, `general:${name}=${phrase}`];
    const isOpening =
      /^([.?,]?|and)$/.test(sentence.word(start - 1)) ||
      ['filler', 'request', 'pronoun'].includes(sentence.words[start - 1]?.role ?? '');
    // Anywhere else these words only begin a relative clause.
    if (!isOpening && sentence.words[start]?.role === 'relative' && end - start === 1) return [];
    if (isOpening) features.push(`general:${name}:opening`);
    if (name === 'owner' && asksWhoHas(end, sentence)) features.push('general:owner:has');
    if (isImperative(sentence, start)) features.push('name:opens-request');
    if (end - start > 1) features.push('word:idiom');
    const entities = WIDE.has(name) ? sentence.schema.catalog.entities.map(({ id }) => id) : sentence.likely;
    return entities.flatMap((id) => {
      const table = `general:table:${sentence.salience(id)}`;
      return senses(sentence.schema.entity(id), sentence, { start, end }).map((offer) => {
        const own = [...features, table, `${table}:${name}`, ...offer.features];
        const leaf = sense({ start, end: offer.end ?? end }, offer.category, offer.meaning, own);
        return withFeature(leaf, isDespiteName(leaf, id, sentence) && 'general:despite-name');
      });
    });
  });
}
