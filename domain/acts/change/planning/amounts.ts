/** The new cells of numbers that are set, raised or lowered. No digit is lost on the way. */
import type { Attribute } from '../../../catalog/catalog.ts';
import { isInterval } from '../../../catalog/inference/sql-types.ts';
import type { Value } from '../../../meaning/commands/clause.ts';
import { type Database, OutOfRange } from '../../../sql/database.ts';
import { isWholeNumber, numberSql } from '../../../sql/dialects/postgres-numbers.ts';
import { type Cell, readNumber } from '../../../text/cells.ts';
import { isDecimal, placesIn, raised, sumOf, trimmed } from '../../../text/decimals.ts';

type Shift = Extract<Value, { kind: 'shift' }>;
type Amount = Extract<Value, { kind: 'shift' | 'cell' }>;

/** A raise keeps the places that the number had, and at least cents, or six figures of a fraction. A count stays whole. */
function placesFor(old: string | number, { by }: Shift, { unit, values }: Attribute): number {
  const isCount = unit === undefined && values.length > 0 && values.every(Number.isInteger);
  const size = Math.abs(Number(old) * (1 + Number(by) / 100));
  const least = isCount ? 0 : size > 0 && size < 1 ? 5 - Math.floor(Math.log10(size)) : 2;
  return Math.max(least, placesIn(old));
}

/** For files, and for numbers that are stored as text or in a code. */
export function shiftedNumber(old: string | number, shift: Shift, attribute: Attribute): Cell {
  const number = isDecimal(String(old)) || typeof old === 'number' ? old : readNumber(old);
  if (number === null) return old;
  // A decoded third of an hour has digits that nobody wrote.
  const text = String(attribute.encoding ? Number(Number(number).toPrecision(15)) : number);
  const by = String(shift.by);
  if (!isDecimal(text) || !isDecimal(by))
    return Number((shift.unit ? Number(text) * (1 + Number(by) / 100) : Number(text) + Number(by)).toPrecision(15));
  return shift.unit ? raised(text, by, placesFor(text, shift, attribute)) : sumOf(text, by);
}

/** A file's column of numbers holds whole ones exactly, and the rest as doubles. */
export const asHeld = (cell: Cell, { type, storedAsText, sqlType }: Attribute): Cell =>
  type === 'number' && !storedAsText && !sqlType && cell !== null && placesIn(cell) > 0 ? Number(cell) : cell;

/** Whether the server works out the attribute's new cells. A whole number that is simply set needs no working out. */
export const isForServer = (attribute: Attribute, value: Amount): boolean =>
  attribute.type === 'number' &&
  attribute.sqlType !== undefined &&
  !attribute.encoding &&
  (value.kind === 'shift' || (value.cell !== null && !(isWholeNumber(attribute) && placesIn(value.cell) === 0)));

function resultSql(attribute: Attribute, value: Amount): string {
  const { sqlType } = attribute;
  const old = `old::${sqlType}`;
  const amount = '$2::numeric';
  const given = `${isInterval(attribute) ? '$2' : amount}::${sqlType}`;
  if (value.kind === 'cell') return given;
  // An interval keeps its months and days apart from its hours.
  if (isInterval(attribute)) return value.unit ? `${old} * (1 + ${amount} / 100)::float8` : `${old} + ${given}`;
  const number = `(${numberSql(old, attribute)})::text::numeric`;
  const result = value.unit ? `round(${number} * (1 + ${amount} * 0.01), places)` : `${number} + ${amount}`;
  return `coalesce(trim_scale(${result})::${sqlType}, ${old})`;
}

/** What PostgreSQL would store in the place of each cell, in its own arithmetic and the column's own type. */
export async function serverCells(
  olds: readonly Cell[],
  value: Amount,
  attribute: Attribute,
  database: Database,
): Promise<Cell[]> {
  const amount = String(value.kind === 'cell' ? value.cell : value.by);
  const isShare = value.kind === 'shift' && value.unit !== undefined;
  if (isWholeNumber(attribute) && !isShare && placesIn(amount) > 0)
    throw new OutOfRange(`${amount} is not a whole number.`);
  const given = olds.map((old, at) => ({
    at,
    old: old === null ? null : String(old),
    places: !isShare ? 0 : attribute.sqlType === 'money' ? 4 : placesFor(old ?? 0, value, attribute),
  }));
  const sql = `SELECT at, ${resultSql(attribute, value)} AS cell FROM json_to_recordset($1::json) AS given (at int, old text, places int)`;
  const { rows } = await database.run({ sql, params: [JSON.stringify(given), amount], exact: true }, olds.length);
  const cells = new Map(rows.map(([at, cell]) => [at, cell ?? null]));
  return olds.map((old, at) => {
    const cell = cells.get(at) ?? null;
    // 10.50 is not changed by being set to 10.5.
    return trimmed(String(cell)) === trimmed(String(old)) ? old : cell;
  });
}
