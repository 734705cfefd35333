import { Document, isMap, isPair, isScalar, visit } from 'yaml';
import type { Attribute, Catalog, Entity } from '../../../domain/catalog/catalog.ts';
import { named, plainName, tableName } from '../../../domain/catalog/naming.ts';
import { modelsOf, type TableModel } from '../../../domain/meaning/model/model.ts';
import { unfoldedSchema } from '../../../domain/meaning/totals.ts';
import { knownCurrency } from './currencies.ts';
import { rolesIn } from './inferred.ts';
import { modelEntry, oneOrList } from './model-entry.ts';
import { type ColumnEntry, listOf, type TableEntry, VERSION, type VocabularyFile } from './schema.ts';

const HEADER = ` yaml-language-server: $schema=node_modules/parsley-bot/vocabulary.schema.json

 What Parsley inferred, ready for your own words. Anything that you delete is inferred again.
 A table takes synonyms, verbs, label, date, hidden, is, currency, things, roles, states and metrics.
 A column takes synonyms, aliases, high, low, verbs, currency and hidden.`;

const FOOTER = ` definitions:
   big order: orders with total over 100
   revenue: { table: orders, sum: Total }`;

/** The parts of a table's entry that have names of their own. */
const NAMED = ['things', 'roles', 'states', 'metrics'] as const;

/** One record over another, whatever the case and separators of their names. */
function over<Entry>(
  inferred: Record<string, Entry> | null | undefined,
  given: Record<string, Entry> | null | undefined,
  join = (_: Entry | undefined, own: Entry): Entry => own,
): Record<string, Entry> | undefined {
  const all = { ...inferred };
  for (const [name, own] of Object.entries(given ?? {})) {
    const key = named(name, Object.keys(all), String) ?? name;
    all[key] = join(all[key], own);
  }
  return Object.keys(all).length > 0 ? all : undefined;
}

const tableOver = (inferred: TableEntry | null | undefined, given: TableEntry | null): TableEntry => ({
  ...inferred,
  ...given,
  ...Object.fromEntries(NAMED.map((part) => [part, over<unknown>(inferred?.[part], given?.[part])])),
  columns: over(inferred?.columns, given?.columns, (old, own) => ({ ...old, ...own })),
});

/**
 * A vocabulary file that changes nothing as it stands, with a place for each table and column. It keeps all of `given`,
 * the file that the catalog already has laid over it.
 */
export function startingVocabulary(catalog: Catalog, given: VocabularyFile = {}): string {
  const { entities, links, vocabulary } = catalog;
  const models = modelsOf(unfoldedSchema(catalog));
  const modelFor = ({ id }: Entity) => models.find((model) => model.entities[0]?.id === id) as TableModel;
  const places = new Map(
    entities.flatMap((entity) => entity.attributes.map((attribute) => [attribute.id, { entity, attribute }] as const)),
  );
  const placesOf = (ids: readonly string[]) => ids.flatMap((id) => places.get(id) ?? []);
  const columns = (ids: readonly string[]) => placesOf(ids).map(({ attribute }) => attribute.column);
  const qualified = (ids: readonly string[]) =>
    oneOrList(placesOf(ids).map(({ entity, attribute }) => `${tableName(entity)}.${attribute.column}`));
  const synonyms = ({ id }: Entity | Attribute): ColumnEntry => ({
    synonyms: vocabulary?.synonyms.filter(({ target }) => target === id).map(({ phrase }) => phrase) ?? [],
  });
  const table = (entity: Entity): TableEntry => ({
    ...synonyms(entity),
    label: entity.label.length > 0 ? oneOrList(columns(entity.label)) : undefined,
    date: columns([entity.date ?? ''])[0],
    ...modelEntry(entity, modelFor(entity)),
    columns: Object.fromEntries(
      entity.attributes.map((each) => [each.column, { ...synonyms(each), currency: knownCurrency(each.currency) }]),
    ),
  });
  const own = listOf(given.links);
  const isGiven = (from: unknown): boolean =>
    own.some((link) => plainName(String(link.from)) === plainName(String(from)));
  const inferred = links.map(({ from, to }) => ({ from: qualified(from), to: qualified(to) }));
  const tables = Object.fromEntries(entities.map((entity) => [tableName(entity), table(entity)]));
  const { tables: _, links: __, definitions, ...settings } = given;
  const document = new Document(
    {
      version: VERSION,
      ...settings,
      tables: over<TableEntry | null>(tables, given.tables, tableOver),
      links: [...inferred.filter(({ from }) => !isGiven(from)), ...own],
      definitions,
    },
    { aliasDuplicateObjects: false },
  );
  // Lists of words, and the settings of each column and thing, go on one line.
  visit(document, {
    Seq(_, node) {
      node.flow = node.items.every(isScalar);
    },
    Map(_, node, path) {
      const part = path.filter(isPair).map(({ key }) => String(key));
      node.flow = part.length === 4 && (part[2] === 'columns' || part[2] === 'things');
    },
  });
  // To state a guess would be to confirm it.
  for (const entity of entities) {
    const node = document.getIn(['tables', tableName(entity)], true);
    const doubts = rolesIn(modelFor(entity)).filter(({ isSure }) => !isSure);
    const guesses = doubts.map(({ role, attribute }) => `${role}: ${attribute.column.replace(/\s+/g, ' ')}`);
    if (isMap(node) && doubts.length > 0)
      node.commentBefore = ` Doubtful roles, to confirm under roles: ${guesses.join(', ')}`;
  }
  document.commentBefore = HEADER;
  document.comment = definitions ? null : FOOTER;
  return document.toString({ lineWidth: 120 });
}
