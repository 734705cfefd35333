import { expect, test } from 'vitest';
import { folderWith, opened, sqliteFile } from '../../../support/data.ts';
import { csv, FIRST_LINES, ORDER_LINES, thingsIn } from './support.ts';

const times = <Row>(count: number, row: (index: number) => Row): Row[] =>
  Array.from({ length: count }, (_, i) => row(i));

test('an order, its customer and its products are found in seven lines', async () => {
  expect(await thingsIn({ 'export.csv': ORDER_LINES })).toEqual({
    order: ['Order No', 'Order Date', 'Status', 'Shipping'],
    customer: ['Customer ID', 'Customer Name'],
    product: ['SKU', 'Product Name'],
  });
});

test('fields on the first line alone are the order’s', async () => {
  expect(await thingsIn({ 'orders.csv': FIRST_LINES })).toMatchObject({
    order: ['Name', 'Payment Status', 'Total', 'Created'],
  });
});

test('and so is a charge that is 0 on its later lines', async () => {
  const rows = times(12, (i) => [i >> 1, `Thing ${i}`, 10 + i, i % 2 ? 0 : 3 + (i % 4)]);
  expect((await thingsIn({ 'list.csv': csv('Order ID,Item,Amount,Shipping', rows) })).order).toEqual([
    'Order ID',
    'Shipping',
  ]);
});

test('what someone is paid each month stays with the month, however steady it is', async () => {
  const rows = times(48, (i) => {
    const who = i % 8;
    return [
      who + 1,
      `Person ${'ABCDEFGH'[who]}`,
      `Team ${who % 3}`,
      24000 + 1200 * who,
      `2026-0${1 + (i >> 3)}-25`,
      2000 + 100 * who,
      400 + 20 * who,
    ];
  });
  const heading = 'Employee ID,Employee Name,Department,Annual Salary,Pay Date,Gross Pay,Employee Tax';
  expect(await thingsIn({ 'payroll.csv': csv(heading, rows) })).toEqual({
    employee: ['Employee ID', 'Employee Name', 'Department', 'Annual Salary'],
  });
});

test('equal instalments are each paid, and the invoice’s own amount is not', async () => {
  const rows = times(60, (i) => [
    `INV-${i % 20}`,
    `2026-0${1 + Math.floor(i / 20)}-10`,
    300 + 30 * (i % 20),
    100 + 10 * (i % 20),
  ]);
  expect(await thingsIn({ 'payments.csv': csv('Invoice No,Date,Invoice Amount,Amount', rows) })).toEqual({
    invoice: ['Invoice No', 'Invoice Amount'],
  });
});

test('two seats at one fare are two fares', async () => {
  const rows = times(60, (i) => [`B${i >> 1}`, `Seat ${i}`, 40 + (i >> 1), i % 7]);
  const things = await thingsIn({ 'seats.csv': csv('Booking Ref,Seat,Fare,Bag Fee', rows) });
  expect(things).toEqual({ booking: ['Booking Ref'] });
});

test('a total with no amounts beside it is the order’s only if it grows with the lines', async () => {
  const lines = (order: number): number => 1 + (order % 3);
  const table = (total: (order: number) => number): string =>
    csv(
      'Order ID,Guest Of,Total',
      times(40, (order) => times(lines(order), (line) => [order, `Seat ${line}`, total(order)])).flat(),
    );
  const price = (order: number): number => 20 + 5 * (order % 4);
  expect((await thingsIn({ 'list.csv': table(price) })).order).toEqual(['Order ID']);
  expect((await thingsIn({ 'list.csv': table((order) => price(order) * lines(order)) })).order).toEqual([
    'Order ID',
    'Total',
  ]);
});

test('an invoice number with a letter on a few credit notes loses none of them', async () => {
  const rows = times(200, (i) => [`${i < 196 ? '' : 'C'}${7000 + (i >> 1)}`, i]);
  const [{ attributes }] = (await opened(folderWith({ 'list.csv': csv('InvoiceNo,Amount', rows) }))).catalog.entities;
  expect(attributes[0]).toMatchObject({ distinct: 100, empty: 0 });
});

