import type { Condition, Path, Step, Term, TextMatch, Things } from '../meaning/graph.ts';
import { HERE, sourceOf } from '../meaning/terms.ts';
import { fold } from '../text/fold.ts';
import { roughlyDuring } from './encodings.ts';
import { withLeeway } from './leeway.ts';
import { listTestSql } from './lists.ts';
import { isComparable } from './postgres-numbers.ts';
import { Scope } from './scope.ts';
import { selectSql } from './select.ts';
import { endAt, withSpellings } from './spellings.ts';
import { isConverted, isSpeltOut, keySql, keyTerms, type Place, rowOf, termSql } from './terms.ts';

export const whereClause = (tests: readonly string[], keyword = 'WHERE'): string =>
  tests.length > 0 ? ` ${keyword} ${tests.join(' AND ')}` : '';

const tuple = (columns: readonly string[]): string =>
  columns.length === 1 ? `${columns[0]}` : `(${columns.join(', ')})`;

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
const spacedOut = (text: string): string => `(' ' || REPLACE(REPLACE(${text}, ',', ' '), '-', ' ') || ' ')`;

/** The tests that the current row is one of `things`. */
export function membership(place: Place, things: Things): string[] {
  const { scope, at } = place;
  if (things.rank && !things.by) {
    const rows = selectSql(scope.writer, things, [{ kind: 'thing', path: HERE, entity: things.entity }], {
      bare: true,
    });
    return [`${tuple(scope.identity(at))} IN (${rows})`];
  }
  const tests = conjunction(place, things.where);
  if (!things.by) return tests;
  const keys = things.by.flatMap((term) => keyTerms(scope, term));
  const groups = selectSql(scope.writer, things, keys, { comparable: true });
  return [...tests, `${tuple(keys.map((key) => keySql(place, key)))} IN (${groups})`];
}

/** A condition along a link that is already joined, to show something, speaks of the joined row. */
export function conjunction(place: Place, conditions: readonly Condition[]): string[] {
  const steps = conditions.map((condition) => (condition.kind === 'related' ? condition.step : undefined));
  return conditions.flatMap((condition, index) => {
    const step = steps[index];
    if (!step || condition.kind !== 'related' || steps.indexOf(step) !== steps.lastIndexOf(step)) {
      return [conditionSql(place, condition)];
    }
    const { scope } = place;
    const at = [...place.at, step];
    if (!scope.has(at) || scope.isInRow(at)) return [conditionSql(place, condition)];
    const present = scope.writer.schema
      .crossing(step)
      .far.map((attribute) => `${scope.column(at, attribute)} IS NOT NULL`);
    return [...present, ...membership({ scope, at }, condition.things)];
  });
}

function relatedSql(place: Place, step: Step | undefined, things: Things): string {
  const { scope, at } = place;
  if (place.group) return `MAX(CASE WHEN ${relatedSql(rowOf(place), step, things)} THEN 1 ELSE 0 END) = 1`;
  if (!step) return `(${membership(place, things).join(' AND ') || 'TRUE'})`;
  if (scope.isInRow([...at, step])) {
    const there = { scope, at: [...at, step] };
    const tests = membership(there, things);
    // What a row says of its customer holds even where it leaves out which customer that is.
    const isOfCells = things.where.some((each) => each.kind !== 'not' && each.kind !== 'empty');
    const isAboutBlanks = things.where.some((each) => each.kind === 'empty');
    const present = isOfCells || isAboutBlanks ? [] : scope.identity(there.at).map((sql) => `${sql} IS NOT NULL`);
    return `(${[...present, ...tests].join(' AND ')})`;
  }
  const inner = new Scope(scope.writer, things.entity);
  const tests = membership({ scope: inner, at: HERE }, things);
  const farColumns = endAt(inner, HERE, step, 'far').join(', ');
  const nearColumns = tuple(endAt(scope, at, step, 'near'));
  return `${nearColumns} IN (SELECT ${farColumns} FROM ${inner.from}${whereClause(tests)})`;
}

