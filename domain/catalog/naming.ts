import { fold } from '../text/fold.ts';
import type { Attribute, Entity } from './catalog.ts';

export const plainName = (name: string): string => fold(name).replace(/[\s_-]+/g, '');

export const tableName = ({ schema, table }: Entity): string =>
  schema && schema !== 'public' ? `${schema}.${table}` : table;

/** What stands over a column for those who read it, which need not be its name. */
export const headingOf = ({ called, column }: Attribute): string => called ?? column;

/** What a configuration file means by a name, whatever its case, accents and separators. */
export function named<T>(name: string, among: readonly T[], nameOf: (item: T) => string): T | undefined {
  return (
    among.find((item) => nameOf(item) === name) ?? among.find((item) => plainName(nameOf(item)) === plainName(name))
  );
}
