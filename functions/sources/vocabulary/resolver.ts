import distance from 'damerau-levenshtein';
import type { Attribute, Catalog, Entity } from '../../../domain/catalog/catalog.ts';
import { named, plainName, tableName } from '../../../domain/catalog/naming.ts';
import { asAsked, isConverted } from '../../../domain/catalog/values/earlier.ts';
import { fold } from '../../../domain/text/fold.ts';
import type { Value } from './schema.ts';

/** A place in the file, as the keys that lead to it. */
export type Path = readonly PropertyKey[];

export interface Remark {
  readonly path: Path;
  readonly message: string;
}

export function nearest(word: string, names: readonly string[]): { name: string; steps: number } | undefined {
  return names
    .map((name) => ({ name, steps: distance(plainName(word), plainName(name)).steps }))
    .sort((a, b) => a.steps - b.steps)[0];
}

export function suggestion(word: string, names: readonly string[]): string {
  const near = nearest(word, names);
  return near ? ` Did you mean "${near.name}"?` : '';
}

/** Turns a file's names into parts of the catalog, and gathers the mistakes, so that all can be reported at once. */
export class Resolver {
  readonly mistakes: Remark[] = [];
  readonly notes: Remark[] = [];

  constructor(private readonly catalog: Catalog) {}

  fail(path: Path, message: string): undefined {
    this.mistakes.push({ path, message });
  }

  entity(name: string, path: Path): Entity | undefined {
    return this.find(name, this.catalog.entities, tableName, path, 'There is no table');
  }

  attribute(entity: Entity, name: string, path: Path): Attribute | undefined {
    return this.find(name, entity.attributes, ({ column }) => column, path, `${tableName(entity)} has no column`);
  }

  /** From `table.column`. Either part may have dots of its own, so the name is matched whole. */
  qualified(name: string, path: Path): Attribute | undefined {
    const all = this.catalog.entities.flatMap((entity) =>
      entity.attributes.map((attribute) => ({ attribute, name: `${tableName(entity)}.${attribute.column}` })),
    );
    return this.find(name, all, (each) => each.name, path, 'There is no column')?.attribute;
  }

  /** A value that no row has today may come tomorrow, so it is a mistake only if it looks like a slip for another. */
  values(
    attribute: Attribute,
    value: Value,
    path: Path,
    mostSlips = String(value).length / 3,
  ): readonly (string | number)[] {
    const given = String(value);
    if (attribute.states && /^(true|yes|false|no)$/i.test(given)) {
      return attribute.states[/^[ty]/i.test(given) ? 'yes' : 'no'].filter((state) => state !== null);
    }
    const asked = isConverted(attribute) && typeof value !== 'boolean' && asAsked(value, attribute);
    if (typeof asked === 'number') return [asked];
    const stored = attribute.values.filter((each) => fold(String(each)) === fold(given));
    if (stored.length > 0) return stored;
    if (attribute.type === 'number' && typeof value !== 'number') {
      this.fail(path, `${attribute.column} holds numbers, and "${given}" is not one.`);
    } else if (attribute.type !== 'number' && attribute.type !== 'date' && !attribute.moreValues) {
      const near = nearest(given, attribute.values.map(String));
      const message = `No row has ${attribute.column} "${given}".`;
      if (near && near.steps <= mostSlips) this.fail(path, `${message} Did you mean "${near.name}"?`);
      else this.notes.push({ path, message });
    }
    return [typeof value === 'number' ? value : given];
  }

  private find<T>(name: string, among: readonly T[], nameOf: (item: T) => string, path: Path, lack: string) {
    return named(name, among, nameOf) ?? this.fail(path, `${lack} "${name}".${suggestion(name, among.map(nameOf))}`);
  }
}
