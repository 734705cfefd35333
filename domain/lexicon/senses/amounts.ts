/** General words for stock, debts, quantities and time. */

import type { Attribute, Entity } from '../../catalog/catalog.ts';
import { unitOf } from '../../english/index.ts';
import { allOf } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { conditionFrame, frameOf } from '../../meaning/frames/frames.ts';
import type { Comparison, Condition, Direction, Term } from '../../meaning/graph.ts';
import { HEADLINE, isPlanned, isQuantity, isStock, sizesOf } from '../../meaning/sizes.ts';
import { attributeTerm, summaryOf } from '../../meaning/terms.ts';
import { inUnit } from '../../meaning/units.ts';
import { openingWith } from '../../text/word-lists.ts';
import { type Senses, showing } from './of-table.ts';
import { unpaid } from './progress.ts';
import { sense } from './sense.ts';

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

const comparedWithZero = ({ id }: Attribute, comparison: Comparison): Condition => ({
  kind: 'compare',
  term: attributeTerm(id),
  comparison,
  to: { kind: 'constant', value: 0 },
});

/** An amount both as it stands in each row, and added up. */
export const amounts =
  (test: (attribute: Attribute) => boolean): Senses =>
  (span, entity, features, sentence) => [
    ...sizesOf(entity)
      .flatMap(({ term }) =>
        entity.attributes.filter((each) => test(each) && term.kind === 'attribute' && term.attribute === each.id),
      )
      .flatMap((each, place) => {
        const own = [
          ...features,
          place === 0 ? 'general:first' : 'general:later',
          ...(isPlanned(each) ? ['missing:planned'] : []),
          ...(sentence.evokes(each.id) ? ['general:evoked'] : []),
          ...(isQuantity(each) && sentence.tokens.some(({ word }) => word === 'much')
            ? ['general:quantity:how-much']
            : []),
        ];
        return [
          ...showing(span, entity, [each.id], own),
          sense(span, 'phrase', frameOf(entity.id, { show: [total(each)] }), [...own, 'general:summed']),
        ];
      }),
  ];

/** "Hours" is a column of hours, or failing that any time spent, in hours. */
export const timeIn =
  (unit: string): Senses =>
  (span, entity, features, sentence) => {
    if (entity.attributes.some(isIn(unit))) return amounts(isIn(unit))(span, entity, features, sentence);
    return amounts(isTimeSpent)(span, entity, features, sentence).flatMap((leaf) => {
      const frame = leaf.meaning as Frame;
      const show = frame.show.flatMap((term) => inUnit(term, unit, sentence.schema) ?? []);
      return show.length > 0 ? { ...leaf, meaning: { ...frame, show } } : [];
    });
  };

/** What is in stock is worth its quantity at the price of one. */
export const worth: Senses = (span, { id, attributes }, features) => {
  const quantity = attributes.find(isStock);
  const price = attributes.find(named('price')) ?? attributes.find(named('cost'));
  if (!quantity || !price || attributes.some(named('total amount value'))) return [];
  const term: Term = {
    kind: 'arithmetic',
    operation: '*',
    left: attributeTerm(quantity.id),
    right: attributeTerm(price.id),
  };
  return [
    sense(span, 'phrase', frameOf(id, { show: [term] }), features),
    sense(span, 'phrase', frameOf(id, { show: [summaryOf(id, 'sum', term)] }), [...features, 'general:summed']),
  ];
};

export const usedUp: Senses = (span, { id, attributes }, features, sentence) =>
  // "What are we out of", but not "out of those".
  (sentence.word(span.end - 1) === 'of' && sentence.tokens[span.end]?.kind !== 'punctuation' ? [] : attributes)
    .filter(isStock)
    .map((each) => sense(span, 'condition', conditionFrame(id, [comparedWithZero(each, '<=')]), features));

const isReorderLevel = ({ role, words }: Attribute): boolean =>
  role === 'measure' && REORDER_LEVELS.test(words.join(' '));

