import { claimName } from '../grid.ts';
import { AMOUNT, scenarioIn, withoutScenario } from '../naming.ts';
import { findPeriod, trimmed } from '../periods/finding.ts';
import { count, listSome, quote } from '../wording.ts';
import { OVERVIEW } from '../words.ts';
import { belongTogether, isWithin } from './belonging.ts';
import { type Difference, differences, splitNames, varies } from './differences.ts';
import { type Plan, renamed, type Shaped, type Written, writtenOf } from './plan.ts';

const ALIKE = 0.8;

const folded = (name: string): string => name.toLowerCase().replace(/[\s_]+/g, '');

const areMostlyShared = (a: readonly string[], b: readonly string[]): boolean =>
  a.filter((column) => b.includes(column)).length >= ALIKE * Math.max(a.length, b.length);

function isAlike(a: Shaped, b: Shaped): boolean {
  const isVague = (each: Shaped): boolean =>
    each.main.measures[0]?.startsWith(AMOUNT) === true || writtenOf(each).titles.slice(0, -1).some(scenarioIn);
  const [first, second] = [a, b].map(({ main: { columns, measures } }) =>
    columns.map((column) =>
      measures.length === 1 && column === measures[0] && (isVague(a) || isVague(b)) ? AMOUNT : folded(column),
    ),
  ) as [string[], string[]];
  const named = first.filter((column) => second.includes(column) && !/^column\d+$/.test(column));
  const [own, other] = [a.main.measures.length, b.main.measures.length];
  const areMeasuresAlike =
    own === 1 ? other === 1 && first.at(-1) === second.at(-1) : Math.sign(own) === Math.sign(other);
  return named.length > 1 && areMostlyShared(first, second) && areMeasuresAlike;
}

function subjectOf(tables: readonly Written[]): string {
  const stemOf = (names: readonly string[]): string =>
    splitNames(varies(names) ? names.map((name) => findPeriod(name)?.rest ?? name) : names).stem;
  const sheets = trimmed(withoutScenario(stemOf(tables.map(({ grid }) => grid.name))));
  const isOneFile = !varies(tables.map(({ file }) => file));
  const own = isOneFile && varies(tables.map(({ grid }) => grid.name)) ? '' : sheets;
  return own || stemOf(tables.map(({ file }) => file)) || sheets || 'Records';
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
  const plans = (part: keyof Shaped): (Plan | undefined)[] => family.map((each) => each[part]);
  const ofTotals = plans('totals').filter(Boolean).length > 1 ? telling : telling.filter(({ kind }) => kind !== 'name');
  return {
    main: united(plans('main'), telling, subject, subject) as Plan,
    rest: united(plans('rest'), found, `${subject} details`, family[0]?.rest?.subject ?? subject),
    totals: united(plans('totals'), ofTotals, `${subject} totals`, subject),
  };
}

/** A family with a member that is too long to join it stays apart, since eleven months would pass for the year. */
export function uniteFamilies(all: readonly Shaped[], unheld: readonly (readonly string[])[]): Shaped[] {
  const families: Shaped[][] = [];
  const isOverview = (each: Shaped): boolean =>
    writtenOf(each).grid.name !== writtenOf(each).file && OVERVIEW.test(writtenOf(each).grid.name);
  for (const each of all) {
    const family = families.find(([first]) => first && !isOverview(first) && !isOverview(each) && isAlike(first, each));
    if (family) family.push(each);
    else families.push([each]);
  }
  return families.flatMap((family) => {
    const names = writtenOf(family[0] as Shaped).columns.map(({ heading }) => folded(heading.name));
    if (unheld.some((headings) => areMostlyShared(names, headings.map(folded)))) return family;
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
