import {
  type ColumnProfile,
  type ForeignKey,
  MAX_VALUES,
  PLACEHOLDERS,
  type TableProfile,
} from '../../../domain/catalog/inference/profile.ts';
import type { Cell } from '../../../domain/text/cells.ts';
import type { Hint, Summaries } from '../files/job.ts';
import type { Summary } from '../files/summary.ts';
import { listTables, quoteName, type Sqlite, type SqliteTable, selectRows } from '../sqlite.ts';

const DECLARED_TYPES: readonly [RegExp, ColumnProfile['declared']][] = [
  [/^(bool|bit$)/i, 'boolean'],
  [/datetime|timestamp/i, 'timestamp'],
  [/date/i, 'date'],
  [/char|text|clob/i, 'text'],
  [/int|real|floa|doub|num|dec|money/i, 'number'],
];

const SAMPLE = { rows: 20_000, cells: 300_000, runs: 4 };

/** A column of blobs gets no profile. */
function profileColumn(
  connection: Sqlite,
  table: string,
  rows: number,
  { name, type, hidden }: SqliteTable['columns'][number],
  known: Summary | undefined,
) {
  const [column, from] = [`${quoteName(name)} COLLATE BINARY`, `FROM ${quoteName(table)}`];
  const one = (sql: string) => selectRows(connection, sql)[0] ?? [];
  const first = one(`SELECT typeof(${column}) ${from} WHERE ${column} IS NOT NULL LIMIT 1`)[0];
  if (first === 'blob' || (first === undefined && /blob/i.test(type))) return [];

  const found =
    known?.values ?? selectRows(connection, `SELECT DISTINCT ${column} ${from} LIMIT ${MAX_VALUES + 1}`).flat();
  const sampled = found.length > MAX_VALUES;
  // Text sorts after numbers, so the extremes also show a stray word that the sample missed.
  const extremes = sampled ? (known?.extremes ?? one(`SELECT min(${column}), max(${column}) ${from}`)) : [];
  const values = [...found, ...new Set(extremes.filter((value) => !found.includes(value)))].filter(
    (value) => value !== null,
  );
  const count = (test: (text: string) => boolean, nulls: boolean) => {
    const texts = values.filter((value) => typeof value === 'string' && test(value.trim().toLowerCase()));
    if (texts.length === 0 && !nulls) return 0;
    if (texts.length === 0 && known) return known.nulls;
    const among = `${column} IN (${texts.map((_, i) => `?${i + 1}`).join(', ')})`;
    const sql = `SELECT count(*) ${from} WHERE ${among} ${nulls ? `OR ${column} IS NULL` : ''}`;
    return Number(selectRows(connection, sql, texts)[0]?.[0]);
  };
  const empty = count((text) => text === '', sampled || found.includes(null));
  // Counting every distinct value is slow, and matters only where the column may be a key.
  const head = `(SELECT ${column} AS value ${from} LIMIT ${MAX_VALUES})`;
  const mayBeUnique = () => one(`SELECT count(DISTINCT value) = count(value) FROM ${head}`)[0] === 1;
  const countDistinct = () => {
    if (known?.rises) return rows - known.nulls;
    if (sampled && mayBeUnique()) return Number(one(`SELECT count(DISTINCT ${column}) ${from}`)[0]);
    return values.filter((value) => typeof value === 'number' || value.trim() !== '').length;
  };
  const distinct = countDistinct();
  const profile: ColumnProfile = {
    name,
    declared: DECLARED_TYPES.find(([pattern]) => pattern.test(type))?.[1],
    isGenerated: hidden > 1,
    values,
    sampled,
    distinct,
    unique: distinct >= rows - empty && (distinct > 0 || rows === 0),
    empty,
    placeholders: count((text) => PLACEHOLDERS.includes(text), false),
  };
  return [profile];
}

/** A small table is read whole, and a large one in runs spread over it. */
function sampleRows(connection: Sqlite, { name, rows, columns }: TableProfile): Cell[][] {
  const most = Math.min(SAMPLE.rows, Math.ceil(SAMPLE.cells / columns.length));
  const select = `SELECT ${columns.map((column) => quoteName(column.name))} FROM ${quoteName(name)}`;
  if (rows <= most) return selectRows(connection, select);
  const [length, stride] = [Math.floor(most / SAMPLE.runs), Math.floor(rows / SAMPLE.runs)];
  return Array.from({ length: SAMPLE.runs }, (_, run) =>
    selectRows(connection, `${select} LIMIT ${length} OFFSET ${run * stride}`),
  ).flat();
}

function foreignKeys(connection: Sqlite, table: string): ForeignKey[] {
  const pairs = connection.prepare('SELECT * FROM pragma_foreign_key_list(?) ORDER BY id DESC, seq').all(table);
  return pairs
    .filter(({ seq }) => seq === 0)
    .map((first) => {
      const own = pairs.filter(({ id }) => id === first.id);
      return {
        table: first.table,
        columns: own.map(({ from }) => from),
        references: own.flatMap(({ to }) => to ?? []),
      };
    });
}

export function profileTables(
  connection: Sqlite,
  hints: readonly Hint[],
  summaries?: Summaries,
  tables: readonly SqliteTable[] = listTables(connection),
): TableProfile[] {
  const hintOn = (table: string) => hints.find((hint) => hint.table === table && hint.column === undefined);
  const subjectOf = (table: string): string => (hintOn(table)?.subject ?? table).toLowerCase();
  const subjects = tables.flatMap(({ name }) => (hintOn(name)?.isMade ? [] : subjectOf(name)));
  return tables.flatMap(({ name, hasRowid, columns }) => {
    const rows = Number(selectRows(connection, `SELECT count(*) FROM ${quoteName(name)}`)[0]?.[0]);
    const primaryKey = columns.filter(({ pk }) => pk > 0).sort((a, b) => a.pk - b.pk);
    const profile: TableProfile = {
      name,
      rows,
      strict: false,
      caveat: hintOn(name)?.caveat,
      // Two exports of one subject are told apart only by the rest of their names.
      subject:
        hintOn(name)?.isMade || subjects.filter((each) => each === subjectOf(name)).length === 1
          ? hintOn(name)?.subject
          : undefined,
      grid: hintOn(name)?.grid,
      fromFile: summaries?.has(name),
      lacksRowIds: !hasRowid,
      columns: columns
        .flatMap((column) => profileColumn(connection, name, rows, column, summaries?.get(name)?.get(column.name)))
        .map((column) => ({ ...hints.find((hint) => hint.table === name && hint.column === column.name), ...column })),
      primaryKey: primaryKey.map((column) => column.name),
      foreignKeys: foreignKeys(connection, name),
      sample: () => sampleRows(connection, profile),
    };
    return profile.columns.length > 0 ? [profile] : [];
  });
}
