/** Finds rates, ratios, and amounts with a discount or a charge. There are many to try, so each needs more to show for it. */

import type { Row } from '../../text/cells.ts';
import { mentioning } from '../../text/word-lists.ts';
import type { Attribute, Formula } from '../catalog.ts';
import { figureOf, holdsIn, isAdditive, resultOf, rounded, unknown } from '../values/formulas.ts';

export const RATE =
  /%|\b(rate|ratio|per|pct|percent(age)?|margin|markup|growth|change|share|avg|average|ctr|cp[acm]|roas|aov)\b/i;
const LEVY = mentioning('tax vat gst hst commission total gross');
/** Two pairs of shares that each come to 100 make such a figure too. */
const CLOSING = /\b(closing|end(ing)?|balance|total|net|remaining|stock|on hand|due|available)\b/i;
const RATES = ['quotient', 'margin', 'growth'] as const;
const LEAST_SHARE = 0.6;
/** How many digits of its different figures a formula must get right. A heading vouches for some. */
const [DIGITS, DIGITS_IF_NAMED] = [6, 3.5];

export const placesIn = (column: string, rows: readonly Row[]): number =>
  Math.min(8, Math.max(0, ...rows.map((row) => String(row[column]).split('.')[1]?.length ?? 0)));

function* waysFor(own: Attribute, left: readonly string[], right: readonly string[]) {
  const way = (operation: Formula['operation'], parts: string[], scale = 1) => ({ operation, parts, scale });
  const isRate = RATE.test(own.column);
  const near = [...left, ...right];
  for (const a of near)
    for (const b of near.filter((each) => each !== a))
      for (const scale of isRate ? [1, 100, 1000] : [1, 100])
        for (const operation of RATES) yield way(operation, [a, b], scale);
  for (const a of left)
    for (const b of left.filter((each) => each !== a)) {
      yield* [way('product', [a, b], 0.01), way('less a share', [a, b]), way('less a percentage', [a, b])];
      for (const c of left.filter((each) => each !== a && each !== b)) {
        if (a < b) for (const each of ['product', 'product plus', 'product less'] as const) yield way(each, [a, b, c]);
        if (a < b && CLOSING.test(own.column)) yield way('flow', [a, b, c]);
        if (b < c) yield* [way('less a share', [a, b, c]), way('less a percentage', [a, b, c])];
      }
    }
}

/** The rows that bear it out, if enough do. */
function holding(formula: Formula, rows: readonly Row[]): Row[] {
  // Nearly all are wrong, and the first rows say so.
  if (!rows.slice(0, 5).some((row) => holdsIn(formula, row))) return [];
  const { column, parts, places = 2 } = formula;
  const own = rows.filter((row) => holdsIn(formula, row));
  const telling = own.filter((row) =>
    parts.every((part) => figureOf(row[part]) && row[part] !== 1 && row[part] !== row[column]),
  );
  const figures = [...new Set(telling.map((row) => Math.abs(figureOf(row[column]))))];
  const digits = figures.reduce(
    (sum, each) => sum + Math.log10(each * 10 ** Math.min(places, placesIn(column, own))),
    0,
  );
  const isNamed = RATE.test(column) || LEVY.test(column);
  const isShown = figures.length > (isNamed ? 1 : 2) && digits >= (isNamed ? DIGITS_IF_NAMED : DIGITS);
  return isShown && own.length >= LEAST_SHARE * rows.length ? own : [];
}

/** A fixed share of another column is a tax if it is called one, and may otherwise be a habit or a share of the total. */
function proportion(
  own: Attribute,
  left: readonly string[],
  rows: readonly Row[],
  places: number,
): Formula | undefined {
  const { column } = own;
  const sumOf = (name: string): number => rows.reduce((sum, row) => sum + figureOf(row[name]), 0);
  for (const part of left) {
    const exact = sumOf(column) / sumOf(part);
    const formula = (scale: number): Formula => ({ column, operation: 'product', parts: [part], scale, places });
    const levy = formula(rounded(exact, 4));
    if (LEVY.test(column) && !RATE.test(column) && holding(levy, rows).length === rows.length) return levy;
    if (holding(formula(exact), rows).length === rows.length)
      return unknown({ column, parts: [part], across: RATE.test(column) });
  }
  return undefined;
}

/** A rate that was rounded is a result. One that gives its first part back to the penny may be what that was made from. */
function isReversible(formula: Formula, rows: readonly Row[]): boolean {
  const { column, operation, parts, scale = 1, places = 0 } = formula;
  const base = (operation === 'margin' ? parts[0] : parts[1]) ?? '';
  const errorIn = (row: Row): number =>
    ((figureOf(row[column]) - resultOf(formula, row)) / scale) * figureOf(row[base]);
  const isRate = RATES.some((each) => each === operation);
  return isRate && places <= 4 && holding(formula, rows).every((row) => Math.abs(errorIn(row)) < 0.0101);
}

/** `left` and `right` are the columns on each side that it may be made from. */
export function longerFormula(
  own: Attribute,
  left: readonly string[],
  right: readonly string[],
  all: readonly Row[],
): Formula | Formula[] | undefined {
  const { column } = own;
  const rows = all.filter((row) => figureOf(row[column]));
  if (rows.length < 2) return undefined;
  const places = placesIn(column, rows);
  let [best, most]: [Formula | undefined, number] = [undefined, 0];
  for (const way of waysFor(own, left, right)) {
    const formula = { column, ...way, places };
    const support = holding(formula, rows).length;
    if (support > most) [best, most] = [formula, support];
    if (most === rows.length) break;
  }
  if (!best) return proportion(own, left, rows, places);
  const [first = '', second = ''] = best.parts;
  // A rate, hours and then pay: the last is as likely to be the result.
  const isLast = right.indexOf(first) > right.indexOf(second);
  if (isLast || isReversible(best, rows)) return [unknown(best), unknown({ column: first, parts: [column, second] })];
  // Figures that happen to be round do not show that they were rounded.
  const finer = { ...best, places: isAdditive(best) ? undefined : Math.max(2, places) };
  return holding(finer, rows).length === most ? finer : best;
}
