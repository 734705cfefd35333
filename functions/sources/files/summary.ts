import { MAX_VALUES } from '../../../domain/catalog/inference/profile.ts';
import type { Cell } from '../../../domain/text/cells.ts';
import { detached } from '../../../domain/tidy/cells/memo.ts';

/** What a column holds, which costs far less to note while storing it than to ask of SQLite afterwards. */
export class Summary {
  nulls = 0;
  /** Each value is a number above the one before, so none is repeated. */
  rises = true;
  private min = Number.POSITIVE_INFINITY;
  private max = Number.NEGATIVE_INFINITY;
  private last: Cell | undefined;
  private readonly seen = new Set<Cell>();

  /** The first distinct values. */
  get values(): Cell[] {
    return [...this.seen];
  }

  /** Of numbers only, since SQLite and JavaScript order text differently. */
  get extremes(): number[] | undefined {
    return this.min <= this.max ? [this.min, this.max] : undefined;
  }

  add(value: Cell): void {
    if (value === null) this.nulls++;
    else if (typeof value === 'number') {
      if (value < this.min) this.min = value;
      if (value > this.max) this.max = value;
      else this.rises = false;
    } else this.rises = false;
    // An order's fields are the same on each of its lines, and a comparison costs less than a look-up.
    if (value === this.last) return;
    this.last = value;
    const { seen } = this;
    if (seen.size <= MAX_VALUES && !seen.has(value)) seen.add(typeof value === 'string' ? detached(value) : value);
  }
}
