/** What a table's figures show of each amount beside a quantity: whether it is for one unit, or for all of the row's. */

import { mentioning } from '../../text/word-lists.ts';
import type { Attribute, Entity } from '../catalog.ts';
import { sampledCells, type TableProfile } from '../inference/profile.ts';

const MOST_ROWS = 400;
const MOST_FIGURES = 24;
const LEAST_ROWS = 3;
/** Fewer rows than this repeat no price by more than chance. */
const LEAST_FOR_REPEATS = 30;
const QUANTITY = mentioning('quantity units hours seats nights litres liters tonnes');
const NO_QUANTITY = mentioning('price cost rate amount value per hand stock');

/** A figure of each row that has one, beside the row's quantity. */
type Pairs = readonly (readonly [figure: number, quantity: number])[];

const distinct = (figures: readonly number[]): number => new Set(figures.map((each) => each.toFixed(2))).size;

/** Where a row of one unit shows the price, a row of several has that figure again, or so many times it. */
function bySingles(pairs: Pairs): Attribute['priced'] {
  const prices = new Set(pairs.flatMap(([each, quantity]) => (quantity === 1 ? each.toFixed(2) : [])));
  const several = pairs.filter(([, quantity]) => quantity > 1);
  const share = (priceOf: (pair: Pairs[number]) => number): number =>
    several.filter((pair) => prices.has(priceOf(pair).toFixed(2))).length / several.length;
  const [stated, divided] = [share(([each]) => each), share(([each, by]) => each / by)];
  if (several.length < LEAST_FOR_REPEATS || Math.max(stated, divided) < 0.7) return undefined;
  return divided > stated + 0.25 ? 'together' : stated > divided + 0.25 ? 'each' : undefined;
}

/** The prices of a list repeat from row to row. Totals do so only once they are divided by their quantity. */
function byRepeats(pairs: Pairs): Attribute['priced'] {
  const several = pairs.filter(([, quantity]) => Math.abs(quantity) !== 1);
  if (several.length < LEAST_FOR_REPEATS || several.length < pairs.length / 3) return undefined;
  const [stated, divided] = [distinct(pairs.map(([each]) => each)), distinct(pairs.map(([each, by]) => each / by))];
  if (divided < 0.6 * stated) return 'together';
  return stated < 0.4 * divided && stated < 0.15 * pairs.length ? 'each' : undefined;
}

export function withPrices(table: Entity, profile: TableProfile): Entity {
  const measures = table.attributes.filter(({ role }) => role === 'measure').slice(0, MOST_FIGURES);
  const isQuantity = ({ words }: Attribute): boolean =>
    QUANTITY.test(words.join(' ')) && !NO_QUANTITY.test(words.join(' '));
  const quantity = measures.find(isQuantity);
  const amounts = measures.filter((each) => (!each.unit || each.unit === 'money') && !isQuantity(each));
  if (!quantity || amounts.length === 0 || table.grid) return table;
  const cells = sampledCells(profile, MOST_ROWS);
  const figuresOf = (attribute: Attribute): number[] => cells(attribute).map((cell) => Number(cell) || 0);
  const quantities = figuresOf(quantity);
  const figures = new Map(amounts.map((each) => [each, figuresOf(each)]));
  const multiplies = (prices: readonly number[], totals: readonly number[]): boolean => {
    const ratios = quantities.flatMap((count, row) =>
      Math.abs(count) > 1 && prices[row] ? Math.abs(Number(totals[row]) / (count * Number(prices[row]))) : [],
    );
    return (
      ratios.length >= LEAST_ROWS && ratios.filter((ratio) => Math.abs(ratio - 1) < 0.01).length >= 0.6 * ratios.length
    );
  };
  const pricedOf = (own: readonly number[]): Attribute['priced'] => {
    const others = [...figures.values()];
    if (others.some((prices) => multiplies(prices, own))) return 'together';
    if (others.some((totals) => multiplies(own, totals))) return 'each';
    const pairs = own.flatMap((each, row) => (each && quantities[row] ? [[each, quantities[row]] as const] : []));
    return bySingles(pairs) ?? byRepeats(pairs);
  };
  const attributes = table.attributes.map((each) => {
    const own = figures.get(each);
    const priced = own && pricedOf(own);
    return priced ? { ...each, priced } : each;
  });
  return { ...table, attributes };
}
