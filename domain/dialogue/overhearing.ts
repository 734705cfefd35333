import type { Conversation } from '../acts/conversation.ts';
import type { Message } from '../acts/scene.ts';
import { deskOf } from '../acts/show/desk.ts';
import { tokenise } from '../text/tokens.ts';
import type { Turn } from './turn.ts';

const VERDICTS = new Set(['yes', 'confirm', 'no', 'cancel']);
/** From a bystander, fewer words than this are as likely a remark as a question. */
const FEWEST_WORDS = 3;

/**
 * Whether a message that does not name the bot was surely meant for it: it is read whole, with nothing left out, and
 * does nothing that cannot be taken back, unless it is a bare yes from the one who was asked for it.
 */
export function wasAddressed(
  { reply, effect, errand, conversation: after }: Turn,
  conversation: Conversation,
  message: Message,
): boolean {
  const { speaker } = deskOf(conversation);
  const words = tokenise(message.text).flatMap(({ kind, word }) => (kind === 'punctuation' ? [] : word));
  const isSpeaker = speaker?.user === message.user;
  if (isSpeaker && speaker.mustConfirm && VERDICTS.has(words.join(' '))) return true;
  if (effect || errand || message.text.startsWith('@')) return false;
  if (reply.kind === 'confirm') return isSpeaker;
  const [asked] = after.expectations;
  if (reply.kind === 'clarify') return isSpeaker && asked?.kind === 'choice' && asked.options[0]?.ignored.length === 0;
  if (reply.kind !== 'answer' || reply.ignored.length > 0) return false;
  return isSpeaker
    ? reply.repairs.every(({ kind }) => kind === 'spelling')
    : reply.repairs.length === 0 && words.length >= FEWEST_WORDS;
}
