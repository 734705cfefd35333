import { join } from 'node:path';
import { open } from '../../../../cli/library.ts';
import { openSqlite } from '../../../../functions/sources/sqlite.ts';
import { inFolder } from '../../../functions/sources/files/support.ts';

const now = new Date('2026-03-10T10:00:00Z');

/** The replies to some turns. `data` is files by name, the SQL that makes a SQLite database, or a URL. */
export function replies(data, turns: string[], timeZone = 'UTC') {
  return inFolder(typeof data === 'string' ? {} : data, async (folder) => {
    const isUrl = typeof data === 'string' && data.startsWith('postgres:');
    if (typeof data === 'string' && !isUrl) {
      const database = openSqlite(join(folder, 'app.db'));
      database.exec(data);
      database.close();
    }
    const bot = await open(isUrl ? data : folder, { now, timeZone });
    try {
      const said = [];
      for (const turn of turns) said.push(await bot.say(turn));
      return said;
    } finally {
      await bot.close();
    }
  });
}

export const replyTo = async (data, turns: string, timeZone?: string) =>
  (await replies(data, turns.split(' | '), timeZone)).at(-1);

/** The last reply's rows, rounded, or else its kind and text. */
export async function rowsOf(data, turns: string, timeZone?: string) {
  const { kind, text, rows } = await replyTo(data, turns, timeZone);
  const rounded = (cell) => (typeof cell === 'number' ? Number(cell.toFixed(6)) : cell);
  return rows?.map((row) => row.map(rounded)) ?? `${kind}: ${text}`;
}
