import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-09-23';
const clients = [
  ...list(`Maplecroft Property Management, Tamarind Ridge Homes, Birchline Builders, Lakewynd Condos, Ferrowick Bakery,
    Oxbarrow Dental, Stonepenny Brewing, Gullwing Motel`),
  ...times(85, (i) => person(i + 40).join(' ')),
];
const work: [item: string, description: string, rate: number, most: number][] = [
  ['Service Call', 'Call-out and diagnosis', 129, 1],
  ['Pot Lights', '4" LED, supplied and installed', 85, 16],
  ['GFCI Receptacle', 'Supplied and installed', 68, 5],
  ['EV Charger Install', 'Level 2, 40A circuit', 1350, 1],
  ['Panel Upgrade', '100A to 200A service', 2900, 1],
  ['Emergency Call-Out', 'After hours', 295, 1],
  ['Generator Hookup', 'Transfer switch and inlet', 1750, 1],
];
const cents = (amount: number) => Math.round(amount * 100) / 100;

export function make(random: Random): Export {
  const jobs = times(380, () => random.day(random.chance(0.12) ? '2025-03-01' : '2024-01-04', '2025-09-22'))
    .sort()
    .map((issued, i) => {
      const number = String(1201 + i).padStart(7, '0');
      const client = random.chance(0.35) ? random.favouring(clients.slice(0, 8)) : random.pick(clients.slice(8));
      const due = plusDays(issued, clients.indexOf(client) < 8 ? 30 : 14);
      const [item, description, rate, most] = random.favouring(work);
      const lines = [
        { item, description, rate, quantity: random.between(1, most) },
        {
          item: 'Labour',
          description: 'Licensed electrician, per hour',
          rate: issued < '2025' ? 105 : 115,
          quantity: random.between(2, 20) / 2,
        },
        {
          item: 'Materials',
          description: 'Wire, boxes, breakers',
          rate: random.between(1800, 52000) / 100,
          quantity: 1,
        },
        { item: 'Permit Fee', description: 'Permit and inspection', rate: 140, quantity: 1 },
      ]
        .filter((_, at) => random.chance([1, 0.85, 0.65, rate > 1000 ? 1 : 0][at]))
        .map((line) => {
          const net = cents(line.rate * line.quantity);
          return {
            number,
            client,
            issued,
            ...line,
            net,
            tax: cents(net * 0.13),
            total: cents(net + cents(net * 0.13)),
          };
        });
      const sum = (part: 'net' | 'tax' | 'total') => cents(lines.reduce((all, line) => all + line[part], 0));
      const total = sum('total');
      const deposit = total > 2500 && random.chance(0.6) ? 1000 : 0;
      const wait = random.between(3, clients.indexOf(client) < 3 ? 70 : 26);
      const payments = [
        { day: plusDays(issued, 1), amount: deposit, note: 'Deposit' },
        {
          day: plusDays(issued, wait),
          amount: random.chance(issued > '2025-03' ? 0.14 : 0.02) ? 0 : cents(total - deposit),
          note: null,
        },
      ]
        .filter(({ day, amount }) => amount > 0 && day < today)
        .map((payment) => ({
          number,
          client,
          ...payment,
          method: random.favouring(list('Interac e-Transfer, Visa, Check, Mastercard, Cash')),
        }));
      const balance = cents(payments.reduce((left, { amount }) => left - amount, total));
      const unpaid = due < today ? 'overdue' : balance < total ? 'partial' : random.oneOf('sent, viewed');
      const paid = balance === 0 ? payments[payments.length - 1].day : null;
      const status = paid ? 'paid' : unpaid;
      return {
        lines,
        payments,
        invoice: { number, client, issued, due, status, paid, net: sum('net'), tax: sum('tax'), total, balance },
      };
    });
  const payments = jobs.flatMap((job) => job.payments).sort((a, b) => a.day.localeCompare(b.day));
  const details = jobs.flatMap(({ invoice, lines }) =>
    lines.map((line) => ({
      'Client Name': invoice.client,
      'Invoice #': invoice.number,
      'Date Issued': invoice.issued,
      'Date Due': invoice.due,
      'Invoice Status': invoice.status,
      'Date Paid': invoice.paid,
      'Item Name': line.item,
      'Item Description': line.description,
      Rate: line.rate.toFixed(2),
      Quantity: line.quantity,
      'Discount Percentage': 0,
      'Line Subtotal': line.net.toFixed(2),
      'Tax 1 Type': 'HST',
      'Tax 1 Amount': line.tax.toFixed(2),
      'Tax 2 Type': null,
      'Tax 2 Amount': '0.00',
      'Line Total': line.total.toFixed(2),
      Currency: 'CAD',
    })),
  );
  const collected = payments.map((p) => ({
    Date: p.day,
    'Client Name': p.client,
    Method: p.method,
    Description: p.note ?? (p.method === 'Check' ? `chq ${random.between(100, 999)}` : null),
    'Payment for': 'Invoice',
    Number: p.number,
    Amount: p.amount.toFixed(2),
    Currency: 'CAD',
  }));
  return {
    files: {
      'FreshBooks - Invoice Details 2024-01-01 to 2025-09-23.csv': details,
      'payments_collected.csv': collected,
    },
    reference: { invoices: jobs.map((job) => job.invoice), lines: jobs.flatMap((job) => job.lines), payments },
  };
}
