import type { Answer, Reply } from '../../domain/acts/reply.ts';
import type { FileFormat } from '../../domain/meaning/acts.ts';
import { fileOf } from '../export/file.ts';
import type { Log } from '../log.ts';
import type { Job, Place } from '../queue/job.ts';
import type { Posted, Slack } from './api.ts';
import { type Block, LIMITS, type Payload, withinLimits } from './blocks/limits.ts';
import { plainPayload, plainText, richPayload, section, summary } from './blocks/render.ts';
import { isRefusal } from './error.ts';
import { clip, escapeWithin } from './text.ts';

/** Says why an answer has come unasked. A mention shows who someone is, whatever they call themselves. */
export interface Byline {
  readonly text: string;
  readonly sender?: { readonly id: string; readonly name: string };
}

interface Posting {
  readonly byline?: Byline;
  /** The time of the post to replace. */
  readonly replacing?: string;
}

const LONGEST_BYLINE = 200;

function signed({ text, blocks }: Payload, byline: Byline | undefined): Payload {
  if (!byline) return { text, blocks };
  const { sender } = byline;
  const mention = sender ? [{ type: 'mrkdwn', text: `<@${sender.id}>` } as const] : [];
  const line: Block = { type: 'context', elements: [plainText(byline.text, LONGEST_BYLINE), ...mention] };
  const opening = escapeWithin(sender ? `${byline.text} ${sender.name}` : byline.text, LONGEST_BYLINE);
  return { text: clip(`${opening}\n${text}`, LIMITS.text), blocks: blocks && [line, ...blocks] };
}

/** As blocks, or as plain text if they are over a limit or Slack refuses them. */
export async function postReply(
  slack: Slack,
  place: Place,
  reply: Reply,
  log: Log,
  { byline, replacing }: Posting = {},
): Promise<Posted | undefined> {
  async function send(payload: Payload): Promise<Posted | undefined> {
    try {
      if (replacing) return await slack.update({ channel: place.channel, ts: replacing }, payload);
    } catch (error) {
      if (!isRefusal(error) || !/^(message_not_found|cant_update_message|edit_window_closed)$/.test(error.code))
        throw error;
    }
    return slack.post(place, payload);
  }

  const rich = signed(richPayload(reply, place), byline);
  try {
    if (withinLimits(rich)) return await send(rich);
    log('plain-text', { reason: 'over a limit' });
  } catch (error) {
    if (!isRefusal(error)) throw error;
    log('plain-text', { reason: error.code });
  }
  return send(signed(plainPayload(reply), byline));
}

/** A file cannot be private in a channel, so that of a slash command goes to its sender's direct messages. */
export async function postFile(
  slack: Slack,
  { place, user }: Job,
  answer: Answer,
  format: FileFormat,
  log: Log,
): Promise<void> {
  const file = await fileOf(answer, format);
  const say = (text: string, where: Place = place) => postReply(slack, where, { kind: 'info', text }, log);
  try {
    if (place.kind !== 'command')
      return await slack.upload(place.channel, place.thread, { ...file, blocks: [section(summary(answer))] });
    const direct = await say(summary(answer), { kind: 'direct', channel: user });
    await slack.upload(direct?.channel ?? user, undefined, file);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const cause =
      error.code === 'missing_scope' ? 'this app was installed without files:write' : `Slack said ${error.code}`;
    return void (await say(`I could not upload the file: ${cause}.`));
  }
  await say(`I have sent you ${file.name} in a direct message.`);
}
