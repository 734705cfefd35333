/** Carries meanings between a table as it is stored and the things inside it. */

import { innerLinkId } from '../catalog/unfold.ts';
import { same } from './canonical.ts';
import { allOf, isConstrained, relate } from './conditions.ts';
import type { Condition, Path, Question, Term, Things } from './graph.ts';
import { reversePath, type Schema } from './schema.ts';
import { substituted } from './substitution.ts';
import { attributeTerm, HERE, joinPaths, mapLeaves } from './terms.ts';
import { isWellFormed } from './well-formed.ts';

type Asking = Pick<Question, 'things' | 'show' | 'order'>;

/** The way from a stored row to a thing that it repeats, which is empty for anything else. */
export function pathInto(entity: string, schema: Schema): Path {
  const { view } = schema.entity(entity);
  if (view?.kind !== 'repeated') return HERE;
  const { step, from } = schema.crossing(`>${innerLinkId(entity)}`);
  return [...pathInto(from, schema), step];
}

/** It is the stored rows themselves, or a thing that they repeat. */
export function isRepeatedIn(entity: string, rows: string, schema: Schema): boolean {
  const { view } = schema.entity(entity);
  return entity === rows || (view?.kind === 'repeated' && view.rows === rows);
}

/** The one way between two entities of the same stored table. */
export const innerPath = (from: string, to: string, schema: Schema): Path =>
  joinPaths(reversePath(pathInto(from, schema)), pathInto(to, schema));

/** The stored rows that some things lie in. */
export function storedRows(things: Things, schema: Schema): Things {
  const { view } = schema.entity(things.entity);
  if (view?.kind !== 'repeated') return things;
  return allOf(view.rows, ...relate(pathInto(things.entity, schema), things, schema));
}

const bridge = (from: string, to: string, schema: Schema): Path =>
  schema.entity(to).view?.rows === from ? pathInto(to, schema) : HERE;

/** A path that ends at `end`, with the steps into things that it left out. */
function bridged(start: string, path: Path, end: string, schema: Schema): Path {
  const [step, ...rest] = path;
  if (!step) return bridge(start, end, schema);
  const { from, to } = schema.crossing(step);
  return [...bridge(start, from, schema), step, ...bridged(to, rest, end, schema)];
}

function liftedTerm(term: Term, at: string, schema: Schema): Term {
  return mapLeaves(term, (leaf) => {
    if (leaf.kind === 'attribute')
      return { ...leaf, path: bridged(at, leaf.path, schema.attribute(leaf.attribute).entity, schema) };
    if (leaf.kind === 'thing') return { ...leaf, path: bridged(at, leaf.path, leaf.entity, schema) };
    if (leaf.kind !== 'aggregate') return leaf;
    const things = liftedThings(leaf.things, schema);
    const path = leaf.path && bridged(at, leaf.path, things.entity, schema);
    return { ...leaf, path, things, term: leaf.term && liftedTerm(leaf.term, things.entity, schema) };
  });
}

function liftedCondition(condition: Condition, at: string, schema: Schema): Condition {
  const inside = (owner: string, moved: Condition): Condition =>
    relate(bridge(at, owner, schema), allOf(owner, moved), schema)[0] as Condition;
  if (condition.kind === 'not') return { ...condition, condition: liftedCondition(condition.condition, at, schema) };
  if ('conditions' in condition)
    return { ...condition, conditions: condition.conditions.map((each) => liftedCondition(each, at, schema)) };
  if (condition.kind === 'related') {
    const moved = { ...condition, things: liftedThings(condition.things, schema) };
    return condition.step ? inside(schema.crossing(condition.step).from, moved) : moved;
  }
  const { term } = condition;
  const to = condition.kind === 'compare' ? condition.to : undefined;
  if (term.kind === 'attribute' && term.path.length === 0 && (to?.kind ?? 'constant') === 'constant')
    return inside(schema.attribute(term.attribute).entity, condition);
  const moved = { ...condition, term: liftedTerm(term, at, schema) };
  return moved.kind === 'compare' ? { ...moved, to: liftedTerm(moved.to, at, schema) } : moved;
}

export function liftedThings(things: Things, schema: Schema): Things {
  const { entity, where, by, having, rank } = things;
  const terms = (all: readonly Term[]): Term[] => all.map((each) => liftedTerm(each, entity, schema));
  return {
    ...things,
    where: where.map((each) => liftedCondition(each, entity, schema)),
    ...(by && { by: terms(by) }),
    ...(having && { having: having.map((each) => liftedCondition(each, entity, schema)) }),
    ...(rank && { rank: { ...rank, term: liftedTerm(rank.term, entity, schema), per: rank.per && terms(rank.per) } }),
  };
}

/** The way to the thing whose amount a term sums up on each of its rows. */
function pathOfRepeated(term: Term, schema: Schema): Path {
  const isPlain = term.kind === 'aggregate' && term.path?.length === 0 && term.things.where.length === 0;
  const path = isPlain && term.term?.kind === 'attribute' ? term.term.path : HERE;
  return schema.staysInRow(path) ? path : HERE;
}

/** What the rows repeat is summed up once for each thing. */
function countedOnce<Meaning extends Asking>(meaning: Meaning, schema: Schema): Meaning {
  const { things, show } = meaning;
  const once = (term: Term, path: Path): Term => {
    if (term.kind !== 'aggregate' || term.term?.kind !== 'attribute') return term;
    const owner = schema.attribute(term.term.attribute).entity;
    return { ...term, path, things: allOf(owner), term: attributeTerm(term.term.attribute) };
  };
  const onceEach = (part: object): Term | undefined => {
    const term = part as Term;
    if (term.kind !== 'aggregate') return undefined;
    const path = pathOfRepeated(term, schema);
    return path.length > 0 ? once(term, path) : term;
  };
  if (things.by) return substituted(meaning, onceEach);
  const [path, ...others] = show.map((term) => pathOfRepeated(term, schema));
  if (!path?.length || others.some((other) => !same(other, path))) return meaning;
  const owner = schema.crossing(path.at(-1) as string).to;
  const where = isConstrained(things) ? relate(reversePath(path), things, schema) : [];
  return { ...meaning, things: allOf(owner, ...where), show: show.map((term) => once(term, HERE)) };
}

/** A meaning that names a table's columns as the row's own, with each reached through the thing that now has it. */
export function lifted<Meaning extends Asking>(meaning: Meaning, schema: Schema): Meaning {
  if (isWellFormed(meaning, schema)) return meaning;
  const { things, show, order } = meaning;
  const term = (each: Term): Term => liftedTerm(each, things.entity, schema);
  const orders = order.map((each) => ({ ...each, term: term(each.term) }));
  return countedOnce({ ...meaning, things: liftedThings(things, schema), show: show.map(term), order: orders }, schema);
}
