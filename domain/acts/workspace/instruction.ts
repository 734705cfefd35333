import type { World } from '../../access/world.ts';
import { meaningKey } from '../../meaning/canonical.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import { today } from '../../text/time/index.ts';
import { tokenise } from '../../text/tokens.ts';
import { fitted } from '../ask/context/keeping.ts';
import { takeTurn } from '../ask/question.ts';
import { command, reminder, revise, settle, unreadCommand } from '../change/commanding.ts';
import { consultJournal } from '../change/journal-forms.ts';
import { settleConflicts } from '../change/merge/conflicts/settling.ts';
import { applied } from '../change/planning/proposing.ts';
import { onStoredRows } from '../change/stored-rows.ts';
import type { Conversation } from '../conversation.ts';
import type { Message, Turn } from '../exchange.ts';
import { doubtDateOrder, settleDateOrder } from '../teach/date-order.ts';
import { instruct } from '../teach/instructions.ts';
import { remember } from '../teach/lessons.ts';
import { noticed, reliedOn } from '../teach/noticing.ts';
import { consentIn } from './consent.ts';
import type { Effect, Entry, Workspace } from './journal.ts';
import { type Action, type Business, type Pending, type Request, saying, type Waiting } from './request.ts';

export interface WorkspaceTurn extends Turn {
  /** The reply is true only once this has been carried out. */
  readonly effect?: Effect;
}

const NO_BUSINESS: Business = { waiting: [], relied: [] };
const MOST_WAITING = 8;
/** Characters. The stored conversation is bounded, so the oldest open business gives way. */
const ROOM_FOR_WAITING = 4000;
const DEEPEST_KEPT = 3;
export const LONGEST_INSTRUCTION = 1000;
const LONGEST_REMEMBERED = 200;

async function answerLesson(request: Request): Promise<Action | undefined> {
  const { waiting, message, tokens } = request;
  if (
    waiting?.pending.kind !== 'lesson' ||
    (message.choice ? message.choice.question !== waiting.id : waiting.interrupted)
  )
    return undefined;
  const consent = consentIn(message, tokens);
  // An offer comes with an answer, and "ok" may be said of that.
  const isPlain = !waiting.pending.isOffer || tokens.some(({ word }) => /^(yes|remember)$/.test(word));
  if (consent === 'yes') return isPlain ? remember(waiting.pending.word, request) : undefined;
  return consent && { ...saying('info', 'I have not learned it.'), pending: null };
}

type Step = (request: Request) => Promise<Action | undefined> | Action | undefined;

const changing =
  (step: Step): Step =>
  (request) =>
    step(onStoredRows(request));

/** Each step takes the message, or gives nothing and leaves it to the next. A button can only be a reply. */
const REPLIES: readonly Step[] = [answerLesson, settleDateOrder, changing(settle)];
const REQUESTS: readonly Step[] = [
  changing(settleConflicts),
  changing(consultJournal),
  instruct,
  changing(command),
  changing(revise),
];

export async function act(request: Request): Promise<Action | undefined> {
  for (const step of request.message.choice ? REPLIES : [...REPLIES, ...REQUESTS]) {
    const action = await step(request);
    if (action) return action;
  }
  return undefined;
}

const isOpen = ({ pending }: Waiting): boolean => pending.kind !== 'asked' && pending.kind !== 'applied';

/** The business once a user has spoken of something else. */
const interrupted = (business: Business, { waiting }: Request): Business => ({
  ...business,
  waiting: business.waiting.map((each) => (each === waiting ? { ...each, interrupted: true } : each)),
});

/** The business once a user has been left with something pending, or with nothing. */
function leaving(
  business: Business,
  pending: Pending | null,
  { message: { user }, question, world }: Request,
): Business {
  const others = business.waiting.filter((each) => each.user !== user);
  const own = pending ? [{ user, id: question, at: world.now.toISOString(), pending }] : [];
  const waiting = [...own, ...others].sort((a, b) => Number(isOpen(b)) - Number(isOpen(a)));
  const fits = (_: Waiting, index: number): boolean =>
    index === 0 || JSON.stringify(waiting.slice(0, index + 1)).length <= ROOM_FOR_WAITING;
  return { ...business, waiting: waiting.slice(0, MOST_WAITING).filter(fits) };
}

