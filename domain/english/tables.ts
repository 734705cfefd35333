import { wordsOf } from '../text/word-lists.ts';

type Entry = [left: string[], right: string[]];
type LookUp = (word: string) => readonly string[];

const NONE: readonly string[] = [];

/** Defers building a table until its first use, which keeps a cold start short. */
export function lazy<T>(build: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= build();
    return value;
  };
}

/** Looks up rows of a generated table by searching the word's two-letter page, so that nothing is built at start-up. */
export function pagedTable<Row>(
  pages: Record<string, string>,
  parse: (cells: string[]) => Row,
): (word: string) => Row | undefined {
  return (word) => {
    const text = /[| ]/.test(word) ? undefined : pages[word.slice(0, 2)];
    if (text === undefined) return undefined;
    const start = text.startsWith(`${word} `) ? 0 : text.indexOf(`|${word} `) + 1 || undefined;
    if (start === undefined) return undefined;
    const end = text.indexOf('|', start);
    return parse(text.slice(start + word.length + 1, end < 0 ? undefined : end).split(' '));
  };
}

/** The entries of a written list, which end at a semicolon or a line's end. Each is cut in two at its colon. */
export function entriesOf(text: string): Entry[] {
  return text
    .split(/[;\n]/)
    .filter((entry) => entry.trim())
    .map((entry) => {
      const [left = '', right = ''] = entry.split(':');
      return [wordsOf(left), wordsOf(right)];
    });
}

function index(text: string, arrange: (entry: Entry) => Entry): LookUp {
  const table = lazy(() => {
    const built = new Map<string, string[]>();
    for (const [keys, values] of entriesOf(text).map(arrange)) {
      for (const key of keys) built.set(key, built.get(key)?.concat(values) ?? values);
    }
    return built;
  });
  return (word) => table().get(word) ?? NONE;
}

/** Reads entries such as `qty qnty: quantity`, and looks up the right side by any word on the left. */
export function mapping(text: string): LookUp {
  return index(text, (entry) => entry);
}

export function reverseMapping(text: string): LookUp {
  return index(text, ([left, right]) => [right, left]);
}

/** Reads entries such as `film movie`, and looks up the other words of every entry that holds a word. */
export function grouping(text: string): LookUp {
  const groups = index(text, ([group]) => [group, group]);
  return (word) => {
    const found = groups(word);
    return found.length > 0 ? [...new Set(found)].filter((other) => other !== word) : found;
  };
}
