import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-22';
const firstCycle = '2025-03-03';
const people = times(10, (i) => person(i * 2 + 4).join(' '));
const teams = [
  { team: 'Web', key: 'WEB', members: people.slice(0, 4), projects: list('Checkout Redesign, Onboarding v2') },
  { team: 'Platform', key: 'PLT', members: people.slice(4, 7), projects: list('Public API, SSO, Postgres Upgrade') },
  { team: 'Mobile', key: 'MOB', members: people.slice(7), projects: list('Offline Mode, Push Notifications') },
];
const areas = list(`login, search, CSV import, webhooks, billing page, settings, invite flow, dashboard, audit log,
  file upload, date picker, session refresh`);
const titles: Record<string, string[]> = {
  Bug: list('Crash in, Timeout in, Wrong timezone in, Blank screen on'),
  Feature: list('Add filters to, Add shortcuts to, Support dark theme in'),
  Improvement: list('Speed up, Clearer errors in, Polish'),
  'Tech Debt': list('Refactor, Remove old flag from, Add tests for'),
};
const cycleOf = (day: string) => Math.floor((Date.parse(day) - Date.parse(firstCycle)) / 864e5 / 14) + 1;
const stamp = (day: string | null, time: string) => day && `${day}T${time}Z`;

export function make(random: Random): Export {
  const past = (day: string) => (day < today ? day : null);
  const made = times(720, () => random.day(random.chance(0.15) ? '2025-08-15' : firstCycle, '2025-10-21'))
    .sort()
    .map((created, i) => {
      const { team, key, members, projects } = random.favouring(teams);
      const kind = random.favouring(Object.keys(titles));
      const labels = [
        kind,
        ...list('Customer Request, Security, Regression').filter((_, at) =>
          random.chance([0.16, 0.06, kind === 'Bug' ? 0.18 : 0][at]),
        ),
      ];
      const priority = random.oneOf('Urgent, High, High, Medium, Medium, Medium, Low, Low, No priority');
      const fate = random.chance(0.78) ? 'worked' : random.oneOf('dropped, parked, parked');
      const started =
        fate === 'worked' ? past(plusDays(created, random.between(0, priority === 'Urgent' ? 2 : 18))) : null;
      const completed = started && random.chance(0.98) ? past(plusDays(started, random.between(1, 12))) : null;
      const canceled = fate === 'dropped' ? past(plusDays(created, random.between(1, 30))) : null;
      const waiting = fate === 'worked' ? 'Todo' : created > '2025-10-01' ? 'Triage' : 'Backlog';
      const open = started ? random.oneOf('In Progress, In Progress, In Review') : waiting;
      const status = completed ? 'Done' : canceled ? random.oneOf('Canceled, Canceled, Duplicate') : open;
      const issue = {
        id: `${key}-${101 + i}`,
        title: `${random.pick(titles[kind])} ${random.pick(areas)}`,
        team,
        status,
        open: Number(!completed && !canceled),
        estimate: random.chance(0.84) ? random.pick([1, 2, 2, 3, 3, 5, 8]) : null,
        priority,
        project: random.chance(0.7) ? random.pick(projects) : null,
        creator: random.favouring(people),
        assignee: started || random.chance(0.45) ? random.favouring(members) : null,
        bug: Number(kind === 'Bug'),
        cycle: fate === 'worked' ? cycleOf(completed ?? today) : null,
        created,
        started,
        completed,
        canceled,
        updated: completed ?? canceled ?? random.day(started ?? created, plusDays(today, -1)),
        due: random.chance(0.22) ? plusDays(created, random.between(10, 40)) : null,
      };
      return { issue, labels };
    });
  const projects = teams.flatMap((team) => team.projects);
  const rows = made.map(({ issue, labels }, i) => {
    // One time of day for each issue keeps the gaps between its dates whole days.
    const time = `${random.between(10, 18)}:${random.between(10, 59)}:${random.between(10, 59)}.${random.between(100, 999)}`;
    const cycleDay = (days: number) => (issue.cycle ? plusDays(firstCycle, (issue.cycle - 1) * 14 + days) : null);
    return {
      ID: issue.id,
      Team: issue.team,
      Title: issue.title,
      Description: issue.bug && random.chance(0.4) ? '## Steps\n1. Sign in\n2. Open the page, then reload' : null,
      Status: issue.status,
      Estimate: issue.estimate,
      Priority: issue.priority,
      'Project ID': issue.project && `7c1e9b${projects.indexOf(issue.project)}a-52d4-4f08-a3b6-0d9e41c7f25b`,
      Project: issue.project,
      Creator: issue.creator,
      Assignee: issue.assignee,
      Labels: labels.join(', '),
      'Cycle Number': issue.cycle,
      'Cycle Name': issue.cycle && `Cycle ${issue.cycle}`,
      'Cycle Start': stamp(cycleDay(0), '00:00:00.000'),
      'Cycle End': stamp(cycleDay(14), '00:00:00.000'),
      Created: stamp(issue.created, time),
      Updated: stamp(issue.updated, time),
      Started: stamp(issue.started, time),
      Triaged: null,
      Completed: stamp(issue.completed, time),
      Canceled: stamp(issue.canceled, time),
      Archived: null,
      'Due Date': issue.due,
      'Parent issue': i > 20 && random.chance(0.08) ? made[i - random.between(1, 20)].issue.id : null,
      Initiatives: null,
      'Project Milestone': null,
      'SLA Status': null,
    };
  });
  return {
    files: { 'Export Wed Oct 22 2025.csv': rows },
    reference: {
      issues: made.map(({ issue }) => issue),
      labels: made.flatMap(({ issue, labels }) => labels.map((label) => ({ id: issue.id, label }))),
    },
  };
}
