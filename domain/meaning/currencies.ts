/** Amounts in different currencies are never added or compared: a question that would is asked of each currency. */

import type { Attribute } from '../catalog/catalog.ts';
import { occursIn, same, unique } from './canonical.ts';
import { columnsOf } from './columns.ts';
import { conceptsIn } from './concepts.ts';
import type { Aggregate, Condition, Question, Term, Things } from './graph.ts';
import type { Schema } from './schema.ts';
import { substituted } from './substitution.ts';
import { arithmetic, attributeTerm, gathers, HERE, seenFrom, thingTerm } from './terms.ts';

export const rateOf = ({ entity }: Attribute, schema: Schema): Attribute | undefined =>
  schema.entity(entity).attributes.find(({ converts }) => converts);

/** The one currency that the data has these amounts in too, or the rates for. */
export const homeCurrencyOf = (amount: Attribute, schema: Schema): string | undefined =>
  schema.findAttribute(amount.converted ?? '')?.currency ?? rateOf(amount, schema)?.converts?.into;

function isAtRate(part: object, schema: Schema): boolean {
  const term = part as Term;
  if (term.kind !== 'arithmetic' || term.right.kind !== 'attribute') return false;
  return schema.attribute(term.right.attribute).converts?.operation === term.operation;
}

/** The term that gives the currency of an amount, where that differs from row to row. */
export function currencyOf(term: Term, schema: Schema): Term | undefined {
  switch (term.kind) {
    case 'attribute': {
      const { entity, currencyFrom = '' } = schema.attribute(term.attribute);
      const source = schema.findAttribute(currencyFrom);
      const ways = source?.entity === entity ? [HERE] : schema.paths(entity, source?.entity ?? '');
      const path = ways.find((way) => !schema.fansOut(way));
      return path && seenFrom(term.path, attributeTerm(currencyFrom, path));
    }
    case 'aggregate': {
      const own = term.summary === 'count' || !term.term ? undefined : currencyOf(term.term, schema);
      return own && term.path ? seenFrom(term.path, own) : undefined;
    }
    case 'result': {
      const own = currencyOf(term.term, schema);
      return own && { kind: 'result', term: own };
    }
    case 'arithmetic':
      return isAtRate(term, schema) ? undefined : (currencyOf(term.left, schema) ?? currencyOf(term.right, schema));
    case 'share':
    case 'change':
    case 'timed':
    case 'place':
      return currencyOf(term.term, schema);
    default:
      return undefined;
  }
}

/** The amounts in a meaning that differ in currency from row to row. */
export const mixedIn = (meaning: unknown, schema: Schema): Attribute[] =>
  schema
    .attributesAmong(conceptsIn(substituted(meaning, (part) => (isAtRate(part, schema) ? {} : undefined))))
    .filter(({ currencyFrom }) => currencyFrom);

const isMixed = (meaning: unknown, schema: Schema): boolean => mixedIn(meaning, schema).length > 0;

/** The conditions leave only one value of an attribute. */
function fixes(conditions: readonly Condition[], currency: Term): boolean {
  return conditions.some((each) => {
    if (each.kind === 'all') return fixes(each.conditions, currency);
    if (each.kind === 'related') return fixes(each.things.where, currency);
    const isOne = each.kind === 'is' && new Set(each.values.map((value) => String(value).toUpperCase())).size === 1;
    return isOne && same({ ...each.term, path: HERE }, { ...currency, path: HERE });
  });
}

const termsOf = (conditions: readonly Condition[] = []): Term[] =>
  conditions.flatMap((each) => ('term' in each ? each.term : 'conditions' in each ? termsOf(each.conditions) : []));

function currenciesOf(terms: readonly Term[], { where, from }: Things, schema: Schema): Term[] {
  const open = terms.flatMap((term) => {
    const currency = currencyOf(term, schema);
    // An answer that needed no column of currencies is in one.
    const columns = from && currency?.kind === 'result' && withCurrencies(columnsOf(from, schema), schema);
    if (columns && !occursIn(currency.term, columns)) return [];
    const own = term.kind === 'aggregate' ? term.things.where : [];
    return currency && !fixes([...where, ...own], currency) ? currency : [];
  });
  return unique(open);
}

/** Groups are parted by currency, and each currency has a ranking of its own. */
function parted(things: Things, outputs: readonly Term[], schema: Schema): Things {
  const { rank, by, having } = things;
  const ranked = currenciesOf(rank ? [rank.term] : [], things, schema);
  const isGrouped = by !== undefined || outputs.some(gathers);
  const summed = isGrouped ? currenciesOf([...outputs, ...termsOf(having)], things, schema) : [];
  const per = ranked.length > 0 && rank ? { rank: { ...rank, per: unique([...(rank.per ?? []), ...ranked]) } } : {};
  const keys = unique([...(by ?? []), ...summed, ...(by ? ranked : [])]);
  return { ...things, ...per, ...(keys.length > 0 && { by: keys }) };
}

