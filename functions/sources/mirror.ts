/** Keeps a tidy table and the written ones that it is made from alike, whichever of them is changed. */

import { type Edit, sameCell } from '../../domain/acts/journal.ts';
import type { Entity } from '../../domain/catalog/catalog.ts';
import { followingCells } from '../../domain/catalog/values/formulas.ts';
import type { Cell, Row } from '../../domain/text/cells.ts';
import { divided } from '../../domain/tidy/outline/quotients.ts';
import { type End, keyOf, type Shares, type Tally, type Tie } from '../../domain/tidy/reshape/ties.ts';
import { ORIGINS, quoteName, type Sqlite, selectRows, TIES } from './sqlite.ts';

type Side = 'tidy' | 'written';
type Pairs = readonly (readonly [column: string, value: Cell])[];

/** A stored row with its number. */
interface Held {
  readonly id: number;
  readonly cells: Row;
}

const matching = (pairs: Pairs): string => pairs.map(([column]) => `${quoteName(column)} IS ?`).join(' AND ') || '1';
const valuesOf = (pairs: Pairs): Cell[] => pairs.map(([, value]) => value);
const fits = ({ fixed }: End, row?: Held): row is Held =>
  row !== undefined && fixed.every(([column, value]) => sameCell(row.cells[column], value));

export class Mirror {
  private readonly ties = new Map<number, Tie>();
  private readonly tallies: Tally[] = [];
  /** The rows of sheets with formulas that the edit in hand has reached, as they were before it. */
  private readonly reached = new Map<Entity, Map<number, Row>>();

  constructor(
    private readonly connection: Sqlite,
    private readonly sheets: readonly Entity[],
  ) {
    if (selectRows(connection, 'SELECT 1 FROM sqlite_schema WHERE name = ?1', [TIES]).length === 0) return;
    for (const [id, body] of selectRows(connection, `SELECT id, body FROM ${TIES}`)) {
      const tie: Tie | Tally = JSON.parse(String(body));
      if ('own' in tie) this.ties.set(Number(id), tie);
      else this.tallies.push(tie);
    }
    for (const side of ['tidy', 'written']) connection.exec(`CREATE INDEX ${ORIGINS}_${side} ON ${ORIGINS} (${side})`);
  }

  /** Makes an edit by `apply`, and then the same change wherever else its row's values are held. */
  async follow(edit: Edit, apply: () => Promise<Edit[]>): Promise<Edit[]> {
    const { table, key } = edit;
    const side = (['tidy', 'written'] as const).find((each) =>
      [...this.ties.values()].some((tie) => tie[each].table === table),
    );
    if (!side && this.tallies.every(({ written }) => written.table !== table)) return apply();
    this.reached.clear();
    const before = edit.before && this.find(table, Object.entries(key));
    const made = await apply();
    const after = made[0]?.after && this.find(table, before ? [['_rowid_', before.id]] : Object.entries(made[0].key));
    if (made.length === 0) return made;
    this.count(table, before, after);
    if (side) this.reflect(side, table, before, after);
    for (const [sheet, rows] of this.reached) for (const [id, cells] of rows) this.workOut(sheet, id, cells);
    return made;
  }

  /** A tidy table leaves out the totals across its sheet, so no edit of it can have moved them. */
  private workOut({ table, formulas }: Entity, id: number, before: Row): void {
    const row = this.find(table, [['_rowid_', id]]);
    const cells = Object.entries(row ? followingCells(formulas, before, row.cells) : {});
    if (cells.length === 0) return;
    this.write(table, id, cells);
    this.reflect('written', table, row, this.find(table, [['_rowid_', id]]));
  }

