/** From an SQL expression to a formula that means the same. What has no such formula is refused, and no SQL is ever run. */

import { type Expr, type ExprCall, type ExprRef, parse, toSql } from 'pgsql-ast-parser';
import type { Attribute } from '../../../../domain/catalog/catalog.ts';
import type { Formula } from '../../../../domain/concepts/formula.ts';
import { wordSet } from '../../../../domain/text/word-lists.ts';
import { call, figure, isSummary, joinedBy, quoted } from '../formula-text.ts';

/** Its message says why something could not be taken. */
export class Untaken extends Error {}

export function refuse(reason: string): never {
  throw new Untaken(reason);
}

export interface SqlScope {
  /** What a name stands for: a column, or more SQL with the scope of its own names. */
  meaningOf(name: ExprRef): Formula | Source;
  attributeOf(formula: Formula): Attribute | undefined;
}

export interface Source {
  readonly expr: Expr;
  readonly scope: SqlScope;
}

const LONGEST = 4000;
const NUMBERS = wordSet('numeric decimal number float float4 float8 float64 double double_precision real');
const MOMENTS = wordSet('date datetime timestamp timestamp_ntz');
const SUMMARIES: Readonly<Record<string, string>> = {
  sum: 'sum',
  avg: 'avg',
  min: 'min',
  max: 'max',
  median: 'median',
};
const OPPOSITES: Readonly<Record<string, string>> = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' };
const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=', '=': '=' };

export function parseSql(sql: string): Expr {
  if (sql.length > LONGEST) refuse(`its SQL has over ${LONGEST} characters`);
  // The parser takes the "-1" of "a-1" for a number, and knows no backticks.
  const spaced = sql.replace(/'[^']*'|"[^"]*"|`[^`"]*`|-(?=\d)/g, (match) =>
    match === '-' ? '- ' : match.startsWith('`') ? `"${match.slice(1, -1)}"` : match,
  );
  try {
    return parse(spaced, 'expr');
  } catch {
    return refuse('its SQL could not be parsed');
  }
}

const NOUNS: Readonly<Record<string, string>> = { case: 'this CASE', select: 'a subquery', cast: 'this cast' };

function unknown(expr: Expr): never {
  const called = expr.type === 'call' && (expr.over ? 'a window' : `${expr.function.name}()`);
  return refuse(
    `a formula has nothing like ${called || ('op' in expr ? expr.op : (NOUNS[expr.type] ?? toSql.expr(expr)))}`,
  );
}

const argumentsOf = (expr: Expr, names: ReadonlySet<string>): readonly Expr[] =>
  expr.type === 'call' && names.has(expr.function.name) ? expr.args : [];

function numberIn(expr: Expr | null | undefined): number | undefined {
  if (expr?.type === 'integer' || expr?.type === 'numeric') return expr.value;
  const operand = expr?.type === 'unary' && expr.op === '-' ? numberIn(expr.operand) : undefined;
  return operand && -operand;
}

const CHOICES = wordSet('if iff iif');

/** Without its names for other SQL and the casts that change no figure or day, and with IF as a CASE. */
function bare(source: Source): Source {
  const { expr, scope } = source;
  const meaning = expr.type === 'ref' && expr.name !== '*' && scope.meaningOf(expr);
  if (meaning && 'expr' in meaning) return bare(meaning);
  const type = expr.type === 'cast' && 'name' in expr.to ? expr.to.name : '';
  if (expr.type === 'cast' && (NUMBERS.has(type) || MOMENTS.has(type))) return bare({ expr: expr.operand, scope });
  const [when, value, otherwise] = argumentsOf(expr, CHOICES);
  if (when && value) return { expr: { type: 'case', whens: [{ when, value }], else: otherwise }, scope };
  const [grain, day] = expr.type === 'call' && expr.function.name === 'date_trunc' ? expr.args : [];
  return day && grain?.type === 'string' && /^day$/i.test(grain.value) ? bare({ expr: day, scope }) : source;
}

const isZeroFilled = (formula: Formula): formula is Extract<Formula, { kind: 'call' }> =>
  formula.kind === 'call' && formula.text === '?';
export const zeroFilled = (formula: Formula): Formula => (isZeroFilled(formula) ? formula : call('?', formula));
export const unfilled = (formula: Formula): Formula =>
  isZeroFilled(formula) ? (formula.parts[0] as Formula) : formula;
/** A blank counts as 0 only after a plus or a minus. */
const added = (formula: Formula): Formula =>
  isZeroFilled(formula) && unfilled(formula).kind === 'column' ? call('+', figure(0), formula) : unfilled(formula);
