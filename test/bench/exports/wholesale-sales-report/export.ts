import { american, list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const customers = list(`Alder Street Cafe, Bramblewick Market, Copper Finch Bakery, Dovetail Diner, Eastgate Food Co-op,
  Fernhollow Hotel, Gull & Anchor, Hartwell College Dining, Inkwell Books, Juniper Roadhouse, Kestrel Catering LLC,
  Lantern Deli, Millrace Grocery, Northlight Studios, Otter Creek Lodge, Pennyroyal Kitchen, Quarry Hill Golf Club`);
const reps = list('Marisol Kettleby, Hugh Ibekwe, Thea Corrigal');
const products = list(`Coffee:House Blend 5lb:54, Coffee:Espresso 5lb:58, Coffee:Decaf 5lb:61, Syrups:Vanilla Syrup:9.5,
  Dairy Alternatives:Oat Milk:38, Tea:Chai Concentrate:42, Supplies:Paper Cups:72, Coffee:Cold Brew Keg:115,
  Tea:Matcha:33, Syrups:Caramel Syrup:9.5, Supplies:Lids:41, Supplies:Filters:18.25`).map((text) => text.split(':'));
const money = (value: number) => ({ value, format: '#,##0.00' });

/** QuickBooks Online's Sales by Customer Detail: a heading and a total for each customer, and a running balance. */
export function make(random: Random): Export {
  const sales = times(290, () => random.day('2024-01-02', '2025-10-10')).sort();
  const lines = sales.flatMap((drawn, index) => {
    const day = new Date(drawn).getUTCDay() === 0 ? plusDays(drawn, 1) : drawn;
    const gone = day > '2025-04' ? ['Juniper Roadhouse'] : [];
    const absent = day > '2025' ? [...gone, 'Inkwell Books'] : ['Eastgate Food Co-op', 'Otter Creek Lodge'];
    const customer = random.favouring(customers.filter((name) => !absent.includes(name)));
    const type = random.chance(0.07) ? 'Credit Memo' : random.chance(0.12) ? 'Sales Receipt' : 'Invoice';
    const credit = type === 'Credit Memo';
    const basket = new Set(times(credit ? 1 : random.between(1, 4), () => random.favouring(products)));
    return [...basket].map(([category, product, listed]) => {
      const qty = credit ? -random.between(1, 4) : random.between(2, 24);
      const price = Math.round(Number(listed) * (day > '2025-03' ? 1.08 : 1) * (qty >= 20 ? 0.9 : 1) * 4) / 4;
      const memo = credit ? random.oneOf('Damaged in transit, Short shipped, Past date') : product;
      const rep = reps[customers.indexOf(customer) % 3];
      return { customer, day, type, num: 4101 + index, category, product, memo, rep, qty, price, amount: qty * price };
    });
  });
  const totalRow = (label: string, amount: number) => [
    label,
    ...times(8, () => null),
    { value: amount, format: '"$"* #,##0.00' },
  ];
  const groups = customers.flatMap((customer) => {
    let balance = 0;
    const rows = lines
      .filter((line) => line.customer === customer)
      .map((line) => {
        balance += line.amount;
        const sale = [american(line.day).replace(/\b\d\b/g, '0$&'), line.type, String(line.num)];
        const item = [`${line.category}:${line.product}`, line.memo, line.rep];
        return [null, ...sale, ...item, ...[line.qty, line.price, line.amount, balance].map(money)];
      });
    return [[customer], ...rows, totalRow(`Total for ${customer}`, balance)];
  });
  const headings = list(`Date, Transaction Type, Num, Product/Service, Memo/Description, Sales Rep, Qty, Sales Price,
    Amount, Balance`);
  const total = lines.reduce((sum, line) => sum + line.amount, 0);
  const rows = [
    ['Tidewrack Coffee Supply'],
    ['Sales by Customer Detail'],
    ['January 1, 2024 - October 13, 2025'],
    [],
    [null, ...headings],
    ...groups,
    totalRow('TOTAL', total),
    [],
    [],
    ['Monday, Oct 13, 2025 04:12:37 PM GMT-7 - Accrual Basis'],
  ];
  const sheet = { name: 'Sales by Customer Detail', rows, merges: ['A1:K1', 'A2:K2', 'A3:K3'] };
  return {
    files: { 'Tidewrack+Coffee+Supply_Sales+by+Customer+Detail.xlsx': [sheet] },
    reference: { lines: lines.map((line) => ({ ...line, item: `${line.category}:${line.product}` })) },
  };
}
