// An Expensify export with a row for each expense, its report's fields repeated, and foreign spending converted to dollars.
import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-16';
// Category, GL code, merchant category code, usual dollars, and merchants.
const categories: [string, number, number, number, string][] = [
  ['Meals', 6110, 5812, 48, 'Juniper Grill, Noodle Yard, Cafe Ostrava, The Brass Ladle'],
  ['Ground Transportation', 6120, 4121, 36, 'Zipway, Metro Cabs, Railink'],
  ['Lodging', 6130, 7011, 410, 'Harborlight Hotel, Stayfield Inn, Hotel Marisande'],
  ['Airfare', 6140, 4511, 560, 'Altair Airways, Bluewing'],
  ['Entertainment', 6150, 7922, 190, 'Fairway Club, The Brass Ladle'],
  ['Software', 6210, 5734, 75, 'Diagramly, Notewell'],
  ['Office Supplies', 6220, 5943, 42, 'Paperhaus, Deskmart'],
  ['Conferences', 6310, 7399, 680, 'Summitry Events'],
];
const trips: [string, string, number][] = [
  ['Chicago', 'USD', 1],
  ['Denver', 'USD', 1],
  ['Austin', 'USD', 1],
  ['London', 'GBP', 1.31],
  ['Berlin', 'EUR', 1.12],
  ['Toronto', 'CAD', 0.72],
  ['Tokyo', 'JPY', 0.0068],
];
const cents = (value: number) => Math.round(value * 100) / 100;
const shown = (value: number) => value.toLocaleString('en-US', { minimumFractionDigits: 2 });
const email = (name: string) => `${name.split(' ')[0].toLowerCase()}@fernhollow.example`;

export function make(random: Random): Export {
  const staff = times(13, (i) => ({ name: person(i).join(' '), team: i % 4 }));
  const built = times(125, (i) => {
    const { name, team } = random.favouring(staff);
    const start = plusDays('2025-01-03', Math.floor(i * 2.22));
    const [city, currency, rate] = random.favouring(trips);
    const reached = (day: string | null, most: number, share: number) => {
      const next = day && plusDays(day, random.between(1, most));
      return next && next < today && random.chance(i > 90 ? share : 1) ? next : null;
    };
    const submitted = reached(plusDays(start, 4), 14, 0.9);
    const approved = reached(submitted, 5 + team * 3, 0.8);
    const reimbursed = reached(approved, 8, 0.8);
    const client = random.chance(0.5) ? random.oneOf('Northmere, Quillon Health, Tessaly Foods, Orbury') : null;
    const report = {
      report_id: `R00${(60466176 + i * 7654321).toString(36)}Xk`,
      report: `${city} trip ${start}`,
      employee: name,
      email: email(name),
      department: list('Sales, Consulting, Engineering, Marketing')[team],
      approver: person(20 + (team % 3)).join(' '),
      status: reimbursed ? 'Reimbursed' : approved ? 'Approved' : submitted ? 'Processing' : 'Open',
      submitted,
      approved,
      reimbursed,
    };
    const expenses = times(random.between(2, 8), (line) => {
      const [category, gl, mcc, usual, merchants] = random.favouring(categories);
      const original = cents((usual * random.between(3000, 18000)) / 10000 / rate);
      const original_amount = currency === 'JPY' ? Math.round(original) : original;
      return {
        id: String(7340019200 + i * 113 + line),
        ...report,
        day: plusDays(start, random.between(0, 4)),
        merchant: random.favouring(list(merchants)),
        category,
        gl,
        mcc,
        client,
        amount: cents(original_amount * rate),
        currency,
        original_amount,
        reimbursable: line === 0 || random.chance(0.65) ? 1 : 0,
        billable: client && random.chance(0.7) ? 1 : 0,
        receipt: random.chance(0.88) ? 1 : 0,
      };
    });
    return {
      report: { ...report, total: cents(expenses.reduce((sum, { amount }) => sum + amount, 0)) },
      expenses,
      rate,
    };
  });
  const rows = built.flatMap(({ report, expenses, rate }) =>
    expenses.map((expense) => ({
      'Report ID': report.report_id,
      'Report Name': report.report,
      'Report Status': report.status,
      'Report Total': shown(report.total),
      'Report Currency': 'USD',
      'Policy Name': 'Fernhollow Inc',
      Submitter: report.employee,
      'Submitter Email': report.email,
      Department: report.department,
      Manager: report.approver,
      'Manager Email': email(report.approver),
      'Submitted Date': report.submitted,
      'Approved Date': report.approved,
      'Reimbursed Date': report.reimbursed,
      'Transaction ID': expense.id,
      Timestamp: `${expense.day} 00:00:00`,
      Merchant: expense.merchant,
      Amount: shown(expense.amount),
      MCC: expense.mcc,
      Category: expense.category,
      'Category GL Code': expense.gl,
      Tag: expense.client,
      Description: random.chance(0.2) ? random.oneOf('on site, kickoff, workshop, quarterly review') : '',
      Reimbursable: expense.reimbursable ? 'yes' : 'no',
      Billable: expense.billable ? 'yes' : 'no',
      'Original Currency': expense.currency,
      'Original Amount': shown(expense.original_amount),
      'Exchange Rate': rate,
      Receipt: expense.receipt ? `https://receipts.example/w_${expense.id}.jpg` : '',
      Attendees: report.email,
    })),
  );
  return {
    files: { 'Bulk_Export_id_All_Data_Expense_Level.csv': rows },
    reference: { reports: built.map(({ report }) => report), expenses: built.flatMap(({ expenses }) => expenses) },
  };
}
