/** "Who has spent over $500" tests what each one's rows come to, and not any one of the rows. */

import type { Feature } from '../../chart/feature.ts';
import { phraseFinder } from '../../lexicon/senses/keywords.ts';
import type { Sentence } from '../../lexicon/sentence.ts';
import { unique } from '../../meaning/canonical.ts';
import { allOf, isPicked, partedAlong } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { addsUp, isGathered, roleOf, soleTerm, withThings } from '../../meaning/frames/frames.ts';
import type { Condition, Path, Term, Things } from '../../meaning/graph.ts';
import type { Schema } from '../../meaning/schema.ts';
import { HERE, isMeasure, someLeaf, sourceOf, summaryOf, typeOf } from '../../meaning/terms.ts';
import { just, type Options } from '../rule.ts';

type Threshold = Extract<Condition, { kind: 'compare' }>;

function thresholdIn({ where }: Things, schema: Schema): Threshold | undefined {
  return where.find((each): each is Threshold => {
    if (each.kind !== 'compare' || each.to.kind !== 'constant' || each.to.value === 0 || isMeasure(each.term))
      return false;
    const isOwn = !someLeaf(each.term, (leaf) => leaf.kind === 'attribute' && leaf.path.length > 0);
    return (
      isOwn &&
      typeOf(each.term, schema) === 'number' &&
      sourceOf(each.term, schema)?.role !== 'year' &&
      addsUp(each.term, schema)
    );
  });
}

/** The way to the rows of which a threshold is said. */
function pathToThreshold(things: Things, schema: Schema): Path | undefined {
  if (thresholdIn(things, schema)) return HERE;
  for (const each of things.where) {
    const rest = each.kind === 'related' && each.step && !isPicked(each.things) && pathToThreshold(each.things, schema);
    if (rest) return [each.step as string, ...rest];
  }
  return undefined;
}

const findInTotal = phraseFinder([['total', 'in total, altogether, all told']]);

function featuresOf({ term, to }: Threshold, head: string, sentence: Sentence): Feature[] {
  const source = sourceOf(term, sentence.schema);
  const isBeyond = to.kind === 'constant' && to.value > Number(source?.max);
  const isSaid = findInTotal(sentence).length > 0;
  return [
    'threshold:of-total',
    `threshold:${isBeyond ? 'beyond-any-row' : 'within-a-row'}`,
    `threshold:of:${head}`,
    isSaid && 'threshold:total-said',
  ];
}

export function byTotals(frame: Frame, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const path = isPicked(frame.things) || isGathered(frame) ? undefined : pathToThreshold(frame.things, schema);
  if (!path) return [];
  const last = path.at(-1);
  const entity = last ? schema.crossing(last).to : frame.things.entity;
  const { near, far } = partedAlong(frame.things, path, entity);
  const threshold = thresholdIn(far, schema);
  if (!threshold) return [];
  const rows = allOf(entity, ...far.where.filter((each) => each !== threshold));
  const total = summaryOf(entity, 'sum', threshold.term);
  const key = soleTerm(frame);
  if (
    key?.kind === 'attribute' &&
    ['category', 'name', 'label'].includes(roleOf(key, schema)) &&
    !schema.attribute(key.attribute).unique
  ) {
    const summed: Term = path.length > 0 ? { ...total, path, things: rows } : total;
    const things = { ...(path.length > 0 ? near : rows), by: [key], having: [{ ...threshold, term: summed }] };
    return just({ ...frame, things }, ...featuresOf(threshold, 'value', sentence));
  }
  if (!schema.fansOut(path)) return [];
  const test = { ...threshold, term: { ...total, path, things: rows } };
  const head = schema.entity(frame.things.entity).kind;
  return just(
    withThings({ ...frame, things: near }, { where: [...near.where, test] }),
    ...featuresOf(threshold, head, sentence),
  );
}

/** "Clients with over $10k this year": a period that is said of the rows is that of their total. */
export function totalsInPeriod(frame: Frame): Frame {
  const { things } = frame;
  const test = things.where.find(
    (each) => each.kind === 'compare' && each.term.kind === 'aggregate' && each.term.path?.length,
  );
  if (test?.kind !== 'compare' || test.term.kind !== 'aggregate' || !test.term.path) return frame;
  const own = test.term.things;
  const { near, far } = partedAlong(things, test.term.path, own.entity);
  if (isPicked(far) || far.where.length === 0 || far.where.some(({ kind }) => kind !== 'during')) return frame;
  const narrowed = { ...test, term: { ...test.term, things: { ...own, where: unique([...own.where, ...far.where]) } } };
  return { ...frame, things: { ...near, where: near.where.map((each) => (each === test ? narrowed : each)) } };
}
