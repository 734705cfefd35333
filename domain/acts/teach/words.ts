import type { Catalog, Entity } from '../../catalog/catalog.ts';
import { type DateOrderSetting, withDateOrders } from '../../catalog/values/date-order.ts';
import { areAsked, isConverted } from '../../catalog/values/earlier.ts';
import type { Provenance, TeamCommand, Vocabulary } from '../../catalog/vocabulary.ts';
import { factsOf, wordOf } from '../../english/word-facts.ts';
import { lengthSaid, phraseWords } from '../../lexicon/glossary.ts';
import { unfoldedSchema } from '../../meaning/totals.ts';
import { tokenise } from '../../text/tokens.ts';
import { wordsOf as phrasesIn } from '../../text/word-lists.ts';
import type { Entry } from '../journal.ts';
import type { Message, Scene } from '../scene.ts';

/** The entry of a vocabulary that a lesson amounts to. */
export type Sense =
  | { readonly kind: 'synonym'; readonly target: string }
  | { readonly kind: 'alias'; readonly attribute: string; readonly values: readonly (string | number)[] }
  | { readonly kind: 'command'; readonly settings: TeamCommand['settings'] }
  /** Of the ways between two tables, the one that is meant unless another is named. */
  | { readonly kind: 'link'; readonly attribute: string }
  | ({ readonly kind: 'date-order' } & DateOrderSetting)
  | { readonly kind: 'fiscal-start'; readonly month: number }
  | { readonly kind: 'definition' };

export interface Taught extends Provenance {
  readonly phrase: string;
  readonly english: string;
  readonly sense: Sense;
  /** The table that it is said of. A phrase may have a meaning for each. */
  readonly entity: string;
  /** The tables and columns that an answer must use to rest on it. */
  readonly concepts: readonly string[];
  readonly teacher: string;
  readonly day: string;
  /** The one user for whom it holds, since the phrase has another meaning for the rest. */
  readonly own?: string;
}

export const phraseKey = (phrase: string): string =>
  phraseWords(phrase)
    .map((word) => factsOf(word).lemma)
    .join(' ');

/** How many of the vocabulary's entries are for a phrase. */
export function meaningsOf(phrase: string, { vocabulary }: Catalog): number {
  const { synonyms = [], aliases = [], definitions = [], verbs = [], commands = [] } = vocabulary ?? {};
  const declared = [...(vocabulary?.states ?? []), ...(vocabulary?.metrics ?? [])]
    .flatMap(({ is, name, said = '' }) => (is ? [...new Set(phrasesIn(`${name} ${said}`))] : []))
    .map((each) => ({ phrase: each }));
  return wordsLike(phrase, [...synonyms, ...aliases, ...definitions, ...verbs, ...commands, ...declared]).length;
}

export const wordsLike = <Word extends { phrase: string }>(phrase: string, words: readonly Word[]): Word[] =>
  words.filter((word) => phraseKey(word.phrase) === phraseKey(phrase));

/** Who teaches a word, and when. */
export function signed({ message, today }: Scene): Pick<Taught, 'teacher' | 'day'> {
  return { teacher: message.name ?? message.user, day: today };
}

/** Whether a text has a phrase, or with `spare` all but its last words. */
export function says(text: string, phrase: string, spare = 0): boolean {
  const words = tokenise(text).map(wordOf);
  const wanted = phraseWords(phrase);
  return words.some((_, start) => lengthSaid(wanted, words, start) >= Math.max(1, wanted.length - spare));
}

export const isReplacedBy = (old: Taught, word: Taught): boolean =>
  phraseKey(old.phrase) === phraseKey(word.phrase) &&
  old.own === word.own &&
  (old.entity === word.entity || old.sense.kind === 'synonym' || word.sense.kind === 'synonym');

/** The words as an entry of the journal leaves them. */
export function wordsAfter(words: readonly Taught[], entry: Entry): readonly Taught[] {
  if (entry.kind === 'teach')
    return [...words.filter((old) => !isReplacedBy(old, entry.word)), { user: entry.user, ...entry.word }];
  if (entry.kind !== 'forget') return words;
  const { phrase, own, of } = entry;
  return words.filter(
    (word) => word.own !== own || (of ?? word.user) !== word.user || phraseKey(word.phrase) !== phraseKey(phrase),
  );
}

