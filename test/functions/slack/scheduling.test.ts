import { describe, expect, test } from 'vitest';
import { ATTEMPTS } from '../../../functions/queue/policy.ts';
import { tick } from '../../../functions/queue/tick.ts';
import { firstColumn } from '../../support/slack/mock.ts';
import { command } from '../../support/slack/requests.ts';
import { chartOf, teamFixture } from '../../support/slack/team.ts';

const team = teamFixture();
const ALL_RIGHTS = '[{tables: all, may: [schedule, change]}]';

async function dueJob({ store, state }, time) {
  const jobs = [];
  state.now = new Date(time);
  await tick(store, { send: (job) => jobs.push(job) }, state.now, () => {});
  return jobs[0];
}

describe('a schedule', () => {
  test('posts at its time and no other, in the channel and not the thread', async () => {
    const { ask, at } = team();
    const { text } = await ask('Every Monday at 9 post open tickets by owner here');
    expect(text).toMatch(/in #general every Monday at 09:00 \(UTC\).*Mon 16 Mar at 09:00.*"stop schedule 1"/);
    expect(await at('2026-03-16T08:59Z')).toEqual([]);
    const [post, ...more] = await at('2026-03-16T09:00Z');
    expect([post.channel, post.thread_ts, chartOf(post).type, more]).toEqual(['C1', undefined, 'bar', []]);
    expect([await at('2026-03-16T09:01Z'), await at('2026-03-17T09:00Z')]).toEqual([[], []]);
    expect(await at('2026-03-23T09:00Z')).toHaveLength(1);
  });

  test.each([
    'remind me every Friday at 4 about closed tickets',
    'every Friday post closed tickets here at 4pm',
    'evrey Friday at 16:00, show me the closed tickets please',
    'schedule closed tickets for every Friday afternoon at 4',
  ])('is set up by "%s"', async (text) => {
    const { say, at } = team();
    expect((await say(text)).text).toContain('every Friday at 16:00');
    expect((await at('2026-03-13T16:00Z')).map(firstColumn)).toEqual([['T-4', 'T-5']]);
  });

  test('keeps to its owner’s clock when that changes', async () => {
    const { ask, at, state } = team();
    state.now = new Date('2026-03-27T12:00Z');
    await ask('send me closed tickets every day at 9am', { user: 'UINES' });
    const counts = [];
    for (const time of ['28T08:00', '28T09:00', '29T07:59', '29T08:00', '29T09:00'])
      counts.push((await at(`2026-03-${time}Z`)).filter(({ channel }) => channel === 'UINES').length);
    expect(counts).toEqual([0, 1, 0, 1, 0]);
  });

  test('works out its dates afresh, and takes no filter from the talk before it', async () => {
    const { ask, at } = team();
    await ask('closed tickets');
    await ask('post tickets created yesterday in <#COPS|ops> every weekday at 5:30pm');
    expect((await at('2026-03-11T17:30Z')).map(firstColumn)).toEqual([['T-1']]);
    expect((await at('2026-03-12T17:30Z')).map(firstColumn)).toEqual([['T-3']]);
  });

  test('posts once however often a due time is queued, after a failed post, and after a long outage', async () => {
    const bot = team();
    await bot.last(command('post closed tickets here daily'));
    const job = await dueJob(bot, '2026-03-20T09:00Z');
    const faults = [{ status: 500 }];
    bot.slack.fault = ({ method }) => (method === 'chat.postMessage' ? faults.shift() : undefined);
    expect([await bot.work(job), await bot.work(job, 2), await bot.work(job)]).toEqual([false, true, true]);
    await bot.at('2026-03-20T09:01Z');
    expect(bot.slack.posts.filter(({ channel }) => channel === 'C1')).toHaveLength(1);
  });

  test('runs with its owner’s present rights, and tells them once while it cannot', async () => {
    const { ask, at, state } = team({ rules: ALL_RIGHTS });
    await ask('every day post closed tickets here');
    state.rules = '[{tables: {tickets: {rows: {Priority: [Low]}}}, may: schedule}]';
    expect((await at('2026-03-11T09:00Z')).map(firstColumn)).toEqual([['T-5']]);
    state.rules = '[{tables: all}]';
    expect(await at('2026-03-12T09:00Z')).toMatchObject([
      { channel: 'U1', text: expect.stringMatching(/could not run schedule 1/) },
    ]);
    expect(await at('2026-03-13T09:00Z')).toEqual([]);
    expect((await ask('every day post open tickets here')).text).toMatch(/may not schedule/);
    state.rules = ALL_RIGHTS;
    expect((await at('2026-03-14T09:00Z')).map(firstColumn)).toEqual([['T-4', 'T-5']]);
  });

  test('that always fails is not queued again every minute', async () => {
    const bot = team();
    await bot.ask('every day post closed tickets here');
    await bot.work(await dueJob(bot, '2026-03-11T09:00Z'), ATTEMPTS + 1);
    expect(bot.slack.posts.at(-1)).toMatchObject({ channel: 'U1', text: expect.stringMatching(/went wrong/) });
    expect(await dueJob(bot, '2026-03-11T09:01Z')).toBeUndefined();
  });

  test.each([
    ['every other Monday post open tickets here', /^I can post every/],
    ['post open tickets here every 5 minutes', /^I can post every/],
    ['every Monday at 9 post open tickets in <#CSHARED|partners>', /another organisation/],
    ['every Monday at 9 post open tickets in <#COUT|uninvited>', /Invite me/],
    ['every Monday send open tickets to <@UOMAR>', /can go to you, or to a channel/],
    ['alert me when a ticket is created', /^An alert watches a number/],
    ['every Monday post that here', /no answer here/],
    ['every Monday post zorblats here', /zorblats/],
    ['show me the number of tickets every month', /^3 rows/],
    ['tell me when the number of tickets by owner goes over 2', /watches one number/],
  ])('is not set up by "%s"', async (text, reply) => {
    const { ask, say } = team();
    expect((await ask(text)).text).toMatch(reply);
    expect((await say('schedules')).text).toMatch(/^Nothing is scheduled/);
  });
});

describe('an alert', () => {
  test('fires each time that the number crosses, and not while it stays over', async () => {
    const { ask, say, at } = team({ rules: ALL_RIGHTS });
    expect((await ask('tell me when urgent tickets go over 3')).text).toMatch(/is over 3.*It is 3 now\./);
    let minutes = 0;
    async function checked(change) {
      if (change) await say(change).then(() => say('yes'));
      minutes += 5;
      return (await at(`2026-03-10T20:${String(minutes).padStart(2, '0')}Z`)).map(({ channel, text }) => [
        channel,
        text.split('\n')[0],
      ]);
    }
    const alert = [['U1', 'Alert 1, set by U1: 4 is over 3']];
    expect(await checked()).toEqual([]);
    expect(await checked('set the priority of T-2 to Urgent')).toEqual(alert);
    expect(await checked()).toEqual([]);
    expect(await checked('set the priority of T-2 to Low')).toEqual([]);
    expect(await checked('set the priority of T-5 to Urgent')).toEqual(alert);
  });

  test.each([
    [
      'alert me if the total refund of tickets exceeds $1,000',
      /to you when this is over \$1,000.*\$1,260.50 now, so I will wait/,
    ],
    ['let us know when there are fewer than two open tickets', /in #general when the number of these is under 2/],
    ['notify <#COPS|ops> when the number of closed tickets reaches 10', /in #ops when this is at least 10/],
  ])('is set by "%s", and does not fire for how things already stand', async (text, reply) => {
    const { ask, at } = team();
    expect((await ask(text)).text).toMatch(reply);
    expect(await at('2026-03-10T20:05Z')).toEqual([]);
  });
});

test('schedules and alerts are listed, and stopped by their owner', async () => {
  const { ask, say, at } = team();
  await ask('every day post closed tickets here');
  await say('tell me when urgent tickets go over 5');
  await say('send me open tickets every morning');
  expect((await say('list my schedules')).text.match(/• \w+ \d/g)).toEqual([
    '• schedule 1',
    '• alert 2',
    '• schedule 3',
  ]);
  expect((await ask('schedules')).text).not.toMatch(/Urgent|Open/);
  expect((await ask('schedules', { user: 'U2' })).text.split('\n')).toHaveLength(1);

  expect((await ask('stop schedule 3', { user: 'U2' })).text).toMatch(/no such schedule/);
  expect((await say('stop my schedule')).text).toMatch(/^Which one/);
  expect((await ask('stop schedule 1')).text).toBe('I have stopped schedule 1.');
  expect((await say('stop all my alerts')).text).toBe('I have stopped alert 2.');
  expect((await at('2026-03-11T09:00Z')).map(({ channel }) => channel)).toEqual(['D1']);
});