/** Stock is low only by a level that the table gives. */
export const runningLow: Senses = (span, { id, attributes }, features) => {
  const level = attributes.find(isReorderLevel);
  const stock = attributes.find((each) => isStock(each) && !isReorderLevel(each) && each.unit !== 'money');
  if (!level || !stock) return [];
  const low: Condition = {
    kind: 'compare',
    term: attributeTerm(stock.id),
    comparison: '<=',
    to: attributeTerm(level.id),
  };
  return [sense(span, 'condition', conditionFrame(id, [low]), features)];
};

const isDeduction = named('discount tax vat refund refunded');

/** "Free shipping" had no charge for shipping, and a "free ticket" no price. */
export const free: Senses = (span, { id, attributes }, features, { mentions }) => {
  const isNil = (each: Attribute): boolean => each.role === 'measure' && each.min === 0 && !isDeduction(each);
  const charges = mentions.flatMap(({ start, end, grades, name: { attribute } }) =>
    start === span.end && attribute?.entity === id && isNil(attribute) && /^(exact|synonym)$/.test(grades[0] ?? '')
      ? [{ attribute, end }]
      : [],
  );
  const price = attributes.filter(named('price charged fare')).slice(0, 1).filter(isNil);
  return (charges.length > 0 ? charges : price.map((attribute) => ({ attribute, end: span.end }))).map(
    ({ attribute, end }) =>
      sense({ ...span, end }, 'condition', conditionFrame(id, [comparedWithZero(attribute, '=')]), features),
  );
};

export const overdrawn: Senses = (span, { id, attributes }, features) =>
  attributes
    .filter(named('balance'))
    .map((each) => sense(span, 'condition', conditionFrame(id, [comparedWithZero(each, '<')]), features));

const takingsOf = (entity: Entity): Term[] =>
  sizesOf(entity)
    .filter(({ isMoney, merit }) => isMoney && merit > HEADLINE)
    .slice(0, 1)
    .map(({ term }) => summaryOf(entity.id, 'sum', term));

export const bestSelling =
  (direction: Direction): Senses =>
  (span, entity, features) => {
    const by = (feature: string) => (term: Term) =>
      sense(span, 'ranking', { frame: frameOf(entity.id, { show: [term] }), direction }, [...features, feature]);
    const sold = entity.attributes.filter((each) => isQuantity(each) && !isStock(each));
    return [...sold.map(total).map(by('general:first')), ...takingsOf(entity).map(by('general:later'))];
  };

const billsOf = (entity: Entity): Term[] => (unpaid(entity).length > 0 ? takingsOf(entity) : []);

/** What is owed: the column that says so, or else the amounts that are still to be paid. */
export const owed: Senses = (span, entity, features, sentence) =>
  debtsOf(entity).length > 0
    ? amounts((each) => debtsOf(entity).includes(each))(span, entity, features, sentence)
    : billsOf(entity).map((each) =>
        sense(
          span,
          'phrase',
          frameOf(entity.id, { things: allOf(entity.id, ...unpaid(entity)), show: [each] }),
          features,
        ),
      );

export const owing: Senses = (span, entity, features) =>
  [...debtsOf(entity).map((each) => [comparedWithZero(each, '>')]), ...billsOf(entity).map(() => unpaid(entity))].map(
    (where) => sense(span, 'condition', conditionFrame(entity.id, where), features),
  );

/** With a profit below zero. Of several profits, the last is the bottom line. */
export const atLoss: Senses = (span, { id, attributes }, features) => {
  const profit = attributes.findLast(
    (each) => each.unit !== 'percent' && (named('profit')(each) || each.words.join(' ') === 'net income'),
  );
  const test = { kind: 'number', comparison: '<', value: 0 } as const;
  return profit
    ? [sense(span, 'filter', { kind: 'measure', frame: frameOf(id, { show: [total(profit)] }), test }, features)]
    : [];
};
