import type { World } from '../access/world.ts';
import type { Conversation } from '../acts/conversation.ts';
import { LONGEST_MESSAGE } from '../acts/exchange.ts';
import { verdictOn } from '../acts/owning/endings.ts';
import { FORGETTING_FORMS, forgetConfirmed } from '../acts/owning/forgetting.ts';
import { removeConfirmed, UNSAVING_FORMS } from '../acts/owning/unsaving.ts';
import { withOverview } from '../acts/save/overview.ts';
import { runSaved, SAVED_FORMS } from '../acts/save/saved-questions.ts';
import { SCHEDULING_FORMS, schedule } from '../acts/schedule/forms.ts';
import { SENDING_FORMS } from '../acts/send/destinations.ts';
import { carryOut, resumed } from '../acts/send/errands.ts';
import { pressed } from '../acts/show/buttons.ts';
import { PRESENTING_FORMS } from '../acts/show/forms.ts';
import { deskOf, upToDate, withDesk } from '../acts/workspace/desk.ts';
import { coreOf, formParser } from '../acts/workspace/forms.ts';
import {
  advising,
  type Handler,
  type Occasion,
  onErrand,
  type TeamMessage,
  type TeamTurn,
  told,
} from '../acts/workspace/intents.ts';
import type { Workspace } from '../acts/workspace/journal.ts';
import { ask, coreWording, opensWithDataWord } from '../acts/workspace/team-question.ts';
import { factsOf } from '../english/word-facts.ts';
import { editDistance } from '../lexicon/edit-distance.ts';
import { type Token, tokenise } from '../text/tokens.ts';
import { wasAddressed } from './overhearing.ts';

/** "Post backlog as a pie here" needs two. Each level may try several partings, so the work must have an end. */
const DEEPEST = 2;

const OPENINGS = 'send post share save export download every schedule schedules alert notify stop'.split(' ');

const UNDO = /^((oops|no|wait|sorry)\W+)*(undo|revert)( that| it| this)?$/i;

const save: Handler = ({ question, name = '' }, occasion) => carryOut({ kind: 'save', name }, question, occasion);

/** The forms that take a question come first, so that the question may in turn be a saved one, or ask for a chart. */
const parseForms = formParser<Handler>([
  ...SCHEDULING_FORMS,
  ...SAVED_FORMS,
  ...UNSAVING_FORMS,
  ...FORGETTING_FORMS,
  ...SENDING_FORMS,
  ...PRESENTING_FORMS,
  [save, 'save as $name, save|bookmark $question as|under $name, call this|that question $name'],
  [advising('Give it a name, as in "save this as backlog".'), 'save it|that|this, save that|this question'],
]);

async function instruct(tokens: readonly Token[], occasion: Occasion): Promise<TeamTurn | undefined> {
  const scheduled = await schedule(tokens, occasion);
  if (scheduled) return scheduled;
  for (const { meaning: handle, slots } of parseForms(occasion.message.text, tokens)) {
    const turn = await handle(slots, occasion);
    if (turn) return turn;
  }
  return undefined;
}

/** Tries the message again if its first word is no word at all, and one slip away from opening an instruction. */
async function instructMended(tokens: readonly Token[], occasion: Occasion): Promise<TeamTurn | undefined> {
  const first = tokens[coreOf(tokens).start];
  const verb = first && OPENINGS.find((each) => editDistance(first.word, each, 1) <= 1);
  if (!verb || factsOf(first.word).english || opensWithDataWord(first.word, occasion)) return undefined;
  const { message } = occasion;
  const text = message.text.slice(0, first.start) + verb + message.text.slice(first.end);
  return instruct(tokenise(text), { ...occasion, message: { ...message, text } });
}

/** Reads a message, or a part of one, as an instruction about answers, or failing that in the ordinary way. */
async function take(text: string, given: Occasion, depth = 0): Promise<TeamTurn> {
  const inner: Occasion['take'] = depth < DEEPEST ? (part, occasion) => take(part, occasion, depth + 1) : ask;
  const occasion = { ...given, message: { ...given.message, text }, take: inner };
  const tokens = tokenise(text);
  for (const step of [instruct, runSaved, instructMended]) {
    const turn = await step(tokens, occasion);
    if (turn) return turn;
  }
  return resumed(await ask(text, occasion), occasion);
}

/** Takes a yes or a no to ending what is another's, and "undo" just after stopping one. */
function followEnding(before: Conversation, occasion: Occasion): TeamTurn | undefined {
  const { conversation, message } = occasion;
  const { ending } = deskOf(before);
  const verdict = verdictOn(before, message);
  if (verdict && !(verdict.isYes && message.isAdmin)) return told('info', 'I have kept it.', conversation);
  if (verdict) {
    const { item, owner } = verdict.proposed;
    if (item.kind === 'word') return forgetConfirmed(item.phrase, owner, occasion);
    return item.kind === 'saved'
      ? removeConfirmed(item.key, owner, occasion)
      : onErrand({ kind: 'stop', which: item.number, isConfirmed: true }, conversation);
  }
  const isUndo = ending?.user === message.user && 'stopped' in ending && UNDO.test(coreWording(message.text));
  return isUndo ? onErrand({ kind: 'restore', numbers: ending.stopped }, conversation) : undefined;
}

async function dispatch(occasion: Occasion): Promise<TeamTurn> {
  const { text, press, choice } = occasion.message;
  if (press) return pressed(press, occasion);
  return choice || text.length > LONGEST_MESSAGE ? resumed(await ask(text, occasion), occasion) : take(text, occasion);
}

/** The whole turn. It does nothing itself: what it wants done is its effect or its errand. */
export async function takeTeamTurn(
  stored: Conversation,
  message: TeamMessage,
  world: World,
  workspace: Workspace,
): Promise<TeamTurn> {
  const conversation = upToDate(stored, world.catalog);
  const isNext = deskOf(conversation).ending?.user === message.user;
  const current = isNext ? withDesk(conversation, { ending: undefined }) : conversation;
  const occasion = { conversation: current, message, world, workspace, take };
  const turn = followEnding(conversation, occasion) ?? withOverview(await dispatch(occasion), occasion);
  if (message.overheard && !wasAddressed(turn, occasion)) return { reply: turn.reply, conversation, unaddressed: true };
  const speaker = { user: message.user, mustConfirm: turn.reply.kind === 'confirm' };
  return { ...turn, conversation: withDesk(turn.conversation, { speaker }) };
}
