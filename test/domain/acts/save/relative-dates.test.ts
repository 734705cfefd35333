import { describe, expect, test } from 'vitest';
import { converse } from '../../../../functions/store/converse.ts';
import { memoryStore } from '../../../../functions/store/memory.ts';
import { folderWith, opened } from '../../../support/data.ts';
import stored from './format-2.generated.json';

const FILES = {
  'orders.csv':
    'Order ID,Status,Placed,Due Date\nO-1,Open,2025-01-05,2026-01-20\nO-2,Closed,2026-05-30,2026-06-09\nO-3,Open,2027-08-10,2027-09-01\n',
  'films.csv': 'Title,Year\nAlder,2019\nBirch,2025\nCedar,2026\nDamson,2027\n',
};
/** A Monday and the first of its month, so that today, this week and this month all start together. */
const SAVED = '2026-06-01';
const LATER = '2027-08-18';

test.each([
  [['orders placed today']],
  [['orders placed this week']],
  [['orders placed this month']],
  [['orders placed on 1 June 2026']],
  [['orders placed in May 2026']],
  [['orders placed in the last 30 days']],
  [['orders placed since last month']],
  [['orders placed before this week']],
  [['orders placed between 1 January 2026 and yesterday']],
  [['orders placed yesterdya']],
  [['overdue orders']],
  [['films from last year']],
  [['films before this year']],
  [['films from 2025']],
  [['number of orders placed this month vs last month']],
  [['orders placed in March']],
  [['orders placed last Friday']],
  [['orders placed this week or last']],
  [['orders placed since the start of last year']],
  [['orders more than 30 days overdue']],
  [['films from last year or this year']],
  [['films since last year']],
  [['number of orders placed this month vs last']],
  [['orders placed last month', 'and the month before']],
  [['orders placed in the past 7 days', 'past 30']],
  [['orders placed last month', 'just the closed ones']],
  [['orders placed today', 'what about this month']],
  [['orders placed today', 'films from 2025', 'orders placed on 1 June 2026']],
  [['recent means orders placed in the last 7 days', 'recent orders']],
])('%j, saved, later means what asking it then would', async (messages) => {
  const data = await opened(folderWith(FILES));
  const store = memoryStore();
  const say = (name, text, day) =>
    converse(store, name, { text, user: 'U1' }, { ...data, now: new Date(`${day}T12:00Z`), timeZone: 'UTC' });
  async function talk(name, day) {
    let reply = {};
    for (const text of messages) {
      reply = await say(name, text, day);
      if (reply.kind === 'clarify') reply = await say(name, '1', day);
    }
    return reply;
  }
  await talk('then', SAVED);
  expect((await say('then', 'save this as zed', SAVED)).kind).toBe('done');
  const { kind, understood, rows } = await talk('afresh', LATER);
  expect(kind).toBe('answer');
  expect(await say('later', 'zed', LATER)).toMatchObject({ understood, rows });
});

/** Its items were stored on the first day, when messages were kept to tell relative days by. Its answers were given on the later. */
describe('the second format', () => {
  async function speaker() {
    const [data, store] = [await opened(folderWith(FILES)), memoryStore(stored.items)];
    return (name, text, day) =>
      converse(store, name, { text, user: 'U1' }, { ...data, now: new Date(`${day}T12:00Z`), timeZone: 'UTC' });
  }

  test.each(Object.entries(stored.answers))('%s is answered as it was', async (name, answer) => {
    expect(await (await speaker())('later', name, LATER)).toMatchObject(answer);
  });

  test('a conversation still knows that it spoke of last month', async () => {
    const say = await speaker();
    await say('open', 'just the closed ones', SAVED);
    await say('open', 'save this as zed', SAVED);
    expect((await say('later', 'zed', LATER)).understood).toMatch(/July 2027.*Closed|Closed.*July 2027/);
  });
});
