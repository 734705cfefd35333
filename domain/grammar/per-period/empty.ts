/** A period with no rows may pass a test, and cannot be counted by its rows. */

import { canonical } from '../../meaning/canonical.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf } from '../../meaning/frames/frames.ts';
import type { Term, Things } from '../../meaning/graph.ts';
import { summaryOf } from '../../meaning/terms.ts';
import { isSerial } from '../../meaning/timing.ts';
import { testedIn } from '../../meaning/well-formed.ts';

export const mayBeEmpty = ({ by = [], having = [] }: Things): boolean =>
  by.length === 1 &&
  by[0]?.kind === 'period' &&
  having.some((test) => (test.kind === 'is' && test.values.includes(0)) || testedIn(test).some(isSerial));

/** How many rows the answer has. */
export function countOfGroups({ things }: Frame): Frame {
  const { entity, by: show = [] } = things;
  const count = summaryOf(entity, 'count', { kind: 'result', term: show[0] as Term }, true);
  const from = canonical({ things, show, order: [] });
  return frameOf(entity, { things: { entity, from, where: [] }, show: [count] });
}
