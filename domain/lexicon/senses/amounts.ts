/** General words for quantities and time. */

import { playersOf } from '../../catalog/binding/roles.ts';
import type { Attribute, Entity } from '../../catalog/catalog.ts';
import type { Feature } from '../../chart/feature.ts';
import { conversion, unitOf } from '../../english/index.ts';
import { same } from '../../meaning/canonical.ts';
import { comparing } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf, termFrame } from '../../meaning/frames/frames.ts';
import type { Comparison, Condition, Direction, Term } from '../../meaning/graph.ts';
import { rowFigureOf } from '../../meaning/model/metric.ts';
import { modelOf } from '../../meaning/model/model.ts';
import { HEADLINE, isPlanned, isQuantity, isStock, sizesOf } from '../../meaning/sizes.ts';
import { attributeTerm, summaryOf } from '../../meaning/terms.ts';
import { inUnit } from '../../meaning/units.ts';
import { asCondition, asPhrase, asRanking, type Offer, type Senses } from './of-table.ts';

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

/** "Hours" is a column of hours, or failing that any time spent, in hours. So too for "km" and "tonnes". */
export const measuredIn =
  (unit: string): Senses =>
  (entity, sentence, span) => {
    if (entity.attributes.some(isIn(unit))) return amounts(isIn(unit))(entity, sentence, span);
    const isAlike = (each: Attribute): boolean =>
      unit === 'hour' || unit === 'minute' ? isTimeSpent(each) : conversion(each.unit, unit) !== undefined;
    return amounts(isAlike)(entity, sentence, span).flatMap(({ meaning, features }) => {
      const show = (meaning as Frame).show.flatMap((term) => inUnit(term, unit, sentence.schema) ?? []);
      return show.length > 0 ? asPhrase(frameOf(entity.id, { show }), ...features) : [];
    });
  };

const isDeduction = ({ plays = {} }: Attribute): boolean => ['discount', 'tax', 'refund'].some((role) => plays[role]);

/** "Free shipping" had no charge for shipping, and a "free ticket" no price. */
export const free: Senses = ({ id, attributes }, { mentions }, span) => {
  const isNil = (each: Attribute): boolean => each.role === 'measure' && each.min === 0 && !isDeduction(each);
  const charges = mentions.flatMap(({ start, end, grades, name: { attribute } }) =>
    start === span.end && attribute?.entity === id && isNil(attribute) && /^(exact|synonym)$/.test(grades[0] ?? '')
      ? { ...asCondition(id, [vsZero(attribute, '=')]), end }
      : [],
  );
  const price = [...playersOf('price', attributes), ...playersOf('amount', attributes)].slice(0, 1).filter(isNil);
  return charges.length > 0 ? charges : price.map((each) => asCondition(id, [vsZero(each, '=')]));
};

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

/** With a profit below zero. */
export const atLoss: Senses = ({ id }, { schema }) => {
  const model = modelOf(id, schema);
  const profit = model?.metric('net_profit') ?? model?.metric('gross_profit');
  const test = { kind: 'number', comparison: '<', value: 0 } as const;
  const meaning = profit?.entity === id && ({ kind: 'measure', frame: termFrame(id, profit.term), test } as const);
  if (!meaning) return [];
  const each = rowFigureOf(profit.term);
  const isLine = each && schema.entity(id).label.some((label) => schema.attribute(label).unique);
  return [isLine ? asCondition(id, [comparing(each, '<', 0)]) : { category: 'filter', meaning, features: [] }];
};
