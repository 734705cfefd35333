/** Changes to how an earlier question groups, orders and limits its rows. */

import { opposite } from '../../../lexicon/senses/grades.ts';
import type { Sentence } from '../../../lexicon/sentence.ts';
import { occursIn, same } from '../../../meaning/canonical.ts';
import { all, isConstrained, not, restricted, sealed } from '../../../meaning/conditions.ts';
import type { Frame, Grouping, Ranking, Sorting } from '../../../meaning/frames/constituents.ts';
import { isGathered, roleOf, soleTerm, withThings } from '../../../meaning/frames/frames.ts';
import type { Direction, Term } from '../../../meaning/graph.ts';
import type { Schema } from '../../../meaning/schema.ts';
import { substituted } from '../../../meaning/substitution.ts';
import { gathers, isMeasure } from '../../../meaning/terms.ts';
import { thingsFrame } from '../../context/referents.ts';
import { group } from '../../groups/group.ts';
import { chain, just, marked, type Options } from '../../rule.ts';
import { sort } from '../../sorting/sort.ts';
import { rank } from '../../top-n/rank.ts';
import { overSameRows, usualDirection } from '../../top-n/standings.ts';
import { measureOf, summariesIn, ungrouped } from './columns.ts';
import { without } from './conditions.ts';

/** "By priority instead". Tests and ranks of the old groups go on to the new ones. */
export function regrouped(frame: Frame, grouping: Grouping, sentence: Sentence): Options<Frame> {
  // "Closed tickets", then "by status": one group would say nothing.
  const key = grouping.kind === 'by' && soleTerm(grouping.frame);
  const unpinned =
    key && without(frame, (each) => each.kind === 'is' && each.values.length === 1 && same(each.term, key));
  if (unpinned) return marked(regrouped(unpinned, grouping, sentence), 'regroup:unpinned');
  const { by = [], having, rank: ranked } = frame.things;
  const order = frame.order.filter(({ term }) => gathers(term));
  const periods = by.filter((key) => key.kind === 'period');
  if (grouping.kind === 'period' && periods.length > 0) {
    const coarser = (part: object): object | undefined =>
      occursIn(part, periods) ? { ...part, unit: grouping.unit, scheme: grouping.scheme } : undefined;
    return just(substituted(frame, coarser), 'regroup:period');
  }
  const added = marked(group({ ...frame, order }, grouping, sentence), `regroup:${by.length > 0 ? 'add' : 'first'}`);
  // Periods that are set against each other would otherwise be added together.
  const compared = frame.show.some(({ kind }) => kind === 'change') && periods.length > 0;
  const base = compared
    ? { ...withThings(frame, { by: periods }), show: frame.show.filter(isMeasure) }
    : ungrouped(frame);
  const changed = chain(by.length > 0 ? group(base, grouping, sentence) : [], (fresh) =>
    just({ ...fresh, order, things: { ...fresh.things, having, rank: ranked } }, 'regroup:swap'),
  );
  // A grouping that waits for a rank would leave the answer as it was.
  return [...added, ...changed].filter(({ meaning }) => !meaning.per);
}

const unranked = (frame: Frame): Frame => withThings(frame, { rank: undefined });

/** It is sorted by something that differs within a group. */
function splitsGroups({ things: { by }, order }: Frame): boolean {
  const isOfKey = (term: Term, key: Term): boolean =>
    same(term, key) || (key.kind === 'thing' && term.kind === 'attribute' && same(term.path, key.path));
  return !!by && order.some(({ term }) => !isMeasure(term) && !by.some((key) => isOfKey(term, key)));
}

/** "Sort by price", "highest first". */
export function resorted(frame: Frame, sorting: Sorting, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const { direction } = sorting;
  if (sorting.frame) {
    const named = soleTerm(sorting.frame);
    // "By budget", where the total budget is shown.
    const term = frame.things.by && summariesIn(frame).find(({ term }) => same(term, named));
    const order = term && [{ term, direction: direction ?? usualDirection(term, sentence) }];
    if (order) return just({ ...frame, order }, 'resort:by-measure');
    const options = marked(sort({ ...frame, order: [] }, sorting, sentence), `resort:${roleOf(named, schema)}`);
    return chain(options, (sorted) =>
      just(overSameRows(sorted, frame.things.rank, schema), splitsGroups(sorted) && 'resort:splits-groups'),
    );
  }
  const term = frame.order.length === 0 ? measureOf(frame, schema) : undefined;
  const isAlphabetical = sentence.says(/^(alphabetic|lexicograph|z$)/);
  const hasRows = frame.things.by !== undefined || !isGathered(frame);
  if (!term || !direction || isAlphabetical || !hasRows)
    return sort(isAlphabetical ? { ...frame, order: [] } : frame, sorting, sentence);
  return just({ ...frame, order: [{ term, direction }] }, 'resort:by-measure');
}

