import { CONCEPTS } from '../../concepts/dictionary.ts';
import { lemma, partsOfSpeech } from '../../english/index.ts';
import { isQuestion } from '../../english/questions.ts';
import { lazy } from '../../english/tables.ts';
import { wordsOf } from '../../text/word-lists.ts';
import type { Attribute } from '../catalog.ts';
import { NAME } from '../inference/cues.ts';
import { endsIn, singular, soundsLikeKey, stem, type Words } from '../inference/names.ts';
import { headingOf } from '../naming.ts';
import { VAGUE_STEMS } from './title-words.ts';

export interface RowKind {
  /** That of its concept. */
  readonly name: string;
  /** The usual one first. */
  readonly nouns: readonly Words[];
  /** Words in the name of a file of them. */
  readonly titles: readonly string[];
  /** How many things speak for it: each telling heading once, and the file's name twice. */
  readonly signs: number;
}

const split = (phrases: string[]): Words[] => phrases.map((phrase) => phrase.split(' '));

const kinds = lazy(() =>
  Object.entries(CONCEPTS).map(([name, { nouns = '', files = '', signs = '' }]) => ({
    name,
    nouns: split(wordsOf(nouns)),
    titles: wordsOf(files),
    headings: wordsOf(signs).map((cue) => split(cue.split('+')).map((words) => words.map(singular))),
  })),
);

/** Exports repeat a row now and then. */
const NEARLY_ALL = 0.98;
/** The columns that say what a row is come first. */
const LEADING_COLUMNS = 3;
/** In fewer rows, a later column may have no value twice by chance. */
const FEWEST_ROWS = 20;
/** A heading that is a question is a sign of a survey, up to so many. */
const MOST_QUESTIONS = 4;

export const tellsApart = (distinct: number, rows: number): boolean => distinct >= NEARLY_ALL * rows;

export const isKnownNoun = (word: string): boolean => kinds().some(({ nouns }) => nouns[0]?.at(-1) === singular(word));

/** Every concept, with the signs of it that a table shows. */
export function signsOfKinds(title: Words, attributes: readonly Attribute[]): RowKind[] {
  const headings = attributes.filter((each) => !isQuestion(headingOf(each))).map(({ words }) => words.map(singular));
  const questions = Math.min(attributes.length - headings.length, MOST_QUESTIONS);
  const has = (cue: Words) => headings.some((words) => cue.every((word) => words.includes(word)));
  // A brand's name may have been split: "hub spot".
  const said = new Set(title.flatMap((word, i) => [word, lemma(word), word + (title[i + 1] ?? '')]));
  return kinds().map(({ name, nouns, titles, headings: cues }) => ({
    name,
    nouns,
    titles,
    signs:
      cues.reduce((sum, cue) => sum + (cue.join() === '?' ? questions : Number(cue.every(has))), 0) +
      (titles.some((word) => said.has(word)) ? 2 : 0),
  }));
}

/** The kinds of row that a table shows signs of, likeliest first. */
export const kindsOfRow = (title: Words, attributes: readonly Attribute[]): RowKind[] =>
  signsOfKinds(title, attributes)
    .filter(({ nouns, signs }) => nouns.length > 0 && signs > 0)
    .sort((a, b) => b.signs - a.signs);

const isNounPhrase = (words: Words): boolean =>
  words.length <= 2 &&
  words.some((word) => !VAGUE_STEMS.has(word)) &&
  words.every((word) => word.length > 2 && partsOfSpeech(word).includes('noun'));

/** What the columns that tell the rows apart are named for: opportunity, from `Opportunity ID`. */
export function keyedThings(attributes: readonly Attribute[], rows: number): Record<'keys' | 'names' | 'any', Words[]> {
  const telling = attributes.filter(({ distinct, type }) => tellsApart(distinct, rows) && type !== 'date');
  const leading = telling.filter((attribute) => attributes.indexOf(attribute) < LEADING_COLUMNS);
  const nounsOf = (among: readonly Attribute[]): Words[] =>
    among.map(({ words }) => (endsIn(words, NAME) ? words.slice(0, -1) : stem(words))).filter(isNounPhrase);
  const isKey = ({ words }: Attribute): boolean => soundsLikeKey(words);
  const isName = (attribute: Attribute): boolean =>
    attribute.role === 'name' || (attribute === attributes[0] && attribute.role === 'category' && !!attribute.kind);
  return {
    keys: nounsOf(leading.filter(isKey)),
    names: nounsOf([...leading.filter(isName), ...(rows >= FEWEST_ROWS ? telling.filter(isKey) : [])]),
    any: nounsOf(leading.filter(({ role }) => role !== 'measure')),
  };
}
