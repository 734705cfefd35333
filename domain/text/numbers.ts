import { CURRENCY_CODES, CURRENCY_NAMES, CURRENCY_SIGNS, PERCENT_WORDS } from './number-words.ts';
import { type Numeral, readNumeral } from './numerals.ts';
import type { Token } from './tokens.ts';

export interface NumberSpan extends Numeral {
  /** The index of its first token. */
  readonly start: number;
  readonly unit?: 'money' | 'percent';
  /** Written in words, with no digits. */
  readonly spelled: boolean;
}

/** The longest reading of each run of tokens. Where that ends in a unit word, the bare number follows it. */
export function findNumbers(tokens: readonly Token[]): NumberSpan[] {
  const spans: NumberSpan[] = [];
  let at = 0;
  while (at < tokens.length) {
    const readings = readAmount(tokens, at);
    spans.push(...readings);
    at = readings[0]?.end ?? at + 1;
  }
  return spans;
}

function readAmount(tokens: readonly Token[], start: number): NumberSpan[] {
  const negative = isMinus(tokens, start);
  const signAt = negative ? start + 1 : start;
  const sign = tokens[signAt]?.word ?? '';
  const money = CURRENCY_SIGNS.has(sign);
  const numeralAt = money ? signAt + 1 : signAt;
  const numeral = readNumeral(tokens, numeralAt);
  if (!numeral || (numeral.ordinal && numeralAt > start)) return [];
  const value = negative ? -numeral.value : numeral.value;
  const bare = { ...numeral, start, value, spelled: tokens[numeralAt]?.kind !== 'number' };
  if (numeral.ordinal) return [bare];
  const suffix = readUnit(tokens, numeral);
  if (money) return [{ ...bare, unit: 'money', end: suffix?.unit === 'money' ? suffix.end : bare.end }];
  if (!suffix) return [bare];
  return tokens[numeral.end]?.kind === 'word' ? [{ ...bare, ...suffix }, bare] : [{ ...bare, ...suffix }];
}

/** The sign of "minus 5" or "-$5", but not the operator of "10 minus 5" or "$1-$5". */
function isMinus(tokens: readonly Token[], at: number): boolean {
  const [token, next] = [tokens[at], tokens[at + 1]];
  if (!token || !next || (at > 0 && readNumeral(tokens, at - 1))) return false;
  if (token.word === '-') return (token.spaced || at === 0) && !next.spaced && CURRENCY_SIGNS.has(next.word);
  return token.word === 'minus' || token.word === 'negative';
}

function readUnit(tokens: readonly Token[], { end }: Numeral): { unit: 'money' | 'percent'; end: number } | undefined {
  const word = tokens[end]?.word ?? '';
  if (PERCENT_WORDS.has(word)) return { unit: 'percent', end: end + 1 };
  if (word === 'per' && tokens[end + 1]?.word === 'cent') return { unit: 'percent', end: end + 2 };
  // In "top 5 $100 orders" the sign belongs to the number after it.
  const trailingSign = CURRENCY_SIGNS.has(word) && tokens[end + 1]?.kind !== 'number';
  if (trailingSign || CURRENCY_NAMES.has(word) || CURRENCY_CODES.has(word)) return { unit: 'money', end: end + 1 };
  return undefined;
}
