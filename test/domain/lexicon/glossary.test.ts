import { afterAll, describe, expect, test } from 'vitest';
import { lexiconOf } from '../../../domain/parser/lexicons.ts';
import { parse } from '../../../domain/parser/parse.ts';
import { openData } from '../../../functions/sources/open.ts';
import { applyVocabulary } from '../../../functions/sources/vocabulary/read.ts';

const data = await openData('examples/company');
afterAll(() => data.close());

const defining = (lines: string) => applyVocabulary(data, `definitions:\n${lines}`, 'words.yaml').catalog;
const catalog = defining(`
  big project: projects with budget over 100000
  revenue: { table: invoices, sum: Amount, where: { Status: Paid } }
  major:
    - projects with budget over 50000
    - invoices with amount over 20000
  flagship: big projects with status completed
  fresh: tickets opened this month
  lag: paid date minus invoice date`);

const meaning = (text: string, of = data.catalog, today = '2026-12-16') =>
  parse(text, { lexicon: lexiconOf(of), today }).readings[0]?.question;

describe('a defined phrase means its definition', () => {
  test.each([
    ['big projects', 'projects with budget over 100000'],
    ['how many projects are big', 'how many projects with budget over 100000'],
    ['big completed projects', 'completed projects with budget over 100000'],
    ['major projects', 'projects with budget over 50000'],
    ['major invoices', 'invoices with amount over 20000'],
    ['how many flagships', 'how many completed projects with budget over 100000'],
    ['revenue', 'total amount of invoices with status paid'],
    ['total revenue', 'total amount of invoices with status paid'],
    ['revnue', 'total amount of invoices with status paid'],
    ['revenue by project', 'total amount of invoices with status paid by project'],
    ['fresh tickets', 'tickets opened this month'],
  ])('%s', (short, long) => {
    expect(meaning(long)).toBeDefined();
    expect(meaning(short, catalog)).toEqual(meaning(long));
  });
});

test('a period in a definition moves with the day', () => {
  expect(JSON.stringify(meaning('fresh tickets', catalog, '2026-12-16'))).toContain('2026-12-01');
  expect(JSON.stringify(meaning('fresh tickets', catalog, '2027-02-03'))).toContain('2027-02-01');
});

test('a definition that does not parse is reported with its line', () => {
  expect(() => defining('  fine: open tickets\n  odd: tickets with a zorblat')).toThrow(/line 3: I cannot read/);
});

test('definitions that come round to themselves are reported', () => {
  expect(() => defining('  glim: frob tickets\n  frob: glim tickets')).toThrow(/line 2.*\n.*line 3/);
});

test('a new vocabulary shares the index of values', () => {
  expect(lexiconOf({ ...catalog, vocabulary: undefined }).values).toBe(lexiconOf(catalog).values);
});
