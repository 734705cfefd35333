import { GAP, type Leaf } from '../../chart/edge.ts';
import { binding, cueSenses, isElliptic, isInCue, mannerOf } from '../../lexicon/senses/dialogue/cues.ts';
import { remarkSenses } from '../../lexicon/senses/dialogue/remarks.ts';
import { withSelf } from '../../lexicon/senses/dialogue/self.ts';
import { sense } from '../../lexicon/senses/sense.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import type { Discourse, Focus, Suspension } from '../../meaning/discourse.ts';
import { preferring } from './preferences.ts';
import { referenceSenses } from './references.ts';

const START = { start: 0, end: 1 };
const MOST_OPEN = 3;

/** The frames of earlier turns stand at the start of the message, where a fragment can join them. */
function contexts({ focus, rivals = [], open = [], mentioned, wasUnanswered }: Discourse, sentence: Sentence): Leaf[] {
  const [latest] = focus;
  const earlier = focus.find(({ frame }) => frame.things.entity !== latest?.frame.things.entity);
  const context = ({ frame }: Pick<Focus, 'frame'>, ...features: string[]): Leaf =>
    sense(START, 'context', frame, features);
  const last = latest ? [context(latest)] : [];
  const { cue, form } = mannerOf(sentence);
  // Only a message that cannot stand alone reaches past the last answer.
  if (cue === 'none' && form !== 'fragment' && !(wasUnanswered && isElliptic(sentence))) return last;
  return [
    ...last,
    ...(earlier ? [context(earlier, 'context:earlier')] : []),
    ...(mentioned ? [context({ frame: mentioned }, 'context:mentioned')] : []),
    ...rivals.map((rival, place) => context(rival, 'context:rival', `context:rival:${place}`)),
    ...open.slice(0, MOST_OPEN).map((option, place) => context(option, 'context:open', `context:open:${place}`)),
  ];
}

/** A message's leaves, with what earlier turns add to the chart. */
export function inDiscourse(leaves: readonly Leaf[], sentence: Sentence, discourse: Discourse): Leaf[] {
  const { speaker = [], resuming, focus, mentioned } = discourse;
  const latest = focus[0]?.frame ?? mentioned;
  // The "about" of "what about" searches no text.
  const heard = leaves.filter((leaf) => leaf.category !== 'matcher' || !isInCue(sentence, leaf.start, 'about'));
  const own = [
    ...withSelf(preferring(latest ? binding(heard, sentence) : heard, sentence, discourse), sentence, speaker),
    ...referenceSenses(sentence, discourse),
  ];
  return resuming ? own : [...own, ...contexts(discourse, sentence), ...cueSenses(sentence), ...remarkSenses(sentence)];
}

/** The leaves that a suspended parse does not have already. The words of its first edge cannot be passed over. */
export const beyond = ({ from, edges: [first] }: Suspension, leaves: readonly Leaf[]): Leaf[] =>
  leaves.filter(({ category, start, end }) =>
    category === GAP ? !first || end <= first.start || start >= first.end : end > from,
  );
