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
const ENDINGS = 'ation lation ion ment ement al ee ed led ing ling er ant ancy'.split(' ');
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

function wordingsOf(words: readonly Word[], { names }: Lexicon): string[] {
  const typed = words.map(({ token }) => token.word);
  const put = (word: string, at: number): string => typed.with(at, word).join(' ');
  const phrases = [typed.join(' '), ...words.map(({ lemma }, at) => put(lemma, at))];
  const whole = phrases.flatMap((phrase) => [...storedAs(phrase), ...(words.length > 1 ? valueNames(phrase) : [])]);
  const isFragment = [words[0], words.at(-1)].some((word) => word?.role || word?.token.word === 'and');
  const byWord = (isFragment ? [] : words).flatMap(({ token, lemma, plural, role }, at) => {
    // A word that the data has as a name is not guessed at.
    if (role || (words.length === 1 && [...names.having(lemma)].length > 0)) return [];
    const others = [...kinOf(plural ? lemma : token.word), ...valueNames(lemma).filter(({ length }) => length > 3)];
    const inPhrase = words.length > 1 ? [...expansions(lemma), ...storedAs(lemma)] : [];
    // "Salaries and payroll taxes" are two values, though salaries may be stored as payroll.
    return [...others, ...inPhrase].filter((other) => !typed.includes(other)).map((other) => put(other, at));
  });
  const text = typed.join(' ');
  const waiting = WAITING.test(text)
    ? ['pending ', 'awaiting ', 'waiting '].map((state) => text.replace(WAITING, state))
    : [];
  return [...new Set([...whole, ...byWord, ...waiting])];
}

/** For each attribute, the values that are the words reworded, or else those that are mostly that. */
export function rewordedValues(span: readonly Word[], lexicon: Lexicon): ValueHit[] {
  const { values, schema } = lexicon;
  const words = span.filter(({ token }) => token.word !== '-');
  const hits = wordingsOf(words, lexicon).flatMap((text) => {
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
