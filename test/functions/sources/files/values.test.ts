import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MAX_VALUES } from '../../../../domain/catalog/inference/profile.ts';
import { importFiles } from '../../../../functions/sources/files/import.ts';
import { profileTables } from '../../../../functions/sources/snapshot/profile.ts';
import { openSqlite } from '../../../../functions/sources/sqlite.ts';
import { inFolder } from './support.ts';

test('what is noted while storing gives the profile that SQLite would', () => {
  const row = (i) => [
    i,
    ['Zoë', '', 'ZOË', '007'][i % 4],
    ['1.0', '1', '-0.0', 'N/A'][i % 4],
    `${1 + (i % 28)}/2/2026`,
    i === 7 ? '' : -i / 4,
    i === MAX_VALUES + 5 ? i - 1 : i,
    `Lot ${i}`,
  ];
  const lines = Array.from({ length: MAX_VALUES + 10 }, (_, i) => row(i).join());
  return inFolder(
    { 'plants.csv': ['Id,Name,Price,Sown,Loss,Tray,Lot', ...lines].join('\n') },
    async (folder, paths) => {
      const { hints, summaries } = await importFiles(paths, join(folder, 'out.db'));
      const connection = openSqlite(join(folder, 'out.db'));
      const [noted, asked] = [summaries, undefined].map((known) =>
        JSON.stringify(profileTables(connection, hints, known).map(({ columns }) => columns)),
      );
      connection.close();
      expect([...summaries.get('plants').keys()]).toEqual(['Id', 'Name', 'Price', 'Sown', 'Loss', 'Tray', 'Lot']);
      expect(noted === asked).toBe(true);
    },
  );
});
