import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-15';
const months = list('Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec');
const stamp = (day: string | null, time: string) =>
  day && `${day.slice(8)}/${months[Number(day.slice(5, 7)) - 1]}/${day.slice(2, 4)} ${time}`;
const projects = [
  ['WEB', 'Web App'],
  ['MOB', 'Mobile'],
  ['PLAT', 'Platform'],
];
const verbs: Record<string, string> = {
  Bug: 'Fix crash in, Wrong totals in, Timeout in',
  Story: 'Redesign, Add filters to, Translate',
  Task: 'Document, Refactor, Add metrics to',
};

export function make(random: Random): Export {
  const issues = times(780, () => random.day('2025-01-06', '2025-10-14'))
    .sort()
    .map((created, i) => {
      const [prefix, project] = random.favouring(projects);
      const type = random.oneOf('Bug, Bug, Story, Story, Task');
      const priority = random.oneOf('Highest, High, High, Medium, Medium, Medium, Low');
      const end = plusDays(created, random.between(1, priority === 'Highest' ? 8 : 45));
      const resolved = end < today && random.chance(0.88) ? end : null;
      const status = resolved ? 'Done' : random.favouring(list('To Do, In Progress, In Review, Blocked'));
      const first = random.chance(0.45) ? random.oneOf('customer-reported, tech-debt, security') : null;
      const sprint = Math.floor((Date.parse(resolved ?? today) - Date.parse('2025-01-06')) / (14 * 864e5)) + 1;
      return {
        key: `${prefix}-${100 + i}`,
        project,
        type,
        priority,
        status,
        created,
        resolved,
        summary: `${random.oneOf(verbs[type])} ${random.oneOf('invoice, profile, team, usage, audit, order')} ${random.oneOf('list, export, settings, history, preview, wizard')}`,
        resolution: resolved && (random.chance(0.9) ? 'Done' : random.oneOf("Won't Do, Duplicate")),
        assignee: status === 'To Do' && random.chance(0.5) ? null : person(random.between(0, 7)).join(' '),
        reporter: person(random.between(8, 13)).join(' '),
        updated: resolved ?? random.day(created, '2025-10-14'),
        due: random.chance(0.3) ? plusDays(created, random.between(14, 40)) : null,
        component: random.favouring(list('Billing, Search, Auth, Notifications, Reporting')),
        label1: first,
        label2: first && type === 'Bug' && random.chance(0.4) ? 'regression' : null,
        sprint: status === 'To Do' && random.chance(0.7) ? null : `Sprint ${sprint}`,
        points: type === 'Bug' && random.chance(0.5) ? null : random.pick([1, 2, 3, 3, 5, 8]),
        hours: resolved && random.chance(0.7) ? random.between(1, 40) / 2 : null,
      };
    });
  const headings =
    list(`Summary, Issue key, Issue id, Issue Type, Status, Project key, Project name, Priority, Resolution, Assignee, Reporter, Created, Updated,
    Resolved, Components, Due date, Labels, Labels, Environment, Time Spent, Sprint, Custom field (Story Points), Status Category`);
  const rows = issues.map((s, i) => [
    s.summary,
    s.key,
    20400 + i,
    s.type,
    s.status,
    s.key.split('-')[0],
    s.project,
    s.priority,
    s.resolution,
    s.assignee,
    s.reporter,
    stamp(s.created, '10:15 AM'),
    stamp(s.updated, '10:15 AM'),
    stamp(s.resolved, '10:15 AM'),
    s.component,
    stamp(s.due, '12:00 AM'),
    s.label1,
    s.label2,
    null,
    s.hours && s.hours * 3600,
    s.sprint,
    s.points?.toFixed(1),
    ['Done', 'To Do'].includes(s.status) ? s.status : 'In Progress',
  ]);
  return { files: { 'Jira.csv': [headings, ...rows.reverse()] }, reference: { issues } };
}
