import { readDate, readNumber } from '../text/cells.ts';
import { FORMULA_ERROR, NOTE, NUMERIC_PLACEHOLDER, PLACEHOLDER, UNIT } from './cells/words.ts';
import { formHeader } from './form-header.ts';
import { filled, type Row } from './grid.ts';

type CellKind = 'empty' | 'year' | 'number' | 'date' | 'word';

export interface Header {
  /** Titles and notes. */
  readonly above: readonly Row[];
  /** None, one, or several where headings are grouped under others. */
  readonly rows: readonly Row[];
  /** By column; empty where a column has no heading. */
  readonly names: readonly string[];
  /** By column: a survey's question, where it is not the column's name. */
  readonly called?: readonly string[];
}

/** How far down a header is looked for. */
const DEEPEST = 30;

export function kindOf(cell = ''): CellKind {
  if (cell === '' || [PLACEHOLDER, NUMERIC_PLACEHOLDER, FORMULA_ERROR].some((pattern) => pattern.test(cell)))
    return 'empty';
  if (/^(?:19|20)\d\d$/.test(cell)) return 'year';
  if (readNumber(cell) !== null) return 'number';
  return (readDate(cell, 'dmy') ?? readDate(cell, 'mdy')) ? 'date' : 'word';
}

export const isValue = (kind: CellKind): boolean => kind !== 'empty' && kind !== 'word';
/** `T-2210` and `T-87` have one shape, and so have all email addresses. */
const shapeOf = (cell: string): string => (/^\S+@\S+$/.test(cell) ? '@' : cell.replace(/\d+/g, '0'));

interface Evidence {
  readonly row: Row;
  readonly width: number;
  /** Cells that are unlike the values below them, as a heading is. */
  readonly unlike: number;
  /** Cells that could be one more of the values below them. */
  readonly like: number;
}

function weigh(sample: readonly Row[], kinds: readonly CellKind[][], index: number): Evidence {
  const row = sample[index] as Row;
  const rest = sample.flatMap(({ cells }, at) =>
    at > index && cells.some((cell, column) => cell !== row.cells[column]) ? [{ cells, kinds: kinds[at] ?? [] }] : [],
  );
  const numbers = filled(row).filter((cell) => kindOf(cell) !== 'word');
  const counting =
    numbers.length > (filled(row).length - numbers.length > 1 ? 6 : 2) &&
    numbers.every((cell, at) => cell === String(at + 1));
  let [unlike, like, periods] = [0, 0, 0];
  for (const [column, cell] of row.cells.entries()) {
    const kind = kinds[index]?.[column] ?? 'empty';
    const below = rest
      .map((other) => ({ cell: other.cells[column] ?? '', kind: other.kinds[column] ?? 'empty' }))
      .filter((other) => other.kind !== 'empty');
    const mostly = (test: (other: (typeof below)[number]) => boolean) => below.filter(test).length * 2 > below.length;
    if (kind === 'empty') continue;
    if (mostly((other) => isValue(other.kind))) {
      if (kind === 'word' || counting) unlike++;
      else if (kind !== 'number' && mostly((other) => other.kind === 'number')) periods++;
      else like++;
    } else if (/[\d@]/.test(cell) && mostly((other) => shapeOf(other.cell) === shapeOf(cell))) like++;
    else if (below.some((other) => other.cell === cell)) like += 0.5;
  }
  // Years or dates over plain numbers are headings, unless the rest of the row is data.
  return { row, width: filled(row).length, unlike: unlike + (like < 1 || periods > 1 ? periods : 0), like };
}

const isData = ({ like, unlike }: Evidence): boolean => like >= 1 && like > unlike;
const isNote = ({ row, width }: Evidence): boolean =>
  /:$|: \S/.test(filled(row)[0] ?? '') || (NOTE.test(filled(row)[0] ?? '') && width === 1);

/** Whether the last of some rows shows that the first, the best candidate so far, was only a title or a note. */
function displaces([best, ...others]: readonly Evidence[], hasRowsBelow: boolean): boolean {
  const later = others.at(-1);
  if (!best || !later) return false;
  const apart = others.some(({ row }) => row.afterGap);
  const wider = later.width - best.width;
  // A lone cell is a title, unless it could head two columns of which one has no name.
  if (best.width === 1) return wider > 1 || (wider > 0 && (apart || (!isData(later) && best.row.cells[0] !== '')));
  if (later.like >= 1 || wider < 0) return false;
  if (isNote(best) && (wider > 0 || apart || isNote(later))) return true;
  if (!hasRowsBelow) return false;
  const justBelowGap = apart && others.length === 1;
  if (later.unlike === 0) return best.unlike === 0 && !isData(best) && apart && wider > (justBelowGap ? 0 : 1);
  return later.unlike > best.unlike ? wider > 0 || apart : wider > 1 || (apart && later.unlike === best.unlike);
}

