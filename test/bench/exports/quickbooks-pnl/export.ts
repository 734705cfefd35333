// A landscaper's profit and loss by month from QuickBooks Online: indented sections, sub-accounts and totals.
import { list, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const names = list('Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec');
const months = times(21, (at) => `${2024 + Math.floor(at / 12)}-${`${(at % 12) + 1}`.padStart(2, '0')}`);
const flat = times(12, () => 1);
const summer = [0.3, 0.35, 0.7, 1.2, 1.5, 1.5, 1.4, 1.35, 1.2, 1, 0.6, 0.3];
const winter = [1.4, 1.2, 0.5, 0, 0, 0, 0, 0, 0, 0, 0.3, 1.1];
const add = (...series: number[][]) => months.map((_, at) => series.reduce((sum, cents) => sum + cents[at], 0));
const less = (from: number[], taken: number[]) => from.map((cents, at) => cents - taken[at]);

export function make(random: Random): Export {
  const [entries, rows] = [[], []];
  const show = (label: string, cents: number[], format = '"$"* #,##0.00') => {
    const all = [...cents, cents.reduce((sum, each) => sum + each)];
    rows.push([label, ...all.map((each) => (each === 0 ? null : { value: each / 100, format }))]);
    return cents;
  };
  let [section, parent] = ['', null];
  const account = (name: string, dollars: number, season = flat, swing = 18) => {
    const cents = months.map((month, at) => {
      const usual = dollars * season[at % 12] * (at < 12 ? 1 : 1.1);
      const amount = Math.round(usual * (100 + random.between(-swing * 100, swing * 100) / 100));
      if (amount !== 0)
        entries.push({ section, parent, account: name.slice(5), label: name, month, amount: amount / 100 });
      return amount;
    });
    return show(`${parent ? '      ' : '   '}${name}`, cents, '#,##0.00');
  };
  const group = (name: string, accounts: () => number[][]) => {
    parent = name;
    rows.push([`   ${name}`]);
    const total = show(`   Total ${name}`, add(...accounts()));
    parent = null;
    return total;
  };
  const part = (name: string, accounts: () => number[][]) => {
    section = name;
    rows.push([name]);
    return show(`Total ${name}`, add(...accounts()));
  };

  rows.push(['Underbough Landscaping LLC'], ['Profit and Loss'], ['January 2024 - September 2025'], []);
  rows.push([null, ...months.map((month, at) => `${names[at % 12]} ${month.slice(0, 4)}`), 'Total']);
  const income = part('Income', () => [
    account('4000 Lawn Maintenance', 34000, summer),
    account('4100 Hardscape Installs', 29000, summer, 40),
    account('4200 Irrigation', 9000, summer),
    account('4300 Snow Removal', 17000, winter, 35),
    account('4400 Design Fees', 3200),
    account('4900 Discounts Given', -900, summer),
  ]);
  const costs = part('Cost of Goods Sold', () => [
    account('5000 Plants & Materials', 14000, summer),
    account('5100 Subcontractors', 6500, summer, 45),
    account('5200 Equipment Rental', 1800, summer, 45),
  ]);
  const gross = show('Gross Profit', less(income, costs));
  const expenses = part('Expenses', () => [
    account('6000 Advertising & Marketing', 1600, flat, 60),
    account('6050 Bank Charges', 210),
    account('6100 Insurance', 1850, flat, 0),
    account('6150 Legal & Professional Fees', 750, flat, 70),
    group('6200 Payroll Expenses', () => [
      account(
        '6210 Wages',
        29000,
        summer.map((share) => 0.5 + share / 2),
        6,
      ),
      account('6220 Payroll Taxes', 2100),
      account('6230 Health Benefits', 1700, flat, 0),
    ]),
    account('6300 Rent', 3200, flat, 0),
    account('6350 Software', 420),
    account('6400 Utilities', 640),
    group('6500 Vehicle Expenses', () => [account('6510 Fuel', 2400, summer), account('6520 Repairs', 1100, flat, 80)]),
  ]);
  const operating = show('Net Operating Income', less(gross, expenses));
  const earned = part('Other Income', () => [account('7000 Interest Earned', 130)]);
  const other = part('Other Expenses', () => [account('8000 Depreciation', 2150, flat, 0)]);
  const net = show('Net Income', add(operating, show('Net Other Income', less(earned, other))));
  rows.push([], [], ['Tuesday, Oct 14, 2025 08:12:44 AM GMT-7 - Accrual Basis']);

  const totals = Object.entries({ income, cogs: costs, gross, expenses, operating, other_expenses: other, net });
  const monthly = months.map((month, at) => ({
    month,
    ...Object.fromEntries(totals.map(([key, cents]) => [key, cents[at] / 100])),
  }));
  const sheet = { name: 'Profit and Loss', rows, merges: ['A1:W1', 'A2:W2', 'A3:W3'] };
  return {
    files: { 'Underbough+Landscaping+LLC_Profit+and+Loss+by+Month.xlsx': [sheet] },
    reference: { entries, monthly },
  };
}
