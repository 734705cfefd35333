import { american, list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

type Entry = Record<'day' | 'type' | 'name' | 'memo' | 'debit' | 'credit', string> & { sum: number };
const bank = '1000 Checking';
const receivable = '1200 Accounts Receivable';
const payable = '2000 Accounts Payable';
const card = '2100 Company Visa';
const openings: Record<string, number> = { [bank]: 48210.55, [receivable]: 21400, [payable]: 9315.2, [card]: 2140.75 };
const customers =
  list(`Larkspur Court HOA, Kettleby Dental, Foxcroft Inn, Elmhurst Academy, Corrigal Storage, Noor Ibekwe,
  Wintergale Offices, Piers Abernath, Stroudley Vineyard`);
const income = list('4000 Maintenance Income, 4100 Installation Income, 4200 Design Fees');
const costs: [string, string, string, number][] = [
  [
    '5000 Plants & Materials',
    'Underbough Nursery, Ravensworth Stone, Calloway Mulch',
    'Job supplies, Sod, Pavers',
    2200,
  ],
  ['6100 Fuel', 'Brandreth Petroleum, Quickfill', 'Diesel, Mower gas', 320],
  ['5100 Subcontractors', 'Vasquero Tree Care, Dunmarrow Irrigation', 'Stump removal, Sprinkler work', 3100],
  ['6200 Repairs & Maintenance', 'Galbraithe Motors, Yarborrow Equipment', 'Truck service, Blade sharpening', 900],
  ['6300 Advertising', 'Pellingham Print, Valley Courier', 'Flyers, Yard signs', 600],
  ['6400 Meals', 'Jessamine Deli', 'Crew lunch', 140],
];
const serial = (day: string) => ({ value: Date.parse(day) / 864e5 + 25569, format: 14 });
const money = (value: number) => ({ value: Math.round(value * 100) / 100, format: '#,##0.00' });

export function make(random: Random): Export {
  const entries: Entry[] = [];
  const post = (day: string, type: string, name: string, memo: string, debit: string, credit: string, sum: number) => {
    if (day <= '2025-09-30') entries.push({ day, type, name, memo, debit, credit, sum });
  };
  times(75, () => {
    const [day, name] = [random.day('2025-01-02', '2025-09-30'), random.favouring(customers)];
    const sum = random.between(12, 340) * 25;
    post(day, 'Invoice', name, 'Work completed', receivable, random.favouring(income), sum);
    if (random.chance(0.9)) post(plusDays(day, random.between(8, 50)), 'Payment', name, '', bank, receivable, sum);
  });
  times(135, () => {
    const [account, vendors, memos, most] = random.favouring(costs);
    const [day, name, memo] = [random.day('2025-01-02', '2025-09-30'), random.oneOf(vendors), random.oneOf(memos)];
    const sum = random.between(most * 10, most * 100) / 100;
    if (account >= '6') return post(day, 'Expense', name, memo, account, card, sum);
    if (random.chance(0.08))
      return post(day, 'Vendor Credit', name, 'Credit on account', payable, account, Math.round(sum / 5));
    post(day, 'Bill', name, memo, account, payable, sum);
    post(plusDays(day, random.between(15, 40)), 'Bill Payment (Check)', name, '', payable, bank, sum);
  });
  times(9, (i) => {
    const month = `2025-0${i + 1}`;
    post(`${month}-01`, 'Check', 'Montcrieff Properties', 'Yard lease', '6500 Rent', bank, i < 6 ? 2400 : 2550);
    post(
      `${month}-28`,
      'Journal Entry',
      '',
      'Monthly pay run',
      '6000 Wages',
      bank,
      random.between(800000, 1400000) / 100,
    );
    post(`${month}-20`, 'Credit Card Payment', '', '', card, bank, random.between(12, 20) * 100);
  });
  const lines = entries
    .sort((a, b) => a.day.localeCompare(b.day))
    .flatMap((entry, i) => {
      const shared = {
        date: entry.day,
        type: entry.type,
        num: 3001 + i,
        name: entry.name || null,
        memo: entry.memo || null,
        class: random.oneOf('Residential, Commercial, Commercial'),
        location: random.oneOf('North Yard, Riverside'),
        created_by: random.oneOf('Thea Fairbrass, Thea Fairbrass, Kofi Blythewood'),
      };
      return [entry.debit, entry.credit].map((account, side) => ({
        ...shared,
        account,
        label: account.slice(5),
        split: side ? entry.debit : entry.credit,
        debit: side ? null : entry.sum,
        credit: side ? entry.sum : null,
        amount: /^[24]/.test(account) === Boolean(side) ? entry.sum : -entry.sum,
        balance: 0,
        cleared: account === bank && entry.day < '2025-09-01' ? 'R' : null,
      }));
    });
  const rows: unknown[][] = [
    ['Hollowell Landscapes LLC'],
    ['General Ledger'],
    ['January - September, 2025'],
    [],
    [
      null,
      ...list(`Date, Transaction Type, Num, Adj, Name, Customer, Vendor, Class, Location, Memo/Description, Split,
      Create Date, Created By, Last Modified, Clr, Debit, Credit, Amount, Balance`),
    ],
  ];
  for (const account of [...new Set(lines.map((line) => line.account))].sort()) {
    const own = lines.filter((line) => line.account === account);
    let balance = openings[account] ?? 0;
    rows.push([account]);
    if (balance) rows.push([null, 'Beginning Balance', ...times(17, () => null), money(balance)]);
    for (const line of own) {
      balance = Math.round((balance + line.amount) * 100) / 100;
      line.balance = balance;
      const isCustomer = customers.includes(line.name ?? '');
      rows.push([
        null,
        serial(line.date),
        line.type,
        String(line.num),
        'No',
        line.name,
        isCustomer ? line.name : null,
        isCustomer ? null : line.name,
        line.class,
        line.location,
        line.memo,
        line.split,
        `${american(plusDays(line.date, line.num % 4))} 09:14 AM`,
        line.created_by,
        `${american(plusDays(line.date, 3 + (line.num % 7)))} 04:32 PM`,
        line.cleared,
        line.debit && money(line.debit),
        line.credit && money(line.credit),
        money(line.amount),
        money(balance),
      ]);
    }
    const totals = (['debit', 'credit', 'amount'] as const).map((key) =>
      money(own.reduce((sum, line) => sum + (line[key] ?? 0), 0)),
    );
    rows.push([`Total for ${account}`, ...times(15, () => null), ...totals]);
  }
  rows.push([], ['Tuesday, Oct 14, 2025 08:12:40 AM GMT-7 - Accrual Basis']);
  const files = { 'Hollowell+Landscapes+LLC_General+Ledger.xlsx': [{ name: 'General Ledger', rows }] };
  return { files, reference: { gl: lines } };
}
