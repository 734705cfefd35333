/** Notices that a question is about a column that is held back, so that it gets the reason and no other column's answer. */
import type { Catalog } from '../../catalog/catalog.ts';
import type { Span } from '../../chart/edge.ts';
import type { Conversation } from '../../dialogue/conversation.ts';
import { discourseOf } from '../../dialogue/reading.ts';
import type { Reply } from '../../dialogue/reply.ts';
import type { World } from '../../dialogue/turn.ts';
import { type Lexicon, lexiconOf, lexiconOver } from '../../lexicon/lexicon.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { type Parse, parse } from '../../parse.ts';
import { today } from '../../text/time/index.ts';
import { type Held, whyHeld } from './telling.ts';

/** How far the reading with a held column must lead one that could be answered. Closer than this, they are rivals. */
const LEAD = 1;

const lexicons = new WeakMap<Catalog, Lexicon>();

function heldAmong(meaning: unknown, columns: readonly Held[]): Held | undefined {
  const concepts = conceptsIn(meaning);
  return columns.find(({ id }) => concepts.has(id));
}

/** Why a kept question cannot be asked here, if that is the reason. */
export function whyUnasked(meaning: unknown, { heldBack }: World): string | undefined {
  const held = heldBack && heldAmong(meaning, heldBack.columns);
  return held && whyHeld(held);
}

/** The column whose name is said, in words that name nothing else as well. */
function namedIn({ sentence: { mentions, values } }: Parse, columns: readonly Held[]): Held | undefined {
  const whole = mentions.filter((each) => each.whole && each.literal);
  const heldAs = ({ name }: (typeof whole)[number]) => columns.find(({ id }) => id === name.attribute?.id);
  const others: Span[] = [...whole.filter((each) => !heldAs(each)), ...values.filter(({ how }) => how === 'exact')];
  return whole
    .filter(({ start, end }) => !others.some((other) => other.start <= start && end <= other.end))
    .map(heldAs)
    .find(Boolean);
}

/** What to say in place of the reply that the view gave, if anything. */
export function heldBackFrom(text: string, reply: Reply, conversation: Conversation, world: World): Reply | undefined {
  if (!world.heldBack || reply.kind === 'done' || reply.kind === 'error') return undefined;
  const { columns, outline } = world.heldBack;
  const lexicon = lexicons.get(outline) ?? lexiconOver(outline, lexiconOf(world.catalog).values);
  lexicons.set(outline, lexicon);
  const parsed = parse(text, {
    lexicon,
    today: today(world.now, world.timeZone),
    discourse: discourseOf(conversation),
  });
  const [best] = parsed.readings;
  const rival = parsed.readings.find(({ question }) => !heldAmong(question, columns));
  const isAnswered = reply.kind === 'answer' && reply.ignored.length === 0;
  const leads = best && (!rival || best.score - rival.score >= (isAnswered ? LEAD : 0));
  const isQuestion = reply.kind !== 'confirm' && reply.kind !== 'info';
  // A proposed change has used every word, and a name may be part of the text that it sets.
  const named = reply.kind === 'confirm' || (isAnswered && rival === best) ? undefined : namedIn(parsed, columns);
  const held = named ?? (isQuestion && leads ? heldAmong(best.question, columns) : undefined);
  return held && { kind: 'decline', text: whyHeld(held) };
}
