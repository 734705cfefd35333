import pg from 'pg';
import { readColumnName } from '../../../domain/catalog/inference/names.ts';
import { type ColumnProfile, PLACEHOLDERS, type TableProfile } from '../../../domain/catalog/inference/profile.ts';
import { isAmount, isInterval } from '../../../domain/catalog/inference/sql-types.ts';
import { timeUnitIn } from '../../../domain/catalog/values/units.ts';
import { numberSql } from '../../../domain/sql/dialects/postgres-numbers.ts';
import type { Cell } from '../../../domain/text/cells.ts';
import { causeOf, QueryTimeout } from '../error.ts';
import { readerFor } from './cells.ts';
import { Unreachable, type Zoned } from './connection.ts';
import type { SystemColumn, SystemTable } from './system-tables.ts';

/** The first rows of each table are read, fewer in a wide database, so that starting costs about the same for any size. */
const SAMPLE = { cells: 500_000, fewestRows: 100, mostRows: 5000, characters: 200 };
/** A view may have to be worked out whole before it gives its first row. */
const SAMPLE_MS = { least: 200, most: 2000 };
const TOO_SLOW = 'They did not come in time.';

interface Sample {
  readonly rows: readonly Cell[][];
  readonly whole: boolean;
}

/** An interval is a number of hours, unless its name or its type has another unit. Its values never decide, as they change. */
function numberKind({ name, sqlType }: SystemColumn): Pick<ColumnProfile, 'sqlType' | 'unit'> {
  if (!sqlType) return {};
  if (!isInterval({ sqlType })) return { sqlType, ...(sqlType === 'money' && { unit: 'money' }) };
  const declared = /^interval .*?(year|month|day)$/.exec(sqlType)?.[1];
  return { sqlType, unit: timeUnitIn(readColumnName(name).words) ?? declared ?? 'hour' };
}

async function readSample(connection: Zoned, { schema, name, columns }: SystemTable, limit: number, timeoutMs: number) {
  const quote = pg.escapeIdentifier;
  const list = columns.map((column) =>
    column.declared === 'text'
      ? `left(${quote(column.name)}::text, ${SAMPLE.characters})`
      : numberSql(quote(column.name), numberKind(column)),
  );
  const sql = `SELECT ${list} FROM ${quote(schema)}.${quote(name)} LIMIT ${limit + 1}`;
  const rows = await connection.read(timeoutMs, (query) => query({ sql, params: [] }));
  return { rows, whole: rows.length <= limit };
}

function profileColumn(column: SystemColumn, cells: readonly Cell[], whole: boolean, rows: number): ColumnProfile {
  const spelling = (cell: Cell) =>
    String(cell ?? '')
      .trim()
      .toLowerCase();
  const filled = cells.filter((cell) => spelling(cell) !== '');
  const scale = (count: number) => (whole ? count : Math.ceil((count * rows) / Math.max(cells.length, 1)));
  const kind = numberKind(column);
  const known = column.labels ?? (whole || isAmount(kind) ? [] : (column.seen ?? []).map(readerFor(column.typeId)));
  const values = [...new Set([...known, ...cells])].filter((value) => value !== null);
  const sampleIsUnique = new Set(filled).size === filled.length;
  const estimate = Math.round(
    column.distinct !== null && column.distinct < 0 ? -column.distinct * rows : (column.distinct ?? 0),
  );
  const unique = column.unique || (sampleIsUnique && (whole ? filled.length > 0 : column.distinct === -1));
  const empty = Math.max(scale(cells.length - filled.length), whole ? 0 : Math.ceil((column.nullShare ?? 0) * rows));
  return {
    name: column.name,
    declared: column.declared,
    family: column.family,
    isGenerated: column.isGenerated,
    ...kind,
    values,
    sampled: !whole && !column.labels && column.declared !== 'boolean',
    distinct: Math.max(values.length, whole ? 0 : unique ? rows - empty : estimate),
    unique,
    // Rows beyond the sample may be empty unless the table forbids it or the statistics have seen none.
    empty: whole || column.notNull || column.nullShare !== null ? empty : Math.max(empty, 1),
    placeholders: scale(filled.filter((cell) => PLACEHOLDERS.includes(spelling(cell))).length),
  };
}

function profileTable(table: SystemTable, { rows: cells, whole }: Sample): TableProfile {
  const rows = whole ? cells.length : Math.max(cells.length, table.estimatedRows);
  const columns = table.columns.map((column, i) => ({
    ...profileColumn(
      column,
      cells.map((row) => row[i] ?? null),
      whole,
      rows,
    ),
    ...(table.madeFrom && { restsOn: { parts: [], tables: table.madeFrom } }),
  }));
  const { name, schema, lacksRowIds, primaryKey, foreignKeys } = table;
  return { name, schema, rows, strict: true, lacksRowIds, columns, primaryKey, foreignKeys, sample: () => cells };
}

/** Each gets its share of the time that is left, so that slow views starve nothing. What is then left goes to a second try. */
async function readSamples(connection: Zoned, tables: readonly SystemTable[], timeLeft: () => number) {
  const width = tables.reduce((sum, { columns }) => sum + columns.length, 0);
  const limit = Math.max(SAMPLE.fewestRows, Math.min(SAMPLE.mostRows, Math.floor(SAMPLE.cells / width)));
  const samples = new Map<SystemTable, Sample | string>();
  const waiting = tables.toSorted((a, b) => Number(a.lacksRowIds) - Number(b.lacksRowIds));
  for (let table = waiting.shift(); table && timeLeft() >= SAMPLE_MS.least; table = waiting.shift()) {
    const isRetry = samples.has(table);
    const share = isRetry ? timeLeft() : Math.max(SAMPLE_MS.least, timeLeft() / (waiting.length + 1));
    try {
      samples.set(table, await readSample(connection, table, limit, Math.min(share, SAMPLE_MS.most)));
    } catch (error) {
      // A catalog that lost its connection halfway must not replace a whole one.
      if (error instanceof Unreachable) throw error;
      const isSlow = error instanceof QueryTimeout;
      samples.set(table, isSlow ? TOO_SLOW : causeOf(error));
      if (isSlow && !isRetry && share < SAMPLE_MS.most) waiting.push(table);
    }
  }
  return samples;
}

/** Profiles from the planner's statistics and a bounded sample. A table whose rows cannot be read gets a guess that says so. */
export async function profileTables(connection: Zoned, tables: readonly SystemTable[], timeLeft: () => number) {
  const samples = await readSamples(connection, tables, timeLeft);
  const guesses: string[] = [];
  const profiles = tables.map((table) => {
    const sample = samples.get(table) ?? TOO_SLOW;
    if (typeof sample !== 'string') return profileTable(table, sample);
    guesses.push(`${table.name}: no rows could be sampled, so only its definition is known. ${sample}`);
    const caveat = `I could not look into ${table.name}, so if its rows repeat an order or the like, each repeat is counted.`;
    return { ...profileTable(table, { rows: [], whole: false }), caveat };
  });
  return { profiles, guesses };
}
