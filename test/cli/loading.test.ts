import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from './support.ts';

test('the ask bundle loads no AWS or Slack code unless it keeps state', () => {
  const folder = folderWith({ 'package.json': '{"type":"module"}', 'pets.csv': 'Name\nBiscuit\nClover\n' });
  cpSync('dist', join(folder, 'dist'), { recursive: true, filter: (path) => !/^dist.(functions|types)/.test(path) });
  // The bundle leaves those packages outside, and here only the SQLite driver is within its reach.
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('node_modules/@photostructure'), join(folder, 'node_modules/@photostructure'), 'junction');
  const ask = (...more) =>
    spawnSync(process.execPath, ['dist/parsley.js', 'ask', 'how many pets', '--data', 'pets.csv', ...more], {
      cwd: folder,
      encoding: 'utf8',
    });

  expect(ask()).toMatchObject({ status: 0, stderr: '', stdout: expect.stringContaining('2 pets') });
  expect(ask('--state', 'state').stderr).toMatch(/Cannot find package '@aws-sdk/);
});

test('no cold start of the worker loads the SQL parser, which only a metric layer needs', () => {
  const folder = 'dist/functions/worker';
  const codeOf = (file) => readFileSync(join(folder, file), 'utf8');
  const loaded = new Set(['index.mjs']);
  for (const file of loaded)
    for (const [, other] of codeOf(file).matchAll(/(?:from|import)"\.\/([^"]+)"/g)) loaded.add(other);
  const parsers = readdirSync(folder).filter((file) => codeOf(file).includes('kw_select'));
  expect([loaded.size > 1, parsers.length]).toEqual([true, 1]);
  expect([...loaded]).not.toContain(parsers[0]);
});
