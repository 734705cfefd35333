import { describe, expect, test } from 'vitest';
import { allOf } from '../../../domain/meaning/conditions.ts';
import { summaryOf } from '../../../domain/meaning/terms.ts';
import { rowsOf } from '../catalog/values/support.ts';
import { BUYER, engines, ORDER, of } from './shop.ts';

const placed = of('orders.placed');
const fees = summaryOf('orders', 'sum', of('orders.fee'));
const during = (from, to?) => ({ kind: 'during', term: placed, from, to });
const by = (unit, term = placed) => ({ kind: 'period', unit, term });
const changeOf = (term, percent?) => ({ kind: 'change', term, percent });

describe.each(engines())('on $dialect', ({ ask }) => {
  const changes = (where, keys = [by('month')], picking = {}, term = fees, percent = false) =>
    ask({ things: { entity: 'orders', where, by: keys, ...picking }, show: [term, changeOf(term, percent)] });

  test('a month with no rows is in the series', async () => {
    expect(await changes([])).toEqual([
      ['2025-12', 8, null],
      ['2026-01', 20, 12],
      ['2026-02', 0, -20],
      ['2026-03', 30, 30],
      ['2026-04', -5, -35],
      ['2026-05', 15, 20],
    ]);
  });

  test('the first period that was asked for is set beside the one before it', async () => {
    expect(await changes([during('2026-04-01')])).toEqual([
      ['2026-04', -5, -35],
      ['2026-05', 15, 20],
    ]);
    expect(await changes([during('2026-01-01', '2026-07-01')], [by('quarter')])).toEqual([
      ['2026-Q1', 50, 42],
      ['2026-Q2', 10, -40],
    ]);
    expect(await changes([during('2026-01-12', '2026-01-26')], [by('week')])).toEqual([
      ['2026-01-12', 0, -10],
      ['2026-01-19', 10, 10],
    ]);
  });

  test('a first period that is cut short stays so', async () => {
    expect(await changes([during('2026-01-15', '2026-02-01')])).toEqual([['2026-01', 10, 2]]);
  });

  test('named periods are set beside each other, and not beside those between', async () => {
    const named = (...conditions) => changes([{ kind: 'any', conditions }]);
    const [january, february, march] = [
      during('2026-01-01', '2026-02-01'),
      during('2026-02-01', '2026-03-01'),
      during('2026-03-01', '2026-04-01'),
    ];
    expect(await named(february, march)).toEqual([
      ['2026-02', 0, null],
      ['2026-03', 30, 30],
    ]);
    expect(await named(march, january)).toEqual([
      ['2026-01', 20, null],
      ['2026-03', 30, 10],
    ]);
  });

  test('so are days of the week, in their own order', async () => {
    const where = [{ kind: 'is', term: by('weekday'), values: ['Thursday', 'Monday'] }];
    expect(await changes(where, [by('weekday')])).toEqual([
      ['Monday', 0, null],
      ['Thursday', 30, 30],
    ]);
  });

  test('and hours of the day', async () => {
    const where = [{ kind: 'is', term: by('hour', of('orders.packed')), values: [14, 9] }];
    expect(await changes(where, [where[0].term])).toEqual([
      [9, 0, null],
      [14, 18, 18],
    ]);
  });

  test('growth is over the size of the old figure, and empty where that is 0', async () => {
    expect(await changes([during('2026-03-01')], undefined, {}, fees, true)).toEqual([
      ['2026-03', 30, null],
      ['2026-04', -5, -116.666667],
      ['2026-05', 15, 400],
    ]);
  });

  test('an average of no rows is unknown, not 0', async () => {
    const average = summaryOf('orders', 'average', of('orders.fee'));
    expect(await changes([during('2026-01-01', '2026-04-01')], undefined, {}, average)).toEqual([
      ['2026-01', 10, 2],
      ['2026-02', null, null],
      ['2026-03', 30, null],
    ]);
  });

  test('a period that is not kept is still the one before the next', async () => {
    const having = [{ kind: 'compare', term: fees, comparison: '>', to: { kind: 'constant', value: 10 } }];
    expect(await changes([], undefined, { having })).toEqual([
      ['2026-01', 20, 12],
      ['2026-03', 30, 30],
      ['2026-05', 15, 20],
    ]);
  });

  test('each value of another key has a series of its own', async () => {
    expect(await changes([during('2026-04-01', '2026-05-01')], [by('month'), of('buyers.region', BUYER)])).toEqual([
      ['2026-04', 'South', 0, -30],
      ['2026-04', null, -5, -5],
    ]);
  });

  test('the dates may be those of a linked row', async () => {
    const units = summaryOf('lines', 'sum', of('lines.units'));
    const where = [{ kind: 'related', step: ORDER, things: allOf('orders', during('2026-02-01', '2026-04-01')) }];
    const things = { entity: 'lines', where, by: [by('month', of('orders.placed', ORDER))] };
    expect(await ask({ things, show: [units, changeOf(units)] })).toEqual([
      ['2026-02', 0, -6],
      ['2026-03', 12, 12],
    ]);
  });
});

test('"October vs November" gives the change when October is empty', async () => {
  const files = { 'sales.csv': 'Sale ID,Date,Amount\n1,2025-09-03,50\n2,2025-11-04,70\n3,2025-11-20,5\n' };
  expect(await rowsOf(files, 'total amount October vs November')).toEqual([
    ['2025-10', 0, null],
    ['2025-11', 75, 75],
  ]);
});

describe.each(engines())('other calendars on $dialect', ({ ask }) => {
  const totals = (unit, scheme, where = [], show = [fees]) =>
    ask({ things: { entity: 'orders', where, by: [{ ...by(unit), scheme }] }, show });

  test.for([
    [
      'year',
      { fiscalStart: 4 },
      [
        ['FY2026', 58],
        ['FY2027', 10],
      ],
    ],
    [
      'quarter',
      { fiscalStart: 2 },
      [
        ['FY2026-Q4', 28],
        ['FY2027-Q1', 25],
        ['FY2027-Q2', 15],
      ],
    ],
    [
      'quarter',
      { isCoarse: true },
      [
        ['2025-H2', 8],
        ['2026-H1', 60],
      ],
    ],
    [
      'weekday',
      { isCoarse: true },
      [
        ['Weekday', 43],
        ['Weekend', 25],
      ],
    ],
  ])('%s, %o', async ([unit, scheme, rows]) => expect(await totals(unit, scheme)).toEqual([...rows, [null, 7]]));

  test('a fiscal quarter is set beside the whole of the one before', async () => {
    expect(await totals('quarter', { fiscalStart: 2 }, [during('2026-02-01')], [changeOf(fees)])).toEqual([
      ['FY2027-Q1', -3],
      ['FY2027-Q2', -10],
    ]);
  });

  test('months with no rows can be asked for', async () => {
    const having = [{ kind: 'is', term: summaryOf('orders', 'count'), values: [0] }];
    const things = { entity: 'orders', where: [during('2025-11-01', '2026-04-01')], by: [by('month')], having };
    expect(await ask({ things, show: [] })).toEqual([
      ['2025-11', 0],
      ['2026-02', 0],
    ]);
  });
});
