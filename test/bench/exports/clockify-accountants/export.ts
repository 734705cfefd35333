import { british, list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const staff: [string, number][] = [
  ['Partners', 210],
  ['Partners', 210],
  ['Managers', 140],
  ['Seniors', 95],
  ['Seniors', 95],
  ['Trainees', 55],
];
const clients =
  list(`Harbour Dental, Pike & Daughters, Redwing Joinery, Oakhurst Farms, Bluebell Nursery, Tern Logistics, Copper Kettle Cafe,
  Mallory Lettings, Vantage Optics, Greyfriars Vets, Northlight Studio, Sable Motors, Wren Architects, Foxglove Florists`);
const jobs = Object.entries({
  Bookkeeping: 'Bank reconciliation, Posting invoices',
  'Year End Accounts': 'Trial balance, Drafting, Review',
  'VAT Return': 'Preparation, Review, Filing',
  Payroll: 'Pay run, Pensions',
  Audit: 'Planning, Fieldwork, Review',
  'Corporation Tax': 'Computation, Filing',
  Advisory: 'Forecast, Client meeting',
});
const clock = (minutes: number) =>
  `${String(Math.floor(minutes / 60)).padStart(2, '0')}:${String(minutes % 60).padStart(2, '0')}:00`;

export function make(random: Random): Export {
  const days = times(180, (i) => plusDays('2025-04-01', i)).filter((day) => new Date(day).getUTCDay() % 6 !== 0);
  const entries = days.flatMap((day) =>
    staff.flatMap(([grade, rate], at) => {
      let start = 510;
      return times(random.chance(0.08) ? 0 : random.between(2, 3), () => {
        const internal = random.chance(grade === 'Partners' ? 0.3 : 0.14);
        const [project, tasks] = internal
          ? [random.oneOf('Admin, Training, Business Development'), '']
          : random.favouring(jobs);
        const billable = !internal && random.chance(0.92);
        const hours = random.between(3, 16) / 4;
        start += hours * 60;
        return {
          day,
          user: person(at).join(' '),
          grade,
          project,
          hours,
          start: start - hours * 60,
          client: internal ? null : random.favouring(day < '2025-08-01' ? clients : clients.slice(0, 12)),
          task: internal ? null : random.oneOf(tasks),
          note: random.chance(0.97)
            ? random.oneOf('Working papers, Emails and calls, Clearing queries, Updating schedules')
            : null,
          billable: Number(billable),
          rate: billable ? rate : 0,
          amount: billable ? rate * hours : 0,
          tag: billable && random.chance(0.07) ? 'Out of scope' : null,
        };
      });
    }),
  );
  const rows = entries.map((e) => ({
    Project: e.project,
    Client: e.client,
    Description: e.note,
    Task: e.task,
    User: e.user,
    Group: e.grade,
    Email: `${e.user.split(' ')[0].toLowerCase()}@practice.example`,
    Tags: e.tag,
    Billable: e.billable ? 'Yes' : 'No',
    'Start Date': british(e.day),
    'Start Time': clock(e.start),
    'End Date': british(e.day),
    'End Time': clock(e.start + e.hours * 60),
    'Duration (h)': clock(e.hours * 60),
    'Duration (decimal)': e.hours.toFixed(2),
    'Billable Rate (GBP)': e.rate.toFixed(2),
    'Billable Amount (GBP)': e.amount.toFixed(2),
  }));
  return {
    files: { 'Clockify_Time_Report_Detailed_01_04_2025-28_09_2025.csv': rows.reverse() },
    reference: { entries },
  };
}
