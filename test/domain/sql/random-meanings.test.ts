import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unique } from '../../../domain/meaning/canonical.ts';
import { allOf } from '../../../domain/meaning/conditions.ts';
import { summaryOf } from '../../../domain/meaning/terms.ts';
import { isWellFormed } from '../../../domain/meaning/well-formed.ts';
import { evaluate } from './evaluator.ts';
import { BUYER, back, engines, ORDER, of, rounded } from './shop.ts';

const [ORDERS, LINES] = [back(BUYER), back(ORDER)];
const WORDS = { region: ['North', 'South'], channel: ['web', 'shop'], product: ['rope', 'peg'] };

/** What can be said of each table's rows. `fans` are keys under which one row is in several groups. */
const TABLES = {
  buyers: {
    number: of('buyers.credit'),
    labels: [of('buyers.region')],
    fans: [of('orders.channel', ORDERS), of('lines.product', ORDERS, LINES)],
    paths: [
      ['orders', ORDERS],
      ['lines', ORDERS, LINES],
    ],
  },
  orders: {
    number: of('orders.fee'),
    date: of('orders.placed'),
    labels: [of('orders.channel'), of('buyers.region', BUYER)],
    fans: [of('lines.product', LINES)],
    paths: [
      ['lines', LINES],
      ['buyers', BUYER],
    ],
  },
  lines: {
    number: of('lines.units'),
    date: of('orders.placed', ORDER),
    labels: [of('lines.product'), of('buyers.region', ORDER, BUYER)],
    fans: [],
    paths: [
      ['orders', ORDER],
      ['buyers', ORDER, BUYER],
    ],
  },
};

