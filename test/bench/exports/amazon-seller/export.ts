import { list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const products = [
  ['FW-BOARD-L', 'Fernwhistle Bamboo Cutting Board, Large, with Juice Groove', 3499, 742],
  ['FW-SPICE-24', 'Fernwhistle Glass Spice Jars with Labels, Set of 24', 2799, 688],
  ['FW-PRESS-01', 'Fernwhistle Garlic Press, Stainless Steel, Dishwasher Safe', 1499, 399],
  ['FW-MAT-2PK', 'Fernwhistle Silicone Baking Mat, Half Sheet, 2 Pack', 1699, 455],
  ['FW-KETTLE-BK', 'Fernwhistle Gooseneck Kettle, 1 Liter, Matte Black', 5499, 815],
  ['FW-APRON-GR', 'Fernwhistle Linen Apron with Pockets, Sage Green', 2999, 0],
  ['FW-SCALE-5K', 'Fernwhistle Digital Kitchen Scale, 11 lb', 1999, 476],
] as const;
const places = list(
  'LOS ANGELES/CA/900, Houston/TX/770, BROOKLYN/NY/112, San Diego/CA/921, MIAMI/FL/331, Seattle/WA/981, CHICAGO/IL/606, Austin/TX/787, DENVER/CO/802, Boston/MA/021, COLUMBUS/OH/432',
).map((place) => place.split('/'));
const preamble = [
  'Includes Amazon Marketplace, Fulfillment by Amazon (FBA), and Amazon Webstore transactions',
  'All amounts in USD, unless specified',
  'Definitions:',
  'Sales tax collected: Tax that buyers paid on products, shipping and gift wrap.',
  'Selling fees: Referral fees and variable closing fees.',
  'Other transaction fees: Shipping chargebacks, holdbacks and tax collection fees.',
  'Other: Amounts outside orders. See the "Type" and "Description" columns.',
];
const headings =
  list(`date/time, settlement id, type, order id, sku, description, quantity, marketplace, account type, fulfillment, order city,
  order state, order postal, tax collection model, product sales, product sales tax, shipping credits, shipping credits tax,
  gift wrap credits, giftwrap credits tax, Regulatory Fee, Tax On Regulatory Fee, promotional rebates, promotional rebates tax,
  marketplace withheld tax, selling fees, fba fees, other transaction fees, other, total`);
const noAmounts = {
  sales: 0,
  tax: 0,
  shipping: 0,
  promo: 0,
  withheld: 0,
  selling_fees: 0,
  fba_fees: 0,
  other_fees: 0,
  other: 0,
};
const amounts = Object.keys(noAmounts) as (keyof typeof noAmounts)[];
const blank = {
  order_id: '',
  sku: '',
  description: '',
  quantity: 0,
  fulfillment: '',
  city: '',
  state: '',
  postal: '',
  ...noAmounts,
};
type Line = typeof blank & { day: string; type: string };
const totalOf = (line: Line) => amounts.reduce((sum, key) => sum + line[key], 0);
const money = (cents: number) => (cents ? (cents / 100).toLocaleString('en-US', { minimumFractionDigits: 2 }) : '0');

export function make(random: Random): Export {
  const lines: Line[] = [];
  let settlement = 0;
  const settled = times(135, (i) => plusDays('2025-06-01', i)).flatMap((day, i) => {
    const add = (type: string, fields: Partial<Line>) => lines.push({ ...blank, day, type, ...fields });
    if (i % 14 === 13) {
      add('Transfer', {
        description: 'To account ending in: 417',
        other: -lines.filter((line) => line.day < day).reduce((sum, line) => sum + totalOf(line), 0),
      });
      settlement++;
    }
    times(
      day >= '2025-07-08' && day <= '2025-07-11' ? random.between(9, 14) : random.between(2, i > 90 ? 7 : 5),
      () => {
        const [city, state, zip] = random.favouring(places);
        const order = {
          order_id: `11${random.between(1, 4)}-${random.between(1e6, 9999999)}-${random.between(1e6, 9999999)}`,
          city,
          state,
          postal: `${zip}${random.between(10, 49)}-${random.between(1000, 9999)}`,
        };
        for (const [sku, description, price, fee] of new Set(
          times(random.chance(0.12) ? 2 : 1, () => random.favouring(products)),
        )) {
          const quantity = random.chance(0.85) ? 1 : random.between(2, 4);
          const sales = price * quantity;
          const promo = random.chance(0.16) ? -Math.round(sales * 0.1) : 0;
          const [tax, shipping] = [Math.round((sales + promo) * 0.075), fee ? 0 : 499];
          const selling_fees = -Math.round((sales + promo + shipping) * 0.15);
          const item = { ...order, sku, description, quantity, fulfillment: fee ? 'Amazon' : 'Seller' };
          add('Order', {
            ...item,
            sales,
            tax,
            shipping,
            promo,
            withheld: -tax,
            selling_fees,
            fba_fees: -fee * quantity,
          });
          if (random.chance(sku === 'FW-KETTLE-BK' ? 0.2 : 0.06))
            add('Refund', {
              ...item,
              day: plusDays(day, random.between(4, 24)),
              sales: -sales,
              tax: -tax,
              shipping: -shipping,
              promo: -promo,
              withheld: tax,
              selling_fees: Math.round(selling_fees * -0.8),
            });
        }
      },
    );
    if (day.endsWith('-03')) add('Service Fee', { description: 'Subscription', other: -3999 });
    if (day.endsWith('-07'))
      add('FBA Inventory Fee', { description: 'FBA storage fee', other: -random.between(4200, 9800) });
    if (i % 10 === 4)
      add('Service Fee', { description: 'Cost of Advertising', other_fees: -random.between(9000, 19000) });
    if (i % 23 === 9)
      add('Adjustment', {
        sku: products[i % 5][0],
        description: 'FBA Inventory Reimbursement - Lost:Warehouse',
        quantity: 1,
        other: random.between(900, 2400),
      });
    return lines
      .filter((line) => line.day === day)
      .map((line) => ({ ...line, settlement: 23810457211 + settlement * 10473310, total: totalOf(line) }));
  });
  const rows = settled
    .map((l) => {
      const at = new Date(Date.parse(l.day) + random.between(0, 57600) * 1000);
      const stamp = `${at.toLocaleDateString('en-US', { dateStyle: 'medium', timeZone: 'UTC' })} ${at.getUTCHours() % 12 || 12}${at.toISOString().slice(13, 19)} ${at.getUTCHours() < 12 ? 'AM' : 'PM'} PDT`;
      return {
        at,
        cells: [
          stamp,
          l.settlement,
          l.type,
          l.order_id,
          l.sku,
          l.description,
          l.quantity || '',
          l.order_id && 'amazon.com',
          'Standard Orders',
          l.fulfillment,
          l.city,
          l.state,
          l.postal,
          l.order_id && 'MarketplaceFacilitator',
          ...[
            l.sales,
            l.tax,
            l.shipping,
            0,
            0,
            0,
            0,
            0,
            l.promo,
            0,
            l.withheld,
            l.selling_fees,
            l.fba_fees,
            l.other_fees,
            l.other,
            l.total,
          ].map(money),
        ],
      };
    })
    .sort((a, b) => Number(a.at) - Number(b.at));
  return {
    files: {
      '2025Jun1-2025Oct13CustomUnifiedTransaction.csv': [
        ...preamble.map((line) => [line]),
        headings,
        ...rows.map(({ cells }) => cells),
      ],
    },
    reference: {
      lines: settled.map((line) => ({
        ...line,
        order_id: line.order_id || null,
        sku: line.sku || null,
        ...Object.fromEntries(amounts.map((key) => [key, line[key] / 100])),
        total: line.total / 100,
      })),
    },
  };
}
