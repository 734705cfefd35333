/** dbt's semantic models and metrics, as a vocabulary. */

import type { Entity } from '../../../../domain/catalog/catalog.ts';
import type { Formula } from '../../../../domain/concepts/formula.ts';
import { call, joinedBy, restricted } from '../formula-text.ts';
import type { Draft, Figure } from './draft.ts';
import type { Manifest } from './formats.ts';
import {
  arithmetic,
  figureOf,
  parseSql,
  refuse,
  type Source,
  type SqlScope,
  summaryOf,
  testOf,
  zeroFilled,
} from './sql.ts';

type Model = Manifest['semantic_models'][number];
type Measure = Omit<Model['measures'][number], 'name'>;
type Metric = Manifest['metrics'][number];
type Input = Metric['type_params']['metrics'][number];

const SUMMARIES: Readonly<Record<string, string>> = {
  sum: 'sum',
  min: 'min',
  max: 'max',
  average: 'avg',
  median: 'median',
  count: 'count',
  count_distinct: 'distinct',
};
/** `{{ Dimension('customer__region') }}`, and a time dimension by the day. */
const REFERENCE = /\{\{\s*(?:Time)?(?:Dimension|Entity)\(\s*['"](\w+)['"]\s*(?:,\s*['"]day['"]\s*)?\)\s*\}\}/gi;

/** `'customer__region', entity_path=['order']` is `'order__customer__region'`. */
const PATH = /['"](\w+)['"]\s*,\s*entity_path\s*=\s*\[([^\]]*)\]/g;
const withPathsJoined = (template: string): string =>
  template.replace(PATH, (_, name: string, path: string) => `'${[...(path.match(/\w+/g) ?? []), name].join('__')}'`);

const isOwnEntity = ({ type }: Model['entities'][number]): boolean => /^(primary|unique)$/i.test(type);

export function fromDbt({ semantic_models: models, metrics }: Manifest, draft: Draft): void {
  const tableOf = ({ name, node_relation: { alias, schema_name } }: Model): Entity =>
    draft.table([`${schema_name}.${alias}`, alias, name], alias);

  function part(model: Model, name: string): Source {
    const found = [...model.dimensions, ...model.entities].find((each) => each.name === name);
    return found ? draft.stored(tableOf(model), found.expr ?? name) : refuse(`${model.name} has no dimension ${name}`);
  }

  /** A dimension is named after the entity of the model that has it. */
  function dimension(reference: string, home: Model, time: string | undefined): Source {
    const [name = '', entity, through] = reference
      .replace(/__day$/, '')
      .split('__')
      .toReversed();
    if (name === 'metric_time' && time) return part(home, time);
    const isOf = ({ primary_entity, entities, dimensions }: Model): boolean =>
      (primary_entity === entity || entities.some((each) => each.name === entity && isOwnEntity(each))) &&
      [...dimensions, ...entities].some((each) => each.name === name);
    const model = !entity || isOf(home) ? home : (models.find(isOf) ?? refuse(`no model has ${reference}`));
    const isOtherRow =
      model !== home &&
      tableOf(model) === tableOf(home) &&
      !home.entities.some((each) => each.name === entity && isOwnEntity(each));
    const hasShortcut = !!through && home.entities.some((each) => each.name === entity);
    if (isOtherRow || hasShortcut || !draft.isPlainlyLinked(tableOf(home), tableOf(model)))
      refuse(`${reference} is reached by one of several links`);
    return part(model, name);
  }

  function filterOf(templates: readonly string[], home: Model, time: string | undefined): Formula | undefined {
    const scope: SqlScope = { meaningOf: ({ name }) => dimension(name, home, time), attributeOf: draft.attributeOf };
    const tests = templates.map((template) => {
      const sql = withPathsJoined(template).replace(REFERENCE, '"$1"');
      return sql.includes('{{')
        ? refuse('its filter uses more than dimensions, entities and days')
        : testOf({ expr: parseSql(sql), scope });
    });
    return tests.length > 0 ? joinedBy('and', tests) : undefined;
  }

  function summed({ agg, agg_params: params, non_additive_dimension }: Measure, source: Source): Formula {
    if (non_additive_dimension) refuse('it takes the first or last value of a period');
    const name = agg.toLowerCase();
    if (name === 'sum_boolean') return call('rows', testOf(source));
    const isMedian = name === 'percentile' && params?.percentile === 0.5 && !params.use_discrete_percentile;
    return isMedian || Object.hasOwn(SUMMARIES, name)
      ? summaryOf(SUMMARIES[name] ?? 'median', source)
      : refuse(`a formula has no ${name}`);
  }

  function measureOf({
    name,
    type_params: { measure, metric_aggregation_params: own, expr },
  }: Metric): [Model, Measure] {
    const found = models.flatMap((model): [Model, Measure][] => {
      if (own) return model.name === own.semantic_model ? [[model, { ...own, expr: expr ?? name }]] : [];
      return model.measures
        .filter((each) => each.name === measure?.name)
        .map((each) => [model, { ...each, expr: each.expr ?? each.name }]);
    });
    return found[0] ?? refuse('no model has its measure');
  }

  function simple(metric: Metric, outer: readonly string[]): Figure {
    const [model, measure] = measureOf(metric);
    const { measure: input, fill_nulls_with } = metric.type_params;
    const [table, time] = [
      tableOf(model),
      measure.agg_time_dimension ?? model.defaults?.agg_time_dimension ?? undefined,
    ];
    const [is, filling] = [
      summed(measure, draft.stored(table, measure.expr ?? '')),
      input?.fill_nulls_with ?? fill_nulls_with,
    ];
    if (filling) refuse(`it fills gaps with ${filling}`);
    return {
      table,
      is: filling === 0 ? zeroFilled(is) : is,
      where: filterOf([...(input?.filter ?? []), ...metric.filter, ...outer], model, time),
      date: time ? draft.storedColumn(part(model, time)) : undefined,
    };
  }

  /** dbt works each input out by its own table and date, and a formula has one of each. */
  function inputsOf(inputs: readonly Input[], filter: readonly string[], within: readonly Metric[]): Figure[] {
    const figures = inputs.map((input) => {
      if (input.offset_window || input.offset_to_grain) refuse('it compares with an earlier period');
      const metric = metrics.find(({ name }) => name === input.name) ?? refuse(`there is no metric ${input.name}`);
      const { is, where, ...rest } = figureFor(metric, [...input.filter, ...filter], within);
      return { ...rest, is: where ? restricted(is, where) : is };
    });
    if (new Set(figures.map(({ table }) => table)).size > 1) refuse('its parts are of different tables');
    if (new Set(figures.map(({ date }) => date)).size > 1) refuse('its parts go by different dates');
    return figures.length > 0 ? figures : refuse('it has no parts');
  }

  function figureFor(metric: Metric, outer: readonly string[] = [], within: readonly Metric[] = []): Figure {
    if (within.includes(metric)) refuse('it rests on itself');
    const { numerator, denominator, metrics: inputs, expr } = metric.type_params;
    const [type, filter] = [metric.type.toLowerCase(), [...metric.filter, ...outer]];
    if (type === 'simple') return simple(metric, outer);
    if (type === 'ratio' && numerator && denominator) {
      const [top, bottom] = inputsOf([numerator, denominator], filter, [...within, metric]) as [Figure, Figure];
      return { ...top, is: arithmetic('/', top.is, bottom.is) };
    }
    if (type !== 'derived') return refuse(`it is a ${type} metric`);
    const figures = inputsOf(inputs, filter, [...within, metric]);
    const meaningOf: SqlScope['meaningOf'] = ({ name }) =>
      figures.find((_, at) => (inputs[at]?.alias ?? inputs[at]?.name)?.toLowerCase() === name.toLowerCase())?.is ??
      refuse(`${name} is not among its metrics`);
    return {
      ...(figures[0] as Figure),
      is: figureOf({ expr: parseSql(expr ?? ''), scope: { meaningOf, attributeOf: draft.attributeOf } }),
    };
  }

  const present = models.filter((model) =>
    draft.attempt(`the model ${model.name}`, () => draft.addTable(tableOf(model), [model.name, model.label])),
  );
  for (const model of present) {
    const time = model.defaults?.agg_time_dimension;
    if (time)
      draft.attempt(`the date of ${model.name}`, () =>
        draft.addDate(tableOf(model), draft.storedColumn(part(model, time))),
      );
    for (const { name, label } of model.dimensions)
      draft.attempt(`the dimension ${name}`, () => draft.addField(tableOf(model), name, part(model, name), [label]));
    for (const entity of model.entities) {
      const rank = (other: Model): number =>
        ['primary', 'unique', 'foreign'].indexOf(
          other.entities.find(({ name }) => name === entity.name)?.type.toLowerCase() ?? '',
        );
      const owner = [0, 1].flatMap((wanted) => present.filter((other) => rank(other) === wanted))[0];
      if (!owner || rank(model) < 0) continue;
      draft.attempt(`the link from ${model.name} by ${entity.name}`, () => {
        const [from, to] = [model, owner].map((each) => draft.storedColumn(part(each, entity.name)));
        if (from && to && from !== to) draft.addLink([from], [to]);
      });
    }
  }
  for (const metric of metrics.filter(({ type_params }) => !type_params.is_private))
    draft.attemptMetric(metric.name, [metric.label], () => figureFor(metric));
}
