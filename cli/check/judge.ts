import type { Database } from '../../domain/sql/database.ts';
import type { Cell } from '../../domain/text/cells.ts';
import type { CaseTurn } from './cases.ts';
import { type Outline, outline } from './outline.ts';

type Rows = readonly (readonly Cell[])[];

export interface Expectation {
  /** What the reference gives, to show beside a miss. */
  readonly rows: Rows;
  /** Whether some of an answer's columns give the reference's rows, or its text starts with the verdict. */
  holds(rows: Rows, text?: string): boolean;
  /** How many columns a right answer has beyond the reference's. */
  surplus(rows: Rows): number;
}

/** A row that a right answer may hold. Rows that tie share a place; a row with no place may stand anywhere. */
interface Entry {
  readonly cells: readonly string[];
  readonly place?: number;
  /** It ties at the edge of a top N, so another may stand in for it. */
  readonly optional?: boolean;
}

interface Target {
  readonly entries: readonly Entry[];
  /** The fewest distinct rows that a right answer has. */
  readonly size: number;
}

const everyRow = 2 ** 31 - 2;
/** An answer with many like columns could be mapped onto the reference's in too many ways to try. */
const mostMappings = 500;
const spellings = new Map(Object.entries({ yes: '1', true: '1', no: '0', false: '0' }));

/**
 * What a turn asks of an answer. There is no expectation where it has no `rows`, `sql` or `verdict`, or where its
 * query gives only empty values and zeros, as a wrong query would too. Throws if the query does not run.
 */
export async function expectation(turn: CaseTurn, database: Database): Promise<Expectation | undefined> {
  if (turn.verdict !== undefined) {
    const word = turn.verdict ? 'Yes' : 'No';
    return { rows: [[word]], holds: (_, text = '') => text.split(/\W/)[0] === word, surplus: () => 0 };
  }
  if (turn.rows) return expecting(turn.rows, matcher(asGiven(turn.rows, false)));
  const first = turn.sql === undefined ? undefined : await expectedOf(turn.sql, database);
  if (!first) return undefined;
  const all = [first];
  for (const sql of turn.also ?? []) all.push((await expectedOf(sql, database)) ?? first);
  return { ...first, holds: (rows) => all.some(({ holds }) => holds(rows)) };
}

async function expectedOf(query: string, database: Database): Promise<Expectation | undefined> {
  const run = async (sql: string) => (await database.run({ sql, params: [] }, everyRow)).rows;
  const rows = await run(query.replace(/[\s;]+$/, ''));
  if (rows.every((row) => row.every(isNothing))) return undefined;

  const shape = outline(query);
  // A query sorted by an alias cannot select its sort keys. Its order is then taken as it comes.
  const keyedRows = shape.keyed && (await run(shape.keyed.sql).catch(() => undefined));
  const target = keyedRows ? withTies(keyedRows, shape) : asGiven(rows, shape.sorted);
  const matches = matcher(shape.selectsAll ? byFirstColumn(target) : target);
  return expecting(rows, shape.listsGroups ? allowingEmptyGroups(matches) : matches);
}

function expecting(rows: Rows, holds: (answer: Rows) => boolean): Expectation {
  return { rows, holds, surplus: (answer) => Math.max(0, (answer[0]?.length ?? 0) - (rows[0]?.length ?? 0)) };
}

/** One spelling for each value, whatever its type, case, padding or rounding error. */
function spell(cell: Cell | undefined): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'number') {
    return String(Number.isInteger(cell) && Math.abs(cell) < 1e9 ? cell : Number(cell.toPrecision(9)));
  }
  const text = String(cell)
    .trim()
    .toLowerCase()
    .replace(/ 00:00:00$/, '');
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text) ? spell(Number(text)) : (spellings.get(text) ?? text);
}

function isNothing(cell: Cell | undefined): boolean {
  const spelt = spell(cell);
  return spelt === '' || spelt === '0';
}

const rowKey = (cells: readonly string[]) => cells.join('\0');
const countDistinct = (entries: readonly Entry[]) => new Set(entries.map((entry) => rowKey(entry.cells))).size;

function asGiven(rows: Rows, sorted: boolean): Target {
  const entries = rows.map((row, index) => ({ cells: row.map(spell), place: sorted ? index : undefined }));
  return { entries, size: countDistinct(entries) };
}

function withTies(keyedRows: Rows, { keyed, limit }: Outline): Target {
  let place = 0;
  let previous: string | undefined;
  const entries = keyedRows.map((row): Entry => {
    const cells = row.map(spell);
    const sortKey = cells.splice(-(keyed?.keys ?? 0));
    if (rowKey(sortKey) !== previous) place += 1;
    previous = rowKey(sortKey);
    return { cells, place: sortKey[0] === '' ? undefined : place };
  });
  if (limit === undefined) return { entries, size: countDistinct(entries) };

  const top = entries.filter((entry) => entry.place !== undefined).slice(0, limit);
  const edge = top.at(-1)?.place ?? 0;
  const contenders = entries.filter((entry) => entry.place !== undefined && entry.place <= edge);
  return {
    entries: contenders.map((entry) => ({ ...entry, optional: entry.place === edge })),
    size: countDistinct(top),
  };
}

/** `select *` asks for things, and their first column names them if it tells them apart. */
function byFirstColumn(target: Target): Target {
  const entries = target.entries.map((entry) => ({ ...entry, cells: entry.cells.slice(0, 1) }));
  return countDistinct(entries) === countDistinct(target.entries) ? { ...target, entries } : target;
}

function allowingEmptyGroups(matches: (answer: Rows) => boolean): (answer: Rows) => boolean {
  return (answer) =>
    matches(answer) ||
    (answer[0] ?? []).some((_, measure) => {
      const filled = answer.filter((row) => !isNothing(row[measure]));
      return filled.length > 0 && filled.length < answer.length && matches(filled);
    });
}

function matcher({ entries, size }: Target): (answer: Rows) => boolean {
  const domains = (entries[0]?.cells ?? []).map((_, column) => new Set(entries.map((entry) => entry.cells[column])));
  const required = [...new Set(entries.filter((entry) => !entry.optional).map((entry) => rowKey(entry.cells)))];
  const places = new Map<string, number[]>(entries.map((entry) => [rowKey(entry.cells), []]));
  for (const { cells, place } of entries) if (place !== undefined) places.get(rowKey(cells))?.push(place);

  function fits(answer: Rows, columns: readonly number[]): boolean {
    const seen = new Set<string>();
    let reached = 0;
    for (const row of answer) {
      const key = rowKey(columns.map((column) => spell(row[column])));
      const own = places.get(key);
      const next = own?.length === 0 ? reached : own?.find((place) => place >= reached);
      if (next === undefined) return false;
      reached = next;
      seen.add(key);
    }
    return seen.size >= size && required.every((key) => seen.has(key));
  }

  return (answer) => {
    const [first] = answer;
    if (!first || entries.length === 0) return !first && entries.length === 0;
    if (answer.length < size) return false;
    let mappings: number[][] = [[]];
    for (const domain of domains) {
      const columns = [...first.keys()].filter((column) => answer.every((row) => domain.has(spell(row[column]))));
      if (columns.length === 0) return false;
      mappings = mappings.flatMap((start) => columns.map((column) => [...start, column])).slice(0, mostMappings);
    }
    return mappings.some((columns) => fits(answer, columns));
  };
}
