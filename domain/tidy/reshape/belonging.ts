/** Whether tables with the same columns are parts of one, or different things, or the same rows again. */
import { isPlural, isWord } from '../../english/index.ts';
import { readDate } from '../../text/cells.ts';
import { findPeriod } from '../periods/finding.ts';
import { EDITION, RECORDS } from '../words.ts';
import { type Difference, SHEET, splitNames, varies } from './differences.ts';
import { type Shaped, type Written, writtenOf } from './plan.ts';

/** Tables that share more of their rows than this are exports of the same records. */
const MOST_SHARED = 0.3;

/** Whether much of some table, by what `read` takes of its rows, is in an earlier one too. */
function overlap(tables: readonly Written[], read: (cells: readonly string[]) => string): boolean {
  const seen = new Set<string>();
  return tables.some(({ outline: { rows } }) => {
    const own = new Set(rows.map(({ cells }) => read(cells)));
    const isShared = [...own].filter((each) => seen.has(each)).length > MOST_SHARED * Math.min(own.size, seen.size);
    for (const each of own) seen.add(each);
    return isShared;
  });
}

/** Whether a table's own dates lie in the period that it is named for, which then adds nothing to them. */
export function isWithin(table: Written, period: string): boolean {
  const named = findPeriod(period);
  return table.columns.some(({ index, profile }) => {
    if (!named || profile.dates.count * 2 <= table.outline.rows.length) return false;
    const fits = (date: string | null): boolean =>
      date !== null &&
      (!named.year || date.startsWith(String(named.year))) &&
      (!named.number || Number(date.slice(5, 7)) === named.number);
    const isInside = (cell = ''): boolean => cell === '' || fits(readDate(cell, 'dmy')) || fits(readDate(cell, 'mdy'));
    return table.outline.rows.slice(0, 200).every(({ cells }) => isInside(cells[index]));
  });
}

export function belongTogether(family: readonly Shaped[], found: readonly Difference[]): boolean {
  const tables = family.map(writtenOf);
  const isGrid = family.every(({ main }) => main.measures.length > 0);
  const [period, scenario, name] = ['period', 'scenario', 'name'].map((kind) =>
    found.find((each) => each.kind === kind),
  );
  const isOneFile = !varies(tables.map(({ file }) => file));
  if (scenario && !isGrid) return false;
  if (isOneFile && !name && found.some(({ kind }) => kind === 'fact')) return true;
  const isEvents = period && tables.some((table, at) => isWithin(table, period.values[at] ?? ''));
  // A day in a file's name is more often when it was exported than what it covers.
  const isPeriodic =
    period && (isOneFile || period.column !== 'Date' || tables.length > 2 || !overlap(tables, ([first = '']) => first));
  const mayRepeatRows = !isPeriodic || isEvents || (!isOneFile && period.column === 'Date');
  if (!scenario && mayRepeatRows && overlap(tables, (cells) => cells.join('\t'))) return false;
  if (period && !isPeriodic) return false;
  if (!name) return found.length > 0 || (!isOneFile && !overlap(tables, ([first = '']) => first));
  if (name.listed || !varies(tables.map(({ grid }) => grid))) return true;
  const records = name.values.map((value) => RECORDS.exec(value)?.[0]?.toLowerCase());
  if (new Set(records.filter(Boolean)).size > 1 || name.values.some((value) => EDITION.test(value))) return false;
  const hasFacts = tables.every(
    ({ columns, outline }) => outline.amounts.length > 0 || columns.some(({ profile }) => profile.dates.count > 0),
  );
  const arePlural =
    name.values.filter((value) => /^\p{L}+$/u.test(value) && isPlural(value.toLowerCase())).length * 2 >
    name.values.length;
  const hasStem = !isOneFile && splitNames(tables.map(({ file }) => file)).stem !== '';
  const areNames = isOneFile && (name.column !== SHEET || name.values.some((value) => !isWord(value.toLowerCase())));
  return hasFacts && !arePlural && (hasStem || areNames || tables.length > 2);
}
