import { expect, test } from 'vitest';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { parse } from '../../../domain/parser/parse.ts';
import { world } from '../dialogue/support.ts';

const ids = (count) => Array.from({ length: count }, (_, index) => `T-${2101 + index}`);
const read = (text) => parse(text, { lexicon: lexiconOf(world.catalog), today: '2026-12-16' });

test.for([', ', ' ', '\n', ' or ', ', and '])('a long list parted by %j is one condition', (separator) => {
  const { readings } = read(`status of tickets ${ids(60).join(separator)}`);
  expect(readings[0].question.things.where).toMatchObject([{ kind: 'is', values: ids(60) }]);
});

test('a list ten times as long takes at most twice the steps', () => {
  const [short, long] = [8, 80].map((count) => read(`tickets ${ids(count).join(', ')} by category`).chart.steps);
  expect(long).toBeLessThanOrEqual(2 * short);
});

test.for(['budget of projects', 'projects with project id'])(
  'a long list of numbers after "%s" is one condition',
  (head) => {
    const values = Array.from({ length: 20 }, (_, index) => 201 + index);
    expect(read(`${head} ${values.join(', ')}`).readings[0].question.things.where).toMatchObject([
      { kind: 'is', values },
    ]);
  },
);
