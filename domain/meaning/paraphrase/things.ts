import { plural, unitOf } from '../../english/index.ts';
import { addDays, describePeriod } from '../../text/time/index.ts';
import { occursIn, same, unique } from '../canonical.ts';
import { conceptsIn } from '../concepts.ts';
import { isConstrained } from '../conditions.ts';
import type { Condition, Rank, Step, Term, Things } from '../graph.ts';
import { reverseStep, type Schema } from '../schema.ts';
import { isMeasure, someLeaf, sourceOf, typeOf } from '../terms.ts';
import { unitOfTerm } from '../units.ts';
import { goesWithoutSaying, idiomFor } from './idioms.ts';
import { describeQuestion } from './index.ts';
import { listed, ownerName, pluralName, roleName, singularName } from './names.ts';
import { describeEndOfList } from './row-order.ts';
import { describeTerm } from './terms.ts';

export const COMPARISONS = { '<': 'under', '<=': 'at most', '=': 'equal to', '>=': 'at least', '>': 'over' };
const DATE_COMPARISONS = { '<': 'before', '<=': 'on or before', '=': 'on', '>=': 'on or after', '>': 'after' };
const MATCHES = {
  contains: 'containing',
  word: 'containing the word',
  starts: 'starting with',
  ends: 'ending with',
  equals: 'equal to',
};

/** What is being described: the things of the whole sentence, or several or one inside it. */
type Subject = 'main' | 'several' | 'one';

/** A role such as "assigned to" leads into its object by itself. */
const LEADING = / (to|by|for|from|with|in|at|on)$/;

const suffixOf = (place: number): string =>
  (Math.floor(place / 10) % 10 !== 1 && ['', 'st', 'nd', 'rd'][place % 10]) || 'th';

export const ordinalName = (place: number): string => `${place}${suffixOf(place)}`;

function day(iso: string): string {
  const [from = '', time] = iso.split('T');
  return describePeriod({ from, to: addDays(from, 1), unit: 'day' }) + (time ? ` ${time}` : '');
}

export function describeDates(from: string | undefined, to: string | undefined): string {
  if (!from || !to) return from ? `on or after ${day(from)}` : `before ${day(to ?? '')}`;
  if (`${from}${to}`.includes('T')) return `on or after ${day(from)} and before ${day(to)}`;
  if (addDays(from, 1) === to) return `on ${day(from)}`;
  const months = (iso: string): number => Number(iso.slice(0, 4)) * 12 + Number(iso.slice(5, 7)) - 1;
  const length = from.endsWith('-01') && to.endsWith('-01') ? months(to) - months(from) : 0;
  const unit = months(from) % length !== 0 ? undefined : ({ 1: 'month', 3: 'quarter', 12: 'year' } as const)[length];
  return unit ? `in ${describePeriod({ from, to, unit })}` : `from ${describePeriod({ from, to, unit: 'range' })}`;
}

function describeValues(term: Term, values: readonly (string | number)[], schema: Schema): string {
  const states = sourceOf(term, schema)?.states;
  if (states) return values.some((value) => states.yes.includes(value)) ? 'yes' : 'no';
  const spellings = new Map(values.map((value) => [String(value).trim().toLowerCase(), String(value).trim()]));
  return listed([...spellings.values()], 'or');
}

/** "Over 2 days" is tested as "over 48", which means nothing without the unit that the column's name leaves out. */
function unitAfter(value: number, term: Term, schema: Schema): string {
  const unit = unitOfTerm(term, schema);
  if (!unit || ['money', 'percent', 'fraction'].includes(unit)) return '';
  const isSaid = describeTerm(term, schema).split(' ').map(unitOf).includes(unit);
  return isSaid ? '' : ` ${(value === 1 ? unit : plural(unit)).replaceAll('_', ' ')}`;
}

/** A test of a term, as it follows "with". */
function describeTest(condition: Extract<Condition, { term: Term }>, negated: boolean, schema: Schema): string {
  const name = describeTerm(condition.term, schema);
  const start = negated ? `${name} not` : name;
  switch (condition.kind) {
    case 'is':
      return `${start} ${describeValues(condition.term, condition.values, schema)}`;
    case 'compare': {
      const words = typeOf(condition.term, schema) === 'date' ? DATE_COMPARISONS : COMPARISONS;
      const { term, to } = condition;
      const isSame = term.kind === 'attribute' && to.kind === 'attribute' && term.attribute === to.attribute;
      const lead = `${start} ${words[condition.comparison]}`;
      if (isSame && term.path.length === 0) return `${lead} that of their ${ownerName(to.path, schema)}`;
      if (to.kind === 'constant') return `${lead} ${to.value}${unitAfter(to.value, term, schema)}`;
      if (
        to.kind === 'arithmetic' &&
        to.operation === '*' &&
        to.right.kind === 'constant' &&
        to.left.kind === 'aggregate'
      )
        return `${lead} ${to.right.value} times the ${describeTerm(to.left, schema)}`;
      return `${lead} the ${describeTerm(to, schema)}`;
    }
    case 'between':
      return `${start} between ${condition.low} and ${condition.high}${unitAfter(condition.high, condition.term, schema)}`;
    case 'during':
      return `${start} ${describeDates(condition.from, condition.to)}`;
    case 'text':
      return `${start} ${MATCHES[condition.match]} "${condition.text}"`;
    case 'empty':
      return negated ? `${name} not empty` : `no ${name}`;
  }
}

