/**
 * Running balances are laid over a copy, and lifted off it while it takes edits. So the journal never has them: one
 * change is one edit however many rows come after it, and undoing and merging need not know of them.
 */
import type { Held, Stored, Table } from '../../domain/acts/change/merge/tables.ts';
import type { Formula } from '../../domain/catalog/catalog.ts';
import { isEmpty } from '../../domain/catalog/values/formulas.ts';
import { agrees, balancesOf, inRunningOrder, openingsOf } from '../../domain/catalog/values/running.ts';
import type { Cell, Row } from '../../domain/text/cells.ts';
import { quoteName, type Sqlite } from './sqlite.ts';

const ID = ' id';

/** The figures that differ from those stored, by row number, and whether a figure that someone gave does not follow. */
function rerun(formula: Formula, table: Table, source: Stored): { figures: Map<number, number>; isBroken: boolean } {
  const { column } = formula;
  const keyOf = (held: Held): string => JSON.stringify(table.keyOf(held));
  const original = [...source.rows(table.name, [])];
  const current = new Map([...table.stored.rows(table.name, [])].map((held) => [keyOf(held), held]));
  const [kept, untouched, blank] = [[] as Row[], new Set<Row>(), new Set<Row>()];
  for (const held of original) {
    const now = current.get(keyOf(held));
    const differs = (name: string): boolean => now?.cells[name] !== held.cells[name];
    // SQLite gives a deleted row's number to the next new one.
    if (!now || (isEmpty(now.cells[column]) && differs(column) && formula.parts.some(differs))) continue;
    current.delete(keyOf(held));
    const row = { ...now.cells, [ID]: now.id };
    kept.push(row);
    if (!differs(column)) untouched.add(row);
    if (isEmpty(now.cells[column])) blank.add(row);
  }
  const added = [...current.values()].map(({ id, cells }) => ({ ...cells, [ID]: id }));
  const rows = inRunningOrder<Row>(formula, kept, added);
  const cells = original.map((held) => held.cells);
  const isGiven = (row: Row): boolean => !untouched.has(row) && !isEmpty(row[column]);
  const balances = balancesOf(formula, rows, isGiven, openingsOf(formula, inRunningOrder(formula, cells)));
  const figures = new Map<number, number>();
  let isBroken = false;
  for (const [at, row] of rows.entries()) {
    const figure = balances[at] ?? 0;
    if (blank.has(row) || (!isEmpty(row[column]) && agrees(row[column], figure))) continue;
    if (isGiven(row)) isBroken ||= at > 0;
    else figures.set(Number(row[ID]), figure);
  }
  return { figures, isBroken };
}

export class Balances {
  /** By table. */
  readonly broken = new Map<string, string[]>();
  /** The stored cells that are covered, by table and row number. */
  private readonly covered = new Map<string, Map<number | null, Row>>();

  private readonly writers = new Map<string, (id: number | null, cell: Cell) => void>();

  constructor(
    private readonly connection: Sqlite,
    private readonly source: () => Stored,
  ) {}

  /** The tables as the journal alone leaves them. */
  beneath(stored: Stored): Stored {
    const { covered } = this;
    function* rows(...query: Parameters<Stored['rows']>): Generator<Held> {
      for (const { id, cells } of stored.rows(...query)) {
        const own = covered.get(query[0])?.get(id);
        yield { id, cells: own ? { ...cells, ...own } : cells };
      }
    }
    return { ...stored, rows };
  }

  /** Does work with no balances in place, and then lays those of the tables that it has `touched`. */
  async around<T>(work: () => Promise<T>, touched: ReadonlySet<Table | undefined>): Promise<T> {
    const before = [...this.covered];
    try {
      this.lift();
      const result = await work();
      for (const table of touched) if (table) this.lay(table);
      return result;
    } catch (error) {
      // The transaction is about to be rolled back.
      this.covered.clear();
      for (const [table, rows] of before) this.covered.set(table, rows);
      throw error;
    }
  }

  private lift(): void {
    for (const [table, rows] of this.covered)
      for (const [id, cells] of rows)
        for (const [column, cell] of Object.entries(cells)) this.writer(table, column)(id, cell);
    this.covered.clear();
  }

  private lay(table: Table): void {
    const formulas = table.entity?.formulas?.filter(({ operation }) => operation === 'running') ?? [];
    const runs = formulas.map((formula) => ({ formula, ...rerun(formula, table, this.source()) }));
    const covered = new Map<number | null, Row>();
    for (const { formula, figures } of runs) {
      const write = this.writer(table.name, formula.column);
      for (const { id, cells } of [...table.stored.rows(table.name, [['rowid', [...figures.keys()]]])]) {
        covered.set(id, { ...covered.get(id), [formula.column]: cells[formula.column] ?? null });
        write(id, figures.get(Number(id)) ?? null);
      }
    }
    this.covered.set(table.name, covered);
    this.broken.set(
      table.name,
      runs.flatMap(({ formula, isBroken }) => (isBroken ? formula.column : [])),
    );
  }

  private writer(table: string, column: string): (id: number | null, cell: Cell) => void {
    const sql = `UPDATE ${quoteName(table)} SET ${quoteName(column)} = ? WHERE _rowid_ = ?`;
    const known = this.writers.get(sql);
    if (known) return known;
    const statement = this.connection.prepare(sql);
    const write = (id: number | null, cell: Cell): void => void statement.run(cell, id);
    this.writers.set(sql, write);
    return write;
  }
}
