import { expect, test } from 'vitest';
import { attributeTerm, summaryOf } from '../../../domain/meaning/terms.ts';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { run } from '../../../domain/sql/running.ts';
import { openData } from '../../../functions/sources/open.ts';
import { inFolder } from '../../functions/sources/files/support.ts';
import { rowsOf } from '../catalog/values/support.ts';

const CLUB = {
  'teams.csv': 'Team,Division\nRed Kites,North\nBlue Jays,South\nGrey Owls,North',
  'players.csv': `Player,Team,Source,Fee
Ana,Red Kites,OpenDay,10\nBen,red kites,Open day,20\nCy,Blue Jays,OpenDay,30\nDi,BLUE JAYS,Poster,15\nEd,Grey Owls,OPENDAY,25`,
};

test.each([
  ['how many players in the North division', [[3]]],
  [
    'total fee by division',
    [
      ['North', 55],
      ['South', 45],
    ],
  ],
  ['how many players with source OpenDay', [[4]]],
  [
    'number of players by source',
    [
      ['OpenDay', 4],
      ['Poster', 1],
    ],
  ],
])('spellings of a value are one, in groups and along links: %s', async (asked, rows) => {
  expect((await rowsOf(CLUB, asked)).toSorted()).toEqual(rows);
});

const share = { kind: 'share', term: summaryOf('players', 'sum', attributeTerm('players.Fee')), where: [] };

test.each([
  { rank: { term: share, direction: 'high', limit: 1 } },
  { having: [{ kind: 'compare', term: share, comparison: '>', to: { kind: 'constant', value: 50 } }] },
])('groups can be picked by their share of the whole: %#', (picking) =>
  inFolder(CLUB, async (folder) => {
    const dataset = await openData(folder, {});
    const things = { entity: 'players', where: [], by: [attributeTerm('players.Source')], ...picking };
    const { rows } = await run(
      { things, show: [share], order: [] },
      lexiconOf(dataset.catalog).schema,
      dataset.database,
    );
    await dataset.close();
    expect(rows).toEqual([['OpenDay', 85]]);
  }),
);