const both = (a: Formula | undefined, b: Formula): Formula => (a ? call('and', a, b) : b);

export function arithmetic(operation: string, left: Formula, right: Formula): Formula {
  if ('*/'.includes(operation)) return call(operation, added(left), added(right));
  return call(operation, unfilled(left), isZeroFilled(left) ? zeroFilled(right) : right);
}

/** `name` is as SQL has it, or `distinct` for a count of different values. */
export function summaryOf(name: string, given: Source, where?: Formula): Formula {
  const { expr, scope } = bare(given);
  const kept = (test: Formula | undefined): Formula[] => (test ? [test] : []);
  const rows = (test = where): Formula => call('rows', ...kept(test));
  const constant = numberIn(expr);
  if (name === 'count' && (constant !== undefined || (expr.type === 'ref' && expr.name === '*'))) return rows();
  if (name === 'sum' && constant !== undefined) return constant === 1 ? rows() : call('*', rows(), figure(constant));
  if (expr.type === 'case') {
    const [only, second] = expr.whens;
    const isZero = numberIn(expr.else) === 0 && (name === 'sum' || name === 'avg');
    if (!only || second || !(isZero || !expr.else || expr.else.type === 'null')) return unknown(expr);
    const when: Expr = expr.value ? { type: 'binary', op: '=', left: expr.value, right: only.when } : only.when;
    const test = both(where, testOf({ expr: when, scope }));
    const part = summaryOf(isZero ? 'sum' : name, { expr: only.value, scope }, test);
    if (isZero && name === 'avg') return numberIn(only.value) === undefined ? unknown(expr) : call('/', part, rows());
    return isZero && numberIn(only.value) === undefined ? zeroFilled(part) : part;
  }
  const term = figureOf({ expr, scope });
  const attribute = scope.attributeOf(term);
  if (name === 'count')
    return attribute?.unique ? call('distinct', term, ...kept(where)) : rows(both(where, call('filled', term)));
  if (name === 'distinct') return call(name, term, ...kept(where));
  if (attribute?.type === 'flag' && name === 'sum') return rows(both(where, term));
  if (attribute?.type === 'flag' && name === 'avg')
    return call('/', rows(both(where, term)), rows(both(where, call('filled', term))));
  return call(SUMMARIES[name] as string, name === 'sum' ? unfilled(term) : added(term), ...kept(where));
}

const DIVISIONS = wordSet('safe_divide try_divide div0');

const isSummed = (formula: Formula): boolean =>
  formula.kind === 'call' && (isSummary(formula.text) || formula.parts.some(isSummed));

function called(expr: ExprCall, scope: SqlScope): Formula {
  const { name } = expr.function;
  const [first, second, third] = expr.args;
  if (!first || third || expr.over || expr.withinGroup) return unknown(expr);
  const own = { expr: first, scope };
  if (name === 'coalesce' || name === 'ifnull')
    return numberIn(second) === 0 ? zeroFilled(figureOf(own)) : unknown(expr);
  if (second && DIVISIONS.has(name)) return arithmetic('/', figureOf(own), figureOf({ expr: second, scope }));
  if ((name === 'count_if' || name === 'countif') && !second && !expr.filter) return call('rows', testOf(own));
  // Rounding a summary is only how it is shown.
  if (name === 'round') return isSummed(figureOf(own)) ? figureOf(own) : unknown(expr);
  const isDistinct = expr.distinct === 'distinct';
  if (second || !(name === 'count' || (Object.hasOwn(SUMMARIES, name) && !isDistinct))) return unknown(expr);
  return summaryOf(isDistinct ? 'distinct' : name, own, expr.filter ? testOf({ expr: expr.filter, scope }) : undefined);
}

/** Dividing by 0 gives no figure as it is. */
function divisor(source: Source): Formula {
  const { expr, scope } = bare(source);
  const [own, zero] = expr.type === 'call' && expr.function.name === 'nullif' ? expr.args : [];
  return figureOf(own && numberIn(zero) === 0 ? { expr: own, scope } : source);
}