/** Draws meanings with a source of choices. */
function drawing(draw) {
  const pick = (items) => items[draw(fc.nat, items.length - 1)];
  const one = (...makers) => pick(makers)();
  const maybe = (make) => one(make, () => undefined);
  const figure = () => ({ kind: 'constant', value: pick([0, 1, 2, 10, 70]) });
  const compared = (term, to = figure()) => ({
    kind: 'compare',
    term,
    comparison: pick(['<', '<=', '=', '>=', '>']),
    to,
  });
  const months = (term) => ({
    kind: 'during',
    term,
    from: pick([undefined, '2026-01-01', '2026-03-01']),
    to: pick(['2026-04-01', '2026-07-01']),
  });
  const rankBy = (term, per?) => ({
    term,
    direction: pick(['high', 'low']),
    limit: pick([1, 2]),
    nth: pick([true, false]),
    per,
  });

  function plainTest(entity) {
    const { number, labels } = TABLES[entity];
    const label = pick(labels);
    return one(
      () => ({ kind: 'is', term: label, values: WORDS[label.attribute.split('.')[1]].slice(pick([0, 1])) }),
      () => ({ kind: 'between', term: number, low: 2, high: pick([4, 40]) }),
      () => compared(number),
      () => ({ kind: 'not', condition: { kind: 'empty', term: pick([number, label]) } }),
    );
  }

  function condition(entity, depth = 2) {
    if (depth === 0) return plainTest(entity);
    const { number, paths, date } = TABLES[entity];
    const [far, step] = pick(paths.filter((path) => path.length === 2));
    return one(
      () => plainTest(entity),
      () => (date ? months(date) : plainTest(entity)),
      () => ({ kind: 'not', condition: condition(entity, depth - 1) }),
      () => ({ kind: 'any', conditions: [condition(entity, depth - 1), condition(entity, depth - 1)] }),
      () => ({ kind: 'related', step, things: allOf(far, condition(far, depth - 1)) }),
      () => ({ kind: 'related', things: { ...allOf(entity), rank: rankBy(number) } }),
      () => compared(number, summary(entity, null)),
      () => compared(far === 'buyers' || entity === 'lines' ? number : summary(far, [step])),
    );
  }

  const some = (make) => Array.from({ length: pick([0, 0, 1, 2]) }, make);

  function summary(entity, path, names = ['count', 'sum', 'sum', 'average', 'median', 'min', 'max']) {
    const { number, labels } = TABLES[entity];
    const name = pick(names);
    const counted = pick([[], [number], [labels[0], true]]);
    return {
      ...summaryOf(entity, name, ...(name === 'count' ? counted : [number])),
      path,
      things: allOf(entity, ...some(() => plainTest(entity)).slice(1)),
    };
  }

  function measure(entity, paths = TABLES[entity].paths) {
    const [far, ...path] = pick([[entity], [entity], ...paths]);
    return summary(far, path);
  }

  function listed(entity) {
    const { number, labels, paths } = TABLES[entity];
    const [far, ...path] = pick(paths);
    const amount = pick([
      number,
      summary(far, path),
      { kind: 'arithmetic', operation: pick([...'+-*/']), left: number, right: figure() },
    ]);
    const rank = maybe(() =>
      rankBy(
        amount,
        maybe(() => [labels[0]]),
      ),
    );
    return {
      things: { entity, where: some(() => condition(entity)), rank },
      show: [of(`${entity}.id`), labels[0], amount],
    };
  }

  function grouped(entity) {
    const { labels, date } = TABLES[entity];
    const by = unique(some(() => pick([...labels, ...(date ? [{ kind: 'period', unit: 'month', term: date }] : [])])));
    const own = summary(entity, []);
    const share = {
      kind: 'share',
      term: { ...summary(entity, [], ['count', 'sum']), distinct: false },
      where: by.length > 0 ? some(() => plainTest(entity)) : [plainTest(entity)],
    };
    const picking =
      by.length === 0
        ? {}
        : pick([{ by }, { by, having: [compared(measure(entity))] }, { by, rank: rankBy(measure(entity)) }]);
    const show = unique([own, ...some(() => measure(entity)), ...(picking.rank ? [] : [share])]);
    return { things: { entity, where: some(() => condition(entity)), ...picking }, show };
  }

  function multiplied(entity) {
    const { labels, fans, paths } = TABLES[entity];
    const upward = paths.filter(([, step]) => step[0] === '>');
    const by = [pick([...fans, labels[0]]), ...labels.slice(1, pick([1, 2]))];
    return {
      things: { entity, where: some(() => plainTest(entity)), by },
      show: unique([measure(entity, upward), measure(entity, upward)]),
    };
  }

  function changing() {
    const entity = pick(['orders', 'lines']);
    const { date, labels } = TABLES[entity];
    const by = [{ kind: 'period', unit: 'month', term: date }, ...labels.slice(pick([1, 2]))];
    const term = measure(entity);
    const where = [...some(() => plainTest(entity)), ...some(() => months(date)).slice(0, 1)];
    return { things: { entity, where, by }, show: [term, { kind: 'change', term, percent: pick([true, false]) }] };
  }

  function ofAnswer(entity) {
    const from = { ...pick([listed, grouped, multiplied, changing])(entity), order: [] };
    const term = { kind: 'result', term: from.show.at(-1) };
    const things = { ...allOf(from.things.entity, ...some(() => compared(term))), from };
    return one(
      () => ({ things: { ...things, rank: maybe(() => rankBy(term)) }, show: [term] }),
      () => ({ things, show: [summaryOf(things.entity, pick(['count', 'sum', 'median', 'max']), term)] }),
      () => ({ things: { ...things, by: [term] }, show: [summaryOf(things.entity, 'count')] }),
    );
  }

  return { pick, listed, grouped, multiplied, changing, ofAnswer };
}

const all = engines();
const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();

/** `RUNS=2000` tries more. */
test.for(['listed', 'grouped', 'multiplied', 'changing', 'ofAnswer'])(
  '%s meanings give what loops give, on each engine',
  async (shape) => {
    const numRuns = Number(process.env.RUNS ?? 100);
    let filled = 0;
    const check = async (draw) => {
      const makers = drawing(draw);
      const question = { order: [], ...makers[shape](makers.pick(Object.keys(TABLES))) };
      const expected = sorted(rounded(evaluate(question)));
      filled += Number(expected.length > 0);
      for (const { dialect, schema, ask } of all) {
        const told = `${dialect}: ${JSON.stringify(question)}`;
        expect(isWellFormed(question, schema()), told).toBe(true);
        expect(sorted(await ask(question, [...(question.things.by ?? []), ...question.show])), told).toEqual(expected);
      }
    };
    await fc.assert(fc.asyncProperty(fc.gen(), check), { seed: 1, numRuns, endOnFailure: true, unbiased: true });
    expect(filled).toBeGreaterThan(numRuns / 2);
  },
);
