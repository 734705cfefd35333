import pluralize from 'pluralize';
import { remembered } from '../text/remembered.ts';
import { wordSet } from '../text/word-lists.ts';
import { entryOf, isFunctionWord, type PartOfSpeech } from './dictionary.ts';
import { GRADABLE } from './lists/scales.ts';
import { IRREGULAR_FORMS, OWN_LEMMAS } from './lists/words.ts';
import { lazy, mapping } from './tables.ts';

type Reading = { lemma: string; part: PartOfSpeech; weight: number };

/** `share` is roughly how much of a lemma's use takes the ending, which weighs "building" against "build". */
type Inflection = { ending: RegExp; bases: string[]; part: PartOfSpeech; share: number };

const INFLECTIONS: Inflection[] = [
  { ending: /(?<!s)s$/, bases: [''], part: 'noun', share: 0.6 },
  { ending: /(?<=[sxzo]|[cs]h)es$/, bases: [''], part: 'noun', share: 0.6 },
  { ending: /ies$/, bases: ['y'], part: 'noun', share: 0.6 },
  { ending: /(?<=[sx])es$/, bases: ['is'], part: 'noun', share: 0.05 },
  { ending: /(?<=([sz]))\1es$/, bases: [''], part: 'noun', share: 0.1 },
  { ending: /men$/, bases: ['man'], part: 'noun', share: 0.6 },
  { ending: /(?<!s)s$/, bases: [''], part: 'verb', share: 0.08 },
  { ending: /(?<=[sxzo]|[cs]h)es$/, bases: [''], part: 'verb', share: 0.08 },
  { ending: /ies$/, bases: ['y'], part: 'verb', share: 0.08 },
  { ending: /ied$/, bases: ['y'], part: 'verb', share: 0.5 },
  { ending: /(?<!e)ed$/, bases: ['e', ''], part: 'verb', share: 0.5 },
  { ending: /(?<=..ee)d$/, bases: [''], part: 'verb', share: 0.5 },
  { ending: /(?<=([^aeiou]))\1ed$/, bases: [''], part: 'verb', share: 0.4 },
  { ending: /ing$/, bases: ['e', ''], part: 'verb', share: 0.1 },
  { ending: /(?<=([^aeiou]))\1ing$/, bases: [''], part: 'verb', share: 0.08 },
  { ending: /e(r|st)$/, bases: ['e', ''], part: 'adjective', share: 0.003 },
  { ending: /ie(r|st)$/, bases: ['y'], part: 'adjective', share: 0.003 },
  { ending: /(?<=([^aeiou]))\1e(r|st)$/, bases: [''], part: 'adjective', share: 0.003 },
];
const IRREGULAR_SHARE = 0.3;

/** Only adjectives known to grade may outweigh a word in its own right: "older" is "old", "owner" is not "own". */
const GRADABLE_SHARE = 1;

/** A short stem that ends in one vowel and one consonant would have doubled it: "rated" is not from "rat". */
const WOULD_DOUBLE = /^[^aeiou]*[aeiou][^aeiouwxy]$/;

const gradable = mapping(GRADABLE);
const writtenIrregular = mapping(IRREGULAR_FORMS);
const ownLemmas = lazy(() => wordSet(OWN_LEMMAS));

function inflectedFrom(lemma: string, part: PartOfSpeech, share: number): Reading[] {
  const use = entryOf(lemma)?.uses.find((each) => each.part === part);
  const grades = part === 'adjective' && gradable(lemma).length > 0;
  return use ? [{ lemma, part, weight: use.count * (grades ? GRADABLE_SHARE : share) }] : [];
}

function regularReadings(word: string): Reading[] {
  return INFLECTIONS.filter(({ ending }) => ending.test(word)).flatMap(({ ending, bases, part, share }) =>
    bases
      .map((base) => word.replace(ending, base))
      .filter((stem) => stem.length > 1 && !(bases.includes('e') && WOULD_DOUBLE.test(stem)))
      .flatMap((stem) => inflectedFrom(stem, part, share)),
  );
}

/** Every way to read a word as a lemma and a part of speech, likeliest first. */
const readings = remembered((word): readonly Reading[] => {
  if (isFunctionWord(word)) return [];
  const entry = entryOf(word);
  const own = (entry?.uses ?? []).map(({ part, count }) => ({ lemma: word, part, weight: count }));
  const [base, writtenPart] = writtenIrregular(word);
  if (base) return [{ lemma: base, part: writtenPart as PartOfSpeech, weight: Infinity }, ...own];
  if (ownLemmas().has(word)) return own.length ? own : [{ lemma: word, part: 'noun', weight: 1 }];
  const irregular = (entry?.irregular ?? []).flatMap(({ lemma, part }) => inflectedFrom(lemma, part, IRREGULAR_SHARE));
  const regular = regularReadings(word);
  const byWeight = (found: Reading[]): Reading[] => found.sort((a, b) => b.weight - a.weight);
  // WordNet lists "services" and "located" as words of their own, but in a question they are plain inflections.
  const isPlain = regular.some(({ part }) => part === (word.endsWith('ed') ? 'verb' : 'noun'));
  return isPlain
    ? [...byWeight([...irregular, ...regular]), ...byWeight(own)]
    : byWeight([...own, ...irregular, ...regular]);
});

function withoutRegularPlural(word: string): string {
  if (isFunctionWord(word) || !/^.{2,}(?<![siu'’])s$/.test(word)) return word;
  return word.replace(/(?<=..)ies$/, 'y').replace(/(?<=ss|x|[cs]h)es$|s$/, '');
}

/** All the base forms that a word may have, likeliest first. */
export const lemmas = remembered((word): readonly string[] => {
  const found = readings(word).map((reading) => reading.lemma);
  return found.length ? [...new Set(found)] : [withoutRegularPlural(word)];
});

/** The dictionary has no phrases, so one only loses its plural ending. */
export function lemma(word: string): string {
  return word.includes(' ') ? withoutRegularPlural(word) : (lemmas(word)[0] ?? word);
}

/** Whether the word, read as a noun, is most likely a plural. */
export function isPlural(word: string): boolean {
  const found = readings(word);
  if (!found.length) return withoutRegularPlural(word) !== word;
  const noun = found.find(({ part }) => part === 'noun');
  return noun !== undefined && noun.lemma !== word;
}

/** The plural of a noun, or of a phrase by its head: "dates of birth". A plural is left as it is. */
export const plural = remembered((phrase) =>
  phrase.replace(/\p{L}+(?= of |$)/u, (head) => (isPlural(head) ? head : pluralize.plural(head))),
);

/** Most frequent use first. Function words such as "the" have none. */
export function partsOfSpeech(word: string): readonly PartOfSpeech[] {
  return [...new Set(readings(word).map(({ part }) => part))];
}

export const isWord = remembered(
  (word): boolean => isFunctionWord(word) || readings(word).length > 0 || entryOf(word) !== undefined,
);

/** The table leaves out inflections rarer than Zipf 2. */
const RARE_INFLECTION = 1.5;

/** On the Zipf scale: 7 for "the", 4 for an everyday word, 1 for a very rare one, 0 if it is not English. */
export const frequency = remembered((word): number => {
  const listed = entryOf(word)?.frequency;
  if (listed !== undefined) return listed;
  return isWord(word) ? Math.max(RARE_INFLECTION, (entryOf(lemma(word))?.frequency ?? 0) - 1.5) : 0;
});
