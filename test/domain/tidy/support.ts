import { join } from 'node:path';
import { importFiles } from '../../../functions/sources/files/import.ts';
import { listTables, openSqlite, quoteName, selectRows } from '../../../functions/sources/sqlite.ts';
import { inFolder, workbook } from '../../functions/sources/files/support.ts';

export const unindented = (text: string): string => `${text.trim().replace(/^ +/gm, '')}\n`;

/** A workbook from sheets written as CSV. */
export const book = (sheets: Record<string, string>): Buffer =>
  workbook(
    Object.entries(sheets).map(([name, text]) => ({
      name,
      rows: unindented(text)
        .split('\n')
        .map((line) =>
          line.split(',').map((cell) => (cell === '' ? null : /^-?[\d.]+$/.test(cell) ? Number(cell) : cell)),
        ),
    })),
  );

export const asFiles = (files: Record<string, string | Buffer>) =>
  Object.fromEntries(
    Object.entries(files).map(([name, content]) => [name, typeof content === 'string' ? unindented(content) : content]),
  );

/** The tables that questions are about, each as lines of CSV under the headings that answers show. */
export function tidied(files: Record<string, string | Buffer>) {
  return inFolder(asFiles(files), async (folder, paths) => {
    const { guesses, hints, reshaping } = await importFiles(paths, join(folder, 'out.db'));
    const database = openSqlite(join(folder, 'out.db'));
    const shown = listTables(database).filter(({ name }) => !reshaping.replaced.has(name));
    const tables = shown.map(({ name, columns }) => {
      const called = (column) =>
        (/^Column/.test(column) && hints.find((hint) => hint.table === name && hint.column === column)?.called) ||
        column;
      const rows = [
        columns.map((column) => called(column.name)),
        ...selectRows(database, `SELECT * FROM ${quoteName(name)}`),
      ];
      return [name, rows.map((row) => row.join()).join('\n')];
    });
    database.close();
    return { tables: Object.fromEntries(tables), guesses: guesses.join('\n') };
  });
}

/** Reads cases of the form `= title`, then `< file` and `> table`, each over its lines. */
export function casesIn(text: string) {
  return text
    .split(/^= /m)
    .slice(1)
    .map((part) => {
      const [title, ...blocks] = part.split(/^(?=[<>] )/m);
      const marked = (mark: string) =>
        blocks
          .filter((block) => block[0] === mark)
          .map((block) => [block.slice(2, block.indexOf('\n')), block.slice(block.indexOf('\n')).trim()]);
      const [plain, books] = [
        marked('<').filter(([name]) => !name.includes(': ')),
        marked('<').filter(([name]) => name.includes(': ')),
      ];
      const sheets = books.map(([name, lines]) => [name.split(': ')[1], lines]);
      const files = Object.fromEntries([
        ...plain,
        ...(books.length > 0 ? [[books[0][0].split(': ')[0], book(Object.fromEntries(sheets))]] : []),
      ]);
      // With no table given, each is to stay just as it is written.
      const same = [...plain.map(([name, lines]) => [name.replace(/\.csv$/, ''), lines]), ...sheets];
      return { title: title.trim(), files, tables: Object.fromEntries(marked('>').length > 0 ? marked('>') : same) };
    });
}
