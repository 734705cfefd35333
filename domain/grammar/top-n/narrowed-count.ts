import { same } from '../../meaning/canonical.ts';
import { isPicked, partedAlong } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';

/** "The most borrowed books this year" counts this year's loans: what is said of the things counted narrows the count. */
export function narrowedCount(frame: Frame): Frame {
  const { things } = frame;
  const term = things.rank?.term;
  if (!things.rank || things.by || term?.kind !== 'aggregate' || !term.path?.length || term.things.where.length > 0)
    return frame;
  const { near, far } = partedAlong(things, term.path, term.things.entity);
  if (isPicked(far) || far.where.length === 0) return frame;
  const narrowed = { ...term, things: far };
  const rows = things.rank.direction === 'high' ? near : things;
  const show = frame.show.map((each) => (same(each, term) ? narrowed : each));
  return { ...frame, things: { ...rows, rank: { ...things.rank, term: narrowed } }, show };
}
