/** From relations to text, with no meaning above them. */
import { describe, expect, test } from 'vitest';
import { among, where, windowed } from '../../../domain/sql/builders.ts';
import { statementOf } from '../../../domain/sql/compile.ts';
import { computed, field, literal, measure, op, VALUE, value } from '../../../domain/sql/expressions.ts';
import { distinct, isKeyedBy, summarise } from '../../../domain/sql/keys.ts';
import { engines } from './shop.ts';

const scan = (name) => ({ op: 'scan', table: [name], keys: [['id']] });
const [buyers, orders, lines] = ['buyers', 'orders', 'lines'].map(scan);
const [id, channel, fee, buyerId] = ['id', 'channel', 'fee', 'buyer_id'].map((name) => field(orders, name));
const [name, product] = [field(buyers, 'name'), field(lines, 'product')];
const withBuyer = { op: 'join', how: 'left', left: orders, right: buyers, on: [[buyerId, field(buyers, 'id')]] };
const withLines = { op: 'join', how: 'inner', left: orders, right: lines, on: [[id, field(lines, 'order_id')]] };
const total = measure('sum', [fee], [id]);
const sqlOf = (from, values, order?) => statementOf({ from, values, order }, 'sqlite').sql;
const rising = (...columns) => columns.map((by) => ({ by }));

describe('keys', () => {
  test('a join to a key keeps the key, and a join to anything else adds to it', () => {
    expect(isKeyedBy(withBuyer, [id])).toBe(true);
    expect(isKeyedBy(withLines, [id])).toBe(false);
    expect(isKeyedBy(withLines, [id, field(lines, 'id')])).toBe(true);
    expect(isKeyedBy({ ...withLines, how: 'semi' }, [id])).toBe(true);
  });

  test('groups are keyed by what they are of, and the first of each partition by the partition', () => {
    const place = computed(op('rowNumber'));
    const placed = windowed(orders, [place], [channel], rising(fee));
    expect(isKeyedBy(distinct(withLines, [product]), [product])).toBe(true);
    expect(isKeyedBy(placed, [channel])).toBe(false);
    expect(isKeyedBy(where(placed, [op('=', place, literal(1))]), [channel])).toBe(true);
  });
});

describe('the planner', () => {
  test('puts into one SELECT all that SQL lets it', () => {
    const groups = summarise(where(withBuyer, [op('>', fee, value(0))]), [name], [total]);
    expect(sqlOf(where(groups, [op('>', total, value(9))]), [name, total], rising(total))).toBe(
      'SELECT t2."name" AS c0, SUM(t1."fee") AS c1 FROM "orders" t1 LEFT JOIN "buyers" t2 ON t2."id" = t1."buyer_id" WHERE t1."fee" > ?1 GROUP BY t2."name" HAVING SUM(t1."fee") > ?2 ORDER BY SUM(t1."fee") ASC NULLS LAST',
    );
  });

  test('goes round a window to filter on it, and works out only what is read', () => {
    const [place, unread] = [computed(op('rank')), computed(op('previous', fee))];
    expect(sqlOf(where(windowed(orders, [unread, place], [], rising(fee)), [op('=', place, literal(1))]), [id])).toBe(
      'SELECT t2.c0 AS c0 FROM (SELECT t1."id" AS c0, RANK() OVER (ORDER BY t1."fee" ASC NULLS LAST) AS c1 FROM "orders" t1) t2 WHERE t2.c1 = 1',
    );
  });

  test('drops a join that nothing reads, unless it changes the rows', () => {
    expect(sqlOf(withBuyer, [id])).not.toContain('JOIN');
    expect(sqlOf({ ...withBuyer, how: 'inner' }, [id])).toContain('JOIN');
    expect(sqlOf({ ...withLines, how: 'left' }, [id])).toContain('JOIN');
  });

  test('refuses a column that the relation lacks', () => {
    expect(() => sqlOf(summarise(orders, [channel], []), [fee])).toThrow('lacks');
  });
});

