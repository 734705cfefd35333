/** Turns whole commands into the edits that they would make of the rows as they now are. */

import type { Attribute, Entity } from '../../../catalog/catalog.ts';
import { minorUnitsOf } from '../../../catalog/values/currencies.ts';
import { followingCells } from '../../../catalog/values/formulas.ts';
import { isIdentified } from '../../../grammar/changes/cases.ts';
import { meaningKey } from '../../../meaning/canonical.ts';
import type { Clause, Setting, Value } from '../../../meaning/commands/clause.ts';
import { DECLARATIONS } from '../../../meaning/commands/declarations.ts';
import { conceptsReached } from '../../../meaning/concepts.ts';
import { allOf } from '../../../meaning/conditions.ts';
import type { Things } from '../../../meaning/graph.ts';
import { liftedThings } from '../../../meaning/inner-paths.ts';
import { listed, pluralName } from '../../../meaning/paraphrase/names.ts';
import { describeThings } from '../../../meaning/paraphrase/things.ts';
import { Schema } from '../../../meaning/schema.ts';
import { attributeTerm } from '../../../meaning/terms.ts';
import { OutOfRange } from '../../../sql/database.ts';
import { type Cell, pick, type Row, readDate } from '../../../text/cells.ts';
import { add } from '../../../text/time/calendar.ts';
import { decode, encode } from '../../../tidy/cells/encodings.ts';
import { type Edit, rowId, sameCell } from '../../journal.ts';
import { asHeld, isForServer, serverCells, shiftedNumber } from './amounts.ts';
import { wrongCurrency } from './currencies.ts';
import { keyColumns, nameOf, rowsOf, type Tables } from './rows.ts';

export const MOST_ROWS = 500;

export interface Plan {
  readonly edits: readonly Edit[];
  /** The names of rows that were meant, but that it would leave as they are. */
  readonly unchanged: readonly string[];
  /** Differs once any of the rows, or what would be done to them, has. */
  readonly digest: string;
}

/** A constraint that a command breaks. The message is for the user. */
export class Broken extends Error {}

/** A row on its way through the clauses. */
interface Draft {
  readonly entity: Entity;
  readonly found?: Row;
  row?: Row;
}

function shifted(old: string | number, shift: Extract<Value, { kind: 'shift' }>, attribute: Attribute): Cell {
  const { by, unit } = shift;
  if (!unit || unit === 'percent') return shiftedNumber(old, shift, attribute);
  const moment = readDate(String(old), attribute.dateOrder ?? 'ymd');
  const time = (attribute.storedAsText ? moment : String(old))?.slice(10);
  return moment ? add(moment.slice(0, 10), Number(by), unit) + time : old;
}

/** The columns that a line leaves to the first line of its order, if it is a later one. */
const leftToFirstLine = (row: Row, { things = [] }: Entity): string[] =>
  things.flatMap(({ sparse }) => (sparse.every((column) => column in row && !row[column]) ? sparse : []));

/** The cell that a setting gives each of the rows. */
async function cellsFor(rows: readonly Row[], { attribute: id, value }: Setting, clause: Clause, tables: Tables) {
  const { schema, database, timeZone = 'UTC' } = tables;
  const attribute = schema.attribute(id as string);
  const { column, currency, currencyFrom = '' } = attribute;
  if (value?.kind !== 'cell' && value?.kind !== 'shift') throw new Error(`${column} has no value yet`);
  // Hours can be added where there are none yet, but a raise leaves an unknown salary unknown.
  const isCredit = clause.command === 'credit' && attribute.type === 'number' && value.kind === 'shift' && !value.unit;
  const olds = rows.map((row) => row[column] ?? (isCredit ? 0 : null));
  if (isForServer(attribute, value))
    return serverCells(olds, value, attribute, database).catch((error) => {
      throw error instanceof OutOfRange
        ? new Broken(`${column} is of type ${attribute.sqlType}, which cannot hold that.`)
        : error;
    });
  return rows.map((row, index) => {
    const minorUnits = minorUnitsOf(currency ?? row[schema.findAttribute(currencyFrom)?.column ?? '']);
    const stored = (cell: Cell): Cell => encode(asHeld(cell, attribute), attribute, timeZone, minorUnits);
    if (value.kind === 'cell') return stored(value.cell);
    const old = decode(olds[index] ?? null, attribute, timeZone, minorUnits);
    return old === null ? (row[column] ?? null) : stored(shifted(old, value, attribute));
  });
}

