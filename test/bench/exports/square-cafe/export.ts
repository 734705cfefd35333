// A coffee stand's item details from Square: a row for each item of a payment, newest first, with refunds as negatives.
import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

/** Item, category and price in cents. */
const menu = [
  ['Latte', 'Coffee', 500],
  ['Drip Coffee', 'Coffee', 325],
  ['Butter Croissant', 'Pastries', 425],
  ['Cappuccino', 'Coffee', 475],
  ['Cold Brew', 'Coffee', 525],
  ['Breakfast Burrito', 'Food', 1050],
  ['Blueberry Muffin', 'Pastries', 375],
  ['Chai Latte', 'Tea', 525],
  ['Avocado Toast', 'Food', 975],
  ['Matcha', 'Tea', 575],
  ['House Blend 12oz Bag', 'Retail', 1800],
] as const;
const headings =
  list(`Date, Time, Time Zone, Category, Item, Qty, Price Point Name, SKU, Modifiers Applied, Gross Sales,
  Discounts, Net Sales, Tax, Transaction ID, Payment ID, Device Name, Notes, Details, Event Type, Location, Dining Option,
  Customer ID, Customer Name, Customer Reference ID, Unit, Count, Itemization Type, Commission, Employee, Channel`);
const dollars = (cents: number) => `${cents < 0 ? '-' : ''}$${(Math.abs(cents) / 100).toFixed(2)}`;
const two = (number: number) => `${number}`.padStart(2, '0');

export function make(random: Random): Export {
  const [rows, lines] = [[], []];
  const token = () =>
    times(24, () => random.pick([...'ABCDEFGHJKLMNPQRSTUVWXYZabcdefghkmnpqrstuvwxyz0123456789'])).join('');
  const regulars = times(30, (at) => [token().toUpperCase(), person(at + 60).join(' ')]);
  for (const date of times(78, (day) => plusDays('2025-04-01', day))) {
    const weekend = new Date(date).getUTCDay() % 6 === 0;
    const clock = () =>
      `${two(random.favouring([8, 9, 7, 10, 12, 11, 13, 14, 15]))}:${two(random.between(0, 59))}:${two(random.between(0, 59))}`;
    for (const time of times(random.between(6, 11) + (weekend ? 4 : 0), clock).sort()) {
      const [ticket, payment, sign] = [token(), token(), random.chance(0.015) ? -1 : 1];
      const [event, location] = [sign < 0 ? 'Refund' : 'Payment', random.oneOf('Main Street, Main Street, Riverside')];
      const [dining, employee] = [random.oneOf('To Go, To Go, For Here'), person(random.between(5, 9)).join(' ')];
      const [customerId, customer] = random.chance(0.3) ? random.favouring(regulars) : [null, null];
      const off = random.chance(0.08) ? 0.1 : 0;
      for (const [item, category, price] of new Set(times(random.between(1, 3), () => random.favouring(menu)))) {
        const drink = category === 'Coffee' || category === 'Tea';
        const size = drink ? random.oneOf('Small, Large') : 'Regular';
        const extras = list('Oat Milk, Extra Shot, Vanilla').filter((_, at) => drink && random.chance(at ? 0.12 : 0.3));
        const qty = sign * random.pick([1, 1, 1, 1, 1, 2, 2, 3]);
        const gross = qty * (price + (size === 'Large' ? 75 : 0) + extras.length * 80);
        const discount = Math.round(gross * off);
        const [net, modifiers] = [gross - discount, extras.join(', ')];
        const tax = Math.round(net * 0.0825);
        const amounts = Object.entries({ gross, discount, net, tax }).map(([key, cents]) => [key, cents / 100]);
        const sale = { ticket, date, time, event, location, dining, employee, customer };
        lines.push({ ...sale, item, category, size, modifiers, qty, ...Object.fromEntries(amounts) });
        rows.unshift([
          ...[date, time, 'Pacific Time (US & Canada)', category, item, qty.toFixed(1), size, '', modifiers],
          ...[...[gross, -discount, net, tax].map(dollars), ticket, payment, `${location} iPad`, ''],
          ...[`https://squareup.example/dashboard/sales/transactions/${ticket}`, event, location, dining, customerId],
          ...[customer, '', 'ea', qty, 'Prepared Food and Beverage', '$0.00', employee, 'Larkspur Coffee'],
        ]);
      }
    }
  }
  return { files: { 'items-2025-04-01-2025-06-18.csv': [headings, ...rows] }, reference: { lines } };
}
