// The shop as some tool might export it: flattened, and laid out for the eye.
import { csv, isoDay, MONTHS, type Order, type Random, type Shop, TAGS, type Table } from './shop.ts';

const grouped = (amount: number, locale: string): string =>
  amount.toLocaleString(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 });

const MONEY = {
  plain: (amount: number) => amount.toFixed(2),
  dollars: (amount: number) => `$${grouped(amount, 'en-US')}`,
  euros: (amount: number) => `${grouped(amount, 'de-DE')} €`,
};
const DATES = {
  iso: isoDay,
  'day first': ({ month, day }: Order) => `${day}/${month}/2026`,
  spelt: ({ month, day }: Order) => `${MONTHS[month - 1].slice(0, 3)} ${day}, 2026`,
  unix: (order: Order) => Date.parse(`${isoDay(order)}T10:30:00Z`) / 1000,
};
const DURATIONS = {
  hours: (minutes: number) => minutes / 60,
  clock: (minutes: number) => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`,
  worded: (minutes: number) => `${Math.floor(minutes / 60)}h ${minutes % 60}m`,
};
const LISTS: Record<string, [headings: string[], cells: (tags: string[]) => string[]]> = {
  'in a cell': [['Tags'], (tags) => [tags.join(', ')]],
  repeated: [TAGS.map(() => 'Tag'), (tags) => TAGS.map((_, place) => tags[place] ?? '')],
};

const keysOf = <Key extends string>(choices: Record<Key, unknown>) => Object.keys(choices) as Key[];

const LAYOUTS = ['flat', 'first line only', 'grouped by city', 'a file a month'] as const;

/** The layouts are taken in turn, so that a few seeds have them all. */
export const styleOf = ({ pick }: Random, turn: number) => ({
  money: pick(keysOf(MONEY)),
  dates: pick(keysOf(DATES)),
  durations: pick(keysOf(DURATIONS)),
  tags: pick(keysOf(LISTS)),
  layout: LAYOUTS[turn % LAYOUTS.length],
  hasTitle: pick([true, false]),
  total: pick(['', 'Total', 'Grand Total']),
  name: pick(['orders_export_2026-05-02', 'report1777712345678', 'Acme Ltd - Sales']),
});
export type Style = ReturnType<typeof styleOf>;

/** A table with the title, the total and the note that the style puts around it. */
function framed(header: string[], body: Table, total: (string | number)[], style: Style): string {
  const title = style.hasTitle ? [['Acme Ltd'], ['Sales report, generated 2 May 2026'], []] : [];
  const note = style.hasTitle ? [[], ['Confidential. Figures exclude tax.']] : [];
  return csv(
    [...title, header, ...body, ...(style.total ? [total] : []), ...note],
    style.money === 'euros' ? ';' : ',',
  );
}

const sum = (values: number[]): number => values.reduce((total, each) => total + each, 0);

function linesFile(orders: Order[], style: Style): string {
  const [money, [tagHeadings, tagCells]] = [MONEY[style.money], LISTS[style.tags]];
  const isGrouped = style.layout === 'grouped by city';
  const ofOrder = ['Order Date', 'Customer', ...(isGrouped ? [] : ['City']), 'Shipping', ...tagHeadings];
  const header = [
    ...(isGrouped ? ['City'] : []),
    'Order ID',
    ...ofOrder,
    'SKU',
    'Product',
    'Category',
    'Packing Hours',
    'Quantity',
    'Amount',
  ];
  const rowsOf = (order: Order): Table =>
    order.lines.map(({ product, minutes, quantity, amount }, place) => {
      const { name, city } = order.customer;
      const fields = [
        DATES[style.dates](order),
        name,
        ...(isGrouped ? [] : [city]),
        money(order.shipping),
        ...tagCells(order.tags),
      ];
      const shown = place > 0 && style.layout === 'first line only' ? fields.map(() => '') : fields;
      return [
        ...(isGrouped ? [''] : []),
        order.id,
        ...shown,
        product.sku,
        product.name,
        product.category,
        DURATIONS[style.durations](minutes),
        quantity,
        money(amount),
      ];
    });
  const totalOf = (label: string, some: Order[]) => {
    const lines = some.flatMap((order) => order.lines);
    const figures = [sum(lines.map(({ quantity }) => quantity)), money(sum(lines.map(({ amount }) => amount)))];
    return [label, ...header.slice(3).map(() => ''), ...figures];
  };
  const section = (city: string): Table => {
    const own = orders.filter(({ customer }) => customer.city === city);
    return [[city], ...own.flatMap(rowsOf), totalOf(`Total for ${city}`, own)];
  };
  const cities = [...new Set(orders.map(({ customer }) => customer.city))];
  return framed(
    header,
    isGrouped ? cities.flatMap(section) : orders.flatMap(rowsOf),
    totalOf(style.total, orders),
    style,
  );
}

/** One row for each line of each order. */
export function flattened({ orders }: Shop, style: Style): Record<string, string> {
  if (style.layout !== 'a file a month') return { [`${style.name}.csv`]: linesFile(orders, style) };
  const inMonth = (index: number) => orders.filter(({ month }) => month === index + 1);
  return Object.fromEntries(MONTHS.map((name, index) => [`Orders ${name} 2026.csv`, linesFile(inMonth(index), style)]));
}

/** What each product came to, with the months across the columns. */
export function pivoted({ orders, products }: Shop, style: Style): Record<string, string> {
  const figures = (some: Shop['products']) => {
    const amounts = MONTHS.map((_, index) =>
      sum(
        orders
          .filter(({ month }) => month === index + 1)
          .flatMap(({ lines }) => lines.map(({ product, amount }) => (some.includes(product) ? amount : 0))),
      ),
    );
    return [...amounts, ...(style.total ? [sum(amounts)] : [])].map(MONEY[style.money]);
  };
  const months = MONTHS.map((name, index) =>
    style.dates === 'iso' ? `2026-0${index + 1}` : `${name.slice(0, 3)} 2026`,
  );
  const header = ['Product', 'Category', ...months, ...(style.total ? [style.total] : [])];
  const body = products.map((product) => [product.name, product.category, ...figures([product])]);
  return { 'Sales by product.csv': framed(header, body, [style.total, '', ...figures(products)], style) };
}
