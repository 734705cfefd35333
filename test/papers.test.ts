/** Each paper supplies a part of the one engine. A check of the running product holds with it, and fails without it. */
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as keptEdges from '../domain/grammar/context/kept-edges.ts';
import * as mentions from '../domain/lexicon/mentions.ts';
import * as operators from '../domain/lexicon/operators.ts';
import * as valueMentions from '../domain/lexicon/value-mentions.ts';
import * as canonical from '../domain/meaning/canonical.ts';
import * as request from '../domain/recovery/around/request.ts';
import { LIMITS } from '../domain/recovery/costs.ts';
import { aside } from '../domain/recovery/phrases/aside.ts';
import { interjection } from '../domain/recovery/phrases/interjection.ts';
import { missingMarker } from '../domain/recovery/phrases/missing-marker.ts';
import { restart } from '../domain/recovery/phrases/restart.ts';
import { selfCorrection } from '../domain/recovery/phrases/self-correction.ts';
import { transposition } from '../domain/recovery/phrases/transposition.ts';
import { spelling } from '../domain/recovery/words/spelling.ts';
import { lastReply } from './domain/dialogue/support.ts';
import { company } from './domain/recovery/support.ts';

const { ask, parse, world } = await company();
afterEach(() => vi.restoreAllMocks());

const reads = (text: string, understood: RegExp) => async () =>
  expect(await ask(text)).toMatchObject({ kind: 'answer', understood: expect.stringMatching(understood) });
const readsAfter = (first: string, text: string, understood: RegExp) => async () =>
  expect(await lastReply(first, text)).toMatchObject({ kind: 'answer', understood: expect.stringMatching(understood) });
const all =
  (...checks) =>
  async () => {
    for (const check of checks) await check();
  };

/** Passes the result of a function of the product through a change. */
function altering(owner, name: string, change) {
  const original = owner[name];
  vi.spyOn(owner, name).mockImplementation((...args) => change(original(...args)));
}

function withoutInterruptions() {
  for (const strategy of [aside, interjection, restart, selfCorrection]) altering(strategy, 'attempt', () => []);
  altering(request, 'requestIn', () => undefined);
}

/** The columns of every table that have this one's heading. */
function namesakesOf(id: string) {
  const attributes = world.catalog.entities.flatMap((entity) => entity.attributes);
  const { column } = attributes.find((each) => each.id === id);
  return attributes.filter((each) => each.column === column).map((each) => each.id);
}

const MECHANISMS = [
  {
    name: 'Psli3: every spelling candidate enters the chart, and context chooses',
    check: reads('how many tickets with priority lw', /priority Low/),
    switchOff: () =>
      altering(spelling, 'guesses', (guesses) => guesses.toSorted((a, b) => a.doubt - b.doubt).slice(0, 1)),
  },
  {
    name: 'Psli3: the chart spans the conversation, so a fragment joins the edges of an earlier turn',
    check: readsAfter(
      'how many open tickets',
      'by priority',
      /^Number of tickets with status Open, for each priority$/,
    ),
    switchOff: () =>
      altering(keptEdges, 'inDiscourse', (leaves) => leaves.filter(({ category }) => category !== 'context')),
    spared: readsAfter(
      'how many open tickets',
      'how many clients are in Seattle',
      /^Number of clients with city Seattle$/,
    ),
  },
  {
    name: 'Burger: a word has a sense for each context',
    check: all(
      reads('total budget of departments', /^Total budget of departments$/),
      reads('total budget of projects', /^Total budget of projects$/),
    ),
    switchOff: () =>
      altering(mentions, 'findMentions', (found) =>
        found.filter((each) => each.name.attribute?.id !== 'projects.Budget'),
      ),
  },
  {
    name: 'Burger: function words say which side is the head',
    check: all(
      reads('projects of clients in Seattle', /^Projects/),
      reads("how many of the clients's projects are completed", /^Number of projects/),
    ),
    switchOff: () =>
      altering(operators, 'operatorOf', (operator) => ({ ...operator, kind: 'preposition', name: 'of' })),
  },
  {
    name: 'FlexP: a pattern is suspended at an interjection and resumed after it',
    check: reads('how many tickets with hours over, sorry to be a pain, 5', /hours over 5/),
    switchOff: withoutInterruptions,
  },
  {
    name: 'FlexP: a parse is abandoned at a correction',
    check: reads('how many clients in Seattle, no, Portland', /^Number of clients with city Portland$/),
    switchOff: withoutInterruptions,
  },
  {
    name: 'MULTIPAR: a missing marker has a price',
    check: reads('employees whose name starts K', /starting with "K"/),
    switchOff: () => altering(missingMarker, 'attempt', () => []),
  },
  {
    name: 'MULTIPAR: the least deviant reading is found first, and the search stops a margin past it',
    check: async () => {
      const { tried } = parse('how many open tickets').chart;
      expect(tried.map(({ name }) => name)).not.toContain(transposition.name);
      expect(parse('invoices 20000 over').chart.tried.map(({ name }) => name)).toContain(transposition.name);
    },
    switchOff: () => vi.spyOn(LIMITS, 'margin', 'get').mockReturnValue(Number.POSITIVE_INFINITY),
  },
  {
    name: 'Schank and Tesler: paraphrases have the identical meaning',
    check: async () => {
      const [a, b] = [await ask('how many open urgent tickets'), await ask('number of urgent open tickets')];
      expect(a).toMatchObject({ kind: 'answer', understood: b.understood, sql: b.sql });
    },
    switchOff: () => vi.spyOn(canonical, 'canonical').mockImplementation((meaning) => meaning),
  },
  {
    name: 'Schank and Tesler: attachment follows what the data has seen',
    // Invoices and projects both have a status, so only their values can say whose it is.
    check: all(
      reads(
        'how many invoices of projects with status Completed',
        /^Number of invoices .*project with status Completed$/,
      ),
      reads('how many invoices of projects with status Overdue', /^Number of invoices with status Overdue/),
    ),
    switchOff: () =>
      altering(valueMentions, 'findValues', (found) =>
        found.flatMap((mention) => namesakesOf(mention.attribute).map((attribute) => ({ ...mention, attribute }))),
      ),
    spared: reads('how many projects for clients with industry Retail', /client with industry Retail/),
  },
];

describe.for(MECHANISMS)('$name', ({ check, switchOff, spared = reads('how many tickets', /^Number of tickets$/) }) => {
  test('holds', check);
  test('fails when switched off', async () => {
    switchOff();
    await expect(check()).rejects.toMatchObject({ name: 'AssertionError' });
  });
  test('is all that is switched off', async () => {
    switchOff();
    await spared();
  });
});
