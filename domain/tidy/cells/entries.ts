export type Side = 'cr' | 'dr';

const ENTRY = /^(.*[^a-z]) ?(cr|dr)\.?$|^(cr|dr)\.? ?([^a-z].*)$/i;

/** Parts an amount from the `Cr` or `Dr` that a ledger writes in place of a sign. */
export function splitEntry(text: string): { figure: string; side?: Side } {
  const [, before, trailing, leading, after] = (text.length < 40 && ENTRY.exec(text)) || [];
  const side = (trailing ?? leading)?.toLowerCase() as Side | undefined;
  return { figure: (before ?? after ?? text).trim(), side };
}
