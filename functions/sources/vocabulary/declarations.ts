/** The states and metrics of the file. One that says only what was inferred stays the dictionary's. */

import type { Catalog, Entity } from '../../../domain/catalog/catalog.ts';
import { tidy } from '../../../domain/catalog/inference/attribute.ts';
import type { Declared, Vocabulary } from '../../../domain/catalog/vocabulary.ts';
import type { MetricConcept, StateConcept } from '../../../domain/concepts/concept.ts';
import { type Formula, parseFormula } from '../../../domain/concepts/formula.ts';
import { same } from '../../../domain/meaning/canonical.ts';
import { conceptsReached } from '../../../domain/meaning/concepts.ts';
import { declaredAmong } from '../../../domain/meaning/model/declared.ts';
import { modelOf, type TableModel } from '../../../domain/meaning/model/model.ts';
import { conceptName } from '../../../domain/meaning/model/own.ts';
import type { Schema } from '../../../domain/meaning/schema.ts';
import { unfoldedSchema } from '../../../domain/meaning/totals.ts';
import { checkMetric, checkState, type Placed } from './checks.ts';
import { column, restricted, written } from './formula-text.ts';
import { type FormulaScope, resolved } from './formulas.ts';
import { metricIn, namesOf, stateIn } from './inferred.ts';
import { type Path, type Resolver, suggestion } from './resolver.ts';
import { listOf, type MetricEntry, type TableEntry } from './schema.ts';

export interface Spoken {
  readonly table: Entity;
  readonly entry: TableEntry;
  readonly path: Path;
}

/** Written out, a metric that is built on others may grow without bound. */
const LONGEST = 20_000;

function entriesOf(given: TableEntry['metrics'], path: Path): { name: string; entry?: MetricEntry; path: Path }[] {
  return Object.entries(given ?? {}).map(([phrase, entry]) => ({
    name: conceptName(phrase),
    entry: typeof entry === 'string' ? { is: entry } : (entry ?? undefined),
    path: [...path, phrase],
  }));
}

const saidOf = ({ synonyms }: MetricEntry): string => listOf(synonyms).map(conceptName).join(' ');

function isInferred({ is, where, date, unit, balance, synonyms }: MetricEntry, inferred?: MetricConcept): boolean {
  return listOf(synonyms).length === 0 && same({ is, where, date, unit, isBalance: balance }, inferred);
}

function scopeOf({ table, entry }: Spoken, model: TableModel, resolver: Resolver): Omit<FormulaScope, 'metric'> {
  const [concept = {}] = model.concepts;
  const known = ['amount', 'date', ...namesOf(model, 'roles'), ...namesOf(model, 'states')];
  const states = entriesOf(entry.states, []);
  const isStated = (name: string): boolean => states.some((each) => each.name === name);
  const isThere = (name: string): boolean => !isStated(name) && !!model.value(name, concept);
  return {
    table,
    resolver,
    names: [...known.filter(isThere), ...states.flatMap((each) => (each.entry ? each.name : []))],
    attributeOf: (formula) =>
      formula.kind === 'name' && isStated(formula.text) ? undefined : model.attribute(written(formula)),
  };
}

function removal(kind: 'states' | 'metrics', name: string, model: TableModel, resolver: Resolver, path: Path): string {
  const names = namesOf(model, kind);
  const message = `There is no built-in ${kind.slice(0, -1)} "${name}" to take away.${suggestion(name, names)}`;
  if (!names.includes(name)) resolver.fail(path, message);
  return '';
}

function statesOf(spoken: Spoken, model: TableModel, resolver: Resolver): Placed<StateConcept>[] {
  const scope = { ...scopeOf(spoken, model, resolver), metric: () => undefined };
  return entriesOf(spoken.entry.states, [...spoken.path, 'states']).flatMap(({ name, entry, path }) => {
    const place = { table: spoken.table.id, name, path };
    if (!entry) return { ...place, is: removal('states', name, model, resolver, path) };
    if (namesOf(model, 'states').includes(name) && isInferred(entry, { is: stateIn(model, name) ?? '' })) return [];
    if (model.role(name))
      resolver.fail(path, `"${name}" is a role of ${spoken.table.table}. Give the state another name.`);
    const [formula, said] = [resolved(entry.is, scope, [...path, 'is'], 'test'), `${name} ${saidOf(entry)}`];
    return formula ? { ...place, is: written(formula), said, nouns: said } : [];
  });
}

