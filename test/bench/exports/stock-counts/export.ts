// A bar's hand-kept workbook: a stock count sheet for each month end, a price list and a log of deliveries.
import { british, list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

// Category, supplier, unit, usual cost, par level, and products.
const ranges: [string, string, string, number, number, string][] = [
  [
    'Draught',
    'Copperfen Brewery',
    'keg',
    125,
    5,
    'Fenland Lager, Old Heron Bitter, Night Barge Stout, Towpath IPA, Orchard Cider',
  ],
  [
    'Spirits',
    'Marlowe & Finch',
    'bottle',
    21,
    9,
    'House Vodka, House Gin, Rhubarb Gin, Spiced Rum, White Rum, Bourbon, Single Malt, Tequila',
  ],
  ['Wine', 'Vinewright', 'bottle', 8, 24, 'Merlot, Malbec, Rioja, Pinot Grigio, Sauvignon Blanc, Prosecco'],
  ['Soft drinks', 'Valley Wholesale', 'case', 14, 8, 'Tonic, Cola, Lemonade, Ginger Beer, Orange Juice'],
  ['Snacks', 'Valley Wholesale', 'box', 17, 4, 'Crisps, Peanuts, Pork Scratchings'],
];
const ends = list('2025-03-31, 2025-04-30, 2025-05-31, 2025-06-30, 2025-07-31, 2025-08-31, 2025-09-30');
const tabs = list('Mar 25, Apr 25, May 25, June 25, July 25, Aug 25, Sept 25');
const pence = (value: number) => Math.round(value * 100) / 100;
const money = (value: number) => ({ value, format: '"£"#,##0.00' });

export function make(random: Random): Export {
  const products = ranges.flatMap(([category, supplier, unit, usual, par, names]) =>
    list(names).map((product) => {
      const cost = pence((usual * random.between(750, 1400)) / 1000);
      const price = Math.round((cost * random.between(220, 380)) / 100);
      return { product, category, supplier, unit, cost, price, par: par + random.between(-1, 2) };
    }),
  );
  const counts = ends.flatMap((day) =>
    products.map(({ product, category, supplier, cost, par }) => {
      const empty = random.chance(0.06);
      const cellar = empty ? 0 : random.between(Math.floor(par / 3), Math.ceil(par * 1.4));
      const bar = empty ? 0 : random.between(1, 4) / (category === 'Spirits' || category === 'Draught' ? 2 : 1);
      const wasted = random.chance(0.15) ? random.between(1, category === 'Draught' ? 1 : 3) : 0;
      return {
        day,
        product,
        category,
        supplier,
        cost,
        par,
        bar,
        cellar,
        qty: bar + cellar,
        value: pence((bar + cellar) * cost),
        wasted,
      };
    }),
  );
  const deliveries = times(27, (week) =>
    products
      .filter(({ category }) => random.chance(category === 'Draught' ? 0.8 : 0.5))
      .map(({ product, category, supplier, cost, par }) => {
        const which = ranges.findIndex((range) => range[1] === supplier);
        const qty = random.between(Math.ceil(par / 2), par);
        const unit_cost = week < 11 ? pence(cost * (0.97 - (product.length % 7) / 100)) : cost;
        return {
          day: plusDays('2025-04-01', week * 7 + which),
          invoice: `${supplier.slice(0, 3).toUpperCase()}-${4100 + week * 7}`,
          supplier,
          product,
          category,
          qty,
          unit_cost,
          total: pence(qty * unit_cost),
          paid: week < 24 + (which % 2) ? 1 : 0,
          signed: list('Thea, Kofi, Bram, Thea, Winnie')[(week + which) % 5],
          note: random.chance(0.04) ? random.oneOf('damaged, late') : null,
        };
      }),
  ).flat();
  const loosely = (text: string) => (random.chance(0.07) ? random.pick([text.toLowerCase(), `${text} `]) : text);
  const sheets = ends.map((day, i) => {
    const own = counts.filter((count) => count.day === day);
    const rows = ranges.flatMap(([category, , unit]) => [
      [category.toUpperCase()],
      ...own
        .filter((count) => count.category === category)
        .map((c) => [
          loosely(c.product),
          unit,
          c.bar,
          c.cellar,
          c.qty,
          money(c.cost),
          money(c.value),
          c.wasted || null,
          c.qty ? null : 'ORDER!',
        ]),
    ]);
    return {
      name: tabs[i],
      rows: [
        [`The Tipsy Heron - stock take ${british(day)}`],
        [],
        list('Item, Unit, Bar, Cellar, Total count, Cost each, Stock value, Wastage, Notes'),
        ...rows,
        [],
        ['TOTAL', ...times(5, () => null), money(pence(own.reduce((sum, { value }) => sum + value, 0)))],
      ],
    };
  });
  const prices = products.map((p) => [p.product, p.category, p.supplier, p.unit, money(p.cost), money(p.price), p.par]);
  const log = deliveries.map((line) => [
    { value: Date.parse(line.day) / 864e5 + 25569, format: 14 },
    loosely(line.supplier),
    line.invoice,
    loosely(line.product),
    line.qty,
    money(line.unit_cost),
    money(line.total),
    line.paid ? random.oneOf('yes, yes, Yes, Y') : 'no',
    line.signed,
    line.note,
  ]);
  return {
    files: {
      'Bar stock 2025.xlsx': [
        {
          name: 'Price list',
          rows: [
            ['Prices ex VAT, per keg / bottle / case'],
            [],
            list('Product, Type, Supplier, Unit, Cost price, Sells for, Par level'),
            ...prices,
          ],
        },
        {
          name: 'Deliveries',
          rows: [list('Date, Supplier, Inv no, Item, Qty, Unit cost, Line total, Paid?, Signed by, Comments'), ...log],
        },
        ...sheets,
      ],
    },
    reference: { products, counts, deliveries },
  };
}
