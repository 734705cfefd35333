import { expansions, isPlural, kindOf, lemmas, splitIdentifier, unitOf } from '../../english/index.ts';
import { isQuestion, readQuestion, unwrapped } from '../../english/questions.ts';
import { grouped } from '../../text/groups.ts';
import type { Attribute, Kind } from '../catalog.ts';
import { headingOf } from '../naming.ts';
import { CODE, CURRENCY_CODES, CURRENCY_SIGNS, IDENTIFIER, MONEY, NAME, PERCENT, PREPOSITIONS } from './cues.ts';

export type Words = readonly string[];
type Unit = Pick<Attribute, 'unit' | 'currency'>;

const BRACKETED = /\s*[([]([^)\]]*)[)\]]/;

/** A dot joins the parts of an id, so a part that has one is quoted. */
const idPart = (name: string) => (/[."]/.test(name) ? JSON.stringify(name) : name);

export function entityId({ name, schema }: { name: string; schema?: string }): string {
  return schema && schema !== 'public' ? `${idPart(schema)}/${idPart(name)}` : idPart(name);
}

export const attributeId = (entity: string, column: string): string => `${entity}.${idPart(column)}`;

export const hasWord = (words: Words, cues: ReadonlySet<string>): boolean => words.some((word) => cues.has(word));
export const endsIn = (words: Words, cues: ReadonlySet<string>): boolean => cues.has(words.at(-1) ?? '');

/** Whether `words` ends in `ending`, plurals aside. */
export function endsWith(words: Words, ending: Words): boolean {
  const offset = words.length - ending.length;
  return (
    ending.length > 0 && offset >= 0 && ending.every((word, i) => singular(word) === singular(words[offset + i] ?? ''))
  );
}

export const sameWords = (a: Words, b: Words): boolean => a.length === b.length && endsWith(a, b);
export const soundsLikeKey = (words: Words): boolean =>
  endsIn(words, IDENTIFIER) || endsIn(words, CODE) || words[0] === 'id';

/** What a key or reference is the key of: customer, from `Customer ID`. */
export const stem = (words: Words): Words => words.filter((word) => !IDENTIFIER.has(word) && !CODE.has(word));

/** Customer, from `Customer name`. */
export const withoutName = (words: Words): Words => (endsIn(words, NAME) ? words.slice(0, -1) : words);

export function singular(word: string): string {
  const base = word.endsWith('s') || isPlural(word) ? lemmas(word).find((lemma) => lemma !== word) : undefined;
  return base ?? word;
}

export function headOf(words: Words): number {
  const preposition = words.findIndex((word, i) => i > 0 && i < words.length - 1 && PREPOSITIONS.has(word));
  return preposition > 0 ? preposition - 1 : words.findLastIndex((word) => !/^\d+$/.test(word));
}

export function kindOfWords(words: Words): Kind {
  return kindOf(singular(words[headOf(words)] ?? ''));
}

export function wordsOfName(name: string): Words {
  // Capitals would cut an abbreviation such as LName in two.
  const words = splitIdentifier(expansions(name.toLowerCase()).length > 0 ? name.toLowerCase() : name);
  return words.length > 0 ? words : [name.toLowerCase()];
}

function currencyOf(text: string): Unit | undefined {
  const currency = CURRENCY_SIGNS[text] ?? (CURRENCY_CODES.has(text) ? text.toUpperCase() : undefined);
  return currency ? { unit: 'money', currency } : undefined;
}

function unitNamed(text: string): Unit | undefined {
  if (text === '%' || PERCENT.has(text)) return { unit: 'percent' };
  const unit = unitOf(text);
  return currencyOf(text) ?? (unit ? { unit } : undefined);
}

/** The words of a column's name, and the unit that its values have if they are amounts. */
export function readColumnName(heading: string): { words: Words; unit?: Unit } {
  if (isQuestion(heading))
    return { words: readQuestion(heading).gist, unit: unitNamed(/[%$€£¥]/.exec(heading)?.[0] ?? '') };
  const column = unwrapped(heading);
  const bracketed = unitNamed(BRACKETED.exec(column)?.[1]?.trim().toLowerCase().replace(/^in /, '') ?? '');
  if (bracketed) return { words: wordsOfName(column.replace(BRACKETED, ' ').trim() || column), unit: bracketed };
  const words = wordsOfName(column);
  const sign = /[%$€£¥]/.exec(column)?.[0];
  const last = words.at(-1) ?? '';
  const unit =
    unitNamed(sign ?? '') ??
    (hasWord(words, PERCENT) ? { unit: 'percent' } : undefined) ??
    (words.length > 1 && words.at(-2) !== 'per' ? unitNamed(last) : undefined) ??
    (hasWord(words, MONEY) && !words.includes('rate') ? { unit: 'money' } : undefined);
  return { words, unit };
}

/** Columns that cleaning left with one name take back the words that tell them apart. */
export function distinctlyNamed(attributes: readonly Attribute[]): Attribute[] {
  const namesakes = grouped(attributes, ({ words }) => words.join(' '));
  return attributes.map((attribute) => {
    const [column, { words }] = [headingOf(attribute), attribute];
    if (namesakes.get(words.join(' '))?.length === 1) return attribute;
    if (isQuestion(column)) return { ...attribute, words: readQuestion(column).telling };
    return unwrapped(column) === column ? attribute : { ...attribute, words: wordsOfName(column) };
  });
}