async function withSettings(rows: readonly Row[], clause: Clause, tables: Tables): Promise<Row[]> {
  const entity = tables.schema.entity(clause.entity as string);
  const results = rows.map((row) => ({ ...row }));
  for (const setting of clause.settings) {
    const { column } = tables.schema.attribute(setting.attribute as string);
    const cells = await cellsFor(rows, setting, clause, tables);
    for (const [index, result] of results.entries())
      if (!leftToFirstLine(rows[index] as Row, entity).includes(column)) result[column] = cells[index] ?? null;
  }
  for (const setting of clause.settings) {
    const reason = await wrongCurrency(setting, results, tables);
    if (reason) throw new Broken(reason);
  }
  return results;
}

/** One more than the highest number, or the code after the highest of a numbered series. PostgreSQL numbers its own. */
async function nextKey(attribute: Attribute, taken: number, tables: Tables): Promise<Cell | undefined> {
  const { id, entity, column, type, values, role } = attribute;
  if (role !== 'id' || tables.schema.referenceOf(id)) return undefined;
  if (attribute.sqlType || (type === 'number' && tables.database.dialect === 'postgres')) return null;
  const rank = { term: attributeTerm(id), direction: 'high', limit: 1 } as const;
  // A key must be new among the rows that the user cannot see too.
  const { catalog } = tables.schema;
  const schema = new Schema({ ...catalog, entities: catalog.entities.map(({ only, ...whole }) => whole) });
  const highest = (await rowsOf({ ...allOf(entity), rank }, 1, { ...tables, schema })).rows[0]?.[column] ?? null;
  if (type === 'number') {
    const last = Number(highest) >= Number(attribute.max ?? 0) ? (highest ?? 0) : (attribute.max ?? 0);
    return shiftedNumber(last, { kind: 'shift', by: 1 + taken }, attribute);
  }
  const codes = [...values, highest].flatMap((value) => {
    const [, prefix, digits] = /^(\D*)(\d{1,12})$/.exec(String(value)) ?? [];
    return digits ? [{ prefix, digits }] : [];
  });
  if (codes.length < values.length || new Set(codes.map(({ prefix }) => prefix)).size !== 1) return undefined;
  const last = codes.reduce((a, b) => (Number(b.digits) > Number(a.digits) ? b : a));
  return last.prefix + String(Number(last.digits) + 1 + taken).padStart(last.digits.length, '0');
}

async function added(clause: Clause, entity: Entity, drafts: readonly Draft[], tables: Tables): Promise<Draft> {
  const [row = {}] = await withSettings([{}], clause, tables);
  const [key] = entity.key.map((id) => tables.schema.attribute(id));
  if (!key || entity.key.length > 1 || key.column in row) return { entity, row };
  const cell = await nextKey(key, drafts.filter((each) => each.entity === entity && !each.found).length, tables);
  if (cell === undefined)
    throw new Broken(`I can't tell what its ${key.column} should be. Say "with ${key.column} …".`);
  return { entity, row: { [key.column]: cell, ...row } };
}

/** Where a named row is not as it was described, says how it is. */
async function mismatch({ entity, where }: Things, tables: Tables): Promise<string | undefined> {
  const { schema } = tables;
  const naming = where.filter((condition) => isIdentified(allOf(entity, condition), schema));
  const { rows } = naming.length > 0 ? await rowsOf(allOf(entity, ...naming), 2, tables) : { rows: [] };
  const others = where.filter((condition) => !naming.includes(condition));
  const said = conceptsReached(others, schema);
  const { attributes, key } = schema.entity(entity);
  const [row, other] = rows;
  const facts = attributes.flatMap(({ id, column }) =>
    said.has(id) && !key.includes(id) ? `${column} ${row?.[column] ?? '(empty)'}` : [],
  );
  return row && !other && facts.length > 0
    ? `That does not fit ${nameOf(entity, row, schema)}, which has ${listed(facts, 'and')}.`
    : undefined;
}

