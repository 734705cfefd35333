/** What its concepts come to for each stored table. A state or a metric is worked out when it is first wanted. */

import { conceptsNamed } from '../../catalog/binding/bind.ts';
import { playersOf, SURE } from '../../catalog/binding/roles.ts';
import type { Attribute, Entity } from '../../catalog/catalog.ts';
import { endsWith } from '../../catalog/inference/names.ts';
import { headingOf, named } from '../../catalog/naming.ts';
import type { Concept, MetricConcept } from '../../concepts/concept.ts';
import { parseFormula } from '../../concepts/formula.ts';
import { lazy } from '../../english/tables.ts';
import { cached, memoised } from '../../text/remembered.ts';
import { wordsOf } from '../../text/word-lists.ts';
import { allOf } from '../conditions.ts';
import type { Condition, Term, Things } from '../graph.ts';
import type { Schema } from '../schema.ts';
import { amountOf, flowOf, HEADLINE, tradeOf } from '../sizes.ts';
import { arithmetic, attributeTerm, constant, isMeasure } from '../terms.ts';
import { evaluate, type Scope, testOf, type Value } from './evaluate.ts';
import { conjunctsOf, placed, placedOn, rooted } from './grain.ts';
import type { Metric } from './metric.ts';
import { ownConcept } from './own.ts';

const isTotal = (term: Term): boolean =>
  term.kind === 'arithmetic'
    ? term.operation !== '/' && [term.left, term.right].every(isTotal)
    : term.kind !== 'share' &&
      (term.kind !== 'aggregate' || term.summary === 'sum' || (term.summary === 'count' && !term.distinct));

export class TableModel {
  readonly schema: Schema;
  /** Its rows, and then the things inside them. */
  readonly entities: readonly Entity[];
  readonly attributes: readonly Attribute[];
  /** The most particular first. Where several define a name, the first that the table can give is meant. */
  readonly concepts: readonly Concept[];
  /** The team's own, if it has said anything. It is the first of the concepts. */
  readonly own?: Concept;
  private readonly values = new Map<string, Value | undefined>();
  private readonly states = new Map<string, Things | false>();
  private readonly figures = new Map<string, Metric | false>();

  constructor(rows: Entity, schema: Schema) {
    this.schema = schema;
    this.entities = [rows, ...schema.tablematesOf(rows.id)];
    this.attributes = this.entities.flatMap(({ attributes }) => attributes);
    const known = conceptsNamed(rows.concepts);
    this.concepts = [...ownConcept(this.entities, known, schema.catalog.vocabulary), ...known];
    this.own = this.concepts.find((concept) => !known.includes(concept));
  }

  /** The things that a concept is of: those with one of its nouns, or else the wholes that the rows are lines of. */
  homeOf({ nouns = '' }: Concept): Entity {
    const called = wordsOf(nouns).flatMap((noun) =>
      this.entities.filter(({ words }) => endsWith(words, noun.split(' '))),
    );
    return called[0] ?? this.entities.find(({ isWhole }) => isWhole) ?? (this.entities[0] as Entity);
  }

  role(name: string): Attribute | undefined {
    return playersOf(name, this.attributes)[0];
  }

  /** The things of which a formula is true, as of no day in particular. */
  things(formula: string, concept: Concept = this.concepts[0] as Concept): Things | undefined {
    const scope = this.scopeOf(concept);
    const work = (): Things | false => {
      const test = testOf(evaluate(parseFormula(formula), scope), scope);
      const own = test && placed(conjunctsOf(test), scope.home, this.schema);
      return !!own && allOf(own.entity, ...own.meaning);
    };
    return cached(this.states, formula, work) || undefined;
  }

  /** The column that a formula of roles comes to. */
  attribute(formula: string | undefined): Attribute | undefined {
    const term = formula ? this.value(formula, this.concepts[0] as Concept)?.term : undefined;
    return term?.kind === 'attribute' ? this.schema.attribute(term.attribute) : undefined;
  }

  value(formula: string, concept: Concept): Value | undefined {
    return evaluate(parseFormula(formula), this.scopeOf(concept));
  }

  metric(name: string): Metric | undefined {
    const first = (found: Metric | false, concept: Concept): Metric | false =>
      found || (!!concept.metrics?.[name]?.is && this.measured(name, concept.metrics[name], concept));
    return cached(this.figures, name, () => this.defining('metrics', name).reduce(first, false)) || undefined;
  }

  /** The concepts that have a say in a name. Where the team has spoken, no other has. */
  defining(kind: 'states' | 'metrics', name: string): readonly Concept[] {
    return this.own?.[kind]?.[name] ? [this.own] : this.concepts;
  }

  readonly metrics = lazy((): Metric[] =>
    [...new Set(this.concepts.flatMap(({ metrics = {} }) => Object.keys(metrics)))].flatMap(
      (name) => this.metric(name) ?? [],
    ),
  );

