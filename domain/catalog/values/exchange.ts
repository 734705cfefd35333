/** What a table's figures show of conversion: which column is another in the home currency, and which is the rate. */
import type { Cell } from '../../text/cells.ts';
import type { Attribute } from '../catalog.ts';
import type { TableProfile } from '../inference/profile.ts';
import { currencyCode, ROUGH_DOLLARS } from './currency-codes.ts';

type Row = readonly (Cell | undefined)[];

/** Rates drift over the years by up to this factor. */
const DRIFT = 1.35;
/** The share of rows that must agree. */
const NEARLY_ALL = 0.9;
const MOST_ROWS = 500;
const MOST_FIGURES = 30;

const isOne = (ratio: number): boolean => Math.abs(ratio - 1) < 0.002;
const mostly = <Each>(all: readonly Each[], test: (each: Each) => boolean): boolean =>
  all.length > 0 && all.filter(test).length >= NEARLY_ALL * all.length;

interface Quote {
  readonly code: string;
  readonly ratio: number;
}

/** The currency that these would be rates into: one whose own rows have a rate of 1, or else one of those `named`. */
function homeOf(quotes: readonly Quote[], named: readonly string[]): string | undefined {
  const atPar = quotes.filter(({ ratio }) => isOne(ratio)).map(({ code }) => code);
  return [...new Set([...atPar, ...named])].find((home) => {
    const [own, foreign] = [true, false].map((isOwn) => quotes.filter(({ code }) => (code === home) === isOwn));
    const fits = ({ code, ratio }: Quote): boolean => {
      const off = (ratio * (ROUGH_DOLLARS.get(home) ?? Number.NaN)) / (ROUGH_DOLLARS.get(code) ?? Number.NaN);
      return !isOne(ratio) && off < DRIFT && off > 1 / DRIFT;
    };
    const error = (sign: number): number =>
      (foreign ?? []).reduce((sum, { code, ratio }) => {
        const expected = Math.log((ROUGH_DOLLARS.get(code) ?? 1) / (ROUGH_DOLLARS.get(home) ?? 1));
        return sum + Math.abs(sign * Math.log(ratio) - expected);
      }, 0);
    const isAtPar = own?.length === 0 || mostly(own ?? [], ({ ratio }) => isOne(ratio));
    // Between currencies of like worth a rate fits both ways round, and one way better.
    return isAtPar && mostly(foreign ?? [], fits) && error(1) < error(-1);
  });
}

export interface Exchange {
  /** `to` has the amounts of `from` in the currency `home`. */
  readonly pairs: readonly { readonly from: Attribute; readonly to: Attribute; readonly home: string }[];
  readonly rate?: { readonly attribute: Attribute } & NonNullable<Attribute['converts']>;
}

/** `named` are the currencies that the table mentions elsewhere, in a heading or a column that has only one. */
export function exchangeIn(
  profile: TableProfile,
  attributes: readonly Attribute[],
  currency: Attribute,
  named: readonly string[],
): Exchange {
  const cells = (profile.sample?.() ?? []).slice(0, MOST_ROWS);
  const places = new Map(profile.columns.map(({ name }, at) => [name, at]));
  const cell = (row: Row, { column }: Attribute) => row[places.get(column) ?? -1];
  const figure = (row: Row, attribute: Attribute): number => Number(cell(row, attribute));
  const rows = cells
    .map((row) => ({ row, code: currencyCode(cell(row, currency) ?? '') }))
    .filter(({ code }) => ROUGH_DOLLARS.has(code));
  function homeBy(ratioOf: (row: Row) => number): string | undefined {
    const ratios = rows.map(({ row, code }) => ({ code, ratio: ratioOf(row) }));
    const quotes = ratios.filter(({ ratio }) => ratio > 0 && Number.isFinite(ratio));
    return homeOf(quotes, named);
  }
  const measures = attributes.filter(({ role }) => role === 'measure').slice(0, MOST_FIGURES);
  const rates = measures.filter(({ words }) =>
    /\b(exchange|fx|conversion|currency) rate\b|^(fx|rate)$/.test(words.join(' ')),
  );
  const figures = measures.filter((each) => !rates.includes(each) && (!each.unit || each.unit === 'money'));
  // A tax that only some countries charge looks like a rate, but has a column of its own.
  const differByAnother = (from: Attribute, to: Attribute): boolean =>
    figures.some((other) =>
      mostly(rows, ({ row }) => Math.abs(Math.abs(figure(row, to) - figure(row, from)) - figure(row, other)) < 0.02),
    );
  const pairs = figures.flatMap((from) =>
    figures.flatMap((to) => {
      const home = to !== from && homeBy((row) => figure(row, to) / figure(row, from));
      return home && !differByAnother(from, to) ? [{ from, to, home }] : [];
    }),
  );
  const [rate] = rates.flatMap((attribute) =>
    (['*', '/'] as const).flatMap((operation) => {
      const into = homeBy((row) => figure(row, attribute) ** (operation === '*' ? 1 : -1));
      // A row with no rate would drop out of every total.
      return into && attribute.empty === 0 && Number(attribute.min) > 0 ? [{ attribute, operation, into }] : [];
    }),
  );
  return { pairs, rate };
}
