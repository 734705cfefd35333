/** Answers that go somewhere other than where they were asked for. */
import { randomUUID } from 'node:crypto';
import type { Destination, Errand } from '../../domain/acts/action.ts';
import { bringUp } from '../../domain/acts/ask/context/focusing.ts';
import { withConflicts } from '../../domain/acts/change/merge/conflicts/telling.ts';
import { inNewNames } from '../../domain/acts/change/merge/names/staleness.ts';
import { type Conversation, newConversation } from '../../domain/acts/conversation.ts';
import { whyUnasked } from '../../domain/acts/permits/asking-for-held.ts';
import type { Answer, Reply } from '../../domain/acts/reply.ts';
import { answerTo, isSeenIn, type Query, restated } from '../../domain/acts/save/query.ts';
import { received } from '../../domain/acts/show/desk.ts';
import { describeFault, type Log } from '../log.ts';
import { conversationOf, digest, type Job, type Place } from '../queue/job.ts';
import { amend } from '../store/converse.ts';
import { epochSeconds, type Key } from '../store/store.ts';
import { nameOf } from './directory.ts';
import { isRefusal } from './error.ts';
import { type Byline, postReply } from './posting.ts';
import { type Seat, type Services, seatOf } from './seat.ts';

/** A place to post in, and the person with whose rights the question is asked there. */
export interface Address {
  readonly place: Exclude<Place, { kind: 'command' }>;
  readonly user: string;
  readonly name: string;
  /** The question is about the files that were shared in that place. */
  readonly isOnFiles?: boolean;
}

/** The message that asks for a delivery. */
export interface Origin extends Job, Pick<Address, 'isOnFiles'> {
  /** The id of the last answer in its conversation. */
  readonly answer?: string;
}

interface Reach extends Seat {
  readonly name: string;
  /** The bot has not been invited to the channel. */
  readonly isOutside?: boolean;
}

const SENT_SECONDS = 14 * 24 * 60 * 60;

export const startAt = ({ isOnFiles }: Pick<Address, 'isOnFiles'>): Conversation =>
  isOnFiles ? { ...newConversation, isOnFiles } : newConversation;

export const declined = (text: string): Reply => ({ kind: 'decline', text });
export const uninvited = (name: string): string => `I am not in ${name}. Invite me there, then say it again.`;

function placeOf(to: Destination, { place: { kind, channel }, user }: Job): Address {
  if (to.kind === 'person' && to.id !== user)
    return { place: { kind: 'direct', channel: to.id }, user: to.id, name: to.name };
  if (to.kind === 'channel') return { place: { kind: 'thread', channel: to.id }, user, name: to.name };
  if (to.kind === 'here' && kind !== 'direct' && !channel.startsWith('D'))
    return { place: { kind: 'thread', channel }, user, name: 'this channel' };
  return { place: { kind: 'direct', channel: kind === 'direct' ? channel : user }, user, name: 'you' };
}

/** Files belong to the place where they were shared, and so do their answers. */
export function addressOf(to: Destination, origin: Origin): Address | string {
  const address = { ...placeOf(to, origin), isOnFiles: origin.isOnFiles };
  return origin.isOnFiles && address.place.channel !== origin.place.channel
    ? 'That comes from a file that was shared here, so I show it only here.'
    : address;
}

/** The data as it would be for asking this at the address, or why that could not be done. In doubt, it could not. */
export async function reach(
  address: Address,
  query: Pick<Query, 'question'>,
  services: Services,
  /** What to say instead, if the question does not fit the data there. */
  unfit?: string,
): Promise<Reach | string> {
  const { slack } = services;
  const { place, user } = address;
  const channel = place.kind === 'thread' ? await slack.channel(place.channel) : undefined;
  if (place.kind === 'thread') {
    if (!channel || channel.is_archived) return uninvited(address.name);
    if (!(await slack.members(place.channel)).includes(user)) return `You are not in ${address.name}.`;
    if (channel.is_ext_shared || channel.is_pending_ext_shared)
      return `I show no data in ${address.name}, which is shared with another organisation.`;
  }
  const name = channel?.name && !channel.is_mpim ? `#${channel.name}` : address.name;
  const seat = (await slack.profile(user))?.is_bot
    ? undefined
    : await seatOf({ user, place, shared: false }, services, address.isOnFiles);
  if (seat && 'world' in seat && isSeenIn(inNewNames(query, seat.world.catalog), seat.world))
    return { ...seat, name, isOutside: channel?.is_member === false };
  const held = seat && 'world' in seat && whyUnasked(query.question, seat.world);
  if (held) return held;
  if (unfit && seat && 'world' in seat) return unfit;
  if (place.kind === 'thread') return `That could not be asked in ${name}.`;
  return name === 'you' ? 'You could not ask that in a direct message.' : `${name} could not ask me that.`;
}

