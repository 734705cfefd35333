import type { Attribute, Catalog, Entity, HiddenLink, Link, List, Thing } from './catalog.ts';
import { tidy } from './inference/attribute.ts';
import { formulasAmong } from './values/formulas.ts';
import type { Vocabulary } from './vocabulary.ts';

type Shown = (id: string) => boolean;

const ifShown = (id: string | undefined, shown: Shown): string | undefined => (id && shown(id) ? id : undefined);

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
  return kept.map((thing) =>
    tidy({
      ...thing,
      attributes: thing.attributes.filter(shown),
      label: thing.label.filter(shown),
      referrers: thing.referrers?.filter(shown),
      sparse: thing.sparse.filter(isShownColumn),
      varied: thing.varied.filter(isShownColumn),
      date: ifShown(thing.date, shown),
      within: kept.find(({ id }) => id === thing.within)?.id,
    }),
  );
}

const narrowLists = (lists: readonly List[], shown: Shown): List[] =>
  lists
    .map((list) => ({ ...list, parts: list.parts.filter(({ attribute }) => shown(attribute)) }))
    .filter(({ parts }) => parts.length > 0);

/** Amounts whose currency is hidden are still known to be in several, so that they are not added up. */
function narrowAmount(attribute: Attribute, shown: Shown): Attribute {
  const { converted, currencyFrom, ratio } = attribute;
  return tidy({
    ...attribute,
    ratio: ratio && shown(ratio.of) && shown(ratio.per) ? ratio : undefined,
    currencyFrom: currencyFrom && (ifShown(currencyFrom, shown) ?? 'hidden'),
    converted: currencyFrom && ifShown(converted, shown),
  });
}

/** No other column stands in for a hidden one that the vocabulary gave a role. */
const narrowRoles = ({ stated }: Entity, shown: Shown): Entity['stated'] =>
  stated?.roles
    ? {
        ...stated,
        roles: Object.fromEntries(
          Object.entries(stated.roles).map(([role, id]) => [role, id && shown(id) ? id : null]),
        ),
      }
    : stated;

function narrow(entity: Entity, shown: Shown, isShownTable: Shown): Entity {
  const isWhole = entity.attributes.every(({ id }) => shown(id));
  const columns = new Set(entity.attributes.flatMap(({ id, column }) => (shown(id) ? column : [])));
  const formulas =
    entity.formulas &&
    formulasAmong(entity.formulas, (column) => columns.has(column)).map((each) =>
      each.tables ? { ...each, tables: each.tables.filter(isShownTable) } : each,
    );
  return tidy({
    ...entity,
    formulas,
    caveat: isWhole ? entity.caveat : reticent(entity.caveat, entity.table),
    attributes: entity.attributes.filter(({ id }) => shown(id)).map((each) => narrowAmount(each, shown)),
    lists: entity.lists && narrowLists(entity.lists, shown),
    key: entity.key.every(shown) ? entity.key : [],
    label: entity.label.filter(shown),
    things: entity.things && narrowThings(entity, shown),
    date: ifShown(entity.date, shown),
    stated: narrowRoles(entity, shown),
  });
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
  const links = catalog.links.filter(({ from, to }) => from.every(shown) && to.every(shown));
  const vocabulary = catalog.vocabulary && narrowVocabulary(catalog.vocabulary, (id) => shown(id) || things.has(id));
  return tidy({ entities: kept, links, vocabulary });
}

/** The links that `shown` has lost, by the stored columns at their ends. */
export function linksHidden(whole: Pick<Catalog, 'entities' | 'links'>, shown: Pick<Catalog, 'links'>): HiddenLink[] {
  const attributes = new Map(whole.entities.flatMap((entity) => entity.attributes.map((each) => [each.id, each])));
  const endOf = (ids: Link['to']): HiddenLink['to'] => {
    const own = ids.flatMap((id) => attributes.get(id) ?? []);
    const { table, schema } = whole.entities.find(({ id }) => id === own[0]?.entity) as Entity;
    return { table, ...(schema && { schema }), columns: own.map(({ column }) => column) };
  };
  return whole.links
    .filter(({ id }) => shown.links.every((link) => link.id !== id))
    .map(({ from, to, declared }) => ({
      from: endOf(from),
      to: endOf(to),
      loose: !declared && to.some((id) => attributes.get(id)?.type === 'text'),
    }));
}
