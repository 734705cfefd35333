import type { BlockButtonAction, SlashCommand, types } from '@slack/bolt';
import { digest, type Job, type Place } from '../queue/job.ts';
import { type Attached, attachmentsOf } from './attachments.ts';
import { decodeButton } from './blocks/button.ts';

export type Incoming = Omit<Job, 'receivedAt'>;

/** The fields that `app_mention` and `message` events share. */
export interface MessageEvent extends Attached {
  readonly type: string;
  readonly subtype?: string;
  readonly channel?: string;
  readonly channel_type?: string;
  readonly user?: string;
  readonly user_team?: string;
  readonly bot_id?: string;
  readonly text?: string;
  readonly ts?: string;
  readonly thread_ts?: string;
  readonly edited?: { readonly ts?: string };
  readonly message?: MessageEvent;
  readonly previous_message?: MessageEvent;
}

/** Every other subtype is an edit, a deletion or a notice. */
const WRITTEN_BY_PEOPLE = new Set([undefined, 'file_share', 'thread_broadcast', 'me_message']);

/** Above Slack's own limit and far above the parser's, so a cut message is always declined and always fits SQS. */
const MAX_TEXT = 50_000;

const textOf = (text: unknown): string => (typeof text === 'string' ? text.slice(0, MAX_TEXT) : '');

/** What an event's envelope, and the team's settings, add to it. */
interface Surroundings {
  readonly shared: boolean;
  readonly bot?: string;
  readonly followsThreads: boolean;
}

/** The message as it now reads. A link's preview changes a message too, but not its text. */
function current(event: MessageEvent): MessageEvent {
  const { subtype, message, previous_message: previous, type, channel, channel_type } = event;
  const isEdit = subtype === 'message_changed' && message?.edited && message.text !== previous?.text;
  return isEdit ? { ...message, type, channel, channel_type } : event;
}

/** A reply that names the bot comes as a mention too, and one that opens with another name is for that person. */
function mayBeFollowUp({ ts, thread_ts: thread, text }: MessageEvent, { bot, followsThreads }: Surroundings): boolean {
  const wording = textOf(text);
  const isReply = thread !== undefined && thread !== ts;
  return followsThreads && isReply && wording !== '' && !/^<[@!]/.test(wording) && !wording.includes(`<@${bot ?? ''}`);
}

/** Nothing for an event that is not a person who may be speaking to the bot. */
export function fromEvent(given: MessageEvent, surroundings: Surroundings): Incoming | undefined {
  const event = current(given);
  const { channel, user, ts, thread_ts: thread } = event;
  if (!channel || !user || !ts || event.bot_id || !WRITTEN_BY_PEOPLE.has(event.subtype)) return undefined;
  // A mention has no `channel_type`, and its twin must join the same conversation.
  const direct = event.channel_type === 'im' || channel.startsWith('D');
  const overheard = !direct && event.type !== 'app_mention';
  if (overheard && !mayBeFollowUp(event, surroundings)) return undefined;
  const attachments = overheard ? [] : attachmentsOf(event);
  const edited = event.edited?.ts;
  return {
    // One wording can come as several events, each with its own event_id: a retry, a twin.
    id: edited ? digest(channel, ts, edited) : digest(channel, ts),
    edit: edited ? { of: digest(channel, ts), at: Number(edited) } : undefined,
    overheard: overheard || undefined,
    place: direct ? { kind: 'direct', channel, thread } : { kind: 'thread', channel, thread: thread ?? ts },
    user,
    userTeam: event.user_team,
    shared: surroundings.shared,
    text: textOf(event.text),
    attachments: attachments.length > 0 ? attachments : undefined,
  };
}

export function fromCommand(command: SlashCommand): Incoming | undefined {
  const { channel_id: channel, user_id: user, response_url: responseUrl } = command;
  if (!channel || !user || !responseUrl) return undefined;
  return {
    id: digest(channel, user, command.trigger_id ?? responseUrl),
    place: { kind: 'command', channel, responseUrl },
    user,
    text: textOf(command.text),
  };
}

export function fromButton(press: BlockButtonAction): Incoming | undefined {
  const [action] = press.actions;
  const button = decodeButton(action?.value);
  const channel = press.channel?.id ?? press.container?.channel_id;
  if (!action || !button || !channel) return undefined;
  const { kind, question, option } = button;
  // A post that starts a thread cannot know its own time.
  const thread = button.thread ?? (kind === 'thread' ? (press.container?.message_ts ?? press.message?.ts) : undefined);
  return {
    id: digest(channel, press.user.id, press.trigger_id, action.action_ts),
    place: (kind === 'command'
      ? { kind, channel, responseUrl: press.response_url }
      : { kind, channel, thread }) as Place,
    user: press.user.id,
    userTeam: press.user.team_id,
    text: String(option),
    ...(button.action
      ? { press: { action: button.action, answer: question, from: option } }
      : { choice: { question, option } }),
  };
}

export function fromHome({ tab, user, channel, event_ts: at }: types.AppHomeOpenedEvent): Incoming | undefined {
  if (tab !== 'home' || !user) return undefined;
  return { id: digest(user, at), place: { kind: 'direct', channel: channel ?? user }, user, text: '', home: true };
}
