import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const projects: [string | null, string, number][] = [
  ['Wrenfield Bank', 'Mobile App Redesign', 150],
  ['Halcyon Ferries', 'Booking Site', 130],
  [null, 'Internal', 0],
  ['Wrenfield Bank', 'Design System', 150],
  ['Tamarisk Tea', 'Rebrand', 110],
  ['Oxbow Museum', 'Support Retainer', 90],
  [null, 'New Business', 0],
  ['Tamarisk Tea', 'Packaging', 110],
];
const work = {
  Design: 'Wireframes, Homepage concepts, Icon set',
  Development: 'Checkout flow, Bug fixes, Accessibility audit',
  Meetings: 'Weekly sync, Kickoff, Workshop',
  'Project management': 'Sprint planning, Status report',
  QA: 'Regression pass, Device testing',
};
const clock = (minutes: number) =>
  `${String(Math.floor(minutes / 60)).padStart(2, '0')}:${String(minutes % 60).padStart(2, '0')}:00`;

export function make(random: Random): Export {
  const days = times(162, (index) => plusDays('2025-04-01', index)).filter((day) => new Date(day).getUTCDay() % 6);
  const entries = days.flatMap((day) =>
    times(5, (member) => {
      let minute = random.between(480, 570);
      return times(random.chance(0.08) ? 0 : random.between(2, 3), () => {
        const [client, project, rate] = random.favouring(projects);
        const [task, descriptions] = random.favouring(Object.entries(work));
        const [start, minutes] = [minute, random.between(5, task === 'Meetings' ? 30 : 88) * 3];
        minute += minutes + random.between(0, 30);
        const billable = Number(rate > 0 && random.chance(0.9));
        return {
          member: person(member + 6).join(' '),
          client,
          project,
          task,
          description: random.chance(0.02) ? null : random.oneOf(descriptions),
          billable,
          day,
          start,
          minutes,
          hours: minutes / 60,
          tags: list('onsite, out of scope, rush')
            .filter(() => random.chance(0.07))
            .join(', '),
          amount: (billable * rate * minutes) / 60,
        };
      });
    }).flat(),
  );
  const rows = entries.map((entry) => ({
    User: entry.member,
    Email: `${entry.member.split(' ')[0].toLowerCase()}@studio.example`,
    Client: entry.client,
    Project: entry.project,
    Task: entry.task,
    Description: entry.description,
    Billable: entry.billable ? 'Yes' : 'No',
    'Start date': entry.day,
    'Start time': clock(entry.start),
    'End date': entry.day,
    'End time': clock(entry.start + entry.minutes),
    Duration: clock(entry.minutes),
    Tags: entry.tags,
    'Amount (EUR)': entry.billable ? entry.amount.toFixed(2) : '',
  }));
  return { files: { 'Toggl_time_entries_2025-04-01_to_2025-09-09.csv': rows }, reference: { entries } };
}
