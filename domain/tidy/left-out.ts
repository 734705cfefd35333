import { quoteRow, type Row } from './grid.ts';
import { listSome } from './wording.ts';

const REASONS = {
  above: 'Left out as titles or notes',
  repeat: 'Left out as repeats of the header',
  rule: 'Left out as ruled lines',
  heading: 'Left out as headings',
  total: 'Left out as totals',
  margin: 'Left out as totals of all the other values in their column',
  likely: 'Left out as totals, though the rows do not add up to them (if they are data, change the label)',
  balance: 'Left out as opening and closing balances',
  figure: 'Left out as figures that no total covers',
  note: 'Left out as notes',
  unlikely: 'Kept as data, since the rows above do not add up to them (if they are totals, delete them)',
  namesake: 'Kept as data, since more rows follow that have no total (if it is a total, delete it)',
  equal:
    'Kept as data, though they lack text and equal the sum of the rows beside them (if they are subtotals, delete them)',
};
const KEPT: readonly Reason[] = ['unlikely', 'namesake', 'equal'];
const DOUBTS: readonly Reason[] = ['likely', ...KEPT];

/** Why a row is not plainly data. */
export type Reason = keyof typeof REASONS;

export const isKept = (reason?: Reason): boolean => !reason || KEPT.includes(reason);

/** Says what became of rows that were not plainly data. */
export class LeftOut {
  readonly reasons = new Map<number, Reason>();
  private readonly quoted = new Map<Reason, string[]>();

  add(row: Row, reason: Reason): void {
    this.reasons.set(row.line, reason);
    const rows = this.quoted.get(reason) ?? [];
    rows.push(rows.length < 5 ? quoteRow(row) : '');
    this.quoted.set(reason, rows);
  }

  sentences(doubtful: boolean): string[] {
    return [...this.quoted]
      .filter(([reason]) => DOUBTS.includes(reason) === doubtful)
      .map(([reason, rows]) => `${REASONS[reason]}: ${listSome(rows)}.`);
  }
}
