import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-11-18';
const cents = (amount: number) => Math.round(amount * 100) / 100;
const customers = list(
  'Ashcombe Hotels, Birchall Dental, Copperfen Brewery, Dalloway Estates, Eastmere College, Foxhollow Events, Greyling Motors, Hartwick Council, Ivelet Theatre, Juno Fitness, Kirkwell Homes, Lantern Bakery, Moorside Vets, Netherby Golf Club',
);
const items = Object.entries({
  Banners: 85,
  'Shop Signage': 640,
  'Vehicle Wrap': 1150,
  Brochures: 140,
  'Design Time': 60,
  Installation: 220,
});
const vendors = list(
  'Vinylcraft Supplies/Materials/1400, Papermoor Ltd/Materials/800, Highreach Fitters/Subcontractors/1100, Swiftlane Couriers/Postage/160, Voltmere Energy/Utilities/520, Inkbarrow/Materials/600, Brightpost Media/Advertising/380, Pressfix Engineering/Repairs and Maintenance/450',
).map((vendor) => vendor.split('/'));

export function make(random: Random): Export {
  const days = (count: number) => times(count, () => random.day('2024-01-03', '2025-11-17')).sort();
  const settle = (date: string, total: number, lateness: number) => {
    const due = plusDays(date, 30);
    const day = plusDays(date, random.between(5, lateness));
    const paid = day < today && !random.chance(date > '2025-04-01' ? 0.12 : 0) ? day : null;
    return { due, paid, balance: paid ? 0 : total, status: paid ? 'Closed' : due < today ? 'Overdue' : 'Open' };
  };
  const sales = days(420).map((date, i) => {
    const customer = random.favouring(customers.slice(0, date < '2025' ? 11 : date < '2025-07' ? 14 : 13));
    const start = random.between(0, 5);
    const lines = times(random.between(1, 3), (n) => {
      const [item, price] = items[(start + n) % 6];
      const quantity = random.between(1, price > 500 ? 3 : 12);
      return { item, price, quantity, net: price * quantity };
    });
    const net = lines.reduce((sum, line) => sum + line.net, 0);
    const total = cents(net * 1.2);
    const skipped =
      i > 400 && i % 5 === 0
        ? { status: 'Draft', paid: null, balance: total }
        : i % 47 === 9
          ? { status: 'Void', paid: null, balance: 0 }
          : {};
    return {
      lines,
      invoice: {
        number: `INV-${String(i + 1).padStart(6, '0')}`,
        date,
        customer,
        rep: person(random.between(2, 5)).join(' '),
        net,
        vat: cents(net * 0.2),
        total,
        ...settle(date, total, 55),
        ...skipped,
      },
    };
  });
  const bills = days(380).map((date, i) => {
    const [vendor, account, usual] = random.favouring(vendors);
    const net = cents((Number(usual) * random.between(400, 1900)) / 1000);
    const vat = cents(net * 0.2);
    const total = cents(net + vat);
    const { due, paid, balance, status } = settle(date, total, 40);
    return {
      number: `${vendor.slice(0, 2).toUpperCase()}${7000 + i}`,
      date,
      vendor,
      account,
      net,
      vat,
      total,
      due,
      balance,
      status: paid ? 'Paid' : status,
    };
  });
  return {
    files: {
      'Invoice.csv': sales.flatMap(({ invoice: v, lines }, i) =>
        lines.map((l) => ({
          'Invoice Date': v.date,
          'Invoice ID': `4627000000${100000 + i}`,
          'Invoice Number': v.number,
          'Invoice Status': v.status,
          'Customer ID': `4627000000${800000 + customers.indexOf(v.customer)}`,
          'Customer Name': v.customer,
          'Is Inclusive Tax': 'false',
          'Due Date': v.due,
          PurchaseOrder: null,
          'Currency Code': 'GBP',
          'Exchange Rate': '1.00',
          SubTotal: v.net.toFixed(2),
          Total: v.total.toFixed(2),
          Balance: v.balance.toFixed(2),
          'Last Payment Date': v.paid,
          'Payment Terms Label': 'Net 30',
          'Sales person': v.rep,
          'Item Name': l.item,
          Quantity: l.quantity.toFixed(2),
          'Item Price': l.price.toFixed(2),
          'Item Total': l.net.toFixed(2),
          Account: 'Sales',
          'Item Tax': 'Standard Rate',
          'Item Tax %': '20.00',
          'Item Tax Amount': (l.net * 0.2).toFixed(2),
        })),
      ),
      'Bill.csv': bills.map((b, i) => ({
        'Bill Date': b.date,
        'Due Date': b.due,
        'Bill ID': `4627000000${300000 + i}`,
        'Vendor Name': b.vendor,
        'Bill Number': b.number,
        'Bill Status': b.status,
        'Currency Code': 'GBP',
        SubTotal: b.net.toFixed(2),
        Total: b.total.toFixed(2),
        Balance: b.balance.toFixed(2),
        Account: b.account,
        'Tax Name': 'Standard Rate',
        'Tax Percentage': '20.00',
        'Tax Amount': b.vat.toFixed(2),
        'Is Billable': 'false',
        'Vendor Notes': null,
      })),
    },
    reference: {
      invoices: sales.map(({ invoice }) => invoice),
      lines: sales.flatMap(({ invoice: { date, status, customer }, lines }) =>
        lines.map((line) => ({ ...line, date, status, customer })),
      ),
      bills,
    },
  };
}
