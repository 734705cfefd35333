/** Finds the columns that a table works out from others. An export has only their figures. */

import type { Cell, Row } from '../../text/cells.ts';
import { mentioning } from '../../text/word-lists.ts';
import type { Attribute, Entity, Formula } from '../catalog.ts';
import { formulasAmong, holdsIn, unknown } from '../values/formulas.ts';
import { LONGEST_LEDGER } from '../values/running.ts';
import { longerFormula, placesIn, RATE } from './longer-formulas.ts';
import type { TableProfile } from './profile.ts';
import { pairsOf, runningFormula } from './running.ts';

const MOST_ROWS = 60;
/** How many columns away the parts of a figure are looked for, unless it is called a total. */
const [LONGEST_RUN, FURTHEST_PAIR] = [12, 6];
/** Without a heading to say so, fewer different figures than this may agree by chance. */
const FEWEST_FIGURES = 3;
/** Some rows may have a discount, or a figure that was typed over. */
const LEAST_SHARE = 0.6;
const TOTAL = /\b(total|subtotal|sum|ytd|fy|year|annual|[qh]\d)\b/i;
const REMAINDER = mentioning(
  'profit margin net balance variance difference remaining left due outstanding available total',
);
/** A heading that says that its figures are worked out, though not how. */
const RESULT = mentioning('total subtotal profit margin variance ratio average avg');
const CUMULATIVE = mentioning('cumulative running balance');
const MOVEMENT = mentioning('amount debit credit in out deposits? withdrawals?');
/** What was paid is a fact, however often it equals what was owed. */
const PAYMENT = mentioning('paid applied received spent spend refunded');
const PERIOD =
  /\d|\b(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?)\b/i;

const columnsOf = (attributes: readonly Attribute[]): string[] => attributes.map(({ column }) => column);

