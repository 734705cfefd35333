/** A sheet or file for each period, person or job becomes one table. */
import { isPlural, isWord } from '../../lexicon/english/index.ts';
import { readDate } from '../../text/cells.ts';
import { claimName } from '../grid.ts';
import { AMOUNT, scenarioIn, withoutScenario } from '../naming.ts';
import { findPeriod, trimmed } from '../periods/finding.ts';
import { count, listSome, quote } from '../wording.ts';
import { EDITION, OVERVIEW, RECORDS } from '../words.ts';
import { type Difference, differences, SHEET, splitNames, varies } from './differences.ts';
import { type Plan, renamed, type Shaped, type Written } from './plan.ts';

const ALIKE = 0.8;
/** Tables that share more of their rows than this are exports of the same records. */
const MOST_SHARED = 0.3;

const writtenOf = ({ main }: Shaped): Written => main.slices[0]?.from as Written;
const folded = (name: string): string => name.toLowerCase().replace(/[\s_]+/g, '');

function isAlike(a: Shaped, b: Shaped): boolean {
  const isVague = (each: Shaped): boolean =>
    each.main.measures[0]?.startsWith(AMOUNT) === true || writtenOf(each).titles.slice(0, -1).some(scenarioIn);
  const [first, second] = [a, b].map(({ main: { columns, measures } }) =>
    columns.map((column) =>
      measures.length === 1 && column === measures[0] && (isVague(a) || isVague(b)) ? AMOUNT : folded(column),
    ),
  ) as [string[], string[]];
  const shared = first.filter((column) => second.includes(column));
  const named = shared.filter((column) => !/^column\d+$/.test(column));
  const areMeasuresAlike = a.main.measures.length === 0 || first.at(-1) === second.at(-1) || a.main.measures.length > 1;
  return (
    named.length > 1 &&
    shared.length >= ALIKE * Math.max(first.length, second.length) &&
    areMeasuresAlike &&
    varies([a, b].map(({ main }) => main.measures.length > 0)) === false
  );
}

/** Whether much of some table, by what `read` takes of its rows, is in an earlier one too. */
function overlap(tables: readonly Written[], read: (cells: readonly string[]) => string): boolean {
  const seen = new Set<string>();
  return tables.some(({ outline: { rows } }) => {
    const own = new Set(rows.map(({ cells }) => read(cells)));
    const isShared =
      [...own].filter((each) => seen.has(each)).length > MOST_SHARED * Math.min(own.size, seen.size || 1) &&
      seen.size > 0;
    for (const each of own) seen.add(each);
    return isShared;
  });
}

/** Whether a table's own dates lie in the period that it is named for, which then adds nothing to them. */
function isWithin(table: Written, period: string): boolean {
  const named = findPeriod(period);
  return table.columns.some(({ index, profile }) => {
    if (!named || profile.dates.count * 2 <= table.outline.rows.length) return false;
    const fits = (date: string | null): boolean =>
      date !== null &&
      (!named.year || date.startsWith(String(named.year))) &&
      (!named.number || Number(date.slice(5, 7)) === named.number);
    return table.outline.rows
      .slice(0, 200)
      .every(
        ({ cells: { [index]: cell = '' } }) =>
          cell === '' || fits(readDate(cell, 'dmy')) || fits(readDate(cell, 'mdy')),
      );
  });
}

