/** A vocabulary file that is being put together from a metric layer, with what could not be taken. */

import { allTables } from '../../../../domain/catalog/as-written.ts';
import type { Attribute, Catalog, Entity } from '../../../../domain/catalog/catalog.ts';
import { columnsNow, tableNow } from '../../../../domain/catalog/configured-names.ts';
import { plainName, tableName } from '../../../../domain/catalog/naming.ts';
import type { Formula } from '../../../../domain/concepts/formula.ts';
import { plural } from '../../../../domain/english/morphology.ts';
import { same } from '../../../../domain/meaning/canonical.ts';
import { cached } from '../../../../domain/text/remembered.ts';
import { column, written } from '../formula-text.ts';
import { listOf, type MetricEntry, type TableEntry, type VocabularyFile } from '../schema.ts';
import { figureOf, parseSql, refuse, type Source, type SqlScope, testOf, Untaken, unfilled } from './sql.ts';

export interface Figure {
  readonly table: Entity;
  readonly is: Formula;
  readonly where?: Formula;
  readonly date?: Attribute;
}

const spoken = (name: string): string =>
  name
    .replace(/[\s_]+/g, ' ')
    .trim()
    .toLowerCase();

/** The words that are not just some name again. */
const besides = (names: readonly string[], words: readonly (string | null | undefined)[]): string[] => [
  ...new Set(
    words
      .map((word) => spoken(word ?? ''))
      .filter((word) => word && !names.some((name) => plainName(name) === plainName(word))),
  ),
];

const isTest = ({ expr }: Source): boolean =>
  expr.type === 'ternary' || ((expr.type === 'binary' || expr.type === 'unary') && !/^([-+*/%]|\|\|)$/.test(expr.op));

export class Draft {
  readonly untaken: string[] = [];
  /** All the names of the layer's metrics, whether or not they were taken. */
  readonly metricNames = new Set<string>();
  private readonly tables = new Map<Entity, TableEntry>();
  private readonly links: { from: Attribute[]; to: Attribute[] }[] = [];
  private readonly columns = new Map<string, Attribute>();

  constructor(private readonly catalog: Catalog) {}

