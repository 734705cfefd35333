import type { World } from '../../access/world.ts';
import { lexiconOf } from '../../parser/lexicons.ts';
import type { Outcome } from '../../sql/running.ts';
import { tokenise } from '../../text/tokens.ts';
import { refocused } from '../ask/context/focusing.ts';
import type { Conversation } from '../conversation.ts';
import { noting } from '../exchange.ts';
import { withTeacherAsked } from '../owning/forgetting.ts';
import { heldBackFrom } from '../permits/asking-for-held.ts';
import type { Answer } from '../reply.ts';
import { answerTo, type Query } from '../save/query.ts';
import { shelved } from './desk.ts';
import { coreOf, wordingOf } from './forms.ts';
import { takeWorkspaceTurn } from './instruction.ts';
import { type Occasion, type TeamTurn, told } from './intents.ts';

const idFor = ({ turns }: Conversation, { now }: World): string => `${turns}@${now.getTime().toString(36)}`;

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
  const { reply, conversation } = turn;
  return reply.kind === 'answer' ? { ...turn, ...shelved(conversation, reply, idFor(conversation, world)) } : turn;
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
  return { ...shelved(after, { ...reply, reading }, id ?? idFor(after, world)), outcome };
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
