import type { Comparison } from '../../meaning/graph.ts';
import { findNumbers } from '../../text/numbers.ts';
import { type Token, tokenise } from '../../text/tokens.ts';
import { destinationOf } from '../send/destinations.ts';
import { carryOut } from '../send/errands.ts';
import { formParser } from '../workspace/forms.ts';
import {
  advising,
  type Forms,
  type Handler,
  type Occasion,
  onErrand,
  type TeamTurn,
  told,
} from '../workspace/intents.ts';
import { coreWording, opensWithDataWord } from '../workspace/team-question.ts';
import { readRecurrence } from './read-recurrence.ts';
import type { Recurrence } from './recurrence.ts';
import type { Trigger } from './trigger.ts';

const RECURRING = /^(every|each|hourly|daily|weekly|monthly|\w+(day|end)s)$/;
const DELIVERING = new Set(['post', 'send', 'share', 'dm', 'schedule', 'remind', 'show', 'tell', 'give']);
/** "Sales for every month" is a grouping. */
const GROUPING = new Set(['for', 'by', 'in', 'per', 'of', 'over']);
const LONGEST_TIMING = 14;

interface Delivery {
  readonly to?: string;
  /** The same words could just ask a question: "show me the classes every Monday". */
  readonly isWeak?: boolean;
}

const parseDelivery = formParser<Delivery>([
  [
    { to: 'here' },
    'post here $question, post|send|share|show $question here, post|send|share $question in|to this|the channel',
  ],
  [{ to: 'me' }, 'send|dm me $question, remind me of|about $question'],
  [{ to: 'me', isWeak: true }, 'show|tell|give me $question'],
  [{}, 'post|send|share $question to|in|with $name'],
  [{ to: 'here' }, 'post|send|share|schedule $question, schedule $question for|on'],
]);

/** Ways to part a message into when and what, the longest timing first. It may come before the verb, after it, and last. */
function partings(text: string): { recurrence: Recurrence; rest: string; isLeading: boolean }[] {
  const words = coreWording(text).split(/\s+/);
  const verb = words.findIndex((word) => DELIVERING.has(word.toLowerCase()));
  const middle = verb + (/^(me|here)$/i.test(words[verb + 1] ?? '') ? 2 : 1);
  const lengths = Array.from({ length: Math.min(LONGEST_TIMING, words.length - middle) }, (_, length) => length);
  const spans = lengths
    .toReversed()
    .flatMap((length) => [
      [words.length - length, words.length],
      ...(length > 0 && /^(every|each|on|at)$/i.test(words[middle] ?? '') ? [[middle, middle + length]] : []),
    ]) as [number, number][];
  return spans.flatMap(([start, end]) => {
    const timing = [...words.slice(0, verb).filter((word) => !/^please$/i.test(word)), ...words.slice(start, end)];
    const recurrence = readRecurrence(timing.join(' ').replace(/:(?!\d)/g, ''));
    const isGrouping =
      start < end && words.slice(start - 1, start + 1).some((word) => GROUPING.has(word.toLowerCase()));
    const rest = [...words.slice(verb, start), ...words.slice(end)].join(' ');
    return recurrence && (!isGrouping || /^schedule /i.test(rest)) ? [{ recurrence, rest, isLeading: verb > 0 }] : [];
  });
}

async function arrange(trigger: Trigger, name: string, question: string, occasion: Occasion) {
  const to = await destinationOf(name, occasion);
  if (typeof to === 'string') return told('decline', to, occasion.conversation);
  return to && carryOut({ kind: 'schedule', to, trigger }, question, occasion);
}

