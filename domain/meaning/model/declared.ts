import type { Declared, Vocabulary } from '../../catalog/vocabulary.ts';
import type { Schema } from '../schema.ts';
import { modelOf, type TableModel } from './model.ts';

/** The states and metrics of a vocabulary whose meanings, in the whole schema, pass a test. */
export function declaredAmong(
  { states, metrics }: Vocabulary,
  whole: Schema,
  test: (meaning: object) => boolean,
): Pick<Vocabulary, 'states' | 'metrics'> {
  const passing =
    (meaningIn: (model: TableModel, entry: Declared<{ is: string }>) => object | undefined) =>
    (entry: Declared<{ is: string }>): boolean => {
      const model = modelOf(entry.table, whole);
      return !!model && test((entry.is && meaningIn(model, entry)) || { entity: entry.table });
    };
  return {
    states: states?.filter(passing((model, { is }) => model.things(is))),
    metrics: metrics?.filter(
      passing((model, { name }) => {
        const metric = model.metric(name);
        return metric && [metric, { attribute: metric.date }];
      }),
    ),
  };
}
