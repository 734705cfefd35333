import { canonical, unique } from '../../meaning/canonical.ts';
import { columnsOf } from '../../meaning/columns.ts';
import { withCurrencies } from '../../meaning/currencies.ts';
import type { Order, Question, Term, Things } from '../../meaning/graph.ts';
import { isList } from '../../meaning/lists.ts';
import { isCompound } from '../../meaning/ratios.ts';
import { scaleOf } from '../../meaning/scales.ts';
import type { Schema } from '../../meaning/schema.ts';
import { gathers, HERE, isMeasure, typeOf } from '../../meaning/terms.ts';
import { isSerial, withinPeriods } from '../../meaning/timing.ts';
import { testedIn } from '../../meaning/well-formed.ts';
import { where, windowed } from '../builders.ts';
import { and, asColumn, type Column, computed, type Expression, literal, op, value } from '../expressions.ts';
import { distinct } from '../keys.ts';
import type { Output, Sort } from '../relations.ts';
import { conditionOf, conjunction } from './conditions.ts';
import { Groups } from './groups.ts';
import { realItem, spread } from './lists.ts';
import { Scope } from './scope.ts';
import { axisOf, Series } from './series.ts';
import type { Table } from './tables.ts';
import { keyOf, keyTerms, type Place, rowOf, shownOf, termOf } from './terms.ts';

interface Options extends Partial<Pick<Question, 'order' | 'distinct' | 'show'>> {
  /** How each output is worked out. By default it is to be shown. */
  readonly as?: (place: Place, term: Term) => Expression | readonly Expression[];
}

function sortsOf(place: Place, { term, direction }: Order): Sort[] {
  const { schema } = place.scope;
  const descending = direction === 'high';
  if (term.kind === 'thing' && !place.group) return place.scope.identity(term.path).map((by) => ({ by, descending }));
  const scale = scaleOf(term, schema)?.flatMap((each, step) => [value(each), literal(step)]);
  if (scale) return [{ by: op('recode', termOf(place, term), ...scale), descending }];
  // Rows that are merely put in order by a list stay one row each.
  const key = isList(term) && !place.group ? termOf(place, term) : keyOf(place, term);
  return [{ by: typeOf(term, schema) === 'text' && term.kind !== 'thing' ? op('alphabetical', key) : key, descending }];
}

/** "Days with no sales" are periods that no row has. */
const asksForEmpty = ({ having = [], by = [] }: Things): boolean =>
  by.some(({ kind }) => kind === 'period') &&
  having.some((test) => test.kind === 'is' && test.term.kind === 'aggregate' && test.values.includes(0));

function placeFor(schema: Schema, asked: Things, outputs: readonly Term[], order: readonly Order[]): Place {
  const row = { scope: new Scope(schema, asked), at: HERE };
  if (!asked.by && !outputs.some(gathers)) return row;
  const used = [...outputs, ...order.map(({ term }) => term), ...(asked.rank?.per ?? [])];
  const figures = [...used, ...(asked.having ?? []).flatMap(testedIn), ...(asked.rank ? [asked.rank.term] : [])];
  const things = withinPeriods(asked, figures);
  const plain = used.filter((term) => !isMeasure(term) && term.kind !== 'constant' && term.kind !== 'today');
  const keys = unique([...(things.by ?? []), ...plain].flatMap((term) => keyTerms(row.scope, term)));
  const columns = keys.map((key) => asColumn(keyOf(row, key)));
  const group = new Groups(things, keys, columns);
  const axis = (figures.some(isSerial) || asksForEmpty(things)) && axisOf(group, row, figures);
  if (axis) group.series = new Series(axis, group);
  return { ...row, group };
}

/** The empty group is never picked, and is shown only if it has a measure. */
function groupTests(place: Place, { by = [], having, rank }: Things, outputs: readonly Term[]): Expression[] {
  const present = by.filter((term) => term.kind !== 'thing').map((term) => op('present', keyOf(place, term)));
  if (rank || having) {
    const tests = (having ?? []).map((condition) => conditionOf({ ...place, isPicking: true }, condition));
    return [...tests, ...present, ...by.flatMap((term) => realItem(place, term))];
  }
  const measure = outputs.find((term) => (term.kind === 'aggregate' && term.summary !== 'count') || isCompound(term));
  return measure && present.length > 0 ? [op('or', and(present), op('present', termOf(place, measure)))] : [];
}

/** Some terms of some things, or of their groups. */
export function select(
  schema: Schema,
  things: Things,
  outputs: readonly Term[],
  options: Options = {},
): Required<Output> {
  const { order = [], show = [], as = shownOf } = options;
  const { rank } = things;
  const place = placeFor(schema, things, outputs, order);
  const { scope, group } = place;
  // A list that is all that was asked for is shown an item to a row.
  if (!group) for (const term of options.distinct ? outputs : show.length === 1 ? show : []) spread(place, term);
  const values = outputs.flatMap((term) => as(place, term)).map(asColumn);
  const sorts = order.flatMap((each) => sortsOf(place, each)).map((each) => ({ ...each, by: asColumn(each.by) }));
  const picking = { ...place, isPicking: true };
  const ranked = rank ? [op('present', termOf(picking, rank.term))] : [];
  const [partition, ranking] = [rank?.per?.map((term) => keyOf(place, term)) ?? [], rank ? sortsOf(picking, rank) : []];
  const kept = group ? groupTests(place, things, outputs) : [];
  // A list of an attribute's values has no entry for the rows that lack one.
  const filled =
    options.distinct && !group && outputs.length === 1 ? [op('present', termOf(place, outputs[0] as Term))] : [];
  const rows = scope.where([...conjunction(rowOf(place), group?.where ?? things.where), ...filled]);
  const picked = where(group?.of(rows) ?? rows, [...kept, ...ranked]);
  let from = group?.across(picked) ?? picked;
  const columns = [...values, ...sorts.map(({ by }) => by)];
  from = { op: 'extend', from, columns };
  if (rank) {
    const standing = computed(op(rank.nth ? 'denseRank' : 'rank'));
    const isPicked = op(rank.nth ? '=' : '<=', standing, value(rank.limit));
    from = where(windowed(from, [standing], partition, ranking), [isPicked]);
  }
  return { from: options.distinct ? distinct(from, columns) : from, values, order: sorts };
}

export const resultName = (term: Term): string => JSON.stringify(canonical(term));

/** The answer to a question, as the table of another. */
export function resultsOf(question: Question, schema: Schema): Table {
  const terms = withCurrencies(columnsOf(question, schema), schema);
  const { from, values } = select(schema, question.things, terms, { ...question, order: [], as: termOf });
  return { rows: from, column: (name) => values[terms.map(resultName).indexOf(name)] as Column };
}
