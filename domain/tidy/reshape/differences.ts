/** What tells sheets or files with the same columns apart: a period, a version of the figures, or a name. */
import { NAME_LITTER } from '../cells/words.ts';
import { factsIn } from '../facts.ts';
import { kindTitled, nameValues, SCENARIO, scenarioIn, withoutScenario } from '../naming.ts';
import { same } from '../outline/lines.ts';
import { dated, settled } from '../periods/dating.ts';
import { findPeriod, type Period, trimmed } from '../periods/finding.ts';
import { nameOf, type Written } from './plan.ts';

/** An attribute, with its value for each table. */
export interface Difference {
  readonly kind: 'period' | 'scenario' | 'name' | 'fact';
  readonly column: string;
  readonly values: readonly string[];
  /** Another table lists the things that the values name. */
  readonly listed?: Written;
}

/** What the attribute is called where nothing shows what the sheets' names are the names of. */
export const SHEET = 'Sheet';

export const varies = (values: readonly unknown[]): boolean => new Set(values).size > 1;

/** The words that all the names start and end with, and what is left of each. */
export function splitNames(names: readonly string[]): { stem: string; own: string[] } {
  const words = names.map((name) => name.match(/[^\s_-]+[\s_-]*/g) ?? []);
  const plain = (word = ''): string => trimmed(word.replaceAll('_', '')).toLowerCase();
  const isShared = (at: number): boolean => !varies(words.map((each) => plain(each.at(at))));
  const shortest = Math.min(...words.map(({ length }) => length));
  let [start, end] = [0, 0];
  while (start < shortest && isShared(start)) start++;
  while (start + end < shortest && isShared(-end - 1)) end++;
  const joined = (list: readonly string[]): string => trimmed(list.join('').replaceAll('_', ' '));
  const [first = []] = words;
  return {
    stem: joined([...first.slice(0, start), ...first.slice(first.length - end)]),
    own: words.map((each) => joined(each.slice(start, each.length - end))),
  };
}

/** Of each table's title, sheet and file, those that are not the same for all. */
function namesOf(tables: readonly Written[]): string[][] {
  const needsTitles = new Set(tables.map(({ file, grid }) => `${file}/${grid.name}`)).size < tables.length;
  const titles = tables.map(({ above }) =>
    needsTitles ? (above.flatMap(factsIn).findLast(({ key }) => key === '')?.value ?? '') : '',
  );
  const sheets = tables.map(({ file, grid }) => (grid.name === file ? '' : grid.name));
  // The first of a report's blocks has the report's own titles above it, where the others have none.
  return [titles.includes('') ? [] : titles, sheets, tables.map(({ file }) => file)].filter(varies);
}

function periodsOf(tables: readonly Written[], found: readonly Period[]): Difference | undefined {
  const periods = settled(found, varies(tables.map(({ file }) => file)));
  if (varies(periods.map(({ unit }) => unit))) return undefined;
  const each = tables.map((table, at) => {
    // The sheets of one workbook are in order, and may pass a new year.
    const siblings = [...tables.keys()].filter((index) => tables[index]?.file === table.file);
    const titles =
      siblings.length > 1 && !findPeriod(table.titles.slice(1, -1).join(' '))?.year ? [table.file] : table.titles;
    const run = titles === table.titles ? [at] : siblings;
    const runPeriods = run.map((index) => periods[index] as Period);
    const { column, cells } = dated(runPeriods, titles);
    return { column, value: cells[run.indexOf(at)] ?? '' };
  });
  return { kind: 'period', column: each[0]?.column ?? '', values: each.map(({ value }) => value) };
}

