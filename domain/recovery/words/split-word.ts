import { frequency } from '../../english/index.ts';
import type { Word } from '../../english/word-facts.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Token } from '../../text/tokens.ts';
import { COSTS } from '../costs.ts';
import type { Guess, Mender, Strategy } from '../strategy.ts';
import { closeWords, sourceOf, unlikelihood } from './known-words.ts';
import { leavesOf } from './mend.ts';

const MOST_PIECES = 3;
const SHORTEST_MISSPELT = 5;
const MISSPELT_DOUBT = 0.25;
const COMMON = 4.2;
const RARE = 3;

function piecesOf({ tokens }: Sentence, start: number, end: number): Token[] {
  const typed = tokens.slice(Math.max(start, 0), end);
  const isPiece = ({ kind, word, spaced }: Token, at: number): boolean =>
    kind === 'word' && !/\P{L}/u.test(word) && (at === 0 || spaced);
  return typed.length > 1 && typed.every(isPiece) ? typed : [];
}

/** "empl oyeees": a word that is split and misspelt too. */
function joinedAndMended(sentence: Sentence, start: number): Guess[] {
  const typed = piecesOf(sentence, start, start + 2);
  const word = typed.map((token) => token.word).join('');
  // A capital starts a word: "to Ines" is no slip for "tonnes".
  if (word.length < SHORTEST_MISSPELT || typed.some((token) => token.word.length < 2) || typed[1]?.capitalised)
    return [];
  return closeWords(word, sentence.lexicon).map(({ word: to, doubt }) => ({
    kind: 'spelling',
    typed,
    to,
    features: ['split-word', 'spelling'],
    doubt: doubt + MISSPELT_DOUBT,
  }));
}

function joined(sentence: Sentence, start: number, end: number): Guess[] {
  const typed = piecesOf(sentence, start, end);
  if (typed.length === 0) return [];
  const word = typed.map((token) => token.word).join('');
  const source = sourceOf(word, sentence.lexicon);
  if (!source) return [];
  const to = typed.map(({ text }) => text).join('');
  const doubt = 0.2 * typed.length + unlikelihood(word, source) - 0.4;
  return [{ kind: 'spacing', typed, to, features: ['split-word', `split-word:${source}`], source, doubt }];
}

/** "pa yment": a piece that is no word joins its neighbours. */
export const splitWord: Mender = {
  name: 'split word',
  cost: COSTS.spacing,
  guesses: (sentence, position) => [
    ...[2, MOST_PIECES].flatMap((size) =>
      Array.from({ length: size }, (_, back) => joined(sentence, position - back, position - back + size)).flat(),
    ),
    ...[position - 1, position].flatMap((start) => joinedAndMended(sentence, start)),
  ],
};

/** "Went out with" is far likelier than "outwith". */
const meansLittle = ({ source, to }: Guess): boolean =>
  source === 'english' || source === 'function' || (source === 'grammar' && frequency(to.toLowerCase()) < RARE);

/** "bud get": pieces that are words themselves, but mean less apart than together. */
export const splitIntoWords: Strategy = {
  name: 'split into words',
  cost: COSTS.spacing,
  attempt(sentence) {
    const { words, lexicon } = sentence;
    const isOdd = ({ token, role }: Word): boolean =>
      !role && frequency(token.word) < COMMON && sourceOf(token.word, lexicon) !== 'name';
    // "Project or" is no projector.
    const isPhrase = (start: number): boolean =>
      sourceOf(sentence.word(start), lexicon) === 'name' &&
      ['or', 'and', 'not', 'no'].includes(sentence.word(start + 1));

    return words
      .flatMap((word, start) =>
        (isPhrase(start) ? [] : joined(sentence, start, start + 2)).filter(
          (guess) => !meansLittle(guess) || isOdd(word) || isOdd(words[start + 1] as Word),
        ),
      )
      .flatMap((guess) => leavesOf({ ...guess, features: [...guess.features, 'split-word:valid'] }, sentence));
  },
};
