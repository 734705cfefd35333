// An agency's Asana export: tasks in sections, subtasks that name their parent, lists of tags, and custom fields.
import { list, person, plusDays, type Random, times } from '../../businesses/invent.ts';
import type { Export } from '../sets.ts';

const today = '2025-10-21';
const verbs = list('Design, Build, Review, Rewrite, Test, Plan, Update, Translate, Audit, Publish, Approve');
const things =
  list(`homepage, pricing page, checkout, newsletter, style guide, welcome emails, case study, press kit, FAQ,
  search page, signup form, banner set, demo video, blog layout, sitemap, icon set, survey, help centre, brochure,
  partner page, cookie notice, careers page, slide deck, dashboard, account page, price list, podcast intro, footer, gift guide`);
const projects = list('Website Relaunch, Mobile App, Autumn Campaign, Brand Refresh, Internal Ops');
const steps = list('First draft, Get feedback, Final checks');
const hours = (value: number | null) => (value === null ? '' : `${Math.floor(value)}:${value % 1 ? '30' : '00'}`);

export function make(random: Random): Export {
  const team = times(8, (i) => person(i + 3).join(' '));
  let id = 1209455100230000;
  function task(name: string, project: string, created: string, parent: string | null) {
    const finish = plusDays(created, random.between(1, 32));
    const completed = finish < today && random.chance(created < '2025-08-01' ? 0.92 : 0.6) ? finish : null;
    const estimate = parent || random.chance(0.1) ? null : random.between(2, 32) / 2;
    id += random.between(11, 9000);
    return {
      id: String(id),
      name,
      project,
      parent,
      created,
      completed,
      due: random.chance(0.88) ? plusDays(created, random.between(7, 40)) : null,
      section: parent
        ? null
        : completed
          ? 'Done'
          : random.oneOf('Backlog, To do, In progress, In progress, In review, Blocked'),
      assignee: random.chance(0.92) ? random.favouring(team) : null,
      priority: parent ? null : random.oneOf('High, Medium, Medium, Low'),
      client:
        parent || project === 'Internal Ops' ? null : random.favouring(list('Tessaly Foods, Orbury, Quillon Health')),
      estimate,
      actual: estimate && completed ? Math.round((estimate * random.between(60, 165)) / 50) / 2 : null,
    };
  }
  const tasks = times(310, (i) => {
    const created = plusDays('2025-02-03', Math.floor(259 * (i / 310) ** 0.8));
    const top = task(
      `${verbs[i % verbs.length]} ${things[i % things.length]}`,
      random.favouring(projects),
      created,
      null,
    );
    const count = i === 290 ? 3 : random.chance(0.2) ? random.between(1, 3) : 0;
    return [top, ...times(count, (n) => task(steps[n], top.project, created, top.name))];
  }).flat();
  const tags = tasks.flatMap(({ id, parent }) =>
    list('bug, client request, quick win, legal, rework')
      .filter((_, i) => !parent && random.chance(0.24 - i * 0.04))
      .map((tag) => ({ id, tag })),
  );
  const rows = tasks.map((t, i) => ({
    'Task ID': t.id,
    'Created At': t.created,
    'Completed At': t.completed,
    'Last Modified': t.completed ?? random.day(t.created, plusDays(today, -1)),
    Name: t.name,
    'Section/Column': t.section,
    Assignee: t.assignee,
    'Assignee Email': t.assignee && `${t.assignee.split(' ')[0].toLowerCase()}@wrenlow.example`,
    'Start Date': t.due && random.chance(0.25) ? plusDays(t.due, -5) : '',
    'Due Date': t.due,
    Tags: tags.flatMap(({ id, tag }) => (id === t.id ? tag : [])).join(','),
    Notes: random.chance(0.2)
      ? random.pick(['Brief is in the shared folder.\nAsk before changing scope.', 'See call notes'])
      : '',
    Projects: t.parent ? '' : t.project,
    'Parent task': t.parent,
    'Blocked By (Dependencies)': t.section === 'Blocked' && i > 0 ? tasks[i - 1].id : '',
    'Blocking (Dependencies)': tasks[i + 1]?.section === 'Blocked' ? tasks[i + 1].id : '',
    Priority: t.priority,
    Client: t.client,
    'Estimated time': hours(t.estimate),
    'Actual time': hours(t.actual),
  }));
  return {
    files: { 'Studio_Work.csv': rows },
    reference: { tasks: tasks.map((t, i) => ({ ...t, modified: rows[i]['Last Modified'] })), tags },
  };
}
