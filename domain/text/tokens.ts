import { BARE_CLITICS, CLITIC, NEGATED_VERBS } from './contractions.ts';
import { fold } from './fold.ts';
import { type Lexeme, scan, type TokenKind } from './lexemes.ts';
import { readMarks } from './quotations.ts';

export interface Token {
  /** As typed. */
  readonly text: string;
  /** Folded, with contractions spelled out: the `n't` of `didn't` is `not`. */
  readonly word: string;
  /** Offsets in the text, end exclusive. */
  readonly start: number;
  readonly end: number;
  readonly kind: TokenKind;
  readonly capitalised: boolean;
  /** White space comes between this token and the one before. */
  readonly spaced: boolean;
  /** Which quotation it lies in, counting from 0. */
  readonly quote?: number;
}

type Piece = Pick<Token, 'word' | 'start' | 'end' | 'kind'>;

const CAPITAL = /^\p{Lu}/u;
const SPELLINGS = {
  '>=': '≥ => !<',
  '<=': '≤ =< !>',
  '!=': '≠ !== =/= /= ^= ~=',
  '=': '==',
  '-': '–',
  '&': '&&',
  or: '||',
  not: '¬',
};
const STANDARD_SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries(SPELLINGS).flatMap(([sign, spellings]) => spellings.split(' ').map((each) => [each, sign] as const)),
);

export function tokenise(text: string): Token[] {
  const lexemes = scan(text);
  const { quotes, possessives } = readMarks(text, lexemes);
  const tokens: Token[] = [];
  let spaced = false;
  for (const lexeme of lexemes) {
    if (lexeme.shape === 'space') spaced = true;
    const quote = quotes.get(lexeme);
    for (const { word, start, end, kind } of piecesOf(text, lexeme, possessives.has(lexeme))) {
      const typed = text.slice(start, end);
      const token = { text: typed, word, start, end, kind, capitalised: CAPITAL.test(typed), spaced };
      // A mark that only accents a space folds to nothing.
      if (word !== '') tokens.push(quote === undefined ? token : { ...token, quote });
      spaced = false;
    }
  }
  return tokens;
}

function piecesOf(text: string, { shape, start, end }: Lexeme, possessive: boolean): Piece[] {
  if (shape === 'space' || shape === 'joint') return [];
  if (shape === 'mark') return possessive ? [{ word: "'s", start, end, kind: 'word' }] : [];
  const typed = text.slice(start, end);
  if (shape === 'word') return splitContraction(typed, start);
  return [{ word: STANDARD_SIGNS.get(typed) ?? fold(typed), start, end, kind: shape }];
}

function splitContraction(typed: string, start: number): Piece[] {
  const word = fold(typed).replaceAll('`', "'");
  const end = start + typed.length;
  const split = (head: string, tail: string, tailLength: number): Piece[] => [
    { word: head, start, end: end - tailLength, kind: 'word' },
    { word: tail, start: end - tailLength, end, kind: 'word' },
  ];
  const verb = NEGATED_VERBS.get(word.replace("'", ''));
  if (verb) return split(verb, 'not', /(?:n'?t|not)$/.exec(word)?.[0].length ?? 2);
  const clitic = CLITIC.exec(word)?.[0];
  if (clitic && clitic !== word) return split(word.slice(0, -clitic.length), clitic, clitic.length);
  // In capitals, IM is more likely a code than a contraction.
  const bare = typed === 'IM' ? undefined : BARE_CLITICS.get(word);
  if (bare) return split(word.slice(0, 1 - bare.length), bare, bare.length - 1);
  return [{ word, start, end, kind: 'word' }];
}

export const textOf = (tokens: readonly Token[]): string =>
  tokens.map(({ text, spaced }, index) => (index > 0 && spaced ? ` ${text}` : text)).join('');
