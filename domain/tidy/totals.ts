import { readAmount } from '../text/cells.ts';
import type { Profile } from './cells/profile.ts';
import { MENTIONS_TOTAL, TOTAL_LABEL } from './cells/words.ts';
import { filled, type Row } from './grid.ts';
import { kindOf } from './header.ts';

/** `total` is borne out by the numbers. `likely` has the label and the shape of one, `unlikely` only the label. */
export type Verdict = 'total' | 'likely' | 'unlikely' | 'data';

const MARKS = ['.', ','] as const;
const isLabelColumn = (profile: Profile): boolean => profile.words.count + profile.dates.count > profile.numbers.count;

/** Tells totals and subtotals from rows that only sound like them, by adding up the columns above. */
export class Totals {
  /** Each column's sums as they stood at the last subtotal. */
  private settled: Profile['sums'][] = [];

  constructor(private readonly profiles: readonly Profile[]) {}

  judge(row: Row): Verdict {
    const label = row.cells.find((cell) => cell !== '') ?? '';
    if (!MENTIONS_TOTAL.test(label)) return 'data';
    const exact = TOTAL_LABEL.test(label);
    const bare = filled(row).filter((cell) => kindOf(cell) === 'word' || kindOf(cell) === 'date').length === 1;
    const lacksLabels = this.profiles.some((profile, column) => isLabelColumn(profile) && !row.cells[column]);
    if (this.addsUp(row, bare && (exact || lacksLabels) ? 1 : 2) && (bare || exact)) {
      this.settled = this.profiles.map(({ sums }) => ({ ...sums }));
      return 'total';
    }
    if (!exact) return 'data';
    return bare && (lacksLabels || this.profiles.length === 0) ? 'likely' : 'unlikely';
  }

  /** A last row that names nothing and holds only the sums of its columns. */
  isUnlabelled(row: Row): boolean {
    const cells = filled(row);
    const numeric = cells.every((cell) => kindOf(cell) === 'number' || kindOf(cell) === 'year');
    return numeric && cells.length < this.profiles.length && this.addsUp(row, 2);
  }

  private addsUp(row: Row, fewestRows: number): boolean {
    return this.profiles.some(({ sums, numbers, whole }, column) =>
      MARKS.some((mark) => {
        const value = readAmount(row.cells[column] ?? '', mark)?.value;
        if (!value || numbers.count < fewestRows) return false;
        // The rows may have been rounded after the total was taken.
        const tolerance = whole ? 0 : 0.01 * Math.sqrt(numbers.count);
        const candidates = [sums[mark], sums[mark] - (this.settled[column]?.[mark] ?? 0)];
        return candidates.some((sum) => Math.abs(sum - value) <= tolerance);
      }),
    );
  }
}
