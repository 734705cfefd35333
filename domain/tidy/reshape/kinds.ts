import { exactly } from '../../text/word-lists.ts';
import { kindOf } from '../header.ts';
import { kindAfterBy, nameValues, scenarioIn } from '../naming.ts';
import { isClose } from '../outline/arithmetic.ts';
import { findPeriod, trimmed } from '../periods/finding.ts';
import type { Column } from '../table.ts';
import { CHARGE, COMPARISON, MEASURE, TOTAL_WORD } from '../words.ts';
import { type Axis, isAmounts, isBlank, sumOf } from './axis.ts';
import type { Written } from './plan.ts';

const FEWEST = 3;
/** So many columns that add up to a total need nothing else to show that they are of one kind. */
const MANY = 6;
const MOST_LABELS = 3;
const UNIT = /\s*\(([^()]*)\)$/;
const PLACES = exactly('region location store branch shop site');
const TIME = /date|day|time|week|month|quarter|year|period|^column \d|^w\/[ce]|^when/i;

/** The heading that stands over all the columns, or the unit that follows each. */
function sharedIn(names: readonly string[]): { before: string; after: string } {
  const [first = ''] = names;
  const words = first.split(' ').slice(0, -1);
  const starts = words.map((_, at) => `${words.slice(0, at + 1).join(' ')} `);
  const after = UNIT.exec(first)?.[0] ?? '';
  const isShared = (start: string): boolean =>
    names.every((name) => name.startsWith(start) && !/^\d+$/.test(name.slice(start.length)));
  return { before: starts.findLast(isShared) ?? '', after: names.every((name) => name.endsWith(after)) ? after : '' };
}

/** A cost report heads its column of days "Service", to say what the other headings are. */
function cornerOf(labels: readonly Column[], from: Written): Column | undefined {
  const [first] = labels;
  const isPeriod = (cell = ''): boolean => kindOf(cell) === 'date' || findPeriod(cell)?.rest === '';
  const isTimes = first && labels.length === 1 && from.outline.rows.every(({ cells }) => isPeriod(cells[first.index]));
  return isTimes ? first : undefined;
}

/** Columns that are values of one kind, such as a cost for each service. Net, Tax and Total are not. */
export function kindAxis(from: Written): Axis | undefined {
  const { isStatement } = from.outline;
  const numeric = from.columns.filter(
    (column) => isAmounts(column, from) || (isBlank(column, from) && column.index > 0),
  );
  const labels = from.columns.filter((column) => !numeric.includes(column));
  if (labels.length === 0 || labels.length > MOST_LABELS + Number(isStatement) * 2) return undefined;
  const total = numeric.findLast(({ heading }) => TOTAL_WORD.test(heading.name));
  const columns = numeric.filter(
    (column) => column !== total && !COMPARISON.test(column.heading.name) && from.outline.names[column.index],
  );
  if (columns.length < (isStatement ? 2 : FEWEST)) return undefined;
  const { before, after } = sharedIn(columns.map(({ heading }) => heading.name));
  const values = columns.map(({ heading: { name } }) => trimmed(name.slice(before.length, name.length - after.length)));
  if (values.some((value) => value === '' || scenarioIn(value) || /^\d+ ?[-+–]|\bdays\b/i.test(value)))
    return undefined;

  if (!isStatement && values.filter((value) => CHARGE.test(value) || MEASURE.test(value)).length * 3 > values.length)
    return undefined;

  const sum = columns.reduce((all, column) => all + sumOf(column, from), 0);
  const addsUp = total !== undefined && isClose(sumOf(total, from), sum, columns.length * from.outline.rows.length);
  const times = cornerOf(labels, from);
  const corner = times && (addsUp || after) && !TIME.test(times.heading.name) ? times.heading.name : undefined;
  // "Hours by Employee" speaks of the rows, unless those are days or accounts.
  const titled = times || isStatement ? kindAfterBy(from.titles) : undefined;
  const named = nameValues(values);
  const name = corner ?? titled ?? (addsUp || PLACES.test(named ?? '') ? named : undefined);
  const isEvident = addsUp && (isStatement || (times !== undefined && columns.length >= MANY));
  if (!name && !isEvident) return undefined;
  const measure = trimmed(before) || trimmed(total?.heading.name.replace(TOTAL_WORD, '').replace(UNIT, '') ?? '');
  return {
    name: name?.replace(/ name$/i, '') ?? (isStatement ? 'Department' : 'Category'),
    columns,
    measures: columns.map(() => `${measure} ${after.trim()}`.trim()),
    bands: [{ rows: from.outline.rows, values }],
    used: [],
    renames: times && corner ? new Map([[times.index, 'Date']]) : undefined,
    isTime: false,
  };
}
