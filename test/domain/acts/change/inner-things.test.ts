import { expect, test } from 'vitest';
import { folderWith, opened } from '../../../support/data.ts';
import { worker } from '../../../support/workspace.ts';

const BUYERS = ['Hana Brandt,Leeds', 'Ivo Marek,York', 'Sela Tui,Bath', 'Omar Dunn,Hull', 'Pia Roth,Leeds'];
const GOODS = ['Kettle,30', 'Teapot,18', 'Mug,6', 'Tray,12', 'Whisk,4'];
const STATES = ['Paid', 'Pending', 'Cancelled'];

/** Thirty orders of two lines each. */
const lines = Array.from({ length: 60 }, (_, line) => {
  const order = line >> 1;
  const tags = ['gift', 'rush', '"gift, trade"', '"rush, trade"'][order % 4];
  const head = `#${1001 + order},2026-${10 + (order % 2)}-${10 + (order % 7)},${BUYERS[order % 5]},${STATES[order % 3]},${tags}`;
  return `${head},${GOODS[(line + (order >> 2)) % 5]},${1 + (line % 4)}`;
});
const FILES = { 'orders.csv': ['Order,Date,Customer,City,Status,Tags,Product,Price,Qty', ...lines].join('\n') };

test.for([
  ['mark all pending orders from October as cancelled', /^Change 10 .*Status of #1005 from Pending to Cancelled/s],
  ['mark pending orders as paid | only the Leeds ones', /^Change 8 .*status Pending.* city Leeds/s],
  ['mark orders tagged rush as paid', /^Change 20 .*tag rush/s],
  ['remove the teapot from order #1001', /^Delete the order line #1001 .*Teapot/],
  ['rename Whisk to Balloon Whisk', /Set Product of #\d+ from Whisk to Balloon Whisk/],
])('"%s" is about the lines that its things lie in', async ([turns, text]) => {
  const { say } = worker(await opened(folderWith(FILES)));
  expect(await say(...turns.split(' | '))).toMatchObject({ kind: 'confirm', text: expect.stringMatching(text) });
});
