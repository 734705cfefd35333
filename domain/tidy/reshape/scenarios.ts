import { stems } from '../../text/word-lists.ts';
import { nameValues, SCENARIO, scenarioIn } from '../naming.ts';
import { listSome, quote } from '../wording.ts';
import { MEASURE, MEASURES, TALLY } from '../words.ts';
import { type Plan, renamed, type Slice, valueIn } from './plan.ts';

const MOST_METRICS = 60;
/** Any word for money finds a column called Actual, but not one for hours or units. */
const MONEY = stems('amount value cost costs spend expen sales revenue income turnover');

/** A column's cells, with those of rows that several slices share only once. */
function cellsIn({ slices }: Plan, column: string): string[] {
  const seen = new Set<Slice['rows']>();
  return slices.flatMap((slice) => {
    if (slice.fixed.has(column)) return slice.fixed.get(column) ?? [];
    if (seen.has(slice.rows)) return [];
    seen.add(slice.rows);
    return slice.rows.map((row) => valueIn(slice, row, column));
  });
}

/** Most rows have a value in a column that says what they are about. A column of notes does not. */
function isLabel(column: string, plan: Plan): boolean {
  const cells = cellsIn(plan, column);
  return !/note|comment|remark/i.test(column) && cells.filter(Boolean).length * 4 > cells.length;
}

/** A budget and its actuals, or a list of metrics, must never be added together. Each becomes a measure of its own. */
export function spreadScenarios(plan: Plan): Plan {
  if (plan.measures.length === 0) return plan;
  const valuesOf = (column: string): string[] => [...new Set(cellsIn(plan, column))];
  const labels = plan.columns.filter((column) => !plan.measures.includes(column));
  // Sales, orders and hours down the side are no more one measure than they would be across the top.
  const isMixed = (column: string): boolean => {
    const values = plan.slices.every(({ cells, from }) => cells.has(column) && !from.outline.isStatement)
      ? valuesOf(column)
      : [];
    const tallies = values.filter((value) => TALLY.test(value)).length;
    const areMeasures = labels.length === 2 || values.every((value) => TALLY.test(value) || MEASURE.test(value));
    return values.length > 1 && tallies * 3 >= values.length && areMeasures;
  };
  const isMetrics = (column: string): boolean =>
    plan.measures.length === 1 &&
    (MEASURES.test(column) || isMixed(column)) &&
    valuesOf(column).length <= MOST_METRICS &&
    valuesOf(column).every((value) => value !== '' && !labels.includes(value));
  const column = labels.find((each) => nameValues(valuesOf(each)) === SCENARIO || isMetrics(each));
  if (!column) return plan;
  const nameFor = (measure: string, scenario = ''): string => {
    const [, name = '', unit = ''] = /^(.*?)( \(.*\))?$/.exec(measure) ?? [];
    if (plan.key || plan.measures.length > 1)
      return scenario === 'Actual' ? measure : `${name} ${scenario.toLowerCase()}${unit}`;
    return scenario === 'Actual' && !MONEY.test(name) ? name + unit : scenario + unit;
  };
  const isNamed = isMetrics(column);
  const values = valuesOf(column).sort(
    (a, b) => Number(scenarioIn(b) === 'Actual') - Number(scenarioIn(a) === 'Actual'),
  );
  const slices = values.flatMap((value) =>
    plan.slices.flatMap((slice): Slice[] => {
      const rows = slice.rows.filter((row) => valueIn(slice, row, column) === value);
      const { cells, fixed } = renamed(slice, (each) =>
        plan.measures.includes(each) ? (isNamed ? value : nameFor(each, scenarioIn(value))) : each,
      );
      const without = <T>(map: ReadonlyMap<string, T>) => new Map([...map].filter(([name]) => name !== column));
      const index = slice.cells.get(column);
      const only = new Map([...(slice.only ?? []), ...(index === undefined ? [] : [[index, value] as const])]);
      return rows.length > 0 ? [{ ...slice, rows, only, cells: without(cells), fixed: without(fixed) }] : [];
    }),
  );
  const others = labels.filter((each) => each !== column);
  const measures = [...new Set(slices.flatMap(({ cells }) => [...cells.keys()]))].filter(
    (each) => !others.includes(each),
  );
  const steps =
    values.length > 1 && !plan.key
      ? [`These are measures of their own, and never added together: ${listSome(measures.map(quote))}.`]
      : [];
  const key = others.filter((each) => isLabel(each, plan));
  return { ...plan, columns: [...others, ...measures], measures, slices, key, steps: [...plan.steps, ...steps] };
}
