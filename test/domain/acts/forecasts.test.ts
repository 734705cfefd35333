import { expect, test } from 'vitest';
import { folderWith, opened } from '../../support/data.ts';
import { worker } from '../../support/workspace.ts';

const INVOICES = 'Invoice Date,Amount\n2026-01-05,$10\n2026-01-20,$20\n2026-02-03,$40';
const bot = async () => worker(await opened(folderWith({ 'invoices.csv': INVOICES })));

test("a forecast is declined, and the figure's history that is offered can be asked for", async () => {
  const { say } = await bot();
  const { kind, text } = await say("forecast next month's invoices");
  expect(kind).toBe('decline');
  expect((await say(/"(.+)"/.exec(text)[1])).rows).toEqual([
    ['2026-01', 30],
    ['2026-02', 40],
  ]);
});

test('advice is declined', async () => {
  const { say } = await bot();
  expect(await say('should we send more invoices')).toMatchObject({
    kind: 'decline',
    text: expect.stringContaining('no advice'),
  });
});
