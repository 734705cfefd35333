import { describe, expect, test } from 'vitest';
import { press } from '../../support/slack/requests.ts';
import { buttonOf, teamFixture } from '../../support/slack/team.ts';

const team = teamFixture();
const [ADMIN, OTHER] = [{ user: 'UADMIN' }, { user: 'U2' }];
const TOMORROW = '2026-03-11T09:00Z';
const toldOwner = ({ posts }) => posts.filter(({ channel }) => channel === 'U1').map(({ text }) => text);

describe.for([
  {
    make: 'every day at 9 post closed tickets here',
    end: 'stop schedule 1',
    isThere: async ({ say }) => (await say('schedules')).text.includes('schedule 1'),
  },
  {
    make: 'save closed tickets as finished pile',
    end: 'delete finished pile',
    isThere: async ({ say }) => (await say('saved questions')).text.startsWith('1 saved'),
  },
])('"$end"', ({ make, end, isThere }) => {
  test('is not for another member, nor for an admin who says no or moves on', async () => {
    const bot = team();
    await bot.ask(make);
    expect((await bot.ask(end, OTHER)).text).toMatch(/^Only U1, whose it is, or a workspace admin/);
    const confirm = buttonOf(await bot.ask(end, ADMIN), 'option-1');
    await bot.ask('yes', OTHER);
    await bot.send(press(confirm, { user: { id: 'U2' } }));
    for (const text of ['no', 'yes', end, 'open tickets', 'yes']) await bot.ask(text, ADMIN);
    expect([await isThere(bot), toldOwner(bot.slack)]).toEqual([true, []]);
  });

  test('is for an admin after a confirmation; the owner is told once, and can restore it', async () => {
    const bot = team();
    await bot.ask(make);
    const job = await bot.accept(press(buttonOf(await bot.ask(end, ADMIN), 'option-1'), { user: { id: 'UADMIN' } }));
    expect(await isThere(bot)).toBe(true);
    bot.slack.fault = ({ channel }) => (channel === 'U1' ? { status: 503 } : undefined);
    expect(await bot.work(job)).toBe(false);
    bot.slack.fault = undefined;
    for (const attempt of [2, 3]) await bot.work(job, attempt);
    const [notice, ...again] = toldOwner(bot.slack);
    expect([await isThere(bot), notice, again]).toEqual([
      false,
      expect.stringMatching(/^UADMIN, a workspace admin/),
      [],
    ]);

    const restore = notice.split('say: ')[1];
    await bot.ask(restore, OTHER);
    expect(await isThere(bot)).toBe(false);
    bot.state.now = new Date('2026-03-30T12:00Z');
    await bot.say(restore);
    expect(await isThere(bot)).toBe(true);
  });

  test('is at a word for its owner, who can undo it', async () => {
    const bot = team();
    for (const text of ['gig means ticket', make, end]) await bot.ask(text);
    expect(await isThere(bot)).toBe(false);
    await bot.ask('undo');
    expect([await isThere(bot), (await bot.say('how many gigs')).text]).toEqual([true, expect.stringMatching(/^6 /)]);
  });
});

test('a schedule that is restored posts again', async () => {
  const { ask, at } = team();
  for (const text of ['every day at 9 post closed tickets here', 'stop schedule 1']) await ask(text);
  expect(await at(TOMORROW)).toEqual([]);
  await ask('resume schedule 1');
  expect([(await at('2026-03-11T09:01Z')).length, (await at('2026-03-12T09:00Z')).length]).toEqual([0, 1]);
});
