import { expect, test } from 'vitest';
import { folderWith, opened } from '../../../support/data.ts';
import { worker } from '../../../support/workspace.ts';

const FILES = {
  'crates.csv': 'Crate ID,Depot,Size,Weight\nC-1,East,Large,5\nC-2,East,Small,6\nC-3,West,Large,7\nC-4,West,Small,8\n',
  'guests.csv': 'Sex,Age,Guests\nFemale,Young,1\nFemale,Old,2\nMale,Young,3\nMale,Old,4\n',
};

test.for([
  ['set weight to 20 where depot is East and size is Large', 'Set Weight of C-1 from 5 to 20?'],
  ['set weight to 20 for crates where depot = West and size = Small', 'Set Weight of C-4 from 8 to 20?'],
  ['set weight to 20 where depot is East and size is Large and weight is 5', 'Set Weight of C-1 from 5 to 20?'],
  ['set weight to 20 where depot is East or size is Large', 'Change 3 crates?'],
  ['set guests to 20 where sex is Female and age is Young', 'from 1 to 20?'],
])('"%s" tests the second column, and does not set it', async ([command, reply]) => {
  const { say } = worker(await opened(folderWith(FILES)));
  expect((await say(command)).text).toContain(reply);
});
