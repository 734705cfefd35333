/** A table in business terms: what it is, and its roles, states and metrics. */

import type { Entity } from '../domain/catalog/catalog.ts';
import { plural } from '../domain/english/index.ts';
import type { TableModel } from '../domain/meaning/model/model.ts';
import { listed } from '../domain/meaning/paraphrase/names.ts';
import { metricIn, namesOf, rolesIn, spoken, stateIn } from '../functions/sources/vocabulary/inferred.ts';
import { paragraph } from './terminal/reply.ts';
import type { Screen } from './terminal/screen.ts';
import { section } from './terminal/table.ts';

export function renderModel(model: TableModel, screen: Screen): string[] {
  const { table, concepts = [] } = model.entities[0] as Entity;
  const called = (kind: 'states' | 'metrics', name: string): string =>
    `${spoken(name)}${model.own?.[kind]?.[name] ? ' (yours)' : ''}`;
  const roles = rolesIn(model).map(
    ({ role, attribute, isSure }) => `${spoken(role)}: ${attribute.column}${isSure ? '' : ' (doubtful)'}`,
  );
  const states = namesOf(model, 'states').flatMap((name) => {
    const is = stateIn(model, name);
    return is ? `${called('states', name)}: ${is}` : [];
  });
  const metrics = namesOf(model, 'metrics').flatMap((name) => {
    const { is, where, date } = metricIn(model, name) ?? {};
    const by = model.attribute(date)?.column;
    return is ? `${called('metrics', name)}: ${is}${where ? ` where ${where}` : ''}${by ? `, by ${by}` : ''}` : [];
  });
  const kinds =
    concepts.length > 0
      ? `, as ${listed(
          concepts.map((name) => plural(spoken(name))),
          'and',
        )}`
      : '';
  return section(`The model of ${table}${kinds}`, screen, (inner) =>
    Object.entries({ Roles: roles, States: states, Metrics: metrics }).flatMap(([title, lines]) =>
      section(title, inner, (innermost) => lines.flatMap((line) => paragraph(line, innermost))).slice(0, -1),
    ),
  );
}
