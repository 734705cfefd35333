import { BALANCE } from '../words.ts';
import { isData, type Line, type Lines, widthOf } from './lines.ts';

/** How many lines at either end may be a statement's own. */
const ENDS = 3;

/** Marks opening and closing balances, and gives what each is called. */
export function findBalances(lines: Lines): Map<Line, string> {
  const rows = lines.all.filter(isData);
  const balances = new Map<Line, string>();
  for (const line of rows) {
    const label = line.row.cells.find((cell) => cell.length > 2 && cell.length < 60 && BALANCE.test(cell));
    if (label) balances.set(line, label);
  }
  // Where most rows are balances, they are what the table is about.
  if (balances.size * 3 > rows.length * 2) balances.clear();

  // Some statements give their balances and small print columns of their own, in which no other row has anything.
  const own = lines.names.flatMap((name, column) => (BALANCE.test(name) ? column : []));
  const ends = own.length > 0 ? new Set([...rows.slice(0, ENDS), ...rows.slice(-ENDS)]) : [];
  const full = rows.filter(
    ({ cells }) => own.length > 0 && widthOf(cells) * 2 > lines.width && own.every((column) => !cells[column]),
  );
  for (const line of full.length > 0 ? ends : []) {
    if (line.cells.some((cell, column) => cell !== '' && full.some(({ cells }) => cells[column]))) continue;
    const column = own.find((each) => line.cells[each]);
    if (column === undefined) line.reason = 'note';
    else balances.set(line, lines.names[column] as string);
  }
  for (const line of balances.keys()) line.reason = 'balance';
  return balances;
}
