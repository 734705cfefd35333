import { withEachTable } from '../../catalog/as-written.ts';
import type { Attribute, Catalog, Entity } from '../../catalog/catalog.ts';
import { type Cell, readNumber } from '../../text/cells.ts';
import { fold } from '../../text/fold.ts';
import { decode } from '../../tidy/cells/encodings.ts';
import { type Edit, sameCell } from '../journal.ts';

function withValues(attribute: Attribute, cells: readonly (string | number)[]): Attribute {
  const known = new Set(attribute.values);
  const added = [...new Set(cells)].filter((cell) => !known.has(cell));
  if (added.length === 0) return attribute;
  const values = [...attribute.values, ...added];
  const folded = new Set(values.map((value) => fold(String(value))));
  const variants = attribute.type === 'text' && folded.size < values.length ? { hasVariants: true } : {};
  return { ...attribute, ...variants, values, distinct: attribute.distinct + added.length };
}

function withRange(attribute: Attribute, cells: readonly (string | number)[]): Attribute {
  let { min, max } = attribute;
  for (const cell of cells) {
    if (min === undefined || cell < min) min = cell;
    if (max === undefined || cell > max) max = cell;
  }
  return { ...attribute, min, max };
}

/** PostgreSQL's numbers are journalled in its own text. */
const valueIn = (cell: Cell, { sqlType, type }: Attribute): Cell =>
  sqlType && type === 'number' && typeof cell === 'string' ? readNumber(cell) : cell;

function absorbed(old: Attribute, written: readonly Cell[], isKept: boolean): Attribute {
  if (written.length === 0) return old;
  const cells = written.flatMap((cell) => valueIn(decode(cell, old, 'UTC'), old) ?? []);
  const isListed = old.type === 'text' || (old.type === 'number' && old.values.length > 0);
  const listed = isListed ? withValues(old, cells) : old;
  const isOrdered = (old.type === 'number' || old.type === 'date') && !old.storedAsText;
  return {
    ...(isOrdered ? withRange(listed, cells) : listed),
    empty: old.empty + written.length - cells.length,
    unique:
      old.unique &&
      (isKept || (old.type === 'text' && !old.moreValues && listed.distinct === old.distinct + cells.length)),
  };
}

/**
 * The catalog once edits have been made. It only ever widens: a value that has gone stays known, so that it can be
 * asked about and set again. Only keys and what links refer to are sure to stay unique.
 */
export function absorb(catalog: Catalog, edits: readonly Edit[]): Catalog {
  if (edits.length === 0) return catalog;
  const targets = new Set(catalog.links.flatMap(({ to }) => to));
  const change = (entity: Entity): Entity => {
    const own = edits.filter((edit) => edit.entity === entity.id);
    if (own.length === 0) return entity;
    const attributes = entity.attributes.map((attribute) => {
      const { id, column } = attribute;
      const written = own.flatMap(({ before, after }) =>
        !after || (before && sameCell(before[column], after[column])) ? [] : [after[column] ?? null],
      );
      return absorbed(attribute, written, entity.key.includes(id) || targets.has(id));
    });
    const rows = own.reduce((sum, { before, after }) => sum + Number(!before) - Number(!after), entity.rows);
    return { ...entity, rows, attributes };
  };
  return withEachTable(catalog, change);
}
