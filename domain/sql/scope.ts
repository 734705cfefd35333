import type { Attribute, Entity } from '../catalog/catalog.ts';
import type { Path, Step } from '../meaning/graph.ts';
import type { Schema } from '../meaning/schema.ts';
import type { Cell } from '../text/cells.ts';
import type { Dialect } from './dialects.ts';
import { endAt, endSql } from './spellings.ts';
import { quote, tableSql } from './tables.ts';
import { isUneven } from './views.ts';

export { quote };

/** What the parts of one statement share. */
export class Writer {
  readonly params: Cell[] = [];
  readonly schema: Schema;
  readonly dialect: Dialect;
  /** The tables whose rows must be numbered to be told apart, which is dear. */
  readonly numbered: Set<string>;
  /** The attributes that have been read from each view, and those that an earlier draft of the statement read. */
  readonly viewed = new Map<string, Set<Attribute>>();
  readonly wanted?: ReadonlyMap<string, ReadonlySet<Attribute>>;
  private aliases = 0;

  constructor(schema: Schema, dialect: Dialect, draft?: Writer) {
    this.numbered = draft?.numbered ?? new Set();
    this.wanted = draft?.viewed;
    this.schema = schema;
    this.dialect = dialect;
  }

  alias(): string {
    return `t${++this.aliases}`;
  }

  parameter(value: Cell): string {
    return this.dialect.parameter(this.params.push(value), value);
  }

  read(entity: string, attribute: Attribute): void {
    this.viewed.set(entity, (this.viewed.get(entity) ?? new Set<Attribute>()).add(attribute));
  }

  table(id: string): string {
    return tableSql(this, this.schema.entity(id));
  }
}

/** One FROM clause. Each path is joined once, when first needed. */
export class Scope {
  readonly writer: Writer;
  readonly entity: string;
  /** A join may have repeated the first table's rows. */
  fansOut = false;
  /** For each list that rows stand once for each item of, the alias of the item. */
  readonly items = new Map<string, string>();
  private readonly clauses: string[];
  private readonly aliases = new Map<string, string>();

  constructor(writer: Writer, entity: string) {
    this.writer = writer;
    this.entity = entity;
    this.aliases.set('', writer.alias());
    this.clauses = [`${writer.table(entity)} ${this.aliases.get('')}`];
  }

  get from(): string {
    return this.clauses.join(' ');
  }

  has(path: Path): boolean {
    return this.aliases.has(path.join());
  }

  /** Whether the things at the end of a path can be read off a stored row that is here already, with no join. */
  isInRow(path: Path): boolean {
    const { schema } = this.writer;
    const step = path.at(-1);
    if (step?.[0] !== '>') return false;
    const { link, from, to, near } = schema.crossing(step);
    const holder = schema.entity(from);
    if (!link.inner || schema.entity(to).view?.kind !== 'repeated') return false;
    return !holder.view || (this.isInRow(path.slice(0, -1)) && !near.some((each) => isUneven(holder, each)));
  }

  /** The path to the stored row that the things at the end of a path are read off, if they are. */
  rowOf(path: Path): Path | undefined {
    return this.isInRow(path) ? (this.rowOf(path.slice(0, -1)) ?? path.slice(0, -1)) : undefined;
  }

  /** A missing row that is referred to leaves empty cells; a row that nothing refers to has nothing to show. */
  alias(path: Path): string {
    return this.isInRow(path) ? this.alias(path.slice(0, -1)) : this.joined(path);
  }

  private joined(path: Path): string {
    const known = this.aliases.get(path.join());
    if (known) return known;
    const step = path.at(-1) as Step;
    const { to, far, many } = this.writer.schema.crossing(step);
    const nearColumns = endAt(this, path.slice(0, -1), step, 'near');
    const alias = this.writer.alias();
    for (const attribute of far) this.writer.read(to, attribute);
    const farColumns = endSql(
      this,
      step,
      'far',
      far.map(({ column }) => `${alias}.${quote(column)}`),
    );
    const on = farColumns.map((sql, index) => `${sql} = ${nearColumns[index]}`).join(' AND ');
    this.clauses.push(`${step[0] === '>' ? 'LEFT JOIN' : 'JOIN'} ${this.writer.table(to)} ${alias} ON ${on}`);
    this.aliases.set(path.join(), alias);
    this.fansOut ||= many;
    return alias;
  }

  column(path: Path, attribute: Attribute): string {
    const column = quote(attribute.column);
    const own = `${this.alias(path)}.${column}`;
    const entity = this.entityAt(path);
    const isInRow = this.isInRow(path);
    if (isInRow ? !isUneven(entity, attribute) : !entity.view) return own;
    this.writer.read(entity.id, attribute);
    if (!isInRow) return own;
    const shared = `${this.joined(path)}.${column}`;
    // A row that names no thing keeps what it says itself.
    return attribute.sums ? shared : `COALESCE(${shared}, ${own})`;
  }

  entityAt(path: Path): Entity {
    const { schema } = this.writer;
    const last = path.at(-1);
    return schema.entity(last ? schema.crossing(last).to : this.entity);
  }

  identity(path: Path): string[] {
    const { schema, dialect } = this.writer;
    const { id, key, lacksRowIds } = this.entityAt(path);
    if (key.length === 0 && lacksRowIds) this.writer.numbered.add(id);
    if (key.length === 0) return [dialect.rowIdentity(this.alias(path))];
    return key
      .map((id) => schema.attribute(id))
      .map((attribute) => {
        const column = this.column(path, attribute);
        const mayBeBlank = this.isInRow(path) && attribute.empty > 0;
        return mayBeBlank ? `CASE WHEN ${dialect.text(column)} <> '' THEN ${column} END` : column;
      });
  }

  /** Joins a table that is made from each row here, once. */
  repeatFor(name: string, table: () => string): void {
    if (this.items.has(name)) return;
    const [sql, alias] = [table(), this.writer.alias()];
    this.clauses.push(`CROSS JOIN ${sql} ${alias}`);
    this.items.set(name, alias);
    this.fansOut = true;
  }

  /** Joins a query that has at most one row for each row here, and gives its alias. */
  attach(name: string, query: () => { sql: string; on: (alias: string) => string }): string {
    let alias = this.aliases.get(name);
    if (!alias) {
      const { sql, on } = query();
      alias = this.writer.alias();
      this.clauses.push(`LEFT JOIN (${sql}) ${alias} ON ${on(alias)}`);
      this.aliases.set(name, alias);
    }
    return alias;
  }
}
