import { expect, test } from 'vitest';
import { folderWith, opened } from '../../../support/data.ts';
import { worker } from '../../../support/workspace.ts';

const FILES = {
  'invoices.csv': 'Invoice ID,Amount,Hours,Paid\nI-1,$10.00,2,no\nI-2,$20.00,3,yes\n',
  'orders.csv': 'Order ID,Total,Currency\nO-1,10,EUR\nO-2,20,USD\nO-3,5,GBP\n',
  'clients.csv': 'Name,City\nAcme,Leeds\nBirch,York\n',
};
const fresh = async () => worker(await opened(folderWith(FILES))).say;

test.for([
  ['set amount of I-1 to €500', 'Amount is in USD, not EUR'],
  ['set amount of I-1 to 500 euros', 'Amount is in USD, not EUR'],
  ['set amount of I-1 to 500 CAD', 'Amount is in USD, not CAD'],
  ['raise the amount of I-1 by £5', 'Amount is in USD, not GBP'],
  ['add an invoice with amount ¥900', 'Amount is in USD, not JPY'],
  ['set hours of I-1 to $5', 'Hours is not an amount of money'],
  ['set total of O-2 to €500', 'Total is in USD there, not EUR'],
  ['set amount of I-1 to $500', 'Set Amount of I-1 from 10 to 500?'],
  ['set total of O-1 to €500', 'Set Total of O-1 from 10 to 500?'],
  ['set total of O-2 to €500 and currency to EUR', 'Total from 20 to 500; Currency from USD to EUR?'],
])('"%s": %s', async ([command, reply]) => {
  expect((await (await fresh())(command)).text).toContain(reply);
});

test.for([
  [['add a client', 'yes'], 'What is the Name of the new client?'],
  [['add a client', 'ok thanks'], 'What is the Name of the new client?'],
  [['add a client in York', 'go ahead', 'Corvid'], 'Add the client Corvid (City York)?'],
  [['add a client', '"Yes"'], 'Add the client Yes?'],
  [['set the city of Acme', 'yes'], 'What shall City be?'],
  [['set the city of Acme', 'Fine'], 'Set City of Acme from Leeds to Fine?'],
])('a yes is a value only where it can be one: %j', async ([turns, reply]) => {
  expect((await (await fresh())(...turns)).text).toContain(reply);
});