/** Two rows that fit under a heading settle it. */
const fitsUnder = (best: Evidence, { width, unlike }: Evidence): boolean =>
  !isNote(best) && !isData(best) && width > 1 && width < best.width * 2 && unlike === 0 && best.unlike > 0;

/** Words only where the columns hold values, and a known unit among them. */
function isUnits(next: Evidence | undefined): boolean {
  const cells = next?.row.cells.filter((cell) => kindOf(cell) !== 'empty') ?? [];
  return next?.unlike === cells.length && cells.some((cell) => UNIT.test(cell));
}

/** The text over each column. A CSV file keeps a merged heading in its first column only. */
function spread({ cells, spans }: Row, width: number, grouping: boolean): string[] {
  return Array.from({ length: width }, (_, column) => {
    const span = spans?.find(([first, last]) => first <= column && column <= last);
    if (span) return cells[span[0]] ?? '';
    return (grouping && !spans ? cells.slice(0, column + 1).findLast((cell) => cell !== '') : cells[column]) ?? '';
  });
}

/** Whether the upper row groups the headings of the lower: merged over some of them, or telling repeated ones apart. */
function groups(upper: Evidence | undefined, lower: Evidence | undefined): boolean {
  if (!upper || !lower || lower.row.afterGap || isData(lower) || isNote(upper)) return false;
  const [over, under] = [upper.row.cells, lower.row.cells];
  if (upper.width === 1 && over.findIndex(Boolean) <= under.findIndex(Boolean)) return false;
  if (upper.row.spans?.length) return lower.unlike > 0 || under.some((cell, at) => cell !== '' && cell === over[at]);
  const repeats = new Set(filled(lower.row)).size < lower.width;
  return repeats && lower.unlike > 1 && under.some((cell, at) => cell !== '' && !over[at]);
}

/** By how each row compares with those below it. */
function plainHeader(sample: readonly Row[]): Header {
  const kinds = sample.map(({ cells }) => cells.map((cell) => kindOf(cell)));
  const candidates = sample.slice(0, DEEPEST).map((_, index) => weigh(sample, kinds, index));
  const at = (index: number) => candidates[index] as Evidence;
  let [best, dataRows] = [0, 0];
  for (let index = 1; index < candidates.length && dataRows < 2; index++) {
    if (displaces(candidates.slice(best, index + 1), index + 1 < sample.length)) [best, dataRows] = [index, 0];
    else if (fitsUnder(at(best), at(index))) dataRows++;
  }
  if (isData(at(best))) return { above: sample.slice(0, best), rows: [], names: [] };

  let [first, last] = [best, best];
  while (groups(candidates[first - 1], candidates[first])) first--;
  while (groups(candidates[last], candidates[last + 1])) last++;
  const rows = sample.slice(first, last + 1);
  const width = Math.max(
    ...rows.map(({ cells, spans = [] }) => Math.max(cells.length, ...spans.map(([, end]) => end + 1))),
  );
  const tiers = rows.map((row, tier) => spread(row, width, tier < rows.length - 1));
  const units = isUnits(candidates[last + 1]) ? [at(last + 1).row] : [];
  const names = Array.from({ length: width }, (_, column) => {
    const unit = units[0]?.cells[column]?.replace(PLACEHOLDER, '').replace(/^[([]?(.+?)[)\]]?$/, '($1)');
    return [...new Set(tiers.map((tier) => tier[column])), unit].filter(Boolean).join(' ');
  });
  return { above: sample.slice(0, first), rows: [...rows, ...units], names };
}

/** Finds the header among a table's first rows. */
export function findHeader(sample: readonly Row[]): Header {
  const plain = plainHeader(sample);
  // Titles and notes, of a cell or two, may stand over a survey's rows.
  const firstWide = sample.findIndex((row) => filled(row).length > 2);
  const starts = [...sample.slice(0, Math.min(firstWide + 1, DEEPEST)).keys()];
  const [form] = starts.flatMap((start) => formHeader(sample.slice(start)) ?? []);
  if (!form) return plain;
  const above = sample.slice(0, sample.indexOf(form.rows[0] as Row));
  return { ...form, above, names: form.called.map((_, at) => plain.names[at] ?? '') };
}
