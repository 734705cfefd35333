import { expect, test } from 'vitest';
import { same } from '../../../domain/meaning/canonical.ts';
import { grammarQuestions } from '../../support/corpora.ts';
import { company } from '../recovery/support.ts';

const { parse, understood } = await company();
const meaningOf = (text: string) => parse(text).readings[0]?.question;

test.for([
  ["who is tobias's manager", 'Employees who are the manager of employees with name Tobias Wrenfield'],
  ['employees with no tickets', 'Employees with no assigned tickets'],
  [
    'clients with a project in 2025 but not in 2026',
    'Clients with projects with start date in 2025, and with no projects with start date in 2026',
  ],
  ['projects whose invoices are all paid', 'Projects with only invoices with status Paid'],
  [
    'employees in the same department as tobias',
    'Employees with the same department as employees with name Tobias Wrenfield',
  ],
  ['clients with more tickets than projects', 'Clients with more tickets than projects'],
  ['employees who earn less than their manager', 'Employees with salary under that of their manager'],
  ['most common ticket category', 'Category with the highest number of tickets'],
  ['which job title has the highest average salary', 'Job title with the highest average salary of employees'],
  ['cities with more than five clients', 'City with number of clients over 5'],
  ['number of tickets 2025 vs 2026', 'Number of tickets with opened date in 2025 vs 2026'],
  ['average number of tickets per client', 'Average number of tickets per client'],
  [
    'difference between the highest and lowest salary',
    'Difference between the highest salary and the lowest salary of employees',
  ],
])('%s', ([question, english]) => {
  expect(understood(question)).toBe(english);
  expect(meaningOf(english)).toEqual(meaningOf(question));
});

test('seven in eight of the grammar’s constructions parse back from their paraphrase', () => {
  const asked = grammarQuestions().filter(meaningOf);
  const astray = asked.filter((ask) => !same(meaningOf(understood(ask)), meaningOf(ask)));
  expect(asked.length).toBeGreaterThan(100);
  expect(astray.length, astray.join('\n')).toBeLessThan(asked.length / 8);
});
