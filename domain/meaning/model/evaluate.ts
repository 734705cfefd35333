/** From a formula to the meaning that it has for one table. */

import type { Attribute } from '../../catalog/catalog.ts';
import type { Formula } from '../../concepts/formula.ts';
import { type Day, days, fromToday, moved, NEXT_DAY } from '../../text/time/moves.ts';
import { unique } from '../canonical.ts';
import { all, allOf, comparing, either, not } from '../conditions.ts';
import type { Aggregate, Arithmetic, Comparison, Condition, Summary, Term } from '../graph.ts';
import type { Schema } from '../schema.ts';
import { arithmetic, constant, summaryOf, typeOf } from '../terms.ts';
import { inUnit } from '../units.ts';
import { conjunctsOf, placed, placedOn } from './grain.ts';
import { among, holding, marked } from './markers.ts';

/** Attributes have no paths yet. A formula that the table cannot give has no value, and one that it may lack has an empty one. */
export interface Value {
  readonly term?: Term;
  readonly test?: Condition;
  readonly day?: Day;
  /** A blank counts as nothing. */
  readonly isOptional?: boolean;
}

export interface Scope {
  readonly schema: Schema;
  /** The things that `count` counts. */
  readonly home: string;
  readonly attributes: readonly Attribute[];
  /** A role or a state. */
  named(name: string): Value | undefined;
  column(name: string): Value | undefined;
  /** A role of a table that this one refers to. */
  linked(role: string): Value | undefined;
  players(role: string): readonly Attribute[];
}

/** Days are counted from it, and are reckoned again for the day of each question. */
const SOME_DAY = '2000-01-01';

export function testOf(value: Value | undefined, { schema }: Scope): Condition | undefined {
  return value?.term?.kind === 'attribute' ? holding(schema.attribute(value.term.attribute)) : value?.test;
}

const asTest = (test: Condition | undefined): Value | undefined => test && { test };
const asTerm = (term: Term | undefined): Value | undefined => term && { term };
const isAbsent = (value: Value | undefined): boolean => !!value && !value.term && !value.test && !value.day;

const denied = (test: Condition): Condition => (test.kind === 'any' ? all(test.conditions.map(denied)) : not(test));

function compared(comparison: Comparison, term: Term, { term: other, day }: Value): Condition | undefined {
  if (!day) return other && comparing(term, comparison, other);
  const next = moved(day, NEXT_DAY);
  const [from, to] = { '<': [undefined, day], '<=': [undefined, next], '=': [day, next], '>=': [day], '>': [next] }[
    comparison
  ];
  return { kind: 'during', term, ...days(from, to) };
}

function computed(operation: Arithmetic, left: Value, right: Value): Value | undefined {
  if (isAbsent(right)) return left;
  if (left.day && right.term?.kind === 'constant')
    return { day: moved(left.day, [operation === '-' ? -right.term.value : right.term.value, 'day']) };
  if (!left.term || !right.term) return undefined;
  const term = arithmetic(left.term, operation, right.term);
  return { term: right.isOptional && term.kind === 'arithmetic' ? { ...term, blanksAreZero: true } : term };
}

function summary(
  kind: Summary,
  figure: Term | undefined,
  where: Value | undefined,
  scope: Scope,
  distinct?: true,
): Aggregate | undefined {
  const { schema, home } = scope;
  const [{ entity, meaning }, test] = [placed(figure, home, schema), testOf(where, scope)];
  if (where && !test && !isAbsent(where)) return undefined;
  return { ...summaryOf(entity, kind, meaning, distinct), things: allOf(entity, ...placedOn(entity, test, schema)) };
}

function share(part: Value, whole: Term | undefined, scope: Scope): Value | undefined {
  const test = testOf(part, scope);
  if (!test || whole?.kind !== 'aggregate') return undefined;
  return { term: { kind: 'share', term: whole, where: placedOn(whole.things.entity, test, scope.schema) } };
}

/** Some figure of a column is past a number. */
function isSeen(test: Condition, { schema }: Scope): boolean {
  if (test.kind !== 'compare' || test.term.kind !== 'attribute' || test.to.kind !== 'constant') return false;
  const { min, max } = schema.attribute(test.term.attribute);
  return test.comparison[0] === '<' ? Number(min) < test.to.value : Number(max) > test.to.value;
}