test.for([
  [
    'a row that was entered twice',
    csv('Ticket ID,Subject,Hours', [...times(40, (i) => [i, `Fault ${i}`, i % 5]), [3, 'Again', 9]]),
  ],
  ['namesakes', 'Name,Team,Age\nAl Roe,Red,30\nAl Roe,Red,30\nBo Li,Blue,41\nCy Ng,Red,25\n'],
  [
    'a code that sorts rows into groups',
    csv(
      'Account Code,Memo,Amount',
      times(30, (i) => [200 + (i % 3), `Memo ${i}`, i]),
    ),
  ],
  ['a few rows that happen to agree', 'Supplier,Colour,Weight\nAsh,Red,3\nAsh,Red,3\nElm,Blue,4\nOak,Red,5\n'],
])('%s is no thing', async ([, text]) => {
  expect(await thingsIn({ 'list.csv': text })).toEqual({});
});

test('nor are products with one name and an id each', async () => {
  const rows = times(30, (i) => [i, `Make ${i % 6}`, `Type ${i % 3}`]);
  expect(await thingsIn({ 'products.csv': csv('Product ID,Product Name,Type', rows) })).toEqual({});
});

test('a thing that has a table of its own is not found again', async () => {
  const things = await thingsIn({
    'export.csv': ORDER_LINES,
    'customers.csv': 'Customer ID,Name\nC1,Ida Marsh\nC2,Raj Noor\nC3,Tove Lind\n',
  });
  expect(Object.keys(things)).toEqual(['order', 'product']);
});

test('a table too large to read whole is judged by runs of its rows', async () => {
  const file = sqliteFile(`
    CREATE TABLE sales (order_id INTEGER, item TEXT, amount REAL, freight REAL);
    WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 29999)
    INSERT INTO sales SELECT i / 3, 'Item ' || (i % 50), i % 97, (i / 3) % 11 FROM n`);
  const [{ things }] = (await opened(file)).catalog.entities;
  expect(things.map(({ attributes }) => attributes)).toEqual([['sales.order_id', 'sales.freight']]);
});

const linksIn = async (source: string) => (await opened(source)).catalog.links;

test('a payroll is linked to its roster by first and last name', async () => {
  const links = await linksIn(
    folderWith({
      'staff.csv': 'First Name,Last Name,Title\nAl,Roe,Welder\nAl,Ng,Clerk\nBo,Roe,Clerk\n',
      'pay.csv': 'First Name,Last Name,Gross\nAl,Roe,9\nAl,Ng,8\nAl,Roe,9\nBo,Roe,7\n',
    }),
  );
  expect(links).toMatchObject([
    { from: ['pay.First Name', 'pay.Last Name'], to: ['staff.First Name', 'staff.Last Name'], toOne: true },
  ]);
});

test('a name beside an id is no second relation', async () => {
  const links = await linksIn(
    folderWith({
      'accounts.csv': 'Account ID,Account Name\nA01,Ashby\nA02,Birch\n',
      'deals.csv': 'Deal ID,Account Name,Account ID\nD1,Ashby,A01\nD2,Ashby,A01\nD3,Birch,A02\n',
    }),
  );
  expect(links.filter(({ spare }) => !spare).map(({ from }) => from)).toEqual([['deals.Account ID']]);
});

test('a warehouse’s own key is referred to beside a SKU, and an account’s manager is among the staff', async () => {
  const links = await linksIn(
    sqliteFile(`
      CREATE TABLE products (product_key INT, sku TEXT); INSERT INTO products VALUES (1, 'AB-1'), (2, 'AB-2');
      CREATE TABLE sales (product_key INT, amount REAL); INSERT INTO sales VALUES (1, 5), (1, 6), (2, 7);
      CREATE TABLE staff (id INT, name TEXT); INSERT INTO staff VALUES (1, 'Al Roe'), (2, 'Bo Li');
      CREATE TABLE accounts (id INT, name TEXT, manager_id INT);
      INSERT INTO accounts VALUES (1, 'Ashby', 2), (2, 'Birch', 1), (3, 'Cole', 1)`),
  );
  expect(links.map(({ id }) => id)).toEqual(['sales.product_key>products.product_key', 'accounts.manager_id>staff.id']);
});

test('a property’s id refers to the properties', async () => {
  const links = await linksIn(
    folderWith({
      'properties.csv': 'property_id,town\n1,Leeds\n2,York\n',
      'lets.csv': 'property_id,rent\n1,5\n1,6\n2,7\n',
    }),
  );
  expect(links.map(({ id }) => id)).toEqual(['lets.property_id>properties.property_id']);
});
