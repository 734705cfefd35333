import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EVERYTHING, permitFor } from '../../../domain/access/policy.ts';
import { newConversation } from '../../../domain/acts/conversation.ts';
import { readPolicy } from '../../../functions/sources/access/read.ts';
import { memoryStore } from '../../../functions/store/memory.ts';
import { takeSharedTurn } from '../../../functions/store/workspace.ts';
import { folderWith, opened } from '../../support/data.ts';

const POLICY = `
identity: agents.Email
rules:
  - may: [change, teach]
    tables:
      agents: { columns: [Agent ID, Name] }
      deals: { columns: [Deal ID, Client, Agent ID, Stage, Amount], rows: { Agent ID: me } }
      payments: { rows: { Deal ID: visible } }
      calls: { columns: [Call ID, Agent ID, Topics, Tag 1, 'Needs [Demo]', 'Needs [Quote]'], rows: { Agent ID: me } }
      orders: { columns: [Order No, Agent ID, Customer Name, Item, Net Sales, Shipping], rows: { Agent ID: me } }`;

/** Two sets of secrets: a table, two columns, their values, and the rows of other agents. */
const [ONE, OTHER] = [
  {
    table: 'sanctions',
    column: 'Salary',
    note: 'Verdict',
    value: 'Arson',
    client: 'Zorvex',
    stage: 'Frozen',
    word: 'whale',
    n: 9100,
  },
  {
    table: 'grievances',
    column: 'Bonus',
    note: 'Rumour',
    value: 'Bribery',
    client: 'Quandle',
    stage: 'Lapsed',
    word: 'shark',
    n: 37,
  },
];

async function workspaceWith({ table, column, note, value, client, stage, word, n }, hasWritings = false) {
  const folder = folderWith({
    'agents.csv': `Agent ID,Name,Email,${column}\n1,Ada Finch,ada@example.com,${n}\n2,Bo Wren,${client}@example.com,${2 * n}\n`,
    'deals.csv': `Deal ID,Client,Agent ID,Stage,Amount,${note}
      11,Pinewood,1,Open,100,${value}\n12,Larkspur,1,Won,250,${value}\n13,Pinewood,1,Open,400,Clean
      14,${client},2,${stage},${n},Clean\n15,${client},2,Open,${3 * n},${value}\n16,Larkspur,2,${stage},${n + 1},Clean\n`,
    'payments.csv': `Payment ID,Deal ID,Method,Fee\n21,11,Card,5\n22,12,Card,8\n23,14,${value},${n}\n24,15,${value},${n}\n`,
    // A hidden line of a visible order, a hidden order, and hidden columns that are a thing's key, name and amount.
    'orders.csv': `Order No,Agent ID,Customer Name,Item,Net Sales,Shipping,Order ${column},Vendor ID,Vendor Name
      O1,1,Pinewood,Mug,10,5,${n},V${n},${value}\nO1,1,Pinewood,Pot,30,5,${n},V${n},${value}
      O1,2,Pinewood,${stage},${n},5,${n},V1,Clean\nO2,1,Larkspur,Mug,20,7,1,V1,Clean\nO2,1,Larkspur,Pot,5,7,1,V1,Clean
      O${n},2,${client},Mug,${n},${n},2,V1,Clean\nO${n},2,${client},Pot,1,${n},2,V${n},${value}\n`,
    // Lists with items in a hidden row, in a hidden one of their columns, and behind a hidden tick box.
    'calls.csv': `Call ID,Agent ID,Topics,Tag 1,Tag 2,Needs [Demo],Needs [Quote],Needs [${note}]
      31,1,"Price, Terms",Warm,${value},Yes,No,Yes\n32,1,Price,Warm,,No,Yes,No
      33,2,"Terms, ${client}, Inc.",${stage},Warm,Yes,Yes,Yes\n`,
    [`${table}.csv`]: `Agent ID,Reason\n1,${value}\n2,${value}\n`,
    'words.yaml': `
      tables:
        agents: { columns: { ${column}: { synonyms: ${word}pay } } }
        deals: { columns: { Client: { aliases: { ${word}co: ${client} } } } }
      definitions: { ${word}ish: "deals with stage ${stage}" }`,
  });
  const { catalog, database } = await opened(folder, { vocabulary: join(folder, 'words.yaml') });
  const world = { catalog, database, now: new Date('2026-03-10T12:00:00Z'), timeZone: 'UTC' };
  const store = memoryStore();
  let sent = 0;
  async function hold(texts, permit, user = 'U1', conversation = newConversation) {
    const replies = [];
    for (const text of texts) {
      const message =
        typeof text === 'string'
          ? { text }
          : { text: '', choice: { question: replies.at(-1)?.question ?? '1', ...text } };
      const sender = { id: `m${++sent}`, permit };
      const turn = await takeSharedTurn(conversation, { ...message, user }, { store, world, sender });
      conversation = turn.conversation;
      replies.push(turn.reply);
    }
    return Object.assign(replies, { conversation });
  }
  const deeds = [
    [`${word} means agents with ${column} over 50`],
    [`${word}y means deals with client ${client}`],
    [`set ${column} of Bo Wren to ${n + 7}`, 'yes'],
    [`set fee of payment 23 to ${n + 7}`, 'yes'],
    [`set ${note} of deal 13 to ${value}`, 'yes'],
    [`deals with client ${client}`, `save that as ${word}list`],
  ];
  // Questions and words whose text and figures come from hidden rows.
  const writings = [
    ...Object.entries({
      text: `deals whose client starts with ${client.slice(0, 5)}`,
      figure: `deals with amount ${n}`,
      bound: `deals with amount over ${n}`,
      span: `payments with fee between ${n} and ${2 * n}`,
      row: `deal ${n > 99 ? 14 : 15}`,
    }).flatMap(([kind, question]) => [[`save ${question} as ${kind}list`], [`${kind}word means ${question}`]]),
    [`bump means set amount to ${n}`],
    [`rebrand means set client to "${client} Holdings"`],
  ];
  for (const texts of hasWritings ? [...deeds, ...writings] : deeds)
    expect((await hold(texts, EVERYTHING, 'UBOSS')).at(-1), texts[0]).toMatchObject({ kind: 'done' });
  return hold;
}

