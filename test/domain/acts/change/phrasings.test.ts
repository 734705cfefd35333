import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { openData } from '../../../../functions/sources/open.ts';
import { COMPANY, worker } from '../../../support/workspace.ts';

const { confirm, counts, clarify, decline, questions } = parse(
  readFileSync(new URL('phrasings.yaml', import.meta.url), 'utf8'),
);
const data = await openData(COMPANY);
afterAll(() => data.close());

const pairs = (groups) => Object.entries(groups).flatMap(([wanted, said]) => said.map((each) => [each, wanted]));
const replyTo = (turns) => worker(data).say(...turns.split(' | '));

test.for(pairs(confirm))('%s', async ([turns, understood]) => {
  expect(await replyTo(turns)).toMatchObject({ kind: 'confirm', understood });
});

const openings = Object.entries({ confirm: counts, clarify, decline });
test.for(openings.flatMap(([kind, groups]) => pairs(groups).map((pair) => [...pair, kind])))(
  '%s',
  async ([turns, opening, kind]) => {
    const reply = await replyTo(turns);
    expect([reply.text.slice(0, opening.length), reply.kind]).toEqual([opening, kind]);
  },
);

test.for(questions)('not a command: %s', async (turns) => {
  const { say, store } = worker(data);
  for (const text of turns.split(' | ')) {
    const reply = await say(text);
    expect(reply.text, text).not.toMatch(/nothing was changed|changed nothing|shall|to what|the new|or say "all"/i);
    expect(reply.kind, text).not.toBe('confirm');
  }
  expect(await store.list('journal', '0', '9')).toEqual([]);
});

test('a question is answered while a change waits, and not taken as its fragment', async () => {
  for (const question of ['closed tickets', 'how many clients are there', "Noor Haddadine's salary"])
    expect((await worker(data).say('assign T-2210 to Tobias', question)).kind, question).toBe('answer');
});

test.for([
  ['yeah go ahead and do it', 'done'],
  ['sure, why not', 'done'],
  ['+1', 'done'],
  ['no thanks, leave it as it is', 'info'],
  ['absolutely not', 'info'],
  ['yes | oops undo that', 'done', /^Undone/],
  ['yes | my bad, undo', 'done', /^Undone/],
  ['ship it', 'confirm', /I did not follow that/],
  ['ship it | yes', 'done'],
  ['yes but T-2211 too', 'confirm', /^Change 2 tickets/],
])('a change that waits, then %s', async ([turns, kind, text = /Tobias|Cancelled/]) => {
  expect(await replyTo(`assign T-2210 to Tobias | ${turns}`)).toMatchObject({
    kind,
    text: expect.stringMatching(text),
  });
});

test('a yes to a question that is no yes or no gets the question again', async () => {
  expect(await replyTo('assign T-2210 to Maya | yes')).toMatchObject({ kind: 'clarify', options: { length: 2 } });
  expect(await replyTo('assign T-2210 | yes')).toMatchObject({ kind: 'clarify', text: 'To whom?' });
});

test('a new value is owned up to, and a near one offered', async () => {
  const { text } = await replyTo('set priority of T-2210 to urgnet');
  expect(text).toContain('"urgnet" is a new Priority. If you meant "Urgent", say that.');
});

test('no jumble of a command’s words faults or, without a yes, changes anything', async () => {
  const verbs = fc.constantFrom(...'set move assign add delete raise clear close remove rename double mark'.split(' '));
  const words = fc.constantFrom(
    ...`T-2210 Noor Design Pebble tickets ticket client it them all my priority salary hours manager status urgent to from by of
    and with not a the 5 5% -3 today "x" empty me , called close`.split(/\s+/),
  );
  const jumble = fc.array(words, { maxLength: 7 });
  const property = fc.asyncProperty(verbs, jumble, jumble, async (verb, first, second) => {
    const { say, store } = worker(data);
    await say([verb, ...first].join(' '), second.join(' '));
    expect(await store.list('journal', '0', '9')).toEqual([]);
  });
  await fc.assert(property, { seed: 11, numRuns: 20 });
});

test.for([
  ['urgent open tickets', 'assign the first two to Tobias', 0, 2],
  ['urgent open tickets', 'assign the first 3 tickets to Ingrid', 0, 3],
  ['urgent open tickets', 'close the last three', -3, undefined],
  ['urgent open tickets', 'delete the top two of those', 0, 2],
  ['urgent open tickets sorted by subject', 'set the priority of the first two to Low', 0, 2],
])('%s | %s: the rows are those at that end of the list', async ([question, command, from, to]) => {
  const { say } = worker(data);
  const { rows } = await say(question);
  const wanted = rows.slice(from, to).map(([id]) => id);
  expect(await say(command)).toMatchObject({ kind: 'confirm' });
  await say('yes');
  const changed = (await say('what changed today')).rows.map(([, , id]) => id);
  expect(changed.sort()).toEqual(wanted.sort());
});

test('a ranking in a command is not taken for an end of the list', async () => {
  const { text } = await replyTo('projects | set the status of the top 2 projects by budget to Cancelled');
  expect(text).toContain('the 2 highest budget');
});

test('an option does not give one row’s new value as that of all', async () => {
  const { options } = await replyTo("raise the hours of Maya's tickets by 1");
  expect(options.map(({ label }) => label)).toEqual(Array(2).fill(expect.stringMatching(/ for T-\d+, and so on$/)));
});

test('the history says so of someone who has changed nothing', async () => {
  expect(await replyTo('what did Maya change last week')).toMatchObject({
    kind: 'info',
    text: 'Nobody called "Maya" has made a change through me.',
  });
});
