import { expect, test } from 'vitest';
import { sensitiveIn } from '../../../domain/access/sensitive/find.ts';
import { folderWith, opened } from '../../support/data.ts';

const JWT = `eyJ${'hbGciOiJ'.repeat(4)}.${'eyJzdWIi'.repeat(14)}.c2ln`;
const key = (prefix: string, n: number): string => `${prefix}${`Zq${n}x`.repeat(6)}`;

/** A file, then each column with two values. A heading that starts with c:, p: or i: is a credential, pay or an identifier. */
const TABLES = `
users.csv | Username=ada;bo | c:Password Hash=9f86d081;60303ae2 | c:API Key=k1x9;k2y8 | c:resetToken=a1b2c3d4e5;f6a7b8c9d0 | c:salt=hjk3jhaa;9sdkjf22 | c:PIN=4821;9034 | c:encrypted_password=x1;x2 | c:totp_secret=JBSWY3DP;KRSXG5CT
  | Password Last Changed=2026-01-05;2026-02-06 | Has Password=Yes;No | API Key Name=ci;laptop | API Keys=2;3 | Tokens=1200;3400 | Token Type=bearer;basic | Email Address=a@example.com;b@example.com | IP Address=10.0.0.1;10.0.0.2
integrations.csv | Name=Billing;Chat | c:Value=${key('sk_live_', 1)};none | c:Extra=${JWT};${JWT}x | c:Target=postgres://app:pw@db/x;postgres://app:pw@db/y | c:Field 3=${key('$2b$10$', 1)};${key('$2b$10$', 2)}
  | Key=APP-1;APP-2 | Commit=9f86d081884c7d659a2f;60303ae22b998861bce3 | Link=https://example.com/a@b;https://example.com:80/c | Token=ETH;BTC
apps.csv | App=Shop;Chat | c:Stripe Key=aa11bb;cc22dd | c:Password for VPN=a1;b2 | Credentials=MD;RN | Pass=Monthly;Annual | Email=a@example.com;b@example.com | Key Contact=Ada;Bo
Sheet1.csv | Name=Ada Finch;Bo Wren | Dept=Ops;Sales | p:Comp=90000;80000 | p:Bonus=1000;2000 | p:Salary This Year=90000;80000 | p:Pay per Period=3400;3000 | Tax Code=1257L;1100L | Net Promoter Score=70;80
customers.csv | Name=John Smith;Mary Baker | i:Address=4 Elm Row;9 Ash Way | Bonus Points=50;60
bills.csv | Bill=B1;B2 | Pay Amount=400;500 | Salary Expense=3000;3100 | Payroll Tax=300;310
settings.csv | Setting=smtp_password;site_name | c:Value=hunter2;Shop
employees.csv | First Name=Ada;Bo | Last Name=Finch;Wren | p:Annual Salary (USD)=91000;72000 | p:Bonus=4000;2500 | p:Hourly Rate=41.5;33 | p:Pay rate=52000 USD;61000 USD | p:Commission %=4;5 | p:401k Contribution=900;700 | p:Salary 2024=88000;70000
  | i:SSN=123456789;223456789 | i:DOB=1990-03-14;1985-11-30 | i:Address Line 1=4 Elm Row;9 Ash Way | i:Home Postcode=AB1 2CD;EF3 4GH | i:Sort Code=20-45-77;40-11-62 | i:Account Number=31926819;55779911 | i:Passport No=K1234567;L7654321 | i:Tax ID=98765432;12345678
  | City=Leeds;York | Office Address=1 Mill St;2 Dock Rd | Pay Grade=B2;C1 | Pay Frequency=Monthly;Weekly | Salary Review Date=2026-04-01;2026-05-01 | Bonus Eligible=Yes;No | Billable Rate=120;140 | Sales YTD=310000;120000 | Holiday Allowance=25;28 | Age=35;40 | Birthplace=Hull;Bath
export.csv | Ref=A1;A2 | i:Field 1=078-05-1120;219-09-9999 | i:Field 2=4111111111111111;5555555555554444 | i:Field 3=GB82 WEST 1234 5698 7654 32;DE89370400440532013000 | i:Field 4=QQ123456C;AB654321A | i:Field 5=4242 4242 4242 4242;3782 822463 10005
  | Part No=100-20-3000;100-20-3001 | Field 6=4111111111111112;5555555555554445 | Field 7=555-201-3000;555-201-3001
run 14.csv | Employee=Ada Finch;Bo Wren | Pay Date=2026-01-30;2026-02-27 | Hours=160;152 | p:Regular=4100.5;3900 | p:Fed W/H=610.2;580 | p:Net=3100.1;2950
earnings.csv | Employee=Ada Finch;Bo Wren | Type=Salary;Overtime | p:Amount=4100;300
shifts.csv | Employee=Ada Finch;Bo Wren | Hours=8;6 | p:Wage=14;15 | p:Labour Cost=112;90 | p:Tips=20;31 | Sales=900;700
orders.csv | Order=1001;1002 | Shipping Name=Priya Raman;Tobias Okonde | i:Shipping Street=4 Elm Row;9 Ash Way | Shipping City=Leeds;York | i:Card Number=1234567812345678;8765432187654321 | Card Last 4=5678;4321 | Loyalty Card=900012345678901;900012345678902
  | Payment Method=Apple Pay;Google Pay | Amount=40;55 | Amount to Pay=10;5 | Commission=4;5.5 | Tip=2;3 | Net=36;50 | Tax=4;5 | PIN Code=560001;110001
clients.csv | Name=Acorn Freight Ltd;Blue Harbour Foods | Billing Address=1 Mill St;2 Dock Rd | Account Number=10023456;10023457 | Tax ID=12-3456789;98-7654321 | Hourly Rate=120;140 | Pay Terms=30;60
contacts.csv | First Name=Ada;Bo | Last Name=Finch;Wren | Company=Acorn;Harbour | Mailing Street=1 Mill St;2 Dock Rd
stores.csv | Store=North;South | Address=1 Mill St;2 Dock Rd | Wages=41000;38000 | Rent=9000;8000
ledger.csv | Date=2026-01-05;2026-01-06 | Account Number=400100;600200 | Account=Sales;Salaries | Bank Account=Checking;Savings | Amount=900;4100 | Net Income=10;20
budget.csv | Department=Sales;Support | Salaries=410000;220000 | Travel=9000;2000
vacancies.csv | Title=Cook;Driver | Salary Min=30000;28000 | Salary Max=36000;31000
pets.csv | Name=Rex;Tom | Species=Dog;Cat | Date of Birth=2020-03-14;2019-11-30 | Birth Weight=450;110
`;