const permit = permitFor(readPolicy(POLICY, 'access.yaml'), {
  user: 'U1',
  email: 'Ada@example.com',
  channel: 'D1',
  isDirect: true,
});

const secret = fc
  .tuple(
    fc.constantFrom(
      ...Object.values(ONE).map(String),
      'whaley',
      'whaleco',
      'whalepay',
      'whaleish',
      'email',
      '14',
      'textword',
      'boundlist',
    ),
    fc.nat(9),
  )
  .map(([word, at]) => (at < word.length - 1 && at > 1 ? word.slice(0, at) + word.slice(at + 1) : word));
const shown = fc.constantFrom(
  'deals',
  'agents',
  'payments',
  'amount',
  'client',
  'stage',
  'fee',
  'method',
  'Bo Wren',
  'Larkspur',
  'orders',
  'customers',
  'shipping',
);
const FORMS = `A, A of B, how many A, A with B, A by B, total A for each B, highest A, A with the most B, A with no B, deal A,
  deals with client A, deals with amount over A, deals whose client contains A, what about A, what does A mean, describe A,
  forget A, big means A, list taught words, help, what tables are there, what changed, undo, the others, yes, 1,
  saved questions, history of A, who changed A, export deals, export A, sql, more, chart that, why, delete deal A, delete A,
  set A of deal 11 to B, move deal 12 to A, mark deal 13 as A, rename Bo Wren to A, assign deal A to Ada Finch`;
const message = fc.oneof(
  { weight: 1, arbitrary: fc.record({ option: fc.integer({ min: 1, max: 3 }) }) },
  {
    weight: 9,
    arbitrary: fc
      .tuple(fc.constantFrom(...FORMS.split(/,\s+/)), fc.oneof(secret, shown), fc.oneof(secret, shown))
      .map(([form, a, b]) => form.replace(/\b[AB]\b/g, (slot) => (slot === 'A' ? a : b))),
  },
);

const RUNS = Number(process.env.LEAK_RUNS ?? 40);

