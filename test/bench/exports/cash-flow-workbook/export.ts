// A joinery's hand-kept workbook: cash flow and budget with months across, and the cash book behind them.
import { list, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const months = list('Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec');
const homes = 'Mrs Kettleby, Mr Ibekwe, Dr Foxcroft, Mr Calloway, Ms Vasquero, Mrs Stroudley, Mr Corrigal';
// Section, line, entries a month, usual amount, who, and details. One entry a month is a fixed amount.
const lines: [string, string, number, number, string, string][] = [
  ['Receipts', 'Kitchens', 4, 4700, homes, 'deposit, stage payment, final balance'],
  ['Receipts', 'Staircases', 2, 3300, 'Harrowgill Homes, Penfold Build, Mr Calloway', 'deposit, final balance'],
  ['Receipts', 'Shopfitting', 2, 3900, 'Tansy Cafes, Orrell Opticians, Penfold Build', 'counter, shelving'],
  ['Receipts', 'Repairs', 5, 330, homes, 'sash window, door rehang, worktop'],
  ['Direct costs', 'Timber', 6, 1050, 'Aldercombe Timber, Wexley Sawmill, Boardline', 'oak, ash, birch ply'],
  ['Direct costs', 'Ironmongery', 5, 210, 'Latchford Supplies, Fixwell', 'hinges, runners, handles'],
  ['Direct costs', 'Subcontractors', 3, 1150, 'Dunmarrow Spraying, Voltaby Electrical', 'day rate, site work'],
  ['Staff', 'Wages', 1, 9400, 'Payroll', 'monthly pay'],
  ['Staff', 'PAYE & NI', 1, 2650, 'HMRC', 'monthly return'],
  ['Staff', 'Pensions', 1, 420, 'Evermere Pensions', 'contributions'],
  ['Overheads', 'Rent', 1, 1850, 'Millrace Estates', 'unit 4'],
  ['Overheads', 'Electricity', 2, 310, 'Brightfen Energy', 'workshop, office'],
  ['Overheads', 'Van & fuel', 6, 105, 'Crossways Garage, Fuelstop', 'diesel, diesel, tyres'],
  ['Overheads', 'Insurance', 1, 365, 'Shieldmoor', 'monthly premium'],
  ['Overheads', 'Advertising', 2, 230, 'Vale Gazette, Pixelbarn', 'advert, photos'],
  ['Overheads', 'Tools', 2, 290, 'Fixwell, Keenedge', 'blades, sharpening, router bits'],
  ['Finance', 'Loan repayment', 1, 780, 'Wealden Bank', 'machine loan'],
  ['Finance', 'Drawings', 1, 2500, 'Owner', 'monthly draw'],
];
const pence = (value: number) => Math.round(value * 100) / 100;
const sum = (values: number[]) => pence(values.reduce((total, value) => total + value, 0));
const money = (value: number) => ({ value, format: '"£"#,##0.00' });
const monthOf = (index: number) => `2025-${String(index + 1).padStart(2, '0')}`;
const opening = 18250;

export function make(random: Random): Export {
  const entries = times(10, (m) =>
    lines.flatMap(([section, line, count, usual, who, details]) =>
      times(count === 1 ? 1 : random.between(count - 1, count + 1), () => {
        const amount = count === 1 ? usual : pence((usual * random.between(4000, 16000)) / 10000);
        return {
          day:
            count === 1
              ? `${monthOf(m)}-${line === 'Rent' ? '01' : '26'}`
              : plusDays(`${monthOf(m)}-01`, random.between(0, 27)),
          who: random.favouring(list(who)),
          details: random.oneOf(details),
          section,
          line,
          money_in: section === 'Receipts' ? amount : null,
          money_out: section === 'Receipts' ? null : line === 'Wages' && m > 2 ? 9870 : amount,
          method:
            count === 1 ? 'DD' : random.oneOf(usual < 400 ? 'Card, Card, Cash, BACS' : 'BACS, BACS, BACS, Cheque'),
          cleared: m === 9 && random.chance(0.15) ? 0 : 1,
        };
      }),
    ),
  )
    .flat()
    .sort((a, b) => a.day.localeCompare(b.day));
  const figures = lines.flatMap(([section, line, count, usual]) =>
    times(12, (m) => {
      const own = entries.filter((entry) => entry.line === line && entry.day.startsWith(monthOf(m)));
      return {
        month: `${monthOf(m)}-01`,
        section,
        line,
        actual: m < 10 ? sum(own.map((entry) => entry.money_in ?? entry.money_out ?? 0)) : null,
        budget: count === 1 ? usual : Math.round((count * usual * random.between(90, 112)) / 5000) * 50,
      };
    }),
  );
  type Kind = 'actual' | 'budget';
  const across = (kind: Kind, keep: (figure: (typeof figures)[number]) => boolean) =>
    times(kind === 'actual' ? 10 : 12, (m) =>
      sum(figures.filter((f) => keep(f) && f.month.startsWith(monthOf(m))).map((f) => f[kind] ?? 0)),
    );
  function flows(kind: Kind) {
    const receipts = across(kind, (f) => f.section === 'Receipts');
    const payments = across(kind, (f) => f.section !== 'Receipts');
    const net = receipts.map((value, m) => pence(value - payments[m]));
    return { receipts, payments, net, closing: net.map((_, m) => sum([opening, ...net.slice(0, m + 1)])) };
  }
  function sheet(kind: Kind, name: string) {
    const row = (label: string, values: number[], totalled = true) => [
      label,
      ...times(12, (m) => (m < values.length ? money(values[m]) : null)),
      totalled ? money(sum(values)) : null,
    ];
    const { payments, net, closing } = flows(kind);
    const sections = [...new Set(lines.map(([section]) => section))].flatMap((section) => [
      [section.toUpperCase()],
      ...lines
        .filter(([own]) => own === section)
        .map(([, line]) =>
          row(
            line,
            across(kind, (f) => f.line === line),
          ),
        ),
      row(
        `Total ${section.toLowerCase()}`,
        across(kind, (f) => f.section === section),
      ),
      [],
    ]);
    const rows = [
      [`Larkspur Joinery - ${name} 2025`],
      [kind === 'actual' ? 'Updated to end of Oct' : 'Agreed December 2024'],
      [],
      [null, ...months.map((month) => `${month}-25`), 'Total'],
      ...sections,
      row('Total payments', payments),
      row('Net cash flow', net),
      row('Opening balance', [opening, ...closing.slice(0, -1)], false),
      row('Closing balance', closing, false),
    ];
    return { name, rows, merges: ['A1:N1'] };
  }
  const loosely = (text: string) => (random.chance(0.08) ? random.pick([text.toLowerCase(), `${text} `]) : text);
  const book = entries.map((entry, i) => [
    { value: Date.parse(entry.day) / 864e5 + 25569, format: 14 },
    `T${1001 + i}`,
    loosely(entry.who),
    entry.details,
    loosely(entry.line),
    entry.money_in && money(entry.money_in),
    entry.money_out && money(entry.money_out),
    entry.method,
    entry.cleared ? random.oneOf('Y, Y, Y, y') : 'N',
    random.chance(0.03) ? random.oneOf('check with accountant, paperwork in van') : null,
  ]);
  const { receipts, payments, net, closing } = flows('actual');
  return {
    files: {
      'Cashflow 2025 v3.xlsx': [
        sheet('actual', 'Cash flow'),
        sheet('budget', 'Budget'),
        {
          name: 'Transactions',
          rows: [
            list('Date, Ref, Paid to / from, Details, Category, Money in, Money out, Method, Cleared?, Notes'),
            ...book,
          ],
        },
        {
          name: 'Notes',
          rows: [['Enter everything on Transactions first.'], ['Pay rise from April is not in the budget.']],
        },
      ],
    },
    reference: {
      entries: entries.map((entry, i) => ({ ref: `T${1001 + i}`, ...entry })),
      figures,
      months: times(10, (m) => ({
        month: monthOf(m),
        receipts: receipts[m],
        payments: payments[m],
        net: net[m],
        closing: closing[m],
      })),
    },
  };
}
