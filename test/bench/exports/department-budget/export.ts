import { list, person, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const cents = (amount: number) => Math.round(amount * 100) / 100;
const months = list('Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec');
const plan = list(
  `Marketing/Advertising/6000/Billow Ads, Marketing/Events/3500/Grandstand Venues, Marketing/Travel/1200/Wayfarer Travel, Sales/Travel/4200/Wayfarer Travel, Sales/Software/1800/Cloudnook, Sales/Entertainment/900/Olive Row Catering, IT/Software/7400/Cloudnook, IT/Hardware/3000/Bytebarn, IT/Contractors/5200/Northpin Consulting, HR/Recruitment/2800/Talentry, HR/Training/1500/Upskilla, Facilities/Utilities/2300/Citywatt, Facilities/Maintenance/1700/Fixwell, Facilities/Contractors/1100/Fixwell`,
).map((line) => line.split('/'));

export function make(random: Random): Export {
  const transactions: {
    date: string;
    department: string;
    category: string;
    vendor: string;
    amount: number;
    approver: string;
    po: string | null;
  }[] = [];
  const budget = plan.flatMap(([department, category, usual, vendor], line) => {
    const habit = random.between(78, 125) / 100;
    return months.map((_, m) => {
      const month = `2025-${String(m + 1).padStart(2, '0')}`;
      const planned = Number(usual) + (m % 3 === 2 ? 400 : 0);
      const count = m > 9 ? 0 : random.between(2, 6);
      const spent = times(count, () => ({
        date: random.day(`${month}-01`, `${month}-28`),
        department,
        category,
        vendor: random.chance(0.85) ? vendor : random.oneOf('Marlow Direct, Penhale Services, Oddment Supply'),
        amount: cents((planned * habit * random.between(500, 1500)) / 1000 / count),
        approver: person(20 + ((line + random.between(0, 1)) % 4)).join(' '),
        po: random.chance(0.8) ? `PO${random.between(10000, 99999)}` : null,
      }));
      transactions.push(...spent);
      return {
        department,
        category,
        month,
        budget: planned,
        actual: count ? cents(spent.reduce((sum, t) => sum + t.amount, 0)) : null,
      };
    });
  });
  const entries = transactions
    .sort((a, b) => a.date.localeCompare(b.date))
    .map((t, i) => ({ ref: `T${1001 + i}`, ...t }));
  const money = (value: number | null) => (value === null ? null : { value, format: '#,##0.00' });
  const total = (values: (number | null)[]) =>
    values.every((value) => value === null)
      ? null
      : cents(values.reduce<number>((sum, value) => sum + (value ?? 0), 0));
  const sheet = (name: string, key: 'budget' | 'actual') => {
    const row = (labels: (string | null)[], values: (number | null)[]) => [
      ...labels,
      ...[...values, total(values)].map(money),
    ];
    const grid = plan.map((_, line) => budget.slice(line * 12, line * 12 + 12).map((cell) => cell[key]));
    return {
      name,
      rows: [
        [`Operating costs 2025: ${name}`],
        [],
        ['Department', 'Category', ...months.map((month) => `${month} 2025`), 'Total'],
        ...grid.map((values, line) => row(plan[line].slice(0, 2), values)),
        row(
          ['TOTAL', null],
          months.map((_, m) => total(grid.map((values) => values[m]))),
        ),
      ],
    };
  };
  const rows = entries.map((t) => [
    t.ref,
    { value: Date.parse(t.date) / 864e5 + 25569, format: 14 },
    t.department,
    t.category,
    t.vendor,
    money(t.amount),
    t.po,
    t.approver,
  ]);
  return {
    files: {
      'Dept Budget 2025.xlsx': [
        sheet('Budget', 'budget'),
        sheet('Actuals', 'actual'),
        {
          name: 'Transactions',
          rows: [list('Ref, Date, Dept, Category, Supplier, Amount, PO No, Approved By'), ...rows],
        },
      ],
    },
    reference: { budget, transactions: entries },
  };
}
