import { occursIn, same } from '../canonical.ts';
import { isConstrained } from '../conditions.ts';
import type { Order, Question, Term } from '../graph.ts';
import { isCompound, sidesOfPercentage } from '../ratios.ts';
import type { Schema } from '../schema.ts';
import { someLeaf } from '../terms.ts';
import { analysisForm } from './analysis.ts';
import { claimForm } from './claims.ts';
import { differentEnds } from './columns.ts';
import { capitalised, listed, pluralName, singularName } from './names.ts';
import { describeTerm } from './terms.ts';
import { clauses, describeDates, describePicking, describeTerms, describeThings } from './things.ts';
import { describeTrend } from './trends.ts';

/** Whole questions that English says more briefly than as "these terms of these things". */
export type Form = (question: Question, schema: Schema) => string | undefined;

/** Only the groups are asked for: "category with the highest number of tickets". */
const pickedGroups: Form = ({ things, show }, schema) => {
  const { entity, where, by, rank, having = [] } = things;
  const terms = [...having.map((each) => ('term' in each ? each.term : undefined)), ...(rank ? [rank.term] : [])];
  if (!by || !same(by, show) || terms.length === 0 || rank?.per) return undefined;
  if (!terms.every((term) => term && (term.kind === 'aggregate' || isCompound(term)))) return undefined;
  const picked = describeTerms(by, schema) + describePicking({ entity, where: [], having, rank }, schema);
  const [first, second] = terms;
  // The conditions can follow only a ranking that ends in the rows of the groups.
  const endsInRows =
    rank && !second && first?.kind === 'aggregate' && first.path?.length === 0 && !isConstrained(first.things);
  if (!endsInRows) return where.length > 0 ? undefined : picked;
  return `${picked}${first.term ? ` of ${pluralName(entity, schema)}` : ''}${clauses(where, schema)}`;
};

/** "Number of tickets with opened date in 2025 vs 2026": a row for each period, and the change between them. */
const comparedPeriods: Form = ({ things: { entity, where, by = [], having, rank }, show }, schema) => {
  const [period, other] = by;
  const [measure, change, more] = show;
  if (period?.kind !== 'period' || other || rank || having?.length || more) return undefined;
  if (measure?.kind !== 'aggregate' || measure.path?.length !== 0 || isConstrained(measure.things)) return undefined;
  if (!same(change, { kind: 'change', term: measure })) return undefined;
  const compared = where.find((each) => each.kind === 'any');
  const parts = compared && 'conditions' in compared ? compared.conditions : [];
  const spans = parts.flatMap((each) =>
    each.kind === 'during' && same(each.term, period.term) ? describeDates(each.from, each.to) : [],
  );
  const rest = where.filter((each) => each !== compared);
  if (spans.length < 2 || spans.length < parts.length || !rest.every((each) => 'term' in each)) return undefined;
  const periods = spans
    .map((span, index) => (index > 0 ? span.replace(/^(in|on|from) (?=\d|[A-Z])/, '') : span))
    .join(' vs ');
  const figure = describeTerm(measure, schema) + (measure.term ? ` of ${pluralName(entity, schema)}` : '');
  return `${figure}${clauses(rest, schema)} ${rest.length > 0 ? 'and' : 'with'} ${describeTerm(period.term, schema)} ${periods}`;
};

/** "Average number of tickets per client". */
const averageCount: Form = ({ things, show: [term, more] }, schema) => {
  if (more || isConstrained(things) || term?.kind !== 'aggregate' || term.summary !== 'average') return undefined;
  const isOfCount = term.term?.kind === 'aggregate' && !term.term.term;
  if (!isOfCount || term.path?.length !== 0 || isConstrained(term.things)) return undefined;
  return `${describeTerm(term, schema)} per ${singularName(things.entity, schema)}`;
};

/** A difference is shown with its two sides. */
const difference: Form = ({ things, show }, schema) => {
  const last = show.at(-1);
  if (last?.kind !== 'arithmetic' || last.operation !== '-' || !same(show, [last.left, last.right, last]))
    return undefined;
  const sides = [last.left, last.right];
  const isPlain = sides.every((side) => side.kind === 'aggregate' && side.term && !isConstrained(side.things));
  if (!isPlain || things.by || things.rank) return undefined;
  const between = sides.map((side) => `the ${describeTerm(side, schema)}`).join(' and ');
  return `difference between ${between} of ${pluralName(things.entity, schema)}${clauses(things.where, schema, 'main')}`;
};

const shortFormOf: Form = (question, schema) =>
  describeTrend(question, schema, (plain) => spelledOut(plain, schema)) ??
  differentEnds(question, schema) ??
  pickedGroups(question, schema) ??
  comparedPeriods(question, schema) ??
  averageCount(question, schema) ??
  difference(question, schema);

const describeOrder = ({ term, direction }: Order, schema: Schema): string =>
  `${describeTerm(term, schema)} ${direction === 'high' ? 'descending' : 'ascending'}`;

const isOwnCount = (term: Term): boolean =>
  term.kind === 'aggregate' && !term.term && !term.per && term.path?.length === 0 && term.things.where.length === 0;

/** A figure that is made of two others in the same answer. */
function ofThoseShown(term: Term, show: readonly Term[]): string | undefined {
  const sides =
    sidesOfPercentage(term) ?? (term.kind === 'arithmetic' && term.operation === '-' && [term.left, term.right]);
  if (!sides || show.length < 4 || !sides.every((side) => occursIn(side, show))) return undefined;
  return sidesOfPercentage(term) ? 'the percentage' : 'the difference';
}

function spelledOut({ things, show, distinct }: Question, schema: Schema): string {
  const asked = show.filter((term) => !occursIn(term, things.by ?? []));
  const isPart = (term: Term): boolean => term.kind === 'share' && occursIn(term.term, show) && term.where.length === 0;
  const terms = (asked.length > 0 ? asked : show).map((term, index, all) =>
    isOwnCount(term) && index === all.length - 1
      ? 'number'
      : (ofThoseShown(term, show) ?? describeTerm(term, schema, isPart(term))),
  );
  const [first] = show;
  const isEach = first?.kind === 'thing' && first.path.length === 0 && show.length > 1 && !things.by;
  const rows = describeThings(things, schema, undefined, 'main');
  const isWholeShare = show.length === 1 && first?.kind === 'share';
  // Each figure already names its own rows.
  const isSelfContained =
    !isConstrained(things) &&
    show.length > 0 &&
    show.every((term) => !someLeaf(term, (leaf) => leaf.kind !== 'aggregate' || !isConstrained(leaf.things)));
  if (isSelfContained) return listed(terms, 'and');
  if (isEach) return `${listed(terms.slice(1), 'and')} for each of the ${rows}`;
  if (terms.length === 0) return rows;
  return `${distinct ? 'different ' : ''}${listed(terms, 'and')}${isWholeShare ? ', among' : ' of'} ${rows}`;
}

export function describeQuestion(question: Question, schema: Schema): string {
  const { order, whether } = question;
  const brief = claimForm(question, schema) ?? analysisForm(question, schema);
  if (brief) return brief;
  const body = (question.things.from ? undefined : shortFormOf(question, schema)) ?? spelledOut(question, schema);
  const orders = order.map((each) => describeOrder(each, schema));
  return `${whether ? 'are there ' : ''}${body}${order.length > 0 ? `, sorted by ${listed(orders, 'and')}` : ''}`;
}

/** What a question means, in English that is built from the meaning alone. */
export const paraphrase = (question: Question, schema: Schema): string =>
  capitalised(describeQuestion(question, schema));
