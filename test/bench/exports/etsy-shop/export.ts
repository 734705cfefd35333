// A maker's sold order items from Etsy. An order's discount, shipping and tax are on its first line only.
import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const listings = list(`Speckled Stoneware Mug|Handmade Coffee Cup|32, Ramen Bowl|Noodle Lover Gift|44,
  Ring Dish|Engagement Keepsake|16.5, Spoon Rest|Farmhouse Kitchen|18, Bud Vase|Minimalist Decor|24,
  Hanging Planter|Indoor Garden|48, Espresso Mug|Small Pottery Cup|22, Butter Keeper|French Crock|54,
  Incense Holder|Meditation Gift|14.75, Serving Platter|Wedding Present|89`).map((text) => text.split('|'));
const places = list(`Portland|OR|97214|United States, Oakland|CA|94610|United States, Austin|TX|78704|United States,
  Brooklyn|NY|11215|United States, San Diego|CA|92103|United States, Boston|MA|02118|United States,
  Toronto|ON|M4K 1N2|Canada, Denver|CO|80205|United States, Bristol||BS6 5QA|United Kingdom,
  Hobart|TAS|7000|Australia, Leipzig||04109|Germany`).map((text) => text.split('|'));
const padded = (day: string, from = 0) => `${day.slice(5, 7)}/${day.slice(8)}/${day.slice(from, 4)}`;

export function make(random: Random): Export {
  const buyers = times(420, (i) => ({ name: person(i).join(' '), place: random.favouring(places) }));
  const days = times(520, () => random.day(random.chance(0.25) ? '2025-08-15' : '2025-01-01', '2025-11-17')).sort();
  const rows: object[] = [];
  const reference: Export['reference'] = { orders: [], items: [] };
  days.forEach((day, i) => {
    const id = 3541200000 + i * 6173;
    const { name: buyer, place } = random.favouring(buyers);
    const label = `${buyer} (${buyer.toLowerCase().replace(/[^a-z]/g, '')})`;
    const [city, state, zip, country] = place;
    const chosen = new Set(times(random.favouring([1, 1, 2, 3]), () => random.favouring(listings)));
    const lines = [...chosen].map((listing) => ({ listing, quantity: random.favouring([1, 1, 1, 2, 2, 4]) }));
    const total = lines.reduce((sum, { listing, quantity }) => sum + Number(listing[2]) * quantity, 0);
    const coupon = random.chance(0.22) ? random.oneOf('THANKYOU10, WELCOME15, COMEBACK20, THANKYOU10') : null;
    const discount = Math.round(total * Number(coupon?.slice(-2) ?? 0)) / 100;
    const home = country === 'United States';
    const shipping = home ? (total > 75 ? 0 : 7.95) : 21.5;
    const tax = home && state !== 'OR' ? Math.round((total - discount) * 7.25) / 100 : 0;
    const sent = plusDays(day, random.between(1, 8));
    const shipped = sent > '2025-11-17' ? null : sent;
    reference.orders.push({
      id,
      day,
      buyer,
      label,
      city,
      state: state || null,
      country,
      coupon,
      discount,
      shipping,
      tax,
      total,
      shipped,
    });
    lines.forEach(({ listing, quantity }, line) => {
      const [item, price] = [`${listing[0]} | ${listing[1]}`, Number(listing[2])];
      const color = random.favouring(list('Sage, Oatmeal, Midnight Blue, Rust'));
      const sku = `KLN-${101 + listings.indexOf(listing)}`;
      const once = (amount: number) => (line === 0 ? amount.toFixed(2) : '0');
      reference.items.push({ id, day, item, sku, color, quantity, price, total: price * quantity, country });
      rows.unshift({
        'Sale Date': padded(day, 2),
        'Item Name': item,
        Buyer: label,
        Quantity: quantity,
        Price: price.toFixed(2),
        'Coupon Code': coupon,
        'Coupon Details': coupon && `${coupon} - % off`,
        'Discount Amount': once(discount),
        'Shipping Discount': '0.00',
        'Order Shipping': once(shipping),
        'Order Sales Tax': once(tax),
        'Item Total': price * quantity,
        Currency: 'USD',
        'Transaction ID': 4410000000 + rows.length * 977,
        'Listing ID': 1620448000 + listings.indexOf(listing) * 7411,
        'Date Paid': padded(day),
        'Date Shipped': shipped && padded(shipped),
        'Ship Name': buyer,
        'Ship Address1': `${buyer.length * 17} Alder St`,
        'Ship Address2': '',
        'Ship City': city,
        'Ship State': state,
        'Ship Zipcode': zip,
        'Ship Country': country,
        'Order ID': id,
        Variations: `Color:${color},Gift wrap:${random.chance(0.15) ? 'Yes' : 'No'}`,
        'Order Type': 'online',
        'Listings Type': 'listing',
        'Payment Type': 'online_cc',
        'InPerson Discount': '',
        'InPerson Location': '',
        'VAT Paid by Buyer': 0,
        SKU: sku,
      });
    });
  });
  return { files: { 'EtsySoldOrderItems2025.csv': rows }, reference };
}
