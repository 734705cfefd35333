import type { Field } from '../concept.ts';

export const PROJECTS: Field = {
  task: {
    nouns: 'task todo to_do card item',
    files: 'asana trello monday clickup todoist planner board',
    signs: 'task assignee due_date section completed parent_task blocked_by bucket',
  },
  time_entry: {
    nouns: 'time_entry entry timesheet log',
    files: 'timesheet timesheets toggl harvest clockify tempo hours time',
    signs: 'billable hours duration project task client billable_rate',
  },
  shift: {
    nouns: 'shift',
    files: 'rota roster schedule deputy',
    signs: 'shift clock_in clock_out break start_time end_time',
  },
};