  /** Whether the work was done. If it is refused, `what` is listed with the reason. */
  attempt(what: string, work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      if (!(error instanceof Untaken)) throw error;
      this.untaken.push(`${what}: ${error.message}.`);
      return false;
    }
  }

  /** The first that the data has of the names that a table may go by. */
  table(names: readonly string[], called: string): Entity {
    const found = names.flatMap((name) => tableNow(name, this.catalog) ?? []);
    return found[0] ?? refuse(`the data has no table ${called}`);
  }

  private qualified({ entity, column: name }: Attribute): string {
    return `${tableName(allTables(this.catalog).find(({ id }) => id === entity) as Entity)}.${name}`;
  }

  column(table: Entity, name: string): Formula {
    const attribute = columnsNow(name, table)[0] ?? refuse(`${tableName(table)} has no column ${name}`);
    this.columns.set(this.qualified(attribute), attribute);
    return column(this.qualified(attribute));
  }

  readonly attributeOf = (formula: Formula): Attribute | undefined =>
    formula.kind === 'column' ? this.columns.get(formula.text) : undefined;

  scopeOf(table: Entity): SqlScope {
    return { meaningOf: ({ name }) => this.column(table, name), attributeOf: this.attributeOf };
  }

  /** SQL over the stored columns of one table. A column's bare name may be a word of SQL's own. */
  stored(table: Entity, sql: string): Source {
    const isName = /^[\p{L}_][\p{L}\p{N}_ ]*$/u.test(sql) && columnsNow(sql, table).length > 0;
    return { expr: isName ? { type: 'ref', name: sql } : parseSql(sql), scope: this.scopeOf(table) };
  }

  storedColumn(source: Source): Attribute {
    return this.attributeOf(figureOf(source)) ?? refuse('it is not on a plain column');
  }

  /** A formula follows the one link between two tables, and cannot choose among several. */
  isPlainlyLinked(a: Entity, b: Entity): boolean {
    const between = this.links.filter(({ from, to }) =>
      [a, b].every(({ id }) => [from[0]?.entity, to[0]?.entity].includes(id)),
    );
    return a === b || between.length < 2;
  }

  private entryOf(table: Entity): TableEntry {
    return cached(this.tables, table, () => ({}));
  }

  addTable(table: Entity, words: readonly (string | null | undefined)[]): void {
    const entry = this.entryOf(table);
    entry.synonyms = besides([table.table, table.words.join(' ')], [...listOf(entry.synonyms), ...words]);
  }

  addDate(table: Entity, date: Attribute): void {
    if (date.type === 'date') this.entryOf(table).date = date.column;
  }

  addLink(from: Attribute[], to: Attribute[]): void {
    if (this.links.some((link) => same(link.from, from) && same(link.to, to))) return;
    if (this.links.some((link) => same(link.from, from))) refuse('its columns already refer to another table');
    this.links.push({ from, to });
  }

  /** A field is more words for a column, or else a state or a figure of each row. */
  addField(table: Entity, name: string, source: Source, words: readonly (string | null | undefined)[]): void {
    const entry = this.entryOf(table);
    if (isTest(source)) {
      const own = spoken(name).replace(/^(is|has) /, '');
      entry.states = { ...entry.states, [own]: { is: written(testOf(source)), synonyms: besides([own], words) } };
      return;
    }
    const is = figureOf(source);
    const attribute = this.attributeOf(is);
    if (!attribute) {
      this.addMetric(name, { table, is }, words);
      return;
    }
    const known = listOf(entry.columns?.[attribute.column]?.synonyms);
    const synonyms = besides([attribute.column], [...known, name, ...words]);
    if (synonyms.length > 0) entry.columns = { ...entry.columns, [attribute.column]: { synonyms } };
  }

  private nouns(): string[] {
    return allTables(this.catalog).flatMap((each) => [
      each.table,
      plural(each.words.join(' ')),
      ...listOf(this.tables.get(each)?.synonyms),
    ]);
  }

  /** People say "revenue" for total_revenue, unless the data has something else of that name. */
  attemptMetric(name: string, words: readonly (string | null | undefined)[], figure: () => Figure): void {
    const columns = this.catalog.entities.flatMap(({ attributes }) => attributes.map((each) => each.column));
    const [, rest] = /^total (.+)/.exec(spoken(name)) ?? [];
    const all = [...words, ...besides([...this.nouns(), ...columns], [rest])];
    for (const each of besides(this.nouns(), [name, ...all])) this.metricNames.add(each);
    this.attempt(`the metric ${name}`, () => this.addMetric(name, figure(), all));
  }

  /** A count of orders that is called "orders" must leave that word to the table. */
  private addMetric(
    name: string,
    { table, is: given, where, date }: Figure,
    words: readonly (string | null | undefined)[],
  ): void {
    const [entry, is] = [this.entryOf(table), unfilled(given)];
    const isCount = is.kind === 'call' && (is.text === 'rows' || is.text === 'distinct');
    const [own, ...synonyms] = besides(isCount ? this.nouns() : [], [name, ...words]);
    if (!own) return void (where && refuse('its name is that of a table'));
    const dated = date?.type === 'date' ? written(column(date.column)) : undefined;
    entry.metrics = {
      ...entry.metrics,
      [own]: { is: written(is), where: where && written(where), date: dated, synonyms },
    };
  }

  /** A word that a metric has is not also a column's, and one metric's name is no other's synonym. */
  file(): VocabularyFile {
    const entries = [...this.tables.values()];
    const metrics = entries.flatMap((entry) => Object.entries(entry.metrics ?? {}) as [string, MetricEntry][]);
    for (const [, metric] of metrics)
      metric.synonyms = besides(
        metrics.map(([name]) => name),
        listOf(metric.synonyms),
      );
    const taken = metrics.flatMap(([name, { synonyms }]) => [name, ...listOf(synonyms)]);
    for (const own of entries.flatMap(({ columns }) => Object.values(columns ?? {})))
      if (own) own.synonyms = besides(taken, listOf(own.synonyms));
    const names = (ends: readonly Attribute[]): string[] => ends.map((each) => this.qualified(each));
    return {
      tables: Object.fromEntries([...this.tables].map(([table, entry]) => [tableName(table), entry])),
      links: this.links.map(({ from, to }) => ({ from: names(from), to: names(to) })),
    };
  }
}
