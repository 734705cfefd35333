/** Columns of names, and the form in which those of two exports can be compared. */

import { fold } from '../../text/fold.ts';
import { type Matching, matchedBy } from '../../text/matching.ts';
import { wordsOf } from '../../text/word-lists.ts';
import type { Attribute } from '../catalog.ts';
import { sameWords, stem, type Words, withoutName } from '../inference/names.ts';
import { isBusinessThing, isParty } from '../things/keys.ts';

/** Columns of one class name the same sort of party, whatever they are headed. The first word is what it is called. */
const CLASSES = [
  'customer client account company organization organisation org business buyer requester subscriber contact user',
  'supplier vendor merchant payee company',
  'employee person staff rep salesperson owner assignee agent user',
  'product item article',
  'vehicle van truck registration reg plate',
].map(wordsOf);

export const formsOf = (by: Matching, values: readonly (string | number)[]): Set<string> =>
  new Set(values.map((value) => matchedBy(by, String(value))).filter(Boolean));

/** A plate or a part number is written with or without its spaces. A name may have a legal form after it. */
export const matchingFor = (values: readonly (string | number)[]): Matching =>
  values.length > 0 && values.slice(0, 20).every((value) => /^(?=.*\d)(?=.*[a-z])[a-z\d -]{5,12}$/i.test(String(value)))
    ? 'code'
    : 'name';

/** Acme Ltd and Acme Inc in one column are two companies, where Acme Ltd and Acme Limited are one. */
export function hasNamesakes(values: readonly (string | number)[]): boolean {
  const forms = new Map<string, string>();
  return values.some((value) => {
    const [whole, bare] = [fold(String(value)).replace(/^the /, ''), matchedBy('name', String(value))];
    const form = whole
      .slice(bare.length)
      .replace(/[^a-z]/g, '')
      .replace('limited', 'ltd')
      .slice(0, 3);
    if (form && !forms.has(bare)) forms.set(bare, form);
    return form !== '' && forms.get(bare) !== form;
  });
}

/** What a column of names, addresses or codes is about: Customer, from `Customer Email`. */
export function nounOf({ words, type, role }: Attribute): Words | undefined {
  const noun = words.includes('email') ? words.slice(0, words.indexOf('email')) : stem(withoutName(words));
  const isAddress = words.includes('email');
  if (type !== 'text' || (role === 'text' && !isAddress) || noun.length > 2) return undefined;
  if (isAddress) return noun.length === 0 || isParty(noun) ? (noun.length > 0 ? noun : ['contact']) : undefined;
  return isBusinessThing(noun) || classesOf(noun).length > 0 ? noun : undefined;
}

const classesOf = (noun: Words): string[][] => CLASSES.filter((words) => words.includes(noun.at(-1) ?? ''));

/** The words for what all these nouns name, if they can name one thing. */
export function commonNouns(nouns: readonly Words[]): Words[] {
  const [first = []] = nouns;
  const shared = classesOf(first).find((words) => nouns.every((noun) => classesOf(noun).includes(words)));
  if (!shared) return nouns.every((noun) => sameWords(noun, first)) ? [first] : [];
  const own = shared.flatMap((word) => nouns.filter((noun) => noun.at(-1) === word));
  const all = [...own, ...shared.slice(0, USUAL).map((word) => [word])];
  return all.filter((noun, index) => all.findIndex((other) => sameWords(other, noun)) === index);
}

/** So many words of a class are understood though no column has them. */
const USUAL = 2;
