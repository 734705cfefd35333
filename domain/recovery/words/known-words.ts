import { functionKind, functionWords } from '../../english/function-words.ts';
import { commonWords, frequency, isWord, plural } from '../../english/index.ts';
import { factsOf } from '../../english/word-facts.ts';
import { verbsOf } from '../../grammar/changes/verbs.ts';
import { pastCourtesies } from '../../grammar/forms/courtesies.ts';
import { FORMS } from '../../grammar/instructions.ts';
import { businessWords } from '../../lexicon/business-words.ts';
import type { Lexicon } from '../../lexicon/lexicon.ts';
import { dialogueWords } from '../../lexicon/senses/dialogue/dialogue-words.ts';
import { verdictWords } from '../../lexicon/senses/dialogue/verdicts.ts';
import { generalWords } from '../../lexicon/senses/general.ts';
import { KEYWORDS } from '../../lexicon/senses/keyword-list.ts';
import { keywords } from '../../lexicon/senses/keywords.ts';
import { trendWords } from '../../lexicon/senses/trend-cues.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { createSpeller, type Speller, type Suggestion } from '../../lexicon/spelling.ts';
import { cached } from '../../text/remembered.ts';
import { DAY_OFFSETS, MONTHS, OFFSETS, UNITS, WEEKDAYS } from '../../text/time/words.ts';

/** Where a word is known from. A `related` word is English that may stand for a name of the data. */
export type Source = 'name' | 'function' | 'grammar' | 'value' | 'related' | 'english';

const FUNCTION = new Set(functionWords());
const TIME = [MONTHS, WEEKDAYS, UNITS, OFFSETS, DAY_OFFSETS].flatMap(Object.keys);
const GRAMMAR = new Set([...keywords(), ...generalWords(), ...trendWords(), ...dialogueWords(), ...TIME]);
const OF_ACTS = new Set([...FORMS.words, ...verdictWords()].filter((word) => /^\p{L}{3,}$/u.test(word)));
const SET_PAIRS = new Set(
  KEYWORDS.flatMap(([, , phrases]) => phrases.split(/,\s+/)).flatMap((phrase) =>
    phrase.split(' ').flatMap((word, index, words) => (index > 0 ? [`${words[index - 1]} ${word}`] : [])),
  ),
);

const namesWith = (word: string, { names }: Lexicon) => factsOf(word).forms.flatMap((form) => [...names.having(form)]);

export function sourceOf(word: string, lexicon: Lexicon): Source | undefined {
  // "State" and "report" open requests, but may name a column too.
  if (FUNCTION.has(word))
    return functionKind(word) === 'request' && namesWith(word, lexicon).length > 0 ? 'name' : 'function';
  const english = isWord(word);
  if (!lexicon.names.having(word)[Symbol.iterator]().next().done || (english && namesWith(word, lexicon).length > 0))
    return 'name';
  if ([...lexicon.glossary.words()].includes(word)) return 'name';
  if (GRAMMAR.has(word) || businessWords(lexicon.schema).has(word)) return 'grammar';
  if (lexicon.values.hasWord(word) && (english || lexicon.values.partial(word, 1).length > 0)) return 'value';
  if (!english) return OF_ACTS.has(word) ? 'english' : undefined;
  return factsOf(word).grading ||
    lexicon.names.matches(word).some(({ grade }) => grade !== 'loose' && grade !== 'prefix')
    ? 'related'
    : 'english';
}

const UNLIKELIHOOD: Record<Source, number> = {
  name: 0,
  function: 0.1,
  grammar: 0.1,
  value: 0.2,
  related: 0.4,
  english: 0.5,
};

/** What it adds to a guess's doubt that this should be the word meant. */
export function unlikelihood(word: string, source: Source): number {
  const rarity = source === 'name' || source === 'value' ? 2 : 7 - frequency(word);
  return UNLIKELIHOOD[source] + rarity * 0.06;
}

/** Whether the word would make a name, a value or a set phrase with a neighbour of the position, or open the request. */
export function fitsNeighbour(word: string, position: number, sentence: Sentence): boolean {
  const { lexicon, words } = sentence;
  const [before, after] = [sentence.word(position - 1), sentence.word(position + 1)];
  if (SET_PAIRS.has(`${before} ${word}`) || SET_PAIRS.has(`${word} ${after}`)) return true;
  if (FUNCTION.has(word)) return position === 1 && ['relative', 'request'].includes(functionKind(word) ?? '');
  const isOrder = FORMS.verbs.has(word) || verbsOf(lexicon.stored?.() ?? lexicon).has(word);
  if (isOrder && position === pastCourtesies(sentence)) return true;
  const runUp = [3, 2, 1].map((back) => sentence.word(position - back)).join(' ');
  if (position > 3 && lexicon.values.partial(`${runUp} ${word}`, 1).length > 0) return true;
  const names = namesWith(word, lexicon);
  return [words[position - 1], words[position + 1]].some(
    (other) =>
      other?.token.kind === 'word' &&
      !FUNCTION.has(other.token.word) &&
      other.lemma !== factsOf(word).lemma &&
      (namesWith(other.token.word, lexicon).some((name) => names.includes(name)) ||
        lexicon.values.partial(`${other.token.word} ${word}`, 1).length > 0),
  );
}

/** The word could name a value by itself or with a neighbour, as one word from the middle of a long text could not. */
export const namesValue = (word: string, position: number, sentence: Sentence): boolean =>
  sentence.lexicon.values.partial(word, 3).some(({ share }) => share > 0.3) ||
  sentence.lexicon.values.exact(word).length > 0 ||
  (sentence.lexicon.values.hasWord(word) && fitsNeighbour(word, position, sentence));

export const isTimeWord = (word: string): boolean => TIME.includes(word);
export const isSetPair = (first: string, second: string): boolean => SET_PAIRS.has(`${first} ${second}`);

export type Stock = 'grammar' | 'english' | 'names' | 'values';

const spellers = new WeakMap<object, Speller>();

/** Each index is built when it is first asked, so that clean input never pays for the large ones. */
function spellerOf(stock: Stock, { names, glossary, values, schema }: Lexicon): Speller {
  const stocks: Record<Stock, [owner: object, words: () => Iterable<string>]> = {
    grammar: [schema, () => new Set([...FUNCTION, ...GRAMMAR, ...businessWords(schema)])],
    english: [commonWords, () => new Set([...commonWords(), ...OF_ACTS])],
    names: [names, () => [...names.words(), ...glossary.words()].flatMap((word) => [word, plural(word)])],
    values: [values.words, values.words],
  };
  const [owner, words] = stocks[stock];
  return cached(spellers, owner, () => createSpeller(words()));
}

export function nearWords(word: string, lexicon: Lexicon, stocks: readonly Stock[]): Suggestion[] {
  const found = stocks.flatMap((stock) => spellerOf(stock, lexicon).near(word));
  if (lexicon.foundWords && stocks.includes('values')) found.push(...createSpeller(lexicon.foundWords).near(word));
  return [...new Map(found.map((each) => [each.word, each])).values()];
}

/** The words of the data and the grammar that are one slip away: all that is tried on top of another repair. */
export const closeWords = (typed: string, lexicon: Lexicon): { word: string; doubt: number }[] =>
  nearWords(typed, lexicon, ['names', 'grammar', 'values']).flatMap(({ word, distance }) => {
    const source = distance <= 1 && sourceOf(word, lexicon);
    return source ? [{ word, doubt: distance + unlikelihood(word, source) }] : [];
  });
