/** The words of the concepts that a catalog is bound to. */
import { SURE } from '../catalog/binding/roles.ts';

import type { Attribute } from '../catalog/catalog.ts';
import { sameWords, stem, withoutName } from '../catalog/inference/names.ts';
import type { Span } from '../chart/edge.ts';
import type { Concept, EventConcept } from '../concepts/concept.ts';
import { GENERAL } from '../concepts/general.ts';
import type { Word } from '../english/word-facts.ts';
import { same } from '../meaning/canonical.ts';
import type { Things } from '../meaning/graph.ts';
import { holding } from '../meaning/model/markers.ts';
import type { Metric } from '../meaning/model/metric.ts';
import { modelsOf, type TableModel } from '../meaning/model/model.ts';
import type { Schema } from '../meaning/schema.ts';
import { fold } from '../text/fold.ts';
import { grouped } from '../text/groups.ts';
import { memoised } from '../text/remembered.ts';
import { tokenise } from '../text/tokens.ts';
import { wordsOf } from '../text/word-lists.ts';

/** A noun may be said in the plural and a verb in any form, but an adjective only as it is written. */
type Form = 'noun' | 'verb' | 'adjective';

interface Phrase {
  readonly kind: 'table' | 'thing' | 'role' | 'state' | 'event' | 'metric';
  readonly name: string;
  readonly form: Form;
  readonly words: readonly string[];
}

/** Words of the message, with what they mean for one table. */
export interface BusinessMention extends Span, Omit<Phrase, 'words'> {
  readonly entity: string;
  /** Any table might have it. */
  readonly isGeneral: boolean;
  /** The team's vocabulary has the words. */
  readonly isOwn?: boolean;
  /** The column that it names, or the date of its event or metric. */
  readonly attribute?: Attribute;
  /** Those in its state. */
  readonly things?: Things;
  readonly metric?: Metric;
}

const spelt = (phrase: string): string[] =>
  /^[a-z ]+$/.test(phrase) ? phrase.split(' ') : tokenise(phrase).flatMap(({ word }) => (word === '-' ? [] : word));

function phrasesIn({ nouns, said, roles = {}, states = {}, events = {}, metrics = {} }: Concept): Phrase[] {
  const listed = (kind: Phrase['kind'], name: string, lists: Partial<Record<Form, string>>): Phrase[] =>
    (['noun', 'verb', 'adjective'] as const).flatMap((form) =>
      wordsOf(lists[form] ?? '').map((phrase) => ({ kind, name, form, words: spelt(phrase) })),
    );
  return [
    ...listed('table', '', { noun: said }),
    ...listed('thing', '', { noun: nouns }),
    ...Object.entries(roles).flatMap(([name, role]) => listed('role', name, { noun: role.said, verb: role.verbs })),
    ...Object.entries(states).flatMap(([name, each]) =>
      listed('state', name, { noun: each.nouns, adjective: each.said }),
    ),
    ...Object.entries(events).flatMap(([name, each]) => listed('event', name, { noun: each.nouns, verb: each.verbs })),
    ...Object.entries(metrics).flatMap(([name, each]) =>
      listed('metric', name, { noun: `${name} ${each.said ?? ''}` }),
    ),
  ];
}

const phrasesOf = memoised((concept: Concept) => grouped(phrasesIn(concept), ({ words }) => words[0] as string));

/** Where a phrase that starts at a position ends. "No-shows" are no shows. */
function endOf({ words: wanted, form }: Phrase, words: readonly Word[], start: number): number | undefined {
  let at = start;
  for (const [place, each] of wanted.entries()) {
    // "Who do we buy it from" leaves its preposition until last.
    const isStranded = (word: Word, last: number): boolean =>
      last > at &&
      word.token.word === each &&
      word.role === 'preposition' &&
      words[last + 1]?.token.kind === 'punctuation';
    if (form === 'verb' && place === 1 && wanted.length === 2 && words.some(isStranded)) return at;
    if (place > 0 && words[at]?.token.word === '-') at++;
    const word = words[at++];
    const mayInflect = form === 'verb' ? place === 0 : form === 'noun' && word?.token.word.endsWith('s');
    if (!word || (word.token.word !== each && !(mayInflect && formsOf(word).includes(each)))) return undefined;
  }
  return at;
}

/** The dictionary has no plural of "SKU". */
const formsOf = ({ forms, english, token }: Word): readonly string[] =>
  english ? forms : [token.word, token.word.replace(/s$/, '')];

/** "Open deals", "the book", "how many hires": no verb stands there, unless it is a participle. */
function standsAsNoun(words: readonly Word[], at: number): boolean {
  const [{ token, role }, word] = [words[at - 1] ?? words[0], words[at]] as [Word, Word];
  const isBase = word.forms.length === 1 || word.token.word.endsWith('s');
  const opens =
    token.kind === 'punctuation' || token.word === 'many' || role === 'determiner' || role === 'preposition';
  return isBase && opens && !['to', 'that', 'left'].some((each) => [token.word, word.token.word].includes(each));
}

