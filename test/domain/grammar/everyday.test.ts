// Wordings that are common on any data, and leave a measure, a date or a negation for the hearer to work out.
import { expect, test } from 'vitest';
import { parseIn } from '../../../domain/acts/ask/reading.ts';
import { newConversation } from '../../../domain/acts/conversation.ts';
import { run } from '../../../domain/sql/running.ts';
import { folderWith, opened } from '../../support/data.ts';
import { talkOver, worldOf } from '../dialogue/support.ts';

const CALLS = {
  'calls.csv': `Call ID,Date,Direction,Country,To,Outcome,Duration,Waiting Time
1,2026-08-03,Inbound,US,Desk,Answered,300,20
2,2026-08-04,Inbound,US,Desk,Out of office hours,10,400
3,2026-08-04,Outbound,FR,Shop,Answered,900,3
4,2026-09-01,Inbound,FR,Desk,Answered,60,8
5,2026-09-02,Internal,US,Shop,Answered,45,2
6,2026-09-02,Outbound,DE,Shop,Answered,80,4`,
};
const SALES = {
  'sales.csv': `Date,Rep,Category,Discount %,Amount
2025-03-02,Ada Venn,Tools,0,$10.00
2025-06-09,Bo Lund,Paint,25,$30.00
2026-02-11,Ada Venn,Paint,10,$100.00
2026-04-20,Bo Lund,Tools,30,$300.00
2026-05-20,Bo Lund,Timber,0,$50.00`,
};
const HIRES = {
  'bookings.csv': `Booking ID,Date,Purpose,Fee
1,2026-03-07,Wedding,500
2,2026-06-13,Wedding,600
3,2026-07-01,Concert,200
4,2027-05-08,Wedding,700
5,2027-08-14,Wedding,800
6,2027-02-01,Concert,250`,
};
const PLACES = {
  'countries.csv': 'Country,Clicks,Impressions\nAustria,90,900\nBelgium,5,70\nChile,40,300\nZambia,1,20',
};
const DAYS = { 'traffic.csv': 'Date,Clicks\n2026-08-01,10\n2026-08-02,20\n2026-08-03,60' };
const TIME = { 'visits.csv': 'Visit ID,Billable\n1,Yes\n2,No\n3,Yes' };
const KIT = { 'assets.csv': 'Asset Tag,Make,S/N\nIT-01,Acer,QX41Z\nIT-02,Acer,LM77B\nIT-03,Asus,PD20K' };

test.for([
  ['inbound vs outbound in August', CALLS, 'Inbound 2; Outbound 1'],
  ['inbound vs outbound vs internal', CALLS, 'Inbound 3; Internal 1; Outbound 2'],
  ['paint vs tools', SALES, 'Paint 130; Tools 310'],
  ['how many countries', CALLS, '3'],
  ['how many makes', KIT, '2'],
  ['billable vs non billable', TIME, 'No 1; Yes 2'],
  ['inbound as opposed to outbound calls', CALLS, 'Inbound 3; Outbound 2'],
  ['US calls by direction', CALLS, 'Inbound 2; Internal 1'],
  ['how many calls were outside office hours', CALLS, '1'],
  ["what's the longest anyone had to wait", CALLS, '2 400'],
  ['how many sales went out with more than 20% off', SALES, '2'],
  ["each rep's percentage of 2025 sales", SALES, 'Ada Venn 25; Bo Lund 75'],
  ['For the AGM I need the total amount in 2025', SALES, '40'],
  ['when is the next wedding', HIRES, '4 2027-05-08'],
  ['when was the last wedding', HIRES, '2 2026-06-13 Wedding'],
  ['average clicks per day', DAYS, '30'],
  ['serial number of IT-02', KIT, 'IT-02 LM77B'],
  ['top 2 countries', PLACES, 'Austria 90 900; Chile 40 300'],
] as const)('the first reading of "%s"', async ([message, files, expected]) => {
  const world = worldOf(await opened(folderWith(files)));
  const { readings, sentence } = parseIn(newConversation, message, world);
  const { rows } = await run(readings[0].question, sentence.schema, world.database);
  expect(
    rows
      .map((row) => row.join(' '))
      .sort()
      .join('; '),
  ).toBe(expected);
});

test('minutes are not compared unasked with a column of unknown unit', async () => {
  const reply = await (await talkOver(CALLS))('calls with waiting time over 5 minutes');
  expect(reply.kind).toBe('clarify');
});
