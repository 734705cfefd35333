import { unique } from '../meaning/canonical.ts';
import { phraseWords } from './glossary.ts';

// Every way to call the entities and attributes of a catalog.

import type { Attribute, Entity } from '../catalog/catalog.ts';
import { finestLabel } from '../catalog/grid.ts';
import { sameWords } from '../catalog/inference/names.ts';
import { headingOf } from '../catalog/naming.ts';
import { isNoise, nameWords } from '../catalog/nouns/titles.ts';
import { isProfit, PLAN } from '../concepts/levels.ts';
import { splitIdentifier } from '../english/index.ts';
import { isQuestion, unwrapped } from '../english/questions.ts';
import { factsOf } from '../english/word-facts.ts';
import type { Schema } from '../meaning/schema.ts';
import { fold } from '../text/fold.ts';
import { wordSet } from '../text/word-lists.ts';
import { answeringWordings, questionWordings, refrainOf } from './survey-names.ts';

const KINDS_OF_NAME = wordSet('first last full short family given display common official');

type Words = readonly string[];

/** One way to call an entity or an attribute. Sets of its words are bit masks. */
export interface Name {
  readonly entity: Entity;
  readonly attribute?: Attribute;
  readonly words: Words;
  /** The words that tell nothing here, as when they repeat the name of the attribute's table. */
  readonly repeated: number;
  /** The words that only name the table that the attribute refers to. */
  readonly referred: number;
  readonly functional: number;
  /** A part of it, or a word like one of its own, is no mention of it. */
  readonly onlyWhole?: boolean;
  /** The team's vocabulary gave it. */
  readonly taught?: boolean;
  /** It was given as a verb. */
  readonly verbal?: boolean;
  /** It is the telling words of a survey's question. */
  readonly asked?: boolean;
}

export type Wording = Pick<Name, 'words' | 'onlyWhole' | 'taught' | 'verbal' | 'asked'> & { readonly idle?: Words };

export const onlyWhole = (words: Words): Wording => ({ words, onlyWhole: true });

/** A mask has a bit for each. */
const MOST_WORDS = 30;
/** An attribute with more values does not sort rows into kinds. */
const MOST_KINDS = 50;

const maskOf = (words: Words, test: (word: string) => boolean): number =>
  words.reduce((mask, word, index) => (test(word) ? mask | (1 << index) : mask), 0);

const sharesForm = (word: string, others: Words): boolean =>
  others.some((other) => factsOf(other).forms.some((form) => factsOf(word).forms.includes(form)));

const isWithin = (words: Words, others: Words): boolean =>
  words.every((word) => !/\w/.test(word) || sharesForm(word, others));
const isSame = (a: Words, b: Words): boolean => isWithin(a, b) && isWithin(b, a);

/** Rows with a Task ID are tasks, and those with a Pet Name are pets, whatever their table is called. */
function nameBy([id, second]: Words, { words }: Entity, schema: Schema): string[] {
  const [stem, last = '', more] = id && !second && !schema.referenceOf(id) ? schema.attribute(id).words : [];
  if (!stem || more || !['id', 'number', 'reference', 'name'].includes(last)) return [];
  const isNoun = factsOf(stem).english && !KINDS_OF_NAME.has(stem) && stem.length > 2 && !sharesForm(stem, words);
  return isNoun && !schema.catalog.entities.some((other) => !other.gathers && sharesForm(stem, other.words))
    ? [stem]
    : [];
}

/** "PO" is a name of purchase orders, if the data itself uses it. */
function initialsOf({ words }: Entity, entities: readonly Entity[]): string[] {
  const initials = words.map((word) => word[0]).join('');
  const isUsed =
    words.length > 1 && entities.some(({ attributes }) => attributes.some((each) => each.words[0] === initials));
  return isUsed && initials !== 'id' && !factsOf(initials).role ? [initials] : [];
}

