/** The currencies that the file gives to a column, to a table's amounts, or to all that do not show their own. */

import type { Attribute, Entity } from '../../../domain/catalog/catalog.ts';
import { tidy } from '../../../domain/catalog/inference/attribute.ts';
import { named } from '../../../domain/catalog/naming.ts';
import { isAmount, isCurrency, namedCurrency } from '../../../domain/catalog/values/currencies.ts';
import { CONCEPTS } from '../../../domain/concepts/dictionary.ts';
import { GENERAL } from '../../../domain/concepts/general.ts';
import { conceptName } from '../../../domain/meaning/model/own.ts';
import type { Path, Resolver } from './resolver.ts';
import type { TableEntry } from './schema.ts';

export const knownCurrency = (code = ''): string | undefined =>
  Intl.supportedValuesOf('currency').find((each) => each === code.toUpperCase());

export function currencyNamed(given: string | undefined, resolver: Resolver, path: Path): string | undefined {
  const message = `"${given}" is no currency. Give its code, such as USD, EUR or GBP.`;
  return given && (knownCurrency(given) ?? resolver.fail([...path, 'currency'], message));
}

const inCurrency = (attribute: Attribute, currency: string): Attribute =>
  attribute.currency === currency
    ? attribute
    : tidy({ ...attribute, unit: 'money', currency, currencyFrom: undefined, converted: undefined });

const isMoney = (role: string): boolean =>
  role === 'amount' ||
  [GENERAL, ...Object.values(CONCEPTS)].some(({ roles }) => ['money', 'cost'].includes(roles?.[role]?.type ?? ''));

/** A bare dollar sign may be any dollar, so `usual` goes before it too. */
export function withCurrenciesGiven(
  table: Entity,
  entry: TableEntry,
  usual: string | undefined,
  resolver: Resolver,
  path: Path,
): Entity {
  const own = currencyNamed(entry.currency, resolver, path);
  const priced = Object.entries(entry.roles ?? {}).flatMap(([role, name]) =>
    name && isMoney(conceptName(role)) ? named(name, table.attributes, ({ column }) => column) : [],
  );
  const attributes = table.attributes.map((attribute) => {
    const [name = '', given] =
      Object.entries(entry.columns ?? {}).find(
        ([each]) => named(each, table.attributes, ({ column }) => column) === attribute,
      ) ?? [];
    const at = [...path, 'columns', name];
    const stated = currencyNamed(given?.currency, resolver, at);
    if (stated && attribute.type !== 'number')
      resolver.fail([...at, 'currency'], `${attribute.column} does not hold numbers.`);
    const isOpen =
      (isAmount(attribute) || priced.includes(attribute)) && !attribute.currencyFrom && !namedCurrency(attribute);
    const isUnmarked = !attribute.currency || (attribute.currency === 'USD' && !table.attributes.some(isCurrency));
    const currency = stated ?? (isOpen ? (own ?? (isUnmarked ? usual : undefined)) : undefined);
    return currency ? inCurrency(attribute, currency) : attribute;
  });
  return { ...table, attributes };
}
