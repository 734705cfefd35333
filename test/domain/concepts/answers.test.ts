import { expect, test } from 'vitest';
import { playersOf } from '../../../domain/catalog/binding/roles.ts';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { agreeing, talkOver, worldWith } from '../dialogue/support.ts';

const DEALS = {
  'deals.csv': `Deal Name,Deal Stage,Amount,Deal Owner,Create Date,Close Date
Alder fit-out,Closed Won,1000,Ana Ruiz,2026-10-01,2026-11-10
Birch renewal,Closed Won,3000,Ben Okafor,2026-09-01,2026-09-21
Cedar pilot,Closed Lost,500,Ana Ruiz,2026-10-15,2026-11-20
Damson rollout,Closed Lost,700,Ben Okafor,2026-08-01,2026-10-02
Elm upgrade,Closed Lost,900,Ben Okafor,2026-11-01,2026-12-02
Fir audit,Proposal,2000,Ana Ruiz,2026-11-05,2027-01-15`,
};

test('an answer says how its metric was worked out, also in a follow-up', async () => {
  const say = agreeing(await talkOver(DEALS));
  const assumed = ['Revenue is the total amount of deals with deal stage Closed Won, by close date.'];
  expect(await say('revenue')).toMatchObject({ rows: [[4000]], assumed });
  expect(await say('just November')).toMatchObject({ rows: [[1000]], assumed });
});

test('a rate is called by its name, shown as a percentage, and is no order to win anything', async () => {
  expect(await agreeing(await talkOver(DEALS))('win rate')).toMatchObject({
    text: 'Win rate: 40%',
    assumed: [
      'Win rate is the percentage of deals with deal stage Closed Won, among deals with deal stage Closed Lost or Closed Won, by close date.',
    ],
  });
});

test('a plain total assumes nothing', async () =>
  expect(await agreeing(await talkOver(DEALS))('total amount of deals')).toMatchObject({
    rows: [[8100]],
    assumed: [],
  }));

test('a metric that the data cannot give is declined with the part that it lacks', async () =>
  expect(await (await talkOver(DEALS))('gross margin')).toMatchObject({
    kind: 'decline',
    text: expect.stringContaining('To work out "gross margin" I need a column such as "gross profit"'),
  }));

test('a month with no year is the coming one, where the date has days in it', async () =>
  expect(await agreeing(await talkOver(DEALS))('pipeline closing in January')).toMatchObject({ rows: [[2000]] }));

test("a column's role is borne out by the table's arithmetic, whatever its heading", async () => {
  const rows = Array.from({ length: 30 }, (_, at) => [`Part ${at}`, (at % 7) + 2, 3 + at / 4]);
  const lines = rows.map(([part, quantity, each]) => [part, quantity, each, quantity * each, each + 11].join());
  const { catalog } = await worldWith({ 'parts.csv': ['Part,Quantity,Unit Price,Ext,Weight', ...lines].join('\n') });
  const { attributes } = lexiconOf(catalog).schema.catalog.entities[0];
  expect(playersOf('amount', attributes).map(({ column }) => column)).toEqual(['Ext']);
});
