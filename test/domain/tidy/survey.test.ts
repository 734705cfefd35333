import { expect, test } from 'vitest';
import { surveyGrid } from '../../../domain/tidy/survey.ts';

const LINES = ['Plant,Bed,Pots', 'Fern,A,1', 'Moss,B,2', 'Ivy,A,4', '', 'Tool,Stock', 'Rake,7', 'Hoe,9'];
const ROWS = LINES.flatMap((text, at) => (text ? { line: at + 1, cells: text.split(','), afterGap: at === 5 } : []));

async function held(bytes: number, room: number) {
  async function* rows() {
    yield ROWS;
  }
  const found = await surveyGrid({ name: 'shed', source: 'shed.csv', delimiter: ',', bytes, rows }, { room });
  return found.map((survey) => survey.held?.map(({ cells }) => cells[0]));
}

test.for([80, 80_000_000])('tables that fit are held, in a file of %i bytes', async (bytes) => {
  expect(await held(bytes, 100)).toEqual([
    ['Fern', 'Moss', 'Ivy'],
    ['Rake', 'Hoe'],
  ]);
});

test('tables that do not fit are not held', async () => {
  expect(await held(80, 3)).toEqual([undefined, undefined]);
});
