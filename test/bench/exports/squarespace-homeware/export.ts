import { list, person, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const products: [string, number, string][] = [
  ['Stoneware Mug', 24, 'Oat, Slate, Moss'],
  ['Beeswax Candle', 18, ''],
  ['Linen Napkin Set', 42, 'Oat, Rust'],
  ['Dinner Plate', 32, 'Oat, Slate'],
  ['Wool Throw', 145, 'Rust, Moss'],
  ['Walnut Serving Board', 68, ''],
  ['Bud Vase', 28, 'Slate, Moss'],
  ['Seagrass Basket', 54, 'Small, Large'],
  ['Table Lamp', 189, ''],
  ['Jute Doormat', 46, ''],
];
const places = list('Portland/OR, Seattle/WA, Oakland/CA, San Diego/CA, Brooklyn/NY, Austin/TX, Denver/CO');
const cents = (amount: number) => Math.round(amount * 100) / 100;

export function make(random: Random): Export {
  const lines: Export['reference'][string] = [];
  const rows: object[] = [];
  const days = times(820, () => random.day(random.chance(0.2) ? '2025-05-01' : '2024-01-02', '2025-10-20')).sort();
  const orders = days.map((day, i) => {
    const at = random.between(0, 60 + Math.floor(i / 2));
    const [city, state] = places[at % 7].split('/');
    const first = random.favouring(times(10, (n) => n));
    const items = times(random.favouring([1, 2, 3]), (n) => {
      const index = (first + n * 3) % 10;
      const [product, price, variants] = products[index];
      const variant = variants ? random.oneOf(variants) : null;
      return {
        product,
        price,
        variant,
        sku: `SQ${4100 + index}${variant?.slice(0, 2).toUpperCase() ?? ''}`,
        qty: random.favouring(price > 60 ? [1] : [1, 1, 2, 4]),
      };
    });
    const subtotal = items.reduce((sum, item) => sum + item.qty * item.price, 0);
    const code = random.chance(0.22) ? random.favouring(list('WELCOME10, NEST15, FRIENDS20')) : null;
    const discount = code ? cents((subtotal * Number(code.slice(-2))) / 100) : 0;
    const method = random.favouring(list('Standard, Standard, Express, Local Pickup'));
    const shipping = method === 'Express' ? 19 : method === 'Standard' && subtotal < 150 ? 8.5 : 0;
    const tax = state === 'OR' ? 0 : cents((subtotal - discount) * 0.075);
    const total = cents(subtotal - discount + shipping + tax);
    const status = random.chance(0.025) ? 'cancelled' : day > '2025-10-12' ? 'pending' : 'fulfilled';
    const refunded = status === 'cancelled' || (status === 'fulfilled' && random.chance(0.04)) ? total : 0;
    const order = {
      id: 10001 + i,
      day,
      customer: person(at).join(' '),
      email: `${person(at).join('.').toLowerCase().replace("'", '').replace('ë', 'e')}@example.com`,
      city,
      state,
      subtotal,
      code,
      discount,
      method,
      shipping,
      tax,
      total,
      status,
      refunded,
      shipped:
        status === 'fulfilled'
          ? new Date(Date.parse(day) + random.between(1, 6) * 864e5).toISOString().slice(0, 10)
          : null,
      payment: random.favouring(list('Stripe, PayPal')),
    };
    const stamp = (date: string | null) => date && `${date} 11:${10 + (i % 50)}:00 -0700`;
    items.forEach((item, n) => {
      lines.push({ id: order.id, day, status, refunded, ...item });
      const once = (value: unknown) => (n === 0 ? value : null);
      rows.push({
        'Order ID': order.id,
        Email: order.email,
        'Financial Status': once(refunded ? 'refunded' : 'paid'),
        'Paid at': once(stamp(day)),
        'Fulfillment Status': once(status),
        'Fulfilled at': once(stamp(order.shipped)),
        Currency: once('USD'),
        Subtotal: once(subtotal.toFixed(2)),
        Shipping: once(shipping.toFixed(2)),
        Taxes: once(tax.toFixed(2)),
        'Amount Refunded': once(refunded.toFixed(2)),
        Total: once(total.toFixed(2)),
        'Discount Code': once(code),
        'Discount Amount': once(discount.toFixed(2)),
        'Shipping Method': once(method),
        'Created at': stamp(day),
        'Lineitem quantity': item.qty,
        'Lineitem name': item.product,
        'Lineitem price': item.price.toFixed(2),
        'Lineitem sku': item.sku,
        'Lineitem variant': item.variant,
        'Lineitem requires shipping': 'true',
        'Lineitem taxable': 'true',
        'Billing Name': once(order.customer),
        'Shipping City': once(city),
        'Shipping Province': once(state),
        'Shipping Country': once('United States'),
        'Private Notes': null,
        'Channel Type': once('web'),
        'Payment Method': once(order.payment),
      });
    });
    return order;
  });
  return { files: { 'orders.csv': rows }, reference: { orders, lines } };
}
