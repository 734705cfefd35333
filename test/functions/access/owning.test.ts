import { describe, expect, test } from 'vitest';
import { folderBucket } from '../../../functions/uploads/bucket.ts';
import { folderWith } from '../../support/data.ts';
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
  {
    make: 'doozy means priority Urgent',
    end: 'forget doozy',
    isThere: async ({ say }) =>
      (await say('list taught words')).blocks.some((block) => JSON.stringify(block).includes('doozy')),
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
    for (const text of [make, 'gig means ticket', end]) await bot.ask(text);
    expect(await isThere(bot)).toBe(false);
    await bot.ask('undo');
    expect((await bot.say('how many gigs')).text).toMatch(/^6 /);
    await bot.say('forget gig');
    expect(await isThere(bot)).toBe(true);
  });
});

test('a schedule that is restored posts again', async () => {
  const { ask, at } = team();
  for (const text of ['every day at 9 post closed tickets here', 'stop schedule 1']) await ask(text);
  expect(await at(TOMORROW)).toEqual([]);
  await ask('resume schedule 1');
  expect([(await at('2026-03-11T09:01Z')).length, (await at('2026-03-12T09:00Z')).length]).toEqual([0, 1]);
});

test('another’s word is redefined for its new teacher alone', async () => {
  const { ask, say } = team();
  await ask('doozy means status Closed');
  expect((await ask('doozy means status Open', OTHER)).text).toMatch(/for you alone/);
  await ask('yes', OTHER);
  expect((await say('what does doozy mean')).text).toContain('Closed');
  expect((await ask('what does doozy mean', OTHER)).text).toContain('Open');
});

describe('a shared file', () => {
  async function sharing() {
    const bot = team({ bucket: folderBucket(folderWith()) });
    const share = (heat, fields) =>
      bot.ask('', { files: [bot.slack.share('kilns.csv', `Kiln,Heat\nNorth,${heat}\nSouth,10\n`)], ...fields });
    await share(900);
    return { ...bot, share, heat: async () => (await bot.ask('total heat of kilns')).text };
  }

  test('is forgotten by an admin but no other member; its owner is told, and has it back with its changes', async () => {
    const { ask, heat, slack } = await sharing();
    await ask('furnace means kiln');
    expect((await ask('forget kilns.csv', OTHER)).text).toMatch(/^Only U1, whose it is, or a workspace admin/);
    await ask('yes', OTHER);
    expect(await heat()).toContain('910');
    for (const text of ['forget kilns.csv', 'yes']) await ask(text, ADMIN);
    expect(await heat()).not.toContain('910');
    const restore = toldOwner(slack)[0].split('say: ')[1];
    expect((await ask(restore, OTHER)).text).toMatch(/^Only U1/);
    await ask(restore);
    expect([await heat(), (await ask('what does furnace mean')).text]).toEqual([
      expect.stringContaining('910'),
      expect.stringContaining('means kiln'),
    ]);
  });

  test('is not lost when another replaces it and forgets their own', async () => {
    const { ask, heat, share } = await sharing();
    await share(500, OTHER);
    for (const text of ['forget kilns.csv', 'yes']) await ask(text, OTHER);
    expect(await heat()).toContain('910');
  });

  test('is kept for 30 days after an admin forgets it', async () => {
    const { ask, state } = await sharing();
    for (const text of ['forget kilns.csv', 'yes']) await ask(text, ADMIN);
    state.now = new Date('2026-04-20T12:00Z');
    expect((await ask('restore kilns.csv')).text).toMatch(/for 30 days/);
  });
});