/** The column of another table that has each name, or the code that each starts with. */
function listing(names: readonly string[], others: readonly Written[]): Difference | undefined {
  const [found] = others.flatMap((listed) =>
    listed.columns.flatMap((column): Difference[] => {
      const cells = listed.outline.rows.map((row) => row.cells[column.index] ?? '').filter(Boolean);
      if (cells.length > 2000 || new Set(cells).size < cells.length) return [];
      const values = names.map((name) => {
        const padded = ` ${name.toLowerCase()} `;
        const matches = cells.filter(
          (cell) => padded.includes(` ${cell.toLowerCase()} `) || cell.toLowerCase().startsWith(padded.slice(1)),
        );
        return matches.length === 1 ? (matches[0] as string) : name;
      });
      const hits = values.filter((value) => cells.includes(value)).length;
      const isListed = hits >= names.length * 0.8 && new Set(values).size === new Set(names).size;
      return isListed ? [{ kind: 'name', column: nameOf(column, listed), values, listed }] : [];
    }),
  );
  return found;
}

function factsOf(tables: readonly Written[]): Difference[] {
  const facts = tables.map(({ above }) => above.flatMap(factsIn).filter(({ key }) => key));
  return [...new Set(facts.flat().map(({ key }) => key))].flatMap((column): Difference[] => {
    const values = facts.map((each) => each.find(({ key }) => key === column)?.value ?? '');
    return varies(values) && values.filter(Boolean).length * 2 > values.length
      ? [{ kind: 'fact', column, values }]
      : [];
  });
}

function namedBy(
  tables: readonly Written[],
  names: readonly string[],
  facts: readonly Difference[],
  others: readonly Written[],
): Difference {
  const { own } = splitNames(names);
  const values = own.every((name) => /\p{L}/u.test(name)) ? own : names;
  const isAlike = (said: string, name = ''): boolean =>
    said !== '' && (said.toLowerCase().includes(name.toLowerCase()) || name.toLowerCase().includes(said.toLowerCase()));
  const fact = facts.find((each) => each.values.every((said, at) => isAlike(said, values[at])));
  const files = [...new Set(tables.map(({ file }) => file))];
  const titles = [splitNames(names).stem, splitNames(files).stem, ...(tables[0]?.titles ?? [])];
  const column =
    (files.length === 1 || values === names ? nameValues(names) : undefined) ??
    nameValues(values) ??
    kindTitled(titles) ??
    (files.length > 1 ? 'File' : varies(tables.map(({ grid }) => grid)) ? SHEET : 'Category');
  return listing(values, others) ?? (fact && { ...fact, kind: 'name' }) ?? { kind: 'name', column, values };
}

export function differences(tables: readonly Written[], others: readonly Written[]): Difference[] {
  const found: Difference[] = [];
  let rests = tables.map(() => '');
  for (const names of namesOf(tables)) {
    const periods = names.flatMap((name) => findPeriod(name) ?? []);
    const isDated = periods.length === names.length;
    const period = isDated && !found.some(({ kind }) => kind === 'period') ? periodsOf(tables, periods) : undefined;
    if (period && varies(period.values)) found.push(period);
    const undated = (at: number): string => (isDated ? (periods[at]?.rest ?? '') : (names[at] ?? ''));
    rests = rests.map((rest, at) => `${rest} ${undated(at).replace(NAME_LITTER, '')}`.trim());
  }
  const scenarios = tables.map(
    ({ titles }, at) => scenarioIn(rests[at] ?? '') ?? titles.slice(0, -1).map(scenarioIn).find(Boolean) ?? 'Actual',
  );
  if (varies(scenarios)) {
    found.push({ kind: 'scenario', column: SCENARIO, values: scenarios });
    rests = rests.map((rest) => trimmed(withoutScenario(rest)));
  }
  const facts = factsOf(tables);
  const name = varies(rests.map((rest) => rest.toLowerCase())) ? namedBy(tables, rests, facts, others) : undefined;
  const isTold = ({ column }: Difference): boolean =>
    [...found, name].some((each) => each && same(each.column, column)) ||
    name?.listed?.columns.some(({ heading }) => same(heading.name, column)) === true;
  return [...found, ...(name ? [name] : []), ...facts.filter((fact) => !isTold(fact))];
}
