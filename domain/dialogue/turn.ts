import { type Action, noting, saying } from '../acts/action.ts';
import { isEndedBy } from '../acts/belongings.ts';
import { applied } from '../acts/change/planning/proposing.ts';
import type { Conversation } from '../acts/conversation.ts';
import { awaited } from '../acts/expectation.ts';
import type { Entry } from '../acts/journal.ts';
import { type Message, onStoredRows, type Scene } from '../acts/scene.ts';
import { withDesk } from '../acts/show/desk.ts';
import { listed, quoted } from '../meaning/paraphrase/names.ts';
import type { ActReading } from '../ranking/acts/acts.ts';
import { executorOf } from './executors.ts';
import { expecting, leftOpen } from './expectations.ts';
import { bounded, refitted } from './keeping.ts';
import { wasAddressed } from './overhearing.ts';
import { decideOnSide, type Side } from './sides.ts';

export interface Turn extends Pick<Action, 'reply' | 'effect' | 'errand' | 'ends'> {
  readonly conversation: Conversation;
  /** The message was not for the bot: nothing is to be said or kept. */
  readonly unaddressed?: boolean;
}

const CHANGED = 'The data has changed shape, so I have forgotten the earlier questions that no longer fit it.';
const OUTGROWN = 'This question has grown too long to follow up. Ask the next one in full.';

/**
 * Reads a message, decides on one act, runs it, and gives the reply with the next conversation. It does nothing itself.
 * `side` is the place of the tables that it was taken on.
 */
export async function takeTurn(
  stored: Conversation,
  message: Message,
  ...sides: readonly Side[]
): Promise<Turn & { readonly side: number }> {
  const { side, ...decision } = await decideOnSide(stored, message, sides);
  const { act, scene, parsed } = decision;
  const action = await executorOf(act).run(act, scene, parsed);
  const turn = ownedUp(decision).reduce(noting, concluded(scene, action));
  if (message.overheard && !wasAddressed(turn, stored, message))
    return { reply: turn.reply, conversation: stored, unaddressed: true, side };
  const hasMoved = Boolean(scene.conversation.isOnFiles) !== Boolean(stored.isOnFiles);
  // What only declines or informs does not take the conversation off its tables.
  if (hasMoved && !action.errand && ['decline', 'info'].includes(turn.reply.kind))
    return { ...turn, conversation: stored, side };
  const isRefitted = !hasMoved && refitted(stored, scene.schema) !== stored;
  return { ...(isRefitted ? noting(turn, CHANGED) : turn), side };
}

/** A question owns up to its own repairs. */
const ownedUp = ({ repairs = [], passed = [] }: ActReading): string[] => [
  ...new Set(repairs.map(({ from, to }) => `I read "${from}" as "${to}".`)),
  ...(passed.length > 0 ? [`I passed over ${listed(passed.map(quoted), 'and')}.`] : []),
];

/** The conversation that an action leaves. */
export function concluded(scene: Scene, action: Action): Turn {
  const { conversation: before, message, world, question } = scene;
  const { reply, effect, errand, ends, expects = [], conversation: after = before } = action;
  const open = { ...after, turns: before.turns + 1, expectations: leftOpen(scene, action) };
  const speaker = { user: message.user, mustConfirm: reply.kind === 'confirm' };
  const conversation = bounded(withDesk(expecting(open, expects, question, message.user, world.now), { speaker }));
  const turn = { reply, effect, errand, ends, conversation };
  return reply.kind === 'answer' && conversation.focus.length === 0 && after.focus.length > 0
    ? noting(turn, OUTGROWN)
    : turn;
}

/** The turn of a message that has had its effect already. It leaves the conversation as the first attempt would have. */
export function afterEntry(entry: Entry, scene: Scene): Turn {
  const asked = awaited(scene, 'proposal', 'removal');
  const isConfirmed = asked?.kind === 'proposal' && entry.kind === 'change' && entry.confirms === asked.id;
  return concluded(scene, {
    ...saying('done', entry.text),
    ...(isConfirmed && applied(asked.clauses, entry.edits, onStoredRows(scene))),
    ends: asked?.kind === 'removal' && isEndedBy(asked.belonging, entry) ? asked.belonging : undefined,
  });
}
