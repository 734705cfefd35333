import { isLastAnswer } from '../../grammar/forms/form.ts';
import { isMention } from '../../grammar/sending/rules.ts';
import type { Subject } from '../../meaning/acts.ts';
import { listed } from '../../meaning/paraphrase/names.ts';
import { type Destination, lacking, type Objection, SLACK_ONLY } from '../action.ts';
import type { Colleague, Message, Scene } from '../scene.ts';

const LONGEST_NAME = 5;
const MOST_LISTED = 5;
const HERE = new Set(['here', 'this channel', 'the channel']);

/** Those whom a name could mean. Outside Slack any mention will do, as nothing is sent. */
export async function destinationsOf(name: string, { colleagues }: Message): Promise<readonly Destination[]> {
  const folded = name.toLowerCase();
  if (HERE.has(folded) || (!colleagues && isMention(name))) return [{ kind: 'here' }];
  if (folded === 'me' || folded === 'myself') return [{ kind: 'me' }];
  return colleagues && (isMention(name) || name.split(' ').length <= LONGEST_NAME) ? colleagues(name) : [];
}

export function whyAmbiguous(name: string, found: readonly Destination[]): string {
  const names = found.slice(0, MOST_LISTED).map((each) => (each as Colleague).name);
  return `"${name}" could be ${listed(names, 'or')}. Say it again with an @mention.`;
}

/** A name that is nobody's may be a word of the data: "send it to Billing" may be a change. */
export async function whyUndeliverable(
  name: string,
  subject: Subject,
  { message }: Scene,
): Promise<Objection | undefined> {
  if (subject.needs && !message.colleagues) return 'unmeant';
  const [first, second] = await destinationsOf(name, message);
  if (subject.needs === 'person') return first?.kind === 'person' && !second ? undefined : 'unmeant';
  if (first) return undefined;
  const advice = name.startsWith('#') ? 'Name one channel that I have been invited to.' : 'Mention one person.';
  if (isMention(name)) return { kind: 'decline', text: `I can't find ${name}. ${advice}` };
  const text = message.colleagues ? `I can't find anyone called "${name}". Try an @mention.` : SLACK_ONLY;
  return lacking({ isExplicit: isLastAnswer(subject) }, text);
}
