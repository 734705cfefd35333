import { describe, expect, test } from 'vitest';
import { run } from '../../../domain/sql/running.ts';
import { folderWith, opened } from '../../support/data.ts';
import { askerOf } from '../recovery/support.ts';

const repeated = (times, row) => Array.from({ length: times }, (_, at) => row(at)).join('\n');

// Today is Wednesday 16 December 2026.
const DEALS = `Deal,Stage,Amount,Close Date,Demo Date
Alder,Closed Won,1000,2026-11-02,2026-10-01
Birch,Closed-Lost to Competition,200,2026-11-09,
Cedar,Proposal,30,2027-01-11,2026-12-01
Damson,Closed Lost,4,2026-10-12,`;

const PAYMENTS = `Payment,Date,Type,Status,Amount,Fee
p1,2026-11-02,purchase,success,100,3
p2,2026-11-03,purchase,declined,20,0
p3,2026-11-04,refund,success,7,0
p4,2026-11-05,purchase,success,50,2`;

const INVOICES = `Invoice No,Client,Date,Due Date,Net,VAT,Gross,Status
0001500,Oxbow Museum,2026-10-05,2026-12-28,100,20,120,Sent
0001501,Oxbow Museum,2026-11-06,2027-01-05,300,60,360,Viewed
0001502,Pike Bakery,2026-11-13,2026-12-13,350,70,420,Paid
0001503,Wren Studio,2025-11-20,2025-12-20,900,180,1080,Paid
0001504,Wren Studio,2026-11-27,2026-12-27,50,10,60,Paid`;

const TILL = `Order,Item,Qty,Net Price\n${repeated(120, (at) => {
  const [item, price] = [
    ['Lager', 7],
    ['Cider', 6.5],
    ['Stout', 8.25],
  ][at % 3];
  const quantity = at % 4 === 0 ? 2 + (at % 8) / 4 : 1;
  return `${at + 1},${item},${quantity},${price * quantity}`;
})}`;

const LINES = `Invoice,Description,Quantity,Unit Price
501,Mug,10,4
502,Bunting,3,5
C503,Mug,-2,4`;

const LESSONS = `Date,Subject,Calendar,Minutes
2026-12-04,Algebra,Hannah Brook,60
2026-12-11,Algebra,Hannah Brook,45
2026-12-07,Spanish,Diego Marsh,30`;

const SALES = `Address,Sale Cond,Sale Price
1 Elm St,NORMAL,300
2 Elm St,FORECL,100
3 Elm St,NORMAL,500`;

const STAFF = `Staff ID,Name,Job Title,Manager ID
E01,Ingrid Holm,Director,
E02,Tobias Wren,Team Lead,E01
E03,Noor Aziz,Designer,E02
E04,Kwame Osei,Analyst,E01`;

const BUGS = `Summary,Key,Status,Assignee,Label,Created,Seconds
Add filters,W-1,Done,Ana,search,2026-11-02,3600
Export fails,W-2,Done,Ben,export,2026-11-03,43200
Wrong totals in export,W-3,Done,Ana,,2026-11-04,46800
Fix login,W-4,Open,Ben,auth,2026-11-05,1800`;

describe.each([
  ['issues.csv', BUGS, { 'how many issues': [[4]] }],
  ['deals.csv', DEALS, { 'value of open deals': [[30]], 'how many deals': [[4]], 'how many deals did we lose': [[2]] }],
  ['payments.csv', PAYMENTS, { 'revenue in November': [[150]] }],
  [
    'invoices.csv',
    INVOICES,
    {
      'how many unpaid invoices': [[2]],
      'total invoiced this year, ex VAT': [[800]],
      'who is the client on invoice 1500': [['Oxbow Museum']],
      'how many invoices are due before the end of the year': [[1]],
      'which clients have we billed more than 450 in total this year': [['Oxbow Museum']],
      'Oxbow Museum want a breakdown. Total gross by month please': [
        ['2026-10', 120],
        ['2026-11', 360],
      ],
    },
  ],
  [
    'staff.csv',
    STAFF,
    {
      'who reports to tobias': [['Noor Aziz']],
      'who works for tobias': [['Noor Aziz']],
      'who manages tobias': [['Ingrid Holm']],
      'how many staff report to ingrid': [[2]],
    },
  ],
  ['till.csv', TILL, { 'total sales of lager': [[385]] }],
  ['invoice lines.csv', LINES, { 'how many returns': [[1]] }],
  [
    'lessons.csv',
    LESSONS,
    {
      'minutes by tutor': [
        ['Diego Marsh', 30],
        ['Hannah Brook', 105],
      ],
      'total minutes of Friday lessons': [[105]],
    },
  ],
  ['house sales.csv', SALES, { 'average sale price excluding foreclosures': [[400]] }],
])('%s', (file, rows, asks) => {
  test.for(Object.entries(asks))('%s', async ([text, wanted]) => {
    const data = await opened(folderWith({ [file]: rows }));
    const { readings, sentence } = askerOf(data).parse(text);
    const found = await run(readings[0].question, sentence.schema, data.database);
    expect(found.rows).toEqual(wanted.map((row) => expect.arrayContaining(row)));
  });
});
