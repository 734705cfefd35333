import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { ownFolder } from '../../cli/keeping/own-folder.ts';
import { openFolder } from '../../functions/store/folder.ts';
import { folderWith, parsley } from './support.ts';

const modeOf = (...path: string[]) => (statSync(join(...path)).mode & 0o777).toString(8);

test('a state folder is private, also one that an earlier release made, and a folder of other things is left alone', async () => {
  const [fresh, old, project] = [join(folderWith({}), 'new'), folderWith({}), folderWith({ 'notes.txt': '' })];
  mkdirSync(join(old, 'dynamodb'));
  for (const folder of [old, join(old, 'dynamodb'), project]) chmodSync(folder, 0o755);
  for (const folder of [fresh, old, project]) await (await openFolder(folder)).close();
  expect([fresh, old, project].map((folder) => [modeOf(folder), modeOf(folder, 'dynamodb')])).toEqual([
    ['700', '700'],
    ['700', '700'],
    ['755', '700'],
  ]);
});

test('a folder whose items cannot be opened is named, and is not left locked', async () => {
  const folder = folderWith({});
  mkdirSync(join(folder, 'dynamodb'));
  writeFileSync(join(folder, 'dynamodb', 'CURRENT'), 'MANIFEST-000009\n');
  for (const _ of [1, 2]) await expect(openFolder(folder)).rejects.toThrow(`Cannot keep state in ${folder}: `);
});

test.runIf(process.platform === 'linux')(
  'a folder that the system will not make is refused, not tried for ever',
  () => {
    const { status, stderr } = parsley(['ask', 'help', '--state', '/proc/parsley/state']);
    expect([status, stderr]).toEqual([
      2,
      'parsley: Cannot keep state in /proc/parsley/state: no such file or folder.\n',
    ]);
  },
);

test('a disk that takes no more gives error replies, and all that was said to be done is kept', () => {
  const folder = folderWith({ 'trees.csv': 'Tree,Height\nOak,30\nAsh,20\n' });
  const chat = (blocks: string, texts: string[]) => {
    const args = [process.execPath, resolve('dist/parsley.js'), 'chat', '--json', '--data', '.', '--state', 'state'];
    const input = texts.map((text) => JSON.stringify({ text })).join('\n');
    const run = spawnSync('sh', ['-c', `ulimit -f ${blocks}; exec "$@"`, 'sh', ...args], { cwd: folder, input });
    expect([run.status, String(run.stderr)]).toEqual([0, '']);
    return String(run.stdout)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  };
  chat('unlimited', ['help']);
  const words = ['lofty', 'towering', 'mighty', 'soaring', 'gangly', 'lanky', 'stately', 'majestic'];
  const replies = chat(
    '8',
    words.map((word) => `${word} means height over 25`),
  );
  expect(replies).toContainEqual({
    kind: 'error',
    text: 'Cannot keep state in state: a file there may grow no larger.',
  });
  const learned = words.filter((_, at) => replies[at].kind === 'done');
  expect(learned.length).toBeGreaterThan(0);
  const answers = chat(
    'unlimited',
    learned.map((word) => `how many ${word} trees`),
  );
  expect(answers.map(({ rows }) => rows)).toEqual(learned.map(() => [[1]]));
});

test.for([
  ['/x/jobs-2026-03-02.csv', '/x/jobs-2026-03-09.xlsx', true],
  ['/x/jobs.csv', '/x/jobs (1).csv', true],
  ['/x/2026-03-02/jobs.csv', '/x/2026-03-09/jobs.csv', true],
  ['postgres://ann:old@db/sales', 'postgresql://ann:new@db:5432/sales?sslmode=require', true],
  ['/x/jobs.csv', '/x/staff.csv', false],
  ['/x/north/jobs.csv', '/x/south/jobs.csv', false],
  ['postgres://db/sales', 'postgres://db/staff', false],
] as const)('%s and %s share a state folder: %s', ([one, other, isShared]) => {
  expect(ownFolder(one) === ownFolder(other)).toBe(isShared);
});
