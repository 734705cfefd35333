import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diff } from '../../scripts/record/diff.ts';
import { take } from '../../scripts/record/take.ts';
import { folderWith } from '../cli/support.ts';

const parcels = (last: number) =>
  ['Parcel ID,Weight', ...Array.from({ length: 11 }, (_, index) => `P-${index + 1},${index + 2}`), `P-12,${last}`].join(
    '\n',
  );
const line = (id: string, ...says: string[]) =>
  JSON.stringify({ id, data: 'parcels.csv', turns: says.map((say) => ({ say })) });

function setUp() {
  const cases = [line('count', 'how many parcels', 'total weight'), line('list', 'parcels and their weight')];
  const folder = folderWith({ 'parcels.csv': parcels(3), 'cases.jsonl': cases.join('\n') });
  return {
    folder,
    data: join(folder, 'parcels.csv'),
    record: (options = {}) => take([join(folder, 'cases.jsonl')], options),
  };
}

test('a record has every turn, and two of the same state agree', async () => {
  const { record } = setUp();
  const first = await record();
  expect(first.map(({ decision }) => decision)).toEqual(['answer', 'answer', 'answer']);
  expect(first[1]).toMatchObject({ said: ['how many parcels', 'total weight'], rows: '[[80]]' });
  expect(first[1].reading).toMatch(/total weight/i);
  expect(diff(first, await record()).changed).toBe(0);
  expect(diff(first, await record({ only: 'list' })).lines).toContain('Only in the first: 2. Only in the second: 0.');
});

test('a changed row shows, however far down it is', async () => {
  const { data, record } = setUp();
  const before = await record();
  writeFileSync(data, parcels(40));
  const { lines } = diff(before, await record());
  expect(lines).toEqual(expect.arrayContaining(['  - rows [[80]]', '  + rows [[117]]']));
  expect(lines).toContain('2 of 3 turns changed: decision 0, reading 0, rows 2.');
});

test('data that no longer opens is a changed decision', async () => {
  const { data, record } = setUp();
  const before = await record();
  rmSync(data);
  expect(diff(before, await record()).lines).toContain('3 of 3 turns changed: decision 3, reading 3, rows 3.');
});

test('the command keeps a record, and exits with 1 when another differs', () => {
  const { folder } = setUp();
  const run = (...args: string[]) =>
    spawnSync(process.execPath, ['--import', 'tsx', 'scripts/record.ts', ...args], { encoding: 'utf8' });
  expect(run('take', join(folder, 'before'), join(folder, 'cases.jsonl')).stdout).toContain('Recorded 3 turns');
  const key = `${folder.split(/[\\/]/).at(-1)}/cases.jsonl count #1`;
  writeFileSync(join(folder, 'after.jsonl'), JSON.stringify({ key, said: [], decision: 'decline' }));
  const { status, stdout } = run('diff', join(folder, 'before'), join(folder, 'after'));
  expect(status).toBe(1);
  expect(stdout).toContain('- decision answer\n  + decision decline');
});