/** Whoever runs the command line holds the whole store, and has no admin to turn to. */
export const isAnothers = (teacher: string | undefined, { user, isAdmin }: Message): boolean =>
  isAdmin !== undefined && teacher !== undefined && teacher !== user;

/** Whether an entry teaches or forgets a phrase. */
export function isAbout({ phrase, own }: Pick<Taught, 'phrase' | 'own'>, entry: Entry): boolean {
  const word = entry.kind === 'teach' ? entry.word : entry.kind === 'forget' ? entry : undefined;
  return word !== undefined && word.own === own && phraseKey(word.phrase) === phraseKey(phrase);
}

/** Everyone's words, and in place of any of them the user's own. */
export function wordsOf(words: readonly Taught[], user: string | undefined): readonly Taught[] {
  if (words.every(({ own }) => own === undefined)) return words;
  const mine = words.filter(({ own }) => own !== undefined && own === user);
  const taken = new Set(mine.map(({ phrase }) => phraseKey(phrase)));
  return [...words.filter(({ own, phrase }) => own === undefined && !taken.has(phraseKey(phrase))), ...mine];
}

/** The words whose tables and columns the data still has. */
export function inForce(words: readonly Taught[], catalog: Catalog): Taught[] {
  const { entities } = words.length > 0 ? unfoldedSchema(catalog).catalog : catalog;
  const parts = entities.flatMap((entity) => [entity, ...entity.attributes, ...(entity.references ?? [])]);
  const ids = new Set([...parts, ...catalog.entities.flatMap(({ attributes }) => attributes)].map(({ id }) => id));
  return words.filter(({ concepts }) => concepts.every((id) => ids.has(id)));
}

/** The tables behind tidy ones that a message needs, since it has a word that was taught about them. */
export function writtenFor(text: string, words: readonly Taught[], { written }: Catalog): string[] {
  const isOf = (entity: Entity, { concepts }: Taught): boolean =>
    [entity, ...entity.attributes].some(({ id }) => concepts.includes(id));
  return (written?.entities ?? [])
    .filter((entity) => words.some((word) => isOf(entity, word) && says(text, word.phrase)))
    .map(({ table }) => table);
}

/** The catalog with taught words laid over its vocabulary. Unless dates were put in order, it has the same entities and index of values. */
export function withWords(catalog: Catalog, taught: readonly Taught[]): Catalog {
  const words = inForce(taught, catalog);
  if (words.length === 0) return catalog;
  const keys = new Set(words.map(({ phrase }) => phraseKey(phrase)));
  const kept = <Item extends { phrase: string }>(items: readonly Item[] = []): Item[] =>
    items.filter(({ phrase }) => !keys.has(phraseKey(phrase)));
  const attributes = catalog.entities.flatMap((entity) => entity.attributes);
  const meant = ({ attribute, values }: Extract<Sense, { kind: 'alias' }>): readonly (string | number)[] => {
    const source = attributes.find(({ id }) => id === attribute);
    return source && isConverted(source) ? areAsked(values, source) : values;
  };
  const given = catalog.vocabulary;
  const vocabulary: Vocabulary = {
    adjectives: [],
    ...given,
    verbs: kept(given?.verbs),
    synonyms: [
      ...kept(given?.synonyms),
      ...words.flatMap(({ phrase, sense }) => (sense.kind === 'synonym' ? { phrase, target: sense.target } : [])),
    ],
    aliases: [
      ...kept(given?.aliases),
      ...words.flatMap(({ phrase, sense, user, limits }) =>
        sense.kind === 'alias' ? { phrase, ...sense, values: meant(sense), user, limits } : [],
      ),
    ],
    usualLinks: [
      ...(given?.usualLinks ?? []),
      ...words.flatMap(({ sense }) => (sense.kind === 'link' ? sense.attribute : [])),
    ],
    commands: [
      ...kept(given?.commands),
      ...words.flatMap(({ phrase, sense, user, limits }) =>
        sense.kind === 'command' ? { phrase, settings: sense.settings, user, limits } : [],
      ),
    ],
    fiscalStart:
      words.flatMap(({ sense }) => (sense.kind === 'fiscal-start' ? sense.month : [])).at(-1) ?? given?.fiscalStart,
    definitions: [...kept(given?.definitions), ...words.filter(({ sense }) => sense.kind === 'definition')],
  };
  const orders = words.flatMap(({ sense }) => (sense.kind === 'date-order' ? sense : []));
  return { ...withDateOrders(catalog, orders), vocabulary };
}