/** What each customer paid is no one figure, so customers become groups, one for each of their currencies. */
function asGroups(question: Question, schema: Schema): Question {
  const { things, show, order } = question;
  const isSummed = (term: Term): boolean =>
    term.kind !== 'attribute' && schema.fansOut(pathOf(currenciesOf([term], things, schema)[0]));
  const having = things.where.filter((each) => termsOf([each]).some(isSummed));
  const terms = [...show, ...order.map(({ term }) => term), ...(things.rank ? [things.rank.term] : [])];
  if (things.by || show.some(gathers) || (having.length === 0 && !terms.some(isSummed))) return question;
  const thing: Term = thingTerm(things.entity);
  const where = things.where.filter((each) => !having.includes(each));
  return { ...question, things: { ...things, where, by: [thing], ...(having.length > 0 && { having }) } };
}

const pathOf = (term: Term | undefined): readonly string[] => (term?.kind === 'attribute' ? term.path : HERE);

/** The parts of a question inside its conditions: other things that are ranked, and averages to compare with. */
function within(conditions: readonly Condition[], schema: Schema): readonly Condition[] {
  return substituted(conditions, (part) => {
    const each = part as Condition;
    if (each.kind === 'related')
      return { ...each, things: parted({ ...each.things, where: within(each.things.where, schema) }, [], schema) };
    if (each.kind !== 'compare' || each.to.kind !== 'aggregate' || each.to.path || !each.to.term) return undefined;
    const currency = currencyOf(each.to.term, schema);
    const isAlike = currency && !each.to.same && same(currency, currencyOf(each.term, schema));
    return isAlike ? { ...each, to: { ...each.to, same: currency } } : undefined;
  });
}

function split(asked: Question, schema: Schema): Question {
  const question = asGroups(asked, schema);
  const { show, order } = question;
  const sorting = order.map(({ term }) => term);
  const from = question.things.from && { from: split(question.things.from, schema) };
  const inner = { ...question.things, ...from, where: within(question.things.where, schema) };
  const things = parted(inner, [...show, ...sorting], schema);
  const first = currenciesOf(sorting, things, schema).map((term) => ({ term, direction: 'low' }) as const);
  return { ...question, things, order: [...first, ...order] };
}

const converted = (question: Question, schema: Schema): Question =>
  substituted(question, (part) => {
    const term = part as Term;
    if (isAtRate(term, schema)) return term;
    if (term.kind !== 'attribute') return undefined;
    const own = schema.attribute(term.attribute);
    const twin = schema.findAttribute(own.converted ?? '');
    if (twin?.entity === own.entity) return { ...term, attribute: twin.id };
    const rate = own.currencyFrom ? rateOf(own, schema) : undefined;
    const operation = rate?.converts?.operation;
    return operation && arithmetic(term, operation, attributeTerm(rate.id, term.path));
  });

/** Unless it speaks of currencies, a question that adds or compares amounts goes by their converted column if there is one. */
export function perCurrency(question: Question, schema: Schema): Question {
  if (!isMixed(question, schema)) return question;
  const apart = split(question, schema);
  const concepts = conceptsIn(question);
  const speaksOfCurrency = [...concepts].some((id) => concepts.has(schema.findAttribute(id)?.currencyFrom ?? ''));
  const isCombined = !same(apart, question) || isMixed(question.things, schema) || addsCurrencies(question, schema);
  const single = speaksOfCurrency || !isCombined ? question : converted(question, schema);
  return isMixed(single, schema) ? apart : single;
}

/** Whether some sum or average still takes in several currencies, as one does whose currency is hidden. */
export function addsCurrencies({ things, show, order }: Question, schema: Schema): boolean {
  const crosses = (meaning: unknown, holder: Things, keys: readonly Term[]): boolean => {
    if (typeof meaning !== 'object' || meaning === null) return false;
    const part = meaning as Term;
    if ('where' in meaning && 'entity' in meaning) {
      const { where, having, rank, by = [] } = meaning as Things;
      return crosses(where, meaning as Things, []) || crosses([having, rank?.term], meaning as Things, by);
    }
    if (part.kind === 'share' && part.where.length === 0 && currenciesOf([part], holder, schema).length > 0)
      return true;
    if (part.kind === 'aggregate') return isOpen(part, holder, keys, schema);
    return Object.values(meaning).some((each) => crosses(each, holder, keys));
  };
  if (!isMixed([things, show, order], schema)) return false;
  return crosses(things, things, []) || crosses([show, order], things, things.by ?? []);
}

function isOpen(aggregate: Aggregate, holder: Things, keys: readonly Term[], schema: Schema): boolean {
  if (aggregate.summary === 'count' || !aggregate.term || !isMixed(aggregate.term, schema)) return false;
  const own = currencyOf(aggregate.term, schema);
  if (!own) return true;
  if (same(aggregate.same, own) || fixes([...aggregate.things.where, ...(aggregate.path ? holder.where : [])], own))
    return false;
  return gathers(aggregate.term) || !keys.some((key) => same(key, currencyOf(aggregate, schema)));
}

/** Amounts are shown with their currency. */
export const withCurrencies = (columns: readonly Term[], schema: Schema): Term[] =>
  unique(
    columns.flatMap((term) => {
      const currency = term.kind === 'attribute' && currencyOf(term, schema);
      return currency ? [term, currency] : term;
    }),
  );
