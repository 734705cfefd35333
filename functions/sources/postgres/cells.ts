import pg from 'pg';
import type { Cell } from '../../../domain/text/cells.ts';
import { exactly } from '../../../domain/text/decimals.ts';

const { BOOL, INT2, INT4, INT8, FLOAT4, FLOAT8, NUMERIC, TIMESTAMP, TIMESTAMPTZ } = pg.types.builtins;
const NUMBERS: readonly number[] = [INT2, INT4, INT8, FLOAT4, FLOAT8, NUMERIC];

type Reader = (text: string) => Cell;

/** An integer too big for a number keeps its digits as text. NaN and the infinities are no amounts. */
function number(text: string): Cell {
  const value = Number(text);
  if (!Number.isFinite(value)) return null;
  return /^-?\d+$/.test(text) && !Number.isSafeInteger(value) ? text : value;
}

const timestamp = (text: string) => text.replace(' ', 'T');

const READERS = new Map<number, Reader>([
  ...NUMBERS.map((type) => [type, number] as const),
  [BOOL, (text) => String(text.startsWith('t'))],
  [TIMESTAMP, timestamp],
  [TIMESTAMPTZ, (text) => timestamp(text).replace(/[+-]\d\d$/, '$&:00')],
]);

/** Reads a value of the given type from the server's text. A date stays text, so that no time zone can move it. */
export const readerFor = (type: number): Reader => READERS.get(type) ?? String;

/** For cells that may be written back. */
export const exactReaderFor = (type: number): Reader => (NUMBERS.includes(type) ? exactly : readerFor(type));
