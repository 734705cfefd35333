/** Cells that were noted when their column was read or stored in another way. */
import type { Cell } from '../../text/cells.ts';
import { decode } from '../../tidy/cells/encodings.ts';
import { readEntry } from '../../tidy/cells/entries.ts';
import type { Attribute } from '../catalog.ts';
import { isInterval, readInterval } from '../inference/sql-types.ts';

/** The cell as its column would now store it. Undefined if the column cannot hold it. */
export function asStored(cell: Cell, { ledger }: Attribute): Cell | undefined {
  return ledger && typeof cell === 'string' ? (readEntry(cell, ledger) ?? undefined) : cell;
}

const numberIn = (stored: Cell, attribute: Attribute): Cell | undefined =>
  isInterval(attribute) && typeof stored === 'string'
    ? readInterval(stored, attribute.unit)
    : decode(stored, attribute, 'UTC');

/** The number that people now ask about, or else the cell. A spreadsheet keeps 15 digits of a fraction. */
export function asAsked(cell: Cell, attribute: Attribute): Cell {
  const stored = asStored(cell, attribute) ?? cell;
  const value = (attribute.type === 'number' ? numberIn(stored, attribute) : undefined) ?? stored;
  return typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(15)) : value;
}

export const areAsked = (values: readonly (string | number)[], attribute: Attribute): (string | number)[] =>
  values.map((value) => asAsked(value, attribute) ?? value);

/** People ask about other values than its source has. */
export const isConverted = ({ encoding, ledger, sqlType }: Attribute): boolean =>
  ledger !== undefined ||
  isInterval({ sqlType }) ||
  (encoding !== undefined && ['cents', 'quantity', 'unix', 'compact'].includes(encoding.kind));
