/** Exports one body of data, as its journal has left it. */
import { describeConflict } from '../../domain/acts/change/merge/conflicts/conflict.ts';
import type { Workspace } from '../../domain/acts/journal.ts';
import { allWritten } from '../../domain/catalog/as-written.ts';
import type { Catalog, Formula } from '../../domain/catalog/catalog.ts';
import { unknown } from '../../domain/catalog/values/formulas.ts';
import { staleNote } from '../../domain/meaning/caveats.ts';
import type { Database } from '../../domain/sql/database.ts';
import type { Dataset } from '../sources/dataset.ts';
import type { Copy, EditableDatabase } from '../sources/edits.ts';
import { readContents } from '../sources/snapshot/format.ts';
import { openSqlite } from '../sources/sqlite.ts';
import { taughtVocabulary } from '../sources/vocabulary/taught.ts';
import { replicaOf } from '../store/replica.ts';
import type { Store } from '../store/store.ts';
import { guarded } from './csv.ts';
import type { Output } from './output.ts';
import { writeFiles } from './snapshot.ts';
import { counted, writeTable } from './tables.ts';
import { track } from './tracking.ts';

export interface Exported {
  readonly dataset: Dataset;
  readonly store: Store;
  /** The text files and workbooks that the data was read from. */
  readonly sheets: readonly string[];
  /** For live data. */
  readonly live?: { readonly url: string; readonly timeZone: string };
}

/** Only what was typed to the bot is kept from running as a formula. All else is the source's, and stays as it is. */
function guardOf(journal: Workspace['journal']): (text: string) => string {
  const edits = journal.flatMap((entry) => (entry.kind === 'change' && entry.undoes === undefined ? entry.edits : []));
  const typed = new Set(
    edits.flatMap(({ before, after = {} }) =>
      Object.keys(after)
        .filter((column) => after[column] !== before?.[column])
        .map((column) => after[column]),
    ),
  );
  return (text) => (typed.has(text) ? guarded(text) : text);
}

/** The data, with copies that note what is changed in them, and the file of each such copy. */
function tracking(source: EditableDatabase, tables: readonly string[]) {
  const files = new Map<Database, string>();
  const tracked = (copy: Copy): Copy => {
    files.set(copy.database, copy.file);
    track(copy.file, tables);
    return copy;
  };
  const { copy } = source;
  return { files, database: { ...source, ...(copy && { copy: () => tracked(copy()) }) } };
}

/** The whole catalog, given that a balance is not run if the vocabulary hides it or a part of it. */
function asRun(whole: Catalog, shown: Catalog): Catalog {
  const entities = whole.entities.map((entity) => {
    const seen = shown.entities.find(({ id }) => id === entity.id)?.formulas ?? [];
    const isLeft = ({ run, column }: Formula) => run && !seen.some((each) => each.run && each.column === column);
    return { ...entity, formulas: entity.formulas?.map((each) => (isLeft(each) ? unknown(each) : each)) };
  });
  return { ...whole, entities };
}

export async function exportData({ dataset, store, sheets, live }: Exported, output: Output): Promise<void> {
  const { file } = dataset;
  const { catalog, layouts = [] } = file ? readContents(file) : { catalog: dataset.catalog };
  const { files, database } = tracking(
    dataset.database,
    layouts.map(({ table }) => table),
  );
  const replica = replicaOf(store, database);
  await replica.catchUp(new Date());
  const changed = files.get(replica.database);
  const guard = guardOf(replica.journal);

  if (file) {
    const [original, copy] = [openSqlite(file, { readOnly: true }), changed ? openSqlite(changed) : undefined];
    await writeFiles({ sheets, layouts, catalog, original, copy }, output, guard).finally(() => {
      original.close();
      copy?.close();
    });
  } else if (live) {
    const { dumpTables } = await import('../sources/postgres/dump.ts');
    await dumpTables(live.url, live.timeZone, (table) => writeTable(table, output, guard));
  }
  const { words, conflicts } = replica;
  if (words.length > 0) {
    const vocabulary = taughtVocabulary(words, replica.catalogOver(dataset.catalog));
    output.tell(`${await output.write('vocabulary.yaml', [vocabulary])}: ${counted(words.length, 'taught word')}`);
  }
  for (const { table, attributes } of allWritten(replica.marked(asRun(catalog, dataset.catalog))).entities)
    for (const { column, stale } of attributes) if (stale) output.tell(`In ${table}, ${staleNote(column)}`);
  for (const conflict of conflicts)
    output.tell(`In conflict, and not written: ${describeConflict(conflict, { catalog, timeZone: 'UTC' })}`);
}