function belongTogether(family: readonly Shaped[], found: readonly Difference[]): boolean {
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
  if (
    !scenario &&
    (!isPeriodic || isEvents || (!isOneFile && period.column === 'Date')) &&
    overlap(tables, (cells) => cells.join('\t'))
  )
    return false;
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

function subjectOf(tables: readonly Written[]): string {
  const stemOf = (names: readonly string[]): string =>
    splitNames(varies(names) ? names.map((name) => findPeriod(name)?.rest ?? name) : names).stem;
  const sheets = trimmed(withoutScenario(stemOf(tables.map(({ grid }) => grid.name))));
  const isOneFile = !varies(tables.map(({ file }) => file));
  return (
    (isOneFile && varies(tables.map(({ grid }) => grid.name)) ? '' : sheets) ||
    stemOf(tables.map(({ file }) => file)) ||
    sheets ||
    'Records'
  );
}

function united(
  plans: readonly (Plan | undefined)[],
  found: readonly Difference[],
  name: string,
  subject: string,
): Plan | undefined {
  const present = plans.flatMap((plan) => plan ?? []);
  const [first] = present;
  if (!first) return undefined;
  const spellings = new Map(
    present.toReversed().flatMap(({ columns }) => columns.map((column) => [folded(column), column])),
  );
  const spell = (plan: Plan) => (column: string) =>
    !plan.key && plan.measures.length === 1 && column === plan.measures[0]
      ? (first.measures[0] as string)
      : (spellings.get(folded(column)) as string);
  const [columns, measures] = (['columns', 'measures'] as const).map((part) => [
    ...new Set(present.flatMap((plan) => plan[part].map(spell(plan)))),
  ]) as [string[], string[]];
  const taken = new Set(columns.map((column) => column.toLowerCase()));
  const added = found.map(({ column, values }) => ({ column: claimName(column, taken), values }));
  const slices = plans.flatMap((plan, at) =>
    (plan?.slices ?? []).map((slice) => ({
      ...renamed(slice, spell(plan as Plan)),
      fixed: new Map([...slice.fixed, ...added.map(({ column, values }) => [column, values[at] ?? ''] as const)]),
    })),
  );
  const names = added.map(({ column }) => column);
  const told = names.length > 0 ? `, told apart by ${names.join(' and ')}` : '';
  const sources = [...new Set(slices.map(({ from }) => quote(from.table)))];
  const step = `${count(present.length)} tables with the same columns are one${told}: ${listSome(sources)}.`;
  return {
    ...first,
    name,
    subject,
    columns: [...names, ...columns],
    measures,
    slices,
    key: first.key && [...names, ...first.key],
    steps: [...first.steps, step],
  };
}

function unite(family: readonly Shaped[], all: readonly Shaped[]): Shaped | undefined {
  const tables = family.map(writtenOf);
  const found = differences(tables, all.filter((each) => !family.includes(each)).map(writtenOf));
  if (!belongTogether(family, found)) return undefined;
  const isRedundant = ({ kind, values }: Difference): boolean =>
    kind === 'period' &&
    family.every(
      ({ main }, at) =>
        main.slices.every(({ fixed }) => [...fixed.values()].some((value) => findPeriod(value)?.year)) ||
        isWithin(tables[at] as Written, values[at] ?? ''),
    );
  const telling = found.filter((each) => !isRedundant(each));
  const subject = subjectOf(tables);
  const part = (key: keyof Shaped, name: string, about: string, kept = telling) =>
    united(
      family.map((each) => each[key]),
      kept,
      name,
      about,
    );
  return {
    main: part('main', subject, subject) as Plan,
    rest: part('rest', `${subject} details`, family[0]?.rest?.subject ?? subject, found),
    totals: part(
      'totals',
      `${subject} totals`,
      subject,
      family.filter(({ totals }) => totals).length > 1 ? telling : telling.filter(({ kind }) => kind !== 'name'),
    ),
  };
}

export function uniteFamilies(all: readonly Shaped[]): Shaped[] {
  const families: Shaped[][] = [];
  const isOverview = (each: Shaped): boolean =>
    writtenOf(each).grid.name !== writtenOf(each).file && OVERVIEW.test(writtenOf(each).grid.name);
  for (const each of all) {
    const family = families.find(([first]) => first && !isOverview(first) && !isOverview(each) && isAlike(first, each));
    if (family) family.push(each);
    else families.push([each]);
  }
  return families.flatMap((family) => {
    const whole = family.length > 1 ? unite(family, all) : undefined;
    if (whole) return [whole];
    // Invoices and bills may have the same columns, and each a file for every month.
    const kindOf = (each: Shaped): string => findPeriod(writtenOf(each).grid.name)?.rest ?? writtenOf(each).grid.name;
    return [...new Set(family.map(kindOf))].flatMap((kind) => {
      const part = family.filter((each) => kindOf(each) === kind);
      return (part.length > 1 && part.length < family.length ? unite(part, all) : undefined) ?? part;
    });
  });
}
