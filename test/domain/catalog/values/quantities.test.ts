import { expect, test } from 'vitest';
import { workbook } from '../../../functions/sources/files/support.ts';
import { replyTo, rowsOf } from './support.ts';

const jobs = (heading: string, cells: string[]) => ({
  'jobs.csv': [
    `Job,${heading}`,
    ...cells.map((cell, at) => `${['Hedge', 'Lawn', 'Pond', 'Shed', 'Wall', 'Gate'][at]},"${cell}"`),
  ].join('\n'),
});

test.each([
  ['Duration', ['1:30', '0:45', '10:00'], 'total duration', 12.25],
  ['Duration', ['01:30:00', '26:00:00'], 'total duration in minutes', 1650],
  ['Duration', ['45:00', '1:15:00'], 'total duration in hours', 2],
  ['Duration', ['2h 15m', '45m', '3h', '1.5'], 'total duration', 7.5],
  ['Duration', ['PT2H15M', 'PT45M'], 'total duration', 3],
  ['Duration', ['1 day, 2:00:00', '4:00:00'], 'total duration in days', 1.25],
  ['Duration', ['30m', '90m'], 'average duration', 60],
  ['Duration', ['50:00', '47:30', '3:00'], 'how many jobs with duration over 2 days', 1],
  ['Duration', ['50:00', '47:30', '3:00'], 'how many jobs longer than 2 days', 1],
  ['Duration', ['1:30', '0:45'], 'how many minutes in total', 135],
  ['Duration', ['0:10', '0:20', '1:30'], 'how many jobs with duration at least 10 minutes', 3],
  ['Duration', ['0:10', '0:20', '1:30'], 'how many jobs with duration over 20 minutes', 1],
  ['Duration', ['0:10', '0:20', '1:30'], 'how many jobs with duration between 10 and 20 minutes', 2],
  ['Call length (mm:ss)', ['1:30', '2:30'], 'total call length', 4],
  ['Time Spent', ['5400', '1800', ''], 'total time spent in hours', 2],
  ['Time Spent', ['5400', '1800', '9000'], 'how many jobs with time spent over 2 hours', 1],
  ['Time tracked', ['5400000', '1800000'], 'total time tracked in hours', 2],
  ['seconds_to_finish', ['61', '179'], 'average seconds to finish in minutes', 2],
  ['Weight', ['12 kg', '800 g', '3kg'], 'total weight', 15.8],
  ['Weight', ['1,5 kg', '2 kg'], 'total weight in grams', 3500],
  ['Weight (kg)', ['2', '3', '4', '5', '6', '500 g'], 'total weight', 20.5],
  ['Length', ['2m', '50 cm', '3m'], 'total length', 5.5],
  ['Budget', ['$1.2M', '$950K', '$400'], 'total budget', 2_150_400],
  ['Discount', ['0.1', '0.25', '0'], 'how many jobs with discount over 20%', 1],
  ['Discount %', ['0.1', '0.25', '0.3'], 'how many jobs with discount percent between 5% and 26%', 2],
  ['Discount', ['10%', '25%', '0.5%'], 'how many jobs with discount over 20%', 1],
  ['Amount', ['30.00', '12.50', '5.00 Cr'], 'total amount', 37.5],
  ['Amount', ['30.00 Dr', '5.00 CR'], 'total amount', 25],
  ['Driver', ['DR1', 'DR2', 'DR2'], 'how many rows with driver DR2', 2],
  ['Amount', ['30.00', "'-5.00"], 'total amount', 25],
  ['Wait in minutes within business hours', ['90', '30'], 'total wait in hours', 2],
  ['Balance', ['30.00', '5.00 DR'], 'lowest balance', -5],
  ['Price', ['€1.250', '€400'], 'total price', 1650],
  ['Price', ['€1.789', '€1.700', '€2'], 'total price', 5.489],
])('%s of %j: %s', async (heading, cells, question, value) => {
  const [row] = await rowsOf(jobs(heading, cells), question);
  expect(row.at(-1)).toBe(value);
});

test('dollars have a decimal point even among semicolons', async () => {
  expect(await rowsOf({ 'jobs.csv': 'Job;Cost\nPond;$2,500\nShed;$11,000' }, 'total cost')).toEqual([[13_500]]);
});

test('an answer says which unit it is in', async () => {
  const data = jobs('Duration', ['1:30', '0:45']);
  expect((await replyTo(data, 'total duration')).notes).toEqual(['Duration is in hours.']);
  expect((await replyTo(data, 'total duration in minutes')).text).toBe('Total duration in minutes: 135');
});

test('elapsed time in a workbook is a duration under any heading', async () => {
  const rows = [['Gardener', 'Weeding'], ...[1.5, 0.25].map((value, at) => [`G${at}`, { value, format: '[h]:mm' }])];
  expect(await rowsOf({ 'rota.xlsx': workbook([{ rows }]) }, 'total weeding')).toEqual([[42]]);
});

test.each([
  ['Start time', ['09:30', '14:00']],
  ['Size', ['8 oz', '14 oz']],
  ['Seat', ['12B', '14B']],
  ['Version', ['1.1', '1.10']],
  ['Shelf', ['1-2-19', '3-4-20']],
  ['Sort code', ['12-10-20', '04-11-25']],
])('%s of %j stays as written', async (heading, cells) => {
  const rows = await rowsOf(jobs(heading, cells), `${heading} of each job`);
  expect(rows.map((row) => row.at(-1))).toEqual(cells);
});

test.each(['total cost', 'average cost', 'job with the highest cost'])('text is no number: %s', async (question) => {
  expect(await rowsOf(jobs('Cost', ['ask Jo', '90', 'free', 'to follow']), question)).toBe(
    `decline: Cost holds text such as "ask Jo", so I can't add it up or rank by it.`,
  );
});

test('a duration is changed in its own unit', async () => {
  const turns = 'set the duration of Lawn to 2h 30m | yes | start over | total duration';
  expect(await rowsOf(jobs('Duration', ['1:30', '0:45']), turns)).toEqual([[4]]);
});

test('a restatement gives the unit of the number that it tested', async () => {
  const reply = await replyTo(jobs('Duration', ['50:00', '3:00']), 'jobs with duration over 2 days');
  expect(reply.understood).toBe('Jobs with duration over 48 hours');
});
