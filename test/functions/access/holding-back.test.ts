import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_POLICY } from '../../../domain/access/policy.ts';
import { heldBackReport } from '../../../domain/access/sensitive/telling.ts';
import { readPolicy } from '../../../functions/sources/access/read.ts';
import { folderBucket } from '../../../functions/uploads/bucket.ts';
import { folderWith, opened } from '../../support/data.ts';
import { teamFixture } from '../../support/slack/team.ts';
import { worker } from '../../support/workspace.ts';

const team = teamFixture();

const staff = (
  n = 1,
  street = 'Juniper',
) => `Employee ID,Name,Team,Hire Date,Sales,Salary,Birth Date,Home Address,API Key
1,Ada Finch,North,2020-01-15,300,${91234 * n},199${n}-03-14,4 ${street} Row,${street}Key1
2,Bo Wren,South,2018-06-20,500,${72345 + n},198${n}-11-30,9 ${street} Way,${street}Key2
3,Cy Lark,North,2023-09-25,100,${55678 + n},197${n}-07-22,2 ${street} Lane,${street}Key3\n`;

async function bot({ words = undefined, csv = staff(), ...options } = {}) {
  const folder = folderWith({ 'employees.csv': csv, 'words.yaml': words ?? '' });
  const dataset = await opened(folder, words && { vocabulary: join(folder, 'words.yaml') });
  return { ...team({ dataset, ...options }), dataset };
}
const shown = (post): string => JSON.stringify([post.text, post.blocks]);

test('a question about a column that is held back says how to open it, and gets no other column’s answer', async () => {
  const { ask } = await bot({ words: 'definitions: { fat cat: employees with salary over 80000 }' });
  const about = {
    Salary: [
      'average salary by team',
      'who earns the most',
      'export salaries',
      'how many fat cats',
      'rich means salary over 5',
      'every day post total salary here',
    ],
    'Birth Date': ['who is the oldest employee', 'when was Ada Finch born'],
    'Home Address': ["Bo Wren's home address", 'which table has addresses'],
    'API Key': ['api key of Ada Finch'],
  };
  for (const [column, texts] of Object.entries(about))
    for (const [at, text] of texts.entries())
      expect((await ask(text, { thread_ts: `${column.length}.${at}` })).text, text).toMatch(
        new RegExp(`^I hold back ${column} of employees.*access file.*hidden: false`),
      );
  for (const text of ['average tenure', 'average sick days per employee'])
    expect((await ask(text, { thread_ts: `8.${text.length}` })).text, text).not.toMatch(/hold back/);
  await ask('employees in North');
  expect((await ask('and their salaries')).text).toMatch(/^I hold back Salary/);
  expect((await ask('total sales by team', { thread_ts: '9.9' })).text).toMatch(/^2 rows/);
});

test('a state or a metric that rests on what is held back is gone, and its name says why', async () => {
  const words = `tables:
  employees:
    states: { plush: "[Salary] > 80000", keen: "[Sales] > 200" }
    metrics: { burn: "sum([Salary]) * 1.2", plush sales: { is: "sum([Sales])", where: plush }, haul: "sum([Sales]) / 2" }`;
  const { ask } = await bot({ words });
  for (const text of ['burn by team', 'how many are plush', 'plush sales'])
    expect((await ask(text, { thread_ts: `1.${text.length}` })).text, text).toMatch(/^I hold back Salary/);
  expect(shown(await ask('haul of keen employees', { thread_ts: '2.1' }))).toContain('400');
});

test('what is held back makes no difference to any reply, and the terminal still answers', async () => {
  const [one, other] = [await bot(), await bot({ csv: staff(2, 'Quince') })];
  const texts = `list all employees, everything about Ada Finch, export, Juniper, who lives on Junipr Row, JuniperKey1, help,
    employees with salary over 100000, describe employees, 91234, what tables are there, employees born in 1991`;
  for (const text of texts.split(/,\s+/)) expect(shown(await one.say(text)), text).toBe(shown(await other.say(text)));
  expect((await worker(one.dataset).say('highest salary')).rows.flat()).toContain(91234);
});

