/** What questions mean of a report, whose rows are figures already and not the things that were counted. */

import { WHOLE_OF_KIND } from '../../concepts/levels.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { conceptsIn } from '../../meaning/concepts.ts';
import { not } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Aggregate, Condition, Term, Things } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { substituted } from '../../meaning/substitution.ts';
import { arithmetic, attributeTerm, constant, gathers, summaryOf, typeOf } from '../../meaning/terms.ts';
import { memoised } from '../../text/remembered.ts';
import { wordSet } from '../../text/word-lists.ts';

/** With these, it is the rows that are counted. */
const ROWS = wordSet('row rows record records line lines entries days weeks months years times');

/** Rows that each stand for several are counted by adding those up. */
function tallied(count: Aggregate, where: readonly Condition[], sentence: Sentence): Term | undefined {
  const { schema, says } = sentence;
  const { id, attributes, words } = schema.entity(count.things.entity);
  const tally = attributes.find(({ isTally }) => isTally);
  const testsFigure = [...conceptsIn([where, count])].some((each) => schema.findAttribute(each)?.role === 'measure');
  if (!tally || count.term || testsFigure || says(ROWS)) return undefined;
  const isOfRows = tally.words.some(
    (word) => /^((head)?count|frequency)$/.test(word) || word.startsWith(`${words.at(-1)}`),
  );
  return isOfRows || !sentence.names(id) ? { ...count, summary: 'sum', term: attributeTerm(tally.id) } : undefined;
}

/** The cost per click of many rows is their cost over their clicks. */
function pooled(summary: Aggregate, schema: Schema): Term | undefined {
  const { term } = summary;
  const rate = term?.kind === 'attribute' && term.path.length === 0 ? schema.attribute(term.attribute) : undefined;
  if (!rate?.ratio) return undefined;
  const { of, per, scale } = rate.ratio;
  if ([of, per].some((id) => schema.findAttribute(id)?.entity !== rate.entity)) return undefined;
  const sumOf = (id: string): Term => ({ ...summary, summary: 'sum', term: attributeTerm(id) });
  const quotient = arithmetic(sumOf(of), '/', sumOf(per));
  return scale === 1 ? quotient : arithmetic(quotient, '*', constant(scale));
}

/** Rows for "Total" would count everything twice, unless the question picks among that column's values. */
function withoutTotals(things: Things, said: ReadonlySet<string>, schema: Schema): Things {
  const tests = schema.entity(things.entity).attributes.flatMap(({ id, hasTotals, values: all }) => {
    const values = hasTotals && !said.has(id) ? all.filter((value) => WHOLE_OF_KIND.test(String(value))) : [];
    return values.length > 0 ? not({ kind: 'is', term: attributeTerm(id), values }) : [];
  });
  return tests.length > 0 ? { ...things, where: [...things.where, ...tests] } : things;
}

/** The campaign with the best rate has it over all its days, and not on one of them. */
function rankedAsGroups(frame: Frame, schema: Schema): Frame {
  const { things, show } = frame;
  const { rank } = things;
  if (!rank || things.by || rank.term.kind !== 'attribute' || !schema.attribute(rank.term.attribute).ratio)
    return frame;
  const isLabel = (term: Term): boolean => term.kind === 'attribute' && typeOf(term, schema) === 'text';
  if (show.length === 0 || !show.every(isLabel)) return frame;
  const term = summaryOf(things.entity, 'average', rank.term);
  return { ...frame, things: { ...things, by: show, rank: { ...rank, term } }, show: [] };
}

const hasReport = memoised(({ catalog }: Schema): boolean =>
  catalog.entities.some(({ attributes }) =>
    attributes.some(({ isTally, ratio, hasTotals }) => isTally || ratio || hasTotals),
  ),
);

export function overReport(frame: Frame, sentence: Sentence): Frame {
  const { schema } = sentence;
  if (!hasReport(schema)) return frame;
  const said = conceptsIn(substituted(frame, (part) => ('by' in part ? { ...part, by: [] } : undefined)));
  const read = substituted(rankedAsGroups(frame, schema), (part) => {
    const term = part as Term;
    if (term.kind === 'share' && term.term.summary !== 'count') return term;
    if (term.kind !== 'aggregate') return undefined;
    const summary = gathers(term) ? term : { ...term, things: withoutTotals(term.things, said, schema) };
    if (term.summary === 'count') return tallied(summary, frame.things.where, sentence) ?? summary;
    return ((term.summary === 'sum' || term.summary === 'average') && pooled(summary, schema)) || summary;
  });
  const isSummed = read.things.by !== undefined || read.show.some(gathers);
  return isSummed ? { ...read, things: withoutTotals(read.things, said, schema) } : read;
}
