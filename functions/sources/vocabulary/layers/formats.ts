/** The parts of dbt's semantic_manifest.json and of Apache Ossie's files that are read. All else in them is passed over. */

import { parseDocument } from 'yaml';
import * as z from 'zod';
import { DataError } from '../../../../domain/tidy/error.ts';

const text = z.string().nullish();
const many = <Item extends z.ZodType>(item: Item) =>
  z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);
/** A constant is sometimes written without quotes. */
const sql = z.union([z.string(), z.number(), z.boolean()]).transform(String).nullish();

const clause = z.object({ where_sql_template: z.string() });
const filter = z
  .union([
    z.object({ where_filters: z.array(clause) }).transform((all) => all.where_filters),
    clause.transform((one) => [one]),
  ])
  .nullish()
  .transform((clauses) => (clauses ?? []).map((each) => each.where_sql_template));
const input = z.object({
  name: z.string(),
  filter,
  alias: text,
  fill_nulls_with: z.number().nullish(),
  offset_window: z.unknown().optional(),
  offset_to_grain: text,
});
const aggregation = {
  agg: z.string(),
  agg_params: z.object({ percentile: z.number().nullish(), use_discrete_percentile: z.boolean().nullish() }).nullish(),
  agg_time_dimension: text,
  non_additive_dimension: z.unknown().optional(),
};

const manifest = z.object({
  semantic_models: z.array(
    z.object({
      name: z.string(),
      label: text,
      node_relation: z.object({ alias: z.string(), schema_name: text }),
      defaults: z.object({ agg_time_dimension: text }).nullish(),
      primary_entity: text,
      entities: many(z.object({ name: z.string(), type: z.string(), expr: sql })),
      dimensions: many(z.object({ name: z.string(), label: text, expr: sql })),
      measures: many(z.object({ name: z.string(), expr: sql, ...aggregation })),
    }),
  ),
  metrics: many(
    z.object({
      name: z.string(),
      label: text,
      type: z.string(),
      filter,
      type_params: z.object({
        measure: input.nullish(),
        metric_aggregation_params: z.object({ semantic_model: z.string(), ...aggregation }).nullish(),
        expr: sql,
        fill_nulls_with: z.number().nullish(),
        numerator: input.nullish(),
        denominator: input.nullish(),
        metrics: many(input),
        is_private: z.boolean().nullish(),
      }),
    }),
  ),
});

const expression = z.object({ dialects: z.array(z.object({ dialect: z.string(), expression: sql })) });
const synonyms = z
  .union([z.string(), z.object({ synonyms: many(z.union([z.string(), z.number()]).transform(String)) })])
  .nullish()
  .transform((context) => (context && typeof context === 'object' ? context.synonyms : []));
const expressed = z.object({ name: z.string(), expression, ai_context: synonyms });

const model = z.object({
  datasets: z.array(
    z.object({
      name: z.string(),
      source: z.union([z.string(), z.object({ object: z.unknown() }).transform(({ object }) => object)]).optional(),
      ai_context: synonyms,
      fields: many(expressed.extend({ dimension: z.object({ is_time: z.boolean().nullish() }).nullish() })),
      metrics: many(expressed),
    }),
  ),
  relationships: many(
    z.object({
      name: text,
      from: z.string(),
      to: z.string(),
      from_columns: z.array(z.string()),
      to_columns: z.array(z.string()),
    }),
  ),
  metrics: many(expressed),
});

export type Manifest = z.infer<typeof manifest>;
export type OssieModel = z.infer<typeof model>;
export type LayerFile = { readonly dbt: Manifest } | { readonly ossie: readonly OssieModel[] };

function checked<Data>(schema: z.ZodType<Data>, data: unknown, lead: string): Data {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues as [z.core.$ZodIssue];
  throw new DataError(`${lead} At ${z.core.toDotPath(path)}: ${message}.`);
}

/** JSON is YAML too, but a large manifest is read far sooner as JSON. What is neither is for the vocabulary to report. */
function dataIn(source: string): unknown {
  try {
    return JSON.parse(source.replace(/^\uFEFF/, ''));
  } catch {
    const document = parseDocument(source, { logLevel: 'silent' });
    return document.errors.length > 0 ? undefined : document.toJS();
  }
}

/** Nothing, if it is Parsley's own kind of file. `name` is what the messages call it. */
export function layerIn(source: string, name: string): LayerFile | undefined {
  const data = /\b(semantic_models?|datasets)\b/.test(source) ? dataIn(source) : undefined;
  if (typeof data !== 'object' || data === null) return undefined;
  if ('semantic_models' in data)
    return {
      dbt: checked(manifest, data, `${name} is not the target/semantic_manifest.json that "dbt parse" writes.`),
    };
  const lead = `${name} is not an Ossie model.`;
  if ('semantic_model' in data)
    return { ossie: checked(z.object({ semantic_model: z.array(model) }), data, lead).semantic_model };
  return 'datasets' in data ? { ossie: [checked(model, data, lead)] } : undefined;
}
