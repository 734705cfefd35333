import { followedPermit } from '../../../domain/access/following.ts';
import { identityOf, limitsOf, referentOf } from '../../../domain/access/limits.ts';
import type { Policy, RowRule, Rule } from '../../../domain/access/policy.ts';
import { fitted } from '../../../domain/access/reshaped.ts';
import { asWritten, writtenNamed } from '../../../domain/catalog/as-written.ts';
import type { Attribute, Catalog } from '../../../domain/catalog/catalog.ts';
import { tableName } from '../../../domain/catalog/naming.ts';
import { type Path, type Remark, Resolver } from '../vocabulary/resolver.ts';

const covers = (wide?: readonly string[], narrow?: readonly string[]): boolean =>
  !wide || (narrow?.every((each) => wide.includes(each)) ?? false);

/** A rule that an earlier one always forestalls was surely meant to take something away. */
function unreachable(rules: readonly Rule[]): Remark[] {
  return rules.flatMap(({ people, channels }, index) => {
    const first = rules.findIndex((rule) => covers(rule.people, people) && covers(rule.channels, channels));
    const message = `This rule never applies, since rule ${first + 1} fits first. Put the narrower rule above it.`;
    return first < index ? [{ path: ['rules', index], message }] : [];
  });
}

function misnamed(rule: Rule, index: number, given: readonly string[], whole: Catalog): Remark[] {
  const [catalog, { tables, may, identity }] = fitted(whole, { ...rule, identity: given });
  const resolver = new Resolver(catalog);

  function checkRows(attribute: Attribute, rule: RowRule, path: Path): void {
    const [target] = referentOf(attribute, catalog) ?? [];
    if (typeof rule !== 'string') for (const value of rule) resolver.values(attribute, value, path);
    else if (rule === 'visible' && !target) resolver.fail(path, `${attribute.column} refers to no other table.`);
    else if (rule === 'me' && attribute.type !== 'text' && !(target && identityOf(target, identity))) {
      const advice = target ? ` Under "identity", name the column of ${tableName(target)} that does.` : '';
      resolver.fail(path, `${attribute.column} holds no email addresses, member ids or names.${advice}`);
    }
  }

  const { hidden } = limitsOf(catalog, { tables, may, identity, me: [] });
  for (const [name, table] of tables === 'all' ? [] : Object.entries(tables)) {
    const path = ['rules', index, 'tables', name];
    const before = resolver.mistakes.length;
    const entity = resolver.entity(name, path);
    if (!entity) continue;
    for (const key of ['columns', 'show', 'hide', 'choices'] as const)
      for (const column of table[key] ?? []) resolver.attribute(entity, column, [...path, key]);
    for (const [column, rule] of Object.entries(table.rows ?? {})) {
      const attribute = resolver.attribute(entity, column, [...path, 'rows', column]);
      if (attribute) checkRows(attribute, rule, [...path, 'rows', column]);
    }
    if (hidden.has(entity.id) && resolver.mistakes.length === before)
      resolver.fail(
        [...path, 'rows'],
        '"visible" leads to a table that this rule does not show, or round in a circle.',
      );
  }
  return resolver.mistakes;
}

/** What is wrong with a policy in itself, and against the data if that is at hand. */
export function misfits({ rules, identity: given = [] }: Policy, catalog: Catalog | undefined): Remark[] {
  if (!catalog) return unreachable(rules);
  const { identity } = followedPermit({ tables: 'all', identity: given }, catalog);
  const resolver = new Resolver(asWritten(catalog, writtenNamed(catalog, [], identity)));
  for (const name of identity) resolver.qualified(name, ['identity']);
  return [
    ...unreachable(rules),
    ...resolver.mistakes,
    ...rules.flatMap((rule, index) => misnamed(rule, index, identity, catalog)),
  ];
}
