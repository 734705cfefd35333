import { plural } from '../../english/index.ts';
import { bandNames, evenCuts } from '../bands.ts';
import { same } from '../canonical.ts';
import { allOf, isConstrained } from '../conditions.ts';
import { correlated } from '../correlation.ts';
import { isSecond } from '../firsts.ts';
import { gapIn } from '../gaps.ts';
import type { Aggregate, Share, Summary, Term } from '../graph.ts';
import { isList } from '../lists.ts';
import { metricOf } from '../model/naming.ts';
import { sidesOfPercentage } from '../ratios.ts';
import type { Schema } from '../schema.ts';
import { percentOf } from '../spread.ts';
import { HERE, leavesOf, mapLeaves, typeOf } from '../terms.ts';
import { convertedUnit } from '../units.ts';
import { attributeName, listed, ownerName, pluralName, roleName, singularName } from './names.ts';
import { clauses, describeThings, ordinalName, referringNoun } from './things.ts';
import { describeCalendar, describeChange, describeTimed, unitName } from './timing.ts';

const SUMMARIES: Record<string, string> = {
  sum: 'total',
  min: 'lowest',
  max: 'highest',
  deviation: 'standard deviation of',
};
const DATE_SUMMARIES: Record<string, string> = { min: 'earliest', max: 'latest' };
const OPERATIONS = { '+': 'plus', '-': 'minus', '*': 'times', '/': 'divided by' };

const summaryName = (summary: Summary): string =>
  summary[0] === 'p' ? `${ordinalName(percentOf(summary) as number)} percentile of` : (SUMMARIES[summary] ?? summary);

function describeShare({ term, where, ofKnown }: Share, schema: Schema): string {
  const whole = term.term ? describeTerm(term, schema) : describeThings(term.things, schema);

  return `percentage of ${whole}${clauses(where, schema)}${ofKnown ? ' (excluding blanks)' : ''}`;
}

/** "Total actual minus total budget of entries in May" names its rows once. */
function ofSameRows(term: Term, schema: Schema): string | undefined {
  const [first, ...others] = leavesOf(term).filter(({ kind }) => kind !== 'constant');
  if (
    first?.kind !== 'aggregate' ||
    others.length === 0 ||
    !(first.path?.length || (first.path && isConstrained(first.things)))
  )
    return undefined;
  const isAlike = (leaf: Term): boolean =>
    leaf.kind === 'aggregate' && !!leaf.term && same([leaf.path, leaf.things], [first.path, first.things]);
  if (![first, ...others].every(isAlike)) return undefined;
  const bare = mapLeaves(term, (leaf) =>
    leaf.kind === 'aggregate' ? { ...leaf, path: HERE, things: allOf(leaf.things.entity) } : leaf,
  );
  return `${describeTerm(bare, schema)} of ${describeThings(first.things, schema)}`;
}

function describeGap(term: Term, schema: Schema): string | undefined {
  const { unit, rows } = gapIn(term, schema) ?? {};
  const whose = rows?.same ? ` (to the same ${describeTerm(rows.same, schema)}'s next)` : '';
  return unit && `average gap in ${plural(unit)}${whose}`;
}

function describeBand({ term, cuts }: Extract<Term, { kind: 'band' }>, schema: Schema): string {
  const width = Number(((cuts[1]?.at ?? 0) - (cuts[0]?.at ?? 0)).toPrecision(12));
  const source = term.kind === 'attribute' && schema.attribute(term.attribute);
  const isEven = source && same(cuts, evenCuts(source, width));
  return `${describeTerm(term, schema)} ${isEven ? `in bands of ${width}` : `band (${bandNames(cuts).join(', ')})`}`;
}

function describeAggregate(aggregate: Aggregate, schema: Schema, brief: boolean): string {
  const { summary, path, things, term, distinct, same } = aggregate;
  const step = path?.[0]?.[0] === '<' ? path[0] : undefined;
  const role = step && roleName(step, schema);
  const rows = brief
    ? pluralName(things.entity, schema)
    : step && path?.length === 1
      ? describeThings(things, schema, referringNoun(step, schema))
      : describeThings(things, schema) + (role ? ` as ${role}` : '');
  if (!term) return `number of ${rows}`;
  if (things.by && term.kind === 'aggregate' && !term.term && !brief && summary !== 'count')
    return `${summaryName(summary)} number of ${rows}`;
  const name = describeTerm(term, schema, brief);
  if (summary === 'sum' && term.kind === 'aggregate' && term.matching && (brief || !isConstrained(things))) return name;
  if (isList(term) && same?.kind === 'thing') return `number of ${plural(name)}`;
  const word =
    summary === 'count'
      ? `number of ${distinct ? 'different' : 'filled'}`
      : (isSecond(aggregate) && 'second') ||
        (typeOf(term, schema) === 'date' && DATE_SUMMARIES[summary]) ||
        summaryName(summary);
  const head = `${word === 'total' && name.startsWith('total') ? 'sum of' : word} ${name}${summary === 'count' ? ' values' : ''}`;
  if (aggregate.matching && !brief) {
    const keys = aggregate.matching.map(([, own]) => describeTerm(own, schema, true));
    return `${head} of ${rows} in the same ${listed(keys, 'and')}`;
  }
  if (same) return `${head} for their ${describeTerm(same, schema)}`;
  return !brief && (path?.length !== 0 || isConstrained(things))
    ? `${head} of ${path === null && !isConstrained(things) ? 'all ' : ''}${rows}`
    : head;
}

