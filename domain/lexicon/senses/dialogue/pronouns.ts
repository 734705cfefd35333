import type { Span } from '../../../chart/edge.ts';
import type { Word } from '../../../english/word-facts.ts';
import { memoised } from '../../../text/remembered.ts';
import { wordSet } from '../../../text/word-lists.ts';
import type { Sentence } from '../../sentence.ts';

/** Words that may point back at an earlier answer. */
export interface Anaphor extends Span {
  /** A determiner needs a noun after it. */
  readonly use: 'pronoun' | 'possessive' | 'determiner';
  readonly agrees: 'person' | 'one' | 'many';
  /** Nothing in the message itself could be what it points at. */
  readonly isSure: boolean;
}

const AGREEMENTS = new Map(
  Object.entries({
    person: 'he him his she her hers',
    one: 'it its that this',
    many: 'they them em their theirs those these',
  }).flatMap(([agrees, words]) => words.split(' ').map((word) => [word, agrees as Anaphor['agrees']] as const)),
);
const POSSESSIVES = wordSet('his her its their');
const DEMONSTRATIVES = wordSet('that this those these');
const PROPS = wordSet('one ones guy guys person people individual individuals');
/** "This table" and "this data" are usually the whole of the data. */
const WHOLES = wordSet('table database data dataset system info information');
const DEFINING = wordSet('who that which whose where with without having');
const JOINING = wordSet('and with if . ? ,');
const THANKING = wordSet('thanks thank');

export const isContent = ({ role, token }: Word): boolean =>
  token.kind !== 'punctuation' && !role && token.word !== 'and';

/** "Clients and their emails", "the clubs that they joined": a noun earlier in the message may be what is meant. */
function hasAntecedent({ mentions, words }: Sentence, position: number): boolean {
  const nouns = mentions.filter(({ end, literal }) => end <= position && literal);
  const between = words.slice(Math.min(position, ...nouns.map(({ end }) => end)), position);
  if (between.some(({ token, role }) => role === 'relative' || JOINING.has(token.word))) return true;
  return POSSESSIVES.has(words[position]?.token.word ?? '') && nouns.some(({ name }) => !name.attribute);
}

/** "Orders that shipped", "those that are late". */
function opensClause(sentence: Sentence, position: number): boolean {
  const [before, { token }, after] = sentence.words.slice(position - 1, position + 2) as [Word, Word, Word];
  if (token.word !== 'that' || after.token.kind === 'punctuation') return false;
  if (DEMONSTRATIVES.has(before.token.word) || PROPS.has(before.token.word)) return true;
  return isContent(before) && (before.partOfSpeech !== 'verb' || !isContent(after));
}

function anaphorAt(sentence: Sentence, start: number): Anaphor[] {
  const [before, { token }, after] = sentence.words.slice(start - 1, start + 2) as [Word, Word, Word];
  const agrees = AGREEMENTS.get(token.word);
  if (!agrees || token.quote !== undefined || token.text === 'IT' || sentence.counts(start)) return [];
  const found = (use: Anaphor['use'], isSure: boolean, length = 1): Anaphor => ({
    start,
    end: start + length,
    use,
    agrees,
    isSure,
  });
  const isFree = !hasAntecedent(sentence, start);
  if (!DEMONSTRATIVES.has(token.word)) return [found(POSSESSIVES.has(token.word) ? 'possessive' : 'pronoun', isFree)];
  if (PROPS.has(after.token.word)) return [found('pronoun', true, 2)];
  const isThanks = before.token.word === 'for' && [2, 3].some((back) => THANKING.has(sentence.word(start - back)));
  // "Before that" is a period, which has its own senses.
  const isPeriod =
    ['before', 'after', 'since'].includes(before.token.word) &&
    after.token.kind === 'punctuation' &&
    /^(day|week|month|quarter|year)s$/.test(sentence.word(start - 2));
  if (isThanks || isPeriod || WHOLES.has(after.token.word) || opensClause(sentence, start)) return [];
  // "Those who never ordered" says for itself who is meant.
  const isDefined = DEFINING.has(sentence.word(isContent(after) ? start + 2 : start + 1));
  const isSure = !isDefined || (before.token.word === 'of' && !isContent(after));
  return [...(isContent(after) ? [found('determiner', isSure)] : []), found('pronoun', isSure)];
}

export const anaphorsIn = memoised((sentence: Sentence): readonly Anaphor[] =>
  sentence.words.slice(1, -1).flatMap((_, index) => anaphorAt(sentence, index + 1)),
);