const KINDS = { c: 'credential', p: 'pay', i: 'identifier' };

async function heldIn(files: Record<string, string>) {
  const { catalog } = await opened(folderWith(files));
  const held = sensitiveIn(catalog);
  const attributes = [...catalog.entities, ...(catalog.written?.entities ?? [])].flatMap((each) => each.attributes);
  return Object.fromEntries(attributes.flatMap(({ id, column }) => (held.has(id) ? [[column, held.get(id)]] : [])));
}

test.for(
  TABLES.trim()
    .split(/\n(?! )/)
    .map((table) => table.split(/\s+\| /)),
)('the sensitive columns of %s, and no others', async ([file, ...columns]) => {
  const parts = columns.map((column) => /^(?:(\w):)?(.+?)=(.*);(.*)$/.exec(column));
  const csv = [2, 3, 4].map((line) => parts.map((part) => part[line]).join(',')).join('\n');
  const expected = parts.flatMap(([, kind, heading]) => (kind ? [[heading, KINDS[kind]]] : []));
  expect(await heldIn({ [file]: csv })).toEqual(Object.fromEntries(expected));
});

test('pay with its months across the columns is held back as written and as reshaped', async () => {
  const grid =
    'Name,Jan 2026,Feb 2026,Mar 2026\nAda Finch,4100,4100,4300\nBo Wren,3000,3100,3100\nCy Lark,2000,2100,2200\n';
  const held = Object.keys(await heldIn({ 'salaries.csv': grid }));
  expect([held.length, held.slice(1)]).toEqual([4, ['Jan 2026', 'Feb 2026', 'Mar 2026']]);
  expect(await heldIn({ 'sales.csv': grid })).toEqual({});
});

test('so is a column that refers to an identifier', async () => {
  const held = await heldIn({
    'staff.csv': 'Passport,Name\nK1234567,Ada Finch\nL7654321,Bo Wren\nM1122334,Cy Lark\n',
    'trips.csv': 'Trip,Staff,Miles\n1,K1234567,40\n2,K1234567,9\n3,L7654321,12\n4,M1122334,7\n',
  });
  expect(held).toEqual({ Passport: 'identifier', Staff: 'identifier' });
});
