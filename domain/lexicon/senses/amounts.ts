/** General words for stock, debts, quantities and time. */

import type { Attribute, Entity } from '../../catalog/catalog.ts';
import type { Feature } from '../../chart/feature.ts';
import { unitOf } from '../../english/index.ts';
import { same } from '../../meaning/canonical.ts';
import { allOf, comparing } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf, termFrame } from '../../meaning/frames/frames.ts';
import type { Comparison, Condition, Direction, Term } from '../../meaning/graph.ts';
import { HEADLINE, isPlanned, isQuantity, isStock, sizesOf } from '../../meaning/sizes.ts';
import { arithmetic, attributeTerm, summaryOf } from '../../meaning/terms.ts';
import { inUnit } from '../../meaning/units.ts';
import { openingWith } from '../../text/word-lists.ts';
import { asCondition, asPhrase, asRanking, type Offer, type Senses } from './of-table.ts';
import { unpaid } from './progress.ts';

const REORDER_LEVELS = openingWith(`reorder_level reorder_point reorder_threshold reorder_at re_order_level
  re_order_point re_order_threshold re_order_at minimum_stock minimum_level safety_stock safety_level par`);

const named = (names: string): ((attribute: Attribute) => boolean) => {
  const wanted = new Set(names.split(' '));
  return ({ role, words }) => role === 'measure' && words.some((word) => wanted.has(word));
};

const hasDebtName = named('owed owing arrears outstanding debt due dues unpaid');
/** Not Days Past Due, nor the balance of a bank account. */
const isDebt = (attribute: Attribute): boolean =>
  (attribute.unit ?? 'money') === 'money' &&
  !attribute.words.some((word) => ['count', 'number', 'days', 'monthly'].includes(word)) &&
  (hasDebtName(attribute) ||
    /^(open|remaining) amount$|^(open|remaining|invoice|bill|loan|principal) balance$/.test(attribute.words.join(' ')));

/** Beside what has been paid, a balance is what has not. */
function debtsOf({ attributes }: Entity): Attribute[] {
  const debts = attributes.filter(isDebt);
  const isBilled = attributes.some(
    ({ words }) => words.includes('due') || /^(amount paid|paid( amount)?)$/.test(words.join(' ')),
  );
  return debts.length > 0 || !isBilled
    ? debts
    : attributes.filter(({ role, words }) => role === 'measure' && words.join() === 'balance');
}

export const isIn =
  (wanted: string) =>
  ({ role, unit, words }: Attribute): boolean =>
    role === 'measure' && [unit, ...words.map(unitOf)].includes(wanted);

export const isTimeSpent = (attribute: Attribute): boolean =>
  ['hour', 'minute', 'second', 'millisecond'].some((unit) => isIn(unit)(attribute));

const total = ({ id, entity }: Attribute): Term => summaryOf(entity, 'sum', attributeTerm(id));

const vsZero = ({ id }: Attribute, comparison: Comparison): Condition => comparing(attributeTerm(id), comparison, 0);

/** An amount both as it stands in each row, and added up. */
const eitherWay = ({ id }: Entity, term: Term, ...features: Feature[]): Offer[] => [
  asPhrase(termFrame(id, term), ...features),
  asPhrase(termFrame(id, summaryOf(id, 'sum', term)), ...features, 'general:summed'),
];

export const amounts =
  (test: (attribute: Attribute) => boolean): Senses =>
  (entity, sentence) =>
    sizesOf(entity)
      .flatMap(({ term }) => entity.attributes.filter((each) => test(each) && same(term, attributeTerm(each.id))))
      .flatMap((each, place) =>
        eitherWay(
          entity,
          attributeTerm(each.id),
          place === 0 ? 'general:first' : 'general:later',
          isPlanned(each) && 'missing:planned',
          sentence.evokes(each.id) && 'general:evoked',
          isQuantity(each) && sentence.says('much') && 'general:quantity:how-much',
        ),
      );

/** "Hours" is a column of hours, or failing that any time spent, in hours. */
export const timeIn =
  (unit: string): Senses =>
  (entity, sentence, span) => {
    if (entity.attributes.some(isIn(unit))) return amounts(isIn(unit))(entity, sentence, span);
    return amounts(isTimeSpent)(entity, sentence, span).flatMap(({ meaning, features }) => {
      const show = (meaning as Frame).show.flatMap((term) => inUnit(term, unit, sentence.schema) ?? []);
      return show.length > 0 ? asPhrase(frameOf(entity.id, { show }), ...features) : [];
    });
  };