describe('the printer', () => {
  test('sends values apart, and quotes names', () => {
    const odd = { op: 'scan', table: ['a"b', 'c'], keys: [] };
    const output = {
      from: where(odd, [op('in', field(odd, 'd"'), value("'; --"), value(2.5))]),
      values: [literal("'")],
    };
    expect(statementOf(output, 'postgres')).toEqual({
      sql: `SELECT '''' AS c0 FROM "a""b"."c" t1 WHERE t1."d""" IN ($1, $2::numeric)`,
      params: ["'; --", 2.5],
    });
  });
});

describe.each(engines())('on $dialect', ({ dialect, run }) => {
  const rowsOf = (from, values, order = rising(...values)) => run(statementOf({ from, values, order }, dialect));

  test('operators keep their operands together', async () => {
    const [yes, no] = [op('true'), op('false')];
    const values = [
      op('*', op('+', value(1), value(2)), value(3)),
      op('/', value(1), op('*', value(2), value(2))),
      op('/', value(1), value(0)),
    ];
    expect(
      await rowsOf(undefined, [...values, op('case', op('and', no, op('or', no, yes)), literal(1), literal(0))], []),
    ).toEqual([[9, 0.25, null, 0]]);
  });

  test('a join never counts a row twice', async () => {
    const [units, count] = [
      measure('sum', [field(lines, 'units')], [id, field(lines, 'id')]),
      measure('count', [], [id]),
    ];
    expect(
      await rowsOf(summarise(withLines, [product], [total, units, count]), [product, total, units, count]),
    ).toEqual([
      ['peg', 37, 16, 3],
      ['rope', 48, 7, 3],
      ['tarp', 20, 4, 2],
      [null, -5, 2, 1],
    ]);
  });

  test('a key may have a parameter in it', async () => {
    const isDear = computed(op('case', op('>', fee, value(9)), literal(1), literal(0)));
    expect(await rowsOf(summarise(orders, [isDear], [total]), [isDear, total])).toEqual([
      [0, 10],
      [1, 65],
    ]);
  });

  test('all the rows are one group, even with no measure and no rows', async () => {
    expect(await rowsOf(summarise(orders, [], []), [value(1)], [])).toEqual([[1]]);
    expect(await rowsOf(summarise(where(orders, [op('false')]), [], [total]), [total], [])).toEqual([[null]]);
  });

  test('an anti-join is not emptied by an empty partner', async () => {
    const hasOrder = among([field(buyers, 'id')], orders, [buyerId]);
    expect(where(buyers, [op('not', hasOrder)])).toMatchObject({ op: 'join', how: 'anti' });
    expect(await rowsOf(where(buyers, [op('not', hasOrder)]), [name])).toEqual([['Elm']]);
  });

  test.each([
    ['union', [1, 2, 3, 4]],
    ['union all', [1, 2, 3, 3, 4]],
    ['intersect', [3]],
    ['except', [1, 2]],
  ])('%s', async (how, expected) => {
    const part = (low, high) => ({ from: where(orders, [op('between', id, value(low), value(high))]), values: [id] });
    const rows = await rowsOf({ op: 'set', how, parts: [part(1, 3), part(3, 4)], columns: [id] }, [id]);
    expect(rows.flat()).toEqual(expected);
  });

  test.each([
    [Infinity, [8, 18, 28, 58]],
    [1, [8, 18, 20, 40]],
  ])('a window reaches back %d rows, over those that a limit left', async (preceding, expected) => {
    const running = computed(op('sum', fee));
    const from = { op: 'limit', from: orders, order: rising(id), count: 4 };
    const rows = await rowsOf(
      { op: 'window', from, columns: [running], partition: [], order: rising(id), preceding },
      [running],
      rising(id),
    );
    expect(rows.flat()).toEqual(expected);
  });

  test.each([
    ['months', '2025-11-30', '2026-02-01', ['2025-11-01', '2025-12-01', '2026-01-01', '2026-02-01']],
    ['days', '2024-02-28T09:00:00', '2024-03-01', ['2024-02-28', '2024-02-29', '2024-03-01']],
    ['days', '2024-03-02', '2024-03-01', []],
    ['days', null, null, []],
  ])('a spine of %s from %s to %s', async (step, first, last, expected) => {
    const spine = { op: 'spine', step, first: value(first), last: value(last) };
    expect((await rowsOf(spine, [op('day', field(spine, VALUE))])).flat()).toEqual(expected);
  });
});
