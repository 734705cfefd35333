import { same } from '../meaning/canonical.ts';

/** What running a reading gives, reduced to what tells it from a rival. */
export interface Fingerprint {
  /** One number for each column's values, as a set. */
  readonly columns: readonly number[];
  readonly asked: readonly number[];
  /** Which of the values go together, where there are several columns. */
  readonly pairing?: number;
  /** The order of the first column asked for, when an order was asked for. */
  readonly order?: number;
  readonly isEmpty: boolean;
  readonly rows: number;
}

/** Whether showing one result also answers a rival reading. */
export function covers(shown: Fingerprint, rival: Fingerprint): boolean {
  if (shown.isEmpty || rival.isEmpty) return shown.isEmpty === rival.isEmpty;
  return (
    rival.asked.every((column) => shown.columns.includes(column)) &&
    (rival.pairing === shown.pairing || !same({ values: rival.columns }, { values: shown.columns })) &&
    (rival.order === undefined || rival.order === shown.order)
  );
}
