/** The answer to one question as the rows of another. */
import { describe, expect, test } from 'vitest';
import { answer } from '../../../domain/acts/ask/answers.ts';
import { allOf } from '../../../domain/meaning/conditions.ts';
import { summaryOf } from '../../../domain/meaning/terms.ts';
import { isWellFormed } from '../../../domain/meaning/well-formed.ts';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { run } from '../../../domain/sql/running.ts';
import { folderWith, opened } from '../../support/data.ts';
import { engines, of } from './shop.ts';

const result = (term) => ({ kind: 'result', term });
const asking = (things, ...show) => ({ things, show, order: [] });
const among = (from, ...where) => ({ ...allOf(from.things.entity, ...where), from });

const fees = summaryOf('orders', 'sum', of('orders.fee'));
const month = { kind: 'period', unit: 'month', term: of('orders.placed') };
const change = { kind: 'change', term: fees };
const monthly = asking({ ...allOf('orders'), by: [month] }, fees, change);
const falls = asking(
  among(monthly, { kind: 'compare', term: result(change), comparison: '<', to: { kind: 'constant', value: 0 } }),
);

describe.each(engines())('on $dialect', ({ ask, schema }) => {
  test('its rows can be picked by any of its columns', async () => {
    expect(await ask({ ...falls, order: [{ term: result(change), direction: 'low' }] })).toEqual([
      ['2026-04', -5, -35],
      ['2026-02', 0, -20],
    ]);
    const rank = { term: result(change), direction: 'high', limit: 1 };
    expect(await ask(asking({ ...among(monthly), rank }, result(change)))).toEqual([['2026-03', 30]]);
  });

  test('that answer can in turn be asked about', async () => {
    expect(await ask(asking(among(falls), summaryOf('orders', 'average', result(result(change)))))).toEqual([[-27.5]]);
  });

  test('a figure of it can stand in any other question', async () => {
    const to = { ...summaryOf('orders', 'average', result(fees)), path: null, things: among(monthly) };
    const dear = allOf('orders', { kind: 'compare', term: of('orders.fee'), comparison: '>', to });
    expect(await ask(asking(dear, summaryOf('orders', 'count')))).toEqual([[2]]);
  });

  test('only its columns can be spoken of, and only there', () => {
    const questions = [
      falls,
      asking(among(monthly), of('orders.fee')),
      asking(among(monthly), result(of('orders.fee'))),
      asking(allOf('orders'), result(fees)),
    ];
    expect(questions.map((each) => isWellFormed(each, schema()))).toEqual([true, false, false, false]);
  });
});

test('its currencies stay apart, and the restatement has both questions', async () => {
  const sales =
    'Sale ID,Stall,Amount,Currency\n1,Ash,10,USD\n2,Ash,20,USD\n3,Elm,50,USD\n4,Elm,700,JPY\n5,Oak,900,JPY\n';
  const { catalog, database } = await opened(folderWith({ 'sales.csv': sales }));
  const { schema } = lexiconOf(catalog);
  const total = summaryOf('sales', 'sum', of('sales.Amount'));
  const stalls = asking({ ...allOf('sales'), by: [of('sales.Stall')] }, total);
  const question = asking(among(stalls), summaryOf('sales', 'average', result(total)));
  expect(answer({ question, repairs: [], ignored: [] }, await run(question, schema, database), schema)).toMatchObject({
    understood: 'Average total amount of rows of (total amount of sales for each stall and currency) for each currency',
    rows: [
      ['JPY', 800],
      ['USD', 40],
    ],
  });
});
