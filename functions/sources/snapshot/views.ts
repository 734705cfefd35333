/** A snapshot never changes, so a view may as well be a table, which has row ids and can be indexed. */
import { execFile } from 'node:child_process';
import { basename } from 'node:path';
import { LIMITS, MEGABYTE, refusal } from '../../../domain/tidy/grid.ts';
import { count, quote } from '../../../domain/tidy/wording.ts';
import type { Hint } from '../files/job.ts';
import { driverName, quoteName, type Sqlite, type SqliteTable, selectRows } from '../sqlite.ts';

/**
 * A view is a program, which may run for ever without giving a row, and only the end of its process stops SQLite.
 * So views are run in another, which prints the number of each as it starts and then any fault. A second thread of it
 * keeps the limits of time and memory, and so keeps them even if Parsley is killed meanwhile.
 */
const PROGRAM = `
const { readFileSync, writeSync } = require('node:fs');
const { Worker } = require('node:worker_threads');
const { driver, file, views, limits } = JSON.parse(readFileSync(0, 'utf8'));
const watch = ({ viewSeconds, viewMemoryBytes }) => {
  const start = Date.now();
  setInterval(() => {
    const fault = Date.now() - start > viewSeconds * 1000 ? 'time' : process.memoryUsage.rss() > viewMemoryBytes && 'memory';
    if (!fault) return;
    require('node:fs').writeSync(1, fault);
    process.kill(process.pid, 'SIGKILL');
  }, 50);
};
new Worker('(' + watch + ')(' + JSON.stringify(limits) + ')', { eval: true }).once('online', () => {
  try {
    const database = new (require(driver).DatabaseSync)(file, { enableForeignKeyConstraints: false });
    const value = (sql) => Object.values(database.prepare(sql).get())[0];
    const pages = value('PRAGMA page_count') + Math.ceil(limits.fileBytes / value('PRAGMA page_size'));
    // Without the legacy setting, renaming a table fails if any view is broken.
    database.exec('PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA temp_store = MEMORY;' +
      'PRAGMA legacy_alter_table = ON; PRAGMA max_page_count = ' + pages);
    for (const [at, view] of views.entries()) {
      writeSync(1, '\\0' + at + ' ');
      database.exec('CREATE TABLE _parsley_view AS SELECT * FROM ' + view + ' LIMIT ' + (limits.rows + 1));
      if (value('SELECT count(*) FROM _parsley_view') > limits.rows) throw new Error('rows');
      database.exec('DROP VIEW ' + view + '; ALTER TABLE _parsley_view RENAME TO ' + view);
    }
    database.close();
    process.exit(0);
  } catch (error) {
    writeSync(1, error.message);
    process.exit(1);
  }
});`;

function explained(fault: string): string {
  if (fault === 'rows') return `has more than the limit of ${count(LIMITS.rows)} rows`;
  if (fault === 'time') return `takes the views past their limit of ${LIMITS.viewSeconds} s`;
  if (fault === 'memory')
    return `needs more than the limit of ${count(LIMITS.viewMemoryBytes / MEGABYTE)} MB of memory`;
  if (/is full/.test(fault))
    return `fills the disk, or takes the views past their limit of ${LIMITS.fileBytes / MEGABYTE} MB`;
  return `cannot be run: ${fault || 'its process was stopped'}`;
}

/** Replaces views with tables in `file`, which is a copy of `source`. After a fault the copy is of no use. */
export function storeViews(file: string, source: string, names: readonly string[]): Promise<void> {
  return new Promise((resolve, reject) => {
    const env = { ...process.env, NODE_OPTIONS: '' };
    const child = execFile(process.execPath, ['--eval', PROGRAM], { env }, (error, output) => {
      if (!error) return resolve();
      const [, at = 0, fault = output] = /\0(\d+) ([^\0]*)$/.exec(output) ?? [];
      const cause = `the view ${quote(names[Number(at)] ?? '')} ${explained(fault)}. Narrow it or drop it`;
      reject(refusal(basename(source), null, cause));
    });
    child.stdin?.on('error', () => {});
    child.stdin?.end(JSON.stringify({ driver: driverName(), file, views: names.map(quoteName), limits: LIMITS }));
  });
}

const mentions = (sql: string, name: string): boolean =>
  sql.split(name).some((after, at, all) => at > 0 && !/^\w/.test(after) && !/\w$/.test(all[at - 1] ?? ''));

/** Once stored, a view no longer follows the tables that its SQL names, itself or through other views. */
export function hintsOnViews(
  connection: Sqlite,
  all: readonly SqliteTable[],
  nameFor: (name: string) => string,
): Hint[] {
  const texts = selectRows(connection, `SELECT name, sql FROM sqlite_schema WHERE type = 'view'`);
  const sqlOf = (view: string): string => String(texts.find(([name]) => name === view)?.[1] ?? '').toLowerCase();
  return all.flatMap(({ name: own, columns }) => {
    const read = new Set([own]);
    // A set is iterated with what is added to it.
    for (const view of read) for (const { name } of all) if (mentions(sqlOf(view), name.toLowerCase())) read.add(name);
    const restsOn = { parts: [], tables: [...read].slice(1).map(nameFor) };
    return read.size > 1 ? columns.map(({ name: column }) => ({ table: nameFor(own), column, restsOn })) : [];
  });
}
