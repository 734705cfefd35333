import { type DateOrder, type DecimalMark, isCode, readAmount, readCompactDate, readMoment } from '../../text/cells.ts';
import { type Side, splitEntry } from './entries.ts';
import { memo } from './memo.ts';
import { readPlain } from './plain.ts';
import { FORMULA_ERROR, NUMERIC_PLACEHOLDER, PLACEHOLDER } from './words.ts';

export interface Example {
  readonly line: number;
  readonly text: string;
}

/** How many cells are of some sort, and the first few. */
export class Tally {
  count = 0;
  readonly examples: Example[] = [];

  add(text: string, line: number): void {
    if (this.count++ < 5) this.examples.push({ line, text });
  }
}

/** Cells that can be read in only one of some ways, and cells whose value depends on the way. */
export interface Votes<Way extends string> {
  readonly only: Record<Way, number>;
  readonly open: Tally;
}

/** With this many words, and most of its cells words, a column is text and need not be examined further. */
const CLEARLY_TEXT = 1000;

export const isPlaceholder = (text: string): boolean => text.length <= 6 && PLACEHOLDER.test(text);
export const isError = (text: string): boolean => text[0] === '#' && FORMULA_ERROR.test(text);

/** All that one cell says about its column if it is a date. */
function examineDate(text: string) {
  const dmy = readMoment(text, 'dmy');
  const mdy = /^\d{4}/.test(text) ? dmy : readMoment(text, 'mdy');
  const moment = dmy ?? mdy ?? readMoment(text, 'ymd');
  if (!moment) return null;
  const only: DateOrder = dmy ? 'dmy' : mdy ? 'mdy' : 'ymd';
  return {
    order: dmy && mdy ? (dmy.iso === mdy.iso ? undefined : ('open' as const)) : only,
    isFixed: dmy?.iso === mdy?.iso && moment.iso.slice(5, 7) !== moment.iso.slice(8, 10),
    offset: moment.offset,
    hasTime: moment.iso.length > 10 && !moment.iso.endsWith('T00:00:00'),
    shortYear: text.includes(moment.iso.slice(0, 4)) ? undefined : Number(moment.iso.slice(2, 4)),
  };
}

/** What the cells of one column could be, gathered in one pass and in constant memory. */
export class Profile {
  readonly numbers = new Tally();
  readonly dates = new Tally();
  readonly words = new Tally();
  readonly codes = new Tally();
  /** Plain numbers with a point. */
  readonly decimals = new Tally();
  readonly errors = new Tally();
  readonly placeholders = new Tally();
  readonly marks: Votes<DecimalMark> = { only: { '.': 0, ',': 0 }, open: new Tally() };
  readonly orders: Votes<DateOrder> = { only: { dmy: 0, mdy: 0, ymd: 0 }, open: new Tally() };
  /** How many numbers carry each currency or percent sign. */
  readonly symbols = new Map<string, number>();
  readonly sides: Record<Side, number> = { cr: 0, dr: 0 };
  /** The largest amount that has a currency sign and no mark among its digits. */
  largestUnmarked = 0;
  readonly offsets = new Set<number>();
  /** Under either decimal mark, for recognising totals. */
  readonly sums: Record<DecimalMark, number> = { '.': 0, ',': 0 };
  min = Number.POSITIVE_INFINITY;
  max = Number.NEGATIVE_INFINITY;
  cells = 0;
  private plainNumbers = 0;
  whole = true;
  /** Such as 12A. */
  codeLikeWords = 0;
  /** Numbers such as 20260301, for as long as all are. */
  compactDates = 0;
  /** Such as 2026-03-01 or 1 March 2026, which no order changes. */
  fixedDates = 0;
  hasTime = false;
  readonly shortYears = new Set<number>();

  private readonly examineDate = memo(examineDate);

  get values(): number {
    return this.numbers.count + this.dates.count;
  }

  /** No text is of two sorts, so the sort that the column has shown is tried first. */
  add(text: string, line: number): void {
    if (text === '') return;
    this.cells++;
    if (this.plainNumbers > 0 && this.addPlain(text, line)) return;
    if (isPlaceholder(text)) this.placeholders.add(text, line);
    else if (isError(text)) this.errors.add(text, line);
    else if (this.words.count > CLEARLY_TEXT && this.words.count > this.values) this.words.count++;
    else if (this.dates.count > 0 && this.addDate(text, line)) return;
    else if (this.addPlain(text, line) || this.addNumber(text, line) || this.addDate(text, line)) return;
    else if (!NUMERIC_PLACEHOLDER.test(text)) {
      this.words.add(text, line);
      if (/\d/.test(text) && /^[\w./-]+$/.test(text)) this.codeLikeWords++;
    }
  }

  private addPlain(text: string, line: number): boolean {
    const value = readPlain(text);
    if (value === null) return false;
    this.plainNumbers++;
    if (text.includes('.')) {
      this.marks.only['.']++;
      this.decimals.add(text, line);
    }
    return this.addValue(text, line, value, value);
  }

  private addNumber(text: string, line: number): boolean {
    const { figure, side } = splitEntry(text);
    const [point, comma] = [readAmount(figure, '.'), readAmount(figure, ',')];
    const amount = point ?? comma;
    if (!amount) return false;
    if (isCode(text)) this.codes.add(text, line);
    if (!point || !comma) this.marks.only[point ? '.' : ',']++;
    else if (point.value !== comma.value) this.marks.open.add(text, line);
    else if (amount.symbol) this.largestUnmarked = Math.max(this.largestUnmarked, Math.abs(amount.value));
    if (side) this.sides[side]++;
    if (amount.symbol) this.symbols.set(amount.symbol, (this.symbols.get(amount.symbol) ?? 0) + 1);
    const sign = side === 'cr' ? -1 : 1;
    return this.addValue(text, line, sign * amount.value, sign * (comma ?? amount).value);
  }

  private addValue(text: string, line: number, withPoint: number, withComma: number): true {
    if (this.compactDates === this.numbers.count && text.length === 8 && readCompactDate(text)) this.compactDates++;
    this.numbers.add(text, line);
    this.sums['.'] += withPoint;
    this.sums[','] += withComma;
    this.min = Math.min(this.min, withPoint);
    this.max = Math.max(this.max, withPoint);
    this.whole &&= Number.isSafeInteger(withPoint) && Number.isSafeInteger(withComma);
    return true;
  }

  private addDate(text: string, line: number): boolean {
    const date = this.examineDate(text);
    if (!date) return false;
    if (date.order === 'open') this.orders.open.add(text, line);
    else if (date.order) this.orders.only[date.order]++;
    if (date.offset !== undefined) this.offsets.add(date.offset);
    if (date.isFixed) this.fixedDates++;
    this.hasTime ||= date.hasTime;
    if (date.shortYear !== undefined) this.shortYears.add(date.shortYear);
    this.dates.add(text, line);
    return true;
  }
}
