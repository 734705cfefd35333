import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { folderWith, parsley } from './support.ts';

const trees = 'Tree,Height,Wood\nOak,30,North\nAsh,20,North\nYew,10,South\n';
const lines = (output) => output.trimEnd().split('\n');

test('--version and --help succeed, and no command is bad usage', () => {
  expect(parsley(['--version'])).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  expect(parsley(['check', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--min FIGURE=N') });
  expect(parsley([])).toMatchObject({ status: 2, stdout: expect.stringContaining('Usage') });
});

test.for([
  ['--data', 'absent.csv', 'no such file'],
  ['--data', 'broken.sqlite', 'broken.sqlite'],
  ['--data', 'empty.csv', 'empty.csv'],
  ['--state', 'empty.csv', 'Cannot keep state'],
])('%s %s gets one line that names the cause, and status 2', ([option, name, cause]) => {
  const folder = folderWith({ 'broken.sqlite': 'not a database', 'empty.csv': '' });
  const { status, stdout, stderr } = parsley(['ask', 'how many trees', option, join(folder, name)]);
  expect({ status, stdout, stderr: lines(stderr) }).toEqual({
    status: 2,
    stdout: '',
    stderr: [expect.stringContaining(cause)],
  });
});

test('the JSON protocol gives one line for each line, bad ones too', () => {
  const data = folderWith({ 'trees.csv': trees });
  const say = (text) => JSON.stringify({ conversation: 'c1', user: 'U1', text });
  const exchange = [
    [`\uFEFF${say('')}\r`, 'decline'],
    ['{"text": "cut sho', 'error'],
    ['', 'error'],
    ['null', 'error'],
    ['{"text": 7}', 'error'],
    ['{"text": "trees", "conversation": {}}', 'error'],
    [say('trees '.repeat(100_000)), 'decline'],
    [say('xqzzy\u2028vwkkq'), 'decline'],
  ];
  const { status, stdout, stderr } = parsley(
    ['chat', '--json', '--data', data],
    exchange.map(([line]) => line).join('\n'),
  );
  expect(lines(stdout).map((line) => JSON.parse(line))).toMatchObject(
    exchange.map(([, kind]) => ({ kind, text: expect.any(String) })),
  );
  expect({ status, stderr, files: readdirSync(data) }).toEqual({ status: 0, stderr: '', files: ['trees.csv'] });
});

test('ask exits 1 for a reply that is no answer', () => {
  const { status, stdout } = parsley(['ask', '--json', 'will it snow in reykjavik']);
  expect([status, JSON.parse(stdout).kind]).toEqual([1, 'decline']);
});

test('describe shows tables, roles, links and guesses', () => {
  const data = folderWith({ 'trees.csv': trees, 'woods.csv': 'Wood,Planted\nNorth,01/02/2020\nSouth,03/04/2021\n' });
  const { status, stdout } = parsley(['describe', '--data', data]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^trees: 3 rows/m);
  expect(stdout).toMatch(/Height +height +measure +10 to 30/);
  expect(stdout).toContain('trees.Wood → woods.Wood (inferred)');
  expect(stdout).toMatch(/^Guesses\n.*Planted/m);
  expect(stdout).toMatch(/^Questions to try\n.*(trees|woods)/m);
});

test('describe --yaml writes a vocabulary that loads', () => {
  const { stdout } = parsley(['describe', '--yaml']);
  expect(stdout).toContain('tickets');
  const file = join(folderWith({ 'words.yaml': stdout }), 'words.yaml');
  expect(parsley(['describe', '--vocabulary', file])).toMatchObject({ status: 0, stderr: '' });
});

test('one ask follows up another through --state', () => {
  const [data, state] = [folderWith({ 'trees.csv': trees }), folderWith({})];
  const ask = (text) => parsley(['ask', '--json', '--data', data, '--state', state, text]);
  expect(ask('how many trees are in North').status).toBe(0);
  expect(JSON.parse(ask('what about South').stdout).rows).toEqual([[1]]);
});

test('chat through a pipe shows both speakers, with no colour', () => {
  const { stdout } = parsley(['chat', '--data', folderWith({ 'trees.csv': trees })], 'how many trees\nexit\nunread\n');
  expect(stdout).toMatch(/^you {6}how many trees\nparsley {2}Number of trees\n {9}3 trees\n\n$/);
});

test('explain shows each step, and refuses a message that a turn would', () => {
  const { status, stdout } = parsley(['explain', 'urgent tikets']);
  expect(status).toBe(0);
  expect(stdout.match(/^\w+/gm)).toEqual(['Tokens', 'Senses', 'Chart', 'Search', 'Readings', 'Meaning', 'SQL']);
  expect(stdout).toMatch(/^ {2}━{13,} +phrase/m);
  expect(stdout).toContain('spelling "tikets" as "tickets"');
  expect(parsley(['explain', 'tickets '.repeat(3000)]).status).toBe(2);
});

test('explain shows the chart of a command and of its fragment, and changes nothing', () => {
  const state = ['--state', folderWith({})];
  const { status, stdout } = parsley(['explain', 'asign T-2210 to Tobias', ...state]);
  expect(status).toBe(0);
  expect(stdout.match(/^\w+/gm)).toEqual(['Tokens', 'Senses', 'Chart', 'Search', 'Readings', 'Meaning', 'Reply']);
  expect(stdout).toMatch(/^ {2}━{6} +verb/m);
  expect(stdout).toMatch(/^ {2}━{20,} +command/m);
  expect(stdout).toMatch(/1\. assign tickets with ticket id T-2210: Assigned To = .*Tobias/);
  expect(stdout).toContain('spelling "asign" as "assign"');
  expect(parsley(['ask', 'yes', ...state]).stdout).not.toContain('Tobias');

  parsley(['ask', 'assign T-2210 to Tobias', ...state]);
  const { readings, reply } = JSON.parse(parsley(['explain', '--json', 'no, Slias', ...state]).stdout);
  expect(reply.understood).toBe('Set Assigned To of T-2210 from Callum Fenwright to Silas Kettering');
  expect(readings[0].features).toContainEqual({ name: 'order:repair', weight: -1 });
});

test('check reports each miss and its cause, and sets the exit status', () => {
  const questions = `data: trees.csv
questions:
  - { ask: how many trees, sql: SELECT COUNT(*) FROM trees }
  - { ask: average height of trees, value: 99 }`;
  const file = join(folderWith({ 'trees.csv': trees, 'q.yaml': questions }), 'q.yaml');
  const { status, stdout } = parsley(['check', file]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^question 2: wrong\n.*\n.*\[99\]\n.*\[20\]\n.*\n.*never built/);
  expect(stdout).toMatch(/q\.yaml +2 +50\.0 +50\.0 +50\.0/);
  expect(parsley(['check', file, '--min', 'right=50']).status).toBe(0);
  expect(parsley(['check', file, '--only', 'no such case']).status).toBe(2);
});
