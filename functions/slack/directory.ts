import type { Colleague } from '../../domain/acts/scene.ts';
import { fold } from '../../domain/text/fold.ts';
import type { Attachment, Job } from '../queue/job.ts';
import { isTableFile } from '../sources/snapshot/inputs.ts';
import type { Profile, Slack } from './api.ts';
import { pasted, splitCells } from './attachments.ts';
import { isRefusal } from './error.ts';
import { decodeCells, decodeText, mentionsIn } from './text.ts';

const MAX_MENTIONS = 5;

export const nameOf = (profile: Profile | undefined, id: string): string => profile?.real_name || profile?.name || id;

const person = (profile: Profile): Colleague => ({
  kind: 'person',
  id: profile.id ?? '',
  name: `@${nameOf(profile, profile.id ?? '')}`,
});

/** A whole name or handle, or failing that the first name. Nothing is guessed from a spelling. */
function peopleCalled(name: string, people: readonly Profile[]): Profile[] {
  const present = people.filter(({ deleted, is_bot, id }) => !deleted && !is_bot && id !== 'USLACKBOT');
  const namesOf = ({ real_name, name, profile }: Profile): string[] =>
    [real_name, name, profile?.display_name].map((each) => fold(each ?? ''));
  // A handle that is also someone else's first name singles nobody out.
  return present.filter((each) => namesOf(each).some((known) => known === name || known.startsWith(`${name} `)));
}

/** What the person typed, and whom the names in it mean. A bare call to the bot is a request for help. */
export async function readMessage(
  job: Job,
  slack: Slack,
): Promise<{ text: string; attachments: Attachment[]; colleagues(name: string): Promise<Colleague[]> }> {
  const encoded = job.text;
  const bot = (await slack.identity()).user;
  const names = new Map<string, string>();
  const mentioned: Colleague[] = [];
  for (const id of mentionsIn(encoded)
    .filter((user) => user !== bot)
    .slice(0, MAX_MENTIONS)) {
    const profile = await slack.profile(id);
    if (profile?.real_name) names.set(id, profile.real_name);
  }
  for (const [token, sign, id = ''] of encoded.matchAll(/<([@#])(\w+)(?:\|[^<>]*)?>/g))
    if (!mentioned.some((each) => each.id === id))
      mentioned.push({ kind: sign === '@' ? 'person' : 'channel', id, name: decodeText(token, bot, names) });

  async function colleagues(typed: string): Promise<Colleague[]> {
    const linked = mentioned.filter(({ name }) => name === typed);
    if (linked.length > 0) return linked;
    const name = fold(typed.replace(/^[@#]/, ''));
    try {
      if (!typed.startsWith('#')) return peopleCalled(name, await slack.people()).map(person);
      const channels = (await slack.channels()).filter((channel) => fold(channel.name ?? '') === name);
      return channels.map(({ id = '' }) => ({ kind: 'channel', id, name: typed }));
    } catch (error) {
      if (isRefusal(error)) return [];
      throw error;
    }
  }
  const attachments = await Promise.all((job.attachments ?? []).map(slack.described));
  const { text, cells } = splitCells(encoded);
  if (cells) attachments.push(pasted(decodeCells(cells, bot, names), attachments.filter((each) => each.cells).length));
  const unsaid = job.overheard || attachments.some(({ name }) => isTableFile(name)) ? '' : 'help';
  return { text: decodeText(text, bot, names) || unsaid, attachments, colleagues };
}
