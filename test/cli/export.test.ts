import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, parsley } from './support.ts';

const trees = 'Tree,Height,Wood\nOak,30,North\nAsh,20,North\nYew,10,South\n';

test('export writes the tables as an earlier run left them, and the source stays as it was', () => {
  const source = folderWith({ 'trees.csv': trees });
  const out = join(folderWith({}), 'out');
  const options = ['--data', source, '--state', folderWith({})];
  const said = ['delete Ash', 'yes', 'set the wood of Yew to "=1+1"', 'yes', 'lofty means height over 25'];
  expect(parsley(['chat', ...options], said.join('\n')).status).toBe(0);
  expect(parsley(['export', out, ...options]).status).toBe(0);
  const read = (...path) => readFileSync(join(...path), 'utf8');
  expect(read(out, 'trees.csv')).toBe("Tree,Height,Wood\nOak,30,North\nYew,10,'=1+1\n");
  expect(read(out, 'vocabulary.yaml')).toContain('lofty: height over 25');
  expect(read(source, 'trees.csv')).toBe(trees);
  expect(parsley(['export', out, ...options])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not empty'),
  });
});
