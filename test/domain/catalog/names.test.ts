// What tables and columns are called, and the words that find them.
import { describe, expect, test } from 'vitest';
import { readColumnName } from '../../../domain/catalog/inference/names.ts';
import { folderWith, opened } from '../../support/data.ts';
import { worker } from '../../support/workspace.ts';
import { talk, talkOver, worldWith } from '../dialogue/support.ts';

/** Four rows under some headings: `*` marks a column that tells them apart, `#` one of numbers. */
function rowsUnder(headings: string): string {
  const columns = headings.split(',');
  const cell = (heading: string, row: number) => {
    if (heading.endsWith('*')) return `K-${row}`;
    if (heading.endsWith('#')) return 10 + 7 * row;
    return /date/i.test(heading) ? `2026-03-0${1 + (row % 2)}` : ['Elm', 'Ash'][row % 2];
  };
  const lines = [1, 2, 3, 4].map((row) => columns.map((heading) => cell(heading, row)).join());
  return [headings.replace(/[*#]/g, ''), ...lines].join('\n');
}

const namesOf = async (files: Record<string, string>) =>
  (await opened(folderWith(files))).catalog.entities.map(({ words }) => words.join(' '));

describe('a table is called what its rows are', () => {
  test.for([
    ['report1767225600000', 'Opportunity ID*,Stage,Amount#', 'opportunity'],
    ['Jira', 'Summary,Issue key*,Status', 'issue'],
    ['Q3_Employee-Roster_FINAL (2)', 'Name*,Team', 'employee'],
    ['tidewell-pottery-llc-payroll-2026-01-01-to-2026-06-30', 'Team,Gross Pay#,Net Pay#', 'paycheck'],
    ['Invoices_Tidewell Signs Ltd_2026-Mar-03', 'Reference*,Total#', 'invoice'],
    ['statement_40417788_2026-03', 'Date,Description,Paid in#,Paid out#,Balance#', 'transaction'],
    ['Download', 'Date,Description,Category,Amount#', 'transaction'],
    ['export-2026-03-04-1041', 'Id*,Requester,Assignee,Subject*', 'ticket'],
    ['Tidewell poll', 'Date,How did you hear about us?,Which glaze do you prefer?', 'response'],
    ['Hiring Tracker 2026 - Candidates', 'Name*,Stage', 'candidate'],
    ['Risk Register v3', 'Risk*,Owner', 'risk'],
    ['Sales by Region', 'Region*,Sales#', 'region'],
    ['Transaction List by Date', 'Date,Memo,Amount#', 'transaction'],
    ['Tasks 8f14e45fceea167a5a36dedd4bea2543', 'Name*,Status', 'task'],
    ['stg_shop__refunds', 'id*,amount#', 'refund'],
    ['fct_support_tickets', 'id*,status', 'support ticket'],
    // A name that is already a noun of the rows stays, whatever the headings suggest.
    ['instructors', 'Name*,Department,Job Title,Salary#', 'instructor'],
    // Rows that count sessions are not sessions.
    ['data-export', 'Date,Browser,Sessions#,Bounce rate#', 'record'],
  ])('%s: %s', async ([name, headings, noun]) => {
    expect(await namesOf({ [`${name}.csv`]: rowsUnder(headings) })).toEqual([noun]);
  });

  test('two of one kind keep the words that tell them apart', async () => {
    const files = {
      'History_Savings.csv': rowsUnder('Date,Payee,Balance#'),
      'History_Checking.csv': rowsUnder('Date,Memo,Debit#,Credit#,Balance#'),
    };
    expect((await namesOf(files)).sort()).toEqual(['checking transaction', 'savings transaction']);
  });
});

test.for([
  ['Custom field (Story Points)', 'story points'],
  ['Created date (UTC)', 'created date'],
  ['plan (metadata)', 'plan'],
  ['Renewal_Owner__c', 'renewal owner'],
  ['author.login', 'author'],
  ['PaperlessBilling', 'paperless billing'],
  ['CO2', 'co2'],
  ['Qty Shp', 'quantity shipped'],
  ['Q4. Which glaze do you usually order?', 'glaze'],
  ['What is your age?', 'age'],
  ['How satisfied are you with the following? [Delivery]', 'delivery satisfaction'],
  ['Have you had any of these problems in the last 3 months? (Tick all that apply)', 'problems'],
  ['Is active?', 'is active'],
])('%s is said as %s', ([heading, said]) => {
  expect(readColumnName(heading).words.join(' ')).toBe(said);
});

const ISSUES = {
  'Jira.csv': `Summary,Issue key,Issue Type,Assignee,Reporter,Status,Custom field (Story Points)
Login,W-1,Bug,Ada,Bo,Done,3\nSearch,W-2,Story,Bo,Bo,To Do,5\nExport,W-3,Story,Ada,Ada,To Do,8`,
};
const INCIDENTS = { 'incidents.csv': 'id,Kind,Urgency,Severity\ni1,Alert,High,1\ni2,Alert,Low,2\ni3,Drill,Low,3' };
const PAYMENTS = { 'payments.csv': 'id,Type,Amount,Fee\np1,Charge,10,1\np2,Charge,20,1\np3,Refund,5,0' };
const PLANS = { 'poll.csv': 'ID,Will you travel in May?,Where do you live?\n1,Yes,Hull\n2,No,Hull\n3,Yes,York' };
const METER = { 'Kiln_data.csv': 'Date,Usage_kWh,Load\n2026-03-01,4,Light\n2026-03-02,6,Heavy' };
const CHURN = { 'Telco-Customer-Churn.csv': 'customerID,tenure,Contract,Churn\nA,1,Monthly,Yes\nB,9,Yearly,No' };
const SURVEY = {
  'Tidewell Customer Survey (Responses).csv': `Timestamp,How likely are you to recommend Tidewell to a friend?,How easy was it to book?,Which class did you take?,How much did your household earn last year?
2026-03-01,10,2,Wheel,Low\n2026-03-02,6,5,Wheel,High\n2026-03-03,2,5,Glazing,High`,
};

test.for([
  ['how many tickets', ISSUES, [[3]]],
  ['how many jira issues are done', ISSUES, [[1]]],
  ['total points', ISSUES, [[16]]],
  ['total custom field story points', ISSUES, [[16]]],
  // Another noun for the rows gives way to a value or a column of that name.
  ['how many charges', PAYMENTS, [[2]]],
  ['how many people will travel', PLANS, [[2]]],
  ['how many alerts', INCIDENTS, [[2]]],
  ['how many churn customers', CHURN, [[1]]],
  ['how many subscribers', CHURN, [[2]]],
  ['total usage', METER, [[10]]],
  ['total kwh', METER, [[10]]],
  ['how many respondents', SURVEY, [[3]]],
  ['how many people took the wheel class', SURVEY, [[2]]],
  ['how many customers said Glazing', SURVEY, [[1]]],
  ['average score', SURVEY, [[6]]],
  ['average ease of booking', SURVEY, [[4]]],
  ['how many responses have high income', SURVEY, [[2]]],
])('%s', async ([text, files, rows]) => {
  expect(await (await talkOver(files))(text)).toMatchObject({ kind: 'answer', rows });
});

test('columns that cleaning would leave with one name keep their own', async () => {
  const { catalog } = await opened(folderWith({ 'charges.csv': rowsUnder('id*,Plan,plan (metadata)') }));
  expect(catalog.entities[0].attributes.map(({ words }) => words.join(' '))).toEqual(['id', 'plan', 'plan metadata']);
});

test.for([
  [
    'SurveyMonkey',
    `Respondent ID,Which class did you take?,How would you rate these?,
,Response,Tutor,Studio
101,Wheel,5,2\n102,Wheel,3,4\n103,Glazing,1,3`,
  ],
  [
    'Qualtrics',
    `ResponseId,Q1,Q2_1,Q2_2
Response ID,Which class did you take? - Selected Choice,How would you rate these? - Tutor,How would you rate these? - Studio
"{""ImportId"":""_recordId""}","{""ImportId"":""QID1""}","{""ImportId"":""QID2_1""}","{""ImportId"":""QID2_2""}"
R_1,Wheel,5,2\nR_2,Wheel,3,4\nR_3,Glazing,1,3`,
  ],
])('the rows of headings that %s writes are one question to a column', async ([, text]) => {
  const world = await worldWith({ 'export.csv': text });
  const rowsOf = async (question: string) => (await talk(world)(question)).rows;
  expect(await rowsOf('how many responses')).toEqual([[3]]);
  expect(await rowsOf('average tutor score by class')).toEqual([
    ['Glazing', 1],
    ['Wheel', 4],
  ]);
});

test('a word that the team teaches is no longer another noun for the rows', async () => {
  const { say, person } = worker(await opened(folderWith(ISSUES)));
  expect(await say('ticket means issues with issue type Bug')).toMatchObject({ kind: 'done' });
  expect((await person('Bo')('how many tickets')).rows).toEqual([[1]]);
});