test('what is hidden makes no difference to any reply', { timeout: 2000 * RUNS }, async () => {
  const [one, other] = [await workspaceWith(ONE, true), await workspaceWith(OTHER, true)];
  const conversations = fc.array(message, { minLength: 3, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(conversations, async (texts) => {
      expect([...(await one(texts, permit))]).toEqual([...(await other(texts, permit))]);
    }),
    { seed: 8, numRuns: RUNS, endOnFailure: true },
  );
  // With every right, the same talk does tell the two apart.
  const [texts] = [fc.sample(message, { seed: 8, numRuns: 10 })];
  expect([...(await one(texts, EVERYTHING))]).not.toEqual([...(await other(texts, EVERYTHING))]);
});

test('nor to what is said of the things inside a table', async () => {
  const [one, other] = [await workspaceWith(ONE), await workspaceWith(OTHER)];
  const answers = { 'how many orders': [[2]], 'total shipping': [[12]], 'average order value': [[32.5]] };
  for (const [text, rows] of Object.entries(answers)) expect((await one([text], permit))[0].rows, text).toEqual(rows);
  const telling = ['biggest order', 'list all orders', 'net sales by customer', 'list all vendors', 'order O9100'];
  for (const text of telling) {
    expect([...(await one([text], permit))], text).toEqual([...(await other([text], permit))]);
    expect([...(await one([text], EVERYTHING))], text).not.toEqual([...(await other([text], EVERYTHING))]);
  }
});

test('nor to what is said of lists', async () => {
  const [one, other] = [await workspaceWith(ONE), await workspaceWith(OTHER)];
  const answers = { topic: 'Price,2 Terms,1', tag: 'Warm,2', need: 'Demo,1 Quote,1' };
  for (const [list, counts] of Object.entries(answers))
    expect((await one([`number of calls by ${list}`], permit))[0].rows.join(' ')).toBe(counts);
  const telling = ['what topics are there', 'tags of call 31', 'calls with tag Arson', 'calls with need Verdict'];
  for (const text of telling) {
    expect([...(await one([text], permit))], text).toEqual([...(await other([text], permit))]);
    expect([...(await one([text], EVERYTHING))], text).not.toEqual([...(await other([text], EVERYTHING))]);
  }
});

test('nor to the text and figures in what others have saved and taught', async () => {
  const [one, other] = [await workspaceWith(ONE, true), await workspaceWith(OTHER, true)];
  const uses = ['text', 'figure', 'bound', 'span', 'row'].flatMap((kind) => [
    `${kind}list`,
    `${kind}word`,
    `what does ${kind}word mean`,
  ]);
  for (const text of ['saved questions', 'list taught words', 'help', 'bump deal 11', 'rebrand deal 11', ...uses]) {
    expect([...(await one([text], permit))], text).toEqual([...(await other([text], permit))]);
    expect([...(await one([text], EVERYTHING))], text).not.toEqual([...(await other([text], EVERYTHING))]);
  }
});

test('one’s own figures, and text that one’s rows have, are no secret', async () => {
  const hold = await workspaceWith(ONE);
  await hold(['save deals whose client starts with Pine as pines'], EVERYTHING, 'UBOSS');
  await hold(['save deals with amount over 150 as hefty pile', 'chunky means amount over 300'], permit);
  const totals = [];
  for (const text of ['pines', 'hefty pile', 'chunky deals']) totals.push((await hold([text], permit))[0].total);
  expect(totals).toEqual([2, 2, 1]);
});

test('what is shown is all there', async () => {
  const hold = await workspaceWith(ONE);
  const count = async (things) => (await hold([`how many ${things} are there`], permit))[0].rows;
  expect([await count('deals'), await count('payments'), await count('agents')]).toEqual([[[3]], [[2]], [[2]]]);
});

test('carrying on a thread that someone with more rights began shows no more', async () => {
  const [one, other] = [await workspaceWith(ONE), await workspaceWith(OTHER)];
  const follow = async (hold, opening, text) => {
    const { conversation } = await hold([opening], EVERYTHING, 'UBOSS');
    return (await hold([text], permit, 'U1', conversation))[0].rows;
  };
  for (const opening of ['list all deals', 'agents with the highest amount', 'payments by method'])
    for (const text of ['the last one', 'how many', 'sort them by amount', 'their emails', '1'])
      expect(await follow(one, opening, text), `${opening}; ${text}`).toEqual(await follow(other, opening, text));
});

test('someone with a limited view can add, delete and undo within it', async () => {
  const hold = await workspaceWith(ONE);
  const last = async (...texts) => (await hold(texts, permit)).at(-1);
  expect(await last('add a deal with client Pinewood, agent Ada Finch, stage Open, amount 9', 'yes')).toMatchObject({
    kind: 'done',
  });
  expect((await last('list all deals')).rows.flat()).toContain(17);
  expect(await last('delete deal 13', 'yes')).toMatchObject({ kind: 'done' });
  const replies = await hold(['what changed', 'undo', 'what changed'], permit);
  expect([replies[0].total, replies[1].kind]).toEqual([2, 'done']);
  expect(JSON.stringify(replies)).not.toMatch(/arson|verdict/i);
  const [restored] = await hold(['verdict of deal 13'], EVERYTHING);
  expect(restored.rows.flat()).toContain('Arson');
});

test('but cannot take over a hidden word, or another person’s identity', async () => {
  const hold = await workspaceWith(ONE);
  const [word] = await hold(['whaley means deals with stage Won'], permit);
  expect(word.text).toContain('has a meaning for others');
  const open = { ...permit, tables: { ...permit.tables, agents: {} } };
  const replies = await hold(['set email of Bo Wren to ada2@example.com', 'yes'], open);
  expect(replies.at(-1).text).toContain('decides who sees which rows');
});

test('a rival reading that was kept for someone else is not offered if it names a hidden row', async () => {
  const hold = await workspaceWith(ONE);
  const { conversation: hidden } = await hold(['deals with client Zorvex'], EVERYTHING, 'UBOSS');
  const { conversation } = await hold(['deals with client Larkspur'], EVERYTHING, 'UBOSS');
  const { frame } = hidden.focus[0];
  const rival = { frame, question: hidden.desk.shown[0].question, label: 'Zorvex', repairs: [], ignored: [] };
  const offered = async (rights) =>
    JSON.stringify(await hold(['other readings'], rights, 'U1', { ...conversation, rivals: [rival] }));
  expect([await offered(EVERYTHING), await offered(permit)]).toEqual([
    expect.stringContaining('Zorvex'),
    expect.not.stringContaining('Zorvex'),
  ]);
});
