/** Version 0.1.0 dropped the links that a vocabulary hid, but left the indexes that it had made on their ends. */
import type { Catalog, HiddenLink } from '../../../domain/catalog/catalog.ts';
import { inferCatalog } from '../../../domain/catalog/infer.ts';
import { linksHidden } from '../../../domain/catalog/withhold.ts';
import { listTables, openSqlite, selectRows } from '../sqlite.ts';
import { profileTables } from './profile.ts';

const LINKED = `SELECT tbl_name, part.name FROM sqlite_schema AS own, pragma_index_info(own.name) AS part
  WHERE type = 'index' AND own.name LIKE 'link %'`;

/** They are inferred again from the indexed columns alone, which is quick however large the tables are. */
export function lostLinks(file: string, { entities }: Catalog): HiddenLink[] {
  const isShown = (table: unknown, column: unknown): boolean =>
    entities.some((entity) => entity.table === table && entity.attributes.some((each) => each.column === column));
  const connection = openSqlite(file, { readOnly: true });
  try {
    const linked = selectRows(connection, LINKED);
    if (linked.every(([table, column]) => isShown(table, column))) return [];
    const tables = listTables(connection).map((table) => ({
      ...table,
      columns: table.columns.filter(({ name }) =>
        linked.some(([own, column]) => own === table.name && column === name),
      ),
    }));
    return linksHidden(inferCatalog(profileTables(connection, [], undefined, tables)), { links: [] }).filter(
      ({ from, to }) => [from, to].some(({ table, columns }) => columns.some((column) => !isShown(table, column))),
    );
  } finally {
    connection.close();
  }
}
