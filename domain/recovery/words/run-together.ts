import { frequency } from '../../english/index.ts';
import type { Lexicon } from '../../lexicon/lexicon.ts';
import { fold } from '../../text/fold.ts';
import type { Token } from '../../text/tokens.ts';
import { COSTS } from '../costs.ts';
import type { Guess, Mender } from '../strategy.ts';
import { closeWords, type Source, sourceOf, unlikelihood } from './known-words.ts';

const MOST_PIECES = 4;
const LONGEST = 40;
const SHORTEST_MISSPELT = 5;
const DOUBT = { space: 0.45, letter: 0.5, movedSpace: 0.4 };

/** In Zipf units. */
function leastFrequency({ length }: string, source: Source): number {
  if (source === 'name' || source === 'function') return 0;
  if (length === 2) return 5.5;
  return source === 'value' ? 0 : length === 3 ? 3.8 : 2;
}

/** Short and rare words are found inside any string by chance. */
function doubtOf(piece: string, lexicon: Lexicon): number | undefined {
  if (/^\d+$/.test(piece)) return 0;
  if (piece.length === 1) return piece === 'a' || piece === 'i' ? DOUBT.letter : undefined;
  const source = /\d/.test(piece) ? undefined : sourceOf(piece, lexicon);
  // A scrap of a longer value, such as the "com" of an address, is no word.
  const isScrap =
    source === 'value' && piece.length <= 3 && lexicon.values.partial(piece, 1).every(({ share }) => share < 0.3);
  if (!source || isScrap) return undefined;
  return frequency(piece) >= leastFrequency(piece, source) ? unlikelihood(piece, source) : undefined;
}

function cuts(text: string, most: number, lexicon: Lexicon): { pieces: string[]; doubt: number }[] {
  return [...text].flatMap((_, at) => {
    const [piece, rest] = [text.slice(0, at + 1), text.slice(at + 1)];
    const isAllowed = rest === '' || (most > 1 && !(/\d$/.test(piece) && /^\d/.test(rest)));
    const doubt = isAllowed ? doubtOf(fold(piece), lexicon) : undefined;
    if (doubt === undefined) return [];
    if (rest === '') return [{ pieces: [piece], doubt }];
    return cuts(rest, most - 1, lexicon).map((cut) => ({
      pieces: [piece, ...cut.pieces],
      doubt: doubt + DOUBT.space + cut.doubt,
    }));
  });
}

/** "highesstpaid": two words, of which the longer is also misspelt. */
function misspeltCuts(typed: Token, lexicon: Lexicon): Guess[] {
  const { word } = typed;
  if (word.length < SHORTEST_MISSPELT + 2 || word.length > LONGEST || /\P{L}/u.test(word)) return [];
  return [...word].flatMap((_, at) =>
    [0, 1].flatMap((side) => {
      const pieces = [word.slice(0, at), word.slice(at)];
      const [misspelt = '', sound = ''] = side === 0 ? pieces : pieces.toReversed();
      const doubt = misspelt.length >= SHORTEST_MISSPELT && sound.length > 1 ? doubtOf(sound, lexicon) : undefined;
      if (doubt === undefined || sourceOf(sound, lexicon) === 'english') return [];
      return closeWords(misspelt, lexicon).map((near) => ({
        kind: 'spelling',
        typed: [typed],
        to: pieces.with(side, near.word).join(' '),
        features: ['run-together', 'spelling', 'spelling:far'],
        doubt: doubt + DOUBT.space + near.doubt,
      }));
    }),
  );
}

/** "showtickets", "top5", and the misplaced space of "th etickets". */
export const runTogether: Mender = {
  name: 'run-together words',
  cost: COSTS.spacing,
  guesses({ tokens, lexicon }, position) {
    const guess = (typed: Token[], most: number, extra: number): Guess[] => {
      const text = typed.map((token) => token.text).join('');
      // One run of digits at most: "a1b2" is a code.
      const isCode = !/^\p{L}*(\d*|\d+\p{L}+)$/u.test(text) || /^\p{L}\d/u.test(text);
      if (isCode || text.length > LONGEST || typed.some(({ kind }) => kind !== 'word')) return [];
      return cuts(text, most, lexicon).flatMap(({ pieces, doubt }) => {
        if (pieces.length < 2 || pieces[0] === typed[0]?.text) return [];
        return { kind: 'spacing', typed, to: pieces.join(' '), features: ['run-together'], doubt: doubt + extra };
      });
    };
    return [
      ...guess(tokens.slice(position, position + 1), MOST_PIECES, 0),
      ...misspeltCuts(tokens[position] as Token, lexicon),
      ...guess(tokens.slice(position - 1, position + 1), 2, DOUBT.movedSpace),
      ...guess(tokens.slice(position, position + 2), 2, DOUBT.movedSpace),
    ];
  },
};
