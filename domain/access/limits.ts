import { isFrom } from '../catalog/as-written.ts';
import type { Attribute, Catalog, Entity, RowTest } from '../catalog/catalog.ts';
import { named, tableName } from '../catalog/naming.ts';
import { exactly } from '../text/word-lists.ts';
import type { Permit, RowRule, TableRule } from './policy.ts';

const TRUTHS = exactly('true yes false no');

/** A permit in the terms of one catalog. */
export interface Limits {
  /** Entities and attributes. */
  readonly hidden: ReadonlySet<string>;
  /** By entity. */
  readonly only: ReadonlyMap<string, readonly RowTest[]>;
  /** Attributes whose values are no secret, whichever rows have them. */
  readonly choices: ReadonlySet<string>;
  /** Attributes that the rule shows by name. */
  readonly named: ReadonlySet<string>;
}

const columnOf = ({ attributes }: Entity, name: string): Attribute | undefined =>
  named(name, attributes, ({ column }) => column);

const whole = <T>(items: readonly (T | undefined)[]): T[] | undefined =>
  items.includes(undefined) ? undefined : (items as T[]);

/** The column that an attribute's values refer to, with its table. */
export function referentOf({ id }: Attribute, { entities, links }: Catalog): [Entity, Attribute] | undefined {
  const target = links.find(({ from }) => from.join() === id)?.to[0];
  const pairs = entities.flatMap((entity) => entity.attributes.map((each): [Entity, Attribute] => [entity, each]));
  return pairs.find(([, attribute]) => attribute.id === target);
}

export function identityOf(entity: Entity, identity: readonly string[]): Attribute | undefined {
  const qualified = ({ column }: Attribute): string => `${tableName(entity)}.${column}`;
  return identity.map((name) => named(name, entity.attributes, qualified)).find(Boolean);
}

function valueTest({ column, type, storedAsText, states }: Attribute, given: Exclude<RowRule, string>): RowTest {
  if (type === 'number' && !storedAsText) return { column, values: given.filter((each) => typeof each === 'number') };
  const spellings = given.flatMap((value) =>
    states && TRUTHS.test(String(value)) ? states[/^[ty]/i.test(String(value)) ? 'yes' : 'no'] : value,
  );
  return { column, values: spellings.map(String) };
}

/** A table whose rule no longer fits the data is hidden whole: a column that was renamed may be the one to hide. */
export function limitsOf(catalog: Catalog, { tables, identity, me }: Permit): Limits {
  const rules = new Map<Entity | undefined, TableRule>(
    tables === 'all'
      ? catalog.entities.map((entity) => [entity, {}])
      : Object.entries(tables).map(([name, rule]) => [named(name, catalog.entities, tableName), rule]),
  );

  function testOf(attribute: Attribute, rule: RowRule, trail: readonly Entity[]): RowTest | undefined {
    if (typeof rule !== 'string') return valueTest(attribute, rule);
    const [entity, key] = referentOf(attribute, catalog) ?? [];
    const own = entity && identityOf(entity, identity);
    if (rule === 'me' && !own) return valueTest(attribute, me);
    const only = rule === 'me' ? own && [valueTest(own, me)] : entity && testsOf(entity, trail);
    if (!entity || !key || !only) return undefined;
    return { column: attribute.column, refers: { table: entity.table, schema: entity.schema, key: key.column, only } };
  }

  function testsOf(entity: Entity, trail: readonly Entity[]): RowTest[] | undefined {
    const rule = rules.get(entity);
    if (!rule || trail.includes(entity)) return undefined;
    return whole(
      Object.entries(rule.rows ?? {}).map(([name, each]) => {
        const attribute = columnOf(entity, name);
        return attribute && testOf(attribute, each, [...trail, entity]);
      }),
    );
  }

  const hidden = new Set<string>();
  const only = new Map<string, RowTest[]>();
  const choices = new Set<string>();
  const byName = new Set<string>();
  for (const entity of catalog.entities) {
    const { columns, show = [], hide = [], choices: open = [] } = rules.get(entity) ?? {};
    for (const { id } of open.flatMap((name) => columnOf(entity, name) ?? [])) choices.add(id);
    const listed = [...(columns ?? []), ...show].flatMap((name) => columnOf(entity, name) ?? []);
    for (const { id } of listed) byName.add(id);
    const shown = columns ? listed : entity.attributes;
    const withheld = whole(hide.map((name) => columnOf(entity, name)));
    const tests = testsOf(entity, []);
    if (!tests || !withheld) hidden.add(entity.id);
    else if (tests.length > 0) only.set(entity.id, tests);
    for (const each of entity.attributes)
      if (!shown.includes(each) || withheld?.some((source) => isFrom(each, source))) hidden.add(each.id);
  }
  return { hidden, only, choices, named: byName };
}