/** The first two of some columns, the first three, and so on. */
const runsOf = (columns: readonly string[]): string[][] => columns.slice(1).map((_, at) => columns.slice(0, at + 2));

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
  const sums = [left, plain, isTotal ? right : []].flatMap((side) => runsOf(side).reverse());
  const lastRuns = runsOf(near).map((run) => near.slice(-run.length));
  const differences = [...lastRuns, ...pairsOf(near).flatMap((pair) => [pair, pair.toReversed()])];
  const by = (operation: Formula['operation'], all: string[][]): Formula[] =>
    all.map((parts) => ({ column, operation, parts }));
  return [
    // The longest comes first, since a month with no figures yet is a part too.
    ...by('sum', [...sums, ...pairsOf(near)]),
    ...by('product', pairsOf(priced === 'together' ? [...near, ...right.slice(0, FURTHEST_PAIR)] : near)),
    ...by('difference', REMAINDER.test(column) ? differences : []),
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

/** Each comes after those that its parts are worked out by. Of two that rest on each other, either may come first. */
function inOrder(formulas: readonly Formula[]): Formula[] {
  const isReady = (own: Formula) => !formulas.some((each) => each !== own && own.parts.includes(each.column));
  const next = formulas.find(isReady) ?? formulas.find(({ operation }) => operation === 'unknown') ?? formulas[0];
  return next ? [isReady(next) ? next : unknown(next), ...inOrder(formulas.filter((each) => each !== next))] : [];
}

function shortFormula(own: Attribute, numbers: readonly Attribute[], found: readonly Formula[], rows: readonly Row[]) {
  const stated = rows.filter((row) => Number(row[own.column]));
  let [best, most]: [Formula | undefined, number] = [undefined, 0];
  for (const formula of stated.length > 0 ? candidatesFor(own, numbers, found) : []) {
    const support = most < stated.length ? supportFor(formula, stated) : 0;
    if (support > most && !hasIdlePart(formula, rows) && !isBackwards(formula, found))
      [best, most] = [formula, support];
  }
  return best?.operation === 'product' ? { ...best, places: Math.max(2, placesIn(own.column, stated)) } : best;
}

/** What the figures show, the plainest formulas first, so that a price is not taken for an amount over a quantity. */
function shownBy(table: Entity, numbers: readonly Attribute[], profile: TableProfile): Formula[] {
  const all: Row[] = ((numbers.length > 1 && profile.sample?.()) || []).map((cells) => {
    const row: Record<string, Cell> = {};
    for (const [at, { name }] of profile.columns.entries()) row[name] = cells[at] ?? null;
    return row;
  });
  const rows = all.filter((_, at) => at % Math.ceil(all.length / MOST_ROWS) === 0);
  const { strict, lacksRowIds, isMirrored } = profile;
  const isWhole = all.length === table.rows && all.length <= LONGEST_LEDGER && !strict && !lacksRowIds && !isMirrored;
  const found: Formula[] = [];
  function restsOn(column: string, part: string): boolean {
    const reached = new Set([column]);
    // A set is iterated with what is added to it.
    for (const each of reached)
      for (const one of found.find((own) => own.column === each)?.parts ?? []) reached.add(one);
    return reached.has(part);
  }
  /** The nearest columns on each side that do not rest on it, nearest first. */
  function around(own: Attribute): [left: string[], right: string[]] {
    const [at, free] = [numbers.indexOf(own), (each: string) => !restsOn(each, own.column)];
    const [left, right] = [columnsOf(numbers.slice(0, at)).reverse(), columnsOf(numbers.slice(at + 1))];
    return [left.slice(0, FURTHEST_PAIR).filter(free), right.slice(0, FURTHEST_PAIR).filter(free)];
  }
  function byHeading(own: Attribute): Formula | undefined {
    const [{ column }, [left, right]] = [own, around(own)];
    const parts = left.length > 1 ? left : [...left, ...right];
    const across = CUMULATIVE.test(column) && (!/balance/i.test(column) || parts.some((part) => MOVEMENT.test(part)));
    if (!across) return parts.length > 1 && RESULT.test(column) ? unknown({ column, parts }) : undefined;
    // A date gives a row its place, and a column of Debit and Credit its sign.
    const others = table.attributes.filter(
      ({ type, distinct }) => type === 'date' || (type === 'text' && distinct === 2),
    );
    return parts.length > 0 ? unknown({ column, parts: [...parts, ...columnsOf(others)], across }) : undefined;
  }
  function byRole({ id, column, role }: Attribute): Formula | undefined {
    const amounts = columnsOf(table.attributes.filter(({ converted }) => converted === id));
    if (amounts.length > 0) return unknown({ column, parts: amounts });
    // Some of its rows are the totals of the others.
    const isAddedUp = role === 'measure' && table.attributes.some(({ hasTotals }) => hasTotals);
    return isAddedUp ? unknown({ column, parts: [column], across: true }) : undefined;
  }
  const finders: ((own: Attribute) => Formula | Formula[] | undefined)[] = [
    (own) => shortFormula(own, numbers, found, rows),
    (own) => runningFormula(own, around(own).flat(), table.attributes, { rows: all, isWhole }),
    (own) => (PAYMENT.test(own.column) ? undefined : longerFormula(own, around(own)[0], [], rows)),
    (own) => (RATE.test(own.column) ? longerFormula(own, ...around(own), rows) : undefined),
    (own) => (PAYMENT.test(own.column) ? undefined : byHeading(own)),
    byRole,
  ];
  const isOpen = ({ column }: { readonly column: string }): boolean => found.every((each) => each.column !== column);
  for (const find of finders)
    for (const own of numbers) if (isOpen(own)) found.push(...[find(own) ?? []].flat().filter(isOpen));
  return found;
}

export function withFormulas(table: Entity, profile: TableProfile): Entity {
  const numbers = table.attributes.filter(
    ({ column, type, role, storedAsText, empty }) =>
      (empty === table.rows && PERIOD.test(column)) ||
      (type === 'number' && role !== 'id' && role !== 'year' && !storedAsText),
  );
  const generated = profile.columns.flatMap(({ name, isGenerated }) => (isGenerated ? name : []));
  const plain = columnsOf(numbers).filter((column) => !generated.includes(column));
  const stated = profile.columns.flatMap(({ name: column, restsOn, isGenerated }) =>
    restsOn || isGenerated ? unknown({ column, parts: plain, ...restsOn }) : [],
  );
  const shown = table.grid === 'summary' ? [] : shownBy(table, numbers, profile);
  // The source's word counts for more than figures, which may agree by chance or be read backwards.
  const fits = ({ column, parts, across }: Formula): boolean =>
    stated.every((each) =>
      each.column === column
        ? generated.includes(column) ||
          (!each.tables && (across || !each.across) && each.parts.every((one) => [column, ...parts].includes(one)))
        : generated.includes(each.column) || !(parts.includes(each.column) && each.parts.includes(column)),
    );
  const kept = shown.filter(fits);
  const all = inOrder([...kept, ...stated.filter(({ column }) => kept.every((each) => each.column !== column))]);
  // A running balance moves in rows that no edit reaches. The server's text for money or an interval is no figure.
  const isText = (part: string): boolean =>
    table.attributes.some(({ column, sqlType = '' }) => column === part && /^(money|interval)/.test(sqlType));
  const reachable = all.map((each) => {
    const behind = all.filter((other) => other !== each && each.parts.includes(other.column) && other.across);
    const parts = [...each.parts, ...behind.flatMap((other) => other.parts)];
    if (behind.length > 0) return unknown({ ...each, parts, across: true });
    return [each.column, ...parts].some(isText) ? unknown(each) : each;
  });
  const formulas = formulasAmong(reachable, (column) => !generated.includes(column));
  return formulas.length > 0 ? { ...table, formulas } : table;
}
