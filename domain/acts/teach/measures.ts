/** The team's own measures that an answer uses. */

import type { Lexicon } from '../../lexicon/lexicon.ts';
import { occursIn } from '../../meaning/canonical.ts';
import { conceptsIn, conceptsReached } from '../../meaning/concepts.ts';
import { allOf } from '../../meaning/conditions.ts';
import type { Frame } from '../../meaning/frames/constituents.ts';
import type { Question, Term } from '../../meaning/graph.ts';
import type { Metric } from '../../meaning/model/metric.ts';
import { modelOf } from '../../meaning/model/model.ts';
import { metricOf, metricsIn } from '../../meaning/model/naming.ts';
import { defineMetric } from '../../meaning/paraphrase/metrics.ts';
import { listed } from '../../meaning/paraphrase/names.ts';
import { asOf } from '../../meaning/periods.ts';
import type { Schema } from '../../meaning/schema.ts';
import { nodesIn } from '../../meaning/substitution.ts';
import { wordsOf } from '../../text/word-lists.ts';
import type { Answer } from '../reply.ts';
import { says } from './words.ts';

/** Each is known by its word, said now or carried over, or else by its arithmetic or its filter, as in a saved question. */
export function measuresIn(
  meaning: Frame | Question,
  lexicon: Lexicon,
  today: string,
  isSaid = (_: string): boolean => false,
): Metric[] {
  const { schema, glossary } = lexicon;
  const { definitions = [], metrics = [] } = schema.catalog.vocabulary ?? {};
  if (definitions.length + metrics.length === 0) return [];
  const [used, parts] = [conceptsReached(meaning, schema), nodesIn(meaning)];
  const isUsed = ({ term, where }: Metric): boolean => [...conceptsIn([term, where])].every((id) => used.has(id));
  const isWhole = ({ term, where }: Metric): boolean =>
    (where.length > 0 || nodesIn(term).some((part) => 'operation' in part)) &&
    [term, ...where].every((each) => occursIn(each, parts));
  const defined = definitions
    .filter(({ concepts, phrase }) => concepts?.every((id) => used.has(id)) ?? isSaid(phrase))
    .flatMap((definition) => glossary.metricOf(definition, today, schema) ?? [])
    .filter((metric) => isUsed(metric) && (isSaid(metric.name) || isWhole(metric)));
  // A team's "profit" is not that of "gross profit".
  const isSaidAlone = (word: string, table: string): boolean =>
    isSaid(word) &&
    !modelOf(table, schema)
      ?.metrics()
      .some(({ name }) => name !== word && isSaid(name) && says(name, word) && !says(word, name));
  const declared = metrics
    .filter(({ table, name, said = '' }) => wordsOf(`${name} ${said}`).some((word) => isSaidAlone(word, table)))
    .flatMap(({ table, name }) => modelOf(table, schema)?.metric(name) ?? [])
    .filter((metric) => isUsed(metric) && defined.every(({ name }) => name !== metric.name));
  const all = [...defined, ...asOf(declared, today)];
  // "Net takings" does not speak of takings.
  return all.filter(({ name }) => !all.some((other) => other.name !== name && says(other.name, name)));
}

/** A metric that could not be taken from the team's layer still has the dictionary's sense, or its words'. */
export function untakenIn(text: string, used: Iterable<string>, { catalog }: Schema): string[] {
  const said = catalog.vocabulary?.untaken?.filter((name) => says(text, name)) ?? [];
  const name = said.findLast((each) => [...used].every((other) => !says(other, each)));
  return name ? [`I cannot work out "${name}" as your metric layer defines it, so this may not be your figure.`] : [];
}

/** One blank amount in a row's sum or difference leaves the whole row out of a total. */
function gapsIn({ name, term }: Metric, schema: Schema): string[] {
  const sides = (nodesIn(term) as Term[]).flatMap((part) =>
    part.kind === 'arithmetic' && '+-'.includes(part.operation) && !part.blanksAreZero ? [part.left, part.right] : [],
  );
  const blank = sides
    .flatMap((side) => (side.kind === 'attribute' ? schema.attribute(side.attribute) : []))
    .filter(({ type, empty }) => type === 'number' && empty > 0)
    .map(({ column }) => column);
  return blank.length > 0
    ? [`A row with ${listed([...new Set(blank)], 'or')} empty has no ${name}, and adds nothing to it.`]
    : [];
}

/** The team's line spells out the metrics that its measure is made of, unless the answer calls one by name. */
export function withMeasures(reply: Answer, measures: readonly Metric[], schema: Schema): Answer {
  const lineOf = (metric: Metric): string => defineMetric(metric, schema);
  const told = measures
    .flatMap(({ entity, term, where }) =>
      metricsIn({ things: allOf(entity, ...where), show: [term], order: [] }, schema),
    )
    .filter(({ term }) => !metricOf(term, schema))
    .map(lineOf);
  const others = reply.assumed.filter((line) => !told.includes(line));
  return {
    ...reply,
    assumed: [...new Set([...others, ...measures.map(lineOf)])],
    notes: [...reply.notes, ...measures.flatMap((each) => gapsIn(each, schema))],
  };
}
