import type { Cell } from '../../../domain/text/cells.ts';
import type { Row } from '../../../domain/tidy/grid.ts';
import type { Survey } from '../../../domain/tidy/survey.ts';
import type { TypedColumn } from '../../../domain/tidy/table.ts';
import { quoteName, type Sqlite } from '../sqlite.ts';
import { Summary } from './summary.ts';

/** Binding many rows to one statement saves most of the cost of calling SQLite. */
const VALUES_PER_INSERT = 500;

export interface Writer {
  add(row: Row): void;
  /** Gives each column's summary, by its name. */
  finish(): Map<string, Summary>;
}

/** Creates a table, and converts rows into it. `ids` numbers them by their lines, where that is not one after another. */
export function openWriter(
  database: Sqlite,
  table: string,
  columns: readonly TypedColumn[],
  ids?: ReadonlyMap<number, number>,
): Writer {
  const definitions = columns.map(({ heading, reader }) => `${quoteName(heading.name)} ${reader.type}`);
  database.exec(`CREATE TABLE ${quoteName(table)} (${definitions.join(', ')})`);
  const names = [...(ids ? ['_rowid_'] : []), ...columns.map(({ heading }) => quoteName(heading.name))];
  const tuple = `(${names.map(() => '?').join(',')})`;
  const prepare = (rows: number) =>
    database.prepare(`INSERT INTO ${quoteName(table)} (${names}) VALUES ${Array(rows).fill(tuple).join(',')}`);
  const rowsPerInsert = Math.ceil(VALUES_PER_INSERT / names.length);
  const insert = prepare(rowsPerInsert);

  const reading = columns.map(({ heading, index, reader }) => ({
    name: heading.name,
    index,
    read: reader.read,
    summary: new Summary(),
  }));
  const values = Array<Cell>(rowsPerInsert * names.length).fill(null);
  let bound = 0;
  return {
    add({ cells, line }) {
      if (ids) values[bound++] = ids.get(line) ?? null;
      for (const { index, read, summary } of reading) {
        const value = read(cells[index] ?? '');
        values[bound++] = value;
        summary.add(value);
      }
      if (bound < values.length) return;
      insert.run(...values);
      bound = 0;
    },
    finish() {
      if (bound > 0) prepare(bound / names.length).run(...values.slice(0, bound));
      return new Map(reading.map(({ name, summary }) => [name, summary]));
    },
  };
}

/** Rows in memory, and their numbers by line if they do not simply follow one another. */
interface Held {
  readonly rows: readonly Row[];
  readonly ids?: ReadonlyMap<number, number>;
}

export function writeRows(
  database: Sqlite,
  table: string,
  columns: readonly TypedColumn[],
  { rows, ids }: Held,
): Map<string, Summary> {
  const writer = openWriter(database, table, columns, ids);
  for (const row of rows) writer.add(row);
  return writer.finish();
}

/** Stores the rows that a survey found, which takes a second pass over the file unless they were held. */
export async function writeTable(
  database: Sqlite,
  table: string,
  source: Survey | Held,
  columns: readonly TypedColumn[],
  onRows: (rows: number) => void,
): Promise<Map<string, Summary>> {
  if (!('grid' in source)) {
    onRows(source.rows.length);
    return writeRows(database, table, columns, source);
  }
  const writer = openWriter(database, table, columns);
  let rows = 0;
  for await (const batch of source.grid.rows()) {
    const data = batch.filter(({ line }) => source.isData(line));
    data.forEach(writer.add);
    rows += data.length;
    onRows(rows);
    if (rows === source.rows) break;
  }
  return writer.finish();
}
