// A retailer's workbook of order lines, with the returned orders and the regional managers on sheets of their own.
import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const products =
  list(`Office Supplies|Binders|Corvane Ring Binder|8.4|0.42, Office Supplies|Paper|Whitlow Copy Paper|12.9|0.45,
  Technology|Phones|Telmora Desk Phone|129.99|0.3, Furniture|Chairs|Ostrel Task Chair|214.98|0.24,
  Office Supplies|Storage|Stackwell File Cart|64.2|0.22, Technology|Accessories|Nimbra Wireless Mouse|29.99|0.36,
  Furniture|Tables|Harlund Conference Table|486.5|0.08, Office Supplies|Binders|Corvane Binding Machine|152|0.4,
  Furniture|Bookcases|Harlund 5-Shelf Bookcase|170.98|0.11, Technology|Phones|Telmora Headset|79.95|0.28,
  Office Supplies|Art|Pennick Marker Set|6.48|0.33, Furniture|Chairs|Ostrel Folding Stool|48.7|0.2,
  Technology|Copiers|Duplexa 400 Copier|899.99|0.44, Office Supplies|Labels|Whitlow Address Labels|4.91|0.47`).map(
    (text) => text.split('|'),
  );
const places = list(`Los Angeles|California|90036|West, New York City|New York|10024|East, Houston|Texas|77041|Central,
  Seattle|Washington|98103|West, Philadelphia|Pennsylvania|19140|East, Miami|Florida|33142|South,
  San Francisco|California|94110|West, Chicago|Illinois|60623|Central, Atlanta|Georgia|30318|South,
  Columbus|Ohio|43229|East, Dallas|Texas|75220|Central, Richmond|Virginia|23223|South`).map((text) => text.split('|'));
const modes = list('Standard Class, Second Class, First Class, Same Day');
const headings = list(`Row ID, Order ID, Order Date, Ship Date, Ship Mode, Customer ID, Customer Name, Segment, Country,
  City, State, Postal Code, Region, Product ID, Category, Sub-Category, Product Name, Sales, Quantity, Discount, Profit`);
const date = (day: string) => ({ value: Date.parse(day) / 864e5 + 25569, format: 14 });
const rounded = (value: number) => Number(value.toFixed(4));

export function make(random: Random): Export {
  const segments = times(160, () => random.favouring(list('Consumer, Corporate, Home Office')));
  const managers = list('West, East, Central, South').map((region, i) => ({
    manager: person(700 + i).join(' '),
    region,
  }));
  const rows: unknown[][] = [headings];
  const returns = [['Returned', 'Order ID']];
  const lines: Export['reference'][string] = [];
  for (let i = 0; i < 720; i++) {
    const day = random.day(random.chance(0.15) ? '2024-07-01' : '2023-01-01', '2025-12-08');
    const id = `US-${day.slice(0, 4)}-${100006 + i * 91}`;
    const who = random.between(0, 159);
    const [first, last] = person(who);
    const [customer, segment] = [`${first} ${last}`, segments[who]];
    const [city, state, zip, region] = random.favouring(places);
    const mode = random.favouring(modes);
    const shipped = plusDays(day, mode === 'Same Day' ? 0 : random.between(4, 6) - modes.indexOf(mode));
    const returned = Number(random.chance(0.07));
    if (returned) returns.push(['Yes', id]);
    for (const item of new Set(times(random.favouring([1, 2, 3, 4]), () => random.favouring(products)))) {
      const [category, sub, product, price, margin] = item;
      const quantity = random.favouring([2, 3, 1, 4, 5, 7, 9]);
      const discount = random.favouring(state === 'Texas' ? [0.2, 0.4, 0.6] : [0, 0, 0.1, 0.2, 0.3]);
      const sales = rounded(Number(price) * quantity * (1 - discount));
      const profit = rounded(Number(price) * quantity * (Number(margin) - discount));
      const code =
        `${category.slice(0, 3)}-${sub.slice(0, 2)}-${10000410 + products.indexOf(item) * 137}`.toUpperCase();
      const buyer = [`${first[0]}${last[0]}-${10015 + who * 15}`, customer, segment];
      const place = ['United States', city, state, Number(zip), region];
      const sold = [code, category, sub, product, sales, quantity, discount, profit];
      rows.push([rows.length, id, date(day), date(shipped), mode, ...buyer, ...place, ...sold]);
      const order = { id, day, shipped, mode, customer, segment, city, state, region, returned };
      lines.push({ ...order, category, sub, product, sales, quantity, discount, profit });
    }
  }
  const sheets = [
    { name: 'Orders', rows },
    { name: 'Returns', rows: returns },
    { name: 'People', rows: [['Regional Manager', 'Region'], ...managers.map(Object.values)] },
  ];
  return { files: { 'Retail Orders 2023-2025.xlsx': sheets }, reference: { lines, managers } };
}
