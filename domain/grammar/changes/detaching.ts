import type { Clause } from '../../meaning/commands/clause.ts';
import { allOf } from '../../meaning/conditions.ts';
import type { Condition, Step, Things } from '../../meaning/graph.ts';
import { reverseStep, type Schema } from '../../meaning/schema.ts';
import { just, type Options } from '../rule.ts';

const along = (step: Step, things: Things): Condition => ({ kind: 'related', step, things });

/** "Remove Noor from Design" deletes neither: it empties the link between them, or deletes the row that joins them. */
export function detached(member: Things, holder: Things, schema: Schema): Options<Clause> {
  const unlinking = (own: Things, step: Step, other: Things): Options<Clause> => {
    const { near } = schema.crossing(step);
    const settings = near.map(({ id }) => ({ attribute: id, value: { kind: 'cell', cell: null } as const }));
    const things = allOf(own.entity, ...own.where, along(step, other));
    return just({ command: 'clear', entity: own.entity, things, settings });
  };
  return schema.paths(member.entity, holder.entity).flatMap(([first = '', second, third]) => {
    if (!second)
      return first[0] === '>' ? unlinking(member, first, holder) : unlinking(holder, reverseStep(first), member);
    const { id: entity, junction, label } = schema.entity(schema.crossing(first).to);
    // An order's line has figures of its own, but is nothing without the two that it joins.
    const isJoining = junction || (label.length === 0 && first[0] === '<' && second[0] === '>');
    const things = allOf(entity, along(reverseStep(first), member), along(second, holder));
    return just<Clause>(isJoining && !third && { command: 'delete', entity, things, settings: [] });
  });
}
