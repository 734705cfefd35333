import { unique } from '../meaning/canonical.ts';
import type { Order, Term, Things } from '../meaning/graph.ts';
import { isList } from '../meaning/lists.ts';
import { scaleOf } from '../meaning/scales.ts';
import { gathers, HERE, isMeasure, typeOf } from '../meaning/terms.ts';
import { conditionSql, conjunction, whereClause } from './conditions.ts';
import { realItemSql, spread } from './lists.ts';
import { Scope, type Writer } from './scope.ts';
import { keySql, keyTerms, type Place, rowOf, shownSql, termSql } from './terms.ts';

interface Options {
  readonly order?: readonly Order[];
  readonly distinct?: boolean;
  /** Lists that are shown an item to a row. */
  readonly itemised?: readonly Term[];
  /** The values are to be compared or summed, not shown. */
  readonly comparable?: boolean;
  /** The one output is a row's identity. */
  readonly bare?: boolean;
}

const sorted = (sql: string, { direction }: Order): string =>
  `${sql} ${direction === 'high' ? 'DESC' : 'ASC'} NULLS LAST`;

function sortKey(place: Place, term: Term): string {
  const { schema, dialect } = place.scope.writer;
  // Rows that are merely put in order by a list stay one row each.
  const sql = isList(term) && !place.group ? termSql(place, term) : keySql(place, term);
  const scale = scaleOf(term, schema)?.map((value, step) => `WHEN ${place.scope.writer.parameter(value)} THEN ${step}`);
  if (scale)
    return `CASE ${place.group ? `MIN(${termSql(rowOf(place), term)})` : termSql(place, term)} ${scale.join(' ')} END`;
  return typeOf(term, schema) === 'text' && term.kind !== 'thing' ? dialect.alphabetical(sql) : sql;
}

function placeFor(writer: Writer, things: Things, outputs: readonly Term[], order: readonly Order[]): Place {
  const row = { scope: new Scope(writer, things.entity), at: HERE };
  if (!things.by && !outputs.some(gathers)) return row;
  const used = [...outputs, ...order.map(({ term }) => term), ...(things.rank?.per ?? [])];
  const plain = used.filter((term) => !isMeasure(term) && term.kind !== 'constant');
  const keys = unique([...(things.by ?? []), ...plain].flatMap((term) => keyTerms(row.scope, term)));
  // Joined now, so that aggregates know whether rows repeat.
  for (const key of keys) keySql(row, key);
  return { ...row, group: { things, keys } };
}

/** The empty group is never picked, and is shown only if it has a measure. */
function groupTests(place: Place, things: Things, outputs: readonly Term[]): string[] {
  const tests = (things.having ?? []).map((condition) => conditionSql({ ...place, windowless: true }, condition));
  const keys = (things.by ?? []).filter((term) => term.kind !== 'thing').map((term) => keySql(rowOf(place), term));
  const present = keys.map((sql) => `${sql} IS NOT NULL`);
  const measure = outputs.find((term) => term.kind === 'aggregate' && term.summary !== 'count');
  if (things.rank || things.having)
    return [...tests, ...present, ...(things.by ?? []).flatMap((term) => realItemSql(rowOf(place), term))];
  return measure && keys.length > 0 ? [`(${present.join(' AND ')} OR ${termSql(place, measure)} IS NOT NULL)`] : [];
}

/** One SELECT, whose columns are named c0, c1 and so on. */
export function selectSql(writer: Writer, things: Things, outputs: readonly Term[], options: Options = {}): string {
  const { order = [], distinct } = options;
  const { rank } = things;
  const place = placeFor(writer, things, outputs, order);
  const { scope, group } = place;
  if (!group) for (const term of distinct ? outputs : (options.itemised ?? [])) spread(place, term);
  const write = options.comparable ? keySql : shownSql;
  const values = options.bare ? scope.identity(HERE) : outputs.map((term) => write(place, term));
  const names = values.map((_, index) => `c${index}`);
  const columns = values.map((sql, index) => `${sql} AS ${names[index]}`);
  const sortKeys = order.map(({ term }) => sortKey(place, term));
  const ranked = rank ? [`${termSql({ ...place, windowless: true }, rank.term)} IS NOT NULL`] : [];
  if (rank) {
    const per = rank.per?.map((term) => keySql(place, term)).join(', ');
    const window = `${per ? `PARTITION BY ${per} ` : ''}ORDER BY ${sorted(sortKey({ ...place, windowless: true }, rank.term), rank)}`;
    columns.push(`${rank.nth ? 'DENSE_RANK' : 'RANK'}() OVER (${window}) AS place`);
  }
  const having = group ? whereClause([...groupTests(place, things, outputs), ...ranked], 'HAVING') : '';
  // A list of an attribute's values has no entry for the rows that lack one.
  const filled =
    distinct && !group && outputs.length === 1 ? [`${termSql(place, outputs[0] as Term)} IS NOT NULL`] : [];
  const where = whereClause([...conjunction(rowOf(place), things.where), ...(group ? [] : ranked), ...filled]);
  const keys = group?.keys.map((key) => keySql(rowOf(place), key)) ?? [];
  const body = `FROM ${scope.from}${where}${keys.length > 0 ? ` GROUP BY ${keys.join(', ')}` : ''}${having}`;
  const orderBy = (keys: string[]): string => (keys.length > 0 ? ` ORDER BY ${keys.join(', ')}` : '');
  const select = distinct ? 'SELECT DISTINCT' : 'SELECT';
  if (!rank && !(distinct && order.length > 0)) {
    return `${select} ${columns.join(', ')} ${body}${orderBy(order.map((each, index) => sorted(`${sortKeys[index]}`, each)))}`;
  }
  const inner = `${select} ${[...columns, ...sortKeys.map((sql, index) => `${sql} AS o${index}`)].join(', ')} ${body}`;
  const outerOrder = orderBy(order.map((each, index) => sorted(`o${index}`, each)));
  const kept = rank ? ` WHERE place ${rank.nth ? '=' : '<='} ${writer.parameter(rank.limit)}` : '';
  return `SELECT ${names.join(', ')} FROM (${inner}) ${writer.alias()}${kept}${outerOrder}`;
}
