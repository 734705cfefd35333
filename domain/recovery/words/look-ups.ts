import type { Attribute } from '../../catalog/catalog.ts';
import { holds, type Span } from '../../chart/edge.ts';
import { isWord } from '../../english/index.ts';
import type { Lexicon } from '../../lexicon/lexicon.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { indexValues, type ValueHit } from '../../lexicon/values.ts';
import { textOf } from '../../text/tokens.ts';
import { bearingsOf } from '../bearing.ts';

/** Words that may be a value of an attribute whose values are too many to index. */
export interface LookUp {
  readonly attribute: Attribute;
  readonly texts: readonly string[];
}

/** Each look-up may read a whole table. */
const MOST = { texts: 6, attributes: 4 };

/** Runs of words that look like a name, and are not one that the index has. Once stuck, any idle noun does. */
function novelNames(sentence: Sentence, isStuck: boolean): string[] {
  const bearings = bearingsOf(sentence);
  const runs: Span[] = [];
  sentence.words.forEach(({ token, partOfSpeech, english }, position) => {
    const bearing = bearings[position];
    const isCode = bearing === 'number' && token.kind === 'word';
    const isIdle = isStuck && bearing === 'foreign' && partOfSpeech !== 'verb';
    const isValue = bearing === 'value' && (isStuck || !english || token.capitalised);
    if (bearing !== 'stranger' && !isValue && !isCode && !isIdle) return;
    if (token.kind === 'number' && runs.at(-1)?.end !== position) return;
    const last = runs.at(-1)?.end === position && !isCode ? runs.pop() : undefined;
    runs.push({ start: last?.start ?? position, end: position + 1 });
  });
  const isIndexed = (position: number): boolean => sentence.exactValues.some((value) => holds(value, position));
  return runs.flatMap(({ start, end }) => {
    const unknown = sentence.tokens.slice(start, end).filter((_, index) => !isIndexed(start + index));
    // One word of a name may be misspelt, and is then found by way of the others.
    const pieces = unknown.length > 1 ? unknown.filter(({ word }) => word.length > 3 && !isWord(word)) : [];
    return unknown.length > 0 ? [textOf(unknown), ...pieces.map(({ text }) => text)] : [];
  });
}

/** The look-ups that a parse would like made (Psli3), in the tables that the message speaks of first. */
export function lookUpsFor(sentence: Sentence, isStuck: boolean): LookUp[] {
  const unlisted = sentence.schema.catalog.entities.flatMap(({ attributes }) =>
    attributes.filter(({ moreValues }) => moreValues),
  );
  const texts = unlisted.length > 0 ? novelNames(sentence, isStuck).slice(0, MOST.texts) : [];
  if (texts.length === 0) return [];
  const promise = ({ id, entity, role }: Attribute): number =>
    4 * Number(sentence.mentioned.has(id)) +
    2 * Number(sentence.likely.includes(entity)) +
    Number(role === 'name' || role === 'id');
  return unlisted
    .sort((a, b) => promise(b) - promise(a))
    .slice(0, MOST.attributes)
    .map((attribute) => ({ attribute, texts }));
}

/** The lexicon with the values that were found, which then have senses like any others. */
export function knowing(lexicon: Lexicon, found: readonly ValueHit[]): Lexicon {
  const { schema, values: listed } = lexicon;
  const entities = found.map(({ attribute: id, values }) => {
    const attribute = schema.attribute(id);
    const novel = values.filter((value) => !listed.exact(value).some((hit) => hit.attribute === id));
    return { ...schema.entity(attribute.entity), attributes: [{ ...attribute, values: novel }] };
  });
  const added = indexValues({ ...schema.catalog, entities });
  const values: Lexicon['values'] = {
    ...listed,
    exact: (text) => [...added.exact(text), ...listed.exact(text)],
    partial: (text, most) => [...added.partial(text, most), ...listed.partial(text, most)],
    hasWord: (word) => added.hasWord(word) || listed.hasWord(word),
    nearest: (text, attribute) => [...added.nearest(text, attribute), ...listed.nearest(text, attribute)],
  };
  return { ...lexicon, values, foundWords: [...added.words()] };
}
