import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { permitFor } from '../../../domain/access/policy.ts';
import { viewOf } from '../../../domain/acts/permits/view.ts';
import { allOf } from '../../../domain/meaning/conditions.ts';
import { Schema } from '../../../domain/meaning/schema.ts';
import { run } from '../../../domain/sql/running.ts';
import { readPolicy } from '../../../functions/sources/access/read.ts';
import { openData } from '../../../functions/sources/open.ts';
import { copyToPostgres, startPostgres } from '../../support/postgres.ts';
import { blockOf, firstColumn, startSlack } from '../../support/slack/mock.ts';
import { command, DATA, direct, mention, press } from '../../support/slack/requests.ts';
import { handlers } from '../../support/slack/worker.ts';

const running = {};
beforeAll(async () => {
  running.company = await openData('examples/company');
  running.tickets = await openData(DATA);
  running.slack = await startSlack();
  running.server = await startPostgres();
  running.live = await openData(await copyToPostgres(running.company, running.server, 'public'));
});
afterAll(async () => {
  for (const name of ['company', 'tickets', 'slack', 'live']) await running[name]?.close();
  await running.server?.stop();
});

const read = (yaml) => readPolicy(yaml, 'access.yaml', running.company.catalog);
const one = (tables) => `rules:\n  - tables:\n      ${tables}`;

test.for([
  [one('employes:'), 'line 3: There is no table "employes". Did you mean "employees"?'],
  [one('employees: {hide: Salery}'), 'line 3: employees has no column "Salery". Did you mean "Salary"?'],
  [one('employees: {hidden: Salary}'), 'line 3: "hidden" is not a setting. Did you mean "hide"?'],
  [one('tickets: {rows: {Status: Opne}}'), 'line 3: No row has Status "Opne". Did you mean "Open"?'],
  [one('projects: {rows: {Lead ID: me}}'), 'Under "identity", name the column of employees that does.'],
  [one('invoices: {rows: {Project ID: visible}}'), 'line 3: "visible" leads to a table that this rule does not show'],
  [one('employees: {rows: {Manager ID: visible}}'), 'or round in a circle'],
  [one('invoices: {rows: {Amount: visible}}'), 'Amount refers to no other table.'],
  ['rules:\n  - {tables: all, may: delete}', 'line 2: "may": choose from change, teach, upload, schedule.'],
  ['rules:\n  - {tables: all, channels: "#sales"}', 'line 2: "#sales" is neither "direct" nor a channel\'s id'],
  ['groups: {finance: U1}\nrules:\n  - {tables: all, people: finanse}', 'Did you mean "finance"?'],
  ['rules:\n  - tables: all\n  - {people: U1, tables: tickets}', 'line 3: This rule never applies, since rule 1'],
  ['rules:\n  - people: U1', '"tables" is missing'],
  ['rules:\n  - {people: [], tables: all}', 'line 2: "people"'],
  ['rules:\n  - people:\n    tables: all', 'line 2: "people"'],
  ['', '"rules" needs a list'],
  ['version: 2', 'This access file is for a newer Parsley.'],
])('a mistake is refused: %j', ([yaml, message]) => {
  expect(() => read(yaml)).toThrow(message);
});

test('the example in the docs fits the bundled data', () => {
  const [, yaml] = /```yaml\n(.*?)```/s.exec(readFileSync('docs/access.md', 'utf8'));
  expect(read(yaml).rules.length).toBeGreaterThan(1);
});