function metricsOf(spoken: Spoken, model: TableModel, resolver: Resolver): Placed<MetricConcept>[] {
  const base = scopeOf(spoken, model, resolver);
  const entries = entriesOf(spoken.entry.metrics, [...spoken.path, 'metrics']);
  const done = new Map<string, MetricConcept | undefined>();

  function read({ name, entry, path }: (typeof entries)[number]): MetricConcept | undefined {
    if (!entry) return { is: removal('metrics', name, model, resolver, path) };
    if (done.has(name)) return done.get(name);
    // While it is being read it is no metric, so its own name is a column's or a mistake.
    done.set(name, undefined);
    const used: MetricConcept[] = [];
    const metric = (other: string): Formula | undefined => {
      const own = entries.find((each) => each.name === other);
      const found = own ? own.entry && read(own) : !base.names.includes(other) && builtIn(other, path);
      if (!found) return undefined;
      used.push(found);
      const { is, where } = found;
      return where ? restricted(parseFormula(is), parseFormula(where)) : parseFormula(is);
    };
    const part = (key: 'is' | 'where'): string | undefined => {
      const formula =
        entry[key] && resolved(entry[key], { ...base, metric }, [...path, key], key === 'is' ? 'figure' : 'test');
      return formula ? written(formula) : undefined;
    };
    const [is, where] = [part('is'), part('where')];
    const date = entry.date ? dateOf(entry.date, [...path, 'date']) : used[0]?.date;
    if (!is) return undefined;
    if (is.length > LONGEST) return resolver.fail(path, `With the metrics that it uses, "${name}" is too long.`);
    done.set(
      name,
      tidy({ is, where, date, unit: entry.unit, isBalance: entry.balance || undefined, said: saidOf(entry) }),
    );
    return done.get(name);
  }

  function builtIn(name: string, path: Path): MetricConcept | undefined {
    const { is, where, date } = metricIn(model, name) ?? {};
    return is ? read({ name, entry: { is, where, date }, path }) : undefined;
  }

  /** A column may be named here without its brackets. */
  function dateOf(given: string, path: Path): string | undefined {
    const isColumn = !base.names.includes(given) && !given.includes('[');
    const formula = resolved(
      isColumn ? written(column(given)) : given,
      { ...base, metric: () => undefined },
      path,
      'date',
    );
    if (formula && base.attributeOf(formula)?.type !== 'date') resolver.fail(path, `${given} holds no dates.`);
    return formula && written(formula);
  }

  return entries.flatMap((each) => {
    const metric = each.entry && isInferred(each.entry, metricIn(model, each.name)) ? undefined : read(each);
    return metric ? { ...metric, table: spoken.table.id, name: each.name, path: each.path } : [];
  });
}

const unplaced = <Entry>(all: readonly Placed<Entry>[]): Declared<Entry>[] | undefined =>
  all.length > 0 ? all.map(({ path, ...entry }) => entry as Declared<Entry>) : undefined;

const outOf = (catalog: Catalog, more: Partial<Vocabulary>): Schema =>
  unfoldedSchema({ ...catalog, vocabulary: { ...(catalog.vocabulary as Vocabulary), ...more } });

/** `catalog` has the hidden columns, and what rests on those that `shown` lacks is left out. */
export function declarationsIn(
  all: readonly Spoken[],
  catalog: Catalog,
  shown: Catalog,
  resolver: Resolver,
): Pick<Vocabulary, 'states' | 'metrics'> {
  const spoken = all.filter(({ entry }) => entry.states || entry.metrics);
  const old = catalog.vocabulary;
  if (spoken.length === 0 && !old?.states && !old?.metrics) return {};
  const inferred = unfoldedSchema(catalog);
  const modelFor = ({ table }: Spoken): TableModel => modelOf(table.id, inferred) as TableModel;
  const states = spoken.flatMap((each) => statesOf(each, modelFor(each), resolver));
  const metrics = spoken.flatMap((each) => metricsOf(each, modelFor(each), resolver));
  if (resolver.mistakes.length > 0) return {};
  const declared = {
    states: unplaced([...(old?.states ?? []).map((each) => ({ ...each, path: [] })), ...states]),
    metrics: unplaced([...(old?.metrics ?? []).map((each) => ({ ...each, path: [] })), ...metrics]),
  };
  const [whole, view] = [outOf(catalog, declared), unfoldedSchema(shown)];
  for (const state of states) checkState(state, whole, resolver);
  for (const metric of metrics) checkMetric(metric, whole, resolver);
  const kept = declaredAmong({ ...(old as Vocabulary), ...declared }, whole, (meaning) =>
    [...conceptsReached(meaning, whole)].every((id) => view.has(id)),
  );
  const lost = (own: readonly Placed<object>[], left: readonly Declared<object>[] = []): Placed<object>[] =>
    own.filter(({ table, name }) => !left.some((each) => each.table === table && each.name === name));
  for (const { path } of [...lost(states, kept.states), ...lost(metrics, kept.metrics)])
    resolver.notes.push({ path, message: 'This rests on something hidden, and is left out.' });
  return kept;
}