async function meant(things: Things, tables: Tables): Promise<Row[]> {
  const { rows, total } = await rowsOf(liftedThings(things, tables.schema.unfolded), MOST_ROWS, tables);
  const which = describeThings(things, tables.schema);
  if (total === 0) throw new Broken((await mismatch(things, tables)) ?? `There are no ${which}.`);
  if (total > MOST_ROWS)
    throw new Broken(`There are ${total} ${which}, and I change at most ${MOST_ROWS} rows at once.`);
  return rows;
}

/** The row with the figures that its sheet works out from the changed cells, but for those that were `given`. */
function workedOut(draft: Draft, given: ReadonlySet<string | undefined>): Draft {
  const { entity, found = {}, row } = draft;
  const isGiven = (column: string): boolean =>
    entity.attributes.some((each) => each.column === column && given.has(each.id));
  const formulas = entity.formulas?.filter(({ column }) => !isGiven(column));
  return { ...draft, row: row && { ...row, ...followingCells(formulas, found, row) } };
}

function editOf({ entity, found, row }: Draft, tables: Tables): Edit {
  const { id, table, schema } = entity;
  const known = (found ?? row) as Row;
  const key = pick(known, keyColumns(id, tables));
  const edit = { entity: id, table, schema, key, name: nameOf(id, known, tables.schema) };
  const columns = entity.attributes.map(({ column }) => column);
  if (!found || !row) return { ...edit, before: found && pick(found, columns), after: row };
  const changed = Object.keys(row).filter((column) => !sameCell(found[column], row[column]));
  const worked = entity.formulas?.flatMap(({ column, parts }) => [column, ...parts]);
  // The other parts tell, then and later, whether a worked-out figure has followed.
  const trace = worked && { trace: { row: pick(found, worked) } };
  return { ...edit, before: pick(found, changed), after: pick(row, changed), ...trace };
}

/** Throws `Broken` where the commands cannot be carried out. Each clause picks its rows from the data as it now is. */
export async function planOf(clauses: readonly Clause[], tables: Tables): Promise<Plan> {
  const drafts = new Map<string, Draft>();
  for (const clause of clauses) {
    const entity = tables.schema.entity(clause.entity as string);
    const key = keyColumns(entity.id, tables);
    const { result } = DECLARATIONS[clause.command];
    if (key.length === 0)
      throw new Broken(`The ${pluralName(entity.id, tables.schema)} have no key, so I can't tell their rows apart.`);
    if (entity.attributes.every(({ column }) => entity.formulas?.some((each) => each.column === column && each.tables)))
      throw new Broken(`${entity.table} is worked out from other tables. Change those instead.`);
    if (result === 'insert')
      drafts.set(`new ${drafts.size}`, await added(clause, entity, [...drafts.values()], tables));
    const reached = (clause.things ? await meant(clause.things, tables) : []).map((found) => {
      const id = rowId({ entity: entity.id, key: pick(found, key) });
      const draft = drafts.get(id) ?? { entity, found, row: found };
      drafts.set(id, draft);
      return draft;
    });
    const standing = reached.filter(({ row }) => row);
    const olds = standing.map(({ row }) => row as Row);
    const rows = result === 'update' ? await withSettings(olds, clause, tables) : [];
    for (const [index, draft] of standing.entries()) draft.row = rows[index];
  }
  if (drafts.size > MOST_ROWS)
    throw new Broken(`That is ${drafts.size} rows, and I change at most ${MOST_ROWS} at once.`);
  const given = new Set(clauses.flatMap(({ settings }) => settings.map(({ attribute }) => attribute)));
  const finished = [...drafts.values()].map((draft) => workedOut(draft, given));
  const all = finished.map((draft) => editOf(draft, tables));
  const isIdle = ({ before, after }: Edit): boolean =>
    before !== undefined && after !== undefined && Object.keys(after).length === 0;
  const state = finished.map(({ found, row }) => [found ?? null, row ?? null]);
  return {
    edits: all.filter((edit) => !isIdle(edit)),
    unchanged: all.filter(isIdle).map(({ name }) => name),
    digest: [meaningKey(JSON.stringify(state)), meaningKey(state), all.length].join(),
  };
}

export const someOf = (names: readonly string[], total = names.length): string =>
  listed(total > 3 ? [...names.slice(0, 3), `${total - 3} more`] : names, 'and');
