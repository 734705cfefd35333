import { afterAll, describe, expect, test } from 'vitest';
import { run } from '../../../domain/sql/running.ts';
import { folderWith, opened } from '../../support/data.ts';
import { copyToPostgres, startPostgres } from '../../support/postgres.ts';
import { worker } from '../../support/workspace.ts';
import { askerOf } from '../recovery/support.ts';

const server = await startPostgres();
afterAll(() => server.stop());

// Today is Wednesday 16 December 2026.
const LEAVE = `Ana,2026-12-10,2026-12-22,13,Approved
Ben,2026-12-16,2026-12-16,1,Approved
Cyd,2026-12-28,2026-12-30,3,Approved
Dov,2026-12-14,2026-12-15,2,Approved
Eli,2026-12-15,2026-12-23,9,Cancelled`;
const STAYS = `Ana,2026-12-11,2026-12-15,4
Ben,2026-12-14,2026-12-17,3
Cyd,2026-12-15,2026-12-16,1
Dov,2026-11-28,2026-12-02,4`;
const NAMES = ['Ana', 'Ben', 'Cyd', 'Dov', 'Eli'];

/** The rows with only the columns that have a heading. */
const under = (headings: string, rows: string) =>
  [headings, ...rows.split('\n')]
    .map((row) =>
      row
        .split(',')
        .filter((_, at) => headings.split(',')[at])
        .join(),
    )
    .join('\n');

const AWAY = {
  'who is off today': 'Ana Ben',
  "who's on leave": 'Ana Ben',
  'who is away next week': 'Ana',
  'who is off on Monday': 'Ana',
  'who is off on the 29th': 'Cyd',
  'who was out on 15 December': 'Ana Dov',
};
const STAYING = {
  'who is staying on the 14th': 'Ana Ben',
  'who is staying tonight': 'Ben',
  'who stayed in November': 'Dov',
  'who was staying on 1 December': 'Dov',
};

describe.each([
  ['leave.csv', under('Name,From,To,,Status', LEAVE), AWAY],
  ['time off.csv', under('Employee,Leave start,Leave end,Days,Status', LEAVE), AWAY],
  ['absences.csv', under('Employee,First day,,Days,Status', LEAVE), AWAY],
  ['bookings.csv', under('Guest,Check-in,Check-out,', STAYS), STAYING],
  ['reservations.csv', under('Guest,Arrival,,Nights', STAYS), STAYING],
  [
    'oncall.csv',
    'Week starting,Primary\n2026-12-07,Ana\n2026-12-14,Ben\n2026-12-21,Cyd',
    {
      'who is on call': 'Ben',
      'who is on call tomorrow': 'Ben',
      'who is on call next week': 'Cyd',
      'who was on call on 13 December': 'Ana',
    },
  ],
  [
    'duty rota.csv',
    'Date,Engineer\n2026-12-01,Ana\n2026-12-11,Ben\n2026-12-23,Cyd\n2026-12-29,Dov',
    { 'who is on duty today': 'Ben', 'who is on duty next week': 'Ben Cyd' },
  ],
  [
    'staff.csv',
    'Name,Hired,Left\nAna,2020-01-06,\nBen,2021-03-01,2024-05-31\nCyd,2025-02-03,\nDov,2019-04-01,2023-11-30',
    {
      'who worked here in 2024': 'Ana Ben',
      'who was on the payroll in March 2025': 'Ana Cyd',
      'who was active on 30 June 2023': 'Ana Ben Dov',
    },
  ],
])('%s', (file, rows, asks) => {
  test('finds who lasts through the time, on either engine', async () => {
    const data = await opened(folderWith({ [file]: rows }));
    for (const each of [data, await opened(await copyToPostgres(data, server))])
      for (const [text, names] of Object.entries(asks)) {
        const { readings, sentence } = askerOf(each).parse(text);
        const found = [];
        for (const { question } of readings.filter(({ ignored }) => ignored.length === 0).slice(0, 1)) {
          const cells = (await run(question, sentence.schema, each.database)).rows.flat();
          found.push(NAMES.filter((name) => cells.includes(name)).join(' '));
        }
        expect.soft([text, ...found]).toEqual([text, names]);
      }
  });
});

test.each([
  ['leave.csv', under('Name,From,To,,Status', LEAVE), 'who is off today', 'what about next week', ['Ana']],
  [
    'oncall.csv',
    'Week starting,Primary\n2026-12-07,Ana\n2026-12-14,Ben\n2026-12-21,Cyd',
    'who is on call today',
    'and on 22 December?',
    ['Cyd'],
  ],
])('in %s, a follow-up gives another time to last through', async (file, rows, first, second, names) => {
  const { say } = worker(await opened(folderWith({ [file]: rows })));
  await say(first);
  const reply = await say(second);
  expect(NAMES.filter((name) => reply.rows.flat().includes(name))).toEqual(names);
});
