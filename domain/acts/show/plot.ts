import type { Answer, ColumnFormat } from '../reply.ts';

/** Columns, by their place. */
export interface Plot {
  readonly measure: number;
  readonly axis: number;
  /** Gives a series to each of its values. */
  readonly split?: number;
}

export const isNumeric = (format: ColumnFormat | undefined): boolean =>
  format?.type === 'number' || format?.type === 'money' || format?.type === 'percent';

/** What a chart of the answer would show. A plain list has one only when it is asked for. */
export function plotOf({ formats, chart }: Pick<Answer, 'formats' | 'chart'>): Plot | undefined {
  const columns = (test: (format: ColumnFormat) => boolean | undefined): number[] =>
    formats.flatMap((format, column) => (test(format) ? column : []));
  const isTime = (column: number): number => Number(['date', 'period'].includes(formats[column]?.type ?? ''));
  const [measure] = columns((format) => format.measure);
  if (measure === undefined) {
    const [amount] = chart ? columns(isNumeric) : [];
    const [label] = [...columns(({ type }) => type === 'text'), ...columns((format) => !isNumeric(format))];
    return amount === undefined || label === undefined ? undefined : { measure: amount, axis: label };
  }
  const named = columns((format) => !format.measure && format.type !== 'id');
  const groups = named.length > 0 ? named : columns((format) => !format.measure);
  const [axis, split, ...others] = groups.toSorted((a, b) => isTime(b) - isTime(a));
  return axis === undefined || others.length > 0 ? undefined : { measure, axis, split };
}
