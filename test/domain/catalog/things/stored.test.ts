import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newConversation } from '../../../../domain/acts/conversation.ts';
import { afresh, answerTo } from '../../../../domain/acts/save/query.ts';
import { takeTurn } from '../../../../domain/dialogue/turn.ts';
import { allOf } from '../../../../domain/meaning/conditions.ts';
import { frameOf } from '../../../../domain/meaning/frames/frames.ts';
import { attributeTerm, summaryOf } from '../../../../domain/meaning/terms.ts';
import { folderWith, opened } from '../../../support/data.ts';
import { NOON, worker } from '../../../support/workspace.ts';
import { FIRST_LINES, ORDER_LINES, team } from './support.ts';

test('a change to an order is made to each of its lines, and undone', async () => {
  const { say, select } = await team({ 'orders.csv': ORDER_LINES });
  await say('set shipping of order SO-13 to 8', 'yes');
  expect(await select(`SELECT Shipping FROM orders WHERE "Order No" = 'SO-13'`)).toEqual([[8], [8], [8]]);
  expect((await say('total shipping of all orders')).rows).toEqual([[29]]);
  await say('undo');
  expect(await select('SELECT sum(Shipping) FROM orders')).toEqual([[41]]);
});

test('the orders in focus are changed through their lines', async () => {
  const { say, select } = await team({ 'orders.csv': ORDER_LINES });
  await say('orders in November', 'set their status to Shipped', 'yes');
  expect(await select('SELECT DISTINCT Status FROM orders')).toEqual([['Shipped']]);
});

test('a field of the first line is changed there alone, and picks out the whole order', async () => {
  const { say, select } = await team({ 'orders.csv': FIRST_LINES });
  await say('set total of order #701 to 70', 'yes');
  expect(await select(`SELECT Total FROM orders WHERE Name = '#701'`)).toEqual([[70], [null]]);
  await say('delete the pending orders', 'yes');
  expect(await select('SELECT Name FROM orders')).toEqual([['#701'], ['#701']]);
});

test('a vocabulary names the stored table and its columns', async () => {
  const words = 'tables:\n  orders: { synonyms: docket, columns: { Shipping: { synonyms: cartage } } }';
  const folder = folderWith({ 'orders.csv': ORDER_LINES, 'words.yaml': words });
  const { person } = worker(await opened(folder, { vocabulary: join(folder, 'words.yaml') }));
  expect((await person('Al')('how many dockets')).rows).toEqual([[4]]);
  expect((await person('Bo')('total cartage')).rows).toEqual([[26]]);
});

test('a word that is taught for a thing is kept', async () => {
  const { say, person } = await team({ 'orders.csv': ORDER_LINES });
  expect((await say('punter means customer')).kind).toBe('done');
  expect((await person('Bo')('how many punters')).rows).toEqual([[3]]);
});

/** Shipping for a customer, as it was stored while every column was the row's own. */
const flat = {
  things: allOf('orders', { kind: 'is', term: attributeTerm('orders.Customer Name'), values: ['Ida Marsh'] }),
  show: [summaryOf('orders', 'sum', attributeTerm('orders.Shipping'))],
  order: [],
};

test('a question that was saved of the flat table still runs, and counts each order once', async () => {
  const world = { ...(await opened(folderWith({ 'orders.csv': ORDER_LINES }))), now: NOON, timeZone: 'UTC' };
  const rowsOf = async (question) =>
    (await answerTo(afresh({ question, frame: frameOf('orders', question), datings: [] }, world), world)).reply.rows;
  expect(await rowsOf(flat)).toEqual([[10]]);
  expect(await rowsOf({ ...flat, things: { ...allOf('orders'), by: [attributeTerm('orders.City')] } })).toEqual([
    ['Leeds', 10],
    ['York', 16],
  ]);
});

test('and so does a conversation about it', async () => {
  const world = { ...(await opened(folderWith({ 'orders.csv': ORDER_LINES }))), now: NOON, timeZone: 'UTC' };
  const conversation = { ...newConversation, turns: 1, focus: [{ frame: frameOf('orders', flat), size: 'many' }] };
  const { reply } = await takeTurn(conversation, { text: 'what about Raj Noor', user: 'U1' }, world);
  expect(reply.rows).toEqual([[9]]);
});
