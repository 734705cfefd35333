/** Which conflicts someone may know of, and which of those an answer rests on. */

import type { Permit } from '../../../../access/policy.ts';
import type { World } from '../../../../access/world.ts';
import type { Entity } from '../../../../catalog/catalog.ts';
import { conceptsReached } from '../../../../meaning/concepts.ts';
import { allOf } from '../../../../meaning/conditions.ts';
import type { Condition, Question } from '../../../../meaning/graph.ts';
import { lexiconOf, storedLexiconOf } from '../../../../parser/lexicons.ts';
import { pick, type Row } from '../../../../text/cells.ts';
import { fold } from '../../../../text/fold.ts';
import type { Entry } from '../../../journal.ts';
import { markOf } from '../../../permits/workspace.ts';
import type { Answer } from '../../../reply.ts';
import { keyColumns, nameOf, rowsOf } from '../../planning/rows.ts';
import { type Patch, standing, wanted } from '../rows/patches.ts';
import { type Conflict, entityIn } from './conflict.ts';

const MOST_SEEN = 50_000;

const columnsIn = ({ attributes }: Entity): string[] => attributes.map(({ column }) => column);

/** Tells whether a row is among those of a table that a rule limits. */
async function rowsSeen(entity: Entity, { catalog, database }: World): Promise<(patch: Patch) => boolean> {
  const tables = { schema: storedLexiconOf(catalog).schema, database };
  const columns = entity.key.length > 0 ? keyColumns(entity.id, tables) : columnsIn(entity);
  const print = (row: Row): string => JSON.stringify(pick(row, columns));
  const { rows } = await rowsOf(allOf(entity.id), MOST_SEEN, tables);
  const [prints, numbers] = [new Set(rows.map(print)), new Set(rows.map(({ rowid }) => rowid))];
  return (patch) => {
    const isThere = prints.has(print(wanted({ ...patch, settings: standing(patch) })));
    return isThere && !patch.doubt && (patch.key.rowid === undefined || numbers.has(patch.key.rowid));
  };
}

/** An author always hears that their change is not in force, but of a row that they can no longer see, no more. */
export async function conflictsIn(
  conflicts: readonly Conflict[],
  [whole, view]: readonly [whole: World, view: World],
  { user, permit }: { readonly user: string; readonly permit: Permit },
  journal: readonly Entry[],
): Promise<Conflict[]> {
  const tests = new Map<string, (patch: Patch) => boolean>();
  for (const id of new Set(conflicts.map(({ patch }) => patch.entity))) {
    const entity = entityIn(view, id);
    if (entity?.only) tests.set(id, await rowsSeen(entity, view));
  }
  // What they wrote where they saw more is not repeated where others read.
  const isPrivate = permit.soleReader === user || (permit.tables === 'all' && !view.heldBack);
  return conflicts.flatMap((conflict): Conflict[] => {
    const { patch, setting, doubt, edits, users } = conflict;
    const entity = entityIn(view, patch.entity);
    const [number = -1, index = 0] = edits[users.indexOf(user)] ?? [];
    const entry = journal[number];
    const own =
      entry?.kind === 'change' && (isPrivate || entry.limits === markOf(permit)) ? entry.edits[index]?.name : undefined;
    const isLacking = doubt === 'no-table' || doubt === 'no-column';
    const isShown = entity && (!setting || columnsIn(entity).includes(setting.column));
    if (isShown && Object.keys(wanted(patch)).length > 0 && (tests.get(entity.id)?.(patch) ?? true)) {
      const { schema } = storedLexiconOf(view.catalog);
      const row = { ...patch.key, ...(patch.added ? wanted(patch) : patch.row) };
      const isNamed = schema.has(entity.id) && (patch.added || Object.keys(patch.row).length > 0);
      const isWhole = entity.attributes.length === entityIn(whole, entity.id)?.attributes.length;
      const name = own ?? (isWhole ? patch.name : isNamed ? nameOf(entity.id, row, schema) : 'a row');
      return [{ ...conflict, patch: { ...patch, name } }];
    }
    if (own === undefined || !(isShown || isLacking)) return [];
    const settings = patch.settings.filter(({ by }) => journal[by[0]]?.user === user);
    const kept = { ...patch, name: own, row: {}, settings };
    return [{ ...conflict, users: [user], patch: kept, doubt: isLacking ? doubt : 'unsure' }];
  });
}

/** Whether a condition leaves the row out, as the data has it and as it was changed alike. */
function excludes(condition: Condition, rows: readonly Row[], entity: Entity): boolean {
  if (condition.kind !== 'is' || condition.term.kind !== 'attribute' || condition.term.path.length > 0) return false;
  const { attribute: id } = condition.term;
  const { column = '', encoding } = entity.attributes.find((each) => each.id === id) ?? {};
  const values = condition.values.map((value) => fold(String(value)));
  return !encoding && rows.every((row) => column in row && !values.includes(fold(String(row[column]))));
}

/** The conflicts whose settling could change an answer. */
export function touchedBy(
  question: Question,
  { columns }: Answer,
  conflicts: readonly Conflict[],
  world: World,
): Conflict[] {
  if (conflicts.length === 0) return [];
  const { schema } = lexiconOf(world.catalog);
  const concepts = conceptsReached(question, schema);
  const tables = new Set(schema.catalog.entities.flatMap(({ id, table }) => (concepts.has(id) ? table : [])));
  const twins = (world.catalog.written?.made ?? [])
    .map(({ table, from }) => [table, ...from])
    .filter((all) => all.some((table) => tables.has(table)))
    .flat();
  // A total over other rows, or a ranking, rests on more than the rows that it shows.
  const isPlain =
    !JSON.stringify(question.things.where).includes('"aggregate"') &&
    !JSON.stringify(question.show).includes('"path":null');
  return conflicts.filter(({ patch, setting }) => {
    const entity = entityIn(world, patch.entity);
    if (!entity || !tables.has(patch.table)) return twins.includes(patch.table);
    const rows = [patch.row, wanted(patch)].map((cells) => ({ ...patch.key, ...cells }));
    if (isPlain && question.things.where.some((condition) => excludes(condition, rows, entity))) return false;
    const attribute = entity.attributes.find(({ column }) => column === setting?.column);
    if (!attribute) return !setting;
    const isUsed = [...concepts].some(
      (id) => `${id}.`.startsWith(`${attribute.id}.`) || schema.findAttribute(id)?.sums?.includes(attribute.id),
    );
    return isUsed || columns.includes(attribute.called ?? attribute.column);
  });
}
