import type { Word } from '../../english/word-facts.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { type Bearing, bearingsOf, deniesTalk } from '../bearing.ts';
import { COSTS } from '../costs.ts';
import { type Interruption, passingOver } from './interruption.ts';
import { idiomsIn, isRestricting } from './talk.ts';

const LONGEST = 8;
const CONJUNCTIONS = new Set('if as while when whenever because since so'.split(' '));
const LEADING = new Set([...CONJUNCTIONS, ...'just to for by out no not do in at'.split(' ')]);
const OWNERS = new Set(['my', 'your']);
const CARRYING: readonly Bearing[] = ['social', 'mental', 'foreign'];

/** A noun with no sense in the data may be what is being asked for, unless it is the speaker's own: "my boss". */
function isHarmless(position: number, sentence: Sentence, bearings: readonly Bearing[]): boolean {
  const { words } = sentence;
  const { token, partOfSpeech, canBeVerb } = words[position] as Word;
  const before = words[position - 1] as Word;
  if (isRestricting(token.word)) return false;
  if (bearings[position] === 'negation') return deniesTalk(sentence, position);
  if (bearings[position] !== 'foreign')
    return ['function', 'personal', 'social', 'mental'].includes(bearings[position] ?? '');
  const isVerb = canBeVerb && (before.token.word === 'to' || before.role === 'pronoun' || before.role === 'be');
  const isBound = OWNERS.has(before.token.word) || before.token.word === 'as' || bearings[position + 1] === 'mental';
  return isVerb || isBound || LEADING.has(token.word) || partOfSpeech === 'adverb';
}

/** It has a word that is only ever talk, or a speaker or hearer who thinks, asks or acts. */
function isTalk(words: readonly Word[], bearings: readonly Bearing[]): boolean {
  if (bearings.includes('social')) return true;
  const first = words[0]?.token.word ?? '';
  // "By check" is how something was paid, where "by the way" and "just to check" are talk.
  const isLed = LEADING.has(first) && words.length > (['by', 'for', 'in', 'at'].includes(first) ? 2 : 1);
  if (bearings.includes('mental')) return bearings.includes('personal') || isLed || first === 'one';
  const isOwn = words.some(({ token }) => OWNERS.has(token.word));
  return isOwn && bearings.filter((each) => each === 'foreign').length > 1;
}

export function interjectionsIn(sentence: Sentence): Interruption[] {
  const bearings = bearingsOf(sentence);
  const { words } = sentence;
  const idiom = { kind: 'filler', features: ['interjection', 'interjection:idiom'] };
  const found: Interruption[] = idiomsIn(sentence).map(({ start, end }) => ({ start, end, ...idiom }));
  for (let start = 1; start < words.length; start++) {
    const first = words[start] as Word;
    const isClause = CONJUNCTIONS.has(first.token.word) && bearings[start + 1] === 'personal';
    // In "at I think least" and "in um March" the preposition belongs to the request.
    const isPause = sentence.word(start + 1) === 'i' || bearings[start + 1] === 'social';
    const isSplit = first.role === 'preposition' && !isClause && isPause;
    const canStart =
      (LEADING.has(first.token.word) && !isSplit) ||
      first.token.word === 'one' ||
      ['personal', 'social'].includes(bearings[start] ?? '');
    for (let end = start + 1; canStart && end <= start + LONGEST && isHarmless(end - 1, sentence, bearings); end++) {
      const own = bearings.slice(start, end);
      const canEnd = CARRYING.includes(own.at(-1) as Bearing) || (words[end - 1]?.role === 'pronoun' && own.length > 1);
      if (!canEnd || !isTalk(words.slice(start, end), own)) continue;
      const features = own.flatMap((each) => (/^(foreign|negation)$/.test(each) ? `interjection:${each}` : []));
      // In "when I think was it due" the first word asks.
      if (isClause && words[end]?.role !== 'be') features.push('interjection:clause');
      const hasContent = own.some((each) => each !== 'function' && each !== 'personal' && each !== 'social');
      found.push({ start, end, kind: hasContent ? 'aside' : 'filler', features: ['interjection', ...features] });
    }
  }
  // The widest come first, since only the first few are searched for names that straddle them.
  return found.sort((a, b) => b.end - b.start - (a.end - a.start));
}

/** "um", "I think", "just to refresh my memory": talk with no punctuation to set it off. */
export const interjection = passingOver('interjection', COSTS.interjection, interjectionsIn);
