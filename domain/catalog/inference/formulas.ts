/** Finds the columns that a sheet works out from others in the same row. An export has only their figures. */
import type { Row } from '../../text/cells.ts';
import type { Attribute, Entity, Formula } from '../catalog.ts';
import { holdsIn } from '../values/formulas.ts';
import type { TableProfile } from './profile.ts';

const MOST_ROWS = 60;
/** How many columns away the parts of a figure are looked for, unless it is called a total. */
const [LONGEST_RUN, FURTHEST_PAIR] = [12, 6];
/** Without a heading to say so, fewer different figures than this may agree by chance. */
const FEWEST_FIGURES = 3;
/** Some rows may have a discount, or a figure that was typed over. */
const LEAST_SHARE = 0.6;
const TOTAL = /\b(total|subtotal|sum|ytd|fy|year|annual|[qh]\d)\b/i;
const REMAINDER = /\b(profit|margin|net|balance|variance|difference|remaining|left|due|outstanding|available|total)\b/i;
/** What was paid is a fact, however often it equals what was owed. */
const PAYMENT = /\b(paid|applied|received|spent|spend|refunded)\b/i;
const PERIOD =
  /\d|\b(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?)\b/i;

const columnsOf = (attributes: readonly Attribute[]): string[] => attributes.map(({ column }) => column);

/** The first two of some columns, the first three, and so on. */
const runsOf = (columns: readonly string[]): string[][] => columns.slice(1).map((_, at) => columns.slice(0, at + 2));

const pairsOf = (columns: readonly string[]): string[][] =>
  columns.flatMap((first, at) => columns.slice(at + 1).map((second) => [first, second]));

/** Arithmetic cannot tell a result from its parts, so they lie to its left unless its heading or its prices say more. */
function candidatesFor(own: Attribute, numbers: readonly Attribute[], found: readonly Formula[]): Formula[] {
  const { column, priced } = own;
  const isTotal = TOTAL.test(column);
  if (!isTotal && PAYMENT.test(column)) return [];
  const [at, reach] = [numbers.indexOf(own), isTotal ? numbers.length : LONGEST_RUN];
  const isFree = (other: string): boolean =>
    !found.some((each) => each.column === other && each.parts.includes(column));
  const left = columnsOf(numbers.slice(Math.max(0, at - reach), at))
    .filter(isFree)
    .reverse();
  const right = columnsOf(numbers.slice(at + 1, at + 1 + reach));
  // A year adds up its months, and passes over the quarters among them.
  const plain = left.filter((other) => !found.some((each) => each.column === other));
  const near = left.slice(0, FURTHEST_PAIR).reverse();
  const by = (operation: Formula['operation'], all: string[][]): Formula[] =>
    all.map((parts) => ({ column, operation, parts }));
  return [
    // The longest comes first, since a month with no figures yet is a part too.
    ...by(
      'sum',
      [left, plain, isTotal ? right : []].flatMap((side) => runsOf(side).reverse()),
    ),
    ...by('sum', pairsOf(near)),
    ...by('product', pairsOf(priced === 'together' ? [...near, ...right.slice(0, FURTHEST_PAIR)] : near)),
    ...by(
      'difference',
      REMAINDER.test(column)
        ? [
            ...runsOf(near).map((run) => near.slice(-run.length)),
            ...pairsOf(near).flatMap((pair) => [pair, pair.toReversed()]),
          ]
        : [],
    ),
  ];
}

/** How many rows bear it out, or 0 if too few do. Adding nothing and multiplying by one show nothing. */
function supportFor(formula: Formula, rows: readonly Row[]): number {
  const { column, operation, parts } = formula;
  let spare = rows.length * (1 - LEAST_SHARE);
  const holding: Row[] = [];
  for (const row of rows)
    if (holdsIn(formula, row)) holding.push(row);
    else if (--spare < 0) return 0;
  const isTelling = (row: Row): boolean =>
    parts.filter((part) => Number(row[part]) && (operation !== 'product' || row[part] !== 1)).length > 1;
  const telling = holding.filter(isTelling);
  const figures = new Set(telling.map((row) => row[column]));
  const isNamed = TOTAL.test(column) && holding.length === rows.length;
  const isUsual = telling.length >= rows.filter(isTelling).length * LEAST_SHARE;
  return isUsual && figures.size >= (isNamed ? 1 : FEWEST_FIGURES) ? holding.length : 0;
}

/** A part that adds nothing where the formula holds must be blank throughout, and be a period or lie among the others. */
function hasIdlePart(formula: Formula, rows: readonly Row[]): boolean {
  const { column, parts } = formula;
  return parts.some((part) => {
    const filled = rows.filter((row) => Number(row[part]));
    if (filled.length === 0) return part === parts.at(-1) && !PERIOD.test(part);
    return !filled.some((row) => Number(row[column]) && holdsIn(formula, row));
  });
}

/** A balance and what was paid add up to the bill only because the balance is worked out from them. */
const isBackwards = ({ parts }: Formula, found: readonly Formula[]): boolean =>
  found.some(
    (each) =>
      each.operation === 'difference' && [each.column, each.parts[1]].every((part = '') => parts.includes(part)),
  );

/** The decimal places that a product is rounded to: pennies, unless its figures have more. */
const placesIn = (column: string, rows: readonly Row[]): number =>
  Math.min(8, Math.max(2, ...rows.map((row) => String(row[column]).split('.')[1]?.length ?? 0)));

/** Each comes after those that its parts are worked out by. */
function inOrder(formulas: readonly Formula[]): Formula[] {
  const ready = formulas.filter(({ parts }) => !formulas.some(({ column }) => parts.includes(column)));
  return ready.length > 0 ? [...ready, ...inOrder(formulas.filter((each) => !ready.includes(each)))] : [];
}

export function withFormulas(table: Entity, profile: TableProfile): Entity {
  const numbers = table.attributes.filter(
    ({ column, type, role, storedAsText, empty }) =>
      (empty === table.rows && PERIOD.test(column)) ||
      (type === 'number' && role !== 'id' && role !== 'year' && !storedAsText),
  );
  if (!profile.fromFile || table.grid === 'summary' || numbers.length < 3) return table;
  const sample = profile.sample?.() ?? [];
  const step = Math.ceil(sample.length / MOST_ROWS);
  const rows: Row[] = sample
    .filter((_, at) => at % step === 0)
    .map((cells) => Object.fromEntries(profile.columns.map(({ name }, at) => [name, cells[at] ?? null])));
  const found: Formula[] = [];
  for (const own of numbers) {
    const stated = rows.filter((row) => Number(row[own.column]));
    let [best, most]: [Formula | undefined, number] = [undefined, 0];
    for (const formula of stated.length > 0 ? candidatesFor(own, numbers, found) : []) {
      const support = most < stated.length ? supportFor(formula, stated) : 0;
      if (support > most && !hasIdlePart(formula, rows) && !isBackwards(formula, found))
        [best, most] = [formula, support];
    }
    if (best) found.push(best.operation === 'product' ? { ...best, places: placesIn(own.column, stated) } : best);
  }
  return found.length > 0 ? { ...table, formulas: inOrder(found) } : table;
}
