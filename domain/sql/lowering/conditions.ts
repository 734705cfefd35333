import type { Condition, Path, Step, Term, TextMatch, Things } from '../../meaning/graph.ts';
import { HERE, sourceOf } from '../../meaning/terms.ts';
import { fold } from '../../text/fold.ts';
import { among } from '../builders.ts';
import { isComparable } from '../dialects/postgres-numbers.ts';
import { and, type Expression, literal, measure, op, value } from '../expressions.ts';
import type { FunctionName } from '../functions.ts';
import { roughlyDuring } from './encodings.ts';
import { withLeeway } from './leeway.ts';
import { listTest } from './lists.ts';
import { Scope } from './scope.ts';
import { select } from './select.ts';
import { withSpellings } from './spellings.ts';
import { isConverted, isSpeltOut, keyOf, keyTerms, type Place, rowOf, termOf } from './terms.ts';

function likePattern(match: TextMatch, text: string): string {
  const literal = fold(text).replace(/[\\%_]/g, '\\$&');
  return {
    contains: `%${literal}%`,
    word: `% ${literal} %`,
    starts: `${literal}%`,
    ends: `%${literal}`,
    equals: literal,
  }[match];
}

/** Each word of a name gets a space on both sides, in "Smith, Ann-Marie" too. */
function spacedOut(text: Expression): Expression {
  const space = literal(' ');
  return op('concat', space, op('replace', op('replace', text, literal(','), space), literal('-'), space), space);
}

/** The tests that the current row is one of `things`. */
export function membership(place: Place, things: Things): Expression[] {
  const { scope, at } = place;
  if (things.rank && !things.by) {
    const thing: Term = { kind: 'thing', path: HERE, entity: things.entity };
    const { from, values } = select(scope.schema, things, [thing], { as: (row) => row.scope.identity(HERE) });
    return [among(scope.identity(at), from, values)];
  }
  const tests = conjunction(place, things.where);
  if (!things.by) return tests;
  const keys = things.by.flatMap((term) => keyTerms(scope, term));
  const { from, values } = select(scope.schema, things, keys, { as: keyOf });
  const own = keys.map((key) => keyOf(place, key));
  return [...tests, among(own, from, values)];
}

/** A condition along a link that is already joined, to show something, speaks of the joined row. */
export function conjunction(place: Place, conditions: readonly Condition[]): Expression[] {
  const steps = conditions.map((condition) => (condition.kind === 'related' ? condition.step : undefined));
  return conditions.flatMap((condition, index) => {
    const step = steps[index];
    if (!step || condition.kind !== 'related' || steps.indexOf(step) !== steps.lastIndexOf(step))
      return [conditionOf(place, condition)];
    const { scope } = place;
    const at = [...place.at, step];
    if (!scope.has(at) || scope.isInRow(at)) return [conditionOf(place, condition)];
    const present = scope.schema.crossing(step).far.map((attribute) => op('present', scope.column(at, attribute)));
    return [...present, ...membership({ scope, at }, condition.things)];
  });
}

/** A test that a row passes, or that some row of a group does. */
export function ofSomeRow(place: Place, test: (row: Place) => Expression): Expression {
  if (!place.group) return test(place);
  const passed = measure('max', [op('case', test(rowOf(place)), literal(1), literal(0))]);
  return op('=', place.group.add(passed), literal(1));
}

function related(place: Place, step: Step | undefined, things: Things): Expression {
  const { scope, at } = place;
  if (!step) return and(membership(place, things));
  if (scope.isInRow([...at, step])) {
    const there = { scope, at: [...at, step] };
    const tests = membership(there, things);
    // What a row says of its customer holds even where it leaves out which customer that is.
    const isOfCells = things.where.some((each) => each.kind !== 'not');
    return and([...(isOfCells ? [] : scope.identity(there.at).map((each) => op('present', each))), ...tests]);
  }
  const inner = new Scope(scope.schema, things);
  const tests = membership({ scope: inner, at: HERE }, things);
  const far = inner.end(HERE, step, 'far');
  return among(scope.end(at, step, 'near'), inner.where(tests), far);
}