/** Takes "every Monday at 9 post open tickets here", in any order. */
export async function schedule(tokens: readonly Token[], occasion: Occasion): Promise<TeamTurn | undefined> {
  if (!tokens.some(({ word }) => DELIVERING.has(word)) || !tokens.some(({ word }) => RECURRING.test(word)))
    return undefined;
  for (const { recurrence, rest, isLeading } of partings(occasion.message.text)) {
    for (const { meaning, slots } of parseDelivery(rest, tokenise(rest))) {
      const { question = '', name = meaning.to ?? '' } = slots;
      const namesTime = recurrence.weekdays || /\bat\b|morning|evening/i.test(occasion.message.text);
      if (meaning.isWeak && !(isLeading && namesTime)) return undefined;
      if (!isLeading && meaning.to === 'here' && opensWithDataWord(rest, occasion) && !/ (here|channel)$/i.test(rest))
        continue;
      // "In Billing" and "to Maya" more often describe the rows.
      if (slots.name && !/^([@#]|me$)/i.test(slots.name) && !/^send /i.test(rest)) continue;
      if (slots.name && /\b\w+ed$/.test(question) && !slots.name.startsWith('#')) continue;
      const turn = await arrange({ kind: 'time', recurrence }, name, question.replace(/ (for|on)$/i, ''), occasion);
      if (turn) return turn;
    }
  }
  return undefined;
}

const alert =
  (comparison: Comparison, given?: number): Handler =>
  ({ question = '', name = 'me', limit, counted }, occasion) => {
    const tokens = tokenise(limit ?? counted ?? '');
    const [number] = findNumbers(tokens);
    const isWhole = number?.start === 0 && (counted ? number.end < tokens.length : number.end === tokens.length);
    const value = given ?? (isWhole && !number.ordinal ? number.value : undefined);
    if (value === undefined) return undefined;
    const wording = counted ? counted.slice(tokens[number?.end ?? 0]?.start) : question;
    const to = name === 'us' || /\blet us know\b/i.test(occasion.message.text) ? 'here' : name;
    return arrange({ kind: 'alert', threshold: { comparison, value } }, to, wording, occasion);
  };

const MOVES = 'go|goes|get|gets|rise|rises|climb|climbs|drop|drops|fall|falls|dip|dips';
const STATES = `${MOVES}|is|are`;
/** "Tell me if there are more than 5" asks for a yes or a no. */
const alerting = (...tests: string[]): string =>
  [
    'alert|notify|warn|ping $name when|whenever|if|once',
    'tell $name when|whenever|once',
    'let $name know when|whenever|if|once',
    // What is left of "let us know" and "I want to know" once the courtesies are gone.
    'know when|whenever',
  ]
    .flatMap((opening) => tests.map((test) => `${opening} ${test}`))
    .concat(tests.flatMap((test) => (test.includes(STATES) ? `tell $name if ${test.replace(STATES, MOVES)}` : [])))
    .join(', ');

const numberIn = (wording: string): number | undefined =>
  /^(#|no\.? ?|number )?\d{1,9}$/i.test(wording) ? Number(/\d+/.exec(wording)) : undefined;

const restore: Handler = ({ number = '' }, { conversation }) => {
  const chosen = numberIn(number);
  return chosen === undefined ? undefined : onErrand({ kind: 'restore', numbers: [chosen] }, conversation);
};

const stop =
  (which?: 'all' | 'last' | 'sole'): Handler =>
  ({ number = '' }, occasion) => {
    const wording = coreWording(occasion.message.text).toLowerCase();
    const chosen = which ?? numberIn(number);
    const [isAlert, isTime] = [wording.includes('alert'), wording.includes('schedule')];
    const only = isAlert === isTime ? undefined : isAlert ? 'alert' : 'time';
    if (chosen === undefined || (!wording.startsWith('stop') && isTable(occasion))) return undefined;
    return onErrand({ kind: 'stop', which: chosen, only }, occasion.conversation);
  };

/** The data may have schedules or alerts of its own. "Stop" and "scheduled questions" still mean the bot's. */
const isTable = (occasion: Occasion): boolean =>
  tokenise(occasion.message.text).some(
    ({ word }) => /^(schedule|alert)s?$/.test(word) && opensWithDataWord(word, occasion),
  );

const list: Handler = (_, occasion) =>
  isTable(occasion) ? undefined : onErrand({ kind: 'list' }, occasion.conversation);

const STOP = 'stop|cancel|delete|remove';

export const SCHEDULING_FORMS: Forms = [
  [
    alert('>'),
    alerting(
      `$question ${STATES} over|above|past|> $limit`,
      `$question ${STATES} more|higher|greater than $limit`,
      '$question exceed|exceeds|pass|passes|top|tops $limit',
      'there are|is more than $counted',
      'there are|is over $counted',
    ),
  ],
  [
    alert('<'),
    alerting(
      `$question ${STATES} under|below|< $limit`,
      `$question ${STATES} less|fewer|lower than $limit`,
      'there are|is fewer|less than $counted',
      'there are|is under $counted',
    ),
  ],
  [
    alert('>='),
    alerting(
      '$question reach|reaches|hit|hits $limit',
      '$question is|are at least $limit',
      'there are at least $counted',
    ),
  ],
  [alert('<='), alerting('$question drop|drops|fall|falls to $limit', '$question is|are at most $limit')],
  [alert('>', 0), alerting('there are|is any $question')],
  [alert('<=', 0), alerting('there are|is no $question')],
  [
    list,
    `schedules|alerts, list|show|my|our schedules|alerts, list|show the|my|our|all|me schedules|alerts,
     show me the|my|our|all schedules|alerts, list|show schedules and alerts, list|show my schedules and alerts,
     scheduled questions|posts, list|show scheduled questions|posts, what is|'s scheduled, what have i|we scheduled,
     what schedules|alerts do i|we have, what schedules|alerts are there, what are my|our|the schedules|alerts`,
  ],
  [
    stop('all'),
    `${STOP} all|my schedules|alerts, ${STOP} all my schedules|alerts, ${STOP} all|my schedules and alerts,
     ${STOP} all my schedules and alerts`,
  ],
  [stop('last'), `${STOP} that|this schedule|alert, ${STOP} the|my last schedule|alert`],
  [
    stop('sole'),
    `${STOP} the|my schedule|alert, stop schedule|alert|schedules|alerts, unschedule, unschedule it|that|this`,
  ],
  [stop(), `${STOP} schedule|alert $number, stop|unschedule $number`],
  [
    restore,
    'restore|resume|restart schedule|alert $number, start schedule|alert $number again, bring back schedule|alert $number',
  ],
  [
    advising(
      'I can post every hour, day, weekday, week or month, or on named days, as in "every Monday at 9 post that here".',
    ),
    'every $when post|send $question, post|send $question here every|at|tomorrow $when, post $question here tomorrow',
  ],
  [
    advising('An alert watches a number, as in "tell me when urgent tickets go over 5" or "when there are any".'),
    'alert|notify|warn|ping me|us when|whenever|if|once $event, let me know when|whenever|once $event',
  ],
];
