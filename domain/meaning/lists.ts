import { MARK } from '../catalog/lists/ids.ts';
import type { Aggregate, Term, Things } from './graph.ts';
import { thingTerm } from './terms.ts';

/** A row may have several values of it at once. */
export const isList = (term: Term): boolean => term.kind === 'attribute' && term.attribute.endsWith(MARK);

/** How many items of a list each of some things has. */
export const itemCount = (term: Term, things: Things): Aggregate => ({
  kind: 'aggregate',
  summary: 'count',
  path: null,
  things,
  term,
  distinct: true,
  same: thingTerm(things.entity),
});

/** An answer that says that there is nothing to list. */
export const saysNone = (item: string | number): boolean =>
  /^(?:none(?: of (?:the above|these|them))?|nothing|n\/a|not applicable|-+)$/i.test(String(item));