/** A product is found by any spelling of its description, and then with all its rows. */
function anySpelling(place: Place, condition: Condition): Expression | undefined {
  if ((condition.kind !== 'is' && condition.kind !== 'text') || place.group) return undefined;
  const { scope } = place;
  const { term } = condition;
  if (term.kind !== 'attribute') return undefined;
  const at = [...place.at, ...term.path];
  const { view, key } = scope.entityAt(at);
  const attribute = scope.schema.attribute(term.attribute);
  if (view?.kind !== 'repeated' || attribute.type !== 'text' || !view.varied.includes(attribute.column))
    return undefined;
  const test = (on: Scope, at: Path): Expression =>
    conditionOf({ scope: on, at }, { ...condition, term: { ...term, path: HERE } });
  const rows = new Scope(scope.schema, { entity: view.rows });
  const keys = key.map((id) => rows.column(HERE, scope.schema.attribute(id)));
  const known = among(scope.identity(at), rows.where([test(rows, HERE)]), keys);
  const row = scope.rowOf(at);
  return row ? op('or', known, test(scope, row)) : known;
}

/** Where a value is its column without the NaNs, the column is tested too, since only that can use an index. */
function tested(place: Place, term: Term, test: FunctionName, ...args: Expression[]): Expression {
  const passes = op(test, termOf(place, term), ...args);
  if (term.kind !== 'attribute' || place.group) return passes;
  const attribute = place.scope.schema.attribute(term.attribute);
  if (!isConverted(attribute) || !isComparable(attribute) || attribute.encoding) return passes;
  return and([op(test, place.scope.column([...place.at, ...term.path], attribute), ...args), passes]);
}

/** A long key is text, though its column holds numbers that can be put in order. */
function compared(place: Place, term: Term, test: FunctionName, ...figures: number[]): Expression {
  const source = sourceOf(term, place.scope.schema);
  return source?.type === 'text' && source.sqlType
    ? op(test, op('toDecimal', termOf(place, term)), ...figures.map(value))
    : tested(place, term, test, ...figures.map(value));
}

export function conditionOf(place: Place, asked: Condition): Expression {
  const { schema } = place.scope;
  const condition = withLeeway(asked, schema);
  const special = listTest(place, condition) ?? anySpelling(place, condition);
  if (special) return special;
  switch (condition.kind) {
    case 'is': {
      const source = sourceOf(condition.term, schema);
      const isText = source !== undefined && (isSpeltOut(source) || source.type === 'text');
      const values = withSpellings(condition.values, source).map((each) =>
        isText && typeof each === 'number' ? op('text', value(each)) : value(each),
      );
      return tested(place, condition.term, 'in', ...values);
    }
    case 'compare':
      return condition.to.kind === 'constant'
        ? compared(place, condition.term, condition.comparison, condition.to.value)
        : op(condition.comparison, termOf(place, condition.term), termOf(place, condition.to));
    case 'between':
      return compared(place, condition.term, 'between', condition.low, condition.high);
    case 'during': {
      const { term, from, to } = condition;
      const date = from?.includes('T') || to?.includes('T') ? op('moment', termOf(place, term)) : termOf(place, term);
      const bounds = [...(from ? [op('>=', date, value(from))] : []), ...(to ? [op('<', date, value(to))] : [])];
      return and([...roughlyDuring(place, condition), ...bounds]);
    }
    case 'text': {
      const text = op('fold', op('text', termOf(place, condition.term)));
      const pattern = value(likePattern(condition.match, condition.text));
      return op('like', condition.match === 'word' ? spacedOut(text) : text, pattern);
    }
    case 'empty':
      return op('empty', termOf(place, condition.term));
    case 'related':
      return ofSomeRow(place, (row) => related(row, condition.step, condition.things));
    case 'not':
      return op('not', conditionOf(place, condition.condition));
    case 'any':
    case 'all': {
      const tests = condition.conditions.map((each) => conditionOf(place, each));
      return op(condition.kind === 'any' ? 'or' : 'and', ...tests);
    }
  }
}
