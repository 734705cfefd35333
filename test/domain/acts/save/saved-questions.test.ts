import { expect, test } from 'vitest';
import { opened } from '../../../support/data.ts';
import { COMPANY, worker } from '../../../support/workspace.ts';

const SAVED = 'Tickets with priority Urgent';

async function savedAs(name: string) {
  const { say, person } = worker(await opened(COMPANY));
  const { text } = await say('urgent tickets', `save this as ${name}`);
  return { text, understood: async (question: string) => (await person(question)(question)).understood };
}

test.for(['backlog', 'unresolved', 'revenue', 'headcount', 'unresolved tickets'])(
  'a question saved as "%s" goes before what that means in general',
  async (name) => {
    const { text, understood } = await savedAs(name);
    expect(text).toContain(`Say "${name}"`);
    expect(await understood(name)).toBe(SAVED);
  },
);

test.for([
  ['closed tickets', 'Tickets with status Closed'],
  ['how many tickets', 'Number of tickets'],
])('"%s" is in the data\'s own words, and stays a question', async ([name, meaning]) => {
  const { text, understood } = await savedAs(name);
  expect(text).toContain(`Say "run ${name}"`);
  expect([await understood(name), await understood(`run ${name}`)]).toEqual([meaning, SAVED]);
});