/** A term in English. A brief one heads a column, and leaves out what the restatement says. */
export const describeTerm = (term: Term, schema: Schema, brief = false): string =>
  metricOf(term, schema)?.name ?? spellOut(term, schema, brief);

/** A side that is spelled out, and would otherwise be read as worked out later. */
function bracketed(text: string, whole: Extract<Term, { kind: 'arithmetic' }>, side: 'left' | 'right'): string {
  const part = whole[side];
  if (part.kind !== 'arithmetic' || !text.includes(` ${OPERATIONS[part.operation]} `)) return text;
  const [isSum, isInSum] = [part, whole].map(({ operation }) => '+-'.includes(operation));
  const isLater = isSum === isInSum ? side === 'right' && '-/'.includes(whole.operation) : isSum;
  return isLater ? `(${text})` : text;
}

/** The same, though it be a metric with a name. */
export function spellOut(term: Term, schema: Schema, brief = false): string {
  switch (term.kind) {
    case 'attribute': {
      const name = attributeName(term.attribute, schema);
      const owner = ownerName(term.path, schema);
      return owner && !name.startsWith(`${owner} `) && name !== owner ? `${owner}'s ${name}` : name;
    }
    case 'thing':
      return ownerName(term.path, schema) || singularName(term.entity, schema);
    case 'position':
      return 'place in the list';
    case 'length':
      return `length of ${describeTerm(term.term, schema, brief)}`;
    case 'constant':
      return String(term.value);
    case 'period':
      if (term.term.kind === 'aggregate' && term.term.same && brief) return 'cohort';
      return brief
        ? unitName(term)
        : term.calendar
          ? describeCalendar(term)
          : `${unitName(term)} of ${describeTerm(term.term, schema)}`;
    case 'arithmetic': {
      const pair = correlated(term)?.map((each) => describeTerm(each, schema));
      if (pair) return `correlation between ${pair.join(' and ')}`;
      const once = describeGap(term, schema) ?? (!brief && ofSameRows(term, schema));
      if (once) return once;
      const sides = sidesOfPercentage(term)?.map((side) => describeTerm(side, schema, brief));
      if (sides) return sides.join(' as a percentage of ');
      const [left, right] = [describeTerm(term.left, schema, brief), describeTerm(term.right, schema, brief)];
      const unit = convertedUnit(term, schema);
      if (unit) return `${left} in ${unit === 'percent' ? unit : plural(unit)}`;
      if (left === '0' && term.operation === '-') return `${right} paid out`;
      return typeOf(term.left, schema) === 'date' && term.operation !== '+'
        ? `days from ${right} to ${left}`
        : `${bracketed(left, term, 'left')} ${OPERATIONS[term.operation]} ${bracketed(right, term, 'right')}`;
    }
    case 'aggregate':
      if (!term.per || term.summary !== 'average') return describeAggregate(term, schema, brief);
      return !term.term && !brief && term.path?.length === 0 && !isConstrained(term.things)
        ? `average number per ${term.per.unit}`
        : `${term.term ? '' : 'average '}${describeAggregate(term, schema, brief)} per ${term.per.unit}`;
    case 'share':
      return brief ? 'percentage' : describeShare(term, schema);
    case 'band':
      return brief ? `${describeTerm(term.term, schema, brief)} band` : describeBand(term, schema);
    case 'side':
      return brief ? clauses(term.where, schema).trim() : `side (${clauses(term.where, schema).trim()}, or not)`;
    case 'today':
      return 'today';
    case 'place':
      if (term.asShare) return 'percentage ahead';
      return brief ? 'rank' : `rank by ${term.direction === 'low' ? 'lowest ' : ''}${describeTerm(term.term, schema)}`;
    case 'result':
      return describeTerm(term.term, schema, true);
    case 'change':
      return describeChange(term);
    case 'timed':
      return describeTimed(term, schema, brief);
  }
}