/** An answer with the conflicts that it touches, as far as its place may know of them. */
export const amid = <Answered extends { readonly reply: Answer }>(
  answered: Answered,
  { question }: Pick<Query, 'question'>,
  { workspace, world }: Seat,
): Answered => ({ ...answered, reply: withConflicts(answered.reply, question, workspace.conflicts ?? [], world) });

/** Posts an answer, and leaves it in the conversation where it lands, for its buttons and follow-ups. */
export async function deliver(
  { reply, conversation }: { readonly reply: Answer; readonly conversation?: Conversation },
  place: Place,
  byline: Byline,
  { slack, store, now }: Services,
  log: Log,
): Promise<void> {
  const posted = await postReply(slack, place, reply, log, { byline });
  if (!posted || !conversation || place.kind === 'command') return;
  const name = conversationOf({ place: { kind: place.kind, channel: posted.channel, thread: posted.ts }, user: '' });
  // Failing here would post it again.
  await amend(store, name, (own) => received(own, conversation), now(), log).catch((error) =>
    log('not-kept', describeFault(error)),
  );
}

const sentKey = (act: string): Key => ({ partition: `sent#${act}`, sort: 'post' });

async function markSent(key: Key, { store, now }: Services, log: Log): Promise<void> {
  const mark = { format: 1, revision: randomUUID(), expiresAt: epochSeconds(now()) + SENT_SECONDS, body: '{}' };
  await store.put(key, mark, undefined).catch((error) => log('not-marked-as-posted', describeFault(error)));
}

/** Tells someone in a direct message, once however often the message arrives. Says whether Slack would deliver it. */
export async function tell(
  { to, text }: { to: string; text: string },
  job: Job,
  services: Services,
  log: Log,
): Promise<boolean> {
  const key = sentKey(job.edit?.of ?? job.id);
  if (await services.store.get(key)) return true;
  try {
    await postReply(services.slack, { kind: 'direct', channel: to }, { kind: 'info', text }, log);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return false;
  }
  await markSent(key, services, log);
  return true;
}

/** Sends, posts or shares an answer, once however often the message arrives. */
export async function send(
  errand: Errand & { kind: 'send' | 'share' },
  job: Origin,
  services: Services,
  log: Log,
): Promise<Reply> {
  const { store, slack } = services;
  const { query } = errand;
  const address = addressOf(errand.kind === 'send' ? errand.to : { kind: 'here' }, job);
  if (typeof address === 'string') return declined(`${address} Nothing was sent.`);
  const there = await reach(address, query, services);
  if (typeof there === 'string') return declined(`${there} Nothing was sent.`);
  if (job.place.kind === 'direct' && job.place.channel === address.place.channel)
    return { ...(await answerTo(query, there.world)).reply, id: job.answer };
  // A slash command can speak in its own channel without an invitation.
  const isOwn = job.place.kind === 'command' && job.place.channel === address.place.channel;
  if (there.isOutside && !isOwn) return declined(uninvited(there.name));
  const place = there.isOutside ? { ...job.place, isPublic: true } : address.place;

  // Each press of a button is a message of its own, and a double click must not post twice.
  const act = job.press ? digest(conversationOf(job), job.press.answer) : (job.edit?.of ?? job.id);
  const key = sentKey(act);
  if (!(await store.get(key))) {
    const { world } = there;
    const answered =
      'frame' in query ? await bringUp(query, startAt(address), world, job.id) : await answerTo(query, world);
    const sender = { id: job.user, name: nameOf(await slack.profile(job.user), job.user) };
    try {
      await deliver(amid(answered, query, there), place, { text: 'Sent by', sender }, services, log);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return declined(`Slack would not deliver that: ${error.code}.`);
    }
    await markSent(key, services, log);
  }
  return {
    kind: 'done',
    text: `${place.kind === 'direct' ? 'Sent to' : 'Posted in'} ${there.name}: ${restated(query, there.world)}.`,
  };
}
