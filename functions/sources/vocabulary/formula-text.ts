/** Formulas as trees that can be rewritten, and written out again. */

import { type Formula, OPERATORS, parseFormula } from '../../../domain/concepts/formula.ts';

export const call = (text: string, ...parts: Formula[]): Formula => ({ kind: 'call', text, parts });
export const column = (text: string): Formula => ({ kind: 'column', text });
export const quoted = (text: string): Formula => ({ kind: 'words', text });
/** The language has no sign for a number. */
export const figure = (value: number): Formula =>
  value < 0 ? call('-', figure(0), figure(-value)) : { kind: 'number', value };
export const joinedBy = (operator: string, parts: readonly Formula[]): Formula =>
  parts.reduce((left, right) => call(operator, left, right));

export const SUMMARIES: readonly string[] = ['sum', 'avg', 'median', 'min', 'max', 'distinct'];
export const COUNTS: readonly string[] = ['count', 'rows'];
export const isSummary = (name: string): boolean => [...SUMMARIES, ...COUNTS, 'share'].includes(name);

/** Brackets are parsed as a choice of one. */
export const unbracketed = (formula: Formula): Formula =>
  formula.kind === 'call' && formula.text === '|' && formula.parts.length === 1
    ? unbracketed(formula.parts[0] as Formula)
    : formula;

const levelOf = (operator: string): number =>
  operator === 'not' ? levelOf('and') + 0.5 : OPERATORS.findIndex((level) => level.includes(operator));

export function written(given: Formula, around = 0): string {
  const formula = unbracketed(given);
  if (formula.kind === 'number')
    return formula.value.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 });
  if (formula.kind === 'words') return `'${formula.text.replaceAll("'", "''")}'`;
  if (formula.kind === 'column') return `[${formula.text.replaceAll(']', ']]')}]`;
  if (formula.kind !== 'call') return formula.text;
  const { text, parts } = formula;
  const level = levelOf(text);
  if (text === '?') return `${written(parts[0] as Formula, OPERATORS.length)}?`;
  if (level < 0) return `${text}(${parts.map((part) => written(part)).join(', ')})`;
  const sides = parts.map((part, place) => written(part, place === 0 ? level : level + 0.5));
  const whole = text === 'not' ? `not ${sides[0]}` : sides.join(` ${text} `);
  return level < around ? `(${whole})` : whole;
}

/** From the outside in. What `change` gives is left as it is. */
export function rewritten(formula: Formula, change: (part: Formula) => Formula | undefined): Formula {
  const changed = change(formula);
  if (changed || formula.kind !== 'call') return changed ?? formula;
  return { ...formula, parts: formula.parts.map((part) => rewritten(part, change)) };
}

/** Or else what is wrong with it. */
export function parsed(source: string): Formula | string {
  try {
    return parseFormula(source);
  } catch (error) {
    if (error instanceof SyntaxError) return error.message;
    throw error;
  }
}

/** A figure whose every summary takes only the rows that pass a test. */
export function restricted(formula: Formula, test: Formula): Formula {
  return rewritten(formula, (part) => {
    if (part.kind !== 'call' || !isSummary(part.text)) return undefined;
    const [first, second] = part.parts;
    if (part.text === 'share') return call('share', first as Formula, restricted(second ?? call('count'), test));
    const [kept, own] = COUNTS.includes(part.text) ? [[], first] : [[first as Formula], second];
    return call(part.text, ...kept, own ? call('and', own, test) : test);
  });
}
