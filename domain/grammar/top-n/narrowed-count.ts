import { same } from '../../meaning/canonical.ts';
import { allOf, isConstrained, isPicked, partedAlong } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { leavesOf, mapLeaves } from '../../meaning/terms.ts';

/** "The most borrowed books this year" counts this year's loans: what is said of the things counted narrows the count. */
export function narrowedCount(frame: Frame): Frame {
  const { things } = frame;
  const term = things.rank?.term;
  if (!things.rank || things.by || !term) return frame;
  const [first, ...others] = leavesOf(term).flatMap((leaf) =>
    leaf.kind === 'share' ? leaf.term : leaf.kind === 'constant' ? [] : leaf,
  );
  if (first?.kind !== 'aggregate' || !first.path?.length || (first === term && isConstrained(first.things)))
    return frame;
  if (!others.every((leaf) => leaf.kind === 'aggregate' && same(leaf.path, first.path))) return frame;
  const { near, far } = partedAlong(things, first.path, first.things.entity);
  if (isPicked(far) || far.where.length === 0) return frame;
  const narrowed = mapLeaves(term, (leaf) =>
    leaf.kind === 'aggregate' ? { ...leaf, things: allOf(far.entity, ...leaf.things.where, ...far.where) } : leaf,
  );
  const rows = things.rank.direction === 'high' ? near : things;
  const show = frame.show.map((each) => (same(each, term) ? narrowed : each));
  return { ...frame, things: { ...rows, rank: { ...things.rank, term: narrowed } }, show };
}