/** Those of a concept's phrases that start at a position, whether or not any table can give them a meaning. */
export function phrasesAt(concept: Concept, words: readonly Word[], start: number): (Span & { phrase: Phrase })[] {
  const word = words[start] as Word;
  return (word.token.quote === undefined ? formsOf(word) : [])
    .flatMap((form) => phrasesOf(concept).get(form) ?? [])
    .flatMap((phrase) => {
      const end = endOf(phrase, words, start);
      return end && !(phrase.form === 'verb' && standsAsNoun(words, start)) ? { phrase, start, end } : [];
    });
}

type Meaning = Pick<BusinessMention, 'entity' | 'attribute' | 'things' | 'metric'>;

/** An event whose state may be lacking, and that has no date either, says only that the things are there. */
function befallen(
  { date, state, isOfParties }: EventConcept,
  concept: Concept,
  model: TableModel,
): Meaning | undefined {
  if (isOfParties && !model.entities.some(({ kind }) => kind === 'person' || kind === 'organisation')) return undefined;
  const [attribute, things] = [model.attribute(date), state ? model.things(state, concept) : undefined];
  const isLacking = state ? !model.value(state, concept) : date && !model.value(date, concept);
  const isOnlyDated = !!attribute && same(things?.where, [holding(attribute)]);
  return isLacking
    ? undefined
    : { entity: model.homeOf(concept).id, attribute, things: isOnlyDated ? undefined : things };
}

function meaningOf({ kind, name, words }: Phrase, concept: Concept, model: TableModel): Meaning | undefined {
  switch (kind) {
    case 'table':
      return { entity: model.homeOf(concept).id };
    case 'thing': {
      // Rows with an Order ID that repeats are not orders, and where some have the type Charge, the rest are no charges.
      const isColumn = model.attributes.some(
        (each) =>
          sameWords(withoutName(stem(each.words)), words) ||
          (each.role === 'category' &&
            each.distinct > 1 &&
            each.values.some((value) => fold(String(value)) === words.join(' '))),
      );
      const isLikeliest = concept === model.concepts.find(({ nouns }) => nouns);
      return isLikeliest && !isColumn ? { entity: model.homeOf(concept).id } : undefined;
    }
    case 'role': {
      const attribute = model.role(name);
      // A column that only may play the role does not take words from one that has them.
      const isAnother = (each: Attribute): boolean => each !== attribute && each.words.join(' ') === words.at(-1);
      if ((attribute?.plays?.[name] ?? SURE) < SURE && model.attributes.some(isAnother)) return undefined;
      return attribute && { entity: attribute.entity, attribute };
    }
    case 'state': {
      const things = model.things(name, concept);
      return things && { entity: things.entity, things };
    }
    case 'event':
      return befallen(concept.events?.[name] as EventConcept, concept, model);
    case 'metric': {
      const metric = model.metric(name);
      return metric && { entity: metric.entity, metric, attribute: model.schema.findAttribute(metric.date ?? '') };
    }
  }
}

/** For each table, the most particular concept that has some words is the one that says what they mean. */
export function findBusinessWords(words: readonly Word[], schema: Schema): BusinessMention[] {
  const saidOf = memoised((concept: Concept) => words.flatMap((_, start) => phrasesAt(concept, words, start)));
  return modelsOf(schema).flatMap((model) => {
    const found: BusinessMention[] = [];
    for (const concept of model.concepts) {
      const taken = found.slice();
      for (const { phrase, start, end } of saidOf(concept)) {
        const { kind, name, form } = phrase;
        const isAt = (each: BusinessMention): boolean => each.start === start && each.end === end && each.kind === kind;
        const isSaid = taken.some(isAt) || found.some((each) => isAt(each) && each.name === name && each.form === form);
        const meaning = !isSaid && meaningOf(phrase, concept, model);
        // Deals that are closing have not yet closed.
        const isUnderWay =
          form === 'verb' && /ing$/.test(words[start]?.token.word ?? '') && !/ing$/.test(phrase.words[0] ?? '');
        if (meaning && !(isUnderWay && meaning.things))
          found.push({
            kind,
            name,
            form,
            start,
            end,
            isGeneral: concept === GENERAL,
            isOwn: concept === model.own,
            ...meaning,
          });
      }
    }
    return found;
  });
}

/** Every word of those concepts, for mending a slip. */
export const businessWords = memoised((schema: Schema): ReadonlySet<string> => {
  const concepts = new Set(modelsOf(schema).flatMap((model) => model.concepts));
  return new Set(
    [...concepts].flatMap((concept) => [...phrasesOf(concept).values()].flat().flatMap(({ words }) => words)),
  );
});
