import { allOf, isConstrained, partedAlong, relate } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Term } from '../../meaning/graph.ts';
import { reversePath, type Schema } from '../../meaning/schema.ts';
import { mapLeaves } from '../../meaning/terms.ts';

/** Ungrouped summaries of other tables do not depend on the first table having any rows. */
export function summedApart(frame: Frame, schema: Schema): Frame {
  const { things } = frame;
  if (things.by || !frame.show.some((term) => term.kind === 'aggregate' && term.path?.length === 0)) return frame;
  const free = (leaf: Term): Term => {
    if (leaf.kind !== 'aggregate' || !leaf.path?.[0]) return leaf;
    const [step, ...rest] = leaf.path;
    const { near, far } = partedAlong(things, [step], schema.crossing(step).to);
    if (isConstrained(near)) return leaf;
    const back = reversePath(rest);
    const shared = !isConstrained(far) ? [] : back.length > 0 ? relate(back, far, schema) : far.where;
    return { ...leaf, path: null, things: allOf(leaf.things.entity, ...leaf.things.where, ...shared) };
  };
  return { ...frame, show: frame.show.map((term) => mapLeaves(term, free)) };
}
