import { type DecimalMark, readAmount } from '../../text/cells.ts';
import { readPlain } from '../cells/plain.ts';
import { CODE_HEADER } from '../cells/words.ts';
import type { Row } from '../grid.ts';
import { kindOf } from '../header.ts';
import { isKept, type Reason } from '../left-out.ts';
import { TOTAL_WORD } from '../words.ts';

/** A row under the header, and what it has been found to be so far. */
export interface Line {
  readonly row: Row;
  /** The row's cells, with the labels that it takes from the rows above. */
  readonly cells: string[];
  /** One for each column of amounts, and 0 where the cell has none. */
  readonly amounts: readonly number[];
  readonly hasAmounts: boolean;
  /** Why it is not data. */
  reason?: Reason;
}

/** The rows under a header, with its columns sorted by what they hold. */
export interface Lines {
  readonly names: readonly string[];
  readonly all: readonly Line[];
  readonly amounts: readonly number[];
  readonly dates: readonly number[];
  /** The columns that have text, codes or years. */
  readonly labels: readonly number[];
  /** How many cells a row usually has filled. */
  readonly width: number;
  readonly mark: DecimalMark;
}

/** Some lines under one name. `to` is the first one left out. */
export interface Section {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  /** Where the name was written. */
  readonly column: number;
}

const SAMPLE = 200;
const NUMBERING = /#|^(?:gl|acct?|account|num|line|rank|unit|nominal|n\/c)$/i;

export const widthOf = (cells: readonly string[]): number => cells.reduce((sum, cell) => sum + Number(cell !== ''), 0);
export const same = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export function amountIn(cell: string, mark: DecimalMark): number | undefined {
  if (cell === '') return undefined;
  const value = (mark === '.' ? readPlain(cell) : null) ?? readAmount(cell, mark)?.value;
  const clock = value === undefined ? /^(\d+):(\d\d)(?::(\d\d))?$/.exec(cell) : null;
  return clock ? Number(clock[1]) + Number(clock[2]) / 60 + Number(clock[3] ?? 0) / 3600 : value;
}

function sortOf(name: string, cells: readonly string[]): 'amount' | 'date' | 'label' | undefined {
  const kinds = cells.map((cell) =>
    amountIn(cell, '.') === undefined || /^\d{4}$/.test(cell) ? kindOf(cell) : 'number',
  );
  const [numbers = 0, years = 0, dates = 0, words = 0] = ['number', 'year', 'date', 'word'].map(
    (kind) => kinds.filter((each) => each === kind).length,
  );
  if (numbers + years + dates + words === 0) return undefined;
  if (dates > numbers + years && dates * 2 >= words) return 'date';
  const isYears = numbers === 0 && /^$|year|^yr|^fy|period|date|season/i.test(name);
  return numbers + years > words && !isYears && !CODE_HEADER.test(name) && !NUMBERING.test(name) ? 'amount' : 'label';
}

export function readLines(names: readonly string[], rows: readonly Row[], reasons: ReadonlyMap<number, Reason>): Lines {
  const kept = rows.filter(({ line }) => !reasons.has(line));
  const step = Math.ceil(kept.length / SAMPLE);
  const spread = kept.filter((_, at) => at % step === 0);
  const full = spread.filter(({ cells }) => widthOf(cells) > 1);
  const sample = full.length > 0 ? full : spread;
  const count = rows.reduce((most, { cells }) => Math.max(most, cells.length), names.length);
  const columns = Array.from({ length: count }, (_, column) => sample.map(({ cells }) => cells[column] ?? ''));
  const sorts = columns.map((cells, column) => sortOf(names[column] ?? '', cells));
  const [amounts = [], dates = [], labels = []] = ['amount', 'date', 'label'].map((sort) =>
    sorts.flatMap((each, column) => (each === sort ? column : [])),
  );
  const needsComma = (cell: string) => !readAmount(cell, '.') && readAmount(cell, ',') !== null;
  const mark = amounts.some((column) => columns[column]?.some(needsComma)) ? ',' : '.';
  const all = rows.map((row): Line => {
    const read = amounts.map((column) => amountIn(row.cells[column] ?? '', mark));
    return {
      row,
      cells: Array.from({ length: count }, (_, column) => row.cells[column] ?? ''),
      amounts: read.map((amount) => amount ?? 0),
      hasAmounts: read.some((amount) => amount !== undefined),
      reason: reasons.get(row.line),
    };
  });
  const widths = sample.map(({ cells }) => widthOf(cells)).sort((a, b) => a - b);
  const width = widths[widths.length >> 1] ?? 0;
  return { names: columns.map((_, at) => names[at] ?? ''), all, amounts, dates, labels, mark, width };
}

export const isData = ({ reason }: Line): boolean => isKept(reason);

/** Where a line's first text is, or -1. */
export const labelAt = ({ row }: Line, { amounts }: Lines): number =>
  row.cells.findIndex((cell, at) => cell !== '' && (!amounts.includes(at) || kindOf(cell) === 'word'));

export const labelOf = (line: Line, lines: Lines): string => line.row.cells[labelAt(line, lines)] ?? '';

/** The columns in which a line has a label or a date. */
export const textsOf = ({ cells }: Line, { labels, dates }: Lines): number[] =>
  [...labels, ...dates].filter((column) => !/^[-–—]*$/.test(cells[column] ?? ''));

export const isDated = ({ cells }: Line, { dates }: Lines): boolean =>
  dates.some((column) => /^\W*\d/.test(cells[column] ?? '') || kindOf(cells[column]) === 'date');

export const bare = (label: string): string => label.replace(/^(?:less|plus):? |:$/gi, '');

/** What a total is the total of: Staff, in "Total for Staff". */
export function subjectOf(label: string): string {
  const rest = label.replace(TOTAL_WORD, '').replace(/^[\s:–-]+|[\s:–-]+$/g, '');
  return bare(rest.replace(/^\((.*)\)$/, '$1'));
}
