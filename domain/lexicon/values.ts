import pluralize from 'pluralize';
import type { Attribute, Catalog } from '../catalog/catalog.ts';
import { lemmas } from '../english/index.ts';
import { lazy } from '../english/tables.ts';
import { grouped } from '../text/groups.ts';
import { remembered } from '../text/remembered.ts';
import { editDistance } from './edit-distance.ts';
import { createSpeller } from './spelling.ts';
import { valueKey, valueWords } from './value-words.ts';

export { valueWords };

export interface ValueHit {
  readonly attribute: string;
  /** Every stored spelling of the one value. */
  readonly values: readonly string[];
}

export interface PartialHit extends ValueHit {
  /** The part of the value's words that the text has, up to 1. */
  readonly share: number;
}

export interface ValueIndex {
  /** Values that are the text, whatever their case, accents, punctuation or spacing. */
  exact(text: string): readonly ValueHit[];
  /** Values with all the words of the text, in any order or number: the `most` shortest of each attribute. */
  partial(text: string, most: number): readonly PartialHit[];
  /** The states that are some form of a verb: Withdrawn for "withdraw". */
  states(verb: string): readonly ValueHit[];
  /** The values of several words that have these initials: Research & Development for "rd". */
  abbreviated(initials: string): readonly ValueHit[];
  /** False when no value has the word. True of punctuation, which may lie inside any value. */
  hasWord(word: string): boolean;
  /** The alphabetic words of all values. */
  words(): Iterable<string>;
  /** The closest whole values, to offer when the text is not there. */
  nearest(text: string, attribute?: string): readonly ValueHit[];
}

interface Value {
  readonly attribute: string;
  readonly values: string[];
  readonly words: readonly string[];
}

/** The values of one attribute. Those under a word are in order of length. */
interface Shelf {
  readonly attribute: string;
  readonly byKey: ReadonlyMap<string, Value>;
  readonly byWord: ReadonlyMap<string, readonly Value[]>;
  /** How its keys and words start, so that a look-up among many tables visits few shelves. */
  readonly openings: ReadonlySet<string>;
}

const MOST_PHRASES = 5000;
const MOST_OFFERS = 3;
const MOST_STATES = 20;
/** Among more values than this, some are bound to have any initials. */
const MOST_ABBREVIATED = 60;
/** A word that more values share than this says little about which was meant. */
const CANDIDATES_PER_WORD = 30;
const ALPHABETIC = /^\p{L}+$/u;

export function indexValues(catalog: Catalog): ValueIndex {
  const shelves = catalog.entities
    .flatMap((entity) => [...entity.attributes, ...(entity.references ?? [])])
    .filter((attribute) => attribute.type === 'text' && attribute.values.length > 0)
    .map(shelfOf);
  const known = new Set<string>();
  for (const shelf of shelves) for (const word of shelf.byWord.keys()) known.add(word);
  const byOpening = new Map<string, Shelf[]>();
  for (const shelf of shelves)
    for (const opening of shelf.openings) byOpening.set(opening, [...(byOpening.get(opening) ?? []), shelf]);
  const mayHold = (text: string): readonly Shelf[] => byOpening.get(openingOf(text)) ?? [];
  const speller = createSpeller(known);
  const formsOf = remembered((word): readonly string[] => inflections(word).filter((form) => known.has(form)));

  /** The values of the attributes with no more than so many, under each of their keys. */
  const filed = (most: number, keysOf: (value: Value) => readonly string[]): ((key: string) => ValueHit[]) => {
    const index = lazy(() => {
      const values = shelves.flatMap(({ byKey }) => (byKey.size <= most ? [...byKey.values()] : []));
      return grouped(
        values.flatMap((value) => keysOf(value).map((key) => ({ key, value }))),
        ({ key }) => key,
      );
    });
    return (key) =>
      index()
        .get(key)
        ?.map(({ value }) => hitOf(value)) ?? [];
  };
  const byInitials = filed(MOST_ABBREVIATED, ({ words }) => [
    words.flatMap((word) => (['and', 'of', 'the'].includes(word) ? [] : word[0])).join(''),
  ]);
  const exact = remembered((text): readonly ValueHit[] => {
    const key = valueKey(valueWords(text));
    const found = mayHold(key).filter(({ byKey }) => byKey.has(key));
    return found.map(({ byKey }) => hitOf(byKey.get(key) as Value));
  }, MOST_PHRASES);

  return {
    exact,
    abbreviated: (initials) => (initials.length > 1 ? byInitials(initials) : []),
    states: filed(MOST_STATES, ({ words }) => (words.length === 1 ? lemmas(words[0] as string) : [])),
    partial(text, most) {
      const words = valueWords(text);
      if (words.length === 0 || words.some((word) => formsOf(word).length === 0)) return [];
      const wanted = [...new Set(words)].map(formsOf);
      const holders = new Set(wanted[0]?.flatMap(mayHold));
      return shelves
        .filter((shelf) => holders.has(shelf))
        .flatMap((shelf) => havingAll(shelf, wanted, most))
        .map((value) => ({ ...hitOf(value), share: Math.min(1, wanted.length / new Set(value.words).size) }))
        .sort((a, b) => b.share - a.share);
    },
    hasWord: remembered((word) => valueWords(word).every((part) => formsOf(part).length > 0) || exact(word).length > 0),
    words: () => [...known].filter((word) => ALPHABETIC.test(word)),
    nearest(text, attribute) {
      const words = valueWords(text);
      const typed = [...new Set([...words, words.join('')])];
      const similar = typed.flatMap((word) => [word, ...speller.near(word).map((near) => near.word)]);
      const searched = shelves.filter((shelf) => attribute === undefined || shelf.attribute === attribute);
      const candidates = searched.flatMap((shelf) => [
        ...similar.flatMap((word) => shelf.byWord.get(word)?.slice(0, CANDIDATES_PER_WORD) ?? []),
        ...(attribute !== undefined && shelf.byKey.size <= CANDIDATES_PER_WORD ? shelf.byKey.values() : []),
      ]);
      return closest(words, new Set(candidates)).map(hitOf);
    },
  };
}

