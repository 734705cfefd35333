/** The columns whose headings say that they identify something, and what that is called. */

import type { Attribute, Entity } from '../catalog.ts';
import { CONTACT, POSTAL } from '../inference/cues.ts';
import { personalName } from '../inference/entity.ts';
import {
  endsIn,
  endsWith,
  hasWord,
  kindOfWords,
  sameWords,
  soundsLikeKey,
  stem,
  type Words,
  withoutName,
} from '../inference/names.ts';
import { BARE_KEYS, BUYING, COUNTED, DOCUMENTS, LINES, PARTS, PAYROLL, PRODUCTS, TRADE, WARES } from './cues.ts';

export interface Key {
  readonly attributes: readonly Attribute[];
  readonly noun: Words;
  /** A code, an email address, a name, or a column such as ID that does not say what it identifies. */
  readonly form: 'code' | 'email' | 'name' | 'bare';
}

/** Each is compared with every column. */
const MOST_KEYS = 12;
const FORMS = ['bare', 'code', 'email', 'name'];

export const isParty = (noun: Words): boolean =>
  ['person', 'organisation'].includes(kindOfWords(noun)) || (endsIn(noun, COUNTED) && !endsIn(noun, WARES));
/** A thing that business is done with or about, unlike a status or a country that has a code. */
export const isBusinessThing = (noun: Words): boolean =>
  isParty(noun) || endsIn(noun, WARES) || endsIn(noun, DOCUMENTS);

const says = (table: Entity, cues: ReadonlySet<string>): boolean =>
  [table, ...table.attributes].some(({ words }) => hasWord(words, cues));
const isTrade = (table: Entity): boolean => says(table, TRADE);
const isBuying = ({ words, topic = [] }: Entity): boolean => hasWord([...words, ...topic], BUYING);

function codeNoun(words: Words): Words {
  const noun = stem(words).filter((word) => word === 'item' || !LINES.has(word));
  const isProduct = words.at(-1) === 'sku' || noun.join() === 'stock';
  return isProduct ? ['product'] : noun;
}

export function keyOf(attribute: Attribute, table: Entity): Key | undefined {
  const { words, type, role } = attribute;
  const as = (form: Key['form'], noun: Words): Key | undefined =>
    noun.length > 0 && noun.length <= 2 ? { attributes: [attribute], noun, form } : undefined;
  if (words.length === 1 && hasWord(words, BARE_KEYS)) return as('bare', table.words);
  if (words.includes('email')) {
    const owner = words.slice(0, words.indexOf('email'));
    if (isParty(owner)) return as('email', owner);
    return isTrade(table) && owner.length === 0 ? as('email', ['customer']) : undefined;
  }
  if (hasWord(words, CONTACT) || hasWord(words, POSTAL) || role === 'year') return undefined;
  const isNumbered = words.length > 1 && words.at(-1) === '#';
  if ((soundsLikeKey(words) && role !== 'measure') || isNumbered)
    return as('code', codeNoun(isNumbered ? words.slice(0, -1) : words));
  if (words.length === 1 && hasWord(words, DOCUMENTS) && !attribute.unit) return as('code', words);
  const said = withoutName(words);
  const noun = said.join() === 'contact' && isTrade(table) ? [isBuying(table) ? 'supplier' : 'customer'] : said;
  // A file of ad sets whose Ad set name repeats has several rows for each.
  const isNamesake = said !== words && sameWords(noun, table.words);
  // Spellings of a name count as one value, which a column provides for and a key does not.
  const isName = type === 'text' && !attribute.hasVariants && (isBusinessThing(noun) || isNamesake);
  return isName && !endsIn(noun, PARTS) && noun[0] !== 'line' ? as('name', noun) : undefined;
}

function fullName(table: Entity): Key[] {
  const attributes = personalName(table.attributes);
  const owner = attributes[0]?.words.slice(0, -2) ?? [];
  const noun = isParty(owner) ? owner : [says(table, PAYROLL) ? 'employee' : isTrade(table) ? 'customer' : 'person'];
  // In a table of people, two rows with one name are namesakes.
  const isUsable = attributes.length > 0 && !isParty(table.words) && !attributes.some((each) => each.hasVariants);
  return isUsable ? [{ attributes, noun, form: 'name' }] : [];
}

/** In a table of products with a Product ID each, two with one name are still two. */
function isRowItself({ noun, form }: Key, { key, words, attributes }: Entity): boolean {
  const own = attributes.find(({ id }) => id === key.join());
  return own !== undefined && endsWith(words, noun) && (form !== 'code' || endsWith(stem(own.words), noun));
}

/** The surest first. `taken` are the attributes that links begin or end at, whose things have a table already. */
export function keysOf(table: Entity, taken: ReadonlySet<string>): Key[] {
  const listed = table.lists?.flatMap(({ parts }) => parts.map(({ attribute }) => attribute)) ?? [];
  const repeats = ({ type, unique, distinct }: Attribute): boolean =>
    (type === 'text' || type === 'number') && !unique && distinct > 1;
  return [...table.attributes.flatMap((each) => keyOf(each, table) ?? []), ...fullName(table)]
    .filter(({ attributes }) =>
      attributes.every((each) => repeats(each) && !taken.has(each.id) && !listed.includes(each.id)),
    )
    .filter((key) => !isRowItself(key, table))
    .sort((a, b) => FORMS.indexOf(a.form) - FORMS.indexOf(b.form))
    .slice(0, MOST_KEYS);
}

/** Whether a heading speaks of the thing: Customer Class, Item Description of a product. */
export const speaksOf = (words: Words, noun: Words): boolean =>
  words.some((word) => endsWith(noun, [word]) || (PRODUCTS.has(word) && endsIn(noun, PRODUCTS)));
