import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import type { Entity } from '../domain/catalog/catalog.ts';
import { tableName } from '../domain/catalog/naming.ts';
import { describeConflict } from '../domain/merge/conflicts/conflict.ts';
import type { Cell, Database } from '../domain/sql/database.ts';
import { quote } from '../domain/sql/scope.ts';
import { csvLines } from '../functions/export/csv.ts';
import { taughtVocabulary } from '../functions/sources/vocabulary/taught.ts';
import type { Settings } from './arguments.ts';
import { UsageError } from './errors.ts';
import { withSession } from './session.ts';
import { harmless } from './terminal/text.ts';

const ROWS_PER_WRITE = 10_000;
/** The folder for the sheets that tidy tables are made from, which would count twice beside them. */
const AS_WRITTEN = 'as written';

async function writeTable(entity: Entity, database: Database, file: string): Promise<number> {
  const columns = entity.attributes.map(({ column }) => column);
  const table = [entity.schema, entity.table].flatMap((name) => (name ? quote(name) : [])).join('.');
  const sql = `SELECT ${columns.map(quote).join(', ')} FROM ${table}`;
  const { rows } = await database.run({ sql, params: [] }, Number.POSITIVE_INFINITY);
  const handle = await open(file, 'wx');
  const write = (lines: Cell[][]) => handle.appendFile(csvLines(lines));
  try {
    await write([columns]);
    for (let start = 0; start < rows.length; start += ROWS_PER_WRITE)
      await write(rows.slice(start, start + ROWS_PER_WRITE));
  } finally {
    await handle.close();
  }
  return rows.length;
}

async function writeTables(entities: readonly Entity[], database: Database, folder: string): Promise<void> {
  for (const entity of entities) {
    mkdirSync(folder, { recursive: true });
    const name = tableName(entity).replace(
      /[\\/:*?"<>|%\p{Cc}]|^\./gu,
      (sign) => `%${sign.charCodeAt(0).toString(16)}`,
    );
    const file = join(folder, `${name}.csv`);
    console.log(harmless(`${file}: ${await writeTable(entity, database, file)} rows`));
  }
}

/** Writes each table as it now stands, and the taught words as a vocabulary. */
export async function exportWorkspace(folder: string, settings: Settings): Promise<number> {
  if (existsSync(folder) && readdirSync(folder).length > 0)
    throw new UsageError(`${folder} is not empty, and I overwrite nothing. Name a new folder.`);
  return withSession(settings, async (session) => {
    const { world, words, conflicts = [] } = await session.shared();
    await writeTables(world.catalog.entities, world.database, folder);
    await writeTables(world.catalog.written?.entities ?? [], world.database, join(folder, AS_WRITTEN));
    if (words.length > 0) {
      const file = join(folder, 'vocabulary.yaml');
      const handle = await open(file, 'wx');
      await handle.writeFile(taughtVocabulary(words, world.catalog)).finally(() => handle.close());
      console.log(harmless(`${file}: ${words.length} taught`));
    }
    for (const each of conflicts) console.log(harmless(`Conflict, not exported: ${describeConflict(each, world)}`));
    return 0;
  });
}