const openingOf = (text: string): string => text.slice(0, 3);

const hitOf = ({ attribute, values }: Value): ValueHit => ({ attribute, values });

const shelved = new WeakMap<Attribute['values'], Shelf>();

/** After a change to the data, only the attributes that gained a value are shelved again. */
function shelfOf(attribute: Attribute): Shelf {
  const known = shelved.get(attribute.values);
  const shelf = known?.attribute === attribute.id ? known : shelve(attribute);
  shelved.set(attribute.values, shelf);
  return shelf;
}

function shelve({ id: attribute, values }: Attribute): Shelf {
  const byKey = new Map<string, Value>();
  for (const stored of values) {
    const spelling = String(stored);
    const words = valueWords(spelling);
    if (words.length === 0) continue;
    const key = valueKey(words);
    const same = byKey.get(key);
    if (same) same.values.push(spelling);
    else byKey.set(key, { attribute, values: [spelling], words });
  }
  const byWord = new Map<string, Value[]>();
  for (const value of [...byKey.values()].sort((a, b) => a.words.length - b.words.length)) {
    for (const word of value.words) {
      const holders = byWord.get(word);
      if (!holders) byWord.set(word, [value]);
      else if (holders.at(-1) !== value) holders.push(value);
    }
  }
  return { attribute, byKey, byWord, openings: new Set([...byKey.keys(), ...byWord.keys()].map(openingOf)) };
}

/** Words of one or two letters have no number: "as" is not the plural of "a". */
const inflections = remembered((word): readonly string[] => {
  if (word.length < 3 || !ALPHABETIC.test(word)) return [word];
  const other = pluralize.singular(word);
  const form = other === word ? pluralize.plural(word) : other;
  return form === word || form.length < 3 ? [word] : [word, form];
});

/** Reads only the values under the rarest word, and only until it has enough. */
function havingAll({ byWord }: Shelf, wanted: readonly (readonly string[])[], most: number): Value[] {
  const frequency = (forms: readonly string[]): number =>
    forms.reduce((sum, form) => sum + (byWord.get(form)?.length ?? 0), 0);
  const rarest = wanted.reduce((a, b) => (frequency(b) < frequency(a) ? b : a));
  const found: Value[] = [];
  for (const form of rarest) {
    const enough = found.length + most;
    for (const value of byWord.get(form) ?? []) {
      if (found.length >= enough) break;
      if (wanted.every((forms) => forms.some((each) => value.words.includes(each)))) found.push(value);
    }
  }
  return [...new Set(found)].sort((a, b) => a.words.length - b.words.length).slice(0, most);
}

/** Ranks by the part of the text that must change to give the value, or to give some of its words. */
function closest(words: readonly string[], candidates: Iterable<Value>): Value[] {
  const typed = words.join('');
  const reach = typed.length / 2;
  const wordByWord = (value: Value): number =>
    words.reduce(
      (sum, word) => sum + Math.min(word.length, ...value.words.map((each) => editDistance(word, each, 2))),
      0,
    );
  return [...candidates]
    .map((value) => {
      const whole = editDistance(typed, value.words.join(''), reach);
      // A whole value wins a tie with a part of another.
      return { value, distance: Math.min(whole, wordByWord(value) + 0.1) };
    })
    .filter(({ distance }) => distance <= Math.max(1, typed.length * 0.7))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MOST_OFFERS)
    .map(({ value }) => value);
}
