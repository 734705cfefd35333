/** What the words that point back at an answer stand for. */

import { occursIn, same, unique } from '../../meaning/canonical.ts';
import { all, allOf, comparing, groupedWith, isPicked, not, relate, sealed } from '../../meaning/conditions.ts';
import { conditionsIn } from '../../meaning/frames/condition-lists.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import { frameOf, roleOf, soleTerm } from '../../meaning/frames/frames.ts';
import type { Condition, Term, Things } from '../../meaning/graph.ts';
import { modelOf } from '../../meaning/model/model.ts';
import { reversePath, type Schema } from '../../meaning/schema.ts';
import { attributeTerm, gathers, sourceOf } from '../../meaning/terms.ts';
import { finish } from '../questions/finish.ts';

export const thingsFrame = (things: Things): Frame => frameOf(things.entity, { things, named: true });

/** The rows that an answer was drawn from. Their picking is closed, so that "of those" cannot change it. */
export function scopeOf(frame: Frame, schema: Schema): Things {
  const { things } = finish(frame, schema) ?? frame;
  return things.by && !things.having && !things.rank ? allOf(things.entity, ...things.where) : sealed(things);
}

/** "They": those rows, or after a highest value or a share, the ones that have it. */
export function referentOf(frame: Frame, schema: Schema): Frame {
  const things = scopeOf(frame, schema);
  const term = frame.things.by ? undefined : soleTerm(frame);
  if (term?.kind === 'share') return thingsFrame(allOf(things.entity, ...things.where, ...term.where));
  if (term?.kind !== 'aggregate' || !gathers(term) || !term.term) return thingsFrame(things);
  // What is owed is that of the rows that still owe something.
  const isDebt =
    term.summary === 'sum' &&
    sourceOf(term, schema)?.id === (modelOf(things.entity, schema)?.attribute('debt')?.id ?? '');
  if (isDebt && !isPicked(things))
    return thingsFrame(allOf(things.entity, ...unique([...things.where, comparing(term.term, '>', 0)])));
  if (term.summary !== 'min' && term.summary !== 'max') return thingsFrame(things);
  const rank = { term: term.term, direction: term.summary === 'max' ? 'high' : 'low', limit: 1 } as const;
  return thingsFrame(sealed({ ...things, rank }));
}

/** The linked things that an answer named, when it named nothing else: the assignee of a ticket. */
export function shownThings(frame: Frame, schema: Schema): Frame | undefined {
  const term = soleTerm(frame);
  if (term?.kind !== 'attribute' && term?.kind !== 'thing') return undefined;
  const reference = term.kind === 'attribute' ? schema.referenceOf(term.attribute) : undefined;
  const path = reference ? [...term.path, reference.step] : term.path;
  const last = path.at(-1);
  if (!last) return undefined;
  return thingsFrame(allOf(schema.crossing(last).to, ...relate(reversePath(path), scopeOf(frame, schema), schema)));
}

/** The things of other tables that a question named outright, as "who drove trip 7" names a trip. */
export function namedThings(frame: Frame, schema: Schema): Frame[] {
  const names = conditionsIn(frame).flatMap((each) => {
    const source = each.kind === 'is' && each.values.length === 1 ? sourceOf(each.term, schema) : undefined;
    if (!source?.unique || source.entity === frame.things.entity) return [];
    return /^(id|label)$/.test(roleOf(attributeTerm(source.id), schema)) ? thingsFrame(allOf(source.entity, each)) : [];
  });
  return unique(names);
}

/** After "Ada's last order", "she" is Ada with all her orders, though she has no table of her own. */
export function namedParties(frame: Frame, schema: Schema): Frame[] {
  const { entity, where, rank } = frame.things;
  const isParty = (each: Condition): boolean => {
    const source = each.kind === 'is' && each.values.length === 1 ? sourceOf(each.term, schema) : undefined;
    return !!source && !source.unique && (source.kind === 'person' || source.role === 'name' || !!source.isParty);
  };
  const isPicking =
    rank !== undefined || frame.show.some((term) => term.kind === 'aggregate' && term.summary === 'max');
  return isPicking ? where.filter(isParty).map((each) => thingsFrame(allOf(entity, each))) : [];
}

/** "The others": those that the latest narrowing left out. */
export function othersOf(frame: Frame, before: Frame | undefined, schema: Schema): Frame | undefined {
  const { entity, where } = scopeOf(frame, schema);
  const [only] = where;
  const picked = where.length === 1 && only?.kind === 'related' && !only.step && isPicked(only.things) && only.things;
  const earlier = before?.things.entity === entity ? scopeOf(before, schema).where : [];
  if (picked) return thingsFrame(allOf(entity, ...picked.where, not(only)));
  if (where.length === 0) return undefined;
  const added = where.filter((each) => !occursIn(each, earlier));
  const denied = added.length > 0 ? added : where;
  return thingsFrame(allOf(entity, ...where.filter((each) => !denied.includes(each)), not(all(denied))));
}

/** "And who doesn't": the same rows but for one thing that was said of them with a yes or a no. Of several, any may be meant. */
export function flipped(frame: Frame, schema: Schema): Frame[] {
  const { entity, where } = scopeOf(frame, schema);
  const isPolar = (each: Condition): boolean =>
    each.kind === 'not'
      ? each.condition.kind === 'empty' || isPolar(each.condition)
      : each.kind === 'empty' || (each.kind === 'is' && roleOf(each.term, schema) === 'flag');
  return where
    .filter(isPolar)
    .map((polar) => thingsFrame(allOf(entity, ...where.map((each) => (each === polar ? not(each) : each)))));
}

/** "That city": the term has the value that it has for some of these things. */
export const sharing = (term: Term, things: Things): Condition =>
  things.where.find((each) => each.kind === 'is' && same(each.term, term)) ?? groupedWith(things, [term]);
