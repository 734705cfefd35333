import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readCases } from '../../../cli/check/cases.ts';
import { expectation } from '../../../cli/check/judge.ts';
import { openReference } from '../../../cli/check/reference.ts';
import { folderWith } from '../../support/data.ts';
import { exportSets, writeSet } from './sets.ts';

test.for(exportSets())('every reference of %s runs and gives something telling', async (name) => {
  const folder = folderWith();
  await writeSet(name, folder);
  const reference = openReference(join(folder, 'reference.sqlite'));
  onTestFinished(() => reference.close());
  const turns = readCases(join(import.meta.dirname, name, 'questions.jsonl')).flatMap(({ turns }) => turns);
  for (const turn of turns.filter(({ sql }) => sql)) expect(await expectation(turn, reference), turn.say).toBeDefined();
});
