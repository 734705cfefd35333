/** What names alone say about a renaming. */
import { wordsOfName } from '../../../../catalog/inference/names.ts';
import { plainName } from '../../../../catalog/naming.ts';
import { lemma, related, valueNames } from '../../../../english/index.ts';
import { MONTHS } from '../../../../text/cells.ts';
import { fold } from '../../../../text/fold.ts';

const MONTH = `(?:${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|')})`;
const DAY = [
  String.raw`\d{4}[-_. ]?\d\d[-_. ]?\d\d`,
  String.raw`\d\d?[-_. ]\d\d?[-_. ]\d{2,4}`,
  String.raw`\d\d?[-_. ]?${MONTH}[-_., ]*\d{2,4}`,
  String.raw`${MONTH}[-_. ]?\d\d?[-_., ]+\d{4}`,
].join('|');
/** What a tool or a browser adds to the name of each export: its day and time, a Unix time, or the number of a copy. */
const STAMP = new RegExp(
  String.raw`(?<!\d)(?:\d{10}|\d{13})(?!\d)|(?:${DAY})(?:(?: at |[t_ -])?\d\d?[-_.:]?\d\d(?:[-_.:]?\d\d)?z?(?: ?[ap]m)?)?|\(\d+\)|\bcopy(?: of| \d+)?\b|(?<![a-z])v\d+\b`,
  'g',
);
const PERIOD = new RegExp(String.raw`\d+|\b${MONTH}\b`, 'g');
const PROGRESS = new Set('status state stage phase step outcome result resolution'.split(' '));
const SYNONYM = 0.8;

/** The same for every export of one table: `jobs-2026-03-02` and `jobs-2026-03-09 (1)`. */
export const seriesOf = (name: string): string =>
  fold(name)
    .replace(STAMP, '')
    .replace(/[^\p{L}\p{N}]+/gu, '');

/** Sprint 12 is not renamed Sprint 13, nor Jan 2026 Apr 2026: it is followed by it. */
export const isSuccession = (a: string, b: string): boolean =>
  plainName(a) !== plainName(b) && plainName(fold(a).replace(PERIOD, '#')) === plainName(fold(b).replace(PERIOD, '#'));

const phraseOf = (name: string): string[] => wordsOfName(name).map((word) => lemma(word));

const isSynonym = (a: string, b: string): boolean =>
  a === b ||
  related(a).some(({ word, relation, strength }) => word === b && relation === 'synonym' && strength >= SYNONYM);

/** Status and State, `qty` and Quantity, or in a table of jobs, Status and Job Status. */
export function areLikeColumns(a: string, b: string, table: readonly string[]): boolean {
  const [first, second] = [a, b].map((name) => {
    const words = phraseOf(name);
    return words.length > 1 ? words.filter((word) => !table.includes(word)) : words;
  }) as [string[], string[]];
  const isWordForWord =
    first.length === second.length && first.every((word, i) => isSynonym(word, second[i] as string));
  return plainName(a) === plainName(b) || (first.length > 0 && isWordForWord);
}

/** Urgent and Critical, or On hold and ON-HOLD. */
export function areLikeValues(a: string, b: string): boolean {
  const [first, second] = [a, b].map((value) => fold(value).replace(/[\s_-]+/g, ' ')) as [string, string];
  return plainName(first) === plainName(second) || valueNames(first).includes(second);
}

/** Rows move from one status to the next all the time, so that all of them doing so renames nothing. */
export const isProgress = (column: string): boolean => wordsOfName(column).some((word) => PROGRESS.has(word));
