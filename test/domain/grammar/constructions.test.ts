import { afterAll, expect, test } from 'vitest';
import { expectation } from '../../../cli/check/judge.ts';
import { openData } from '../../../functions/sources/open.ts';
import { grammarCases } from '../../support/corpora.ts';
import { agreeing, talk } from '../dialogue/support.ts';

const cases = grammarCases();
const { catalog, database, close } = await openData(cases[0].data);
afterAll(close);

test.for(cases.map(({ turns: [turn], now }) => [turn.say, turn, now]))('%s', async ([text, turn, now]) => {
  const world = { catalog, database, now: new Date(now), timeZone: 'UTC' };
  const reply = await agreeing(talk(world))(text);
  expect(reply.kind, reply.text).toBe('answer');
  // "Took" only links a thing to its duration.
  expect(reply.ignored.filter((word) => !['take', 'took'].includes(word))).toEqual([]);
  expect((await expectation(turn, database))?.holds(reply.rows), reply.understood).toBe(true);
});
