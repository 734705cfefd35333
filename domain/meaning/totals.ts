/** An order that states no total of its own is worth what its lines come to. */
import { bound } from '../catalog/binding/bind.ts';

import type { Attribute, Catalog, Entity } from '../catalog/catalog.ts';
import { unfold } from '../catalog/unfold.ts';
import { conceptsIn } from './concepts.ts';
import { Schema } from './schema.ts';
import { amountOf, HEADLINE } from './sizes.ts';

function withTotal(whole: Entity, lines: Entity): Entity {
  const [own, size] = [amountOf(whole), amountOf(lines)];
  if (!size?.isMoney || size.merit < HEADLINE || (own && own.merit >= HEADLINE)) return whole;
  const factors = [...conceptsIn(size.term)];
  const { min, max, encoding, converted, plays, ...money } = lines.attributes.find(
    ({ id }) => id === factors.at(-1),
  ) as Attribute;
  const total: Attribute = {
    ...money,
    id: `${whole.id}=value`,
    entity: whole.id,
    column: `${whole.words.join(' ')} value of lines`,
    words: [...whole.words, 'value'],
    unit: 'money',
    storedAsText: false,
    sqlType: undefined,
    unique: false,
    distinct: whole.rows,
    empty: 0,
    values: [],
    sums: factors,
  };
  return { ...whole, attributes: [...whole.attributes, total] };
}

/** The schema that questions are read against. */
export function unfoldedSchema(stored: Catalog): Schema {
  const catalog = unfold(bound(stored));
  const wholes = stored.entities.flatMap(({ things = [] }) => things.filter(({ isWhole }) => isWhole));
  if (wholes.length === 0) return new Schema(catalog);
  const entities = catalog.entities.map((entity) => {
    const lines =
      wholes.some(({ id }) => id === entity.id) && catalog.entities.find(({ id }) => id === entity.view?.rows);
    return lines ? withTotal(entity, lines) : entity;
  });
  return new Schema({ ...catalog, entities });
}
