import { grouped } from '../text/groups.ts';

// Values of a short list that are said in other words: "retirees" for Retired, "lab technicians", "turned down".

import { expansions, isWord, storedAs, valueNames } from '../english/index.ts';
import type { Word } from '../english/word-facts.ts';
import { remembered } from '../text/remembered.ts';
import { wordSet } from '../text/word-lists.ts';
import type { Lexicon } from './lexicon.ts';
import { type PartialHit, type ValueHit, valueWords } from './values.ts';

/** Among more values than this, some are bound to have a word like any other. */
const MOST_KINDS = 60;
const MOST_HITS = 5;
const SHORTEST_STEM = 5;
const ENDINGS = 'ation lation ion ment ement al ee ed led ing ling er ant ancy able'.split(' ');
/** "Not Approved" and "Partially Paid" are no kinds of what their other word says. */
const REVERSING = wordSet('no not non un partial partially pending awaiting');

const SMALL = wordSet('to of the for on and by');
const WAITING = /^(waiting (for|on)|awaiting|pending) (an? |the )?(?=\w)/;

const sizeOf = (text: string): number => valueWords(text).filter((word) => !SMALL.has(word)).length;

/** The words that have the same stem and another ending: "resignation" for "resigned". */
const kinOf = remembered((word): readonly string[] =>
  ENDINGS.filter((ending) => word.endsWith(ending) && word.length - ending.length >= SHORTEST_STEM)
    // Those who are checking in have not checked in.
    .filter((ending) => !ending.endsWith('ing'))
    .flatMap((ending) => ENDINGS.map((other) => word.slice(0, -ending.length) + other))
    .filter((other) => other !== word && isWord(other)),
);

/** The other words that may be stored for one, said alone or in a phrase. */
function standIns({ token, lemma, plural }: Word, isInPhrase: boolean): string[] {
  const others = kinOf(plural ? lemma : token.word).concat(valueNames(lemma).filter(({ length }) => length > 3));
  return isInPhrase ? others.concat(expansions(lemma), storedAs(lemma)) : others;
}

function wordingsOf(words: readonly Word[], { names, values }: Lexicon): string[] {
  const typed = words.map(({ token }) => token.word);
  const text = typed.join(' ');
  const isPhrase = words.length > 1;
  const put = (word: string, at: number): string => typed.with(at, word).join(' ');
  const found: string[] = [];
  const addWhole = (phrase: string): unknown =>
    found.push(...storedAs(phrase), ...(isPhrase ? valueNames(phrase) : []));
  addWhole(text);
  for (const [at, { lemma }] of words.entries()) if (lemma !== typed[at]) addWhole(put(lemma, at));
  const isFragment = [words[0], words.at(-1)].some((word) => word?.role || word?.token.word === 'and');
  for (const [at, word] of isFragment ? [] : words.entries()) {
    // A word that the data has as a name is not guessed at.
    if (word.role || (!isPhrase && [...names.having(word.lemma)].length > 0)) continue;
    if (typed.some((kept, place) => place !== at && !values.hasWord(kept))) continue;
    // "Salaries and payroll taxes" are two values, though salaries may be stored as payroll.
    for (const other of standIns(word, isPhrase)) if (!typed.includes(other)) found.push(put(other, at));
  }
  if (WAITING.test(text))
    found.push(...['pending ', 'awaiting ', 'waiting ', 'in '].map((state) => text.replace(WAITING, state)));
  return found.length > 1 ? [...new Set(found)] : found;
}

/** For each attribute, the values that are the words reworded, or else those that are mostly that. */
export function rewordedValues(span: readonly Word[], lexicon: Lexicon): ValueHit[] {
  const { values, schema } = lexicon;
  const words = span.filter(({ token }) => token.word !== '-');
  const wordings = wordingsOf(words, lexicon);
  if (wordings.length === 0) return [];
  const hits = wordings.flatMap((text) => {
    const isMeant = ({ attribute, values: [value = ''] }: PartialHit): boolean => {
      const share = sizeOf(text) / sizeOf(value);
      const { role, distinct } = schema.attribute(attribute);
      const isReversed = valueWords(value).some((word) => REVERSING.has(word) && !valueWords(text).includes(word));
      return role === 'category' && distinct <= MOST_KINDS && share >= (text.length > 3 ? 0.5 : 1) && !isReversed;
    };
    return values.partial(text, MOST_HITS).filter(isMeant);
  });
  return [...grouped(hits, ({ attribute }) => attribute)].map(([attribute, own]) => {
    const whole = own.filter(({ share }) => share === 1);
    return { attribute, values: [...new Set((whole.length > 0 ? whole : own).flatMap((hit) => hit.values))] };
  });
}
