import type { Cell } from '../../../domain/sql/database.ts';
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

/** Creates a table, and converts rows into it. */
export function openWriter(database: Sqlite, table: string, columns: readonly TypedColumn[]): Writer {
  const definitions = columns.map(({ heading, reader }) => `${quoteName(heading.name)} ${reader.type}`);
  database.exec(`CREATE TABLE ${quoteName(table)} (${definitions.join(', ')})`);
  const tuple = `(${columns.map(() => '?').join(',')})`;
  const prepare = (rows: number) =>
    database.prepare(`INSERT INTO ${quoteName(table)} VALUES ${Array(rows).fill(tuple).join(',')}`);
  const rowsPerInsert = Math.ceil(VALUES_PER_INSERT / columns.length);
  const insert = prepare(rowsPerInsert);

  const reading = columns.map(({ heading, index, reader }) => ({
    name: heading.name,
    index,
    read: reader.read,
    summary: new Summary(),
  }));
  const values = Array<Cell>(rowsPerInsert * columns.length).fill(null);
  let bound = 0;
  return {
    add({ cells }) {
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
      if (bound > 0) prepare(bound / columns.length).run(...values.slice(0, bound));
      return new Map(reading.map(({ name, summary }) => [name, summary]));
    },
  };
}

/** A second pass, which stores the rows that the survey found. */
export async function writeTable(
  database: Sqlite,
  table: string,
  survey: Survey,
  columns: readonly TypedColumn[],
  onRows: (rows: number) => void,
): Promise<Map<string, Summary>> {
  const writer = openWriter(database, table, columns);
  let rows = 0;
  for await (const batch of survey.grid.rows()) {
    const data = batch.filter(({ line }) => survey.isData(line));
    data.forEach(writer.add);
    rows += data.length;
    onRows(rows);
    if (rows === survey.rows) break;
  }
  return writer.finish();
}