  private measured(
    name: string,
    { is, where, date, unit, isBalance }: MetricConcept,
    concept: Concept,
  ): Metric | false {
    const scope = this.scopeOf(concept);
    const [term, counted] = [this.value(is, concept)?.term, where ? this.value(where, concept) : {}];
    if (!term || !counted) return false;
    const { entity, meaning } = (isMeasure(term) ? rooted : placed)(term, scope.home, this.schema);
    return {
      name: name.replaceAll('_', ' '),
      entity,
      term: meaning,
      where: placedOn(entity, testOf(counted, scope), this.schema),
      date: this.attribute(date)?.id,
      adds: isBalance ? 'not-over-time' : isTotal(term) ? undefined : 'never',
      unit,
    };
  }

  private readonly scopeOf = memoised((concept: Concept): Scope => {
    const { schema, attributes, entities } = this;
    const column = (name: string): Attribute | undefined =>
      schema.findAttribute(name) ?? named(name, attributes, headingOf);
    const referred = (): string[] =>
      entities.flatMap(({ id }) => schema.exitsOf(id).flatMap(({ to, many, link }) => (many || link.inner ? [] : to)));
    return {
      schema,
      attributes,
      home: this.homeOf(concept).id,
      named: (name) => this.named(name),
      column: (name) => figureOf(column(name)),
      linked: (role) =>
        figureOf(
          playersOf(
            role,
            referred().flatMap((id) => schema.entity(id).attributes),
          )[0],
        ),
      players: (role) =>
        column(role) && role.includes('.') ? [column(role) as Attribute] : playersOf(role, attributes),
    };
  });

  private named(name: string): Value | undefined {
    if (this.entities[0]?.stated?.roles?.[name] === null) return undefined;
    if (!this.values.has(name)) {
      // While it is being worked out it has no value, so one that comes round to itself fails.
      this.values.set(name, undefined);
      this.values.set(name, this.played(name) ?? this.defined(name) ?? this.inferred(name));
    }
    return this.values.get(name);
  }

  private played(name: string): Value | undefined {
    const attribute = this.role(name);
    const isCost = this.concepts.find(({ roles }) => roles?.[name])?.roles?.[name]?.type === 'cost';
    const isNegative = !!attribute && isCost && -Number(attribute.min) > Number(attribute.max);
    return isNegative ? { term: arithmetic(constant(0), '-', attributeTerm(attribute.id)) } : figureOf(attribute);
  }

  private defined(name: string): Value | undefined {
    return this.defining('states', name).reduce<Value | undefined>((found, concept) => {
      const formula = concept.states?.[name]?.is ?? concept.roles?.[name]?.otherwise;
      return found ?? (formula ? this.value(formula, concept) : undefined);
    }, undefined);
  }

  private isOfSpending(): boolean {
    const amount = this.attribute('amount');
    const flows = [flowOf(amount?.words ?? []), ...this.entities.map(tradeOf)];
    return flows.find(Boolean) === 'out' || (!!amount && amount === this.role('cost'));
  }

  /** What the rows plainly come to and are dated by, where no concept says. */
  private inferred(name: string): Value | undefined {
    if (name === 'date')
      return figureOf(
        this.attributes.find(({ id, type }) => type === 'date' && this.entities.some(({ date }) => date === id)),
      );
    if (name === 'takings') return this.isOfSpending() ? undefined : this.named('amount');
    if (name !== 'amount') return undefined;
    const sizes = this.entities.flatMap((entity) =>
      entity.attributes.some(({ sums }) => sums) ? [] : (amountOf(entity) ?? []),
    );
    const [size] = sizes.filter(({ isMoney, merit }) => isMoney && merit >= HEADLINE).sort((a, b) => b.merit - a.merit);
    return size && { term: size.term };
  }
}

const figureOf = (attribute: Attribute | undefined): Value | undefined =>
  attribute && { term: attributeTerm(attribute.id) };

export const modelsOf = memoised((schema: Schema): readonly TableModel[] =>
  schema.catalog.entities.filter(({ view }) => !view).map((rows) => new TableModel(rows, schema)),
);

const byEntity = memoised(
  (schema: Schema) =>
    new Map(modelsOf(schema).flatMap((model) => model.entities.map(({ id }) => [id, model] as const))),
);

/** The model of the table that an entity lies in. A table that no question finds by name has none. */
export const modelOf = (entity: string, schema: Schema): TableModel | undefined => byEntity(schema).get(entity);

/** What a column is to its table's concepts, for the features. */
export function castOf({ plays = {}, entity }: Attribute, schema: Schema): 'sure' | 'likely' | 'extra' | 'unbound' {
  const fit = Math.max(0, ...Object.values(plays));
  const { view, concepts } = schema.entity(entity);
  const isBound = (view ? schema.entity(view.rows).concepts : concepts)?.length;
  return fit >= SURE ? 'sure' : fit > 0 ? 'likely' : isBound ? 'extra' : 'unbound';
}

/** The conditions under which an entity's own columns put it in a state. */
export function stateOf(formula: string, entity: string, schema: Schema): readonly Condition[] {
  const things = modelOf(entity, schema)?.things(formula);
  return things?.entity === entity ? things.where : [];
}
