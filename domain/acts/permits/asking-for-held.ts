/** Notices that a question is about a column that is held back, so that it gets the reason and no other column's answer. */

import { doneWithout, type Held, whyHeld } from '../../access/sensitive/telling.ts';
import type { World } from '../../access/world.ts';
import type { Span } from '../../chart/edge.ts';
import type { Mention } from '../../lexicon/mentions.ts';
import { isKeyword } from '../../lexicon/senses/keywords.ts';
import type { ActKind } from '../../meaning/acts.ts';
import { columnsOf } from '../../meaning/columns.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import type { Question } from '../../meaning/graph.ts';
import type { Parse } from '../../parser/parse.ts';
import { type Action, type Executor, noting, saying } from '../action.ts';
import type { Scene } from '../scene.ts';
import { latestQuery } from '../show/desk.ts';

/** How far the reading with a held column must lead one that could be answered. Closer than this, they are rivals. */
const LEAD = 1;
/** A reading this far behind could have won, or been asked about, with its column's values to speak for it. */
const CLOSE = 2.5;

function heldAmong(meaning: unknown, columns: readonly Held[]): Held | undefined {
  const concepts = conceptsIn(meaning);
  return columns.find(({ id }) => concepts.has(id));
}

/** Why a kept question cannot be asked here, if that is the reason. */
export function whyUnasked(meaning: unknown, { heldBack }: World): string | undefined {
  const held = heldBack && heldAmong(meaning, heldBack.columns);
  return held && whyHeld(held);
}

/** The columns of which a mention passes a test, in words that no other column or value takes as well. */
function saidIn(
  { sentence: { mentions, values } }: Parse,
  columns: readonly Held[],
  test: (mention: Mention) => boolean,
): Held[] {
  const passing = mentions.filter(test);
  const heldAs = ({ name }: Mention) => columns.find(({ id }) => id === name.attribute?.id);
  const others: Span[] = [...passing.filter((each) => !heldAs(each)), ...values.filter(({ how }) => how === 'exact')];
  return passing
    .filter(({ start, end }) => !others.some((other) => other.start <= start && end <= other.end))
    .flatMap((each) => heldAs(each) ?? []);
}

/** The column that the best reading rests on, if the words point to it or the reading is whole and well ahead. */
function meantIn(parsed: Parse, columns: readonly Held[]): Held | undefined {
  const [best] = parsed.readings;
  const rival = parsed.readings.find(({ question }) => !heldAmong(question, columns));
  if (!best || best === rival) return undefined;
  const isSure = best.ignored.length === 0 && best.edge.cost === 0 && (!rival || best.score - rival.score >= LEAD);
  const points = ({ whole, grades, start }: Mention): boolean =>
    whole ||
    (grades.every((grade) => grade === 'exact' || grade === 'inflected') && !isKeyword(parsed.sentence.word(start)));
  return heldAmong(best.question, isSure ? columns : saidIn(parsed, columns, points));
}

/** "Which table has passwords" must not hear that none has. */
function soughtIn({ acts }: Parse, columns: readonly Held[]): Held | undefined {
  const ids = acts.flatMap(({ act }) =>
    act.kind === 'remark' && act.remark.kind === 'whereabouts' ? act.remark.attributes : [],
  );
  const held = columns.filter(({ id }) => ids.includes(id));
  return held.length === ids.length ? held[0] : undefined;
}

/** The columns that a close reading rests on, or that the answer would have shown. */
function missedIn({ readings, sentence }: Parse, answered: Question, columns: readonly Held[]): Held[] {
  const score = readings.find(({ question }) => !heldAmong(question, columns))?.score ?? 0;
  const close = readings.filter((each) => each.score > score - CLOSE).map(({ question }) => question);
  const concepts = conceptsIn([close, columnsOf(answered, sentence.schema)]);
  return columns.filter(({ id }) => concepts.has(id));
}

/** The action, or in its place the reason why what it is about cannot be had. */
export function withoutHeldBack(action: Action, { conversation, world }: Scene, { whole: parsed }: Parse): Action {
  const { reply } = action;
  // A proposed change has used every word, and a name may be part of the text that it sets.
  if (!world.heldBack || !parsed || reply.kind === 'confirm' || reply.kind === 'done') return action;
  const { columns } = world.heldBack;
  const isAnswered = reply.kind === 'answer' && reply.ignored.length === 0;
  const [named] = isAnswered ? [] : saidIn(parsed, columns, ({ whole, literal }) => whole && literal);
  const held = named ?? (reply.kind === 'info' ? soughtIn(parsed, columns) : meantIn(parsed, columns));
  if (held) return { ...saying('decline', whyHeld(held)), conversation: { ...conversation, wasUnanswered: true } };
  const answered = reply.kind === 'answer' && action.conversation && latestQuery(action.conversation);
  const missed = answered ? missedIn(parsed, answered.question, columns) : [];
  return missed.length > 0 ? noting(action, doneWithout(missed)) : action;
}

/** For an act whose words may name a column. */
export const minding = <Kind extends ActKind>(executor: Executor<Kind>): Executor<Kind> => ({
  ...executor,
  run: async (act, scene, parsed) => withoutHeldBack(await executor.run(act, scene, parsed), scene, parsed),
});
