import { type DecimalMark, readAmount } from '../../text/cells.ts';

export type Side = 'cr' | 'dr';

/** How one column writes its amounts. */
export interface Ledger {
  readonly mark: DecimalMark;
  readonly negative?: Side;
}

/** DR12 is a code, where Dr 12 and DR12.50 are amounts. */
const ENTRY = /^(.*[^a-z]) ?(cr|dr)\.?$|^(cr|dr)(?!-?\d+$)\.? ?([^a-z].*)$/i;

/** Parts an amount from the `Cr` or `Dr` that a ledger writes in place of a sign. */
export function splitEntry(text: string): { figure: string; side?: Side } {
  const [, before, trailing, leading, after] = (text.length < 40 && ENTRY.exec(text)) || [];
  const side = (trailing ?? leading)?.toLowerCase() as Side | undefined;
  return { figure: (before ?? after ?? text).trim(), side };
}

export function readEntry(text: string, { mark, negative }: Ledger): number | null {
  const { figure, side } = splitEntry(text);
  const value = (readAmount(figure, mark) ?? readAmount(figure, mark === '.' ? ',' : '.'))?.value ?? null;
  return value && side && side === negative ? -Math.abs(value) : value;
}
