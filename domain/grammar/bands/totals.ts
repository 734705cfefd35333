/** How many things, or groups, come to each of some totals. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { allOf, isPicked, not } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { countFrame, isGathered, isSettled, roleOf, soleTerm } from '../../meaning/frames/frames.ts';
import type { Term } from '../../meaning/graph.ts';
import { isMeasure, typeOf } from '../../meaning/terms.ts';
import { chain, just, type Options } from '../rule.ts';
import { gaugesOf } from '../top-n/gauges.ts';

/** What is counted by "how many customers" or "how many days", or those words with no count. */
export function uncounted(head: Frame): Frame | undefined {
  const term = soleTerm(head);
  if (isPicked(head.things) || !isSettled(head) || head.show.length > 1) return undefined;
  if (!isGathered(head)) return head;
  const isCount = term?.kind === 'aggregate' && term.summary === 'count' && (term.distinct || !term.term);
  return isCount ? { ...head, show: term.term ? [term.term] : [] } : undefined;
}

/** A thing has its total beside it. Groups are totalled first, and then counted as the rows of that answer. */
export function countedByTotal(
  head: Frame,
  measure: Frame,
  keyOf: (total: Term) => Options<Term>,
  sentence: Sentence,
): Options<Frame> {
  const counted = uncounted(head);
  if (
    !counted ||
    counted.show.some((term) => typeOf(term, sentence.schema) === 'number' && roleOf(term, sentence.schema) !== 'id')
  )
    return [];
  return chain(gaugesOf(counted, measure, sentence), ({ things, term }) => {
    const { entity, by } = things;
    if (!isMeasure(term) || things.rank || (!by && counted.show.length > 0)) return [];
    const isOwn = by && term.kind === 'aggregate' && term.path?.length === 0;
    // Only the days of June are counted, where the total is that of June.
    const where = [
      ...things.where,
      ...(isOwn ? term.things.where : []),
      ...(by ?? []).map((key) => not({ kind: 'empty', term: key })),
    ];
    const total = isOwn ? { ...term, things: allOf(entity) } : term;
    const rows = by ? { entity, from: { things: { ...things, where }, show: [total], order: [] }, where: [] } : things;
    return chain(keyOf(by ? { kind: 'result', term: total } : total), (key) =>
      just({ ...countFrame(entity), things: { ...rows, by: [key] } }),
    );
  });
}
