import { remembered } from '../text/remembered.ts';
import { editDistance } from './edit-distance.ts';

export interface Suggestion {
  readonly word: string;
  readonly distance: number;
}

export interface Speller {
  /** Other words within reach, nearest first. Ties keep the order in which the words were given. */
  near(word: string): readonly Suggestion[];
}

const MOST_SUGGESTIONS = 8;
const MOST_REMEMBERED = 2000;
/** Two edits would turn a word this short into too many others. */
const SHORT_WORD = 5;
/** Only the start of a word is indexed, which bounds the size of the index and loses no match. */
const PREFIX = 7;
/** The ways to delete up to two letters of a prefix. */
const VARIANTS = 1 + PREFIX + (PREFIX * (PREFIX - 1)) / 2;

/**
 * Two words within two edits share a spelling once up to two letters are deleted from each, so words are filed under
 * the hashes of those spellings. Entry `n` belongs to word `n / VARIANTS`; links are entries plus one, and 0 ends a chain.
 */
interface DeletionIndex {
  readonly words: readonly string[];
  readonly heads: Int32Array;
  readonly links: Int32Array;
}

/** The words are not read until the first look-up. */
export function createSpeller(words: Iterable<string>): Speller {
  let index: DeletionIndex | undefined;
  return {
    near: remembered((word) => {
      index ??= buildIndex([...new Set(words)]);
      return suggest(index, word);
    }, MOST_REMEMBERED),
  };
}

function buildIndex(words: readonly string[]): DeletionIndex {
  const links = new Int32Array(words.length * VARIANTS);
  const heads = new Int32Array(2 ** Math.ceil(Math.log2(links.length / 2 + 1)));
  for (const [position, word] of words.entries()) {
    let entry = position * VARIANTS;
    forEachDeletion(word, 2, (hash) => {
      const bucket = hash & (heads.length - 1);
      links[entry] = heads[bucket] ?? 0;
      entry += 1;
      heads[bucket] = entry;
    });
  }
  return { words, heads, links };
}

function suggest({ words, heads, links }: DeletionIndex, typed: string): Suggestion[] {
  const limit = typed.length <= SHORT_WORD ? 1 : 2;
  const candidates = new Set<number>();
  forEachDeletion(typed, limit, (hash) => {
    for (let link = heads[hash & (heads.length - 1)]; link; link = links[link - 1]) {
      candidates.add(Math.floor((link - 1) / VARIANTS));
    }
  });
  const found: (Suggestion & { position: number })[] = [];
  for (const position of candidates) {
    const word = words[position] ?? typed;
    if (word === typed || Math.abs(word.length - typed.length) > limit) continue;
    const distance = editDistance(typed, word, limit);
    if (distance <= limit) found.push({ word, distance, position });
  }
  return found
    .sort((a, b) => a.distance - b.distance || a.position - b.position)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ word, distance }) => ({ word, distance }));
}

function forEachDeletion(word: string, most: number, visit: (hash: number) => void): void {
  const length = Math.min(word.length, PREFIX);
  const descend = (from: number, start: number, left: number): void => {
    let hash = start;
    for (let at = from; at < length; at += 1) {
      if (left > 0) descend(at + 1, hash, left - 1);
      hash = Math.imul(hash ^ word.charCodeAt(at), 0x01000193);
    }
    visit(hash ^ (hash >>> 15));
  };
  descend(0, 0x811c9dc5 | 0, most);
}
