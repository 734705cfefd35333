/** Whether a state or a metric whose names are all known can also be worked out. */

import type { Declared } from '../../../domain/catalog/vocabulary.ts';
import type { MetricConcept, StateConcept } from '../../../domain/concepts/concept.ts';
import { conceptsIn } from '../../../domain/meaning/concepts.ts';
import { allOf } from '../../../domain/meaning/conditions.ts';
import type { Condition, Question, Term } from '../../../domain/meaning/graph.ts';
import { modelOf, type TableModel } from '../../../domain/meaning/model/model.ts';
import { capitalised } from '../../../domain/meaning/paraphrase/names.ts';
import { describeTerm } from '../../../domain/meaning/paraphrase/terms.ts';
import type { Schema } from '../../../domain/meaning/schema.ts';
import { excess } from '../../../domain/meaning/size.ts';
import { nodesIn } from '../../../domain/meaning/substitution.ts';
import { isMeasure, typeOf } from '../../../domain/meaning/terms.ts';
import { isWellFormed } from '../../../domain/meaning/well-formed.ts';
import type { Path, Resolver } from './resolver.ts';

export type Placed<Entry> = Declared<Entry> & { readonly path: Path };

const NO_TEST =
  "must be true or false of a row, as [Status] = 'Paid' and filled([Paid Date]) are, and not rest on itself.";

function misfitIn(part: Term | Condition, schema: Schema): string | undefined {
  const type = (term: Term): string => typeOf(term, schema);
  const name = (term: Term): string => capitalised(describeTerm(term, schema, true));
  if (part.kind === 'attribute' && schema.fansOut(part.path)) return `A row may have several of ${name(part)}.`;
  if (part.kind === 'aggregate' && part.term && part.summary !== 'count' && type(part.term) !== 'number')
    return type(part.term) === 'date' && /^m(in|ax)$/.test(part.summary)
      ? undefined
      : `${name(part.term)} is no number.`;
  if (part.kind === 'compare' && type(part.term) !== type(part.to))
    return `${name(part.term)} cannot be compared with ${describeTerm(part.to, schema, true)}.`;
  if (part.kind !== 'arithmetic') return undefined;
  const sides = [part.left, part.right];
  const odd = sides.find((side) => type(side) !== 'number');
  if (odd && !(part.operation === '-' && sides.every((side) => type(side) === 'date')))
    return `${name(odd)} is no number.`;
  const loose = sides.some(isMeasure) && sides.find((side) => !isMeasure(side) && conceptsIn(side).size > 0);
  return loose
    ? `${name(loose)} is of one row, and stands beside a summary. Put it in one too, such as sum().`
    : undefined;
}

function flawOf(question: Question, schema: Schema): string | undefined {
  const misfits = nodesIn(question).map((part) => ('kind' in part ? misfitIn(part as Term, schema) : undefined));
  return (
    excess(question) ??
    misfits.find(Boolean) ??
    (isWellFormed(question, schema) ? undefined : 'Its columns are of tables that no link joins.')
  );
}

export function checkState({ table, is, path }: Placed<StateConcept>, schema: Schema, resolver: Resolver): void {
  if (!is) return;
  const things = modelOf(table, schema)?.things(is);
  const flaw = things ? flawOf({ things, show: [], order: [] }, schema) : `A state ${NO_TEST}`;
  if (flaw) resolver.fail([...path, 'is'], flaw);
}

export function checkMetric(entry: Placed<MetricConcept>, schema: Schema, resolver: Resolver): void {
  const { table, name, is, where, path } = entry;
  const model = modelOf(table, schema) as TableModel;
  if (!is) return;
  if (where && !model.things(where)) return void resolver.fail([...path, 'where'], `"where" ${NO_TEST}`);
  const metric = model.metric(name);
  const flaw =
    metric && conceptsIn(metric.term).size > 0 && typeOf(metric.term, schema) !== 'text'
      ? flawOf({ things: allOf(metric.entity, ...metric.where), show: [metric.term], order: [] }, schema)
      : `A metric is a figure from the table, such as sum([Amount]). A condition in it ${NO_TEST}`;
  if (flaw) resolver.fail([...path, 'is'], flaw);
}
