/** Between a cell as it is stored and the value that people ask about. */
import { type Cell, type DateOrder, readCompactDate, readDate, readMonth, readNumber } from '../../text/cells.ts';
import { instantOf, wallOf } from '../../text/time/zones.ts';
import { type Notation, readQuantity } from './quantities.ts';

interface Stored {
  readonly encoding?: Encoding;
  readonly hasTime?: boolean;
  readonly dateOrder?: DateOrder;
}

const DAY = 'yyyy-mm-dd'.length;
const LAST_INSTANT = Date.UTC(9999, 0);

const isoOf = (wall: number): string => new Date(wall).toISOString().slice(0, 19);
const asUtc = (iso: string): number => Date.parse(iso.length > DAY ? `${iso}Z` : iso);

const swapped = (iso: string): string => iso.replace(/^(\d{4})-(\d\d)-(0\d|1[0-2])/, '$1-$3-$2');

/** ISO text on the clocks of a zone. A date with no time falls on the same day everywhere. */
export function decodeDate(
  cell: string | number,
  encoding: Encoding,
  hasTime: boolean,
  timeZone = 'UTC',
): string | null {
  if (encoding.kind === 'month') return readMonth(String(cell).trim());
  if (encoding.kind === 'swapped') return swapped(String(cell));
  if (encoding.kind === 'compact') return readCompactDate(String(cell));
  const text = String(cell).replace(' ', 'T');
  if (encoding.kind === 'utc' && (text.length <= DAY || timeZone === 'UTC')) return text;
  const instant = encoding.kind === 'unix' ? (Number(cell) * 1000) / encoding.perSecond : asUtc(text);
  if (!(instant < LAST_INSTANT) || (encoding.kind === 'unix' && instant <= 0)) return null;
  return hasTime ? isoOf(wallOf(instant, timeZone)) : isoOf(instant).slice(0, DAY);
}

/** `minorUnits` is how many of them the row's currency has. */
export function decode(
  cell: Cell,
  { encoding, hasTime = false, dateOrder }: Stored,
  timeZone: string,
  minorUnits = 100,
): Cell {
  if (cell === null || !encoding) return cell;
  if (encoding.kind === 'quantity') return typeof cell === 'number' ? cell : readQuantity(cell, encoding);
  if (encoding.kind === 'cents') {
    const cents = typeof cell === 'number' ? cell : readNumber(cell);
    return cents === null ? null : cents / minorUnits;
  }
  const written = dateOrder && encoding.kind === 'utc' ? readDate(String(cell), dateOrder) : cell;
  return written === null ? null : decodeDate(written, encoding, hasTime, timeZone);
}

/** The cell to store for a value. A bare number among quantities is in their unit already. */
export function encode(
  value: Cell,
  { encoding, hasTime, dateOrder }: Stored,
  timeZone: string,
  minorUnits = 100,
): Cell {
  if (value === null || !encoding) return value;
  const text = String(value);
  const instant = (): number => instantOf(asUtc(text), hasTime ? timeZone : 'UTC');
  switch (encoding.kind) {
    case 'quantity':
      return value;
    case 'cents':
      return Math.round(Number(value) * minorUnits);
    case 'swapped':
      return swapped(text);
    case 'month':
      return text.slice(0, 'yyyy-mm'.length);
    case 'compact':
      return Number(text.replace(/\D/g, '').padEnd(encoding.digits, '0').slice(0, encoding.digits));
    case 'unix':
      return (instant() / 1000) * encoding.perSecond;
    case 'utc':
      return text.length <= DAY ? text : isoOf(instant()) + (dateOrder ? 'Z' : '');
  }
}

/** How stored cells differ from the values that people ask about. */
export type Encoding =
  | { readonly kind: 'cents' }
  | ({ readonly kind: 'quantity' } & Notation)
  | { readonly kind: 'unix'; readonly perSecond: number }
  | { readonly kind: 'utc' }
  /** Its days were taken for months, and its months for days. */
  | { readonly kind: 'swapped' }
  /** 20260301, or with the hour and so on. */
  | { readonly kind: 'compact'; readonly digits: number }
  | { readonly kind: 'month' };
