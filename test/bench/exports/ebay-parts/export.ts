import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-11-17';
const months = list('Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec');
const parts: [string, string, string, number][] = [
  ['Front Brake Pads', 'BRK', 'Brakes', 38],
  ['Headlight Assembly', 'HDL', 'Lighting', 115],
  ['Alternator', 'ALT', 'Electrical', 135],
  ['Ignition Coil', 'IGN', 'Electrical', 24],
  ['Side Mirror', 'MIR', 'Body', 62],
  ['Brake Rotor', 'ROT', 'Brakes', 54],
  ['Radiator', 'RAD', 'Cooling', 128],
  ['Control Arm', 'ARM', 'Suspension', 71],
  ['Tail Light', 'TLT', 'Lighting', 66],
  ['Water Pump', 'WTR', 'Cooling', 49],
];
const vehicles = list(`Ford F-150 2015-2020, Honda Civic 2016-2021, Toyota Camry 2012-2017, Jeep Wrangler 2007-2018,
  Chevy Silverado 2014-2018, Subaru Outback 2015-2019`);
const places = list(`Houston|TX, Fresno|CA, Tampa|FL, Dayton|OH, El Paso|TX, Buffalo|NY, San Diego|CA, Macon|GA,
  Tucson|AZ, Lansing|MI, Spokane|WA, Hamilton|ON`).map((place) => place.split('|'));
const date = (day: string | null) => day && `${months[Number(day.slice(5, 7)) - 1]}-${day.slice(8)}-${day.slice(2, 4)}`;
const dollars = (value: number) => `$${value.toLocaleString('en-US', { minimumFractionDigits: 2 })}`;
const cents = (value: number) => Math.round(value * 100) / 100;

export function make(random: Random): Export {
  const listings = parts.flatMap(([part, code, category, price], p) =>
    vehicles.map((vehicle, v) => ({
      item: String(285100420000 + (p * 6 + v) * 7331),
      title: `${part} for ${vehicle}`,
      sku: `${code}-${1100 + p * 60 + v * 7}`,
      category,
      condition: random.favouring(list('New, Used, Remanufactured')),
      price: price + random.between(0, 22) + 0.95,
      available: random.chance(0.12) ? 0 : random.between(1, 34),
      watchers: random.between(0, 57),
    })),
  );
  const buyers = times(620, (i) => {
    const [city, state] = random.favouring(places);
    const username = `${person(i)[0].slice(0, 2).toLowerCase()}_${random.oneOf('garage, motors, wrench, auto')}${i + 11}`;
    return { buyer: person(i).join(' '), username, city, state, country: state === 'ON' ? 'Canada' : 'United States' };
  });
  const selling = listings.filter((_, i) => i % 17 !== 16);
  const lines = times(980, () => random.day(random.chance(0.2) ? '2025-05-01' : '2024-09-01', today))
    .sort()
    .flatMap((day, i) => {
      const shipped = plusDays(day, random.favouring([1, 1, 1, 2, 2, 3, 4, 6]));
      const buyer = random.favouring(buyers);
      const order = {
        record: 4100 + i,
        order_no: `${random.between(10, 27)}-${12000 + i}-${random.between(10000, 99999)}`,
        day,
        ...buyer,
        ship_by: plusDays(day, 3),
        shipped: shipped > today || (day > '2025-11-08' && random.chance(0.3)) ? null : shipped,
        service: random.favouring(list('USPS Ground Advantage, UPS Ground, FedEx Home Delivery, USPS Priority Mail')),
      };
      const items = new Set(times(random.chance(0.18) ? random.between(2, 3) : 1, () => random.favouring(selling)));
      return [...items].map(({ item, title, sku, category, condition, price: listed }) => {
        const quantity = random.chance(0.2) ? random.pick([2, 2, 4]) : 1;
        const price = cents(listed - (random.chance(0.2) ? random.between(2, 8) : 0));
        const shipping = random.chance(0.55) ? 0 : random.pick([7.95, 12.5, 18.75]);
        const sales = cents(price * quantity);
        const tax = buyer.state === 'ON' ? 0 : cents(sales * 0.07);
        return {
          ...{ ...order, item, title, sku, category, condition, quantity, price, sales, shipping, tax },
          total: cents(sales + shipping + tax),
          promoted: random.chance(0.34) ? 'Yes' : 'No',
          feedback: order.shipped && random.chance(0.45) ? (random.chance(0.05) ? 'Negative' : 'Positive') : null,
        };
      });
    });
  const report = lines.toReversed().map((line, i) => ({
    'Sales Record Number': line.record,
    'Order Number': line.order_no,
    'Buyer Username': line.username,
    'Buyer Name': line.buyer,
    'Buyer Email': `${line.username}@members.example`,
    'Buyer Note': random.chance(0.03) ? random.oneOf('Leave at side door, Please confirm fitment') : null,
    'Ship To Name': line.buyer,
    'Ship To City': line.city,
    'Ship To State': line.state,
    'Ship To Country': line.country,
    'Item Number': line.item,
    'Item Title': line.title,
    'Custom Label': line.sku,
    'Sold Via Promoted Listings': line.promoted,
    Quantity: line.quantity,
    'Sold For': dollars(line.price),
    'Shipping And Handling': dollars(line.shipping),
    'Seller Collected Tax': '$0.00',
    'eBay Collected Tax': dollars(line.tax),
    'Electronic Waste Recycling Fee': '$0.00',
    'Total Price': dollars(line.total),
    'eBay Collected Tax and Fees Included in Total': 'Yes',
    'Sale Date': date(line.day),
    'Paid On Date': date(line.day),
    'Ship By Date': date(line.ship_by),
    'Shipped On Date': date(line.shipped),
    'Feedback Left': line.shipped ? 'Yes' : 'No',
    'Feedback Received': line.feedback,
    'My Item Note': null,
    'Shipping Service': line.service,
    'Tracking Number': line.shipped && `TRK${7700000 + line.record * 13}`,
    'Transaction ID': String(10061230000000 + i * 911),
    'Variation Details': null,
    'Global Shipping Program': 'No',
    'eBay Plus': 'No',
  }));
  const headings = Object.keys(report[0]);
  const blank = headings.map(() => '');
  return {
    files: {
      'eBay-OrdersReport-Nov-18-2025-06_12_40-0700.csv': [
        ...[blank, headings, blank, ...report.map(Object.values), ['']],
        [report.length, 'record(s) downloaded', ''],
        ['Seller ID : brandreth_auto_parts'],
      ],
      'eBay-all-active-listings-report-2025-11-18.csv': listings.map((listing) => ({
        'Item number': listing.item,
        Title: listing.title,
        'Variation details': null,
        'Custom label (SKU)': listing.sku,
        'Available quantity': listing.available,
        Format: 'FIXED_PRICE',
        Currency: 'USD',
        'Current price': listing.price,
        Watchers: listing.watchers,
        Bids: null,
        'Start date': `${date(random.day('2024-02-01', '2024-08-25'))} 09:14:07 PDT`,
        'eBay category 1 name': listing.category,
        'Listing site': 'US',
        Condition: listing.condition,
      })),
    },
    reference: { lines, listings },
  };
}
