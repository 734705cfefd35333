import { list, person, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const cents = (amount: number) => Math.round(amount * 100) / 100;
const products = list(
  'Nitrile Gloves/Safety/42, Roll Towels/Paper/28, Floor Cleaner/Chemicals/36, Bath Tissue/Paper/48, Can Liners/Disposables/25, Degreaser/Chemicals/54, Hot Cups/Disposables/61, Hand Soap/Chemicals/33, Safety Glasses/Safety/72, Mop Bucket/Equipment/88, Napkins/Paper/22, Upright Vacuum/Equipment/310',
).map((product) => product.split('/'));
const towns = list(
  'Arden, Belmar, Crestow, Dunlevy, Elkmoor, Fallow, Garnet, Hensley, Irwood, Jasper Hill, Kenner, Lowry',
);
const trades = Object.entries({ Diner: 'Restaurant', Inn: 'Hospitality', Academy: 'Education', Clinic: 'Healthcare' });

export function make(random: Random): Export {
  const customers = times(48, (i) => ({
    customer: `${towns[i % 12]} ${trades[(i + Math.floor(i / 12)) % 4][0]}`,
    segment: trades[(i + Math.floor(i / 12)) % 4][1],
    rep: person(16 + (i % 5)).join(' '),
    region: random.oneOf('North, South, East, West'),
    from: i % 9 === 7 ? '2025-02' : '2024',
    until: i % 11 === 10 ? '2024-12' : '2026',
  }));
  const sales = times(760, () => random.day('2024-01-02', '2025-11-17'))
    .sort()
    .flatMap((date, i) => {
      const { customer, segment, rep, region } = random.favouring(
        customers.filter((c) => c.from < date && date < c.until),
      );
      const start = random.between(0, 11);
      const sign = random.chance(0.03) ? -1 : 1;
      return times(sign < 0 ? 1 : random.between(1, 4), (n) => {
        const at = (start + n * 5) % 12;
        const [product, category, listed] = products[at];
        const qty = sign * random.between(1, at === 11 ? 5 : 40);
        const price = cents((Number(listed) * (random.chance(0.015) ? 55 : random.between(84, 104))) / 100);
        const unit_cost = cents(Number(listed) * (0.58 + at * 0.014) * (date < '2025' ? 1 : 1.04));
        return {
          date,
          invoice: `${sign < 0 ? 'CM' : 'IN'}${50000 + i}`,
          customer,
          segment,
          rep,
          region,
          sku: `JS-${110 + at * 10}`,
          product,
          category,
          qty,
          price,
          unit_cost,
          sales: cents(qty * price),
          cost: cents(qty * unit_cost),
        };
      });
    });
  const money = (value: number) => ({ value, format: '"$"#,##0.00' });
  const rows = sales.map((s) => [
    { value: Date.parse(s.date) / 864e5 + 25569, format: 14 },
    s.invoice,
    s.rep,
    s.region,
    s.customer,
    s.segment,
    s.sku,
    s.product,
    s.category,
    s.qty,
    money(s.unit_cost),
    money(s.price),
    money(s.sales),
  ]);
  return {
    files: {
      'Sales Detail 2024-2025.xlsx': [
        {
          name: 'Data',
          rows: [
            list(
              'Inv Date, Inv #, Sales Rep, Territory, Customer, Cust Type, Item #, Description, Product Line, Qty, Unit Cost, Unit Price, Ext Price',
            ),
            ...rows,
          ],
        },
      ],
    },
    reference: { sales },
  };
}