const SUMMARIES: Readonly<Record<string, Summary>> = {
  sum: 'sum',
  avg: 'average',
  median: 'median',
  min: 'min',
  max: 'max',
};
const UNITS: Readonly<Record<string, string>> = { minutes: 'minute', hours: 'hour', days: 'day' };

/** An operator or a function whose parts must all have a value. */
function applied(name: string, [first, second]: readonly Value[], scope: Scope): Value | undefined {
  const [kind, unit, term] = [SUMMARIES[name], UNITS[name], first?.term];
  if (name === 'count') return asTerm(summary('count', undefined, first, scope));
  if (name === 'rows') {
    const home = scope.schema.entity(scope.home).view?.rows ?? scope.home;
    return asTerm(summary('count', undefined, first, { ...scope, home }));
  }
  if (!first) return undefined;
  if (kind) return asTerm(term && summary(kind, term, second, scope));
  if (unit) return asTerm(term && inUnit(term, unit, scope.schema));
  const tests = [first, second ?? {}].filter((each) => !isAbsent(each)).map((each) => testOf(each, scope));
  const areTests = tests.every((test) => test !== undefined);
  switch (name) {
    case 'not':
      return isAbsent(first) ? first : asTest(tests[0] && denied(tests[0]));
    case 'and':
      return !areTests ? undefined : tests.length > 0 ? { test: all(unique(tests.flatMap(conjunctsOf))) } : {};
    case 'filled':
      return asTest(term && not({ kind: 'empty', term }));
    case 'seen':
      return tests[0] && isSeen(tests[0], scope) ? first : undefined;
    case 'given':
      return first;
    case 'fraction':
      return term?.kind === 'attribute' && Number(scope.schema.attribute(term.attribute).max) > 1
        ? computed('/', first, { term: constant(100) })
        : first;
    case 'distinct':
      return asTerm(term && summary('count', term, second, scope, true));
    case 'share':
      return share(first, second ? second.term : summaryOf(scope.home, 'count'), scope);
    case 'percent':
      return asTerm(term && second?.term && arithmetic(arithmetic(term, '/', second.term), '*', constant(100)));
    case '+':
    case '-':
    case '*':
    case '/':
      return second && computed(name, first, second);
    case '<':
    case '<=':
    case '=':
    case '>=':
    case '>':
      return asTest(
        term && second && (!second.day || typeOf(term, scope.schema) === 'date')
          ? compared(name, term, second)
          : undefined,
      );
    default:
      throw new SyntaxError(`A formula has no function "${name}".`);
  }
}

const textOf = (formula: Formula | undefined): string => (formula && 'text' in formula ? formula.text : '');

/** A column is a 'value', or is compared with a '2026-01-31'. */
function against(comparison: string, term: Term | undefined, text: string, { schema }: Scope): Condition | undefined {
  if (term && typeOf(term, schema) === 'date') return compared(comparison as Comparison, term, { day: { iso: text } });
  return term && comparison === '=' ? { kind: 'is', term, values: [text] } : undefined;
}

export function evaluate(formula: Formula, scope: Scope): Value | undefined {
  if (formula.kind === 'number') return { term: constant(formula.value) };
  if (formula.kind === 'column') return scope.column(formula.text);
  if (formula.kind !== 'call')
    return formula.text === 'today' ? { day: fromToday(SOME_DAY) } : scope.named(formula.text);
  const { text: name, parts } = formula;
  const [first, second] = [textOf(parts[0]), textOf(parts[1])];
  if (name === '~') return asTest(among(scope.players(first), first, second, scope.schema));
  if (parts[0] && parts[1]?.kind === 'words' && /^[<=>]/.test(name))
    return asTest(against(name, evaluate(parts[0], scope)?.term, second, scope));
  if (name === 'marked') return asTest(marked(scope.attributes, first));
  if (name === 'flagged')
    return asTest(
      marked(
        scope.attributes.filter(({ type }) => type === 'flag'),
        first,
      ),
    );
  if (name === 'linked') return scope.linked(first);
  if (name === '|') return parts.reduce<Value | undefined>((found, part) => found ?? evaluate(part, scope), undefined);
  const values = parts.map((part) => evaluate(part, scope));
  if (name === '?') return { ...values[0], isOptional: true };
  if (name !== 'or') return values.every((value) => value !== undefined) ? applied(name, values, scope) : undefined;
  const tests = unique(values.flatMap((value) => testOf(value, scope) ?? []));
  return tests.length > 0 ? { test: tests.reduce(either) } : undefined;
}
