/** What must hold of the data after any change, an undoing included. */
import type { Attribute } from '../../../catalog/catalog.ts';
import type { Lexicon } from '../../../lexicon/lexicon.ts';
import { listed, pluralName, singularName } from '../../../meaning/paraphrase/names.ts';
import type { Cell, Row } from '../../../text/cells.ts';
import { fold } from '../../../text/fold.ts';
import { type Edit, rowId } from '../../journal.ts';
import { orphaning } from './hidden-links.ts';
import { Broken, MOST_ROWS, someOf } from './plan.ts';
import { keyColumns, matching, nameOf, pick, rowsOf, type Tables } from './rows.ts';

type Check = (edits: readonly Edit[], tables: Tables, lexicon: Lexicon) => Promise<void>;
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
  wanted: readonly Cells[],
  edits: readonly Edit[],
  tables: Tables,
) {
  const { entity } = attributes[0] as Attribute;
  const full = wanted.filter((cells) => !cells.includes(null));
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

const isUnique: Check = async (edits, tables, { values }) => {
  const { schema } = tables;
  for (const entity of new Set(edits.map((edit) => edit.entity))) {
    const key = schema.entity(entity).key.map((id) => schema.attribute(id));
    const referred = schema
      .exitsOf(entity)
      .flatMap(({ step, near }) => (step[0] === '<' && near[0]?.unique ? [near] : []));
    for (const attributes of key.length > 0 ? [key, ...referred] : referred) {
      const written = touched(edits, 'after', attributes);
      const name = listed(
        attributes.map(({ column }) => column),
        'and',
      );
      const emptied = written.find(({ edit, cells }) => edit.before && cells.includes(null));
      if (emptied) throw new Broken(`${name} tells the ${pluralName(entity, schema)} apart, so it cannot be empty.`);
      const spellings = written.flatMap(({ cells: [cell, ...rest] }) =>
        typeof cell === 'string' && written.length < 10
          ? values
              .exact(cell)
              .flatMap((hit) => hit.values.filter((each) => fold(each) === fold(cell)).map((each) => [each, ...rest]))
          : [],
      );
      const { rows } = await holders(attributes, [...written.map(({ cells }) => cells), ...spellings], edits, tables);
      const prints = rows.map(({ cells }) => print(cells));
      const twin = rows.find((_, index) => prints.indexOf(prints[index] as string) !== index);
      if (twin)
        throw new Broken(`Two ${pluralName(entity, schema)} cannot both have ${name} ${twin.cells.join(', ')}.`);
    }
  }
};

const refersToRows: Check = async (edits, tables) => {
  const { schema } = tables;
  for (const link of schema.catalog.links) {
    const { near, far, from, to } = schema.crossing(`>${link.id}`);
    const written = touched(edits, 'after', near).filter(({ cells }) => !cells.includes(null));
    const { rows } = await holders(
      far,
      written.map(({ cells }) => cells),
      edits,
      tables,
    );
    const there = new Set(rows.map(({ cells }) => print(cells)));
    for (const { edit, cells } of written) {
      if (!there.has(print(cells)))
        throw new Broken(
          `There is no ${singularName(to, schema)} with ${far[0]?.column} ${cells.join(', ')}, which ${edit.name} would refer to.`,
        );
      if (from === to && edit.before && print(cellsIn(edit.key, far)) === print(cells))
        throw new Broken(`${edit.name} cannot be their own ${near[0]?.column.replace(/[ _]?id$/i, '')}.`);
    }
  }
};

const leavesNoOrphans: Check = async (edits, tables) => {
  const { schema } = tables;
  for (const link of schema.catalog.links) {
    const { near, far, from } = schema.crossing(`>${link.id}`);
    const kept = new Set(touched(edits, 'after', far).map(({ cells }) => JSON.stringify(cells)));
    const going = touched(edits, 'before', far).filter(({ cells }) => !kept.has(JSON.stringify(cells)));
    const { rows, more } = await holders(
      near,
      going.map(({ cells }) => cells),
      edits,
      tables,
    );
    const [first] = rows;
    if (!first) continue;
    const referring = rows.filter(({ cells }) => print(cells) === print(first.cells)).map(({ name }) => name);
    const target = going.find(({ cells }) => print(cells) === print(first.cells))?.edit.name;
    const count = referring.length + (going.length === 1 ? more : 0);
    throw new Broken(
      `${target} is the ${near[0]?.column} of ${count} ${(count === 1 ? singularName : pluralName)(from, schema)}: ${someOf(referring, count)}. Change or delete ${count === 1 ? 'that' : 'those'} first.`,
    );
  }
};

const leavesNoHiddenOrphans: Check = async (edits, tables) => {
  for (const link of tables.schema.catalog.hiddenLinks ?? []) {
    const edit = await orphaning(link, edits, tables);
    if (edit) throw new Broken(`Data that is hidden from me refers to ${edit.name}.`);
  }
};

/** Throws `Broken` at the first constraint that the edits would break. */
export async function checkEdits(edits: readonly Edit[], tables: Tables, lexicon: Lexicon): Promise<void> {
  for (const check of [isUnique, refersToRows, leavesNoOrphans, leavesNoHiddenOrphans])
    await check(edits, tables, lexicon);
}