/** Where some rows have the type Charge, "charges" are those, and where a column is Customer, "customers" are its values. */
function ownPhrases({ attributes, key }: Entity): Words[] {
  return attributes.flatMap(({ id, words, role, values, distinct }) => [
    key.includes(id) ? words : words.filter((word) => !['id', 'name', 'number'].includes(word)),
    ...(role === 'category' && distinct > 1 && distinct <= MOST_KINDS
      ? values.map((value) => fold(String(value)).split(' '))
      : []),
  ]);
}

/** The rows of Jobs & Quotes go by either noun. */
const conjunctsOf = (words: Words): Words[] =>
  words.length === 3 && words[1] === 'and' ? [words.slice(0, 1), words.slice(2)] : [];

function entityWordings(entity: Entity, schema: Schema): Wording[] {
  const { entities } = schema.catalog;
  const others = entities.filter((other) => other !== entity && !other.gathers);
  const own = entity.aliases || entity.topic ? ownPhrases(entity) : [];
  const isFree = (words: Words): boolean =>
    !others.some((other) => isSame(words, other.words)) && !own.some((phrase) => isSame(words, phrase));
  const topic = (entity.topic ?? []).filter(
    (word) => isFree([word]) && !entity.attributes.some(({ words }) => sharesForm(word, words)),
  );
  // "Jira tickets", "survey respondents": the topic may stand beside any noun of the rows.
  const onTopic = (words: Words): Wording => ({
    words: [...topic.filter((word) => !words.includes(word)), ...words],
    idle: topic.filter((word) => !words.includes(word)),
  });
  const nouns = new Set([entity.key, entity.label].flatMap((ids) => nameBy(ids, entity, schema)));
  // The source's own name is understood when it is said whole, with or without what saving added to it.
  const split = nameWords(entity.table);
  const forms = [phraseWords(entity.table), split, split.slice(0, split.findLastIndex((word) => !isNoise(word)) + 1)];
  const stored = unique(entity.view || entity.grid ? [] : forms)
    .filter((words) => !isWithin(words, entity.words) && isFree(words))
    .filter(
      (words) => entity.words.join() !== 'record' || !entity.attributes.some((each) => sameWords(each.words, words)),
    );
  return [
    onTopic(entity.words),
    ...conjunctsOf(entity.words).filter(isFree).map(onlyWhole),
    ...[...nouns, ...initialsOf(entity, entities)].map((noun) => ({ words: [noun] })),
    ...(entity.aliases ?? []).filter(isFree).map((words) => ({ ...onTopic(words), onlyWhole: true })),
    ...(topic.length > 0 ? [{ words: topic }] : []),
    ...stored.map(onlyWhole),
    ...answeringWordings(entity),
  ];
}

/** A name typed just as the data spells it is always understood, however it was cleaned or split. */
function attributeWordings(attribute: Attribute, table: Words, refrain: Words): Wording[] {
  const [{ words, sums }, column] = [attribute, headingOf(attribute)];
  if (sums) return ['value', 'total', 'amount', 'size'].map((word) => onlyWhole([...table, word]));
  const whole = [...new Set([column, attribute.column])].map(phraseWords).map(onlyWhole);
  if (isQuestion(column)) return [...questionWordings(attribute, refrain), ...whole];
  const spelled = phraseWords(unwrapped(column));
  return [
    { words, idle: table },
    ...(isWithin(spelled, words) ? [] : [{ words: spelled, idle: table }]),
    ...(unwrapped(column) === column ? [] : [onlyWhole(splitIdentifier(column))]),
  ];
}

