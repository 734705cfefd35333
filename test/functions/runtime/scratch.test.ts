import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { scratchFolder } from '../../../functions/scratch.ts';
import { folderWith } from '../../support/data.ts';

afterEach(() => void vi.unstubAllEnvs());

/** What is left of some folders once a process has made its own first two beside them. */
function survivors(names: string[]) {
  const parent = folderWith();
  for (const name of names) mkdirSync(join(parent, name, 'inner'), { recursive: true });
  const own = ['data', 'copy'].map((purpose) => basename(scratchFolder(purpose, parent)));
  expect(readdirSync(parent)).toEqual(expect.arrayContaining(own));
  return names.filter((name) => readdirSync(parent).includes(name));
}

const madeBy = (pid: number) => basename(scratchFolder('data', folderWith())).replace(/\d+(?=-\w{6}$)/, String(pid));

test('what a dead process left is removed, but not what a live one or another machine has', () => {
  const kept = [madeBy(process.ppid), 'parsley-data-zzzzzz-4194999-abcdef', 'parsley-notes-backup'];
  expect(survivors([madeBy(spawnSync('true').pid), ...kept])).toEqual(kept);
});

test('on Lambda, all that earlier processes left is removed', () => {
  const left = [madeBy(process.pid), madeBy(process.ppid), 'parsley-copy-a1B2c3', 'extension'];
  vi.stubEnv('AWS_LAMBDA_FUNCTION_NAME', 'worker');
  expect(survivors(left)).toEqual(['extension']);
});
