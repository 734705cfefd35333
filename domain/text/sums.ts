/** The arithmetic in some words, by its signs and brackets alone: "(takings minus fees) / 2". */

import { findNumbers } from './numbers.ts';
import { type Token, tokenise } from './tokens.ts';
import { wordsOf } from './word-lists.ts';

type Sign = '+' | '-' | '*' | '/';

/** An operand is a number, or words as they were typed. */
export type Sum = string | number | Operation;
export interface Operation {
  readonly left: Sum;
  readonly operation: Sign;
  readonly right: Sum;
}

/** From the loosest to the tightest. */
const LEVELS: readonly Partial<Record<Sign | '%', string>>[] = [
  { '%': 'as_a_percentage_of as_a_percent_of as_a_%_of as_percentage_of as_percent_of as_%_of' },
  { '+': '+ plus', '-': '- − minus less net_of take_away' },
  { '*': '* × x times multiplied_by', '/': '/ ÷ divided_by' },
];
const PERCENT_OF = /^(\d+(?:\.\d+)?) ?(?:%|percent|per cent) of (.+)$/i;

/** `isNamed` says that the token at a position is part of a name, and so is no sign. */
export function sumIn(text: string, isNamed = (_: number): boolean => false): Operation | undefined {
  const tokens = tokenise(text);
  const word = (at: number): string => tokens[at]?.word ?? '';
  const depths = tokens.map((_, at) => {
    const count = (bracket: string, end: number): number =>
      tokens.slice(0, end).filter(({ text }) => text === bracket).length;
    return count('(', at) - count(')', at + 1);
  });
  /** A hyphen joins words, and "less than" compares. */
  const isSign = (at: number): boolean =>
    !isNamed(at) && word(at + 1) !== 'than' && (word(at) !== '-' || !!tokens[at]?.spaced);

  function operand(start: number, end: number): Sum {
    const typed = text.slice((tokens[start] as Token).start, (tokens[end - 1] as Token).end);
    const [, percent, whole] = PERCENT_OF.exec(typed) ?? [];
    if (whole)
      return { left: sumIn(whole) ?? whole.replace(/^\((.*)\)$/, '$1'), operation: '*', right: Number(percent) / 100 };
    const number = findNumbers(tokens.slice(start, end)).find((each) => each.start === 0 && each.end === end - start);
    if (!number || (number.unit && number.unit !== 'percent' && number.unit !== 'money')) return typed;
    return number.unit === 'percent' ? number.value / 100 : number.value;
  }

  function split(start: number, end: number): Sum {
    const depth = depths[start] ?? 0;
    if (end - start > 2 && depths.slice(start + 1, end - 1).every((each) => each > depth))
      return split(start + 1, end - 1);
    for (const level of LEVELS)
      for (let at = end - 2; at > start; at--)
        for (const [sign, phrases] of depths[at] === depth && isSign(at) ? Object.entries(level) : []) {
          const said = wordsOf(phrases)
            .map((phrase) => phrase.split(' '))
            .find((phrase) => at + phrase.length < end && phrase.every((each, place) => word(at + place) === each));
          if (!said) continue;
          const [left, right] = [split(start, at), split(at + said.length, end)];
          if (sign === '%') return { left: { left, operation: '/', right }, operation: '*', right: 100 };
          // "Price plus 20%" adds a part of the price.
          const isPart = typeof right === 'number' && '+-'.includes(sign) && /%|cent$/.test(word(end - 1));
          return isPart
            ? { left, operation: '*', right: sign === '+' ? 1 + right : 1 - right }
            : { left, operation: sign as Sign, right };
        }
    return operand(start, end);
  }

  const sum = tokens.length > 0 && split(0, tokens.length);
  return typeof sum === 'object' ? sum : undefined;
}
