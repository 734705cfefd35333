// Questions about the shop, each with its answer worked out from the shop itself.
import type { Order, Shop } from './shop.ts';

export const NOW = new Date('2026-05-02T12:00:00Z');

type Line = Order['lines'][number];
export type Asked = readonly [text: string, rows: (string | number)[][]];

const sum = <Item>(items: Item[], of: (item: Item) => number): number =>
  items.reduce((total, item) => total + of(item), 0);
const linesOf = (orders: Order[]): Line[] => orders.flatMap(({ lines }) => lines);
const amountOf = (lines: Line[]): number => sum(lines, ({ amount }) => amount);

function each<Item>(items: Item[], keyOf: (item: Item) => string, figure: (items: Item[]) => number): Asked[1] {
  return [...new Set(items.map(keyOf))].map((key) => [key, figure(items.filter((item) => keyOf(item) === key))]);
}

const leader = (rows: Asked[1]): Asked[1] => [[rows.toSorted(([, a], [, b]) => Number(b) - Number(a))[0][0]]];

/** Those that need only what each product came to in each month. */
export function aboutAmounts({ orders }: Shop): Asked[] {
  const lines = linesOf(orders);
  return [
    ['total amount', [[amountOf(lines)]]],
    ['total amount in March', [[amountOf(linesOf(orders.filter(({ month }) => month === 3)))]]],
    ['total amount by category', each(lines, ({ product }) => product.category, amountOf)],
    [
      'total amount by month',
      each(
        orders,
        ({ month }) => `2026-0${month}`,
        (some) => amountOf(linesOf(some)),
      ),
    ],
    ['which product has the highest total amount', leader(each(lines, ({ product }) => product.name, amountOf))],
  ];
}

export function aboutOrders({ orders, customers }: Shop): Asked[] {
  const shipping = (some: Order[]) => sum(some, (order) => order.shipping);
  const tagged = (tag: string) => orders.filter(({ tags }) => tags.includes(tag)).length;
  return [
    ['how many orders', [[orders.length]]],
    ['how many customers', [[customers.length]]],
    ['total shipping', [[shipping(orders)]]],
    ['total shipping by city', each(orders, ({ customer }) => customer.city, shipping)],
    ['total packing hours', [[sum(linesOf(orders), ({ minutes }) => minutes) / 60]]],
    [
      'total quantity of Kettle',
      [[sum(linesOf(orders), (line) => (line.product.name === 'Kettle' ? line.quantity : 0))]],
    ],
    ['how many orders are tagged gift', [[tagged('gift')]]],
    ['average order value', [[amountOf(linesOf(orders)) / orders.length]]],
    [
      'biggest order',
      leader(
        each(
          orders,
          ({ id }) => id,
          (some) => amountOf(linesOf(some)),
        ),
      ),
    ],
  ];
}
