import type { Database } from '../../domain/sql/database.ts';
import type { Cell } from '../../domain/text/cells.ts';
import { openSqlite } from '../../functions/sources/sqlite.ts';
import { messageOf, UsageError } from '../errors.ts';

/** A SQLite file for reference queries, which in the public benchmarks often put strings in double quotes. */
export function openReference(file: string): Database & { close(): void } {
  const connection = connect(file);
  return {
    dialect: 'sqlite',
    async run({ sql, params }, limit) {
      const statement = connection.prepare(sql);
      statement.setReturnArrays(true);
      statement.setReadBigInts(true);
      const rows = statement.all(...params) as unknown as (Cell | bigint | Uint8Array)[][];
      return { rows: rows.slice(0, limit).map((row) => row.map(toCell)), total: rows.length };
    },
    close: () => connection.close(),
  };
}

function connect(file: string) {
  try {
    return openSqlite(file, { readOnly: true, enableDoubleQuotedStringLiterals: true });
  } catch (error) {
    throw new UsageError(`Cannot open ${file}: ${messageOf(error)}`);
  }
}

function toCell(value: Cell | bigint | Uint8Array): Cell {
  if (typeof value === 'bigint') return Number(value);
  return value instanceof Uint8Array ? new TextDecoder().decode(value) : value;
}
