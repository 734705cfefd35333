/** Attributes of which a row has many values. The items are worked out from the stored cells whenever they are asked for. */
import type { List } from '../../catalog/catalog.ts';
import type { Condition, Path, Term } from '../../meaning/graph.ts';
import { saysNone } from '../../meaning/lists.ts';
import { attributeTerm } from '../../meaning/terms.ts';
import { ITEM_END, paddingOf, replacementsOf } from '../../text/items.ts';
import { among, where } from '../builders.ts';
import { type Expression, field, literal, op, VALUE, value } from '../expressions.ts';
import type { Scan } from '../relations.ts';
import { conditionOf, ofSomeRow } from './conditions.ts';
import type { Scope } from './scope.ts';
import { type Place, unlessBlank } from './terms.ts';

/** A list, and the path to the row that has it. */
interface Held {
  readonly path: Path;
  readonly list: List;
}

function heldAt({ scope, at }: Place, term: Term): Held | undefined {
  const list = term.kind === 'attribute' && scope.schema.attribute(term.attribute).list;
  return list ? { path: [...at, ...term.path], list } : undefined;
}

const nameOf = ({ path, list }: Held): string => `${path.join()}#${list.id}`;

/** The stored cells as one text, in which a tick is its option. */
function cellsOf(scope: Scope, { path, list }: Held, between: string): Expression {
  const cells = list.parts.flatMap(({ attribute, option, ticks = [] }) => {
    if (option === undefined) return unlessBlank(op('text', scope.column(path, scope.schema.attribute(attribute))));
    if (ticks.length === 0) return [];
    const isTicked = conditionOf({ scope, at: path }, { kind: 'is', term: attributeTerm(attribute), values: ticks });
    return op('case', isTicked, op('text', value(option)));
  });
  return op('joined', op('text', value(between)), ...(cells.length > 0 ? cells : [literal(null)]));
}

/** A row for each item. */
function itemsOf(scope: Scope, held: Held): Scan {
  const { splitting } = held.list;
  const marked = replacementsOf(splitting).reduce(
    (text, [from, to]) => op('replace', text, value(from), value(to)),
    cellsOf(scope, held, ITEM_END),
  );
  return { op: 'scan', table: op('items', marked, value(paddingOf(splitting))), keys: [[VALUE]] };
}

/** From here on, each row stands once for each of its items, and a row with none drops out. */
export function spread(place: Place, term: Term): void {
  const { scope } = place;
  const held = heldAt(place, term);
  if (!held || scope.items.has(nameOf(held))) return;
  const items = itemsOf(scope, held);
  scope.join('inner', items, []);
  scope.items.set(nameOf(held), field(items, VALUE));
}

/** The item in hand, where rows have been spread, and otherwise all the row's items as one text. */
export const listOf = (scope: Scope, path: Path, list: List): Expression =>
  scope.items.get(nameOf({ path, list })) ?? unlessBlank(cellsOf(scope, { path, list }, ', '));

/** Tests that the item in hand is not "None of the above", which is no more the commonest problem than it is a problem. */
export function realItem(place: Place, term: Term): Expression[] {
  const list = term.kind === 'attribute' ? place.scope.schema.attribute(term.attribute) : undefined;
  const values = list?.list ? list.values.filter(saysNone) : [];
  return values.length > 0 ? [op('not', conditionOf({ ...place, item: true }, { kind: 'is', term, values }))] : [];
}

function someItem({ scope, at }: Place, held: Held, test: (place: Place) => Expression[]): Expression {
  const [items, name] = [itemsOf(scope, held), nameOf(held)];
  const inHand = scope.items.get(name);
  scope.items.set(name, field(items, VALUE));
  const tests = test({ scope, at, item: true });
  if (inHand) scope.items.set(name, inHand);
  else scope.items.delete(name);
  return among([], where(items, tests), []);
}

/**
 * A test of a list asks whether some item passes. Where rows are counted item by item, one that picks among items
 * ("api or ui", "other than api") speaks of the item in hand.
 */
export function listTest(place: Place, condition: Condition): Expression | undefined {
  const test = condition.kind === 'not' ? condition.condition : condition;
  if (!('term' in test) || place.item) return undefined;
  const held = heldAt(place, test.term);
  if (!held) return undefined;
  const picks = condition.kind === 'not' || test.kind !== 'is' || test.values.length > 1;
  if (picks && place.scope.items.has(nameOf(held))) return conditionOf({ ...place, item: true }, condition);
  if (condition.kind === 'not') return undefined;
  return ofSomeRow(place, (row) => {
    if (test.kind !== 'empty') return someItem(row, held, (item) => [conditionOf(item, test)]);
    const hasItem = someItem(row, held, (item) => realItem(item, test.term));
    return op('not', hasItem);
  });
}