/** "By revenue instead", after a top ten. */
export function rerankedBy(frame: Frame, sorting: Sorting, sentence: Sentence): Options<Frame> {
  const { rank: old } = frame.things;
  if (!old || !sorting.frame) return [];
  const limit = { direction: old.direction, count: old.limit };
  return chain(sort({ ...unranked(frame), order: [], limit, per: old.per }, sorting, sentence), (fresh) =>
    just(overSameRows(fresh, old, sentence.schema)),
  );
}

/** "And the youngest?" */
export function reranked(frame: Frame, ranking: Ranking, sentence: Sentence): Options<Frame> {
  const { things } = frame;
  const head =
    isGathered(frame) && !things.by ? thingsFrame(things) : { ...unranked(frame), order: [], per: things.rank?.per };
  // "The 5 cheapest", then "most expensive instead": there are still five.
  const count = !ranking.count && things.rank && !things.rank.nth && things.rank.limit > 1 && things.rank.limit;
  const options = [
    ...marked(rank(head, ranking, sentence), `rerank:${things.rank ? 'again' : 'first'}`),
    ...(count ? marked(rank(head, { ...ranking, count }, sentence), 'rerank:again', 'rerank:same-count') : []),
  ];
  return chain(options, (fresh) => just(overSameRows(fresh, things.rank, sentence.schema)));
}

/** "What about the commonest type": another pick among the rows that the last was made from. */
export function repicked(frame: Frame, fragment: Frame): Frame | undefined {
  const { entity, where, rank: old, by } = frame.things;
  const isPick = old !== undefined || (by !== undefined && same(by, fragment.things.by));
  const things =
    isPick && fragment.things.rank && fragment.things.entity === entity && restricted(fragment.things, where);
  const keepsColumns = fragment.show.length === 0 && !frame.things.by && !fragment.things.by;
  return things ? { ...fragment, things, show: keepsColumns ? frame.show : fragment.show } : undefined;
}

/** "Other countries", after one country: a summary is given for each of them. "Other clients" are the rest. */
export function otherValues(frame: Frame, named: Frame, sentence: Sentence): Options<Frame> {
  if (isConstrained(named.things)) return [];
  const { entity, where } = frame.things;
  const isNoun = named.show.length === 0;
  const pinned =
    where.find((each) => each.kind === 'is' && each.values.length === 1 && same(each.term, soleTerm(named))) ??
    where.find((each) => isNoun && each.kind === 'related' && each.things.entity === named.things.entity) ??
    (isNoun && named.things.entity === entity && where.length > 0 ? all(where) : undefined);
  if (!pinned) return [];
  const kept = where.includes(pinned) ? where.filter((each) => each !== pinned) : [];
  const rest = withThings(frame, { where: [...kept, not(pinned)] });
  const isEach = isGathered(frame) && !frame.things.by && (named.show.length > 0 || named.things.entity !== entity);
  return isEach ? group(rest, { kind: 'by', frame: named }, sentence) : just(rest);
}

/** "Top 3", "the lowest": one end of the measure in view. With no direction, the start of the list as it stands. */
export function limited(frame: Frame, end: Direction | undefined, count: number, schema: Schema): Frame | undefined {
  const { things, order } = frame;
  if (isGathered(frame) && !things.by) return undefined;
  const standing = order[0] ?? things.rank;
  const term = end ? (measureOf(frame, schema) ?? standing?.term) : standing?.term;
  if (!term) return count > 1 ? { ...frame, limit: { direction: end, count } } : undefined;
  const base = things.rank && !same(things.rank.term, term) && !things.by ? sealed(things) : things;
  const ranked = { term, direction: end ?? standing?.direction ?? 'low', limit: count, per: base.rank?.per };
  return { ...frame, things: { ...base, rank: ranked }, order: [], limit: undefined };
}

export function reversed(frame: Frame): Frame | undefined {
  const order = frame.order.length > 0 ? frame.order : frame.things.rank ? [frame.things.rank] : [];
  const turned = order.map(({ term, direction }) => ({ term, direction: opposite(direction) }));
  return turned.length > 0 ? { ...frame, order: turned } : undefined;
}
