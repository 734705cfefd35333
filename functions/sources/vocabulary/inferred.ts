/** What the dictionary comes to for one table, in the formulas that a vocabulary would give. */

import { playersOf, SURE } from '../../../domain/catalog/binding/roles.ts';
import type { Attribute } from '../../../domain/catalog/catalog.ts';
import { tableName } from '../../../domain/catalog/naming.ts';
import type { Concept, MetricConcept } from '../../../domain/concepts/concept.ts';
import { type Formula, parseFormula } from '../../../domain/concepts/formula.ts';
import type { Condition, Term } from '../../../domain/meaning/graph.ts';
import type { TableModel } from '../../../domain/meaning/model/model.ts';
import { typeOf } from '../../../domain/meaning/terms.ts';
import { call, column, figure, joinedBy, quoted, written } from './formula-text.ts';

export const spoken = (name: string): string => name.replaceAll('_', ' ');

export const namesOf = ({ concepts }: TableModel, kind: 'roles' | 'states' | 'metrics'): string[] => [
  ...new Set(concepts.flatMap((concept) => Object.keys(concept[kind] ?? {}))),
];

export interface Played {
  readonly role: string;
  readonly attribute: Attribute;
  readonly isSure: boolean;
}

export const rolesIn = (model: TableModel): Played[] =>
  [...new Set(['amount', ...namesOf(model, 'roles')])].flatMap((role) => {
    const [attribute] = playersOf(role, model.attributes);
    return attribute ? { role, attribute, isSure: (attribute.plays?.[role] ?? 0) >= SURE } : [];
  });

function columnOf(term: Term | undefined, { schema, attributes }: TableModel): Formula {
  const attribute = schema.attribute(term?.kind === 'attribute' ? term.attribute : '');
  const table = attributes.includes(attribute) ? '' : `${tableName(schema.entity(attribute.entity))}.`;
  return column(table + attribute.column);
}

/** The values, flag or dates that a search of the table has found. */
function spelt(test: Condition, model: TableModel): Formula {
  if ('conditions' in test)
    return joinedBy(
      'or',
      test.conditions.map((each) => spelt(each, model)),
    );
  if (test.kind === 'not' && test.condition.kind === 'empty')
    return call('filled', columnOf(test.condition.term, model));
  const { term, values } = test as Extract<Condition, { kind: 'is' }>;
  const own = columnOf(term, model);
  if (typeOf(term, model.schema) === 'flag') return own;
  return joinedBy(
    'or',
    values.map((value) => call('=', own, typeof value === 'number' ? figure(value) : quoted(value))),
  );
}

/** What a role that no column plays is worked out from. */
function standInFor(role: string, model: TableModel): string | undefined {
  if (role === 'takings') return 'amount';
  const formulas = model.role(role) ? [] : model.concepts.map((each) => [each.roles?.[role]?.otherwise, each] as const);
  return formulas.find(([formula, each]) => formula && model.value(formula, each))?.[0];
}

/** With its choices made, and without the parts that the table lacks. */
function settled(formula: Formula, concept: Concept, model: TableModel): Formula | undefined {
  const worthOf = (part: Formula) => model.value(written(part), concept);
  const value = worthOf(formula);
  if (!value || !(value.term || value.test || value.day)) return undefined;
  if (formula.kind === 'column') return columnOf(value.term, model);
  const standIn = formula.kind === 'name' && standInFor(formula.text, model);
  if (standIn) return settled(parseFormula(standIn), concept, model);
  // A doubtful role is not written down, and so may not be there when the formula is next read.
  const player = formula.kind === 'name' && model.role(formula.text);
  if (player && (player.plays?.[formula.text] ?? 0) < SURE) return column(player.column);
  if (formula.kind !== 'call') return formula;
  const { text, parts } = formula;
  if (['~', 'marked', 'flagged'].includes(text)) return spelt(value.test as Condition, model);
  if (text === 'linked') return columnOf(value.term, model);
  if (text === '|' || text === 'given') return settled(parts.find(worthOf) as Formula, concept, model);
  const kept = parts
    .filter((part) => text !== 'or' || model.things(written(part), concept))
    .flatMap((part) => (part.kind === 'words' ? part : (settled(part, concept, model) ?? [])));
  const isOperator = /^(and|or|[-+*/])$/.test(text);
  const isBlankable = value.term && typeOf(value.term, model.schema) === 'number';
  return (isOperator && kept.length === 1) || (text === '?' && !isBlankable) ? kept[0] : call(text, ...kept);
}

function plain(source: string | undefined, concept: Concept, model: TableModel): string | undefined {
  const formula = source && settled(parseFormula(source), concept, model);
  return formula ? written(formula) : undefined;
}

export function stateIn(model: TableModel, name: string): string | undefined {
  const formulas = model.defining('states', name).map((concept) => plain(concept.states?.[name]?.is, concept, model));
  return model.things(name) && formulas.find(Boolean);
}

export function metricIn(model: TableModel, name: string): MetricConcept | undefined {
  const gives = (concept: Concept): boolean => {
    const { is, where } = concept.metrics?.[name] ?? {};
    return !!is && !!model.value(is, concept)?.term && (!where || !!model.value(where, concept));
  };
  const concept = model.defining('metrics', name).find(gives);
  const metric = concept?.metrics?.[name];
  if (!concept || !metric) return undefined;
  const [is = '', where, date] = [metric.is, metric.where, metric.date].map((each) => plain(each, concept, model));
  return { is, where, date, unit: metric.unit, isBalance: metric.isBalance };
}
