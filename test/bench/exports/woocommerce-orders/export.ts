// A tea shop's WooCommerce orders, from an export plug-in: a row for each line item, with the order's figures on each.
import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const cents = (amount: number) => Math.round(amount * 100) / 100;
const products = [
  ['Earl Grey Cream', 'Black Tea', 14],
  ['Ceremonial Matcha', 'Green Tea', 32],
  ['Masala Chai', 'Black Tea', 13.5],
  ['Jasmine Pearls', 'Green Tea', 21],
  ['Chamomile Blossom', 'Herbal', 11],
  ['Glass Teapot', 'Teaware', 38],
  ['Peppermint Leaf', 'Herbal', 9.5],
  ['Bamboo Whisk', 'Teaware', 17],
  ['Sampler Box', 'Gifts', 45],
  ['Cast Iron Kettle', 'Teaware', 79],
] as const;
const places = list(
  'Portland/OR/97205, Seattle/WA/98103, Oakland/CA/94610, Austin/TX/78704, Albany/NY/12203, San Diego/CA/92103',
);
const coupons = { welcome10: 0.1, teaclub15: 0.15, summer20: 0.2 };

export function make(random: Random): Export {
  const [orders, lines, rows] = times(3, () => []);
  const customers = times(150, (index) => ({ index, name: person(index), place: random.favouring(places).split('/') }));
  for (let n = 0; n < 350; n++) {
    const day = plusDays('2024-09-01', Math.floor((n / 349) ** 0.85 * 407));
    const id = 5200 + n * 3;
    const { index, name, place } = random.favouring(customers.slice(0, 40 + Math.floor(n / 3)));
    const email = `${name.join('.')}@post.example`.toLowerCase().replace('ë', 'e').replace("'", '');
    const status =
      day > '2025-10-05'
        ? random.oneOf('Processing, Processing, On hold, Completed')
        : random.chance(0.88)
          ? 'Completed'
          : random.oneOf('Refunded, Refunded, Cancelled, Failed');
    const codes = Object.keys(coupons).slice(0, /2025-0[678]/.test(day) ? 3 : 2);
    const coupon = random.chance(0.3) ? random.pick(codes) : null;
    const items = [...new Set(times(random.between(1, 3), () => random.favouring(products)))].map((product) => {
      const qty = random.favouring([1, 1, 2, 3]);
      return { product, qty, before: qty * product[2], after: cents(qty * product[2] * (1 - (coupons[coupon] ?? 0))) };
    });
    const subtotal = items.reduce((sum, item) => sum + item.before, 0);
    const discount = cents(subtotal - items.reduce((sum, item) => sum + item.after, 0));
    const method = subtotal >= 75 ? 'Free shipping' : random.favouring(list('Flat rate, Flat rate, Express'));
    const shipping = { 'Free shipping': 0, 'Flat rate': 6.5, Express: 14 }[method];
    const tax = place[1] === 'WA' ? cents((subtotal - discount) * 0.1) : 0;
    const total = cents(subtotal - discount + shipping + tax);
    const refund = status === 'Refunded' ? total : status === 'Completed' && random.chance(0.05) ? 5 : 0;
    const payment = random.favouring(list('Credit Card (Stripe), PayPal, Apple Pay'));
    const placed = ['Cancelled', 'Failed'].includes(status) ? 0 : 1;
    const done = ['Completed', 'Refunded'].includes(status) ? plusDays(day, random.between(1, 5)) : null;
    const completed = done && (done > '2025-10-13' ? '2025-10-13' : done);
    const time = `${random.between(10, 22)}:${random.between(10, 59)}`;
    const note = random.chance(0.07) ? random.oneOf('Leave on the porch, Gift - no receipt please') : '';
    const shared = { id, day, status, placed, customer: name.join(' '), email };
    const sums = { subtotal, discount, shipping, tax, total, refund, net: cents(total - refund) };
    orders.push({ ...shared, city: place[0], state: place[1], payment, method, coupon, completed, ...sums });
    items.forEach(({ product, qty, before, after }, line) => {
      lines.push({ ...shared, product: product[0], category: product[1], qty, subtotal: before, total: after });
      rows.push({
        'Order Number': id,
        'Order Status': status,
        'Order Date': `${day} ${time}`,
        'Paid Date': placed && status !== 'On hold' ? `${day} ${time}` : '',
        'Completed Date': completed ? `${completed} ${time}` : '',
        'Customer Note': note,
        'Customer User ID': index % 4 === 3 ? 0 : 100 + index,
        'First Name (Billing)': name[0],
        'Last Name (Billing)': name[1],
        'Company (Billing)': '',
        'Address 1&2 (Billing)': `${12 + index * 7} Alder St`,
        'City (Billing)': place[0],
        'State Code (Billing)': place[1],
        'Postcode (Billing)': place[2],
        'Country Code (Billing)': 'US',
        'Email (Billing)': email,
        'City (Shipping)': place[0],
        'State Code (Shipping)': place[1],
        'Payment Method Title': payment,
        'Cart Discount Amount': discount.toFixed(2),
        'Order Subtotal Amount': subtotal.toFixed(2),
        'Shipping Method Title': method,
        'Order Shipping Amount': shipping.toFixed(2),
        'Order Refund Amount': refund.toFixed(2),
        'Order Total Amount': total.toFixed(2),
        'Order Total Tax Amount': tax.toFixed(2),
        SKU: `${product[1].slice(0, 3).toUpperCase()}-${101 + products.indexOf(product)}`,
        'Item #': line + 1,
        'Item Name': product[0],
        Category: product[1],
        Quantity: qty,
        'Item Cost': product[2].toFixed(2),
        'Order Line Subtotal': before.toFixed(2),
        'Order Line Total': after.toFixed(2),
        'Coupon Code': coupon ?? '',
        'Discount Amount': coupon ? discount.toFixed(2) : '',
      });
    });
  }
  return { files: { 'orders-2025-10-14-08-41-07.csv': rows }, reference: { orders, lines } };
}
