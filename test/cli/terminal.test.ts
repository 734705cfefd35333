import { expect, test } from 'vitest';
import { renderReply } from '../../cli/terminal/reply.ts';
import { plainScreen, screenOf } from '../../cli/terminal/screen.ts';

const answer = (parts) => ({
  kind: 'answer',
  text: 'Found',
  understood: 'Things',
  total: parts.rows.length,
  sql: '',
  repairs: [],
  ignored: [],
  notes: [],
  assumed: [],
  ...parts,
});
const body = (formats, rows, screen = {}) =>
  renderReply(answer({ columns: formats.map(() => 'H'), formats, rows }), { ...plainScreen, ...screen }).slice(4);
const text = { type: 'text' };

test('an answer states what was understood, repaired and ignored, then its rows', () => {
  const reply = answer({
    columns: ['Name', 'Owed'],
    formats: [text, { type: 'money', currency: 'USD' }],
    rows: [
      ['Ada', 1234.5],
      ['Bo', null],
      ['Cy', 7],
      ['Di', 1],
    ],
    repairs: [{ kind: 'spelling', from: 'thigns', to: 'things' }],
    ignored: ['frankly'],
  });
  expect(renderReply(reply, { ...plainScreen, rows: 3 })).toEqual([
    'Things',
    '(read "thigns" as "things")',
    '(ignored "frankly")',
    'Found',
    'Name       Owed',
    '────  ─────────',
    'Ada   $1,234.50',
    'Bo',
    'Cy        $7.00',
    '… and 1 more row',
  ]);
});

test.for([
  ['number', 1234567, '1,234,567'],
  ['number', 2 / 3, '0.67'],
  ['number', 0.000042, '0.000042'],
  ['percent', 12.345, '12.3%'],
  ['id', 10234, '10234'],
  ['period', 2026, '2026'],
])('a %s of %d reads %s', ([type, value, shown]) => {
  expect(body([{ type }], [[value]])).toEqual([shown]);
});

test('a measure by category gets bars, unless some are negative', () => {
  const formats = [text, { type: 'number', measure: true }];
  expect(
    body(formats, [
      ['a', 8],
      ['b', 1],
      ['c', 0],
    ]),
  ).toEqual([`a  8  ${'█'.repeat(24)}`, 'b  1  ███', 'c  0']);
  expect(
    body(formats, [
      ['a', 8],
      ['b', -1],
    ]),
  ).toEqual(['a   8', 'b  -1']);
});

test('columns line up past wide and combining characters', () => {
  expect(
    body(
      [text, text],
      [
        ['東京', 'x'],
        ['Zoe\u0308', 'x'],
        ['🙂', 'x'],
      ],
    ),
  ).toEqual(['東京  x', 'Zoe\u0308   x', '🙂    x']);
});

test('a narrow screen cuts text and never numbers', () => {
  const rows = [['a subject that goes on and on', 123456789012]];
  expect(body([text, { type: 'number' }], rows, { width: 30 })).toEqual(['a subject th…  123,456,789,012']);
});

test('control characters in data reach the terminal as plain marks', () => {
  const hostile = 'a\x1b[2J\x07\x9b\u202e\rb';
  const replies = [
    answer({
      understood: hostile,
      text: hostile,
      notes: [hostile],
      columns: [hostile],
      formats: [text],
      rows: [[hostile], ['']],
    }),
    { kind: 'clarify', text: hostile, options: [{ label: hostile }] },
  ];
  const output = replies.flatMap((reply) => renderReply(reply, plainScreen)).join('');
  expect(output).toContain('a�[2J��� b');
  expect(output).not.toMatch(/[\p{Cc}\u202e]/u);
});

test('colour is for terminals that want it', () => {
  const painted = (stream) => screenOf(stream).paint('red', 'x');
  expect(painted({ isTTY: true, hasColors: () => true })).toBe('\x1b[31mx\x1b[39m');
  expect(painted({ isTTY: true, hasColors: () => false })).toBe('x');
  expect(painted({ isTTY: false })).toBe('x');
});
