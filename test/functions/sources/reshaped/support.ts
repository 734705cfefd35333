import { asFiles } from '../../../domain/tidy/support.ts';

export const NOW = new Date('2026-04-10T12:00:00Z');

/** A grid, a file for each person, a grouped report and a statement. */
export const FILES = asFiles({
  'budget.csv': `Item,Owner,Jan 2026,Feb 2026,Mar 2026,Total
    Rent,Imre,900,910,920,2730
    Power,Wen,80,70,60,210
    Water,Wen,30,,32,62
    Total,,1010,980,1012,3002`,
  'timesheet - Ana.csv': `Job,Task,Hours
    J1,Design,5
    J2,Review,3`,
  'timesheet - Ben.csv': `Job,Task,Hours
    J1,Build,8
    J3,Build,6`,
  'sales.csv': `Date,Product,Price
    Alder Cafe,,
    2026-01-15,Beans,100
    2026-01-19,Cups,55
    Total Alder Cafe,,155
    Rowan Deli,,
    2026-01-19,Lids,200
    2026-01-20,Beans,100
    Total Rowan Deli,,300`,
}) as Record<string, string>;

export const STATEMENT = asFiles({
  'accounts.csv': `,Jan 2026,Feb 2026,Mar 2026
    Income,,,
    4000 Wholesale,3210,3950,3400
    4100 Courses,450,,610
    Total Income,3660,3950,4010
    Cost of Sales,,,
    5000 Beans,1620,1975,1530
    Total Cost of Sales,1620,1975,1530
    Gross Profit,2040,1975,2480
    Expenses,,,
    6000 Wages,1500,1500,1550
    6100 Rent,420,520,420
    Total Expenses,1920,2020,1970
    Net Income,120,-45,510
    Cash at bank,5120,5075,5585`,
}) as Record<string, string>;

export const WITH_RATIOS = {
  'accounts.csv': STATEMENT['accounts.csv'].replace(
    /Cash at bank.*/,
    'Gross Margin %,55.7%,50.0%,61.8%\nWages % of income,41.0%,38.0%,38.7%',
  ),
};
