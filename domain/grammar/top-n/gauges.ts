import type { Sentence } from '../../lexicon/sentence.ts';
import { same } from '../../meaning/canonical.ts';
import { allOf, isConstrained, narrowedBy, sealed } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { impliedSummary, measureIn, plainTerms, roleOf, shapeOf } from '../../meaning/frames/frames.ts';
import type { Path, Term, Things } from '../../meaning/graph.ts';
import { isList, itemCount } from '../../meaning/lists.ts';
import { ofOneRow } from '../../meaning/ratios.ts';
import type { Schema } from '../../meaning/schema.ts';
import { amountOf, isAmount } from '../../meaning/sizes.ts';
import { attributeTerm, gathers, mapLeaves, seenFrom, sourceOf, summaryOf } from '../../meaning/terms.ts';
import { waysBetween } from '../attachment/ways.ts';
import { chain, just, marked, type Options } from '../rule.ts';

/** A measure as the head sees it: of each of its things, or of each group that they are gathered into. */
export interface Gauge {
  readonly things: Things;
  readonly term: Term;
}

/** Makes the aggregates of a term range over just these things. */
export function over(term: Term, things: Things): Term {
  if (!isConstrained(things)) return term;
  return mapLeaves(term, (leaf) =>
    leaf.kind === 'aggregate' && leaf.path?.length === 0
      ? { ...leaf, things: allOf(things.entity, ...leaf.things.where, ...sealed(things).where) }
      : leaf,
  );
}

/** The groups that a head's words may stand for: its attribute's values, or its label where rows share one. */
export function groupsOf(head: Frame, { schema }: Sentence): Options<Things> {
  if (head.things.by) return just(head.things, 'groups:already');
  const { label } = schema.entity(head.things.entity);
  const shown = plainTerms(head).filter((term) => term.kind !== 'thing');
  const by = shown.length > 0 ? shown : label.map((id) => attributeTerm(id));
  const isUnique = (term: Term): boolean =>
    term.kind === 'attribute' && term.path.length === 0 && schema.attribute(term.attribute).unique;
  if (by.length === 0 || by.some(isUnique)) return [];
  return just(
    { ...sealed(head.things), by },
    `groups:${shapeOf(head)}:${shown.length > 0 ? roleOf(by[0], schema) : 'own-label'}`,
    `groups:by=${Math.min(by.length, 3)}`,
  );
}

function summaryGauges(head: Frame, path: Path, summary: Term, sentence: Sentence): Options<Gauge> {
  const term = seenFrom(path, summary);
  const reach = path.length === 0 ? 'own' : sentence.schema.fansOut(path) ? 'many' : 'one';
  const own = path.length === 0 && !head.things.by && head.show.length === 0 && ofOneRow(summary);
  const eachThing = path.length > 0 && !head.things.by;
  return [
    ...just(
      eachThing && { things: head.things, term },
      `gauge:each:${reach}`,
      `gauge:each:${shapeOf(head)}:${roleOf(head.show[0], sentence.schema)}`,
    ),
    ...chain(groupsOf(head, sentence), (things) => just({ things, term }, `gauge:group:${reach}`)),
    ...just(own && { things: head.things, term: own }, 'gauge:direct:one', 'gauge:of-one-row'),
  ];
}

/** The summary that a plain term implies: what its figures come to, or how many values or dates it has. */
function impliedBy(term: Term, entity: string, path: Path, schema: Schema): Options<Term> {
  const source = sourceOf(term, schema);
  if (source?.role === 'measure' || term.kind === 'arithmetic') {
    const kind = `${!source || isAmount(source) ? 'size' : 'other'}:${path.length > 0 ? 'linked' : 'own'}`;
    return just(impliedSummary(entity, term, schema), 'gauge:implied-sum', `gauge:implied-sum:${kind}`);
  }
  if ((source?.type === 'text' && !source.unique) || term.kind === 'period')
    return just(summaryOf(entity, 'count', term, true), 'gauge:implied-count');
  return just(source?.type === 'date' && summaryOf(entity, 'count', term), 'gauge:events');
}

/** The ways in which a head can be measured. Things measure by their number, and an amount may be added up. */
export function gaugesOf(head: Frame, measure: Frame, sentence: Sentence): Options<Gauge> {
  const { schema } = sentence;
  const { entity, by, rank } = measure.things;
  const term = measureIn(measure);
  if (!term || (term.kind === 'share' && term.where.length === 0)) return [];
  if (by || (rank && !gathers(term)) || measure.order.length > 0) return [];
  return chain(waysBetween(head, measure, sentence), ({ path, things }) => {
    const summed = (summary: Term): Options<Gauge> => summaryGauges(head, path, over(summary, things), sentence);
    if (gathers(term)) {
      const size = measure.show.length === 0 && path.length > 0 && amountOf(schema.entity(entity));
      const bySize = size ? summed(summaryOf(entity, 'sum', size.term)) : [];
      return [...summed(term), ...marked(bySize, `gauge:size-of:${shapeOf(measure)}`)];
    }
    const seen = seenFrom(path, term);
    // "More than one label", "the most labels": a list measures a thing by how many items it has.
    if (isList(term) && path.length === 0 && !head.things.by && head.show.length === 0)
      return just({ things: head.things, term: itemCount(term, things) }, 'gauge:direct:one', 'gauge:items');
    const keys = head.things.by && [...head.things.by, ...head.show];
    const direct = !isList(term) && (!keys || keys.some((known) => same(known, seen) || known.kind === 'thing'));
    const narrowed = direct && narrowedBy(head.things, path, things, schema);
    const implied = path.length > 0 && !schema.fansOut(path) ? [] : impliedBy(term, entity, path, schema);
    return [
      ...just(
        narrowed && { things: narrowed, term: seen },
        `gauge:direct:${schema.fansOut(path) ? 'many' : 'one'}`,
        `gauge:direct:showing:${roleOf(head.show[0], schema)}`,
      ),
      ...implied.flatMap(({ meaning, features }) => marked(summed(meaning), ...features)),
    ];
  });
}
