/** An Apache Ossie model's datasets, relationships and metrics, as a vocabulary. */

import type { Entity } from '../../../../domain/catalog/catalog.ts';
import { columnsNow } from '../../../../domain/catalog/configured-names.ts';
import { named } from '../../../../domain/catalog/naming.ts';
import { nodesIn } from '../../../../domain/meaning/substitution.ts';
import { wordSet } from '../../../../domain/text/word-lists.ts';
import type { Draft, Figure } from './draft.ts';
import type { OssieModel } from './formats.ts';
import { figureOf, parseSql, refuse, type Source, type SqlScope } from './sql.ts';

type Dataset = OssieModel['datasets'][number];
type Expressed = OssieModel['metrics'][number];

const NOT_SQL = wordSet('mdx tableau maql dax');

function sqlOf({ expression: { dialects } }: Expressed): string {
  const all = dialects.filter(({ dialect }) => !NOT_SQL.has(dialect.toLowerCase()));
  return (
    (all.find(({ dialect }) => dialect === 'ANSI_SQL') ?? all[0])?.expression ?? refuse('it is not written in SQL')
  );
}

const byName = <Item extends { name: string }>(name: string, items: readonly Item[]): Item | undefined =>
  named(name, items, (item) => item.name);

export function fromOssie({ datasets, relationships, metrics }: OssieModel, draft: Draft): void {
  const datasetNamed = (name: string): Dataset => byName(name, datasets) ?? refuse(`there is no dataset ${name}`);

  /** A source that is a query is never run, but the data may have its result under the dataset's name. */
  function tableOf({ name, source }: Dataset): Entity {
    const parts =
      typeof source === 'string' && !/^\s*\(?\s*(select|with)\s/i.test(source)
        ? source.replace(/["`]/g, '').split('.')
        : [name];
    return draft.table([parts.slice(-2).join('.'), parts.at(-1) ?? name, name], parts.at(-1) ?? name);
  }

  function field(dataset: Dataset, name: string): Source {
    const own = byName(name, dataset.fields);
    return own
      ? draft.stored(tableOf(dataset), sqlOf(own))
      : { expr: { type: 'ref', name }, scope: draft.scopeOf(tableOf(dataset)) };
  }

  function figureFor(metric: Expressed, home?: Dataset): Figure {
    const used = new Set<Dataset>(home && [home]);
    const has = (dataset: Dataset, name: string): boolean =>
      !!byName(name, dataset.fields) || (present.includes(dataset) && columnsNow(name, tableOf(dataset)).length > 0);
    /** `within` are the metrics that are being written out. */
    const scopeOf = (within: readonly Expressed[]): SqlScope => ({
      attributeOf: draft.attributeOf,
      meaningOf({ table, name }) {
        const [dataset, rival] = table
          ? [datasetNamed(table.name)]
          : (home ? [home] : datasets).filter((each) => has(each, name));
        const other = dataset ? undefined : byName(name, [...(home?.metrics ?? []), ...metrics]);
        if (other && within.includes(other)) refuse('it rests on itself');
        if (other) return { expr: parseSql(sqlOf(other)), scope: scopeOf([...within, other]) };
        if (!dataset || rival) return refuse(`${rival ? 'several datasets have' : 'no dataset has'} ${name}`);
        used.add(dataset);
        return field(dataset, name);
      },
    });
    const is = figureOf({ expr: parseSql(sqlOf(metric)), scope: scopeOf([metric]) });
    const tables = [...(used.size > 0 ? used : datasets)].map(tableOf);
    const [table] = tables as [Entity];
    if (tables.length > 1 && nodesIn(is).some((part) => 'parts' in part && 'text' in part && part.text === 'rows'))
      refuse('it does not say which dataset it counts');
    if (new Set(tables).size < tables.length || !tables.every((each) => draft.isPlainlyLinked(table, each)))
      refuse('its datasets are joined by one of several links');
    return { table, is };
  }

  const addMetric = (metric: Expressed, home?: Dataset): void =>
    draft.attemptMetric(metric.name, metric.ai_context, () => figureFor(metric, home));

  const present = datasets.filter((dataset) =>
    draft.attempt(`the dataset ${dataset.name}`, () =>
      draft.addTable(tableOf(dataset), [dataset.name, ...dataset.ai_context]),
    ),
  );
  for (const dataset of present) {
    const taken = dataset.fields.filter(({ name, ai_context }) =>
      draft.attempt(`the field ${name}`, () =>
        draft.addField(tableOf(dataset), name, field(dataset, name), ai_context),
      ),
    );
    const [time, another] = taken.filter(({ dimension }) => dimension?.is_time);
    if (time && !another)
      draft.attempt(`the date of ${dataset.name}`, () =>
        draft.addDate(tableOf(dataset), draft.storedColumn(field(dataset, time.name))),
      );
  }
  for (const { name, from, to, from_columns, to_columns } of relationships) {
    const end = (dataset: string, columns: readonly string[]) =>
      columns.map((each) => draft.storedColumn(field(datasetNamed(dataset), each)));
    draft.attempt(`the relationship ${name ?? `from ${from} to ${to}`}`, () =>
      draft.addLink(end(from, from_columns), end(to, to_columns)),
    );
  }
  for (const dataset of present) for (const metric of dataset.metrics) addMetric(metric, dataset);
  for (const metric of metrics) addMetric(metric);
}
