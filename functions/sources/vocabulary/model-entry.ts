/** A table's model, as the entries of a vocabulary that would state it. */

import type { Entity, Thing } from '../../../domain/catalog/catalog.ts';
import type { TableModel } from '../../../domain/meaning/model/model.ts';
import { wordsOf } from '../../../domain/text/word-lists.ts';
import { NONE } from './bindings.ts';
import { metricIn, namesOf, rolesIn, spoken, stateIn } from './inferred.ts';
import type { MetricEntry, TableEntry, ThingEntry } from './schema.ts';
import { thingName } from './things.ts';

export const oneOrList = (names: readonly string[]): string | string[] =>
  names.length === 1 ? (names[0] as string) : [...names];

const recordOf = <Entry>(entries: readonly (readonly [string, Entry])[]): Record<string, Entry> | undefined =>
  entries.length > 0 ? Object.fromEntries(entries.map(([name, entry]) => [spoken(name), entry])) : undefined;

function thingEntry({ key, label, attributes, isWhole }: Thing, table: Entity): ThingEntry {
  const columns = (ids: readonly string[]): string[] =>
    ids.flatMap((id) => table.attributes.find((each) => each.id === id)?.column ?? []);
  const others = attributes.filter((id) => !key.includes(id) && !label.includes(id));
  return {
    key: oneOrList(columns(key)),
    label: label.length > 0 ? oneOrList(columns(label)) : undefined,
    columns: columns(others),
    lines: isWhole,
  };
}

/** A formula alone, if there is no more to say. The dictionary's own words are not the team's, and so are left out. */
function brief(entry: MetricEntry, name: string, said = ''): MetricEntry | string {
  const synonyms = wordsOf(said).filter((word) => word !== spoken(name));
  const whole = { ...entry, synonyms: synonyms.length > 0 ? synonyms : undefined };
  return Object.values(whole).filter(Boolean).length > 1 ? whole : entry.is;
}

export function modelEntry(table: Entity, model: TableModel): TableEntry {
  const concepts = model.entities[0]?.concepts ?? [];
  const states = namesOf(model, 'states').flatMap((name) => {
    const is = stateIn(model, name);
    return is ? [[name, brief({ is }, name, model.own?.states?.[name]?.said)] as const] : [];
  });
  const metrics = namesOf(model, 'metrics').flatMap((name) => {
    const { is, where, date, unit, isBalance: balance } = metricIn(model, name) ?? {};
    return is
      ? [[name, brief({ is, where, date, unit, balance }, name, model.own?.metrics?.[name]?.said)] as const]
      : [];
  });
  return {
    is: concepts.length > 0 ? oneOrList(concepts) : NONE,
    things: recordOf((table.things ?? []).map((thing) => [thingName(thing), thingEntry(thing, table)])),
    roles: recordOf(
      rolesIn(model).flatMap(({ role, attribute, isSure }) =>
        isSure && !attribute.sums && !attribute.list ? [[role, attribute.column]] : [],
      ),
    ),
    states: recordOf(states),
    metrics: recordOf(metrics),
  };
}
