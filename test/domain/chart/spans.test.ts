import { expect, test } from 'vitest';
import { coincide, encloses, holds, outspans, overlap } from '../../../domain/chart/edge.ts';

const span = { start: 2, end: 5 };

test('a span holds its start and not its end', () => {
  expect([1, 2, 4, 5].map((position) => holds(span, position))).toEqual([false, true, true, false]);
});

test.for([
  [2, 5, [coincide, overlap, encloses]],
  [3, 5, [overlap, encloses, outspans]],
  [4, 6, [overlap]],
  [1, 6, [overlap]],
  [5, 6, []],
])('how the span from 2 to 5 stands to that from %i to %i', ([start, end, relations]) => {
  expect([coincide, overlap, encloses, outspans].filter((relates) => relates(span, { start, end }))).toEqual(relations);
});
