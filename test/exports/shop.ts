// A small shop as tidy linked tables, drawn from a seed.

export type Table = (string | number)[][];

export function randomOf(seed: number) {
  let state = seed * 7919 + 13;
  const below = (limit: number): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
  return { below, pick: <Item>(items: readonly Item[]): Item => items[below(items.length)] };
}
export type Random = ReturnType<typeof randomOf>;

const FIRST = ['Ines', 'Tomas', 'Oona', 'Ravi', 'Greta', 'Malik', 'Suki', 'Piet', 'Lena', 'Yusuf', 'Cora', 'Anders'];
const LAST = ['Varga', 'Brel', 'Pike', 'Nair', 'Lund', 'Osei', 'Mori', 'Dekker', 'Roth', 'Aydin', 'Quill', 'Holm'];
const CITIES = ['Leeds', 'Derby', 'Exeter', 'Perth'];
const RANGE = {
  Garden: ['Trowel', 'Hose Reel', 'Seed Tray'],
  Kitchen: ['Kettle', 'Colander', 'Bread Tin'],
  Lighting: ['Lantern', 'Desk Lamp'],
};
export const TAGS = ['gift', 'fragile', 'wholesale'];
export const MONTHS = ['January', 'February', 'March', 'April'];

export function shopOf({ below, pick }: Random) {
  const customers = FIRST.map((first, index) => ({
    id: `C${101 + index}`,
    name: `${first} ${LAST[index]}`,
    city: CITIES[index % 4],
  }));
  const products = Object.entries(RANGE)
    .flatMap(([category, names]) => names.map((name) => ({ name, category })))
    .map((product, index) => ({ ...product, sku: `SK-${11 + index}` }));
  const orders = Array.from({ length: 36 }, (_, index) => {
    const first = below(products.length);
    return {
      id: `SO-${1001 + index}`,
      month: 1 + Math.floor(index / 9),
      day: 1 + (index % 9) * 3 + below(3),
      // Everyone has ordered, since a flat file has no row for one who has not.
      customer: customers[index] ?? pick(customers),
      shipping: (250 + below(900)) / 100,
      tags: TAGS.filter(() => below(5) < 2),
      lines: Array.from({ length: 1 + below(4) }, (_, place) => ({
        product: products[(first + place) % products.length],
        quantity: 1 + below(6),
        minutes: 15 * (1 + below(9)),
        amount: (500 + below(250_000)) / 100,
      })),
    };
  });
  return { customers, products, orders };
}
export type Shop = ReturnType<typeof shopOf>;
export type Order = Shop['orders'][number];

const twoDigits = (number: number): string => String(number).padStart(2, '0');
export const isoDay = ({ month, day }: Order): string => `2026-${twoDigits(month)}-${twoDigits(day)}`;

export const csv = (table: Table, delimiter = ','): string =>
  table
    .map((row) => row.map((cell) => (String(cell).includes(delimiter) ? `"${cell}"` : cell)).join(delimiter))
    .join('\n');

export const tidyFiles = ({ customers, products, orders }: Shop): Record<string, string> => ({
  'customers.csv': csv([['Customer ID', 'Name', 'City'], ...customers.map(({ id, name, city }) => [id, name, city])]),
  'products.csv': csv([
    ['SKU', 'Product', 'Category'],
    ...products.map(({ sku, name, category }) => [sku, name, category]),
  ]),
  'orders.csv': csv([
    ['Order ID', 'Order Date', 'Customer ID', 'Shipping'],
    ...orders.map((order) => [order.id, isoDay(order), order.customer.id, order.shipping]),
  ]),
  'order_tags.csv': csv([['Order ID', 'Tag'], ...orders.flatMap(({ id, tags }) => tags.map((tag) => [id, tag]))]),
  'order_lines.csv': csv([
    ['Order ID', 'SKU', 'Packing Hours', 'Quantity', 'Amount'],
    ...orders.flatMap(({ id, lines }) =>
      lines.map(({ product, minutes, quantity, amount }) => [id, product.sku, minutes / 60, quantity, amount]),
    ),
  ]),
});