test.for([
  [{}, false, false],
  [{ rules: '[{ tables: all }]' }, true, false],
  [{ rules: '[{ tables: [employees] }]' }, true, false],
  [{ rules: '[{ tables: { employees: { show: API Key } } }]' }, true, true],
  [{ rules: '[{ tables: { employees: { columns: [Name, API Key] } } }]' }, false, true],
  [
    { words: 'tables: { employees: { columns: { Salary: { synonyms: [] }, API Key: { synonyms: secret } } } }' },
    false,
    false,
  ],
  [{ words: 'tables: { employees: { hidden: false } }' }, true, false],
  [{ words: 'tables: { employees: { columns: { Salary: { hidden: false } } } }' }, true, false],
  [{ words: 'tables: { employees: { columns: { API Key: { hidden: false } } } }' }, false, true],
])('%j opens pay: %s, and a credential: %s', async ([options, ...expected]) => {
  const { say, ask } = await bot(options);
  const replies = [shown(await say('salary of Ada Finch')), shown(await ask('api key of Ada Finch'))];
  expect([replies[0].includes('91,234'), replies[1].includes('JuniperKey1')]).toEqual(expected);
});

test('the advice works as it is given', async () => {
  const csv = 'Name,"Pay, gross [$]"\nAda Finch,91234\nBo Wren,5\n';
  const [, words] = /"(tables: .*)" in the vocabulary/.exec((await (await bot({ csv })).say('highest gross pay')).text);
  expect(shown(await (await bot({ csv, words })).say('highest gross pay'))).toContain('91,234');
});

test('a file that was shared in a channel is that channel’s', async () => {
  const { ask, slack } = team({ bucket: folderBucket(folderWith()) });
  expect(shown(await ask('highest salary', { files: [slack.share('employees.csv', staff())] }))).toContain('91,234');
});

test('a schedule from before a column was held back posts nothing, and its owner is told why', async () => {
  const { ask, state, at } = await bot({ rules: '[{ tables: all, may: schedule }]' });
  await ask('every day at 9 post total salary here');
  state.rules = undefined;
  expect((await at('2026-03-11T09:00Z')).map(({ channel, text }) => [channel, text])).toEqual([
    ['U1', expect.stringContaining('I hold back Salary')],
  ]);
});

test('whoever runs Parsley is told what is held back, and what the rules open', async () => {
  const { catalog } = (await bot()).dataset;
  const listed = (policy) => heldBackReport(catalog, policy).filter((line) => !line.startsWith('Open'));
  expect(listed(DEFAULT_POLICY)).toEqual([
    'Held back in Slack:',
    '  employees.Salary (pay)',
    '  employees.Birth Date (identifier)',
    '  employees.Home Address (identifier)',
    '  employees.API Key (credential)',
  ]);
  expect(listed(readPolicy('rules: [{ tables: { employees: { hide: [Birth Date, Home Address] } } }]', ''))).toEqual([
    'Held back in Slack:',
    '  employees.API Key (credential)',
    'Sensitive, and shown by the access file:',
    '  employees.Salary (pay), by rule 1',
  ]);
});

test('an answer is what it would be with nothing held back, or else names what is', async () => {
  const rows = Array.from(
    { length: 12 },
    (_, n) => `${n + 1},Crew ${n % 3},${40_000 + n * 900},${n * 7},${(n % 4) * 950}`,
  );
  const csv = ['Employee ID,Team,Salary,OT Hours,OT Paid', ...rows].join('\n');
  const [held, open] = [await bot({ csv }), await bot({ csv, rules: '[{ tables: all }]' })];
  const texts = [
    'most overtime',
    'employees with no overtime',
    'top 3 employees',
    'everything about employee 3',
    'total hours',
  ];
  for (const [at, text] of texts.entries()) {
    const [mine, whole] = [
      await held.ask(text, { thread_ts: `7.${at}` }),
      await open.ask(text, { thread_ts: `7.${at}` }),
    ];
    if (text === 'total hours')
      expect([mine.text, shown(mine)]).toEqual([whole.text, expect.not.stringMatching(/hold back/)]);
    else expect(shown(mine), text).toMatch(/I hold back/);
  }
});
