/** The syntax of the formulas that states and metrics are written in. docs/concepts.md says what they mean. */

import { remembered } from '../text/remembered.ts';

export type Formula =
  | { readonly kind: 'number'; readonly value: number }
  /** A name is bare, words stand in 'quotes' and a column in [brackets]. */
  | { readonly kind: 'name' | 'words' | 'column'; readonly text: string }
  /** An operator or a function. */
  | { readonly kind: 'call'; readonly text: string; readonly parts: readonly Formula[] };

/** From the loosest to the tightest. `not` comes between `and` and the comparisons. */
export const OPERATORS = [['|'], ['or'], ['and'], ['<', '<=', '=', '>=', '>', '~'], ['+', '-'], ['*', '/']];
const COMPARISONS = 3;

const TOKENS = /'(?:[^']|'')*'|\[(?:[^\]]|\]\])*\]|\d+(?:\.\d+)?|\w+|[<>]=|\S/g;

const call = (text: string, ...parts: Formula[]): Formula => ({ kind: 'call', text, parts });

export const parseFormula = remembered((source): Formula => {
  const tokens: string[] = source.match(TOKENS) ?? [];
  const takes = (token: string): boolean => tokens[0] === token && !!tokens.shift();

  function fail(wanted: string): never {
    throw new SyntaxError(`The formula "${source}" needs ${wanted} ${tokens[0] ? `at "${tokens[0]}"` : 'at its end'}.`);
  }

  function bracketed(): Formula[] {
    const parts = tokens[0] === ')' ? [] : [joined(0)];
    while (takes(',')) parts.push(joined(0));
    return takes(')') ? parts : fail('a closing bracket');
  }

  function atom(): Formula {
    if (takes('(')) return call('|', ...bracketed());
    if (!/^(\w|'.*'$|\[.*\]$)/s.test(tokens[0] ?? '')) fail('a name or a number');
    const text = tokens.shift() as string;
    if (/^\d+(\.\d+)?$/.test(text)) return { kind: 'number', value: Number(text) };
    if (text[0] === "'") return { kind: 'words', text: text.slice(1, -1).replaceAll("''", "'") };
    if (text[0] === '[') return { kind: 'column', text: text.slice(1, -1).replaceAll(']]', ']') };
    return takes('(') ? call(text, ...bracketed()) : { kind: 'name', text };
  }

  function joined(level: number): Formula {
    if (level === COMPARISONS && takes('not')) return call('not', joined(level));
    const operators = OPERATORS[level];
    let left = operators ? joined(level + 1) : atom();
    if (!operators) return takes('?') ? call('?', left) : left;
    while (operators.includes(tokens[0] ?? '')) left = call(tokens.shift() as string, left, joined(level + 1));
    return left;
  }

  const formula = joined(0);
  return tokens.length === 0 ? formula : fail('an operator');
});

/** The roles and states that a formula speaks of. */
export const namesIn = (formula: Formula): string[] =>
  formula.kind === 'call' ? formula.parts.flatMap(namesIn) : formula.kind === 'name' ? [formula.text] : [];
