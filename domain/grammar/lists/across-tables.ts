/** "Revenue and number of tickets by customer": figures of two tables, each taken for the things that both lead to. */

import type { Sentence } from '../../lexicon/sentence.ts';
import { allOf, isPicked } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { isGathered, isSettled, roleOf, showsAmounts } from '../../meaning/frames/frames.ts';
import type { Condition, Path, Term, Things } from '../../meaning/graph.ts';
import { reversePath, reverseStep, type Schema } from '../../meaning/schema.ts';
import { attributeTerm, gathers, isMeasure, seenFrom, sourceOf } from '../../meaning/terms.ts';
import { perThing } from '../groups/per-thing.ts';
import { summarise } from '../measures/summarise.ts';
import { chain, just, type Options } from '../rule.ts';
import { over } from '../top-n/gauges.ts';

type Owner = Extract<Term, { kind: 'thing' }>;

const isOutward = (path: Path, schema: Schema): boolean => path.length > 0 && !schema.fansOut(path);

/** The things that a frame's one key is, or is an attribute of. A reference stands for what it refers to. */
function ownerOf(key: Term | undefined, schema: Schema): Owner | undefined {
  if (key?.kind === 'thing') return key;
  if (key?.kind !== 'attribute') return undefined;
  const reference = schema.referenceOf(key.attribute);
  const [entity, path] = reference
    ? [reference.to, [...key.path, reference.step]]
    : [schema.attribute(key.attribute).entity, key.path];
  return { kind: 'thing', entity, path };
}

/** The party that a key's names meet at, seen from the rows that are grouped. */
function partyAt(key: Term, { entity }: Things, schema: Schema): Owner | undefined {
  const ids = key.kind === 'thing' ? schema.entity(key.entity).label : key.kind === 'attribute' ? [key.attribute] : [];
  const at = schema.attributesAmong(ids).find(({ meets }) => meets?.nouns)?.meets?.at ?? '';
  const path = schema.has(at) ? schema.paths(entity, at).find((each) => isOutward(each, schema)) : undefined;
  return path && { kind: 'thing', entity: at, path };
}

/** Grouped figures, as figures of the things that they are grouped by. */
function ofOwners(frame: Frame, schema: Schema): Frame | undefined {
  const { things, show } = frame;
  const isTurned = show.some((term) => term.kind === 'aggregate' && term.path?.length) && !isGathered(frame);
  if (!things.by) return isTurned && show[0]?.kind === 'thing' && !things.rank ? frame : undefined;
  const [key, second] = things.by;
  const party = key && partyAt(key, things, schema);
  const owner = party ?? ownerOf(key, schema);
  if (!key || !owner || second || things.rank || things.having || !isOutward(owner.path, schema)) return undefined;
  const turned = perThing({ ...frame, things: { ...things, by: [owner] }, show: show.filter(isMeasure) }, schema);
  if (turned.things.entity !== owner.entity) return undefined;
  const isOfKind =
    !party && key.kind === 'attribute' && !schema.referenceOf(key.attribute) && roleOf(key, schema) !== 'label';
  return isOfKind
    ? {
        ...turned,
        things: { ...turned.things, by: [attributeTerm(key.attribute)] },
        show: turned.show.filter(isMeasure),
      }
    : turned;
}

/** A figure as a summary: an amount is added up, and things are counted. */
function figuresOf(frame: Frame, sentence: Sentence): Options<Frame> {
  if (isPicked(frame.things) || !isSettled(frame)) return [];
  if (isGathered(frame)) return just(frame.show.every(gathers) && frame);
  if (showsAmounts(frame, sentence.schema)) return summarise(frame, ['sum'], sentence);
  return frame.show.length === 0 && frame.named ? summarise(frame, ['count'], sentence) : [];
}

/** A period that is said once is that of both figures. */
function datedLike(things: Things, model: Things, schema: Schema): Things {
  const { date } = schema.entity(things.entity);
  const period = model.where.find(({ kind }) => kind === 'during');
  const isDated = things.where.some(({ kind }) => kind === 'during');
  if (period?.kind !== 'during' || isDated || !date || schema.attribute(date).type !== 'date') return things;
  return { ...things, where: [...things.where, { ...period, term: attributeTerm(date) }] };
}

export function acrossTables(grouped: Frame, other: Frame, isFirst: boolean, sentence: Sentence): Options<Frame> {
  const { schema } = sentence;
  const owners = other.things.entity !== grouped.things.entity && ofOwners(grouped, schema);
  if (!owners || schema.paths(other.things.entity, grouped.things.entity).some((path) => schema.isInner(path)))
    return [];
  const [keys, figures] = [owners.show.filter((term) => !isMeasure(term)), owners.show.filter(isMeasure)];
  const model = figures.find((term) => term.kind === 'aggregate')?.things;
  const [path] = schema.paths(other.things.entity, owners.things.entity).filter((each) => isOutward(each, schema));
  if (!path) return [];
  return chain(figuresOf(other, sentence), ({ things, show }) => {
    const rows = model ? datedLike(things, model, schema) : things;
    const added = show.map((term) => seenFrom(reversePath(path), over(term, rows)));
    const all = isFirst ? [...added, ...figures] : [...figures, ...added];
    return just(
      { ...owners, show: [...keys, ...all] },
      'list:across-tables',
      path.length > 2 && 'list:across-tables:far',
    );
  });
}

/** A period is that of every figure, and what else is said of one table narrows that table's figure. */
export function narrowedAcross(frame: Frame, filter: Frame, schema: Schema): Frame | undefined {
  const figures = frame.show.filter((term) => term.kind === 'aggregate').filter(({ path }) => path?.length);
  if (new Set(figures.map(({ things }) => things.entity)).size < 2 || isGathered(frame)) return undefined;
  if (filter.show.length > 0 || filter.named || isPicked(filter.things)) return undefined;
  const { things: said } = filter;
  const isPeriod = said.where.length === 1 && said.where[0]?.kind === 'during';
  if (!figures.some(({ things }) => things.entity === said.entity)) return undefined;
  const narrowed = (things: Things): Things => {
    const rest = isPeriod ? { ...things, where: things.where.filter(({ kind }) => kind !== 'during') } : things;
    if (things.entity === said.entity) return { ...rest, where: [...rest.where, ...said.where] };
    return isPeriod ? datedLike(rest, said, schema) : things;
  };
  const change = (term: Term): Term =>
    term.kind === 'aggregate' && figures.includes(term) ? { ...term, things: narrowed(term.things) } : term;
  return { ...frame, show: frame.show.map(change) };
}

/** "For Globex", said of a column that leads to a party: the condition as one on that party. */
export function asRelated(condition: Condition | undefined, { entity }: Things, schema: Schema): Condition | undefined {
  const source = condition?.kind === 'is' ? sourceOf(condition.term, schema) : undefined;
  const exit =
    source &&
    schema
      .exitsOf(entity)
      .find(({ step, link, near }) => step[0] === '>' && link.by && near[0]?.column === source.column);
  if (!condition || !exit) return condition;
  const back = { kind: 'related', step: reverseStep(exit.step), things: allOf(entity, condition) } as const;
  return { kind: 'related', step: exit.step, things: allOf(exit.to, back) };
}
