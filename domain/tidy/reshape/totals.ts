import { claimName } from '../grid.ts';
import { capital, scenarioIn } from '../naming.ts';
import { amountIn } from '../outline/lines.ts';
import { listSome, quote } from '../wording.ts';
import type { Plan, Slice, Written } from './plan.ts';

const sentenceCase = (name: string): string =>
  /^[^a-z]* [^a-z]{4,}$/.test(name) ? name[0] + name.slice(1).toLowerCase() : name;

/** A report's own totals, as a table with a column for each and a row for each period. */
export function totalsPlan(from: Written, { slices, measures, subject }: Plan): Plan | undefined {
  const { figures, mark } = from.outline;
  const [first] = slices;
  if (figures.length === 0 || !first) return undefined;
  const key = [...first.fixed.keys()];
  const all = measures.length > 0 ? measures : [...first.cells.keys()];
  const taken = new Set(key.map((name) => name.toLowerCase()));
  const parts = figures.flatMap(({ name, row }) => {
    const has = (measure: string): boolean =>
      slices.some(({ cells }) => amountIn(row.cells[cells.get(measure) ?? -1] ?? '', mark) !== undefined);
    const own = all.filter(has);
    const usual =
      own.find((measure) => scenarioIn(measure) === 'Actual') ??
      own.find((measure) => /balance/i.test(measure)) ??
      own[0];
    const label = capital(sentenceCase(name));
    return own.flatMap((measure) => {
      const isPlain = measure === usual && (scenarioIn(measure) ?? 'Actual') === 'Actual';
      const column = claimName(isPlain ? label : `${label} ${measure}`, taken);
      return slices.flatMap(({ cells, fixed }): Slice[] => {
        const index = cells.get(measure);
        return index === undefined ? [] : [{ from, rows: [row], cells: new Map([[column, index]]), fixed }];
      });
    });
  });
  const columns = [...new Set(parts.flatMap(({ cells }) => [...cells.keys()]))];
  if (columns.length === 0) return undefined;
  const name = `${from.table} totals`;
  const steps = [
    `The report's own figures are kept apart, so that none is added to its parts: ${listSome(columns.map(quote))}.`,
  ];
  return { name, subject, columns: [...key, ...columns], measures: columns, slices: parts, key, isTotals: true, steps };
}
