import type { World } from '../../access/world.ts';
import { same } from '../../meaning/canonical.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import type { Outcome } from '../../sql/running.ts';
import { findPeriods, today } from '../../text/time/index.ts';
import { tokenise } from '../../text/tokens.ts';
import { refocused } from '../ask/context/focusing.ts';
import type { Conversation } from '../conversation.ts';
import { noting } from '../exchange.ts';
import { withTeacherAsked } from '../owning/forgetting.ts';
import { heldBackFrom } from '../permits/asking-for-held.ts';
import type { Answer } from '../reply.ts';
import { answerTo, type Query } from '../save/query.ts';
import { datesIn } from '../save/relative-dates.ts';
import { deskOf, shelved, withDesk } from './desk.ts';
import { coreOf, wordingOf } from './forms.ts';
import { takeWorkspaceTurn } from './instruction.ts';
import { type Occasion, type TeamTurn, told } from './intents.ts';

const MOST_DATINGS = 4;

const idFor = ({ turns }: Conversation, { now }: World): string => `${turns}@${now.getTime().toString(36)}`;

/** Keeps the wording of a message that brought dates in, since only that tells "last week" from the days that it was. */
function noteDates(after: Conversation, text: string, { conversation, world }: Occasion): Conversation {
  const { schema } = lexiconOf(world.catalog);
  const datesOf = ({ focus, expectation }: Conversation) => datesIn([focus[0]?.frame, expectation], schema);
  const { datings } = deskOf(after);
  const dates = datesOf(after);
  if (dates.length === 0)
    return datings.length > 0 && after.focus.length === 0 ? withDesk(after, { datings: [] }) : after;
  const [day, known] = [today(world.now, world.timeZone), datesOf(conversation)];
  const isNew = dates.some((date) => !known.some((each) => same(each, date)));
  return isNew || findPeriods(tokenise(text), day).length > 0
    ? withDesk(after, { datings: [{ text, day }, ...datings].slice(0, MOST_DATINGS) })
    : after;
}

/** What follows must not be taken for a follow-up, or for a yes to something earlier. */
const unanswered = ({ business, ...conversation }: Conversation, user: string): Conversation => ({
  ...conversation,
  wasUnanswered: true,
  business: business && {
    ...business,
    waiting: business.waiting.map((each) => (each.user === user ? { ...each, interrupted: true } : each)),
  },
});

/** The ordinary turn, on the message or on a part of it. An answer is left on the desk. */
export async function ask(text: string, occasion: Occasion): Promise<TeamTurn> {
  const { message, world, workspace } = occasion;
  const plain = await takeWorkspaceTurn(occasion.conversation, { ...message, text }, world, workspace);
  if (plain.effect) return withTeacherAsked(plain, occasion);
  const { refusal, note } = message.choice ? {} : heldBackFrom(text, plain.reply, occasion.conversation, world);
  if (refusal) return told('decline', refusal, unanswered(occasion.conversation, message.user));
  const turn = note ? noting(plain, note) : plain;
  const { reply } = turn;
  if (reply.kind !== 'answer' && reply.kind !== 'clarify') return turn;
  const conversation = noteDates(turn.conversation, text, occasion);
  return {
    ...turn,
    conversation,
    ...(reply.kind === 'answer' && shelved(conversation, reply, idFor(conversation, world))),
  };
}

/** Answers a kept question as if it had just been asked, so that it can be followed up. */
export async function bringUp(
  query: Query,
  before: Conversation,
  world: World,
  id?: string,
): Promise<{ reply: Answer; conversation: Conversation; outcome: Outcome }> {
  const { reply, outcome } = await answerTo(query, world);
  const reading = { question: query.question, frame: query.frame };
  const option = { ...reading, label: '', repairs: [], ignored: [] };
  const after = refocused(before, option, outcome, lexiconOf(world.catalog).schema);
  const conversation = withDesk(after, { datings: query.datings });
  return { ...shelved(conversation, { ...reply, reading }, id ?? idFor(after, world)), outcome };
}

/** A table may be called Posts or Plots, and then its name is no instruction. */
export function opensWithDataWord(wording: string, { world }: Occasion): boolean {
  const word = tokenise(wording)[0]?.word ?? '';
  const { names, values } = lexiconOf(world.catalog);
  const isName = names.matches(word).some(({ grade }) => grade === 'exact' || grade === 'inflected');
  return isName || values.hasWord(word);
}

/** The message without the courtesies around it. */
export function coreWording(text: string): string {
  const tokens = tokenise(text);
  const core = coreOf(tokens);
  return core.start < core.end ? wordingOf(text, tokens, core) : '';
}
