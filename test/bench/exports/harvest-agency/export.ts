import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const projects = [
  ['Marlow Dairy', 'Packaging Refresh', '2025-04-01', '2025-08-20'],
  ['Brightfen Bank', 'Mobile App', '2025-04-01', '2025-10-13'],
  ['Oakhollow Hotels', 'Booking Site', '2025-06-09', '2025-10-13'],
  ['Tallgrass Studio', 'Internal', '2025-04-01', '2025-10-13'],
  ['Brightfen Bank', 'Design System', '2025-07-14', '2025-10-13'],
  ['Kestrel Outdoor', 'Monthly Retainer', '2025-04-01', '2025-10-13'],
  ['Pinewater Clinic', 'Patient Portal', '2025-04-01', '2025-07-25'],
  ['Lumen Arts Trust', 'Annual Report', '2025-05-05', '2025-09-12'],
  ['Verity Legal', 'Rebrand', '2025-08-18', '2025-10-13'],
].map(([client, project, from, to], i) => ({
  client,
  project,
  from,
  to,
  code: i === 3 ? '' : `${client.slice(0, 3).toUpperCase()}-${101 + i}`,
}));
const team = (
  [
    ['Developer', 165, 78],
    ['Designer', 150, 64],
    ['Project Manager', 135, 58],
    ['Developer', 165, 85],
    ['Designer', 140, 55],
    ['Copywriter', 120, 70],
    ['Creative Director', 210, 105],
    ['Developer', 155, 110],
  ] as const
).map(([role, rate, cost], i) => ({ names: person(i + 12), role, rate, cost, employee: i !== 5 && i !== 7 }));
const tasks = {
  Developer: 'Development, Development, QA',
  Designer: 'Design, Design, Research',
  'Project Manager': 'Project Management',
  Copywriter: 'Copywriting',
  'Creative Director': 'Design, Strategy',
};
const yes = (value: boolean | number) => (value ? 'Yes' : 'No');
const money = (value: number) => value.toLocaleString('en-US', { minimumFractionDigits: 1 });
const currency = 'United States Dollar - USD';

export function make(random: Random): Export {
  const days = times(196, (i) => plusDays('2025-04-01', i)).filter((day) => new Date(day).getUTCDay() % 6 > 0);
  const entries = days.flatMap((day) =>
    times(random.between(4, 6), () => {
      const { client, project, code } = random.favouring(projects.filter(({ from, to }) => from <= day && day <= to));
      const { names, role, rate, cost, employee } = random.favouring(team);
      const task =
        project === 'Internal'
          ? random.oneOf('Admin, Business Development')
          : random.chance(0.14)
            ? 'Meetings'
            : random.oneOf(tasks[role]);
      const billable = project !== 'Internal' && !random.chance(task === 'Meetings' ? 0.5 : 0.06);
      const hours = random.between(25, task === 'Meetings' ? 200 : 620) / 100;
      const rounded = Math.ceil(hours * 4) / 4;
      const invoiced = billable && day < (client === 'Lumen Arts Trust' ? '2025-08' : '2025-10');
      return {
        day,
        client,
        project,
        code,
        task,
        hours,
        rounded,
        billable: Number(billable),
        invoiced: Number(invoiced),
        person: names.join(' '),
        first_name: names[0],
        last_name: names[1],
        role,
        employee: Number(employee),
        rate: billable ? rate : 0,
        amount: billable ? rounded * rate : 0,
        cost_rate: cost,
        cost: rounded * cost,
      };
    }),
  );
  const invoices = times(6, (i) => i + 4)
    .flatMap((month) =>
      projects.flatMap(({ client, project }) => {
        const work = entries.filter(
          (entry) => entry.invoiced && entry.project === project && entry.day.startsWith(`2025-0${month}`),
        );
        if (work.length === 0) return [];
        const subtotal = work.reduce((sum, { amount }) => sum + amount, 0);
        const discount = client === 'Lumen Arts Trust' ? Math.round(subtotal * 0.1) : 0;
        const amount = subtotal - discount;
        const issued = plusDays(`2025-${String(month + 1).padStart(2, '0')}-01`, random.between(0, 3));
        const payday = plusDays(issued, random.between(8, client === 'Oakhollow Hotels' ? 80 : 42));
        const paid =
          payday > '2025-10-13' || random.chance(0.1) ? 0 : random.chance(0.12) ? Math.round(amount / 2) : amount;
        return {
          client,
          project,
          subject: `${project} - ${list('April, May, June, July, August, September')[month - 4]} 2025`,
          issued,
          paid_on: paid ? payday : null,
          subtotal,
          discount,
          amount,
          paid,
          balance: amount - paid,
        };
      }),
    )
    .sort((a, b) => a.issued.localeCompare(b.issued))
    .map((invoice, i) => ({ id: 1041 + i, ...invoice }));
  return {
    files: {
      'harvest_time_report_from2025-04-01to2025-10-13.csv': entries.map((e) => ({
        Date: e.day,
        Client: e.client,
        Project: e.project,
        'Project Code': e.code,
        Task: e.task,
        Notes: random.pick([
          '',
          '',
          'Feedback round 2',
          'Follow-ups from standup',
          'Prep, notes and next steps',
          'Picking up from yesterday',
        ]),
        Hours: e.hours,
        'Hours Rounded': e.rounded,
        'Billable?': yes(e.billable),
        'Invoiced?': yes(e.invoiced),
        'Approved?': yes(e.day < '2025-10-06'),
        'First Name': e.first_name,
        'Last Name': e.last_name,
        Roles: e.role,
        'Employee?': yes(e.employee),
        'Billable Rate': money(e.rate),
        'Billable Amount': money(e.amount),
        'Cost Rate': money(e.cost_rate),
        'Cost Amount': money(e.cost),
        Currency: currency,
        'External Reference URL': '',
      })),
      'harvest_invoice_report.csv': invoices.map((v) => ({
        'Issue Date': v.issued,
        'Last Payment Date': v.paid_on,
        ID: v.id,
        'PO Number': v.client === 'Brightfen Bank' ? `PO-${random.between(70000, 79999)}` : '',
        Client: v.client,
        Subject: v.subject,
        'Invoice Amount': money(v.amount),
        'Paid Amount': money(v.paid),
        Balance: money(v.balance),
        Subtotal: money(v.subtotal),
        Discount: money(v.discount),
        Tax: '0.0',
        Tax2: '0.0',
        Currency: currency,
        'Currency Symbol': '$',
        'Document Type': 'Invoice',
      })),
    },
    reference: { entries, invoices },
  };
}
