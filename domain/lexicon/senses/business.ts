/** Senses of the words for states, events and metrics. */

import { coincide, encloses, type Leaf, outspans, overlap } from '../../chart/edge.ts';
import type { Feature } from '../../chart/feature.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { allOf, not } from '../../meaning/conditions.ts';
import { conditionFrame, frameOf } from '../../meaning/frames/frames.ts';
import type { Condition, Things } from '../../meaning/graph.ts';
import { type Metric, rowFigureOf } from '../../meaning/model/metric.ts';
import { asOf } from '../../meaning/periods.ts';
import { attributeTerm, summaryOf } from '../../meaning/terms.ts';
import type { BusinessMention } from '../business-words.ts';
import type { Sentence } from '../sentence.ts';
import { sense } from './sense.ts';

/** How the words stand to the data's own names and values, and to longer phrases of business. */
function rivalry(mention: BusinessMention, { business, mentions, exactValues, schema }: Sentence): Feature[] {
  const { kind, entity } = mention;
  const mates = [entity, ...schema.tablematesOf(entity).map(({ id }) => id)];
  const names = mentions.filter((each) => each.literal && encloses(each, mention));
  const values = exactValues.filter((each) => encloses(each, mention));
  const own = names.find(({ whole, name }) => whole && mates.includes(name.entity.id));
  return [
    values.length > 0 &&
      `${kind}:also-value:${values.some(({ attribute }) => mates.includes(schema.attribute(attribute).entity)) ? 'own' : 'other'}`,
    own
      ? `${kind}:also-name:${own.name.attribute?.type ?? 'table'}`
      : names.some(({ whole }) => whole) && `${kind}:also-name:other`,
    [...business, ...names, ...values].some((each) => outspans(each, mention)) && 'business:inside-longer',
  ];
}

/** "Revenue by stage" and "revenue of lost deals" have picked their own rows. */
function unsaid(where: readonly Condition[], mention: BusinessMention, sentence: Sentence): readonly Condition[] {
  const apart = <Said extends Leaf | Pick<Leaf, 'start' | 'end'>>(all: readonly Said[]): Said[] =>
    all.filter((each) => !overlap(each, mention));
  const said = new Set([
    ...apart(sentence.values).flatMap(({ attribute, how }) => (how === 'part' ? [] : attribute)),
    ...apart(sentence.mentions).flatMap(({ name, literal }) =>
      literal && name.attribute?.role === 'category' ? name.attribute.id : [],
    ),
    ...conceptsIn(apart(sentence.business).flatMap(({ kind, things }) => (kind === 'state' && things?.where) || [])),
  ]);
  return where.filter(
    (each) =>
      !sentence.schema.attributesAmong(conceptsIn(each)).some(({ id, role }) => role !== 'measure' && said.has(id)),
  );
}

/** A total or an average of one figure also stands for that figure in each row: "deals with a sales cycle over 90 days". */
function metricSenses(mention: BusinessMention, metric: Metric, features: Feature[], sentence: Sentence): Leaf[] {
  const { entity, term, where, name } = asOf(metric, sentence.today);
  const things = allOf(entity, ...unsaid(where, mention, sentence));
  const each = rowFigureOf(term);
  const own = [...features, sentence.wordsIn(mention).join(' ') === name && 'metric:by-name'];
  return [
    sense(mention, 'phrase', frameOf(entity, { things, show: [term] }), [...own, `metric:${term.kind}`]),
    ...(each ? [sense(mention, 'phrase', frameOf(entity, { things, show: [each] }), [...own, 'metric:each-row'])] : []),
  ];
}

function thingSenses(mention: BusinessMention, things: Things, features: Feature[], sentence: Sentence): Leaf[] {
  const { entity, where } = things;
  const isAfterSubject = /^(pronoun|have)$/.test(sentence.words[mention.start - 1]?.role ?? '');
  const { kind, form, attribute } = mention;
  // "Won in May": the verb names its date, for a period to follow.
  const dated =
    form === 'verb' &&
    attribute?.entity === entity &&
    frameOf(entity, { things, show: [attributeTerm(attribute.id)], verbal: true });
  if (form !== 'noun')
    return [
      sense(mention, 'condition', conditionFrame(entity, where), [
        ...features,
        isAfterSubject && `${kind}:after-subject`,
      ]),
      ...(dated ? [sense(mention, 'phrase', dated, [...features, 'event:as-date'])] : []),
    ];
  const counted = frameOf(entity, { things, show: [summaryOf(entity, 'count')] });
  return [
    sense(mention, 'phrase', frameOf(entity, { things, named: true }), [...features, `${kind}:as-things`]),
    sense(mention, 'phrase', counted, [...features, `${kind}:as-count`]),
  ];
}

/** "Hires" are those who have a hire date. */
function thingsOf({ kind, form, entity, attribute, things }: BusinessMention): Things | undefined {
  if (things || kind !== 'event' || form !== 'noun') return things;
  return attribute?.empty
    ? allOf(attribute.entity, not({ kind: 'empty', term: attributeTerm(attribute.id) }))
    : allOf(entity);
}

export function businessSenses(sentence: Sentence): Leaf[] {
  return sentence.business.flatMap((mention) => {
    const { kind, name, form, entity, isGeneral, metric, start, end } = mention;
    const salience = sentence.salience(entity);
    const isInView = (each: BusinessMention): boolean =>
      coincide(each, mention) && sentence.likely.includes(each.entity);
    const things = thingsOf(mention);
    if ((!metric && !things) || (isGeneral && !isInView(mention) && sentence.business.some(isInView))) return [];
    const features = [
      kind,
      `${kind}:${form}:${isGeneral ? 'general' : 'particular'}`,
      `${kind}:table:${salience}`,
      isGeneral && `${kind}=${name}`,
      end - start > 1 && 'word:idiom',
      end - start > 1 && 'business:phrase',
      ...rivalry(mention, sentence),
    ];
    return metric
      ? metricSenses(mention, metric, features, sentence)
      : thingSenses(mention, asOf(things as Things, sentence.today), features, sentence);
  });
}