/** A product is found by any spelling of its description, and then with all its rows. */
function anySpellingSql(place: Place, condition: Condition): string | undefined {
  if ((condition.kind !== 'is' && condition.kind !== 'text') || place.group) return undefined;
  const { scope } = place;
  const { term } = condition;
  if (term.kind !== 'attribute') return undefined;
  const at = [...place.at, ...term.path];
  const { view, key } = scope.entityAt(at);
  const attribute = scope.writer.schema.attribute(term.attribute);
  if (view?.kind !== 'repeated' || attribute.type !== 'text' || !view.varied.includes(attribute.column))
    return undefined;
  const test = (on: Scope, at: Path): string =>
    conditionSql({ scope: on, at }, { ...condition, term: { ...term, path: HERE } });
  const rows = new Scope(scope.writer, view.rows);
  const keys = key.map((id) => rows.column(HERE, scope.writer.schema.attribute(id)));
  const known = `${tuple(scope.identity(at))} IN (SELECT ${keys.join(', ')} FROM ${rows.from} WHERE ${test(rows, HERE)})`;
  const row = scope.rowOf(at);
  return row ? `(${known} OR ${test(scope, row)})` : known;
}

/** Where a value is its column without the NaNs, the column is tested too, since only that can use an index. */
function tested(place: Place, term: Term, test: string): string {
  const sql = `${termSql(place, term)} ${test}`;
  if (term.kind !== 'attribute' || place.group) return sql;
  const attribute = place.scope.writer.schema.attribute(term.attribute);
  if (!isConverted(attribute) || !isComparable(attribute) || attribute.encoding) return sql;
  return `(${place.scope.column([...place.at, ...term.path], attribute)} ${test} AND ${sql})`;
}

/** A long key is text, though its column holds numbers that can be put in order. */
function compared(place: Place, term: Term, test: string): string {
  const source = sourceOf(term, place.scope.writer.schema);
  return source?.type === 'text' && source.sqlType
    ? `${termSql(place, term)}::numeric ${test}`
    : tested(place, term, test);
}

export function conditionSql(place: Place, asked: Condition): string {
  const { writer } = place.scope;
  const condition = withLeeway(asked, writer.schema);
  const ofList = listTestSql(place, condition);
  if (ofList) return ofList;
  const ofAnySpelling = anySpellingSql(place, condition);
  if (ofAnySpelling) return ofAnySpelling;
  switch (condition.kind) {
    case 'is': {
      const source = sourceOf(condition.term, writer.schema);
      const isText =
        source !== undefined && (isSpeltOut(source) || source.type === 'text') && writer.dialect.text('') !== '';
      const values = withSpellings(condition.values, source).map((value) =>
        writer.parameter(isText ? String(value) : value),
      );
      return tested(place, condition.term, values.length === 1 ? `= ${values[0]}` : `IN (${values.join(', ')})`);
    }
    case 'compare':
      return condition.to.kind === 'constant'
        ? compared(place, condition.term, `${condition.comparison} ${termSql(place, condition.to)}`)
        : `${termSql(place, condition.term)} ${condition.comparison} ${termSql(place, condition.to)}`;
    case 'between':
      return compared(
        place,
        condition.term,
        `BETWEEN ${writer.parameter(condition.low)} AND ${writer.parameter(condition.high)}`,
      );
    case 'during': {
      const isTimed = condition.from?.includes('T') || condition.to?.includes('T');
      const stored = termSql(place, condition.term);
      const date = isTimed ? writer.dialect.moment(stored) : stored;
      const from = condition.from ? [`${date} >= ${writer.parameter(condition.from)}`] : [];
      const to = condition.to ? [`${date} < ${writer.parameter(condition.to)}`] : [];
      return `(${[...roughlyDuring(place, condition), ...from, ...to].join(' AND ')})`;
    }
    case 'text': {
      const pattern = writer.parameter(likePattern(condition.match, condition.text));
      const text = writer.dialect.fold(writer.dialect.text(termSql(place, condition.term)));
      return `${condition.match === 'word' ? spacedOut(text) : text} LIKE ${pattern} ESCAPE '\\'`;
    }
    case 'empty':
      return `${termSql(place, condition.term)} IS NULL`;
    case 'related':
      return relatedSql(place, condition.step, condition.things);
    case 'not':
      return `(${conditionSql(place, condition.condition)}) IS NOT TRUE`;
    case 'any':
    case 'all':
      return `(${condition.conditions.map((each) => conditionSql(place, each)).join(condition.kind === 'any' ? ' OR ' : ' AND ')})`;
  }
}
