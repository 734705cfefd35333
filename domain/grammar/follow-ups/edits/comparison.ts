/** Follow-ups that set the last answer beside something: another value, the whole, or the next best. */

import type { Sentence } from '../../../lexicon/sentence.ts';
import { same } from '../../../meaning/canonical.ts';
import { not } from '../../../meaning/conditions.ts';
import { conditionsIn } from '../../../meaning/frames/condition-lists.ts';
import type { Frame } from '../../../meaning/frames/constituents.ts';
import { conditionFrame, withThings } from '../../../meaning/frames/frames.ts';
import type { Term } from '../../../meaning/graph.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { gathers } from '../../../meaning/terms.ts';
import { group } from '../../groups/group.ts';
import { sideBySide } from '../../groups/versus.ts';
import { summarise } from '../../measures/summarise.ts';
import { finish } from '../../questions/finish.ts';
import { chain, just, type Options } from '../../rule.ts';
import { without } from './conditions.ts';

/** "Vs last year": a row for the value or period of the last question, and one for this. */
export function against(frame: Frame, other: Frame, sentence: Sentence): Options<Frame> {
  return conditionsIn(frame).flatMap((old) => {
    const grouping = sideBySide(conditionFrame(other.things.entity, [old]), other);
    const rest = grouping && without(frame, (each) => same(each, old));
    if (!grouping || !rest) return [];
    // Periods within the two that are compared already tell them apart.
    const isParted = grouping.term.kind === 'period' && frame.things.by?.some(({ kind }) => kind === 'period');
    if (isParted && other.things.entity === frame.things.entity)
      return just(withThings(rest, { where: [...rest.things.where, ...grouping.frame.things.where] }));
    const measured = rest.show.length > 0 ? just(rest) : summarise({ ...rest, order: [] }, ['count'], sentence);
    return chain(measured, (each) => group(each, grouping, sentence));
  });
}

/** "As a percentage": each group's part of all the groups, or these rows' part of their table. */
export function asShare(frame: Frame): Frame | undefined {
  const { things, show } = frame;
  const term = show.find(gathers);
  if (term?.kind !== 'aggregate' || (term.summary !== 'count' && term.summary !== 'sum')) return undefined;
  const share: Term = { kind: 'share', term, where: things.by ? [] : things.where };
  if (things.by) return { ...frame, show: [...show, share] };
  return things.where.length > 0 ? { ...frame, things: { ...things, where: [] }, show: [share] } : undefined;
}

/** "The next 5": the same ranking of the rows that it left out. */
export function runnersUp(frame: Frame, count: number | undefined, schema: Schema): Frame | undefined {
  const { things, show = [] } = finish(frame, schema) ?? {};
  if (!things?.rank || things.rank.per) return undefined;
  const where = [...things.where, not({ kind: 'related', things })];
  const rank = { ...things.rank, limit: count ?? things.rank.limit };
  return { ...frame, show, limit: undefined, things: { ...things, where, rank } };
}
