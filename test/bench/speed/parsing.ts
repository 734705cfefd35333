// The grammar's test questions, parsed against the example and against a larger catalog that holds it.

import { copyFileSync, cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { parse } from '../../../domain/parser/parse.ts';
import { openData } from '../../../functions/sources/open.ts';
import { grammarQuestions } from '../../support/corpora.ts';
import { seeded, times } from '../businesses/invent.ts';
import { type Row, race, scratch, sum } from './measure.ts';

const EXAMPLE = 'examples/company';
const BUSINESSES = 'test/bench/businesses';
const QUESTIONS = grammarQuestions();

function copyOfExample(name: string): string {
  const folder = join(scratch, name);
  cpSync(EXAMPLE, folder, { recursive: true });
  return folder;
}

/** The mean time of a parse in each folder. */
async function compare(larger: string, usual: string, questions: string[]) {
  const lexicons = [];
  for (const folder of [larger, usual]) {
    const dataset = await openData(folder);
    lexicons.push(lexiconOf(dataset.catalog));
    await dataset.close();
  }
  const parsing = (text) => lexicons.map((lexicon) => () => parse(text, { lexicon, today: '2026-12-16' }));
  for (const text of questions) await race(parsing(text), 0, 1);
  const medians = [];
  for (const text of questions) medians.push(await race(parsing(text), 3, 0));
  const [ours, baseline] = [0, 1].map((side) => sum(medians.map((pair) => pair[side])) / questions.length);
  return { ours, baseline, most: 2 };
}

/** The other tables are those of the invented businesses, so many of their words are the example's too. */
export async function moreTables(): Promise<Row[]> {
  const folder = copyOfExample('tables');
  const usual = readdirSync(EXAMPLE).length;
  const others = readdirSync(BUSINESSES, { recursive: true })
    .filter((path) => path.endsWith('.csv'))
    .sort();
  for (const path of times(9 * usual, (index) => others[index % others.length])) {
    const names = ['', 'old_', 'draft_', 'partner_'].map((prefix) =>
      join(folder, prefix + basename(path).toLowerCase()),
    );
    copyFileSync(
      join(BUSINESSES, path),
      names.find((name) => !existsSync(name)),
    );
  }
  const work = `Parsing with ${readdirSync(folder).length} tables`;
  return [{ work, against: `${usual} tables`, ...(await compare(folder, EXAMPLE, QUESTIONS)) }];
}

export async function moreValues(): Promise<Row[]> {
  const random = seeded(1);
  const syllable = () => random.pick([...'bdfghklmnprstvw']) + random.pick([...'aeiou']) + random.pick(['', ...'nrls']);
  const word = (length) =>
    times(length, syllable)
      .join('')
      .replace(/^./, (first) => first.toUpperCase());
  const names = [...new Set(times(45_000, () => `${word(2)} ${word(3)}`))].slice(0, 40_000);
  const [larger, usual] = [names.length, names.length / 10].map((count) => {
    const folder = copyOfExample(`values-${count}`);
    const lines = names.slice(0, count).map((name, index) => `${name},${index % 90}`);
    writeFileSync(join(folder, 'visitors.csv'), ['Name,Visits', ...lines].join('\n'));
    return folder;
  });
  // Whole, by one word, and misspelt.
  const asked = names.slice(0, 20).flatMap((name) => [name, name.split(' ')[1], name.slice(0, -3) + name.slice(-2)]);
  const questions = [...QUESTIONS, ...asked.map((name) => `visits of ${name.toLowerCase()}`)];
  return [
    { work: 'Parsing with 40,000 distinct names', against: '4,000', ...(await compare(larger, usual, questions)) },
  ];
}
