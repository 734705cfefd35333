import { workbook } from '../../sources/files/support.ts';

export const NOW = new Date('2026-03-10T12:00:00Z');

const day = (value: number) => ({ value, format: 'yyyy-mm-dd' });

export const STOCK = ['East,Ink,10', 'North,Pen,10', 'North,Ink,4', 'East,Pen,7', 'West,Pen,7', 'West,Pen,7'];

/** Tables with no key, and cells that Parsley 0.1 misread: `€1.234`, two-digit years and day 0. */
export const FILES = {
  'stock.csv': `Region,Product,Qty\n${STOCK.join('\n')}\n`,
  'quotes.csv':
    'Quote ID,Price,Stage\nQ-1,€1.234,Sent\nQ-2,€750,Sent\nQ-3,€2.500,Sent\nQ-4,€3.100,Won\nQ-5,€4.200,Won\n',
  'fees.csv': 'Court,Fee,Hours\nOak,€1.500,5\nOak,€900,3\nElm,€2.250,2\nElm,€800,4\n',
  'leases.csv': 'Lease ID,Expiry Date,Floor\nL-1,31/01/45,1\nL-2,28/02/30,2\nL-3,30/06/52,3\nL-4,15/03/61,4\n',
  'parcels.xlsx': workbook([
    {
      name: 'parcels',
      rows: [
        ['Parcel ID', 'Sent Date', 'Weight'],
        ['P-1', day(46023), 1],
        ['P-2', day(0), 2],
        ['P-3', day(0), 3],
        ['P-4', day(46030), 4],
        ['P-5', day(46031), 5],
      ],
    },
  ]),
};
