/** How long rows have been in the state that they are in. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { isPicked } from '../../meaning/conditions.ts';
import type { Frame, Ranking } from '../../meaning/frames/constituents.ts';
import { frameOf } from '../../meaning/frames/frames.ts';
import type { Condition, Term } from '../../meaning/graph.ts';
import { beginningsOf, daysSince } from '../../meaning/spans.ts';
import { attributeTerm, sourceOf, typeOf } from '../../meaning/terms.ts';
import { wordSet } from '../../text/word-lists.ts';
import { just, type Options } from '../rule.ts';

const STATUSES = wordSet('status state stage');

/** The date that has passed, where a state is that of being past one. */
export function lapseOf({ things }: Frame, { today }: Sentence): Term | undefined {
  const lapsed = things.where.find((each) => each.kind === 'during' && !each.from && each.to === today);
  return lapsed?.kind === 'during' ? lapsed.term : undefined;
}

/** Of the rows that are in a state now, those that began earliest or fell due earliest. */
export function longestIn(state: Frame, sentence: Sentence): Options<Ranking> {
  const { schema, today } = sentence;
  const { entity, where } = state.things;
  const isStatus = (each: Condition): boolean =>
    each.kind === 'not'
      ? isStatus(each.condition)
      : (each.kind === 'empty' && typeOf(each.term, schema) === 'date') ||
        (each.kind === 'is' && STATUSES.has(sourceOf(each.term, schema)?.words.at(-1) ?? ''));
  const [beginning] = where.every(isStatus) ? beginningsOf(schema.entity(entity)) : [];
  const since = lapseOf(state, sentence) ?? (beginning && attributeTerm(beginning.id));
  const frame = since && frameOf(entity, { things: state.things, show: [daysSince(since, today)] });
  return just<Ranking>(frame && !isPicked(state.things) && { frame, direction: 'high' });
}
