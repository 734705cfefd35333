import { readMoment } from '../../../../domain/text/cells.ts';
import { LIMITS, type Row, refusal } from '../../../../domain/tidy/grid.ts';
import { kindOf } from '../../../../domain/tidy/header.ts';
import type { Archive, Attributes, XmlVisitor } from './archive.ts';
import { type Format, plain } from './formats.ts';
import { columnOf } from './references.ts';

/** What is done to each text. */
export type Clean = (text: string) => string;

interface Book {
  readonly archive: Archive;
  readonly strings: readonly string[];
  readonly formats: readonly Format[];
  /** The zeros that are stored with its formulas only stand in for results. */
  readonly isUncalculated: boolean;
  readonly clean: Clean;
}

interface Merge {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** Stands where a formula has never been calculated, so that the gap is reported like a formula's error. */
const UNCALCULATED = '#UNCALCULATED';
/** A column's first formulas show what it rests on. */
const MOST_FORMULAS = 300;

/** Gathers the runs of a text, without the phonetic guides that Japanese workbooks add. */
export function richText(clean: Clean): Required<XmlVisitor> & { take(): string } {
  let [gathered, phonetic] = ['', false];
  return {
    open(name) {
      if (name === 'rPh') phonetic = true;
    },
    close(name, text) {
      if (name === 'rPh') phonetic = false;
      if (name === 't' && !phonetic) gathered += text;
    },
    take() {
      const text = gathered.replace(/_x([\dA-F]{4})_/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
      gathered = '';
      return clean(text);
    },
  };
}

/** Merges are listed after the rows that need them, and a search finds them far sooner than a parse. */
export async function readMerges(archive: Archive, part: string): Promise<Merge[]> {
  const merges = new Map<string, Merge>();
  let overlap = '';
  for await (const chunk of archive.text(part)) {
    const text = overlap + chunk;
    for (const [range, left = '', top, right = '', bottom] of text.matchAll(
      /mergeCell\s+ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)["']/g,
    )) {
      const last = Math.min(columnOf(right), LIMITS.columns);
      merges.set(range, { top: Number(top), bottom: Number(bottom), left: columnOf(left), right: last });
    }
    overlap = text.slice(-100);
  }
  return [...merges.values()].sort((a, b) => a.top - b.top);
}

const RESULT = /(?:<\/(?:\w+:)?f>|<(?:\w+:)?f\s[^<>]*\/>)\s*<(?:\w+:)?v>(?:[^0<]|0[^<])/;

/** Whether some formula is stored with a result other than 0. */
export async function hasResults(archive: Archive, parts: readonly string[]): Promise<boolean> {
  for (const part of parts) {
    let overlap = '';
    for await (const chunk of archive.text(part)) {
      if (RESULT.test(overlap + chunk)) return true;
      overlap = chunk.slice(-100);
    }
  }
  return false;
}

/** A cell merged downwards labels each of its rows. A number does not, or sums would count it again. */
function merger(merges: readonly Merge[]): (row: Row) => Row {
  let next = 0;
  let open: (Merge & { value: string })[] = [];
  return (row) => {
    for (let merge = merges[next]; merge && merge.top <= row.line; merge = merges[++next]) {
      const value = merge.top === row.line ? row.cells[merge.left] : undefined;
      if (value) open.push({ ...merge, value });
    }
    open = open.filter(({ bottom }) => bottom >= row.line);
    if (open.length === 0) return row;
    for (const { left, value } of open) {
      while (row.cells.length <= left) row.cells.push('');
      if (kindOf(value) !== 'number') row.cells[left] = value;
    }
    return { ...row, spans: open.filter(({ left, right }) => right > left).map(({ left, right }) => [left, right]) };
  };
}

function cellText(
  { strings, formats, clean }: Book,
  { t: type, s: style }: Attributes,
  stored: string,
): string | undefined {
  if (stored === '') return '';
  if (type === 's') return strings[Number(stored)];
  if (type === 'b') return stored === '1' || stored === 'true' ? 'TRUE' : 'FALSE';
  if (type === 'd') return readMoment(stored, 'ymd')?.iso ?? stored;
  if (type !== undefined && type !== 'n') return clean(stored);
  return Number.isFinite(Number(stored)) ? (formats[Number(style ?? 0)] ?? plain)(Number(stored)) : undefined;
}

export async function* readSheet(
  book: Book,
  part: string,
  source: string,
  merges: readonly Merge[],
  formulas: Map<number, Map<number, string>>,
): AsyncIterable<Row[]> {
  const inline = richText(book.clean);
  const merge = merger(merges);
  const rows: Row[] = [];
  let cells: string[] = [];
  let cell: Attributes = {};
  let [line, lastLine, column, stored, formula] = [0, 0, -1, '', false];

  function endCell(): void {
    const uncalculated = formula && (stored === '' ? cell.t !== 'str' : book.isUncalculated);
    const text = cell.t === 'inlineStr' ? inline.take() : uncalculated ? UNCALCULATED : cellText(book, cell, stored);
    if (text === undefined || column < 0) throw refusal(source, line, 'a cell is damaged');
    if (text === '') return;
    if (column >= LIMITS.columns)
      throw refusal(source, line, `it has more than the limit of ${LIMITS.columns} columns`);
    while (cells.length < column) cells.push('');
    cells[column] = text;
  }

  function noteFormula(text: string): void {
    formula = true;
    const own = formulas.get(column) ?? new Map<number, string>();
    if (text && own.size < MOST_FORMULAS && column < LIMITS.columns)
      formulas.set(column, own.set(line, text.slice(0, 2000)));
  }

  const visitor: XmlVisitor = {
    open(name, attributes) {
      if (name === 'c') {
        cell = attributes;
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        stored = '';
        formula = false;
      } else if (name === 'row') {
        line = Math.max(Number(attributes.r) || 0, line + 1);
        cells = [];
        column = -1;
      } else inline.open(name, attributes);
    },
    close(name, text) {
      if (name === 'v') stored = text;
      else if (name === 'f') noteFormula(text);
      else if (name === 'c') endCell();
      else if (name === 'row' && cells.length > 0) {
        rows.push(merge({ line, cells, afterGap: line > lastLine + 1 }));
        lastLine = line;
      } else inline.close(name, text);
    },
  };
  for await (const _ of book.archive.stream(part, visitor)) yield rows.splice(0);
}
