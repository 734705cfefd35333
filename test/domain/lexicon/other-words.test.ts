// What an owner calls a column or a value, where the export has another word for it.
import { expect, test } from 'vitest';
import { agreeing, talkOver } from '../dialogue/support.ts';

const STAFF = {
  'employees.csv': `Employee ID,Name,Job Title,Arrangement,Exit Type,Age
1,Ada Venn,Laboratory Technician,Remote,,30
2,Bo Lund,Registered Nurse,Office,Resignation (Voluntary),41
3,Cy Marsh,Registered Nurse,Office,Retired,66
4,Di Okafor,Field Technician,Remote,Retired,64
5,Ed Prior,Laboratory Technician,Office,,25
6,Flo Rees,Registered Nurse,Remote,Resignation (Voluntary),38
7,Gus Tam,Field Technician,Office,Resignation (Voluntary),52`,
};
const CLAIMS = {
  'claims.csv': `Claim No,Appliance,Decision,Payment Status,Amount
C1,Refrigerator,Denied,Unpaid,10
C2,Washer,Approved,Partially Paid,20
C3,Refrigerator,Approved,Paid,40
C4,Oven,Denied,Unpaid,80
C5,Refrigerator,Approved,Paid,160
C6,Washer,Approved,Paid,320`,
};
const HIRES = {
  'hires.csv': `Hire ID,Date,Trailer ID,Plts,Tenure Type,Refundable
1,2026-11-02,71,4,Day,Yes
2,2026-11-03,72,6,Week,No
3,2026-11-04,71,1,Day,Yes
4,2026-11-05,73,2,Day,No
5,2026-11-06,71,9,Week,No`,
};
const TRAFFIC = {
  'traffic.csv': `Date,Session default channel group,Sessions,Key events,Sign ups
2026-11-02,Direct,100,4,1
2026-11-02,Referral,50,1,2
2026-11-03,Direct,70,2,4
2026-11-03,Referral,20,8,8`,
};
const VISITS = {
  'sessions.csv': 'Session ID,Browser,Revenue\n1,Edge,TRUE\n2,Edge,FALSE\n3,Opera,FALSE\n4,Opera,TRUE\n5,Edge,FALSE',
};
const GUESTS = {
  'guests.csv': `Name,Attended,Marketing Opt-in,Ticket Price,Status
Ada Venn,Yes,No,0,Pending Customer Reply
Bo Lund,No,No,25,Settled
Cy Marsh,Yes,Yes,25,Settled
Di Okafor,Yes,No,0,Settled
Ed Prior,Yes,Yes,60,Settled`,
};
const STOCK = {
  'products.csv': 'Product,Qty On Hand,Reorder Point\nTwine,4,10\nWax,30,10\nWicks,12,12\nJars,9,5',
};

test.for([
  // A value in another form of its word, or in other words.
  ['average age of retirees', STAFF, [[65]]],
  ['how many employees resigned', STAFF, [[3]]],
  ['how many lab technicians', STAFF, [[2]]],
  ['how many employees work from home', STAFF, [[3]]],
  ['total amount of fridge claims', CLAIMS, [[210]]],
  ['how many claims were turned down', CLAIMS, [[2]]],
  ['total amount of part-paid claims', CLAIMS, [[20]]],
  [
    'total amount for salaries and payroll taxes & benefits',
    {
      'costs.csv':
        'Category,Amount\nSalaries,10\nPayroll Taxes & Benefits,2\nRent,5\nSalaries,20\nPayroll Taxes & Benefits,4\nRent,5',
    },
    [[36]],
  ],
  // A word that picks out some rows does not pass for all of them.
  ['how many nurses', STAFF, [[3]]],
  // An id stands for its things.
  ['how many trailers', HIRES, [[3]]],
  // A heading that is clipped, qualified or a tool's own term.
  ['total pallets', HIRES, [[22]]],
  ['total conversions', TRAFFIC, [[15]]],
  ['total sign-ups', TRAFFIC, [[15]]],
  [
    'sessions by channel',
    TRAFFIC,
    [
      ['Direct', 170],
      ['Referral', 70],
    ],
  ],
  // A yes/no column by a verb.
  ['how many sessions converted', VISITS, [[2]]],
  ['how many hires can be refunded', HIRES, [[2]]],
  // And by its opposite.
  ['how many no-shows', GUESTS, [[1]]],
  ['how many parcels were late', { 'parcels.csv': 'Parcel ID,On_Time_Y.N\n1,1\n2,0\n3,1' }, [[1]]],
  ['how many guests opted out of marketing', GUESTS, [[3]]],
  // A state that is not stored as such.
  ['how many guests are waiting on the customer', GUESTS, [[1]]],
  ['how many guests got a free ticket', GUESTS, [[2]]],
  ['how many products need reordering', STOCK, [[2]]],
])('"%s"', async ([message, files, rows]) => {
  const reply = await agreeing(await talkOver(files))(message);
  expect(reply.rows, reply.understood ?? reply.text).toEqual(rows);
});

test('a job that nobody has is not counted as everybody', async () => {
  const say = await talkOver(STAFF);
  expect((await say('how many engineers')).rows).toBeUndefined();
  expect((await say('how many workers')).rows).toEqual([[7]]);
});

test('an account of the books is not a customer', async () => {
  const say = await talkOver({
    'journal.csv': `Date,Account,Debit,Credit
2026-11-02,Rent,500,
2026-11-02,Bank,,500
2026-11-09,Bank,900,
2026-11-09,Fees Earned,,900`,
  });
  expect((await say('total credit by account')).rows).toHaveLength(3);
  expect((await say('total credit by customer')).rows).toBeUndefined();
});
