// However tidy tables are flattened and laid out, the same questions get the same answers. SEEDS=200 runs more.
import { expect, test } from 'vitest';
import { expectation } from '../../cli/check/judge.ts';
import { talk, worldWith } from '../domain/dialogue/support.ts';
import { flattened, pivoted, styleOf } from './exporting.ts';
import { type Asked, aboutAmounts, aboutOrders, NOW } from './questions.ts';
import { randomOf, shopOf, tidyFiles } from './shop.ts';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 12) }, (_, index) => index + 1);

async function misses(files: Record<string, string>, questions: Asked[], mayCheck = false): Promise<string[]> {
  const world = { ...(await worldWith(files)), now: NOW };
  const missed: string[] = [];
  for (const [say, rows] of questions) {
    const ask = talk(world);
    const first = await ask(say);
    const reply = mayCheck && first.options?.length === 1 ? await ask('yes') : first;
    const { holds } = await expectation({ say, rows }, world.database);
    if (reply.kind !== 'answer' || !holds(reply.rows))
      missed.push(`${say}: ${reply.understood ?? reply.kind}: ${reply.text}`);
  }
  return missed;
}

// A date that lies a link away from the amount may be checked with a yes or a no first.
test.for(SEEDS.slice(0, 2))('the tidy tables of seed %i give the answers', async (seed) => {
  const shop = shopOf(randomOf(seed));
  expect(await misses(tidyFiles(shop), [...aboutAmounts(shop), ...aboutOrders(shop)], true)).toEqual([]);
});

test.for(SEEDS)('the exports of seed %i give the same', async (seed) => {
  const random = randomOf(seed);
  const [shop, style] = [shopOf(random), styleOf(random, seed)];
  const lines = await misses(flattened(shop, style), [...aboutAmounts(shop), ...aboutOrders(shop)]);
  const grid = await misses(pivoted(shop, style), aboutAmounts(shop));
  expect({ lines, grid }, JSON.stringify(style)).toEqual({ lines: [], grid: [] });
});
