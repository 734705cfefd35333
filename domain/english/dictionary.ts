import { wordSet } from '../text/word-lists.ts';
import { FUNCTION_WORDS, NEWER_WORDS } from './lists/words.ts';
import { lazy, mapping, pagedTable } from './tables.ts';
import generated from './words.generated.json' with { type: 'json' };

export type PartOfSpeech = 'noun' | 'verb' | 'adjective' | 'adverb';
export type Kind = 'person' | 'place' | 'organisation' | 'event' | 'thing';

type Entry = {
  frequency: number;
  /** How often the word is used as a base form of each part of speech. */
  uses: { part: PartOfSpeech; count: number }[];
  kind: Kind;
  irregular: { part: PartOfSpeech; lemma: string }[];
};

const PARTS: Record<string, PartOfSpeech> = { n: 'noun', v: 'verb', a: 'adjective', r: 'adverb' };
const KINDS: Record<string, Kind> = { p: 'person', l: 'place', o: 'organisation', e: 'event' };

/** Words that the sources are too old to hold are taken to be fairly common. */
const NEWER_WORD = { frequency: 3.5, count: 8 };

const partOf = (cell: string): PartOfSpeech => PARTS[cell.charAt(0)] ?? 'noun';

const generatedEntry = pagedTable<Entry>(generated.pages, ([tenths, uses = '', kind = '', irregular = '']) => ({
  frequency: Number(tenths) / 10,
  uses: (uses.match(/../g) ?? []).map((cell) => ({
    part: partOf(cell),
    count: 2 ** (Number.parseInt(cell.charAt(1), 36) / 2),
  })),
  kind: KINDS[kind] ?? 'thing',
  irregular: (irregular.match(/\w+/g) ?? []).map((cell) => ({ part: partOf(cell), lemma: cell.slice(1) })),
}));

const newerParts = mapping(NEWER_WORDS);
const functionWords = lazy(() => wordSet(FUNCTION_WORDS));

export function isFunctionWord(word: string): boolean {
  return functionWords().has(word);
}

export function entryOf(word: string): Entry | undefined {
  const entry = generatedEntry(word);
  const newer = newerParts(word).map((cell) => ({ part: partOf(cell), count: NEWER_WORD.count }));
  if (!newer.length) return entry;
  const frequency = Math.max(entry?.frequency ?? 0, NEWER_WORD.frequency);
  return { kind: 'thing', irregular: [], ...entry, frequency, uses: [...newer, ...(entry?.uses ?? [])] };
}

/** The 5,000 most frequent words, most frequent first. */
export const commonWords: () => readonly string[] = lazy(() => generated.common.split(' '));