  private reflect(near: Side, table: string, before?: Held, after?: Held): void {
    const far: Side = near === 'tidy' ? 'written' : 'tidy';
    const ties = [...this.ties].filter(([, tie]) => tie[near].table === table);
    const links = (side: Side, name: string, id = 0): Cell[][] =>
      selectRows(this.connection, `SELECT tie, ${far} FROM ${ORIGINS} WHERE ${side} = ?1`, [id]).filter(
        ([tie]) => this.ties.get(Number(tie))?.[side].table === name,
      );
    const linked = new Map(links(near, table, before?.id).map(([tie, id]) => [Number(tie), Number(id)]));
    const held = new Set<string | undefined>();
    // Ties that the row has already go first, so that it is given to no other that would hold the same values.
    for (const [id, tie] of ties.toSorted(([a], [b]) => Number(linked.has(b)) - Number(linked.has(a)))) {
      const [from, to] = [tie[near], tie[far]];
      const cell = (at: number, row = after): Cell => row?.cells[from.columns[at] ?? ''] ?? null;
      const pairs = (places: readonly number[], value = cell): Pairs =>
        places.map((at) => [to.columns[at] ?? '', value(at)]);
      const changed = [...from.columns.keys()].filter(
        (at) => !sameCell(cell(at), before?.cells[from.columns[at] ?? ''] ?? null),
      );
      const holds = fits(from, after) && tie.own.some((at) => cell(at) !== null && !held.has(from.columns[at]));
      const twin = linked.get(id);
      if (twin === undefined && changed.length === 0 && fits(from, before)) continue;
      if (holds) for (const at of tie.own) held.add(from.columns[at]);
      const labels = [...to.fixed, ...pairs([...from.columns.keys()].filter((at) => !tie.own.includes(at)))];
      const isMoved = twin === undefined || !changed.every((at) => tie.own.includes(at));
      const room = holds && isMoved ? this.find(to.table, [...labels, ...pairs(tie.own, () => null)]) : undefined;
      if (twin !== undefined) {
        const isAlone = links(far, to.table, twin).length === 1;
        const stays = holds && (!isMoved || (isAlone && !room));
        this.write(to.table, twin, stays ? pairs(changed) : isAlone ? undefined : pairs(tie.own, () => null));
        if (stays) continue;
        this.connection.prepare(`DELETE FROM ${ORIGINS} WHERE tie = ? AND ${far} = ?`).run(id, twin);
      }
      if (!holds) continue;
      const row = this.write(to.table, room?.id, [...labels, ...pairs(tie.own)]);
      this.connection.prepare(`INSERT INTO ${ORIGINS} (tie, ${near}, ${far}) VALUES (?, ?, ?)`).run(id, after.id, row);
    }
  }

  /** With no id a row is added, and with no cells it is deleted. Gives its id. */
  private write(table: string, id: number | undefined, cells: Pairs | undefined): number {
    const [name, columns] = [quoteName(table), cells?.map(([column]) => quoteName(column)) ?? []];
    const run = (sql: string): number =>
      Number(this.connection.prepare(sql).run(...valuesOf(cells ?? [])).lastInsertRowid);
    const before = id === undefined ? undefined : this.find(table, [['_rowid_', id]]);
    if (id !== undefined && !cells) run(`DELETE FROM ${name} WHERE _rowid_ = ${id}`);
    else if (id !== undefined && columns.length > 0)
      run(`UPDATE ${name} SET ${columns.map((each) => `${each} = ?`)} WHERE _rowid_ = ${id}`);
    const row = id ?? run(`INSERT INTO ${name} (${columns}) VALUES (${columns.map(() => '?')})`);
    this.count(table, before, this.find(table, [['_rowid_', row]]));
    const sheet = this.sheets.find((each) => each.table === table && each.formulas);
    const rows = (sheet && this.reached.get(sheet)) ?? new Map<number, Row>();
    if (sheet && !rows.has(row)) this.reached.set(sheet, rows.set(row, before?.cells ?? {}));
    return row;
  }

  /** Moves a report's own totals by as much as one of their parts has moved, and works its ratios out again. */
  private count(table: string, before?: Held, after?: Held): void {
    for (const tally of this.tallies.filter((each) => each.written.table === table)) {
      const { tidy, written, quotient } = tally;
      const share = ({ keys, signs }: Shares, row?: Row): number => {
        const sign = signs.find(([key]) => key === keyOf(keys, (column) => row?.[column]))?.[1] ?? 0;
        return sign * (Number(row?.[written.columns[0] ?? '']) || 0);
      };
      const moved = (shares: Shares): number => share(shares, after?.cells) - share(shares, before?.cells);
      const column = quoteName(tidy.columns[0] ?? '');
      const set = (sql: string, figure: number | null) =>
        this.connection
          .prepare(`UPDATE ${quoteName(tidy.table)} SET ${column} = ${sql} WHERE ${matching(tidy.fixed)}`)
          .run(figure, ...valuesOf(tidy.fixed));
      if (moved(tally) !== 0) set(`round(coalesce(${column}, 0) + ?, 8)`, moved(tally));
      if (!quotient || (moved(quotient.of) === 0 && moved(quotient.per) === 0)) continue;
      const rows: Row[] = this.connection.prepare(`SELECT * FROM ${quoteName(table)}`).all();
      const sum = (shares: Shares): number => rows.reduce((all, row) => all + share(shares, row), 0);
      set('?', divided({ ...quotient, of: sum(quotient.of), per: sum(quotient.per) }));
    }
  }

  /** Nothing too if the table lacks one of the columns, which the edit itself will then say. */
  private find(table: string, where: Pairs): Held | undefined {
    const columns = selectRows(this.connection, 'SELECT name FROM pragma_table_info(?1)', [table]).flat();
    if (where.some(([column]) => !/^_?rowid_?$/.test(column) && !columns.includes(column))) return undefined;
    const sql = `SELECT _rowid_ AS " id", * FROM ${quoteName(table)} WHERE ${matching(where)}`;
    const found = this.connection.prepare(sql).get(...valuesOf(where));
    return found && { id: Number(found[' id']), cells: found };
  }
}