/** What is in stock is worth its quantity at the price of one. */
export const worth: Senses = (entity) => {
  const { attributes } = entity;
  const quantity = attributes.find(isStock);
  const price = attributes.find(named('price')) ?? attributes.find(named('cost'));
  if (!quantity || !price || attributes.some(named('total amount value'))) return [];
  return eitherWay(entity, arithmetic(attributeTerm(quantity.id), '*', attributeTerm(price.id)));
};

export const usedUp: Senses = ({ id, attributes }, sentence, { end }) => {
  // "What are we out of", but not "out of those".
  if (sentence.word(end - 1) === 'of' && !sentence.isMark(end)) return [];
  return attributes.filter(isStock).map((each) => asCondition(id, [vsZero(each, '<=')]));
};

const isReorderLevel = ({ role, words }: Attribute): boolean =>
  role === 'measure' && REORDER_LEVELS.test(words.join(' '));

/** Stock is low only by a level that the table gives. */
export const runningLow: Senses = ({ id, attributes }) => {
  const level = attributes.find(isReorderLevel);
  const stock = attributes.find((each) => isStock(each) && !isReorderLevel(each) && each.unit !== 'money');
  return level && stock ? [asCondition(id, [comparing(attributeTerm(stock.id), '<=', attributeTerm(level.id))])] : [];
};

const isDeduction = named('discount tax vat refund refunded');

/** "Free shipping" had no charge for shipping, and a "free ticket" no price. */
export const free: Senses = ({ id, attributes }, { mentions }, span) => {
  const isNil = (each: Attribute): boolean => each.role === 'measure' && each.min === 0 && !isDeduction(each);
  const charges = mentions.flatMap(({ start, end, grades, name: { attribute } }) =>
    start === span.end && attribute?.entity === id && isNil(attribute) && /^(exact|synonym)$/.test(grades[0] ?? '')
      ? { ...asCondition(id, [vsZero(attribute, '=')]), end }
      : [],
  );
  const price = attributes.filter(named('price charged fare')).slice(0, 1).filter(isNil);
  return charges.length > 0 ? charges : price.map((each) => asCondition(id, [vsZero(each, '=')]));
};

export const overdrawn: Senses = ({ id, attributes }) =>
  attributes.filter(named('balance')).map((each) => asCondition(id, [vsZero(each, '<')]));

const takingsOf = (entity: Entity): Term[] =>
  sizesOf(entity)
    .filter(({ isMoney, merit }) => isMoney && merit > HEADLINE)
    .slice(0, 1)
    .map(({ term }) => summaryOf(entity.id, 'sum', term));

export const bestSelling =
  (direction: Direction): Senses =>
  (entity) => {
    const by = (feature: string) => (term: Term) => asRanking(termFrame(entity.id, term), direction, feature);
    const sold = entity.attributes.filter((each) => isQuantity(each) && !isStock(each));
    return [...sold.map(total).map(by('general:first')), ...takingsOf(entity).map(by('general:later'))];
  };

const billsOf = (entity: Entity): Term[] => (unpaid(entity).length > 0 ? takingsOf(entity) : []);

/** What is owed: the column that says so, or else the amounts that are still to be paid. */
export const owed: Senses = (entity, sentence, span) => {
  const [{ id }, debts] = [entity, debtsOf(entity)];
  if (debts.length > 0) return amounts((each) => debts.includes(each))(entity, sentence, span);
  return billsOf(entity).map((each) => asPhrase(frameOf(id, { things: allOf(id, ...unpaid(entity)), show: [each] })));
};

export const owing: Senses = (entity) => [
  ...debtsOf(entity).map((each) => asCondition(entity.id, [vsZero(each, '>')])),
  ...billsOf(entity).map(() => asCondition(entity.id, unpaid(entity))),
];

/** With a profit below zero. Of several profits, the last is the bottom line. */
export const atLoss: Senses = ({ id, attributes }) => {
  const profit = attributes.findLast(
    (each) => each.unit !== 'percent' && (named('profit')(each) || each.words.join(' ') === 'net income'),
  );
  const test = { kind: 'number', comparison: '<', value: 0 } as const;
  const meaning = profit && ({ kind: 'measure', frame: termFrame(id, total(profit)), test } as const);
  return meaning ? [{ category: 'filter', meaning, features: [] }] : [];
};
