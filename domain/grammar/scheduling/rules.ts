import type { Act, Subject, Trigger } from '../../meaning/acts.ts';
import { wordSet } from '../../text/word-lists.ts';
import { advising, forms, isDataWord, type Said, using } from '../forms/form.ts';
import { just, type Options, type Rule } from '../rule.ts';
import { isMention } from '../sending/rules.ts';
import { readRecurrence } from './recurrence.ts';

/** "Sales for every month" is a grouping. */
const GROUPING = wordSet('for by in per of over');
const SETTING_OFF = wordSet('every each on at');
const TIMES_OF_DAY = wordSet('at morning evening');

/** The timing may come before the verb, after it, and last. */
function triggerOf({ slots, spans, words, sentence }: Said): Trigger | undefined {
  const recurrence = readRecurrence([slots.before, slots.amid, slots.after].join(' ').replace(/:(?!\d)/g, ''));
  const isGrouping = [spans.amid, spans.after].some(
    (span) => span && [-1, 0].some((offset) => GROUPING.has(sentence.word(span.start + offset))),
  );
  const isSetOff = !spans.amid || SETTING_OFF.has(sentence.word(spans.amid.start));
  return recurrence && isSetOff && (!isGrouping || words[0] === 'schedule') ? { kind: 'time', recurrence } : undefined;
}

type Recipient = (said: Said, trigger: Trigger) => string | false | undefined;

function scheduled(said: Said, recipient: Recipient): Options<Subject> {
  const trigger = triggerOf(said);
  const to = trigger && recipient(said, trigger);
  if (!to) return [];
  const { before, amid, after } = said.spans;
  const timing = [before, amid, after].flatMap((span) => (span ? said.sentence.wordsIn(span) : []));
  return just(
    using(said.question, { kind: 'schedule', to, trigger }),
    'form:schedule',
    ...timing.map(() => 'form:word'),
  );
}

function timed(patterns: string, recipient: Recipient): Rule[] {
  const framed = patterns.split(/,\s+/).map((pattern) => `$before? ${pattern} $after?`);
  return forms(framed.join(', '), (said) => scheduled(said, recipient));
}

/** "Show me the classes every Monday" just asks a question. */
const ifTimeLeads = ({ slots, sentence }: Said, trigger: Trigger): string | false =>
  slots.before !== undefined &&
  ((trigger.kind === 'time' && trigger.recurrence.weekdays !== undefined) || sentence.says(TIMES_OF_DAY)) &&
  'me';

/** "In Billing" and "assigned to Maya" more often describe the rows. */
const ifRecipient = ({ slots: { name = '' }, question, words }: Said): string | false =>
  (isMention(name) || name.toLowerCase() === 'me' || words[0] === 'send') &&
  (!question.wording?.endsWith('ed') || name.startsWith('#')) &&
  name;

const schedules: readonly Rule[] = [
  ...timed(
    'post here $amid? $question, post|send|share|show $amid? $question here, post|send|share $amid? $question in|to this|the channel',
    () => 'here',
  ),
  ...timed('send|dm me $amid? $question, remind me $amid? of|about $question', () => 'me'),
  ...timed('show|tell|give me $amid? $question', ifTimeLeads),
  ...timed('post|send|share $amid? $question to|in|with $name', ifRecipient),
  ...timed(
    'post|send|share|schedule $amid? $question, schedule $question for',
    ({ slots, words, sentence }) => (slots.before !== undefined || !isDataWord(words[0], sentence)) && 'here',
  ),
  ...forms(
    'every $time post|send $question, post|send $question here every|at|tomorrow $time, post $question here tomorrow',
    advising(
      'I can post every hour, day, weekday, week or month, or on named days, as in "every Monday at 9 post that here".',
    ),
  ),
];

const numberIn = (wording = ''): number | undefined =>
  /^(#|no\.? ?|number )?\d{1,9}$/i.test(wording) ? Number(/\d+/.exec(wording)) : undefined;

const KINDS: Readonly<Record<string, Trigger['kind']>> = { schedule: 'time', unschedule: 'time', alert: 'alert' };

/** The data may have schedules or alerts of its own. "Stop" and "scheduled questions" still mean the bot's. */
const isTable = ({ words, sentence }: Said): boolean =>
  words.some((word) => word.replace(/s$/, '') in KINDS && isDataWord(word, sentence));

const stopping =
  (given?: 'all' | 'last' | 'sole') =>
  (said: Said): Options<Act> => {
    const which = given ?? numberIn(said.slots.number);
    const [only, other] = said.words.flatMap((word) => KINDS[word.replace(/s$/, '')] ?? []);
    const isMeant = which !== undefined && (said.words[0] === 'stop' || !isTable(said));
    return just(isMeant && { kind: 'stop-schedule', which, only: other ? undefined : only });
  };

const STOP = 'stop|cancel|delete|remove';

export const scheduling: readonly Rule[] = [
  ...schedules,
  ...forms(
    `list|show? my|our? schedules|alerts, list|show the|all|me schedules|alerts, show me the|my|our|all schedules|alerts,
     list|show my? schedules and alerts, list|show? scheduled questions|posts, what is|'s scheduled, what have i|we scheduled,
     what schedules|alerts do i|we have, what schedules|alerts are there, what are my|our|the schedules|alerts`,
    (said) => just(!isTable(said) && { kind: 'list-schedules' }),
  ),
  ...forms(`${STOP} all|my my? schedules|alerts, ${STOP} all|my my? schedules and alerts`, stopping('all')),
  ...forms(`${STOP} that|this schedule|alert, ${STOP} the|my last schedule|alert`, stopping('last')),
  ...forms(
    `${STOP} the|my schedule|alert, stop schedule|alert|schedules|alerts, unschedule it|that|this?`,
    stopping('sole'),
  ),
  ...forms(`${STOP} schedule|alert $number, stop|unschedule $number`, stopping()),
  ...forms(
    'restore|resume|restart schedule|alert $number, start schedule|alert $number again, bring back schedule|alert $number',
    ({ slots }) => {
      const number = numberIn(slots.number);
      return just(number !== undefined && { kind: 'restore-schedule', numbers: [number] });
    },
  ),
];