/** "Net income" is a profit by any of its names, and no kind of income. Plain "profit" is the last that a report states. */
function resultWordings(attribute: Attribute, { attributes }: Entity): Wording[] {
  const name = attribute.words.join(' ');
  const short = [name, name.replace(/^net (?=\w+ \w)/, '')];
  const names = short.flatMap((each) => [
    each,
    ...['profit', 'income', 'earnings'].map((word) => each.replace(/(?<= )(?:profit|income|earnings)\b/, word)),
  ]);
  const versionOf = ({ words }: Attribute): string => words.filter((word) => PLAN.test(word)).join(' ');
  const version = versionOf(attribute);
  const isLast = attribute === attributes.findLast((each) => isProfit(each) && versionOf(each) === version);
  const general = ['profit', 'bottom line', ...(/^(?:gross|ebit)/.test(name) ? [] : ['net profit', 'net income'])];
  const last = isLast ? general.map((each) => `${each} ${version}`.trim()) : [];
  return [...new Set([...names, ...last])].map((each) => onlyWhole(each.split(' ')));
}

/** The labels down the side of a grid are its lines, whatever their heading. */
const lineWordings = (attribute: Attribute, entity: Entity): Wording[] =>
  entity.grid === 'entry' && attribute === finestLabel(entity) && !attribute.words.includes('line')
    ? [['line'], ['line', 'item']].map(onlyWhole)
    : [];

function nameOf(entity: Entity, attribute: Attribute | undefined, given: Wording, referred: Words = []): Name {
  const { idle = [], ...wording } = given;
  const words = wording.words.slice(0, MOST_WORDS);
  const unlessAll = (mask: number): number => (mask === (1 << words.length) - 1 ? 0 : mask);
  return {
    ...wording,
    entity,
    attribute,
    words,
    repeated: unlessAll(maskOf(words, (word) => sharesForm(word, idle))),
    referred: maskOf(words, (word) => sharesForm(word, referred)),
    functional: unlessAll(maskOf(words, (word) => ![undefined, 'request', 'filler'].includes(factsOf(word).role))),
  };
}

/** One column of a list is meant only when its heading is said whole: "Labels 2". */
function partNames(entity: Entity, { list, column }: Attribute, schema: Schema): Name[] {
  return (list?.parts ?? [])
    .map(({ attribute }) => schema.attribute(attribute))
    .filter((part) => headingOf(part) !== column)
    .map((part) => nameOf(entity, part, onlyWhole(phraseWords(part.column))));
}

function ownWordings(attribute: Attribute, entity: Entity, refrain: Words): Wording[] {
  // The column Customer and the customers that it names are one sense.
  if (entity.view && isSame(attribute.words, entity.words) && attribute.role !== 'measure') return [];
  const isResult = entity.grid === 'summary' && (isProfit(attribute) || attribute.words[0] === 'net');
  return isResult ? resultWordings(attribute, entity) : attributeWordings(attribute, entity.words, refrain);
}

export function namesOf(schema: Schema): Name[] {
  const { entities, vocabulary } = schema.catalog;
  const taught = [...(vocabulary?.synonyms ?? []), ...(vocabulary?.verbs ?? [])];
  return entities.flatMap((entity) => {
    if (entity.gathers)
      return [entity.words, ...(entity.aliases ?? [])].map((words) => nameOf(entity, undefined, onlyWhole(words)));
    const refrain = refrainOf(entity);
    return [undefined, ...entity.attributes].flatMap((attribute) => {
      const { id } = attribute ?? entity;
      const reference = attribute && schema.referenceOf(id);
      const referred = reference ? schema.entity(reference.to).words : [];
      const inferred = attribute
        ? [...ownWordings(attribute, entity, refrain), ...lineWordings(attribute, entity)]
        : entityWordings(entity, schema);
      const given = taught
        .filter(({ target }) => target === id)
        .map((entry) => ({
          ...onlyWhole(phraseWords(entry.phrase)),
          taught: true,
          verbal: vocabulary?.verbs.includes(entry),
        }));
      return [
        ...inferred.map((wording) => nameOf(entity, attribute, wording, referred)),
        ...given.map((wording) => nameOf(entity, attribute, wording)),
        ...(attribute ? partNames(entity, attribute, schema) : []),
      ];
    });
  });
}
