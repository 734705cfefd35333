import { holds } from '../../chart/edge.ts';
import { functionKind } from '../../english/function-words.ts';
import { frequency } from '../../english/index.ts';
import type { Word } from '../../english/word-facts.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { capitalised } from '../../meaning/paraphrase/names.ts';
import { UNITS } from '../../text/time/words.ts';
import type { Token } from '../../text/tokens.ts';
import { wordsOf } from '../../text/word-lists.ts';
import { bearingsOf } from '../bearing.ts';
import { COSTS } from '../costs.ts';
import { isTalk } from '../phrases/talk.ts';
import type { Strategy } from '../strategy.ts';
import { fitsNeighbour, isSetPair, namesValue, nearWords, type Stock, sourceOf } from './known-words.ts';
import { leavesOf, type Mend } from './mend.ts';

/** In Zipf units. Below this a word is less likely to be meant than to be a slip. */
const RARE = 3.2;
/** Above this a word is meant, however like a function word it is: "age" is not "are". */
const COMMON = 4.5;
const MOST_MENDS = 4;

/** Words that are habitually typed for a function word that sounds or looks like them. */
const CONFUSED: ReadonlyMap<string, string> = new Map(
  wordsOf(`form_from fro_for buy_by bye_by witch_which wit_with whit_with too_to tow_two hoe_how sow_show shoe_show
  lost_list fine_find ore_or ad_and 2_to 4_for`).map((pair) => pair.split(' ') as [typed: string, meant: string]),
);

const OPENERS = new Set(['count', 'show', 'list', 'find', 'give']);
const BEFORE_UNITS = new Set(['last', 'this', 'next', 'per', 'past']);

const letters = (word: string): string => [...word].sort().join('');

/**
 * Why a valid word might be a slip for another, if it might. Mere nearness is no reason: "weight" where the data
 * has only "height" is a question that it cannot answer.
 */
function suspicion(word: string, position: number, sentence: Sentence, isIdle: boolean): string | undefined {
  const { token, partOfSpeech } = sentence.words[position] as Word;
  const before = sentence.words[position - 1] as Word;
  if (word === 'than' && (before.grading?.degree === 'comparative' || isSetPair(before.token.word, word)))
    return 'set-phrase';
  if (!isIdle) return isSetPair(before.token.word, word) && before.role === 'relative' ? 'set-phrase' : undefined;
  const isPeriod = Object.hasOwn(UNITS, word) && BEFORE_UNITS.has(before.token.word);
  const isOrder = position === 1 && OPENERS.has(word) && sentence.word(2) === 'the' && !sentence.words[1]?.canBeVerb;
  if (isPeriod || isOrder || (word === 'how' && isSetPair(word, sentence.word(position + 1)))) return 'set-phrase';
  if (letters(word) === letters(token.word)) return 'transposed';
  if (frequency(token.word) < RARE && frequency(word) > frequency(token.word) + 0.5) return 'rare';
  const source = sourceOf(word, sentence.lexicon);
  const isInner = word[0] === token.word[0] && word.at(-1) === token.word.at(-1);
  if (source === 'name' && isInner && word.length === token.word.length + 1 && word.length > 4) return 'dropped-letter';
  const isSmall = partOfSpeech !== 'verb' && token.word.length <= 5 && frequency(token.word) < COMMON;
  if (source === 'function') return isSmall && frequency(word) > 6 ? 'function' : undefined;
  return fitsNeighbour(word, position, sentence) && word.length !== token.word.length ? 'completes' : undefined;
}

const slip = (token: Token, to: string, ...features: string[]): Mend => ({
  kind: 'spelling',
  typed: [token],
  to,
  features: ['real-word', ...features],
});

/** Only where a function word could stand: before more words, and not after an article. */
function confusedAt(position: number, sentence: Sentence): Mend[] {
  const [before, { token }, after] = sentence.words.slice(position - 1, position + 2) as [Word, Word, Word];
  const to = CONFUSED.get(token.word);
  if (!to || token.quote !== undefined || after.token.kind === 'punctuation' || before.role === 'determiner') return [];
  const bearings = bearingsOf(sentence);
  const hasObject = (bearings[position + 1] === 'value' || after.role === 'pronoun') && !after.plural;
  const isMeant =
    token.kind === 'number'
      ? before.partOfSpeech !== 'verb' || !hasObject
      : ['name', 'value'].includes(bearings[position] as string) || (functionKind(to) === 'request' && position > 1);
  return isMeant ? [] : [slip(token, to, 'real-word:confused')];
}

/** "al messages": a short piece of a name, with no capital, where a determiner would stand (FlexP). */
function nameOrSlip(position: number, sentence: Sentence): Mend[] {
  const { token } = sentence.words[position] as Word;
  const isWhole = sentence.exactValues.some((value) => holds(value, position));
  if (token.word.length > 3 || isWhole || bearingsOf(sentence)[position + 1] !== 'name') return [];
  return nearWords(token.word, sentence.lexicon, ['grammar'])
    .filter(({ word }) => functionKind(word) === 'determiner' && word.startsWith(token.word))
    .map(({ word }) => slip(token, word, 'real-word:or-name'));
}

function slipsAt(position: number, sentence: Sentence): Mend[] {
  const { token, english, role, forms } = sentence.words[position] as Word;
  if (CONFUSED.has(token.word)) return confusedAt(position, sentence);
  if (token.kind !== 'word' || token.quote !== undefined || sentence.counts(position)) return [];
  const source = sourceOf(token.word, sentence.lexicon);
  if (source === 'value' && !token.capitalised) return nameOrSlip(position, sentence);
  if (!english) return [];
  const isIdle =
    (source === 'english' || (source === 'related' && frequency(token.word) < RARE)) && !isTalk(token.word);
  if (!isIdle && !(role && token.word.length > 2)) return [];
  const isName = token.capitalised && position > 1;
  const isRare = frequency(token.word) < RARE;
  const stocks: Stock[] =
    isIdle && isRare ? ['names', 'grammar', 'values'] : isIdle ? ['names', 'grammar'] : ['grammar'];
  return nearWords(token.word, sentence.lexicon, stocks).flatMap(({ word, distance }) => {
    const reason = distance <= 1 && !forms.includes(word) && suspicion(word, position, sentence, isIdle);
    if (!reason || (isName && !namesValue(word, position, sentence))) return [];
    const meant = sourceOf(word, sentence.lexicon);
    return slip(token, isName ? capitalised(word) : word, `real-word:${reason}`, `real-word:${meant}`);
  });
}

/** "mangers", "more then 5": a valid word that does nothing here, beside a word that would. */
export const realWord: Strategy = {
  name: 'real-word slip',
  cost: COSTS.realWord,
  attempt: (sentence) =>
    sentence.words
      .flatMap((_, position) => slipsAt(position, sentence))
      .slice(0, MOST_MENDS)
      .flatMap((mend) => leavesOf(mend, sentence)),
};
