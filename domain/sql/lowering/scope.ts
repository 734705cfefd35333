import type { Attribute, Entity } from '../../catalog/catalog.ts';
import { same } from '../../meaning/canonical.ts';
import type { Path, Step, Things } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { pairs, where } from '../builders.ts';
import { type Column, type Expression, op, ROW } from '../expressions.ts';
import { keysOf } from '../keys.ts';
import type { Join, Relation } from '../relations.ts';
import { resultsOf } from './select.ts';
import { endOf } from './spellings.ts';
import { type Table, tableOf } from './tables.ts';
import { isFilled, isUneven } from './views.ts';

/** The rows of some things, with all that has been joined to them. Each path is joined once, when first needed. */
export class Scope {
  readonly schema: Schema;
  readonly entity: string;
  readonly root: Table;
  /** For each list that rows stand once for each item of, the item. */
  readonly items = new Map<string, Column>();
  private rows: Relation;
  private readonly tables = new Map<string, Table>();
  private readonly made: [name: unknown, made: Expression][] = [];

  constructor(schema: Schema, { entity, from }: Pick<Things, 'entity' | 'from'>) {
    this.schema = schema;
    this.entity = entity;
    this.root = from ? resultsOf(from, schema) : tableOf(schema.entity(entity), schema);
    this.tables.set('', this.root);
    this.rows = this.root.rows;
  }

  /** The rows that pass, with what has been joined so far. */
  where(tests: readonly Expression[]): Relation {
    return where(this.rows, tests);
  }

  join(how: Join['how'], right: Relation, on: Join['on'], emptiesMatch?: boolean): void {
    this.rows = { op: 'join', how, left: this.rows, right, on, emptiesMatch };
  }

  /** What was made before under a name of the same meaning, if anything was. */
  once(name: unknown, make: () => Expression): Expression {
    const known = this.made.find(([other]) => same(other, name))?.[1];
    if (known) return known;
    const made = make();
    this.made.push([name, made]);
    return made;
  }

  has(path: Path): boolean {
    return this.tables.has(path.join());
  }

  /** Whether the things at the end of a path can be read off a stored row that is here already, with no join. */
  isInRow(path: Path): boolean {
    const { schema } = this;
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
  private joined(path: Path): Table {
    const known = this.tables.get(path.join());
    if (known) return known;
    const step = path.at(-1) as Step;
    const crossing = this.schema.crossing(step);
    const near = this.end(path.slice(0, -1), step, 'near');
    const table = tableOf(this.schema.entity(crossing.to), this.schema, crossing);
    const far = table.matched ? [table.matched] : endOf(crossing, 'far', ({ column }) => table.column(column));
    this.join(step[0] === '>' ? 'left' : 'inner', table.rows, pairs(near, far));
    this.tables.set(path.join(), table);
    return table;
  }

  /** The columns at one end of a link, read at the end of a path. */
  end(at: Path, step: Step, end: 'near' | 'far'): Expression[] {
    return endOf(this.schema.crossing(step), end, (attribute) => this.column(at, attribute));
  }

  column(path: Path, attribute: Attribute): Expression {
    const row = this.rowOf(path);
    const own = this.joined(row ?? path).column(attribute.column);
    if (!row || !isUneven(this.entityAt(path), attribute)) return own;
    const shared = this.joined(path).column(attribute.column);
    // A row that names no thing keeps what it says itself.
    return attribute.sums ? shared : op('coalesce', shared, own);
  }

  position(path: Path): Expression {
    return this.joined(path).column(ROW);
  }

  entityAt(path: Path): Entity {
    const last = path.at(-1);
    return this.schema.entity(last ? this.schema.crossing(last).to : this.entity);
  }

  /** What tells apart the things at the end of a path. */
  identity(path: Path): readonly Expression[] {
    if (!this.isInRow(path)) return keysOf(this.joined(path).rows)[0] ?? [];
    return this.entityAt(path).key.map((id) => {
      const attribute = this.schema.attribute(id);
      const cell = this.column(path, attribute);
      return attribute.empty > 0 ? op('case', isFilled(cell), cell) : cell;
    });
  }
}
