// What Parsley knows of general English. Every function but splitIdentifier takes lower-case text.
import { entryOf, type Kind } from './dictionary.ts';
import { KINDS } from './lists/kinds.ts';
import { PLACES } from './lists/places.ts';
import { SAID_FOR, SAID_FOR_FLAGS } from './lists/said-for.ts';
import { UNIT_SIZES, UNITS } from './lists/units.ts';
import { STORED_AS, VALUES } from './lists/values.ts';
import { VERBS } from './lists/verbs.ts';
import { lemma } from './morphology.ts';
import { grouping, mapping } from './tables.ts';

export { commonWords, type Kind, type PartOfSpeech } from './dictionary.ts';
export { expansions, splitIdentifier } from './identifiers.ts';
export { frequency, isPlural, isWord, lemma, lemmas, partsOfSpeech, plural } from './morphology.ts';
export { type Related, related } from './related.ts';
export { type Grading, type Scale, scalesOf } from './scales.ts';

const places = grouping(PLACES);
const values = grouping(VALUES);
const kinds = mapping(KINDS);
const units = mapping(UNITS);

/** Looks a word up as it stands, and failing that by its lemma. */
function inAnyForm(lookUp: (word: string) => readonly string[], word: string): readonly string[] {
  const found = lookUp(word);
  return found.length ? found : lookUp(lemma(word));
}

/** Nouns of table and column names that a verb points to, best first: "earn" points to "salary". */
export const verbNouns: (lemma: string) => readonly string[] = mapping(VERBS);

/** The headings that tools give to what an owner calls so: "key events" for "conversion". */
export const headingsFor: (phrase: string) => readonly string[] = mapping(SAID_FOR);
export const flagsFor: (phrase: string) => readonly string[] = mapping(SAID_FOR_FLAGS);

/** The values that tools store for what an owner calls so: "denied" for "turn down". */
export const storedAs: (phrase: string) => readonly string[] = mapping(STORED_AS);

/** The other ways that data may spell a place. Some codes are also words: "in" is India and Indiana. */
export function placeNames(phrase: string): readonly string[] {
  if (!/^the |\.|s$/.test(phrase)) return places(phrase);
  const bare = phrase.replace(/^the /, '');
  const undotted = bare.replaceAll('.', '');
  const singular = undotted.replace(/(?<=an|i)s$/, '');
  const name = [bare, undotted, singular].find((each) => places(each).length);
  if (name === undefined) return [];
  return name === phrase ? places(name) : [name, ...places(name)].filter((other) => other !== phrase);
}

/** The usual codings of an ordinary value: "women" may be stored as "f" or "female". */
export function valueNames(word: string): readonly string[] {
  const name = values(word).length ? word : lemma(word);
  const others = values(name);
  return name === word || !others.length ? others : [name, ...others];
}

/** The kind of thing that a noun names. A phrase goes by its last word. */
export function kindOf(nounLemma: string): Kind {
  const head = nounLemma.slice(nounLemma.lastIndexOf(' ') + 1);
  return (kinds(head)[0] as Kind | undefined) ?? entryOf(head)?.kind ?? 'thing';
}

/** A unit's canonical name: "kilogram" for "kgs", and "money" for any currency. */
export function unitOf(word: string): string | undefined {
  return inAnyForm(units, word)[0];
}

/** How many of the second unit make one of the first, if they measure the same quantity. */
export function conversion(from = '', to = ''): number | undefined {
  const sizes = UNIT_SIZES.find((each) => Object.hasOwn(each, from) && Object.hasOwn(each, to));
  return sizes && (sizes[from] as number) / (sizes[to] as number);
}
