/** A three-way merge of rows that each have a true identity, which the product is never given. */
type Cells = Record<string, string | number>;

interface Own {
  /** By column. `via` is what it was set to on the way. */
  cells: Record<string, { base; ours; via: unknown[]; clashes?: boolean }>;
  added?: Cells;
  deleted?: { base: Cells; clashes?: boolean };
  /** The row as the source last had it, once it has gone. */
  gone?: Cells;
}

export class Model {
  own = new Map<string, Own>();

  constructor(public source: Map<string, Cells>) {}

  row(id: string): Cells | undefined {
    const { cells = {}, added, deleted } = this.own.get(id) ?? {};
    const standing = Object.entries(cells).flatMap(([column, { ours, clashes }]) => (clashes ? [] : [[column, ours]]));
    const row = added ?? this.source.get(id);
    return row && (!deleted || deleted.clashes) ? { ...row, ...Object.fromEntries(standing) } : undefined;
  }

  ids(): string[] {
    return [...new Set([...this.source.keys(), ...this.own.keys()])].filter((id) => this.row(id));
  }

  /** A row's id for each conflict. */
  conflicts(): string[] {
    return [...this.own].flatMap(([id, { cells, deleted, gone }]) =>
      gone ? id : [deleted, ...Object.values(cells)].filter((each) => each?.clashes).map(() => id),
    );
  }

  set(id: string, column: string, value, isUndo = false): void {
    const [own, now] = [this.ownOf(id), this.row(id)[column]];
    const old = own.cells[column]?.clashes ? undefined : own.cells[column];
    const [base, via] = [old?.base ?? now, old ? [...old.via, ...(isUndo ? [] : [now])].slice(-3) : []];
    if (own.added) own.added[column] = value;
    else if (base === value && (isUndo || via.length === 0)) delete own.cells[column];
    else own.cells[column] = { base, ours: value, via };
  }

  add(id: string, cells: Cells): void {
    this.own.set(id, { cells: {}, added: { ...cells } });
  }

  remove(id: string): void {
    if (this.own.get(id)?.added) this.own.delete(id);
    else this.own.set(id, { cells: {}, deleted: { base: { ...this.source.get(id) } } });
  }

  settle(isMine: boolean): void {
    for (const [id, own] of [...this.own]) {
      const wanted = Object.entries(own.cells).filter(([, { clashes }]) => own.gone || clashes);
      for (const [column] of wanted) delete own.cells[column];
      const [{ gone }, deletes] = [own, own.deleted?.clashes];
      if (deletes) own.deleted = undefined;
      if (gone) this.own.delete(id);
      if (!isMine) continue;
      if (gone) this.add(id, gone);
      for (const [column, { ours }] of wanted) this.set(id, column, ours);
      if (deletes) this.remove(id);
    }
  }

  load(source: Map<string, Cells>): void {
    for (const [id, own] of [...this.own]) {
      const theirs = source.get(id);
      const isIdle = Object.values(own.cells).every(({ base, ours }) => base === ours);
      if (own.added ? theirs : !theirs && (own.deleted || isIdle)) this.own.delete(id);
      else if (!own.added) own.gone = theirs ? undefined : (own.gone ?? this.source.get(id));
      if (!theirs) continue;
      if (own.deleted)
        own.deleted.clashes =
          Object.keys(own.cells).length > 0 || JSON.stringify(own.deleted.base) !== JSON.stringify(theirs);
      for (const [column, cell] of Object.entries(own.cells)) {
        const now = theirs[column];
        if (now === cell.ours || (cell.base === cell.ours && !cell.via.includes(now))) delete own.cells[column];
        else cell.clashes = now !== cell.base;
      }
    }
    this.source = source;
  }

  private ownOf(id: string): Own {
    if (!this.own.has(id)) this.own.set(id, { cells: {} });
    return this.own.get(id);
  }
}
