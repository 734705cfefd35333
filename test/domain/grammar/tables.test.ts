/** Charts, and what is asked of a table as such, against SQL written by hand, on both engines. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { expectation } from '../../../cli/check/judge.ts';
import { answer } from '../../../domain/acts/ask/answers.ts';
import { refocused } from '../../../domain/acts/ask/context/focusing.ts';
import { newConversation } from '../../../domain/acts/conversation.ts';
import { drawingIn } from '../../../domain/lexicon/senses/charts/drawing.ts';
import { same } from '../../../domain/meaning/canonical.ts';
import { paraphrase } from '../../../domain/meaning/paraphrase/index.ts';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { parse } from '../../../domain/parser/parse.ts';
import { priors } from '../../../domain/ranking/weights.ts';
import { run } from '../../../domain/sql/running.ts';
import { openData } from '../../../functions/sources/open.ts';
import { copyToPostgres, startPostgres } from '../../support/postgres.ts';

// In no column's order. Two tie on height, one has no girth, and two names are equally short.
const TREES = `Name,Species,Grove,Year Planted,Height,Girth
Sentinel,Oak,North,1950,31.5,410
Bess,Beech,South,1921,28,380
Old Crooked Tom,Oak,South,1950,19.5,
Widow,Yew,North,1890,14,620
Ajax,Oak,East,1921,28,300
Lantern,Beech,North,1950,22.5,240
Pilgrim,Yew,East,1890,11,505`;

const folder = mkdtempSync(join(tmpdir(), 'parsley-tables-'));
writeFileSync(join(folder, 'trees.csv'), TREES);
const files = await openData(folder, {});
const server = await startPostgres();
const copy = await openData(await copyToPostgres(files, server), {});
const today = '2025-04-10';

afterAll(async () => {
  await Promise.all([files.close(), copy.close()]);
  await server.stop();
  rmSync(folder, { recursive: true });
});

/** The readings of the last turn, each with its outcome. Each earlier turn is taken by its first. */
async function answersTo(turns, { catalog, database } = files) {
  const lexicon = lexiconOf(catalog);
  let [discourse, answers] = [newConversation, []];
  for (const say of turns.split(' | ')) {
    if (answers[0]) discourse = refocused(discourse, answers[0], answers[0].outcome, lexicon.schema);
    answers = [];
    for (const reading of parse(say, { lexicon, today, discourse, weights: priors }).readings.slice(0, 6))
      answers.push({ ...reading, outcome: await run(reading.question, lexicon.schema, database) });
  }
  return answers;
}

async function rightAnswer(say, sql, data) {
  const { holds } = await expectation({ say, sql }, files.database);
  return (await answersTo(say, data)).find(({ outcome, ignored }) => ignored.length === 0 && holds(outcome.rows));
}

const PAIRED = 'trees where Girth is not null';
const R = `(avg(Height * Girth) - avg(Height) * avg(Girth))
  / sqrt((avg(Height * Height) - avg(Height) * avg(Height)) * (avg(Girth * Girth) - avg(Girth) * avg(Girth)))`;

const ANYWHERE = [
  ['scatter height against girth by species', 'select Height, Girth, Species from trees'],
  ['scatterplot(x=height, y=girth)', 'select Height, Girth from trees'],
  ['how is height related to girth in each grove', 'select Height, Girth, Grove from trees'],
  ['scatter height vs girth | colour by grove', 'select Height, Girth, Grove from trees'],
  ['plot height against girth for oak trees', `select Height, Girth from trees where Species = 'Oak'`],
  ['bar chart of species', 'select Species, count(*) from trees group by 1'],
  ['bar chart of height by grove', 'select Grove, avg(Height) from trees group by 1'],
  ['bar chart of species | stack by grove', 'select Species, Grove, count(*) from trees group by 1, 2'],
  ['average girth over year planted', 'select "Year Planted", avg(Girth) from trees group by 1'],
  ['average height over time', 'select "Year Planted", avg(Height) from trees group by 1'],
  ['timeline of trees by species', 'select "Year Planted", Species, count(*) from trees group by 1, 2'],
  ['draw girth as a histogram', 'select count(*) from trees where Girth is not null group by Girth / 50'],
  ['which tree has the shortest name', 'select Name from trees where length(Name) = 4'],
  ['average length of name by grove', 'select Grove, avg(length(Name)) from trees group by 1'],
  ['what is the correlation between height and girth', `select ${R} from ${PAIRED}`],
  ['what is the mode of height', 'select 28'],
  ['the 3 highest different heights', 'select distinct Height from trees order by 1 desc limit 3'],
  ['which grove has more girth than any other', 'select Grove from trees group by 1 order by sum(Girth) desc limit 1'],
  ['which is taller, Widow or Lantern', `select 'Lantern'`],
  ['does North or East have fewer trees', `select 'East'`],
  ['which other tree has the same height as Bess', `select 'Ajax'`],
  ['what is the highest girth in the dataset? Answer with a single number.', 'select max(Girth) from trees'],
  ['how many specimens are in the North grove', `select count(*) from trees where Grove = 'North'`],
];

