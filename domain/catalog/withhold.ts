import type { Attribute, Catalog, Entity, List, Thing } from './catalog.ts';
import { formulasAmong } from './values/formulas.ts';
import type { Vocabulary } from './vocabulary.ts';

type Shown = (id: string) => boolean;

/** A caveat may quote any row. All that is kept of it is the order in which dates were read. */
export function reticent(caveat: string | undefined, name: string): string | undefined {
  const order = caveat?.match(/read (?:day|month|year) first/)?.[0];
  return (
    caveat &&
    `${order ? `Dates in ${name} are ${order}` : `Reading ${name} took a guess`}. Whoever runs Parsley can check that with "parsley describe".`
  );
}

/** A thing whose key is hidden is no thing, and leaves its other columns, and the things within it, to the row. */
function narrowThings({ things = [], attributes }: Entity, shown: Shown): Thing[] {
  const kept = things.filter(({ key }) => key.every(shown));
  const isShownColumn = (column: string): boolean =>
    attributes.some((each) => each.column === column && shown(each.id));
  return kept.map(({ date, within, ...thing }) => ({
    ...thing,
    attributes: thing.attributes.filter(shown),
    label: thing.label.filter(shown),
    ...(thing.referrers && { referrers: thing.referrers.filter(shown) }),
    sparse: thing.sparse.filter(isShownColumn),
    varied: thing.varied.filter(isShownColumn),
    ...(date && shown(date) ? { date } : {}),
    ...(kept.some(({ id }) => id === within) ? { within } : {}),
  }));
}

const narrowLists = (lists: readonly List[], shown: Shown): List[] =>
  lists
    .map((list) => ({ ...list, parts: list.parts.filter(({ attribute }) => shown(attribute)) }))
    .filter(({ parts }) => parts.length > 0);

/** Amounts whose currency is hidden are still known to be in several, so that they are not added up. */
function narrowAmount(attribute: Attribute, shown: Shown): Attribute {
  const { converted, currencyFrom, ratio, ...plain } = attribute;
  const rest = { ...plain, ...(ratio && shown(ratio.of) && shown(ratio.per) && { ratio }) };
  if (!currencyFrom) return rest;
  return {
    ...rest,
    currencyFrom: shown(currencyFrom) ? currencyFrom : 'hidden',
    ...(converted && shown(converted) && { converted }),
  };
}

function narrow(whole: Entity, shown: Shown, isShownTable: Shown): Entity {
  const { date, ...entity } = whole;
  const isWhole = entity.attributes.every(({ id }) => shown(id));
  const columns = new Set(entity.attributes.flatMap(({ id, column }) => (shown(id) ? column : [])));
  const formulas =
    entity.formulas &&
    formulasAmong(entity.formulas, (column) => columns.has(column)).map((each) =>
      each.tables ? { ...each, tables: each.tables.filter(isShownTable) } : each,
    );
  return {
    ...entity,
    ...(formulas && { formulas }),
    ...(entity.caveat && !isWhole ? { caveat: reticent(entity.caveat, entity.table) } : {}),
    attributes: entity.attributes.filter(({ id }) => shown(id)).map((each) => narrowAmount(each, shown)),
    ...(entity.lists && { lists: narrowLists(entity.lists, shown) }),
    key: entity.key.every(shown) ? entity.key : [],
    label: entity.label.filter(shown),
    ...(entity.things && { things: narrowThings(whole, shown) }),
    ...(date && shown(date) ? { date } : {}),
  };
}

function narrowVocabulary(vocabulary: Vocabulary, shown: Shown): Vocabulary {
  return {
    ...vocabulary,
    synonyms: vocabulary.synonyms.filter(({ target }) => shown(target)),
    aliases: vocabulary.aliases.filter(({ attribute }) => shown(attribute)),
    adjectives: vocabulary.adjectives.filter(({ attribute }) => shown(attribute)),
    verbs: vocabulary.verbs.filter(({ target }) => shown(target)),
    usualLinks: vocabulary.usualLinks?.filter(shown),
    commands: vocabulary.commands?.filter(({ settings }) => settings.every(({ attribute }) => shown(attribute))),
  };
}

/** The catalog without the given entities and attributes, and without the keys, labels, links and words that name them. */
export function withhold(catalog: Catalog, hidden: ReadonlySet<string>): Catalog {
  const tables = catalog.entities.filter(
    ({ id, attributes }) => !hidden.has(id) && attributes.some((each) => !hidden.has(each.id)),
  );
  const ids = new Set(tables.flatMap((table) => [table, ...table.attributes]).map(({ id }) => id));
  const shown: Shown = (id) => ids.has(id) && !hidden.has(id);
  const isKept = (name: string): boolean =>
    !catalog.entities.some((each) => each.table === name && !tables.includes(each));
  const kept = tables.map((table) => narrow(table, shown, isKept));
  const things = new Set(kept.flatMap(({ things = [] }) => things.map(({ id }) => id)));
  return {
    entities: kept,
    links: catalog.links.filter(({ from, to }) => from.every(shown) && to.every(shown)),
    ...(catalog.vocabulary
      ? { vocabulary: narrowVocabulary(catalog.vocabulary, (id) => shown(id) || things.has(id)) }
      : {}),
  };
}
