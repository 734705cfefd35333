/** Whether it mattered that a reading passed over a word. */

import { holds, overlap, type Span } from '../chart/edge.ts';
import type { Feature } from '../chart/feature.ts';
import type { Concept } from '../concepts/concept.ts';
import { GENERAL } from '../concepts/general.ts';
import { frequency } from '../english/morphology.ts';
import type { Word } from '../english/word-facts.ts';
import { type BusinessMention, phrasesAt } from '../lexicon/business-words.ts';
import type { Mention } from '../lexicon/mentions.ts';
import { restatesAmount } from '../lexicon/senses/money.ts';
import { isNarrower } from '../lexicon/senses/pruning/loose-words.ts';
import type { Sentence } from '../lexicon/sentence.ts';
import { occursIn } from '../meaning/canonical.ts';
import type { Condition, Question } from '../meaning/graph.ts';
import { modelOf } from '../meaning/model/model.ts';
import { asOf } from '../meaning/periods.ts';
import { isEmptyWord, isEventful, namesMeasure } from '../recovery/losses.ts';
import { fold } from '../text/fold.ts';
import { memoised } from '../text/remembered.ts';
import { wordsOf } from '../text/word-lists.ts';

/** What a question says of its things, and the figures that it asks for. */
function affirmed({ things, show }: Question): object[] {
  const within = (where: readonly Condition[]): Condition[] =>
    where.flatMap((each) => (each.kind === 'related' ? within(each.things.where) : each));
  return [...within(things.where), ...show, ...(things.rank ? [things.rank.term] : [])];
}

/** A word passed over loses nothing if what it names is in the meaning anyway. */
export function isRedundant(
  sentence: Sentence,
  word: Span,
  question: Question,
  concepts: ReadonlySet<string>,
): boolean {
  if (namesMeasure(sentence, word.start, concepts)) return false;
  const restates = (mention: Mention): boolean => {
    const { grades, name } = mention;
    if (grades.includes('loose') || !concepts.has((name.attribute ?? name.entity).id)) return false;
    if (grades.includes('similar') && !name.attribute && isNarrower(mention, name.entity, sentence)) return false;
    return !!mention.bound || !(grades.includes('verb') && isEventful(sentence, word.start));
  };
  const mentions = sentence.mentions.filter((mention) => overlap(mention, word));
  const isMet = ({ things, metric }: BusinessMention): boolean => {
    const parts = asOf(things?.where ?? (metric ? [metric.term, ...metric.where] : []), sentence.today);
    return parts.length > 0 && parts.every((part) => occursIn(part, affirmed(question)));
  };
  const business = sentence.business.filter((mention) => overlap(mention, word));
  return restatesAmount(sentence, word.start, concepts) || mentions.some(restates) || business.some(isMet);
}

/** On the Zipf scale, where 4.5 is about one word in thirty thousand. */
const COMMON = 4.5;

/** How rare a word that was passed over is, and where it stood, which say much about whether it mattered. */
export function placeOf({ words }: Sentence, position: number, kind: string): Feature[] {
  const [before, after] = [position - 1, position + 1].map((index) => {
    const { role, token } = words[index] as Word;
    if (['and', 'of', 'whose', 'by', ','].includes(token.word)) return token.word;
    return token.kind === 'punctuation' ? 'edge' : (role ?? 'content');
  });
  const { partOfSpeech, plural, lemma } = words[position] as Word;
  const word = `ignored:${kind}:${partOfSpeech}`;
  const weight = isEmptyWord(lemma) ? 'empty' : frequency(lemma) >= COMMON ? 'common' : 'rare';
  return [
    word,
    `ignored:${weight}`,
    `ignored:${weight}:${partOfSpeech}`,
    `${word}:after:${before}`,
    `${word}:before:${after}`,
    plural && `${word}:plural`,
  ];
}

/** The words for a concept's things and their files, and those that head the columns which it may have. */
const wordsOfField = memoised(({ nouns = '', files = '', roles = {} }: Concept) => ({
  things: new Set(wordsOf(`${nouns} ${files}`).flatMap((phrase) => phrase.split(' '))),
  headings: new Set(Object.values(roles).flatMap(({ headings }) => wordsOf(headings))),
}));

/** "Fuel" says nothing more of a table of fuel cards, but "discount" asks for a column that it lacks. */
function inField(sentence: Sentence, position: number, entity: string): Feature {
  const { business, schema, words } = sentence;
  const model = modelOf(entity, schema);
  const word = words[position] as Word;
  const own = business.find((each) => holds(each, position) && model?.entities.some(({ id }) => id === each.entity));
  if (own || !model) return own && `ignored:business:${own.kind}`;
  const fields = model.concepts.filter((concept) => concept !== GENERAL).map(wordsOfField);
  if (fields.some(({ things }) => word.forms.some((form) => things.has(form)))) return 'ignored:of-field';
  const [lacking] = model.concepts.flatMap((concept) => phrasesAt(concept, words, position));
  if (lacking) return `ignored:lacking:${lacking.phrase.kind}`;
  return fields.some(({ headings }) => headings.has(word.lemma)) && 'ignored:lacking:heading';
}

/** In "noise complaints" and "bags of house blend" it only says what kind of thing a value is. */
export function bearingOnData(
  sentence: Sentence,
  position: number,
  { things }: Question,
  concepts: ReadonlySet<string>,
): Feature[] {
  const { schema, lexicon, mentions } = sentence;
  const { lemma, token } = sentence.words[position] as Word;
  const values = sentence.values.filter(({ attribute }) => concepts.has(attribute));
  const names = mentions.filter(({ name, literal }) => literal && name.attribute && concepts.has(name.attribute.id));
  const next = position + (sentence.word(position + 1) === 'of' ? 2 : 1);
  const isInValue = values.some((each) => each.values.some((value) => fold(String(value)).includes(lemma)));
  return [
    inField(sentence, position, things.entity),
    values.some(({ end }) => end === position) && 'ignored:after-value',
    values.some(({ start }) => start === next) && 'ignored:before-value',
    names.some(({ end }) => end === position) && 'ignored:after-column',
    names.some(({ start }) => start === position + 1) && 'ignored:before-column',
    fold(schema.entity(things.entity).table).includes(lemma) && 'ignored:in-title',
    isInValue ? 'ignored:in-used-value' : lexicon.values.hasWord(token.word) && 'ignored:in-other-value',
  ];
}
