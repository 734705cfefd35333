// Loads a CSV file one way, and prints the processor time that took. Its process and peak memory are its own.
import { createReadStream, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { openData } from '../../../functions/sources/open.ts';
import { openSqlite } from '../../../functions/sources/sqlite.ts';

const [way, file, folder] = process.argv.slice(2);

/** Streams every cell into SQLite as text, in one transaction, with no checks. */
async function bare(): Promise<number> {
  mkdirSync(folder);
  const database = openSqlite(join(folder, 'bare.db'));
  let insert: ReturnType<typeof database.prepare> | undefined;
  let rows = 0;
  function store(cells: string[]): void {
    if (insert) {
      insert.run(...cells);
      rows++;
      return;
    }
    database.exec(`PRAGMA journal_mode = OFF; BEGIN; CREATE TABLE orders (${cells.map((name) => `"${name}"`)})`);
    insert = database.prepare(`INSERT INTO orders VALUES (${cells.map(() => '?')})`);
  }
  await new Promise((complete, error) =>
    Papa.parse<string[]>(createReadStream(file, 'utf8'), {
      skipEmptyLines: true,
      chunk: ({ data }) => data.forEach(store),
      complete,
      error,
    }),
  );
  database.exec('COMMIT');
  database.close();
  return rows;
}

async function parsley(): Promise<number> {
  const data = await openData(file, { cacheDir: folder });
  await data.close();
  return Math.max(...data.catalog.entities.map(({ rows }) => rows));
}

const began = process.cpuUsage();
const rows = await { bare, parsley }[way]();
const { user, system } = process.cpuUsage(began);
console.log(JSON.stringify({ rows, ms: (user + system) / 1000, peak: process.resourceUsage().maxRSS / 1024 }));
