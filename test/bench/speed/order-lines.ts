// A shop's export, which gives all the inference something to find: orders, customers and products repeated on each line.
import { appendFileSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratch } from './measure.ts';

const HEADER = ['Order ID', 'Order Date', 'Shipping', 'Customer', 'City', 'Product', 'Unit Price', 'Quantity'];
const CITIES = ['Portland', 'Tacoma', 'Eugene', 'Zürich', 'Boise', 'Bend', 'Spokane'];
/** Further columns are called by these, since numbered ones would be read as one column with many values. */
const PARTS = ['Packing', 'Billing', 'Return', 'Gift', 'Customs', 'Repair', 'Storage', 'Survey', 'Freight'];
const OF_PART = ['Reference', 'Date', 'Fee', 'Contact', 'Town', 'Grade', 'Weight', 'Count'];
const DAYS = Array.from({ length: 1000 }, (_, day) => new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10));

function writeLines(path: string, rows: number, parts: readonly string[]): void {
  let seed = 1;
  const below = (limit: number) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const money = (cents: number) => (cents / 100).toFixed(2);
  const order = (id: number, customer: number) => [
    `SO-${id}`,
    DAYS[below(1000)],
    money(below(2000)),
    `Customer ${customer}`,
    CITIES[customer % 7],
  ];
  const item = (product: number) => [`Product ${product}`, money(199 + ((product * 7919) % 9000)), 1 + below(20)];
  const part = () => [...order(below(1e6), below(20_000)), 'ABCD'[below(4)], money(below(9000)), below(50)];
  let text = `${[...HEADER, ...parts.flatMap((name) => OF_PART.map((noun) => `${name} ${noun}`))]}\n`;
  let [orders, fields] = [0, []];
  for (let line = 1; line <= rows; line++) {
    if (line === 1 || below(3) === 0) fields = order(++orders, below(20_000));
    text += `${[...fields, ...item(below(500)), ...parts.flatMap(part)]}\n`;
    if (line % 10_000 > 0 && line < rows) continue;
    appendFileSync(path, text);
    text = '';
  }
}

/** A CSV file of 8 columns, or of 80, written on first use. */
export function orderLinesFile(rows: number, columns: 8 | 80 = 8): string {
  const path = join(scratch, `${rows}x${columns}`, 'order_lines.csv');
  if (mkdirSync(dirname(path), { recursive: true })) writeLines(path, rows, columns === 8 ? [] : PARTS);
  return path;
}
