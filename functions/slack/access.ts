import { type Permit, type Policy, permitFor } from '../../domain/access/policy.ts';
import type { Job } from '../queue/job.ts';
import { epochSeconds, type Store } from '../store/store.ts';
import type { Profile, Slack } from './api.ts';

export const DEFAULT_MESSAGES_PER_MINUTE = 120;

const SHARED = 'I show no data in a channel that is shared with another organisation. Send me a direct message.';
const UNSAID =
  'Slack will not tell me whether this channel is shared with another organisation, so I show no data here. Mention me with the question, or send me a direct message.';

const refused = (text: string) => ({ refused: text });

/** What this person may see and do in this place, or why they are shown nothing. Whatever posts data asks here first. */
export async function admit(
  { user, userTeam, place, shared }: Pick<Job, 'user' | 'userTeam' | 'place' | 'shared'>,
  slack: Slack,
  policy: Policy,
): Promise<{ readonly permit: Permit } | { readonly refused: string }> {
  const [{ team }, profile] = await Promise.all([slack.identity(), slack.profile(user)]);
  if (!profile || !isFullMember(profile, userTeam, team))
    return refused('I can only answer full members of this workspace.');
  const { channel, kind } = place;
  const isDirect = kind === 'direct' || channel.startsWith('D');
  // Only an event says whether its channel is shared. A command's reply is seen by nobody but its sender.
  const isShared = shared ?? (kind === 'thread' && !isDirect && (await sharing(channel, slack)));
  if (isShared !== false) return refused(isShared ? SHARED : UNSAID);
  const permit = permitFor(policy, { user, email: profile.profile?.email, channel, isDirect });
  return permit
    ? { permit }
    : refused('I have no data that I may show you here. Whoever runs Parsley can change that.');
}

export const isAdmin = (profile: Profile | undefined): boolean => Boolean(profile?.is_owner || profile?.is_admin);

/** Nothing if Slack will not say. */
async function sharing(id: string, slack: Slack): Promise<boolean | undefined> {
  const channel = await slack.channel(id);
  return channel && Boolean(channel.is_ext_shared || channel.is_pending_ext_shared);
}

/** Slack has no one flag for an outsider, so every sign counts. */
function isFullMember(profile: Profile, claimedTeam: string | undefined, team: string): boolean {
  if (profile.deleted || profile.is_restricted || profile.is_ultra_restricted || profile.is_stranger) return false;
  // In an Enterprise organisation, a member's home workspace may be another of its workspaces.
  if (profile.enterprise_user?.teams?.includes(team)) return true;
  return profile.team_id === team && (claimedTeam ?? team) === team;
}

/** Counts the message against the minute in which it arrived, so that a backlog is not taken for a flood. */
export async function overRate(store: Store, job: Job, perMinute: number): Promise<string | undefined> {
  const key = { partition: `rate#${job.user}`, sort: String(Math.floor(job.receivedAt / 60_000)) };
  const count = await store.increment(key, epochSeconds(new Date(job.receivedAt)) + 3600);
  return count > perMinute
    ? `That is more than ${perMinute} messages in a minute. Wait a little, then ask again.`
    : undefined;
}
