import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readPolicy } from '../../../functions/sources/access/read.ts';
import { folderWith, opened } from '../../support/data.ts';
import { worker } from '../../support/workspace.ts';
import { csv, said, team } from './support.ts';

const ROWS = `J-1,Porch,Open,Urgent,120,Rang twice; J-2,Fence,Open,Low,80,Dog in yard; J-3,Shed,Closed,Urgent,300,Paid cash;
  J-4,Gate,Open,High,45,Needs ladder; J-5,Roof,Waiting,Low,900,Ask first`;
const HEADINGS = 'Job ID,Title,Status,Priority,Amount,Remarks';
const JOBS = csv('jobs-2026-03-02', `${HEADINGS}; ${ROWS}`);
const next = (headings = HEADINGS, rows = ROWS, name = 'jobs-2026-03-09') => csv(name, `${headings}; ${rows}`);
const keys = ({ rows, text }) => rows?.map(([key]) => key).join() ?? text;

const EXPORTS = [
  ['the file is dated anew', next()],
  ['the file has another name altogether', next(HEADINGS, ROWS, 'work orders')],
  ['Status becomes State', next(HEADINGS.replace('Status', 'State'), ROWS, 'jobs-2026-03-02')],
  ['every column has a new heading', next('Ref,Name,Phase,Severity,Quote,Memo')],
  ['Urgent becomes Critical', next(HEADINGS, ROWS.replaceAll('Urgent', 'Critical'))],
  ['Urgent becomes P1', next(HEADINGS.replace('Priority', 'Level'), ROWS.replaceAll('Urgent', 'P1'))],
];

test.for(EXPORTS)('changes, history, words and saved questions follow when %s', async ([, files]) => {
  const { ann, load } = await team(JOBS);
  await ann('hot means priority Urgent', 'hefty means amount over 200', 'dosh means amount');
  await ann('escalate means set priority to Urgent', 'open jobs with priority Urgent', 'save this as fires');
  await ann('close J-1', 'yes', 'set the priority of J-2 to Urgent', 'yes');
  await load(files);
  expect(keys(await ann('run fires'))).toBe('J-2');
  expect(keys(await ann('hot jobs'))).toBe('J-1,J-2,J-3');
  expect(keys(await ann('hefty jobs'))).toBe('J-3,J-5');
  expect((await ann('total dosh')).rows).toEqual([[1445]]);
  expect([(await ann('what changed')).total, (await ann('saved questions')).total]).toEqual([2, 1]);
  await ann('undo', 'escalate J-4', 'yes');
  expect(keys(await ann('run fires'))).toBe('J-4');
});

test.for([
  [
    'a column goes and an unrelated one comes',
    next(HEADINGS.replace('Amount', 'Distance'), ROWS.replace(/,(\d+),/g, ',7$1,')),
  ],
  ['next month takes its place', next(HEADINGS.replace('Amount', 'Amount 2027'), ROWS.replace(/,(\d+),/g, ',7$1,'))],
])('it is no rename when %s', async ([, files]) => {
  const { ann, load } = await team(JOBS);
  await ann('set the amount of J-1 to 125', 'yes');
  await load(files);
  expect(said(await ann('how many jobs'))).toContain(
    'You set Amount of Porch to 125, but the new data has no such column',
  );
});

test('it is no rename when all the open jobs are done', async () => {
  const { ann, lines, load } = await team(JOBS);
  await ann('set the status of J-3 to Open', 'yes');
  await load(next(HEADINGS, ROWS.replaceAll('Open', 'Done')));
  expect((await lines('jobs-2026-03-09'))[2]).toContain('J-3,Shed,Open');
});

describe('a vocabulary', () => {
  const WORDS = `tables:
  jobs-2026-03-02:
    columns:
      Status: { aliases: { live: Open } }
      Priority: { aliases: { hot: Urgent } }
definitions:
  hefty: { table: jobs-2026-03-02, where: { Amount: { over: 200 } } }
  backlog: jobs with status Open`;
  const HIDING = 'tables: { jobs-2026-03-02: { columns: { Remarks: { hidden: true } } } }';
  function settings(words: string) {
    const folder = folderWith({ 'words.yaml': words });
    return { vocabulary: join(folder, 'words.yaml'), state: join(folder, 'state') };
  }
  async function answers(files, options): Promise<string[]> {
    const { person } = worker(await opened(folderWith(files), options));
    const found = [];
    for (const text of ['live hot jobs', 'hefty jobs', 'backlog']) found.push(keys(await person(text)(text)));
    return found;
  }
  const MEANT = ['J-1', 'J-3,J-5', 'J-1,J-2,J-4'];

  test.for(EXPORTS.slice(2))('follows when %s', async ([, files]) => {
    const options = settings(WORDS);
    await opened(folderWith(JOBS), options);
    expect(await answers(files, options)).toEqual(MEANT);
  });

  test('is remembered by a state folder whose cache has gone', async () => {
    const options = settings(WORDS);
    await opened(folderWith(JOBS), options);
    expect(await answers(EXPORTS[3][1], { ...options, cacheDir: folderWith() })).toEqual(MEANT);
  });

  test('follows a date and a synonym with no memory at all, and says so', async () => {
    const [files, options] = [next(HEADINGS.replace('Status', 'State')), settings(WORDS)];
    expect((await opened(folderWith(files), options)).guesses.join()).toContain('line 4: Status is now State.');
    expect(await answers(files, options)).toEqual(MEANT);
  });

  test.for([
    ['is renamed', 'Job ID,Title,Status,Priority,Amount,Memo', ROWS],
    ['has changed places with another', 'Job ID,Remarks,Status,Priority,Amount,Title', ROWS],
    [
      'has given its heading to a new one',
      `${HEADINGS.replace('Remarks', 'Memo')},Remarks`,
      `${ROWS.replaceAll(';', ',x;')},x`,
    ],
  ])('still hides a column that %s', async ([, headings, rows]) => {
    const options = settings(HIDING);
    await opened(folderWith(JOBS), options);
    const { catalog } = await opened(folderWith(next(headings, rows)), options);
    expect(JSON.stringify(catalog)).not.toContain('Dog in yard');
  });

  test('does not guess which column it should hide', async () => {
    const files = next('Job ID,Comments,Status,Priority,Amount,Memo');
    await expect(opened(folderWith(files), settings(HIDING.replace('03-02', '03-09')))).rejects.toThrow(
      'no column "Remarks"',
    );
  });
});

