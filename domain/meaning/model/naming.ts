/** The metrics that a question uses, known by their meaning, so that a follow-up or a saved question has them too. */

import { same, unique } from '../canonical.ts';
import type { Condition, Question, Term } from '../graph.ts';

import { asOf } from '../periods.ts';
import type { Schema } from '../schema.ts';
import { nodesIn } from '../substitution.ts';
import { leavesOf } from '../terms.ts';
import type { Metric } from './metric.ts';
import { modelOf } from './model.ts';

function entityOf(term: Term, schema: Schema): string | undefined {
  for (const leaf of leavesOf(term)) {
    if (leaf.kind === 'attribute') return schema.findAttribute(leaf.attribute)?.entity;
    if (leaf.kind === 'aggregate' || leaf.kind === 'share')
      return (leaf.kind === 'share' ? leaf.term : leaf).things.entity;
  }
  return undefined;
}

const undated = <Meaning>(meaning: Meaning): Meaning => asOf(meaning, '2000-01-01');

/** It is more than a summary of one column. */
const isCompound = (term: Term): boolean =>
  term.kind === 'share' ||
  term.kind === 'arithmetic' ||
  (term.kind === 'aggregate' && term.term?.kind === 'arithmetic');

/** Its term alone is enough to know it by. An average of days is a sales cycle only of deals that were won. */
const isKnownByTerm = ({ term, where }: Metric): boolean =>
  isCompound(term) && (where.length === 0 || term.kind !== 'aggregate');

/** The metrics that have this term, whichever rows they take. */
function metricsOf(term: Term, schema: Schema): Metric[] {
  const model = isCompound(term) ? modelOf(entityOf(term, schema) ?? '', schema) : undefined;
  const own = model && undated(term);
  return model?.metrics().filter((metric) => same(metric.term, own)) ?? [];
}

/** The metric that a term is, where that is better called by its name than spelled out. */
export const metricOf = (term: Term, schema: Schema): Metric | undefined => metricsOf(term, schema).find(isKnownByTerm);

export const unitOf = (term: Term, schema: Schema): Metric['unit'] =>
  metricsOf(term, schema).find(({ unit }) => unit)?.unit;

/** Each with the filter that the question has kept. A bare total is its own account, and is not among them. */
export function metricsIn(question: Question, schema: Schema): Metric[] {
  const metrics = modelOf(question.things.entity, schema)?.metrics() ?? [];
  const parts = metrics.length > 0 ? nodesIn(question).filter((part) => 'kind' in part) : [];
  const plain = parts.map(undated);
  const find = (meaning: object): object | undefined => parts[plain.findIndex((part) => same(part, meaning))];
  const used = metrics.flatMap((metric) => {
    const term = find(metric.term) as Term | undefined;
    const where = term ? metric.where.flatMap((each) => (find(each) as Condition | undefined) ?? []) : [];
    const isMeant = term && (isKnownByTerm(metric) || (where.length > 0 && where.length === metric.where.length));
    // Not every count of open tickets is the backlog.
    const isNarrower =
      metric.term.kind === 'aggregate' && !metric.term.term && question.things.where.length > where.length;
    return isMeant && !isNarrower ? { ...metric, term, where } : [];
  });
  return unique(used, ({ term }) => term);
}
