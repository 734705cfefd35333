/** What must hold of the data after any change, an undoing included. */

import type { Attribute } from '../../../catalog/catalog.ts';
import type { Lexicon } from '../../../lexicon/lexicon.ts';
import { pluralName, singularName } from '../../../meaning/paraphrase/names.ts';
import { type Cell, pick, type Row } from '../../../text/cells.ts';
import { fold } from '../../../text/fold.ts';
import { type Edit, rowId } from '../../journal.ts';
import { orphaning } from './hidden-links.ts';
import { MOST_ROWS, someOf } from './plan.ts';
import { keyColumns, listedColumns, matching, nameOf, rowsOf, type Tables } from './rows.ts';

/** Gives what the edits would break, in words for the user. */
type Check = (edits: readonly Edit[], tables: Tables, lexicon: Lexicon) => AsyncIterable<string>;
type Cells = readonly Cell[];

const ENOUGH = 4 * MOST_ROWS;

const cellsIn = (row: Row, attributes: readonly Attribute[]): Cells =>
  attributes.map(({ column }) => row[column] ?? null);
const print = (cells: Cells): string => JSON.stringify(cells.map((cell) => fold(String(cell))));

/** The cells that edits write to some attributes, or take from them. */
const touched = (edits: readonly Edit[], side: 'before' | 'after', attributes: readonly Attribute[]) =>
  edits.flatMap((edit) => {
    const row = edit[side];
    const isTouched = row && edit.entity === attributes[0]?.entity && attributes.some(({ column }) => column in row);
    return isTouched ? [{ edit, cells: cellsIn({ ...edit.key, ...row }, attributes) }] : [];
  });

/** The rows that will have any of these cells once the edits are made. */
async function holders(
  attributes: readonly Attribute[],
  wanted: readonly { readonly cells: Cells }[],
  edits: readonly Edit[],
  tables: Tables,
) {
  const { entity } = attributes[0] as Attribute;
  const full = wanted.map(({ cells }) => cells).filter((cells) => !cells.includes(null));
  if (full.length === 0) return { rows: [], more: 0 };
  const { rows, total } = await rowsOf(matching(attributes, full), ENOUGH, tables);
  const leaving = new Set(touched(edits, 'before', attributes).map(({ edit }) => rowId(edit)));
  const staying = rows
    .filter((row) => !leaving.has(rowId({ entity, key: pick(row, keyColumns(entity, tables)) })))
    .map((row) => ({ name: nameOf(entity, row, tables.schema), cells: cellsIn(row, attributes) }));
  const coming = touched(edits, 'after', attributes).map(({ edit, cells }) => ({ name: edit.name, cells }));
  const prints = new Set(full.map(print));
  return { rows: [...staying, ...coming].filter(({ cells }) => prints.has(print(cells))), more: total - rows.length };
}

const twins: Check = async function* (edits, tables, { values }) {
  const { schema } = tables;
  for (const entity of new Set(edits.map((edit) => edit.entity))) {
    const key = schema.entity(entity).key.map((id) => schema.attribute(id));
    const referred = schema
      .exitsOf(entity)
      .flatMap(({ step, near }) => (step[0] === '<' && near[0]?.unique ? [near] : []));
    for (const attributes of key.length > 0 ? [key, ...referred] : referred) {
      const written = touched(edits, 'after', attributes);
      const name = listedColumns(attributes);
      if (written.some(({ edit, cells }) => edit.before && cells.includes(null)))
        yield `${name} tells the ${pluralName(entity, schema)} apart, so it cannot be empty.`;
      const spellings = written.flatMap(({ cells: [cell, ...rest] }) => {
        if (typeof cell !== 'string' || written.length >= 10) return [];
        const known = values.exact(cell).flatMap((hit) => hit.values);
        return known.filter((each) => fold(each) === fold(cell)).map((each) => ({ cells: [each, ...rest] }));
      });
      const { rows } = await holders(attributes, [...written, ...spellings], edits, tables);
      const prints = rows.map(({ cells }) => print(cells));
      const twin = rows.find((_, index) => prints.indexOf(prints[index] as string) !== index);
      if (twin) yield `Two ${pluralName(entity, schema)} cannot both have ${name} ${twin.cells.join(', ')}.`;
    }
  }
};

const danglers: Check = async function* (edits, tables) {
  const { schema } = tables;
  for (const link of schema.catalog.links) {
    const { near, far, from, to } = schema.crossing(`>${link.id}`);
    const written = touched(edits, 'after', near).filter(({ cells }) => !cells.includes(null));
    const { rows } = await holders(far, written, edits, tables);
    const there = new Set(rows.map(({ cells }) => print(cells)));
    for (const { edit, cells } of written) {
      if (!there.has(print(cells)))
        yield `There is no ${singularName(to, schema)} with ${far[0]?.column} ${cells.join(', ')}, which ${edit.name} would refer to.`;
      if (from === to && edit.before && print(cellsIn(edit.key, far)) === print(cells))
        yield `${edit.name} cannot be their own ${near[0]?.column.replace(/[ _]?id$/i, '')}.`;
    }
  }
};

const orphans: Check = async function* (edits, tables) {
  const { schema } = tables;
  for (const link of schema.catalog.links) {
    const { near, far, from } = schema.crossing(`>${link.id}`);
    const kept = new Set(touched(edits, 'after', far).map(({ cells }) => JSON.stringify(cells)));
    const going = touched(edits, 'before', far).filter(({ cells }) => !kept.has(JSON.stringify(cells)));
    const { rows, more } = await holders(near, going, edits, tables);
    const [first] = rows;
    if (!first) continue;
    const referring = rows.filter(({ cells }) => print(cells) === print(first.cells)).map(({ name }) => name);
    const target = going.find(({ cells }) => print(cells) === print(first.cells))?.edit.name;
    const count = referring.length + (going.length === 1 ? more : 0);
    const [noun, them] = count === 1 ? [singularName(from, schema), 'that'] : [pluralName(from, schema), 'those'];
    yield `${target} is the ${near[0]?.column} of ${count} ${noun}: ${someOf(referring, count)}. Change or delete ${them} first.`;
  }
  for (const link of schema.catalog.hiddenLinks ?? []) {
    const edit = await orphaning(link, edits, tables);
    if (edit) yield `Data that is hidden from me refers to ${edit.name}.`;
  }
};

/** The first constraint that the edits would break. */
export async function breachBy(edits: readonly Edit[], tables: Tables, lexicon: Lexicon): Promise<string | undefined> {
  for (const check of [twins, danglers, orphans])
    for await (const breach of check(edits, tables, lexicon)) return breach;
  return undefined;
}
