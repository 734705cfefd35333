import type { Attribute, Entity } from '../catalog/catalog.ts';
import { occursIn, unique } from './canonical.ts';
import type { Condition, Order, Question, Term } from './graph.ts';
import { pathTo } from './model/grain.ts';
import { modelOf } from './model/model.ts';
import type { Schema } from './schema.ts';
import { amountOf, HEADLINE } from './sizes.ts';
import { attributeTerm, gathers, isMeasure, thingTerm } from './terms.ts';
import { withSides } from './timing.ts';

/** How many columns a list of things is filled up to. */
const TELLING = 3;

/** The names of the things that a row repeats, or their keys if they have none. */
function repeatedNames({ entity, path }: Extract<Term, { kind: 'thing' }>, schema: Schema): Term[] {
  const steps = schema.exitsOf(entity).filter(({ link, step }) => link.inner && step[0] === '>');
  return steps.flatMap(({ step, to }) => {
    const { key, label } = schema.entity(to);
    return (label.length > 0 ? label : key).map((id) => attributeTerm(id, [...path, step]));
  });
}

function identifying(term: Term, schema: Schema): Term[] {
  if (term.kind === 'position') return [];
  if (term.kind === 'length') return [term.term, term];
  if (term.kind !== 'thing') return [term];
  const { key, label, attributes, view, references = [] } = schema.entity(term.entity);
  // A line is known by its order and its product.
  if (label.length === 0 && references.length > 0 && !view) {
    const own = key.filter((id) => !references.some((each) => each.id === id));
    if (own.length === 0 || own.length < key.length)
      return [...repeatedNames(term, schema), ...own.map((id) => attributeTerm(id, term.path))];
  }
  // Where the key is the database's own, people know a thing with no name by its code: a tracking or invoice number.
  const isCode = ({ id, role, type, unique, empty }: Attribute): boolean =>
    role === 'id' && type === 'text' && unique && empty === 0 && !key.includes(id) && !schema.referenceOf(id);
  const code = label.length === 0 && attributes.find(isCode);
  const names = code ? [code.id] : label;
  const ids = key.length + names.length > 0 ? [...key, ...names] : attributes.slice(0, TELLING).map(({ id }) => id);
  return ids.map((id) => attributeTerm(id, term.path));
}

/** What people call the row that an attribute refers to, unless the attribute holds that already. */
function referredLabel(term: Term, schema: Schema): Term[] {
  const reference = term.kind === 'attribute' && schema.referenceOf(term.attribute);
  if (!reference || reference.many || term.kind !== 'attribute') return [];
  const { label } = schema.entity(reference.to);
  const isHeld = label.includes(reference.far[0]?.id ?? '');
  return isHeld ? [] : label.map((id) => attributeTerm(id, [...term.path, reference.step]));
}

/** What a condition tests, unless that would be the same in every row. */
function tested(condition: Condition): Term[] {
  if (condition.kind === 'not')
    return condition.condition.kind === 'empty' ? [condition.condition.term] : tested(condition.condition);
  if ('conditions' in condition)
    return condition.conditions.flatMap((each) => ('term' in each ? [each.term] : tested(each)));
  return 'term' in condition && condition.kind !== 'empty' ? [condition.term] : [];
}

/** A sum of money with no name of its own is known by when it moved, whom it concerned and how much it was. */
function entryOf(entity: Entity): Term[] {
  const size = amountOf(entity);
  if (!size?.isMoney || size.merit < HEADLINE || size.term.kind !== 'attribute') return [];
  if (entity.label.length > 0) return entity.kind === 'event' ? [size.term] : [];
  const party =
    entity.attributes.find(({ kind }) => kind === 'organisation' || kind === 'person') ??
    entity.attributes.find(({ words }) => words.at(-1) === 'description');
  return [...[entity.date, party?.id].flatMap((id) => (id ? attributeTerm(id) : [])), size.term];
}

/** The columns that its concept says matter. */
function toldByConcept(entity: Entity, schema: Schema): Term[] {
  const model = modelOf(entity.id, schema);
  const concept = model?.concepts.find((each) => each.shows && model.homeOf(each) === entity);
  return (concept?.shows?.split(/\s+/) ?? []).flatMap((role) => {
    const attribute = model?.attribute(role);
    const path = attribute && pathTo(entity.id, attribute.entity, schema);
    return path && !schema.fansOut(path) && !schema.referenceOf(attribute.id) ? attributeTerm(attribute.id, path) : [];
  });
}