test.for([
  [
    'its value may have been renamed',
    next(HEADINGS, ROWS.replace('High', 'Soon')),
    '"High" any more, and it may have been renamed: "Soon" is new',
  ],
  ['its column has gone', csv('jobs-2026-03-09', 'Job ID,Title,Amount; J-1,Porch,120; J-2,Fence,80'), 'no longer has'],
])('a saved question is listed as stale, and not answered, when %s', async ([, files, why]) => {
  const { ann, load } = await team(JOBS);
  await ann('jobs with priority High', 'save this as fires');
  await load(files);
  expect((await ann('saved questions')).rows[0][1]).toMatch(new RegExp(`Stale: .*${why}`));
  expect((await ann('run fires')).kind).toBe('decline');
});

test('a saved question that merely finds nothing is answered', async () => {
  const { ann, load } = await team(JOBS);
  await ann('open jobs', 'save this as fires');
  await load(next(HEADINGS, ROWS.replaceAll('Open', 'Cancelled')));
  expect((await ann('run fires')).total).toBe(0);
});

describe('an access rule', () => {
  const RENAMED = next('Ref,Name,Phase,Priority,Amount,Memo');
  const SWAPPED = next('Job ID,Remarks,Status,Priority,Amount,Title');
  const seenUnder = async (rule, files): Promise<string> => {
    const { ann, under, load } = await team(JOBS);
    await ann('dosh means amount');
    await load(files);
    const bo = under('Bo', { 'jobs-2026-03-02': rule });
    const rows = [];
    for (const text of ['jobs', 'memo of J-2', 'title of J-2']) rows.push(...((await bo(text)).rows ?? []));
    return rows.join();
  };

  test.for([
    ['hides a renamed column', { hide: ['Remarks'] }, RENAMED, 'Dog in yard'],
    ['hides a column that has changed places', { hide: ['Remarks'] }, SWAPPED, 'Dog in yard'],
    ['does not list one that has', { columns: ['Job ID', 'Title'] }, SWAPPED, 'Dog in yard'],
    ['limits rows by a renamed column', { rows: { Status: ['Open'] } }, RENAMED, 'Shed'],
  ])('still %s', async ([, rule, files, secret]) => {
    const seen = await seenUnder(rule, files);
    expect([seen.includes('J-2'), seen.includes(secret)]).toEqual([true, false]);
  });

  test('hides the table if its column cannot be followed', async () => {
    const files = next(HEADINGS.replace('Remarks', 'Extra'), ROWS.replace(/(\d),[^,;]+(;|$)/g, '$1,7$2'));
    expect(await seenUnder({ hide: ['Remarks'] }, files)).toBe('');
  });

  test('passes the check of a later export only by what the earlier one was seen to have', async () => {
    const rules = 'rules: [{ tables: { jobs-2026-03-02: { hide: Remarks } } }]';
    const check = async (files, rememberAs) =>
      readPolicy(rules, 'access.yaml', (await opened(folderWith(files), { rememberAs })).catalog);
    await check(JOBS, ['ours']);
    expect((await check(RENAMED, ['ours'])).rules).toHaveLength(1);
    await expect(check(RENAMED, ['theirs'])).rejects.toThrow('There is no table "jobs-2026-03-02"');
  });
});

test.for([
  ['jobs: { hidden: true }', 'jobs', []],
  ['jobs-2026-03-02: { columns: { Remarks: { hidden: true } } }', 'jobs-2026-03-02', [5, 5]],
  ['jobs-2026-03-02: { hidden: true }', 'jobs-2026-03-02', [6]],
])('with %s, a later export beside the first has no more to show', async ([entry, name, widths]) => {
  const folder = folderWith({
    ...next(HEADINGS, ROWS, name),
    ...next(),
    ...csv('vans', 'Van; Blue'),
    'words.yaml': `tables: { ${entry} }`,
  });
  const { catalog } = await opened(folder, { vocabulary: join(folder, 'words.yaml') });
  const jobs = catalog.entities.filter(({ table }) => table !== 'vans');
  expect(jobs.map(({ attributes }) => attributes.length)).toEqual(widths);
});
