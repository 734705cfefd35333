import { functionKind } from '../../english/function-words.ts';
import { frequency } from '../../english/index.ts';
import type { Word } from '../../english/word-facts.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { capitalised } from '../../meaning/paraphrase/names.ts';
import { UNITS } from '../../text/time/words.ts';
import { bearingsOf } from '../bearing.ts';
import { COSTS } from '../costs.ts';
import { isTalk } from '../phrases/talk.ts';
import type { Strategy } from '../strategy.ts';
import { fitsNeighbour, isSetPair, namesValue, nearWords, sourceOf } from './known-words.ts';
import { leavesOf, type Mend } from './mend.ts';

/** In Zipf units. Below this a word is less likely to be meant than to be a slip. */
const RARE = 3.2;
/** Above this a word is meant, however like a function word it is: "age" is not "are". */
const COMMON = 4.5;
const MOST_MENDS = 4;

/** Words that are habitually typed for a function word that sounds or looks like them. */
const CONFUSED: ReadonlyMap<string, string> = new Map(
  Object.entries({
    form: 'from',
    fro: 'for',
    buy: 'by',
    bye: 'by',
    witch: 'which',
    wit: 'with',
    whit: 'with',
    too: 'to',
    tow: 'two',
    hoe: 'how',
    sow: 'show',
    shoe: 'show',
    lost: 'list',
    fine: 'find',
    ore: 'or',
    ad: 'and',
    2: 'to',
    4: 'for',
  }),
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
  if (source === 'function')
    return partOfSpeech !== 'verb' && token.word.length <= 5 && frequency(word) > 6 && frequency(token.word) < COMMON
      ? 'function'
      : undefined;
  return fitsNeighbour(word, position, sentence) && word.length !== token.word.length ? 'completes' : undefined;
}

/** Only where a function word could stand: before more words, and not after an article. */
function confusedAt(position: number, sentence: Sentence): Mend[] {
  const [before, { token }, after] = sentence.words.slice(position - 1, position + 2) as [Word, Word, Word];
  const to = CONFUSED.get(token.word);
  if (!to || token.quote !== undefined || after.token.kind === 'punctuation' || before.role === 'determiner') return [];
  const bearings = bearingsOf(sentence);
  const isMeant =
    token.kind === 'number'
      ? before.partOfSpeech !== 'verb' ||
        !(bearings[position + 1] === 'value' || after.role === 'pronoun') ||
        after.plural
      : ['name', 'value'].includes(bearings[position] as string) || (functionKind(to) === 'request' && position > 1);
  return isMeant ? [] : [{ kind: 'spelling', typed: [token], to, features: ['real-word', 'real-word:confused'] }];
}

/** "al messages": a short piece of a name, with no capital, where a determiner would stand (FlexP). */
function nameOrSlip(position: number, sentence: Sentence): Mend[] {
  const { token } = sentence.words[position] as Word;
  const isWhole = sentence.values.some(({ start, end, how }) => how === 'exact' && start <= position && position < end);
  if (token.word.length > 3 || isWhole || bearingsOf(sentence)[position + 1] !== 'name') return [];
  return nearWords(token.word, sentence.lexicon, ['grammar'])
    .filter(({ word }) => functionKind(word) === 'determiner' && word.startsWith(token.word))
    .map(({ word }) => ({ kind: 'spelling', typed: [token], to: word, features: ['real-word', 'real-word:or-name'] }));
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
  return nearWords(
    token.word,
    sentence.lexicon,
    isIdle && isRare ? ['names', 'grammar', 'values'] : isIdle ? ['names', 'grammar'] : ['grammar'],
  )
    .filter(({ word, distance }) => distance <= 1 && !forms.includes(word))
    .flatMap(({ word }) => {
      const reason = suspicion(word, position, sentence, isIdle);
      const meant = sourceOf(word, sentence.lexicon);
      if (!reason || (isName && !namesValue(word, position, sentence))) return [];
      return [
        {
          kind: 'spelling',
          typed: [token],
          to: isName ? capitalised(word) : word,
          features: ['real-word', `real-word:${reason}`, `real-word:${meant}`],
        },
      ];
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
