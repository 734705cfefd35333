// An export that is shared in Slack goes through the real ingress and worker, and is answered as the tidy tables would be.
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { openData } from '../../functions/sources/open.ts';
import { memoryStore } from '../../functions/store/memory.ts';
import { folderBucket } from '../../functions/uploads/bucket.ts';
import { folderWith } from '../support/data.ts';
import { blockOf, startSlack } from '../support/slack/mock.ts';
import { DATA, direct } from '../support/slack/requests.ts';
import { handlers } from '../support/slack/worker.ts';
import { flattened, pivoted, type Style } from './exporting.ts';
import { type Asked, aboutAmounts, aboutOrders, NOW } from './questions.ts';
import { MONTHS, randomOf, shopOf } from './shop.ts';

let slack: Awaited<ReturnType<typeof startSlack>>;
let dataset: Awaited<ReturnType<typeof openData>>;
beforeAll(async () => {
  [slack, dataset] = await Promise.all([startSlack(), openData(DATA)]);
});
afterAll(() => Promise.all([slack.close(), dataset.close()]));

const shop = shopOf(randomOf(7));
const messy: Style = {
  money: 'euros',
  dates: 'day first',
  durations: 'clock',
  tags: 'in a cell',
  layout: 'grouped by city',
  hasTitle: true,
  total: 'Grand Total',
  name: 'report1777712345678',
};
const everything = [...aboutAmounts(shop), ...aboutOrders(shop)];

/** What a reader sees: the cells of the table, or else the figure that ends or starts the first line. */
function shown(post): string[][] {
  const table = blockOf(post, 'data_table')
    ?.rows.slice(1)
    .map((row) => row.map(({ text }) => text));
  return table ?? [[/-?[\d,.]*\d/.exec(post.text.split('\n')[0])?.[0] ?? post.text]];
}

const monthShown = (text: string): string =>
  text.replace(/^2026-0(\d)$/, (_, month) => `${MONTHS[month - 1].slice(0, 3)} 2026`);

const shows = (cell: string, value: string | number): boolean =>
  typeof value === 'string'
    ? cell === monthShown(value)
    : Math.abs(Number(cell.replace(/[^\d.-]/g, '')) - value) < 0.006;

test.for<[string, Record<string, string>, Asked[]]>([
  ['a grouped report', flattened(shop, messy), everything],
  ['a file for each month', flattened(shop, { ...messy, layout: 'a file a month', tags: 'repeated' }), everything],
  ['months across the columns', pivoted(shop, messy), aboutAmounts(shop)],
])('%s', async ([, files, questions]) => {
  const { send, library } = handlers(slack, dataset, {
    store: memoryStore(),
    bucket: folderBucket(folderWith()),
    now: () => NOW,
  });
  onTestFinished(() => library.close());
  const shared = Object.entries(files).map(([name, text]) => slack.share(name, text));
  await send(direct('', { subtype: 'file_share', files: shared }));
  for (const [text, rows] of questions) {
    await send(direct('start over'));
    const [post] = await send(direct(text));
    const seen = shown(post);
    const isRight =
      seen.length === rows.length &&
      rows.every((row) => seen.some((cells) => row.every((value) => cells.some((cell) => shows(cell, value)))));
    expect
      .soft(isRight, `${text}: wanted ${JSON.stringify(rows)}, got ${JSON.stringify(seen)} in ${post.text}`)
      .toBe(true);
  }
});

test('an answer from several files that are one table names them all', async () => {
  const { send, library } = handlers(slack, dataset, {
    store: memoryStore(),
    bucket: folderBucket(folderWith()),
    now: () => NOW,
  });
  onTestFinished(() => library.close());
  for (const [name, text] of Object.entries(flattened(shop, { ...messy, layout: 'a file a month' })))
    await send(direct('', { subtype: 'file_share', files: [slack.share(name, text)] }));
  const [{ text }] = await send(direct('how many orders'));
  expect(text).toMatch(/^36 orders.*January 2026\.csv.*February 2026\.csv.*March 2026\.csv.*April 2026\.csv/s);
});