export function figureOf(source: Source): Formula {
  const { expr, scope } = bare(source);
  const number = numberIn(expr);
  if (number !== undefined) return figure(number);
  if (expr.type === 'ref') return scope.meaningOf(expr) as Formula;
  if (expr.type === 'string') return quoted(expr.value);
  if (expr.type === 'keyword' && expr.keyword === 'current_date') return { kind: 'name', text: 'today' };
  if (expr.type === 'call') return called(expr, scope);
  if (expr.type === 'unary' && expr.op === '-')
    return arithmetic('-', figure(0), figureOf({ expr: expr.operand, scope }));
  const isInterval = expr.type === 'cast' && 'name' in expr.to && expr.to.name === 'interval';
  const days = isInterval && expr.operand.type === 'string' && /^(\d+) days?$/i.exec(expr.operand.value);
  if (days) return figure(Number(days[1]));
  if (expr.type !== 'binary' || !/^[-+*/]$/.test(expr.op)) return unknown(expr);
  const right = { expr: expr.right, scope };
  return arithmetic(expr.op, figureOf({ expr: expr.left, scope }), expr.op === '/' ? divisor(right) : figureOf(right));
}

/** In SQL, a row whose cell is empty passes neither a test of it nor the opposite. */
const denied = (term: Formula, test: Formula): Formula => call('and', call('filled', term), call('not', test));

const CASINGS = wordSet('lower upper');

/** A value is matched whatever its case. */
function uncased(source: Source): Source {
  const { expr, scope } = bare(source);
  const [text] = argumentsOf(expr, CASINGS);
  return text ? bare({ expr: text, scope }) : { expr, scope };
}

function compared(operation: string, left: Source, right: Source, isDenied: boolean): Formula {
  const [own, other] = [uncased(left), bare(right).expr];
  const isLiteral = ({ type }: Expr): boolean => ['string', 'integer', 'numeric', 'boolean', 'keyword'].includes(type);
  if (isLiteral(own.expr) && !isLiteral(other)) return compared(MIRRORED[operation] as string, right, left, isDenied);
  if (other.type === 'boolean' && operation === '=') return testOf(own, isDenied === other.value);
  const term = added(figureOf(own));
  if (own.scope.attributeOf(term)?.type === 'flag' && operation === '=' && [0, 1].includes(numberIn(other) ?? -1))
    return testOf(own, isDenied === (numberIn(other) === 1));
  const value = added(figureOf(right));
  if (!isDenied || operation !== '=') return call(isDenied ? (OPPOSITES[operation] as string) : operation, term, value);
  return isLiteral(other)
    ? denied(term, call('=', term, value))
    : call('or', call('<', term, value), call('>', term, value));
}

/** The rows of which some SQL is true, or with `isDenied` false. */
export function testOf(source: Source, isDenied = false): Formula {
  const { expr, scope } = bare(source);
  const of = (part: Expr): Source => ({ expr: part, scope });
  const joined = (operator: 'and' | 'or', parts: readonly Formula[], denies = isDenied): Formula =>
    joinedBy(denies === (operator === 'and') ? 'or' : 'and', parts);
  if (expr.type === 'ref') {
    const term = figureOf(of(expr));
    if (scope.attributeOf(term)?.type !== 'flag') refuse(`${expr.name} does not hold yes or no`);
    return isDenied ? denied(term, term) : term;
  }
  if (expr.type === 'unary' && expr.op === 'NOT') return testOf(of(expr.operand), !isDenied);
  if (expr.type === 'unary' && expr.op.startsWith('IS')) {
    const operand = of(expr.operand);
    const test = expr.op.endsWith('NULL')
      ? call('not', call('filled', figureOf(operand)))
      : testOf(operand, expr.op.endsWith('FALSE'));
    return expr.op.includes('NOT') === isDenied ? test : call('not', test);
  }
  if (expr.type === 'ternary' && expr.op.endsWith('BETWEEN')) {
    const denies = isDenied !== expr.op.startsWith('NOT');
    const ends = [
      compared('>=', of(expr.value), of(expr.lo), denies),
      compared('<=', of(expr.value), of(expr.hi), denies),
    ];
    return joined('and', ends, denies);
  }
  if (expr.type !== 'binary') return unknown(expr);
  const [left, right] = [of(expr.left), of(expr.right)];
  if (expr.op === 'AND' || expr.op === 'OR')
    return joined(expr.op === 'AND' ? 'and' : 'or', [testOf(left, isDenied), testOf(right, isDenied)]);
  if (expr.op === 'IN' || expr.op === 'NOT IN') {
    const values = expr.right.type === 'list' ? expr.right.expressions : [expr.right];
    const any = joinedBy(
      'or',
      values.map((value) => compared('=', left, of(value), false)),
    );
    return isDenied === (expr.op === 'NOT IN') ? any : denied(figureOf(uncased(left)), any);
  }
  if (expr.op === '!=') return compared('=', left, right, !isDenied);
  return Object.hasOwn(MIRRORED, expr.op) ? compared(expr.op, left, right, isDenied) : unknown(expr);
}
