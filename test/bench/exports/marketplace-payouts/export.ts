import { american, list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const stores = ['Saffron Yard (Midtown)', 'Saffron Yard (Riverside)', 'Saffron Yard (University)'];
const cents = (amount: number) => Math.round(amount * 100) / 100;

/** Uber Eats' payment details: fees and offers are negative, and refunds and advertising are rows of their own. */
export function make(random: Random): Export {
  const hex = (length: number) => times(length, () => random.between(0, 15).toString(16)).join('');
  const days = times(740, () =>
    random.pick([random.day('2025-05-01', '2025-09-16'), random.day('2025-06-15', '2025-09-16')]),
  );
  const lines = days.sort().flatMap((day, index) => {
    const monday = plusDays(day, 7 - ((new Date(day).getUTCDay() + 6) % 7));
    const none = { sales: 0, tax: 0, refund: 0, promo: 0, fee: 0, tips: 0, other: 0, description: null };
    const base = { day, store: random.favouring(stores), paid_on: monday > '2025-09-17' ? null : monday, ...none };
    const unordered = { id: null, mode: null, channel: null, status: null, time: null, member: null };
    if (index % 23 === 9) {
      const description = random.favouring(['Ad Spend', 'Ad Spend', 'Device fee', 'Goodwill credit']);
      const other =
        description === 'Device fee' ? -6.99 : random.between(1500, 6000) / (description === 'Ad Spend' ? -100 : 200);
      return [{ ...base, ...unordered, description, other: cents(other) }];
    }
    const status = random.chance(0.05) ? random.oneOf('Cancelled, Cancelled, Unfulfilled') : 'Completed';
    const mode = random.chance(0.2) ? 'Pickup' : 'Delivery';
    const sales = status === 'Completed' ? random.between(1200, random.chance(0.08) ? 16000 : 6500) / 100 : 0;
    const promo = sales > 25 && random.chance(0.25) ? -random.pick([5, 8]) : 0;
    const order = {
      ...base,
      id: (0xa1c07 + index * 431).toString(16).toUpperCase(),
      mode,
      channel: random.favouring(['iOS', 'Android', 'Uber Eats Web']),
      time: `${random.pick([11, 12, 12, 13, 17, 18, 18, 19, 19, 19, 20, 21])}:${random.between(10, 59)}`,
      member: random.chance(0.4) ? 'Uber One' : 'Non-member',
    };
    const fee = cents(-(sales + promo) * (mode === 'Pickup' ? 0.06 : day < '2025-08' ? 0.25 : 0.3));
    const tips = sales && mode === 'Pickup' && random.chance(0.5) ? random.between(1, 6) : 0;
    const sold = { ...order, status, sales, tax: cents(sales * 0.08), promo, fee, tips };
    const refund = cents((-sales * random.between(15, 60)) / 100);
    return sales && random.chance(0.055) ? [sold, { ...order, status: 'Refund', refund }] : [sold];
  });
  const paid = lines.map((line) => ({
    ...line,
    gross: cents(line.sales + line.tax),
    payout: cents(line.sales + line.tax + line.refund + line.promo + line.fee + line.tips + line.other),
  }));
  const workflows = new Map(paid.map(({ id }) => [id, id && [8, 4, 4, 4, 12].map(hex).join('-')]));
  const headings = list(`Store Name, Store ID, Order ID, Workflow ID, Dining Mode, Payment Mode, Order Channel,
    Order Status, Order Date, Order Accept Time, Customer Uber-Membership Status, Currency Code, Sales (excl. tax),
    Tax on Sales, Sales (incl. tax), Refunds (incl tax), Promotions on items, Marketplace Fee, Tips, Other payments,
    Total payout, Price adjustments (excl. tax), Bag Fee, Other payments description, Payout Date, Payout reference ID`);
  const rows = paid.map((line) => {
    const store = stores.indexOf(line.store) + 1;
    const [hour, minute] = line.time?.split(':') ?? [];
    return [
      ...[line.store, `SY-0${store}`, line.id, workflows.get(line.id), line.mode, line.id && 'Digital', line.channel],
      ...[line.status, american(line.day), hour && `${Number(hour) % 12 || 12}:${minute} ${hour < '12' ? 'AM' : 'PM'}`],
      ...[line.member, 'USD', line.sales, line.tax, line.gross, line.refund, line.promo, line.fee, line.tips],
      ...[line.other, line.payout, 0, 0, line.description, line.paid_on && american(line.paid_on)],
      line.paid_on && `${(Date.parse(line.paid_on) + store).toString(36).toUpperCase()}QX`,
    ];
  });
  return { files: { 'payment_details_2025-05-01_2025-09-16.csv': [headings, ...rows] }, reference: { lines: paid } };
}
