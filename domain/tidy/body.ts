import { Profile } from './cells/profile.ts';
import { NOTE, RULE, SUMMARY_LABEL, TOTAL_LABEL } from './cells/words.ts';
import { filled, LIMITS, type Row } from './grid.ts';
import { type Header, kindOf } from './header.ts';
import { LeftOut, type Reason } from './left-out.ts';
import { Totals } from './totals.ts';

/** The most rows under a table that can be its totals and notes. */
const LONGEST_FOOT = 20;

const isRule = (cell: string): boolean => cell === '' || RULE.test(cell);

/** Sorts the rows under a header into data and the rest, and profiles the data. */
export class Body {
  readonly profiles: Profile[] = [];
  readonly leftOut = new LeftOut();
  rows = 0;
  private readonly totals = new Totals(this.profiles);
  /** Rows that are not data if nothing but their like follows them. */
  private foot: { row: Row; reason: Reason }[] = [];
  private afterTotal = false;

  constructor(
    readonly header: Header,
    private readonly onData: (row: Row) => void,
  ) {
    for (const row of header.above) this.leftOut.add(row, 'above');
  }

  add(row: Row): void {
    const reason = this.footReason(row);
    if (this.repeatsHeader(row)) this.leftOut.add(row, 'repeat');
    else if (row.cells.every(isRule)) this.leftOut.add(row, 'rule');
    else if (reason && this.foot.length < LONGEST_FOOT) this.foot.push({ row, reason });
    else {
      if (this.foot.length > 0) for (const held of this.foot.splice(0)) this.place(held.row);
      this.place(row);
    }
  }

  finish(): void {
    for (const { row, reason } of this.foot) this.leftOut.add(row, reason);
  }

  private place(row: Row): void {
    const verdict = this.totals.judge(row);
    this.afterTotal = verdict === 'total' || verdict === 'likely';
    if (verdict !== 'data') this.leftOut.add(row, verdict);
    if (this.afterTotal) return;
    this.rows++;
    const width = Math.min(row.cells.length, LIMITS.columns);
    while (this.profiles.length < width) this.profiles.push(new Profile());
    for (let column = 0; column < width; column++) this.profiles[column]?.add(row.cells[column] ?? '', row.line);
    this.onData(row);
  }

  repeatsHeader({ cells }: Row): boolean {
    const head = this.header.rows.find((row) => row.cells[0] === cells[0] && row.cells[1] === cells[1]);
    if (!head) return false;
    const isWider = cells.some((cell, at) => cell !== '' && at >= this.header.names.length);
    return this.profiles.length > 1 && head.cells.every((cell, at) => cell === (cells[at] ?? '')) && !isWider;
  }

  private footReason(row: Row): Reason | undefined {
    if (this.rows === 0 || this.profiles.length < 2) return undefined;
    const { cells } = row;
    const detached = row.afterGap || this.afterTotal || this.foot.length > 0;
    // Most rows end here.
    if (!detached && this.profiles.length > 2 && cells[0] && cells[1] && cells[2]) return undefined;
    const [label = '', ...others] = filled(row);
    if (others.length === 0 && kindOf(label) === 'word' && !TOTAL_LABEL.test(label)) {
      return NOTE.test(label) || (detached && /:|\.$|(?: \S+){3}/.test(label)) ? 'note' : undefined;
    }
    if (detached && others.length === 1 && label.endsWith(':') && !TOTAL_LABEL.test(label)) return 'note';
    if (SUMMARY_LABEL.test(label))
      return detached && others.every((cell) => kindOf(cell) !== 'word') ? 'total' : undefined;
    return !cells[0] && this.totals.isUnlabelled(row) ? 'total' : undefined;
  }
}