/** The order asked for; otherwise that of the ranking, or of the groups. */
export function orderOf({ things, order }: Question): readonly Order[] {
  if (order.length > 0) return order;
  const rising = (terms: readonly Term[] = []): Order[] =>
    terms.filter((term) => term.kind !== 'thing').map((term) => ({ term, direction: 'low' }));
  return things.rank ? [...rising(things.rank.per), things.rank] : rising(things.by);
}

/** The columns of the answer: those asked for, and the few that make sense of them. */
export function columnsOf(question: Question, schema: Schema): Term[] {
  const { things, show, order, distinct } = question;
  const entity = schema.entity(things.entity);
  const isGrouped = things.by !== undefined || show.some(gathers);
  const labelOf = (term: Term): Term[] => (isGrouped || distinct ? [] : referredLabel(term, schema));
  const expand = (terms: readonly Term[]): Term[] =>
    unique(terms.flatMap((term) => [...identifying(term, schema).flatMap(withSides), ...labelOf(term)]));
  const reasons = [...(things.rank ? [things.rank.term] : []), ...order.map(({ term }) => term)]
    .filter((term) => term.kind !== 'position' && (term.kind !== 'thing' || term.path.length > 0))
    .flatMap(withSides);
  const per = things.rank?.per ?? [];
  if (isGrouped) {
    const measures = (things.having ?? []).flatMap(tested).filter(isMeasure).flatMap(withSides);
    const isShown = (term: Term): boolean =>
      term.kind === 'thing' &&
      show.some((shown) => shown.kind === 'attribute' && schema.attribute(shown.attribute).entity === term.entity);
    const asked = expand(show);
    const keys = expand((things.by ?? []).filter((term) => !isShown(term)));
    return unique([...keys.filter((key) => !occursIn(key, asked)), ...asked, ...reasons, ...measures]);
  }
  if (things.from) {
    const context = show.length === 0 || !distinct ? columnsOf(things.from, schema) : [];
    const told = context.filter((term) => show.length === 0 || !isMeasure(term));
    return unique([...told.map((term): Term => ({ kind: 'result', term })), ...show, ...reasons]);
  }
  if (show.length === 0) {
    const asked = expand([...per, thingTerm(entity.id), ...reasons, ...things.where.flatMap(tested)]);
    const others = entity.attributes.filter(({ role }) => role !== 'id').map(({ id }) => attributeTerm(id));
    // Things with no name of their own are known by those that they refer to.
    const references = entity.label.length > 0 ? [] : entity.attributes.filter(({ id }) => schema.referenceOf(id));
    const referred = references.slice(0, 2).flatMap(({ id }) => referredLabel(attributeTerm(id), schema));
    const context = question.isBrief ? [] : [...entryOf(entity), ...toldByConcept(entity, schema)];
    const told = unique([...asked, ...referred, ...context]);
    return unique([...told, ...others]).slice(0, Math.max(TELLING, told.length));
  }
  const asked = expand([...per, ...show]);
  const names = [...entity.key, ...entity.label];
  const isNamed = asked.some(
    (term) => term.kind === 'attribute' && term.path.length === 0 && names.includes(term.attribute),
  );
  const label = entity.label.length > 0 ? entity.label : entity.key.length === 1 ? entity.key : [];
  const context = isNamed || distinct ? [] : label.map((id) => attributeTerm(id));
  // Rows that were asked for by several values are told apart by them.
  const picking = things.where.flatMap((each) => (each.kind === 'is' && each.values.length > 1 ? each.term : []));
  return unique([...(distinct ? [] : picking), ...context, ...asked, ...reasons]);
}

/** The columns without which the answer would not be one. */
export function askedColumns({ things, show }: Question, schema: Schema): Term[] {
  const terms: readonly Term[] = show.length > 0 ? show : [thingTerm(things.entity)];
  return terms.flatMap((term) => (term.kind === 'thing' ? identifying(term, schema).slice(-1) : [term]));
}
