import { describe, expect, test } from 'vitest';
import { company } from './support.ts';

const { parse, understood, ask } = await company();

const heard = (text: string) => parse(text).sentence.phrase().replace(/[?.]/g, '').trim();

const BEFORE = [
  'can someone tell me ',
  'quick q: ',
  'Hi all, any idea ',
  'not urgent but ',
  'sorry if this is obvious but ',
  'finance is asking - ',
  'my boss wants to know ',
  "I'm doing the VAT return, ",
  'Auditor is coming soon. ',
  'Just joined the team. ',
  'For the board deck: ',
  'Is it bad? ',
  'I have a call in 10 minutes, ',
];
const AFTER = [
  ' pls',
  ' so far',
  ', need it for the board pack',
  '? trying to work out if we need more cover',
  '? just the number, thanks',
  ', ballpark is fine',
  ' because I have to file by Friday',
  '? It felt busier than usual.',
  ' (my accountant is asking)',
  ', will chase them up',
];

describe('talk around a request', () => {
  const asked = 'how many tickets are open';

  test.each([...BEFORE.map((talk) => talk + asked), ...AFTER.map((talk) => asked + talk)])('%s', (text) => {
    expect(heard(text)).toBe(asked);
  });

  test('is listed as ignored, where a courtesy is not', async () => {
    expect(await ask('Hi, finance is asking - how many clients are in Seattle? thanks')).toMatchObject({
      kind: 'answer',
      rows: [[14]],
      ignored: ['finance is asking'],
    });
  });

  test('is set aside though the message has the words of a lesson', async () => {
    expect(await ask('number of clients, ballpark is fine')).toMatchObject({ rows: [[36]], ignored: [] });
  });

  test.each([
    ['I have a call with Plover Market at 2, which projects do they have?', 'which projects do plover market have'],
    ["I'm ringing Maya Okonde later, what's her salary?", "what 's maya okonde 's salary"],
    ['Plover Market is on the phone, who is the account manager?', 'who is the account manager for plover market'],
    ["I'm reviewing our clients, how many of them are in Seattle?", 'how many of clients are in seattle'],
    ['Maya Okonde is asking: how many tickets are open?', asked],
  ])('gives the request what it is about: %s', (text, request) => {
    expect(heard(text)).toBe(request);
  });

  test('owns up to the pronoun that it filled in', async () => {
    const reply = await ask("I'm ringing Maya Okonde later, what's her title?");
    expect(reply).toMatchObject({ kind: 'answer', total: 1, repairs: [{ from: 'her', to: "Maya Okonde's" }] });
  });

  test.each([
    ["I'm looking at open tickets, how many are urgent?", 'open'],
    ['our target is 40 hours. which tickets went over?', '40'],
    ["I'm doing the March return, how much did we invoice?", 'march'],
    ["how many invoices? I don't want the overdue ones", 'overdue'],
    ['how many tickets are open? I need to ring Plover Market', 'plover'],
    ['my boss wants it by category, how many tickets are there?', 'category'],
    ["I'm reviewing clients, how many are there?", 'clients'],
    ['different question: how many clients', 'different'],
    ['the invoices we are waiting for, total', 'invoices'],
    ['how many invoices this year so far', 'far'],
  ])('stays where it may narrow the request: %s', (text, word) => {
    expect(heard(text).split(' ')).toContain(word);
  });

  test.each([
    ['how many employees do we have these days', 'how many employees'],
    ['how many tickets are open as we speak', asked],
    ["what's the current number of open tickets", asked],
    ['would it be possible to get the overdue invoices', 'overdue invoices'],
    ['give me a quick rundown of tickets by status', 'tickets by status'],
  ])('%s means what its plain form does', (text, plain) => {
    expect(understood(text)).toBe(understood(plain) ?? 'some reading');
  });
});