/** The name of the things, if that is all that is said of them. */
function nameOf({ entity, where: [only, second], rank, by }: Things, schema: Schema): string | undefined {
  if (only?.kind !== 'is' || second || rank || by || only.term.kind !== 'attribute' || only.term.path.length > 0)
    return undefined;
  const isName = schema.entity(entity).label.join() === only.term.attribute;
  return isName ? describeValues(only.term, only.values, schema) : undefined;
}

/** The rows that refer along a link: "tickets", "assigned tickets", "projects as lead". */
export function referringNoun(step: Step, schema: Schema): string {
  const { from, to } = schema.crossing(step);
  const [noun, role] = [pluralName(to, schema), roleName(step, schema)];
  if (!role) return noun;
  // Beside a second link, "inspected tasks" could be the assigned ones that were inspected.
  const isSole = from !== to && schema.exitsOf(from).filter((exit) => exit.to === to).length === 1;
  return isSole && /^\w+ed \w+$/.test(role) && LEADING.test(role)
    ? `${role.replace(LEADING, '')} ${noun}`
    : `${noun} as ${role}`;
}

function describeReferring(step: Step, things: Things, negated: boolean, subject: Subject, schema: Schema): string {
  const role = roleName(step, schema);
  if (!role || LEADING.test(role))
    return `with ${negated ? 'no ' : ''}${describeThings(things, schema, referringNoun(step, schema))}`;
  const relative = schema.entity(schema.crossing(step).from).kind === 'person' ? 'who' : 'that';
  return `${relative} ${subject === 'one' ? 'is' : 'are'} ${negated ? 'not ' : ''}the ${role} of ${negated ? 'any ' : ''}${describeThings(things, schema)}`;
}

function describeRelated(step: Step | undefined, things: Things, negated: boolean, schema: Schema): string {
  if (!step) return `${negated ? 'not ' : ''}among ${describeThings(things, schema)}`;
  const role = roleName(step, schema);
  const noun = role ?? singularName(things.entity, schema);
  const name = negated ? undefined : nameOf(things, schema);
  const leads = role !== undefined && LEADING.test(role);
  if (name) return `${leads ? '' : 'with '}${noun} ${name}`;
  if (leads && isConstrained(things)) return `${negated ? 'not ' : ''}${role} ${describeThings(things, schema)}`;
  if (things.rank || things.by) return `with ${noun} ${negated ? 'not ' : ''}among ${describeThings(things, schema)}`;
  return `with ${negated ? 'no' : /^[aeio]/.test(noun) ? 'an' : 'a'} ${describeThings(things, schema, noun, 'one')}`;
}

function describeCondition(condition: Condition, subject: Subject, schema: Schema, negated = false): string {
  const idiom = negated ? undefined : idiomFor(condition, schema);
  if (idiom) return idiom;
  switch (condition.kind) {
    case 'not':
      return describeCondition(condition.condition, subject, schema, !negated);
    case 'related':
      return condition.step?.[0] === '<'
        ? describeReferring(condition.step, condition.things, negated, subject, schema)
        : describeRelated(condition.step, condition.things, negated, schema);
    case 'any':
    case 'all': {
      const conjunction = condition.kind === 'any' ? 'or' : 'and';
      const parts = joined(condition.conditions, conjunction, negated ? within(subject) : subject, schema);
      return negated ? `not (${parts})` : parts;
    }
    default:
      return `with ${describeTest(condition, negated, schema)}`;
  }
}

const within = (subject: Subject): Subject => (subject === 'main' ? 'several' : subject);

/** It ends in a description of other rows, of which whatever came next would seem part. */
function isNested(condition: Condition): boolean {
  if (condition.kind === 'not') return isNested(condition.condition);
  if (condition.kind === 'compare')
    return someLeaf(condition.to, (leaf) => leaf.kind === 'aggregate' && leaf.path === null && !leaf.same);
  return condition.kind === 'related' && isConstrained(condition.things);
}

/** What a row's order or customer has is said of the row itself, whose column it is. */
function inRow(conditions: readonly Condition[], schema: Schema): readonly Condition[] {
  return conditions.flatMap((each) => {
    if (each.kind !== 'related' || !each.step || !schema.staysInRow([each.step])) return [each];
    const { where, rank, by } = each.things;
    const isOfColumns =
      where.length > 0 && !rank && !by && !where.some((part) => 'term' in part && isMeasure(part.term));
    const isOfOthers = where.some((part) => conceptsIn(part).has(reverseStep(each.step as Step)));
    return isOfColumns && !isOfOthers ? inRow(where, schema) : [each];
  });
}