describe.for([
  ['SQLite', 'company'],
  ['PostgreSQL', 'live'],
])('on %s', ([, name]) => {
  const asker = { user: 'U1', email: 'rafael.quintanar@example.com', channel: 'C1', isDirect: false };
  const view = (yaml) =>
    viewOf({ ...running[name], now: new Date(), timeZone: 'UTC' }, permitFor(readPolicy(yaml, ''), asker));
  const expected = async (sql) => (await running.company.database.run({ sql, params: [] }, 0)).total;
  const LED = 'SELECT "Project ID" FROM projects WHERE "Lead ID" = 8';

  test.for([
    ['employees: {rows: {Email: me}}', 'employees WHERE "Employee ID" = 2'],
    ['employees: {rows: {Manager ID: me}, hide: [Email, Employee ID]}', 'employees WHERE "Manager ID" = 2'],
    ['employees: {rows: {Remote: true}}', `employees WHERE Remote = 'yes'`],
    [
      'tickets: {rows: {Status: [open, Closed], Priority: Urgent}}',
      `tickets WHERE Status IN ('Open', 'Closed') AND Priority = 'Urgent'`,
    ],
    [
      'invoices: {rows: {Project ID: visible}}, projects: {rows: {Lead ID: 8}}',
      `invoices WHERE "Project ID" IN (${LED})`,
    ],
  ])('%s', async ([tables, sql]) => {
    const { catalog, database } = await view(`identity: employees.Email\nrules: [{tables: {${tables}}}]`);
    const { total } = await run(
      { things: allOf(tables.split(':')[0]), show: [], order: [] },
      new Schema(catalog),
      database,
    );
    expect([total, total > 0]).toEqual([await expected(`SELECT * FROM ${sql}`), true]);
  });

  test('a table whose rule no longer fits is hidden', async () => {
    const { catalog } = await view(
      'rules: [{tables: {employees: {hide: Pay}, tickets: {rows: {Owner: me}}, clients: }}]',
    );
    expect(catalog.entities.map(({ id }) => id)).toEqual(['clients']);
  });
});

describe('in Slack', () => {
  const policy = readPolicy(
    `
    groups: {leads: [ULEAD, Uboss@example.com]}
    names: {U1: Maya Holloway}
    rules:
      - {people: leads, channels: [CLEADS, direct], tables: all, may: teach}
      - {people: [U1, UOMAR], tables: {tickets: {rows: {Owner: me}}}}`,
    'access.yaml',
  );
  const send = async (request) =>
    (await handlers(running.slack, running.tickets, { policy: async () => policy }).send(request))[0];
  const COUNT = 'how many tickets are there';

  test.for([
    ['a member of a group, in its channel', () => mention(COUNT, { user: 'ULEAD', channel: 'CLEADS' }), /^6 tickets/],
    ['one known by email, in a direct message', () => direct(COUNT, { user: 'UBOSS' }), /^6 tickets/],
    ['the same person elsewhere', () => mention(COUNT, { user: 'UBOSS' }), /^I have no data that I may show/],
    ['someone with a name in the data', () => command(COUNT), /^1 ticket/],
    ['someone whose name is only in their profile', () => direct(COUNT, { user: 'UOMAR' }), /^0 tickets/],
    ['a teacher', () => direct('case means tickets', { user: 'ULEAD' }), /^From now on/],
    ['anyone else who teaches', () => direct('case means tickets'), /^You may not change the words/],
  ])('%s', async ([, request, reply]) => {
    expect((await send(request())).text).toMatch(reply);
  });

  test('a button shows only the rows of whoever presses it, and nothing once its channel is shared', async () => {
    const rules = [{ ...policy.rules[0], channels: undefined }, policy.rules[1]];
    const bot = handlers(running.slack, running.tickets, { policy: async () => ({ ...policy, rules }) });
    const pressed = async (channel, user) => {
      const [question] = await bot.send(mention('tickets for maya', { user: 'ULEAD', channel }));
      const button = blockOf(question, 'actions').elements.find(({ text }) => text.text.includes('Varga'));
      return (await bot.send(press(button, { channel: { id: channel }, user: { id: user, team_id: 'T1' } })))[0];
    };
    expect(firstColumn(await pressed('C1', 'ULEAD'))).toEqual(['T-1', 'T-2', 'T-4']);
    expect(firstColumn(await pressed('C1', 'U1'))).toBeUndefined();
    expect((await pressed('CSHARED', 'ULEAD')).text).toContain('shared with another organisation');
  });
});
