import { workbook } from '../files/support.ts';

export const NOW = new Date('2026-03-10T12:00:00Z');

const hours = (count: number) => ({ value: count / 24, format: '[h]:mm' });

export const FILES = {
  'jobs.csv': `Job,Owner,Balance,amount_cents,Discount,created,Closed at
Roof,Ann,100.00 Cr,1250,0.1,1767261600,2026-01-05T23:30:00Z
Porch,Bob,50.00 Dr,300,0.25,1767348000,2026-01-06T10:00:00Z
Fence,Ann,20.00 Dr,9900,0.05,1767434400,2026-01-07T01:00:00Z
Gate,Bob,75.50 Dr,100,0,1767520800,2026-01-08T12:00:00Z
Shed,Bob,5.00 Dr,300,0,1767607200,2026-01-09T12:00:00Z
`,
  'shifts.xlsx': workbook([
    {
      name: 'shifts',
      rows: [
        ['Shift', 'Duration', 'Distance'],
        ['Dawn', hours(1.5), 2],
        ['Noon', hours(2.25), 3],
        ['Dusk', hours(26), 0.1 + 0.2],
        ['Night', hours(0.75), 5],
      ],
    },
  ]),
};
