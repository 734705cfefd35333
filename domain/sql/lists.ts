/** Attributes of which a row has many values. The items are worked out from the stored cells whenever they are asked for. */
import type { List } from '../catalog/catalog.ts';
import type { Condition, Path, Term } from '../meaning/graph.ts';
import { saysNone } from '../meaning/lists.ts';
import { attributeTerm } from '../meaning/terms.ts';
import { ITEM_END, paddingOf, replacementsOf } from '../text/items.ts';
import { conditionSql, whereClause } from './conditions.ts';
import type { Scope } from './scope.ts';
import type { Place } from './terms.ts';

/** A list, and the path to the row that has it. */
interface Held {
  readonly path: Path;
  readonly list: List;
}

function heldAt({ scope, at }: Place, term: Term): Held | undefined {
  const list = term.kind === 'attribute' && scope.writer.schema.attribute(term.attribute).list;
  return list ? { path: [...at, ...term.path], list } : undefined;
}

const nameOf = ({ path, list }: Held): string => `${path.join()}#${list.id}`;

/** The stored cells as one text, in which a tick is its option. */
function cellsSql(scope: Scope, { path, list }: Held, between: string): string {
  const { writer } = scope;
  const cells = list.parts.flatMap(({ attribute, option, ticks = [] }) => {
    if (option !== undefined && ticks.length === 0) return [];
    if (option === undefined)
      return `NULLIF(${writer.dialect.text(scope.column(path, writer.schema.attribute(attribute)))}, '')`;
    const isTicked = conditionSql({ scope, at: path }, { kind: 'is', term: attributeTerm(attribute), values: ticks });
    return `CASE WHEN ${isTicked} THEN ${writer.dialect.text(writer.parameter(option))} END`;
  });
  return `concat_ws(${writer.dialect.text(writer.parameter(between))}, ${cells.join(', ') || 'NULL'})`;
}

/** A table with a row for each item, in its column `value`. */
function itemsSql(scope: Scope, held: Held): string {
  const { writer } = scope;
  const { splitting } = held.list;
  const marked = replacementsOf(splitting).reduce(
    (sql, [from, to]) => `replace(${sql}, ${writer.parameter(from)}, ${writer.parameter(to)})`,
    cellsSql(scope, held, ITEM_END),
  );
  return writer.dialect.items(marked, writer.parameter(paddingOf(splitting)));
}

/** From here on, each row stands once for each of its items, and a row with none drops out. */
export function spread(place: Place, term: Term): void {
  const held = heldAt(place, term);
  if (held) place.scope.repeatFor(nameOf(held), () => itemsSql(place.scope, held));
}

/** The item in hand, where rows have been spread, and otherwise all the row's items as one text. */
export function listSql(scope: Scope, path: Path, list: List): string {
  const alias = scope.items.get(nameOf({ path, list }));
  return alias ? `${alias}.value` : `NULLIF(${cellsSql(scope, { path, list }, ', ')}, '')`;
}

/** Tests that the item in hand is not "None of the above", which is no more the commonest problem than it is a problem. */
export function realItemSql(place: Place, term: Term): string[] {
  const list = term.kind === 'attribute' ? place.scope.writer.schema.attribute(term.attribute) : undefined;
  const values = list?.list ? list.values.filter(saysNone) : [];
  if (values.length === 0) return [];
  const isNone = conditionSql({ ...place, item: true }, { kind: 'is', term, values });
  return [`NOT (${isNone})`];
}

function someItemSql({ scope, at }: Place, held: Held, tests: (place: Place) => string[]): string {
  const [items, alias, name] = [itemsSql(scope, held), scope.writer.alias(), nameOf(held)];
  const inHand = scope.items.get(name);
  scope.items.set(name, alias);
  const where = whereClause(tests({ scope, at, item: true }));
  if (inHand) scope.items.set(name, inHand);
  else scope.items.delete(name);
  return `EXISTS (SELECT 1 FROM ${items} ${alias}${where})`;
}

/**
 * A test of a list asks whether some item passes. Where rows are counted item by item, one that picks among items
 * ("api or ui", "other than api") speaks of the item in hand.
 */
export function listTestSql(place: Place, condition: Condition): string | undefined {
  const test = condition.kind === 'not' ? condition.condition : condition;
  if (!('term' in test) || place.item) return undefined;
  const held = heldAt(place, test.term);
  if (!held) return undefined;
  const picks = condition.kind === 'not' || test.kind !== 'is' || test.values.length > 1;
  if (picks && place.scope.items.has(nameOf(held))) return conditionSql({ ...place, item: true }, condition);
  if (condition.kind === 'not') return undefined;
  return test.kind === 'empty'
    ? `NOT ${someItemSql(place, held, (item) => realItemSql(item, test.term))}`
    : someItemSql(place, held, (item) => [conditionSql(item, test)]);
}
