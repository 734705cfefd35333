import { american, list, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const products = list(
  'STRIPED JUMBO BAG/1.95, BRASS LANTERN/6.75, OWL TEA TOWEL/2.95, GLASS CAKE STAND/12.75, PAPER BUNTING/4.25, FOX HOT WATER BOTTLE/4.95, ENAMEL MUG/1.65, CEDAR CANDLE/3.75, TIN ROBOT/5.45, WOODEN WALL CLOCK/9.95, FELT COASTER SET/1.25, WICKER HAMPER/16.95, DAISY DOORMAT/7.95, SPOTTY LUNCH BOX/2.1',
).map((p, i) => [...p.split('/'), `${21400 + i * 37}${i % 4 ? '' : 'B'}`]);
const countries = list(
  'United Kingdom, United Kingdom, United Kingdom, United Kingdom, Germany, France, Netherlands, Spain, Belgium',
);

export function make(random: Random): Export {
  const customers = times(130, (i) => ({ customer: 12400 + i * 3, country: random.pick(countries) }));
  const lines = times(560, () => random.day('2024-01-02', '2025-10-14'))
    .sort()
    .flatMap((day, i) => {
      const buyer = random.chance(0.08)
        ? { customer: null, country: countries[0] }
        : random.favouring(customers.slice(0, 40 + Math.floor(i / 6)));
      const credit = random.chance(0.13);
      const head = {
        ...buyer,
        day,
        invoice: `${credit ? 'C' : ''}${540001 + i}`,
        time: `${random.between(8, 17)}:${random.between(10, 59)}`,
      };
      return [...new Set(times(random.between(1, credit ? 2 : 7), () => random.favouring(products)))].map(
        ([product, price, code]) => {
          const qty = credit ? -random.between(1, 12) : random.pick([2, 4, 6, 10, 12, 24, 36, 48]);
          return {
            ...head,
            code,
            product,
            qty,
            price: Number(price),
            amount: Math.round(qty * Number(price) * 100) / 100,
          };
        },
      );
    });
  const rows = lines.map((r) => ({
    InvoiceNo: r.invoice,
    StockCode: r.code,
    Description: r.product,
    Quantity: r.qty,
    InvoiceDate: `${american(r.day)} ${r.time}`,
    UnitPrice: r.price,
    CustomerID: r.customer,
    Country: r.country,
  }));
  return { files: { 'invoice_lines.csv': rows }, reference: { lines } };
}