/** Nested descriptions go last. A group or a nested description is closed by a comma in the main clause, and bracketed inside. */
function joined(conditions: readonly Condition[], conjunction: string, subject: Subject, schema: Schema): string {
  const placeOf = (each: Condition): number =>
    isNested(each) ? (each.kind === 'not' ? 3 : 2) : Number('conditions' in each);
  const flat = (conjunction === 'and' ? inRow(conditions, schema) : conditions).flatMap((each) =>
    conjunction === 'and' && each.kind === 'all' && !idiomFor(each, schema) ? each.conditions : [each],
  );
  const told = conjunction === 'and' ? flat.filter((each) => !goesWithoutSaying(each, flat)) : flat;
  const ordered = unique(told).toSorted((a, b) => placeOf(a) - placeOf(b));
  if (ordered.length === 1) return describeCondition(ordered[0] as Condition, subject, schema);
  const isOpen = (index: number): boolean =>
    'conditions' in (ordered[index] as Condition) ||
    (isNested(ordered[index] as Condition) && index < ordered.length - 1);
  const texts = ordered.map((condition) => describeCondition(condition, within(subject), schema));
  return texts
    .map((text, index) => {
      const before = ordered[index - 1];
      const part = isOpen(index) && subject !== 'main' ? `(${text})` : text;
      if (!before) return part;
      if (texts.indexOf(text) < index) return '';
      if (subject === 'main' && (isOpen(index) || isOpen(index - 1))) return `, ${conjunction} ${part}`;
      const isParallel = 'term' in (ordered[index] as Condition) && 'term' in before;
      return ` ${conjunction} ${isParallel ? part.replace(/^with /, '') : part}`;
    })
    .join('');
}

export const clauses = (conditions: readonly Condition[], schema: Schema, subject: Subject = 'several'): string =>
  conditions.length > 0 ? ` ${joined(conditions, 'and', subject, schema)}` : '';

export function describeTerms(terms: readonly Term[], schema: Schema): string {
  const names = terms.map((term) => describeTerm(term, schema));
  return listed(names, 'and');
}

function describeRank({ term, direction, limit, nth, per }: Rank, schema: Schema): string {
  const [high, low] = typeOf(term, schema) === 'date' ? ['latest', 'earliest'] : ['highest', 'lowest'];
  const end = `${limit > 1 ? `${limit}${nth ? suffixOf(limit) : ''} ` : ''}${direction === 'high' ? high : low}`;
  const picked =
    term.kind === 'position'
      ? describeEndOfList({ term, direction, limit, nth })
      : `with the ${end} ${describeTerm(term, schema)}`;
  return `${picked}${per ? ` in each ${describeTerms(per, schema)}` : ''}`;
}

/** How the things are grouped, kept and ranked. */
export function describePicking({ where, by, having = [], rank, across }: Things, schema: Schema): string {
  const columns = across && occursIn(across, by ?? []) ? `, with ${describeTerm(across, schema, true)} as columns` : '';
  const tests = [
    ...(having.length > 0 ? [joined(having, 'and', 'several', schema)] : []),
    ...(rank ? [describeRank(rank, schema)] : []),
  ].join(', ');
  if (!by) return tests && `${where.length > 0 ? ',' : ''} ${tests}`;
  return `${where.length > 0 ? ',' : ''} for each ${describeTerms(by, schema)}${tests && ` ${tests}`}${columns}`;
}

/** "The next 5" leaves out the earlier picks of the same ranking: how many those were, and the things without that. */
function pastPicks(things: Things): { picked: number; rest: Things } {
  const picksIn = (each: Condition): number => {
    const rank =
      each.kind === 'not' && each.condition.kind === 'related' && !each.condition.step && each.condition.things.rank;
    return rank && same({ ...rank, limit: 0 }, { ...things.rank, limit: 0 }) ? rank.limit : 0;
  };
  const picked = things.where.reduce((sum, each) => sum + picksIn(each), 0);
  return { picked, rest: { ...things, where: things.where.filter((each) => picksIn(each) === 0) } };
}

export function describeThings(
  things: Things,
  schema: Schema,
  noun: string = pluralName(things.entity, schema),
  subject: Subject = 'several',
): string {
  const { picked, rest } = pastPicks(things);
  const after = picked > 0 ? ` after the first${picked > 1 ? ` ${picked}` : ''}` : '';
  const rows = things.from ? `rows of (${describeQuestion(things.from, schema)})` : noun;
  return rows + clauses(rest.where, schema, subject) + describePicking(rest, schema) + after;
}