const IN_ORDER = [
  ['which tree is listed first', `select 'Sentinel'`],
  ['species of the last tree', `select 'Yew'`],
  ['heights of the first 2 trees in the list', 'select Height from trees limit 2'],
  ['which tree comes after Widow', `select 'Ajax'`],
  ['grove of the tree right before Widow', `select 'South'`],
  ['how many trees are listed before Ajax', 'select 4'],
  ['first oak listed after Sentinel', `select 'Old Crooked Tom'`],
];

const CLAIMS = [
  ['is the average height over 20', 'Yes'],
  ['is the average height over 25', 'No'],
  ['are there more than 2 oak trees', 'Yes'],
  ['are there more than 3 oak trees', 'No'],
  ['does the dataset contain exactly 7 rows', 'Yes'],
  ['are all trees taller than 10', 'Yes'],
  ['are all trees taller than 12', 'No'],
  ['do all trees have a girth over 100', 'No'],
  ['are all heights over 10', 'Yes'],
  ['are all heights over 12', 'No'],
  ['is the tree with the highest girth a yew', 'Yes'],
  ['is the tree with the highest girth an oak', 'No'],
  ['are there more oak trees than beech', 'Yes'],
  ['are there more yew trees than beech', 'No'],
  ['is the average height of oak trees greater than that of yew trees', 'Yes'],
  ['are all names unique', 'Yes'],
  ['does every tree have a different height', 'No'],
  ['is Oak the most common species', 'Yes'],
  ['is the most common species Yew', 'No'],
  ['is it true that there are no trees with height over 40', 'Yes'],
];

describe.for([
  ['SQLite', files],
  ['PostgreSQL', copy],
])('on %s', ([, data]) => {
  test.for(ANYWHERE)('%s', async ([say, sql]) => expect(await rightAnswer(say, sql, data)).toBeDefined());

  test.for(CLAIMS)('%s: %s', async ([say, verdict]) => {
    const [first] = await answersTo(say, data);
    expect(answer(first, first.outcome, lexiconOf(data.catalog).schema).text.split(':')[0]).toBe(verdict);
  });
});

describe("a file's own order", () => {
  test.for(IN_ORDER)('%s', async ([say, sql]) => expect(await rightAnswer(say, sql)).toBeDefined());

  test('is never shown, and a database has none', async () => {
    const hasPosition = (meaning) => JSON.stringify(meaning).includes('"position"');
    for (const [say] of IN_ORDER) {
      expect((await answersTo(say)).some(({ outcome }) => hasPosition(outcome.columns))).toBe(false);
      expect((await answersTo(say, copy)).some(({ question }) => hasPosition(question))).toBe(false);
    }
  });

  test('has nothing after its last row', async () => {
    const [first] = await answersTo('which tree is listed right after Pilgrim');
    expect(first.outcome.rows).toEqual([]);
  });
});

describe('a restatement parses back', () => {
  const lexicon = lexiconOf(files.catalog);
  const parsesBack = ({ question }) => {
    const text = paraphrase(question, lexicon.schema);
    const { readings } = parse(text, { lexicon, today, weights: priors });
    expect(
      readings.some((each) => same(each.question, question)),
      text,
    ).toBe(true);
  };
  test.for([...ANYWHERE, ...IN_ORDER])('%s', async ([say, sql]) => parsesBack(await rightAnswer(say, sql)));
  test.for(CLAIMS)('%s', async ([say]) => parsesBack((await answersTo(say))[0]));
});

test('a guess at what the rows are called is owned up to, and none is made for a word that picks some out', async () => {
  const [first] = await answersTo('how many specimens are there');
  expect(first.repairs).toMatchObject([{ from: 'specimens', to: 'trees' }]);
  for (const say of ['how many women are there', 'how many columns are there'])
    expect((await answersTo(say)).flatMap(({ repairs }) => repairs)).toEqual([]);
});

test('in a lone table, a word of several values means them all, and Total is whatever is counted', async () => {
  const own = mkdtempSync(join(tmpdir(), 'parsley-tables-'));
  const rows = 'Ash,Upper Leat,2,5\nElm,Lower Leat,1,7\nFir,Tor Cross,4,4\nBox,Long Mead,0,1';
  writeFileSync(join(own, 'regatta.csv'), `Crew,Reach,Gold,Total\n${rows}`);
  const data = await openData(own, {});
  expect(await rightAnswer('how many crews are from leat', 'select 2', data)).toBeDefined();
  expect(await rightAnswer('which crew has the most medals', `select 'Elm'`, data)).toBeDefined();
  await data.close();
  rmSync(own, { recursive: true });
});

test('a sentence on looks keeps the rows, and is listed as ignored', async () => {
  const [[before], [after]] = [await answersTo('plot species'), await answersTo('plot species | hide the legend')];
  expect(after).toMatchObject({ question: before.question, ignored: ['hide the legend'] });
});

test.for([
  ['make a simple line graph of height', 'line'],
  ['trees by grove as a donut', 'pie'],
  ['height vs girth in a scatter plot', 'scatter'],
  ['plot height by grove', 'chart'],
  ['how many trees are on the chart', undefined],
  ['show the chart of accounts', undefined],
  ['trees by area', undefined],
])('"%s" asks for the chart %s', ([say, style]) => {
  expect(drawingIn(parse(say, { lexicon: lexiconOf(files.catalog), today }).sentence)?.style).toBe(style);
});
