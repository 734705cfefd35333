import { claimName } from '../grid.ts';
import { AMOUNT, capital, measureTitled, scenarioIn, unitTitled, withoutScenario } from '../naming.ts';
import { isClose } from '../outline/arithmetic.ts';
import { findPeriod, trimmed } from '../periods/finding.ts';
import type { Column } from '../table.ts';
import { count, listSome, quote } from '../wording.ts';
import { COMPARISON, OF_PERIODS, TOTAL_WORD } from '../words.ts';
import { type Axis, isAmounts, isBlank, sumOf } from './axis.ts';
import { nameOf, type Plan, plainPlan, type Shaped, type Slice, type Written } from './plan.ts';
import { totalsPlan } from './totals.ts';

/** With more than this to say about each row, the rows are things in their own right. */
const MOST_LABELS = 4;

/** The columns that some run of the axis adds up to, and those that compare its columns. */
function workedOut(others: readonly Column[], axis: Axis, from: Written): Column[] {
  const sums = axis.columns.map((column) => sumOf(column, from));
  const runs = [...new Set(axis.measures)].map((measure) => sums.filter((_, at) => axis.measures[at] === measure));
  return others.filter((column) => {
    const { name } = column.heading;
    const isNamed = TOTAL_WORD.test(name) || findPeriod(name) !== undefined || /ytd|year|^fy|^h[12]/i.test(name);
    if (isBlank(column, from)) return isNamed;
    if (!isAmounts(column, from)) return false;
    const stated = sumOf(column, from);
    const isSum = (run: readonly number[], start: number): boolean => {
      let sum = 0;
      const sofar = run.slice(start).map((each) => (sum += each));
      return (isNamed ? sofar : start === 0 ? sofar.slice(-1) : []).some((each) =>
        isClose(stated, each, run.length * from.outline.rows.length),
      );
    };
    return COMPARISON.test(name) || runs.some((run) => run.some((_, start) => isSum(run, start)));
  });
}

/** What the figures are, where the headings are only periods: the total beside them may say, or else a title. */
function measureOf(totals: readonly Column[], axis: Axis, from: Written): string {
  if (!axis.columns.some((column) => isAmounts(column, from)))
    return from.titles.some((title) => /rota|roster|shift|schedule/i.test(title)) ? 'Shift' : 'Entry';
  if (from.titles.some((title) => /balance[ _+]?sheet|trial balance|financial position/i.test(title))) return 'Balance';
  if (from.outline.isStatement) return AMOUNT;
  const labels = from.columns.filter((column) => !axis.columns.includes(column) && !totals.includes(column));
  const said = totals.map(({ heading }) => /^total (\p{L}+(?:ed|id))$/iu.exec(heading.name)?.[1]).find(Boolean);
  const named = said ? capital(said) : measureTitled([...totals.map(({ heading }) => heading.name), ...from.titles]);
  const isHours = from.titles.some((title) => /time[ _-]?(?:sheet|card)/i.test(title));
  const isTaken = named && labels.some((column) => nameOf(column, from).toLowerCase().includes(named.toLowerCase()));
  return named && !isTaken ? named : isHours ? 'Hours' : named ? `${named} amount` : AMOUNT;
}

function isUnique({ index }: Column, { outline: { rows } }: Written): boolean {
  const values = new Set(rows.map(({ cells }) => cells[index]));
  return values.size === rows.length && !values.has('');
}

/** Turns columns that are values of one attribute into rows. */
export function unpivot(from: Written, axis: Axis): Shaped {
  const others = from.columns.filter((column) => !axis.columns.includes(column) && !axis.used.includes(column));
  const dropped = workedOut(others, axis, from);
  const kept = others.filter((column) => !dropped.includes(column));
  const isDates = ({ profile }: Column): boolean =>
    axis.isTime && profile.dates.count > profile.words.count && axis.name !== 'Day';
  const labels = kept.filter((column) => !isAmounts(column, from) && !isDates(column));
  const key = labels.find((column) => isUnique(column, from));
  const hasRest =
    labels.length < kept.length || (key !== undefined && labels.length > MOST_LABELS && !from.outline.isStatement);
  const carried = hasRest && key ? [key] : labels;

  const unnamed = carried.filter(({ index }) => !from.outline.names[index] && !from.outline.called.has(index)).at(-1);
  const names = carried.map((column) => {
    const name = nameOf(column, from);
    const isCorner = axis.isTime && OF_PERIODS.test(name) && column.profile.values === 0 && carried.length === 1;
    return axis.renames?.get(column.index) ?? (column === unnamed || isCorner || name === axis.name ? 'Item' : name);
  });
  const taken = new Set<string>();
  const cells = carried.map(({ index }, at) => [claimName(names[at] as string, taken), index] as const);
  const across = claimName(axis.name, taken);
  const unit = unitTitled(from.titles);
  const general = measureOf(dropped, axis, from);
  const measures = new Map(
    [...new Set(axis.measures)].map((text) => {
      const isBare = !/\p{L}/u.test(text.replace(/\(.*\)/, ''));
      const scenario = trimmed(withoutScenario(text)) === '' ? scenarioIn(text) : undefined;
      const name = scenario ?? (isBare ? `${general} ${text}`.trim() : capital(text));
      const hasUnit = unit && (scenario || text === '') && general !== 'Hours';
      return [text, claimName(hasUnit ? `${name} (${unit})` : name, taken)];
    }),
  );
  const slices = axis.bands.flatMap(({ rows, values }) =>
    [...new Set(values)].map((value): Slice => {
      const own = axis.columns.flatMap(({ index }, at) =>
        values[at] === value ? [[measures.get(axis.measures[at] ?? '') ?? '', index] as const] : [],
      );
      const only = new Map(axis.used.map(({ index }) => [index, rows[0]?.cells[index] ?? '']));
      return { from, rows, only, cells: new Map([...cells, ...own]), fixed: new Map([[across, value]]) };
    }),
  );
  const headings = (columns: readonly Column[]): string => listSome(columns.map(({ heading }) => quote(heading.name)));
  const figures = [...measures.values()];
  const steps = [
    `${count(axis.columns.length)} columns are read as ${across} and ${figures.join(', ')}: ${headings(axis.columns)}.`,
    ...(dropped.length > 0 ? [`Left out as worked out from those: ${headings(dropped)}.`] : []),
  ];
  const main: Plan = {
    name: `${from.table} by ${across.toLowerCase()}`,
    subject: from.subject,
    columns: [...cells.map(([name]) => name), across, ...figures],
    measures: figures,
    slices,
    steps,
  };
  const totals = totalsPlan(from, main);
  if (!hasRest) return { main, totals };
  const details = plainPlan(from, kept);
  const step = `What is said once of each row is kept apart: ${listSome(details.columns.map(quote))}.`;
  const subject = nameOf(key ?? (kept[0] as Column), from);
  return { main, rest: { ...details, name: `${from.table} details`, subject, steps: [step] }, totals };
}