/** Names the taught words behind an answer, and offers to remember one that the user has just explained. */
function annotated({ reply, conversation }: Turn, request: Request): Turn {
  const { business = NO_BUSINESS } = conversation;
  const { message, waiting } = request;
  const text = message.text.slice(0, LONGEST_REMEMBERED);
  const frame = reply.kind === 'answer' ? conversation.focus[0]?.frame : undefined;
  const asked = { kind: 'asked', text, failed: reply.kind !== 'answer' || reply.ignored.length > 0 } as const;
  // An unfinished command outlasts a digression.
  const left = (pending: Pending): Business =>
    waiting && isOpen(waiting) && waiting.pending.kind !== 'lesson' && waiting.pending.kind !== 'date-order'
      ? interrupted(business, request)
      : leaving(business, pending, request);
  if (reply.kind !== 'answer' || !frame) return { reply, conversation: { ...conversation, business: left(asked) } };
  const relied = reliedOn(reply, frame, business.relied, request);
  const word =
    waiting?.pending.kind === 'asked' && !asked.failed ? noticed(waiting.pending, frame, request) : undefined;
  const notes = [
    ...reply.notes,
    ...relied.map(({ phrase, english, teacher }) => `"${phrase}" means ${english}, as ${teacher} taught me.`),
    ...(word ? [`Say "remember that" if "${word.phrase}" should always mean ${word.english}.`] : []),
  ];
  const next = left(word ? { kind: 'lesson', word, isOffer: true } : asked);
  return {
    reply: { ...reply, notes },
    conversation: { ...conversation, business: { ...next, relied: relied.map(({ phrase }) => phrase) } },
  };
}

export function requestOf(conversation: Conversation, message: Message, world: World, workspace: Workspace): Request {
  const { business = NO_BUSINESS, turns } = conversation;
  const lexicon = lexiconOf(world.catalog);
  return {
    conversation: fitted(conversation, lexicon.schema),
    message,
    tokens: tokenise(message.text),
    world,
    workspace,
    lexicon,
    today: today(world.now, world.timeZone),
    // The journal records it, so it must differ between conversations even under a fixed clock.
    question: `${turns + 1}@${meaningKey(`${world.now.getTime()} ${workspace.journal.length} ${message.text}`).toString(36)}`,
    waiting: business.waiting.find(({ user }) => user === message.user),
  };
}

/** A turn in a workspace: an instruction to the bot, or failing that a question. It does nothing itself. */
export async function takeWorkspaceTurn(
  conversation: Conversation,
  message: Message,
  world: World,
  workspace: Workspace,
): Promise<WorkspaceTurn> {
  if (message.text.length > LONGEST_INSTRUCTION) return takeTurn(conversation, message, world);
  const request = requestOf(conversation, message, world, workspace);
  let action = await act(request);
  if (!action) {
    const turn = await takeTurn(conversation, message, world);
    const stored = onStoredRows(request);
    action =
      unreadCommand(turn.reply, stored) ??
      (await reminder(turn.reply, stored)) ??
      (await doubtDateOrder(turn.reply, request));
    if (!action) return message.choice && turn.reply.kind === 'info' ? turn : annotated(turn, request);
  }
  return turnOf(action, conversation, request);
}

function turnOf(
  { reply, effect, pending, focus }: Action,
  conversation: Conversation,
  request: Request,
): WorkspaceTurn {
  const { business = NO_BUSINESS, turns } = conversation;
  const next = {
    ...conversation,
    turns: turns + 1,
    business: pending === undefined ? interrupted(business, request) : leaving(business, pending, request),
    ...(pending && { expectation: undefined }),
    ...(focus && { focus: [focus, ...conversation.focus.slice(0, DEEPEST_KEPT)] }),
  };
  return { reply, effect, conversation: next };
}

/** The turn of a message that has had its effect already. It leaves the conversation as the first attempt would have. */
export function afterEntry(conversation: Conversation, entry: Entry, request: Request): Turn {
  const pending = request.waiting?.pending;
  const isConfirmed = entry.kind === 'change' && entry.confirms === request.waiting?.id && pending?.kind === 'proposal';
  const left = isConfirmed ? applied(pending.clauses, entry.edits, onStoredRows(request)) : { pending: null };
  return turnOf({ reply: { kind: 'done', text: entry.text }, ...left }, conversation, request);
}
